"""A JSON Schema for design files, made from the same models that read them."""

import math
from collections.abc import Iterable, Mapping
from functools import reduce
from types import NoneType
from typing import Annotated, Any, Literal, TypeAlias, get_args, get_origin

import attrs

from .._data.properties import Property, State
from .._input import old_concrete
from .._input.concrete import CLASSES, StrengthClass
from .._input.fields import Name, Number
from .._input.hints import Hint
from .._input.reading import as_plain_data, default_of, fields_by_key
from .records import Kind
from .registry import Registry

Schema: TypeAlias = dict[str, Any]
_PLAIN_TYPES = {str: "string", bool: "boolean", float: "number", int: "integer"}


def design_schema(registry: Registry, kind: str | None = None) -> Schema:
    """For one kind of design or for all, with what the installed plugins add.

    It requires no key that a file could inherit through `extends`.
    """
    kinds = [registry.kinds[kind]] if kind else registry.kinds.values()
    schemas = [_of_kind(one, registry) for one in kinds]
    head = {"$schema": "http://json-schema.org/draft-07/schema#", "title": "anchorcalc design"}
    return head | (schemas[0] if kind else {"anyOf": [*schemas, *map(_in_US, schemas)]})


def _in_US(schema: Schema) -> Schema:
    """The limits of a measure are for SI units, and a length in inches may be a fraction."""

    def relaxed(part: Any) -> Any:
        if isinstance(part, list):
            return list(map(relaxed, part))
        if not isinstance(part, dict):
            return part
        if "x-unit" not in part:
            return {key: relaxed(inner) for key, inner in part.items()}
        kept = {key: part[key] for key in ("description", "type") if key in part}
        return kept | ({"type": ["number", "string"]} if part["x-unit"] == "mm" else {})

    own: Schema = relaxed(schema)
    own["properties"]["units"] = {"const": "US"}
    return own | {"required": [*own.get("required", ()), "units"]}


def _of_kind(kind: Kind, registry: Registry) -> Schema:
    schema: Schema = _of(kind.model) | {"title": kind.title}
    keys = schema["properties"]
    keys["kind"] |= {"const": kind.id}
    keys["extends"] = {"type": "string", "description": "A file whose keys this one inherits."}
    keys["extends"] |= _hinted(Hint(hidden=True))
    keys["extensions"] |= _table({})
    for section in registry.sections.values():
        if section.is_for(kind) and (kind.load_model or not section.loads):
            _put(schema, section.id, _of(section.model) | _hinted(section.hint))
    if kind.values_key.partition(".")[0] in keys:
        _put(schema, kind.values_key, _of_values(registry.properties))
        for key in kind.values_belong_to:
            own = reduce(lambda table, name: table["properties"][name], key.split("."), schema)
            own = {word: entry for word, entry in own.items() if word not in ("default", "x-hint")}
            own["description"] = f"The {key} that these values were typed for."
            _put(schema, f"{kind.values_key}.typed_for.{key.rpartition('.')[2]}", own)
        if kind.values_belong_to:
            label = _hinted(Hint(label="These values were typed for", offered=False))
            _put(schema, f"{kind.values_key}.typed_for", label)
    methods = [method.id for method in registry.methods.values() if method.kind == kind.id]
    accepts = {key for c in registry.checks if set(c.method) & set(methods) for key in c.accepts}
    keys["accept"] |= _table({key: {"type": "string"} for key in sorted(accepts)})
    keys["method"] |= _suggested(methods)
    keys["annex"] |= _suggested(registry.annexes)
    if kind.load_model:
        keys["loads"]["items"]["properties"]["situation"] |= _suggested(registry.situations)
    if "anchor" in keys:
        products = [
            id for id, c in registry.catalogs().items() if getattr(c, "kind", "") == kind.id
        ]
        keys["anchor"]["properties"]["product"] |= _suggested(products)
    return schema


def _of(annotation: Any, *, in_list: bool = False) -> Schema:
    origin, arguments = get_origin(annotation), get_args(annotation)
    if attrs.has(annotation):
        return _of_model(annotation, in_list)
    if origin is Annotated:
        return _of_reader(arguments[1])
    if origin is Literal:
        return {"enum": list(arguments)}
    if origin is tuple:
        count = {} if ... in arguments else {"minItems": len(arguments), "maxItems": len(arguments)}
        return {"type": "array", "items": _of(arguments[0], in_list=True), **count}
    if origin in (dict, Mapping):
        return {"type": "object", "additionalProperties": _of(arguments[1])}
    if NoneType in arguments:
        return _of(arguments[0])
    return {"type": _PLAIN_TYPES[annotation]} if annotation in _PLAIN_TYPES else {}


def _of_model(model: type, in_list: bool) -> Schema:
    keys, required = {}, []
    for key, field in fields_by_key(model).items():
        keys[key], default = _of(field.type), default_of(field)
        keys[key] |= _hinted(field.metadata.get("hint"))
        if doc := field.metadata.get("doc"):
            keys[key]["description"] = doc
        if default is attrs.NOTHING:
            required.append(key)
        elif default or isinstance(default, int | float):
            keys[key]["default"] = as_plain_data(default)
    return _table(keys) | ({"required": required} if in_list and required else {})


def _of_reader(reader: object) -> Schema:
    if isinstance(reader, Number):
        limits = {"minimum": 0 if reader.zero else reader.low, "maximum": reader.high}
        schema = {"type": "integer" if reader.whole else "number"}
        unit = {"x-unit": reader.unit} if reader.unit else {}
        return {
            **schema,
            **unit,
            **{k: limit for k, limit in limits.items() if math.isfinite(limit)},
        }
    if isinstance(reader, StrengthClass):
        return _suggested([*CLASSES, *old_concrete.USUAL])
    return {"type": ["string", "number"]} if isinstance(reader, Name) else {}


def _of_values(properties: Mapping[str, Property]) -> Schema:
    source = {"type": "string"} | _hinted(Hint(order=0))
    schema = _table({"source": source, "override": {"type": "boolean"}})
    for name, known in properties.items():
        if isinstance(known.holds, Number):
            by_class = {"type": "object", "additionalProperties": _of_reader(known.holds)}
            forms = [_of_reader(known.holds), {"type": "string"}, by_class]
        else:
            plain = (
                {"enum": list(known.holds)} if isinstance(known.holds, tuple) else _of(known.holds)
            )
            forms = [plain, {"enum": [state.value for state in State]}]
        _put(schema, name, {"description": known.meaning, "anyOf": forms} | _hinted(known.hint))
    return schema


def _hinted(hint: Hint | None) -> Schema:
    return {"x-hint": as_plain_data(hint)} if hint else {}


def _put(table: Schema, dotted: str, schema: Schema) -> None:
    *parents, key = dotted.split(".")
    for parent in parents:
        table = table["properties"].setdefault(parent, _table({}))
    table["properties"][key] = table["properties"].get(key, {}) | schema


def _table(keys: Schema) -> Schema:
    return {"type": "object", "properties": keys, "additionalProperties": False}


def _suggested(names: Iterable[str]) -> Schema:
    """Offered for completion. Other spellings are read too, so they are not marked as wrong."""
    return {"anyOf": [{"enum": list(names)}, {"type": "string"}]}
