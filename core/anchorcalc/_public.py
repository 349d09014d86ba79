"""All that `anchorcalc` exports."""

from ._anchors.bearing import E_S, Bearing
from ._anchors.fastening import Fastening
from ._anchors.forces import Forces, cases_at_origin
from ._anchors.geometry import SIDES, Geometry, Side
from ._anchors.group import Group
from ._anchors.lug import Lug
from ._anchors.model import (
    Anchor,
    AnchorDesign,
    AnchorLoad,
    Bounds,
    Concrete,
    Edges,
    Installation,
    Layout,
    Plate,
    ShearKey,
)
from ._anchors.outline import Outline, Patch
from ._anchors.preparing import prepare_fastening
from ._anchors.profile import CrossSection, Wall
from ._anchors.ribs import Rib
from ._anchors.rim import Rim
from ._anchors.trials import AnchorTrials
from ._cli import EXIT_STATUS, main, show_error, show_message
from ._data.annex import NationalValues
from ._data.catalog import Catalog, LibraryFile
from ._data.product import Product, select_product, with_user_values
from ._data.properties import ByClass, Datum, Property, State
from ._engine.cases import LoadResult
from ._engine.context import Context, input_step
from ._engine.design import Design, Load
from ._engine.job import Job
from ._engine.loads import Loads
from ._engine.measures import in_SI, in_units
from ._engine.outcome import CheckResult, Outcome
from ._engine.reading import Reading
from ._engine.reporting import write_report
from ._engine.result import Result
from ._engine.run import check, prepare, run
from ._engine.storing import remember_library, store_in_library
from ._engine.strength import accepted_strength
from ._engine.turning import Sweep
from ._engine.typed import with_typed_values
from ._engine.varying import vary
from ._engine.writing import write_whole
from ._errors import Fault, InputError, PluginError, suggest
from ._formula.notation import Digits, format_expression, format_number, format_utilisation
from ._formula.parser import Formula
from ._formula.record import (
    Expression,
    Floats,
    Mask,
    Numbers,
    Operation,
    Polygon,
    Source,
    Step,
    evaluate,
    pick,
)
from ._formula.units import Units, unit_size
from ._formula.value import (
    PI,
    Operand,
    Value,
    atan2,
    bare,
    choose,
    cos,
    exp,
    greatest,
    least,
    sin,
    sqrt,
    with_unit,
)
from ._input.concrete import StrengthClass, converted_class, cylinder_strength
from ._input.document import Document
from ._input.fields import Name, Number, setting
from ._input.files import decode_text, parse_toml
from ._input.hints import Hint
from ._input.inputs import Input
from ._input.reading import Faults
from ._message import Key, Message
from ._plugins.auditing import audit_catalog
from ._plugins.discovery import PLUGIN_API, Plugin, installed_plugins
from ._plugins.hookspecs import hookimpl
from ._plugins.library import Library
from ._plugins.records import (
    Annex,
    Audit,
    Borrowed,
    Check,
    Command,
    Family,
    ForceModel,
    Kind,
    Language,
    Method,
    Reader,
    Report,
    Rule,
    Section,
    Situation,
    SteelSection,
    SteelTable,
    Summary,
    View,
)
from ._plugins.registry import Registry, load_registry
from ._plugins.schema import design_schema

#: What a check of an anchor group is handed.
AnchorContext = Context[Fastening, Forces]

__all__ = [
    "EXIT_STATUS",
    "E_S",
    "PI",
    "PLUGIN_API",
    "SIDES",
    "Anchor",
    "AnchorContext",
    "AnchorDesign",
    "AnchorLoad",
    "AnchorTrials",
    "Annex",
    "Audit",
    "Bearing",
    "Borrowed",
    "Bounds",
    "ByClass",
    "Catalog",
    "Check",
    "CheckResult",
    "Command",
    "Concrete",
    "Context",
    "CrossSection",
    "Datum",
    "Design",
    "Digits",
    "Document",
    "Edges",
    "Expression",
    "Family",
    "Fastening",
    "Fault",
    "Faults",
    "Floats",
    "ForceModel",
    "Forces",
    "Formula",
    "Geometry",
    "Group",
    "Hint",
    "Input",
    "InputError",
    "Installation",
    "Job",
    "Key",
    "Kind",
    "Language",
    "Layout",
    "Library",
    "LibraryFile",
    "Load",
    "LoadResult",
    "Loads",
    "Lug",
    "Mask",
    "Message",
    "Method",
    "Name",
    "NationalValues",
    "Number",
    "Numbers",
    "Operand",
    "Operation",
    "Outcome",
    "Outline",
    "Patch",
    "Plate",
    "Plugin",
    "PluginError",
    "Polygon",
    "Product",
    "Property",
    "Reader",
    "Reading",
    "Registry",
    "Report",
    "Result",
    "Rib",
    "Rim",
    "Rule",
    "Section",
    "ShearKey",
    "Side",
    "Situation",
    "Source",
    "State",
    "SteelSection",
    "SteelTable",
    "Step",
    "StrengthClass",
    "Summary",
    "Sweep",
    "Units",
    "Value",
    "View",
    "Wall",
    "accepted_strength",
    "atan2",
    "audit_catalog",
    "bare",
    "cases_at_origin",
    "check",
    "choose",
    "converted_class",
    "cos",
    "cylinder_strength",
    "decode_text",
    "design_schema",
    "evaluate",
    "exp",
    "format_expression",
    "format_number",
    "format_utilisation",
    "greatest",
    "hookimpl",
    "in_SI",
    "in_units",
    "input_step",
    "installed_plugins",
    "least",
    "load_registry",
    "main",
    "parse_toml",
    "pick",
    "prepare",
    "prepare_fastening",
    "remember_library",
    "run",
    "select_product",
    "setting",
    "show_error",
    "show_message",
    "sin",
    "sqrt",
    "store_in_library",
    "suggest",
    "unit_size",
    "vary",
    "with_typed_values",
    "with_unit",
    "with_user_values",
    "write_report",
    "write_whole",
]
