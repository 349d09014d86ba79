"""Reads plain data into attrs models with cattrs, and collects every fault on the way."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, TypeVar, Union, get_args, get_origin

import attrs
import cattrs
import numpy as np

from .._errors import Fault, InputError, did_you_mean, suggest
from .._message import Message
from .fields import FieldReader, Number, key_of, read_choice, read_flag, read_text, refusal
from .slips import OTHER_WORDS

T = TypeVar("T")
_FIELDS: "dict[type, dict[str, attrs.Attribute[Any]]]" = {}


class _PartlyRead(InputError):
    """Carries what could be read, so that faults between other keys are still found."""

    part: Any = None


class Faults:
    """The faults found so far in one input."""

    def __init__(self) -> None:
        self.found: list[Fault] = []

    def add(self, key: str, problem: str, mend: str, value: Any = None) -> None:
        self.found.append(Fault(key, problem, mend, value))

    def sound(self, *keys: str) -> bool:
        """Whether these keys, the tables above them and all below them are without fault."""
        return not any(
            _within(fault.key, key) or _within(key, fault.key)
            for fault in self.found
            for key in keys
        )

    @contextmanager
    def at(self, key: str) -> Iterator[None]:
        """Collect what the block refuses, as faults of `key`, and carry on after it."""
        try:
            yield
        except InputError as error:
            self._adopt(key, error)

    def read(self, key: str, value: Any, model: type[T]) -> T:
        """`value` as a `model`. A part with a fault is `None`: ask `sound` before using it."""
        try:
            return _converter.structure(value, model)
        except InputError as error:
            self._adopt(key, error)
            return getattr(error, "part", None)  # type: ignore[return-value]

    def refuse(self, part: Any = None) -> None:
        """Raise `InputError` if anything was found."""
        if self.found:
            error = _PartlyRead(*self.found) if part is not None else InputError(*self.found)
            if isinstance(error, _PartlyRead):
                error.part = part
            raise error

    def explain(self, key: str, meaning: str) -> None:
        """Add this to the mend of each fault of the key itself."""
        for i, fault in enumerate(self.found):
            if fault.key == key and meaning:
                mend = Message("{mend} {meaning}", mend=fault.mend, meaning=meaning)
                self.found[i] = attrs.evolve(fault, mend=mend)

    def _adopt(self, key: str, error: InputError) -> None:
        for fault in error.faults:
            path = fault.key if fault.file else join_keys(key, fault.key)
            self.found.append(attrs.evolve(fault, key=path))


def join_keys(table: str, key: str) -> str:
    return table + ("." if table and key and not key.startswith("[") else "") + key


def _within(key: str, table: str) -> bool:
    return key == table or key.startswith((table + ".", table + "["))


def fields_by_key(model: type) -> "dict[str, attrs.Attribute[Any]]":
    if model not in _FIELDS:
        attrs.resolve_types(model, include_extras=True)
        _FIELDS[model] = {key_of(field): field for field in attrs.fields(model)}
    return _FIELDS[model]


def with_fields(
    model: type[T], keys: "Iterable[attrs.Attribute[Any]]", *, replacing: bool = False
) -> type[T]:
    """A model like this one, with further keys."""
    fields = {}
    for key in keys:
        if key.default is attrs.NOTHING or (key_of(key) in fields_by_key(model) and not replacing):
            raise ValueError(f"{key_of(key)} has no default, or is a key already")
        fields[key.name] = attrs.field(default=key.default, type=key.type, metadata=key.metadata)
    made = attrs.make_class(model.__name__, fields, (model,), slots=True, frozen=True, kw_only=True)
    # attrs does this itself only from 24.1 on.
    made.__annotations__ = {name: getattr(attrs.fields(made), name).type for name in fields}
    return made


def reader_of(annotation: Any) -> FieldReader | None:
    """The reader that an `Annotated` type, or an optional one, carries."""
    if get_origin(annotation := _if_given(annotation)) is not Annotated:
        return None
    return next((note for note in get_args(annotation)[1:] if isinstance(note, FieldReader)), None)


def _is_optional(annotation: Any) -> bool:
    return get_origin(annotation) in (Union, UnionType) and get_args(annotation)[1:] == (NoneType,)


def _if_given(annotation: Any) -> Any:
    return get_args(annotation)[0] if _is_optional(annotation) else annotation


def mend_for_key(word: str, fields: "Mapping[str, attrs.Attribute[Any]]", *others: str) -> str:
    """An unknown key may be another word for one of the fields, or belong in one of them."""
    tables = {key: _if_given(field.type) for key, field in fields.items()}
    meant = [key for key in OTHER_WORDS.get(word.lower(), ()) if key in fields] or [
        f"{key}.{word}"
        for key, table in tables.items()
        if attrs.has(table) and word in fields_by_key(table)
    ]
    return did_you_mean(meant) if meant else suggest(word, [*fields, *others])


def _table(value: Any, keys: Iterable[str] = ()) -> Mapping[str, Any]:
    if not isinstance(value, Mapping):
        listed = f" Its keys are {', '.join(keys)}." if keys else ""
        mend = "Write it as [table], or as { key = value }." + listed
        raise refusal(value, "is not a table", mend)
    return value


def _read_model(value: Any, model: type) -> Any:
    fields = fields_by_key(model)
    table, faults = _table(value, fields), Faults()
    for key in table:
        if key not in fields:
            faults.add(str(key), "is not a known key", mend_for_key(str(key), fields), table[key])
    arguments: dict[Any, Any] = {}
    for key, field in fields.items():
        if table.get(key) is not None:
            arguments[field.alias] = faults.read(key, table[key], field.type or object)
            if faults.found and get_origin(_if_given(field.type)) is tuple:
                faults.explain(key, field.metadata.get("doc", ""))
        elif field.default is attrs.NOTHING:
            mend = Message("Add it. {doc}", doc=field.metadata.get("doc", ""))
            faults.add(key, "is missing", mend.strip())
            arguments[field.alias] = None
    read = model(**arguments)
    faults.refuse(read)
    return read


def _read_tuple(value: Any, annotation: Any) -> tuple[Any, ...]:
    types = get_args(annotation)
    items = value.tolist() if isinstance(value, np.ndarray) else value
    if not isinstance(items, list | tuple):
        mend = "Put it in [ ]." if types[-1] is ... else f"Give {len(types)} entries, in [ ]."
        if attrs.has(types[0]):
            mend = "Head each entry with double brackets: [[...]]."
        raise refusal(value, "is not a list", mend)
    if types[-1] is ...:
        types = types[:1] * len(items)
    if len(items) != len(types):
        problem = "has one entry" if len(items) == 1 else f"has {len(items)} entries"
        raise refusal(value, problem, Message("Give exactly {count}.", count=len(types)))
    faults = Faults()
    read = tuple(faults.read(f"[{i + 1}]", item, types[i]) for i, item in enumerate(items))
    faults.refuse(read)
    return read


def _read_mapping(value: Any, annotation: Any) -> dict[str, Any]:
    faults, item_type = Faults(), get_args(annotation)[1]
    read = {str(key): faults.read(str(key), item, item_type) for key, item in _table(value).items()}
    faults.refuse(read)
    return read


def _made_from(*origins: Any) -> Callable[[Any], bool]:
    return lambda annotation: get_origin(annotation) in origins


def _make_converter() -> cattrs.BaseConverter:
    converter = cattrs.BaseConverter()
    converter.register_structure_hook(str, lambda value, _: read_text(value))
    converter.register_structure_hook(bool, lambda value, _: read_flag(value))
    converter.register_structure_hook(float, lambda value, _: Number().read(value))
    converter.register_structure_hook(int, lambda value, _: Number(whole=True).read(value))
    hook = converter.register_structure_hook_func
    hook(attrs.has, _read_model)
    hook(lambda t: t in (Any, object), lambda value, _: value)
    hook(_made_from(tuple), _read_tuple)
    hook(_made_from(dict, Mapping), _read_mapping)
    hook(_made_from(Literal), lambda value, t: read_choice(value, get_args(t)))
    hook(_made_from(Annotated), lambda value, t: get_args(t)[1].read(value))
    hook(_is_optional, lambda value, t: converter.structure(value, get_args(t)[0]))
    return converter


_converter = _make_converter()


def as_plain_data(model: Any) -> Any:
    """The reverse of reading: a model as a file would hold it, without its defaults."""
    if attrs.has(type(model)):
        return {
            key: as_plain_data(getattr(model, field.name))
            for key, field in fields_by_key(type(model)).items()
            if getattr(model, field.name) != default_of(field)
        }
    if isinstance(model, Mapping):
        return {key: as_plain_data(item) for key, item in model.items()}
    if isinstance(model, list | tuple):
        return [as_plain_data(item) for item in model]
    return model


def default_of(field: "attrs.Attribute[Any]") -> Any:
    factory = getattr(field.default, "factory", None)
    return factory() if factory else field.default
