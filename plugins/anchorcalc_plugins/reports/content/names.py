"""What a report calls each input."""

import re
from typing import Any

from anchorcalc import Key, Message
from anchorcalc_plugins.paper.blocks import Text
from anchorcalc_plugins.paper.mathematics import symbol

from .common import heading_of

#: By the end of a key, of which the longest that fits counts: its name, and any symbol.
_NAMES: dict[str, str | tuple[str, str]] = {
    # Tables
    "accept": "Accepted outside the standard",
    "aci": "ACI 318",
    "asce7": "ASCE 7",
    "actions": "Characteristic action",
    "anchor": "Anchor",
    "bar": "Bars",
    "combinations": "Combinations",
    "concrete": "Concrete",
    "connection": "Connection",
    "design": "Design",
    "end_support": "End support",
    "extensions": "Extensions",
    "fatigue": "Fatigue",
    "fire": "Fire",
    "joint": "Joint",
    "layout": "Layout",
    "library": "Library",
    "load_tables": "Load table",
    "member": "Member",
    "plate": "Plate",
    "profile": "Profile",
    "redundant": "Redundancy",
    "reinforcement.shear": "Bars for shear",
    "reinforcement.tension": "Bars for tension",
    "ribs": "Ribs",
    "seismic": "Earthquake",
    "element": "Element",
    "service": "Service",
    "shear_key": "Shear key",
    "transverse_bars": "Transverse bars",
    # The design
    "annex": "National annex",
    "environment": "Environment",
    "method": "Design method",
    "units": "Units",
    # Concrete
    "class": "Strength class",
    "f_ck": ("Cylinder strength", "f_ck"),
    "f_c": ("Specified strength", "f_c_prime"),
    "concrete.thickness": ("Member thickness", "h"),
    "cracked": "Cracked",
    "edges.left": ("Edge distance, left", "c"),
    "edges.right": ("Edge distance, right", "c"),
    "edges.bottom": ("Edge distance, bottom", "c"),
    "edges.top": ("Edge distance, top", "c"),
    "bounds.left": ("Left edge at", "x"),
    "bounds.right": ("Right edge at", "x"),
    "bounds.bottom": ("Bottom edge at", "y"),
    "bounds.top": ("Top edge at", "y"),
    "neighbours.left": "Next fastening, left",
    "neighbours.right": "Next fastening, right",
    "neighbours.bottom": "Next fastening, bottom",
    "neighbours.top": "Next fastening, top",
    "dense_reinforcement": "Closely spaced bars",
    "splitting_reinforcement": "Bars against splitting",
    "edge_reinforcement": "Edge bars with stirrups",
    "exposure": "Exposure class",
    "structural_class": "Structural class",
    "cover_allowance": ("Allowance for deviation", "Delta_c_dev"),
    # Anchors
    "product": "Product",
    "size": "Size",
    "h_ef": ("Effective depth", "h_ef"),
    "steel": "Steel grade",
    "variant": "Variant",
    "edition": "Edition",
    "washer_plate": "Washer plate: side, thickness",
    "installation.temperature": "Temperature: long term, short term",
    "drilling": "Drilling method",
    "cleaning": "Cleaning",
    "hole": "State of the hole",
    "life": "Working life",
    "source": "Source of the values",
    "grid": "Columns, rows",
    "layout.spacing": ("Spacing along x, y", "s"),
    "points": "Places x, y",
    "circle.count": ("Anchors on the circle", "n"),
    "circle.diameter": "Diameter of the bolt circle",
    "start": "Direction of the first",
    "repeat": "Repeated along x, y",
    "tolerance": "Tolerance of position",
    # Steelwork
    "plate.size": "Size along x, y",
    "plate.thickness": ("Thickness", "t_fix"),
    "thickness": ("Thickness", "t"),
    "diameter": "Diameter",
    "at": "Position",
    "f_y": ("Yield strength", "f_y"),
    "f_yk": ("Yield strength", "f_yk"),
    "f_u": ("Tensile strength", "f_u"),
    "hole_diameter": ("Hole diameter", "d_f"),
    "holes": "Holes",
    "slots.x": "Anchors in slots along x",
    "slots.y": "Anchors in slots along y",
    "shear_transfer": "Shear taken by",
    "friction": "Coefficient of friction",
    "grout": ("Grout thickness", "t_grout"),
    "grout_strength": "Grout strength",
    "gap": "Gap under the plate",
    "restrained": "Restrained against rotation",
    "clamped": "Nut clamped on the concrete",
    "model": "Model of the plate",
    "anchor_stiffness": "Stiffness of an anchor",
    "section": "Cross-section",
    "shape": "Shape",
    "wall": "Wall thickness",
    "web_wall": "Web thickness",
    "web": "Web along",
    "turn": "Rotation in plan",
    "leg": "Side of the upstanding leg",
    "weld": ("Weld throat", "a"),
    "where": "Arrangement",
    "ribs.sides": "Sides",
    "offset": "Offset",
    "count": ("Count", "n"),
    "lines": "Lines",
    "height": "Height",
    "tip_height": "Height at the tip",
    "length": "Length",
    "root_radius": ("Root radius", "r"),
    "depth": "Depth",
    # Loads
    "name": "Name",
    "kind": "Kind",
    "category": "Category",
    "N": ("Axial force", "N"),
    "V": ("Shear force", "V"),
    "Vx": ("Shear force", "V_x"),
    "Vy": ("Shear force", "V_y"),
    "Mx": ("Bending moment", "M_x"),
    "My": ("Bending moment", "M_y"),
    "Mz": ("Torsional moment", "M_z"),
    "reversible": "Reversible",
    "any_direction": "From any direction",
    "exclusive": "Exclusive group",
    "sustained": "Sustained share",
    "expression": "Combination rule",
    "consequence_class": "Consequence class",
    "above_1000_m": "Site above 1000 m",
    "file": "File",
    "format": "Format",
    "sheet": "Sheet",
    "nodes": "Nodes",
    "cases": "Cases",
    # Reinforcement and rebar
    "legs": ("Legs", "n"),
    "distance": "Distance",
    "cover": ("Cover", "c"),
    "ends": "Ends",
    "bond": "Bond conditions",
    "c_d": ("Cover for bond", "c_d"),
    "lapped": "Lapped with the member's bars",
    "edges": "Edges",
    "form": "Form",
    "mortar": "Mortar",
    "bar.diameter": ("Diameter", "phi"),
    "spacing": ("Spacing", "s"),
    "rows": "Rows",
    "drilling_aid": "Drilling aid",
    "embedment": ("Depth drilled", "l_v"),
    "type": "Type",
    "direct_support": "Direct support",
    "transverse_tension": "Transverse tension",
    "area": "Area",
    "position": "Position",
    "slab": "In a slab",
    "lapped_share": "Share of bars lapped",
    "lap_distance": "Distance to the lapped bar",
    "existing_cover": "Cover of the existing bars",
    "end_cover": ("Cover at the end", "c_1"),
    "width": ("Width", "b"),
    "member.depth": ("Overall depth", "h"),
    "effective_depth": ("Depth to the tension bars", "d"),
    "lever_arm": ("Inner lever arm", "z"),
    "a_l": ("Shift of the tension", "a_l"),
    "cot_theta": "Cotangent of the strut angle",
    "surface": "Surface",
    "joint.bars": "Further bars",
    "bending": "Tension from bending",
    "dynamic": "Dynamic loads",
    # Other situations
    "cycles": ("Load cycles", "n"),
    "fire.sides": "Faces exposed",
    "wet": "Moist concrete",
    "orientation": "Bars to the heated face",
    "temperature": "Temperature",
    "V_Ed": ("Design shear of the member", "V_Ed"),
    "V_Ed_a": ("Shear from the anchors", "V_Ed_a"),
    "V_Rd": ("Shear resistance of the member", "V_Rd"),
    "load_factor": "Least load factor",
    "hangers": "Hanger bars",
    "redundant.points": ("Fixing points", "n_1"),
    "worst_point_lost": "Loads with one point lost",
    "limit": "Displacement allowed",
    "short_term_limit": "Displacement allowed in the short term",
    "combination": "Combination",
    "a_gS": ("Ground acceleration with soil factor", "a_gS"),
    "a_vg": ("Vertical ground acceleration", "a_vg"),
    "importance": "Importance class",
    "structural": "Structural element",
    "crack_width": "Crack width",
    "option": "Design option",
    "stretch_length": "Stretch length",
    "tension_share": "Seismic share of the tension",
    "shear_share": "Seismic share of the shear",
    "delta_N_req": ("Displacement allowed", "delta_N_req"),
    "delta_V_req": ("Displacement allowed", "delta_V_req"),
    "weight": ("Weight", "W_a"),
    "mounting": "Fixed to",
    "z": ("Height of the element", "z"),
    "H": ("Height of the building", "H"),
    "gamma_a": ("Importance factor", "gamma_a"),
    "A_a": ("Amplification factor", "A_a"),
    "T_a": ("Period of the element", "T_a"),
    "T_1": ("Period of the building", "T_1"),
    "q_a": ("Behaviour factor", "q_a"),
    # ACI 318
    "supplementary_tension": "Supplementary bars for tension",
    "supplementary_shear": "Supplementary bars for shear",
    "edge_bars": "Edge bars",
    "torqued": "Torqued",
    "reduced_diameter": "Reduced diameter",
    "aggregate": "Largest aggregate",
    "interaction": "Interaction rule",
    "seismic_category": "Seismic design category",
    "seismic_tension": "Seismic option in tension",
    "seismic_shear": "Seismic option in shear",
    "S_DS": ("Short-period acceleration", "S_DS"),
    "rho": ("Redundancy factor", "rho"),
    "Omega_0": ("Overstrength factor", "Omega_0"),
    # Site tests
    "purpose": "Purpose",
    "base": "Base material",
    "N_Rk_ETA": ("Assessed resistance", "N_Rk_ETA"),
    "gamma_M": ("Partial factor", "gamma_M"),
    "beta": ("Factor for other influences", "beta"),
    "N_Ed": ("Design tension", "N_Ed"),
    "failure_loads": "Failure loads",
    "installed": "Anchors installed",
    "tested": "Anchors tested",
    "failed": "Anchors that failed",
    "applied_load": "Proof load applied",
}
#: Tables inside others that get a heading of their own.
_GROUP = re.compile(r"reinforcement\.\w+|\w+\.(?:ribs|element|transverse_bars)(?=\.)|[^.]+(?=\.)")


def _entry(key: str) -> str | tuple[str, str] | None:
    parts = key.split(".")
    endings = (".".join(parts[i:]) for i in range(len(parts)))
    return next((_NAMES[end] for end in endings if end in _NAMES), None)


def name_of(key: str) -> tuple[str, Text]:
    """Its name and its symbol. A key that is not known here gives its own words."""
    key = re.sub(r"\[\d+\]", "", key)
    entry = _entry(key) or heading_of(key.rpartition(".")[2])
    return (entry, None) if isinstance(entry, str) else (entry[0], symbol(entry[1]))


def with_names(text: str, *, quoted: bool = True) -> str:
    """A sentence that calls inputs as the report's tables do, and not by their keys."""

    def named(part: Any) -> Any:
        if not isinstance(part, Key):
            return with_names(part, quoted=quoted)
        is_named = _is_an_input(part) if quoted else "." in part.dotted
        return _named(part, quoted) if is_named else part

    return text.mapped(named) if isinstance(text, Message) else text


def _is_an_input(key: Key) -> bool:
    """A check's id is a `Key` too."""
    table, _, inner = key.dotted.partition(".")
    is_table = key.spelt != key.dotted and not inner
    is_listed = is_table or bool(inner and _entry(key.dotted)) or table == "environment"
    return table in _NAMES and is_listed


def _named(key: Key, quoted: bool) -> str:
    group = [group_of(key.dotted)] * ("." in key.dotted)
    name = Message.joined(", ", [*group, name_of(key.dotted)[0]])
    name = Message("“{name}”", name=name) if quoted else name
    answer = Message("yes") if key.flag else Message("no")
    return name if key.flag is None else Message.joined(" = ", [name, answer])


def group_of(key: str) -> str:
    """The name of its table, as in "Action 2"."""
    table = found[0] if (found := _GROUP.match(key)) else "design"
    return Message.joined(" ", [name_of(table)[0], *re.findall(r"\[(\d+)\]", table)])
