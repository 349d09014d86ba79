"""A design's raw data, with the file that each key came from."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

from attrs import evolve, field, frozen

from .._errors import Fault, InputError
from .._message import Message
from .fields import read_text, refusal, spelling
from .files import read_toml, refuse_newer_format
from .reading import Faults, as_plain_data, join_keys
from .slips import BACKSLASH

#: Keys that say one thing in two ways: giving one drops the other, if that was inherited.
_ALTERNATIVES = [
    ("concrete", {"class"}, {"f_ck", "f_c"}),
    ("concrete", {"f_ck"}, {"f_c"}),
    ("concrete", {"edges", "bounds"}, {"diameter"}),
    ("layout", {"grid", "spacing"}, {"points"}),
    ("layout", {"grid", "spacing", "points"}, {"circle"}),
    ("plate", {"grout"}, {"gap"}),
    ("plate", {"size"}, {"diameter"}),
    ("profile", {"section"}, {"shape", "size", "wall", "web_wall"}),
    ("shear_key", {"section"}, {"shape", "size", "wall", "web_wall"}),
]
#: The same, side by side: an edge that only the other one gives must not vanish.
_SIDES = {"edges": "bounds", "bounds": "edges"}


@frozen(eq=False, repr=False)
class Document:
    """A design before it is validated."""

    data: Mapping[str, Any]
    file: str = ""
    #: Where relative paths start. With `None`, the design may name no file at all.
    folder: Path | None = field(factory=Path)
    #: The file of each key that came through `extends`.
    inherited: Mapping[str, Path] = field(factory=dict)
    #: The keys that were changed for this run.
    changed: frozenset[str] = frozenset()
    #: The files that `path` has given out, so that no output replaces one.
    named_files: set[Path] = field(factory=set, eq=False)
    #: The data as it stood before each file that extends it, and before each change, with the
    #: keys that that step gave.
    _history: tuple[tuple[Mapping[str, Any], frozenset[str]], ...] = ()
    #: The keys as they were before `extends` brought in others.
    _own: Mapping[str, Any] | None = None
    #: If its numbers have been converted to SI units, in which all further changes are then given:
    #: the design as it was, and what words a fault for that.
    original: Document | None = None
    _worded: Callable[[Fault], Fault] | None = None
    #: Is shown each file that the design names, and may refuse it with an `InputError`.
    admit_file: Callable[[Path], None] | None = None

    @classmethod
    def of(cls, design: Any) -> Document:
        """From a path, a mapping or a model, with all that it extends."""
        if isinstance(design, str | os.PathLike):
            design = cls._read(Path(design))
        elif not isinstance(design, Document):
            data = as_plain_data(design)
            if not isinstance(data, dict):
                raise refusal(design, "this is not a design", "Give a path, a dict or a model.")
            design = cls(data)
        refuse_newer_format(design.data, design.file)
        return design._inherit(())  # type: ignore[no-any-return]

    @classmethod
    def _read(cls, path: Path) -> Document:
        return cls(read_toml(path), str(path), path.parent)

    def path(self, key: str, name: str) -> Path:
        """The file that `key` names, from the folder of the file that holds the key."""
        if self.folder is None:
            raise refusal(name, "names a file, which is not allowed here", "Remove the key.")
        owner = self._owner(key)
        path = (owner.parent if owner else self.folder) / name.replace("\\", "/")
        if re.search("[\0-\x1f]", name):  # "loads\reactions.csv" is valid TOML, with a \r in it
            raise refusal(name, "has a control character", BACKSLASH)
        if self.admit_file:
            self.admit_file(path)
        self.named_files.add(path)
        return path

    def with_changes(self, changes: Mapping[str, Any]) -> Document:
        """With dotted keys such as `anchor.h_ef` or `loads[1].N` set; `None` removes one."""
        if "extends" in changes:
            own = {**(self.data if self._own is None else self._own), "extends": changes["extends"]}
            if own["extends"] is None:
                del own["extends"]
            rebased = evolve(self, data=own, inherited={}, history=(), own=None)._inherit(())
            return rebased.with_changes({k: v for k, v in changes.items() if k != "extends"})
        data, faults, changed = as_plain_data(self.data), Faults(), set(self.changed)
        for key, value in changes.items():
            value = as_plain_data(value)
            with faults.at(key):
                _assign(data, key, value)
            changed |= {key, *(dict(_leaves(value, key)) if isinstance(value, Mapping) else ())}
        if faults.found:
            raise self.refusal(faults.found)
        inherited = {key: path for key, path in self.inherited.items() if key not in changed}
        given = (k for key, value in changes.items() for k in _given(self.data, key, value))
        history = (*self._history, (self.data, frozenset(given)))
        return evolve(
            self, data=data, inherited=inherited, changed=frozenset(changed), history=history
        )

    def units_of(self, key: str = "") -> str:
        """`SI` or `US`: the design's, or those of the file or the change that gave `key`."""
        if self.original:
            return self.original.units_of(key)
        data = self.data
        for before, given in reversed(self._history if key else ()):
            if any(key == other or key.startswith((f"{other}.", f"{other}[")) for other in given):
                break
            data = before
        return "US" if spelling(data.get("units")) == "us" else "SI"

    def shown_in(self, units: str) -> Document:
        """A job's document, whose numbers are in SI, for outputs in these units."""
        return evolve(self, original=(self.original or self).with_changes({"units": units}))

    def versions(self) -> Iterator[Document]:
        """As it stood before each file that extends it and before each change, and as it is."""
        for i, (before, _) in enumerate(self._history):
            yield evolve(self, data=before, history=self._history[:i])
        yield self

    def converted(
        self, data_of: Callable[[Document], Mapping[str, Any]], worded: Callable[[Fault], Fault]
    ) -> Document:
        *earlier, data = map(data_of, self.versions())
        history = tuple(zip(earlier, (given for _, given in self._history), strict=True))
        return evolve(self, data=data, history=history, original=self, worded=worded)

    def since(self, key: str) -> list[Mapping[str, Any]]:
        """The versions of the data, from the one in which `key` was last given to the present."""
        versions = [self.data]
        for before, given in reversed(self._history):
            if any(other == key or other.startswith(f"{key}.") for other in given):
                break
            versions.insert(0, before)
        return versions

    def predates(self, key: str, other: str) -> bool:
        """Whether `key` was given for a value of `other` that has since been replaced."""
        earlier = [value_at(version, other) for version in self.since(key)]
        return bool(next((value for value in earlier if value is not None), None) != earlier[-1])

    def refusal(self, faults: Iterable[Fault]) -> InputError:
        """The error for these faults, each with the file in which to mend it."""
        faults = map(self._worded, faults) if self._worded else faults
        return InputError(
            *(evolve(f, file=f.file or str(self._owner(f.key) or self.file)) for f in faults)
        )

    def _owner(self, key: str) -> Path | None:
        return self.inherited.get(key.partition("[")[0])

    def _inherit(self, children: tuple[Path, ...]) -> Document:
        if "extends" not in self.data:
            return self
        own = dict(self.data)
        name, faults = own.pop("extends"), Faults()
        with faults.at("extends"):
            path = self.path("extends", read_text(name))
            if not os.path.isfile(path):  # noqa: PTH113 (Path.is_file raises on a bad name)
                raise refusal(
                    name,
                    Message("{path} is not a file", path=path),
                    "Give its path from this file.",
                )
            if path.resolve() in children:
                raise refusal(name, "the files extend each other in a circle", "Remove one link.")
        if faults.found:
            raise self.refusal(faults.found)
        parent = evolve(self._read(path), admit_file=self.admit_file)
        parent = parent._inherit((*children, path.resolve()))
        self.named_files.update(parent.named_files)
        data = _merge(parent.data, own, "")
        given = frozenset(dict(_leaves(own)))
        keys = dict(_leaves(data)).keys() - given
        history = (*parent._history, (parent.data, given))
        inherited = {key: parent.inherited.get(key, path) for key in keys}
        return evolve(self, data=data, inherited=inherited, history=history, own=own)


def _leaves(table: Mapping[str, Any], path: str = "") -> Iterable[tuple[str, Any]]:
    for key, value in table.items():
        if isinstance(value, Mapping):
            yield from _leaves(value, join_keys(path, key))
        else:
            yield join_keys(path, key), value


def value_at(data: Any, key: str) -> Any:
    """What a dotted key holds; `None` if it is absent."""
    for name in key.split("."):
        data = data.get(name) if isinstance(data, Mapping) else None
    return data


def _given(before: Mapping[str, Any], key: str, value: Any) -> Iterable[str]:
    """The keys that a change gives anew. An inner table that it only carries along is not."""
    value = as_plain_data(value)
    yield from () if isinstance(value, Mapping) else [re.sub("[\"']", "", key)]
    for name, inner in value.items() if isinstance(value, Mapping) else ():
        if not (isinstance(inner, Mapping) and inner == value_at(before, f"{key}.{name}")):
            yield from _given(before, f"{key}.{name}", inner)


def _displace(table: dict[str, Any], path: str, new: Mapping[str, Any]) -> None:
    """Removes from a table what the new keys say in another way."""
    given = {key for key, value in new.items() if value != 0}  # "no gap" leaves the grout
    for name, first, second in _ALTERNATIVES:
        if name == path:
            for key in (second if first & given else set()) | (first if second & given else set()):
                table.pop(key, None)
    for key, other in _SIDES.items() if path == "concrete" else ():
        if isinstance(new.get(key), Mapping) and isinstance(table.get(other), Mapping):
            table[other] = {side: at for side, at in table[other].items() if side not in new[key]}
            if not table[other]:
                del table[other]


def _merge(parent: Mapping[str, Any], child: Mapping[str, Any], path: str) -> dict[str, Any]:
    merged = dict(parent)
    _displace(merged, path, child)
    for key, value in child.items():
        both_tables = isinstance(value, Mapping) and isinstance(merged.get(key), Mapping)
        merged[key] = _merge(merged[key], value, join_keys(path, key)) if both_tables else value
    return merged


def _assign(data: dict[str, Any], key: str, value: Any) -> None:
    *tables, last = [part.strip("\"'") for part in re.split(r"[.\[]", key.replace("]", ""))]
    holder: Any = data
    for name in tables:
        if not isinstance(holder, dict):
            holder = holder[_at(holder, name)]
        elif value is None and name not in holder:
            return
        else:
            holder = holder.setdefault(name, {})
    if not isinstance(holder, dict):
        position = _at(holder, last)
        holder[position : position + 1] = [] if value is None else [value]
    elif value is None:
        holder.pop(last, None)
    else:
        _displace(holder, ".".join(tables), {last: value})
        holder[last] = value


def _at(entries: Any, position: str) -> int:
    if not isinstance(entries, list):
        raise refusal(None, "passes through a key that is not a table", "Set that key as a whole.")
    if not position.isdecimal() or not 1 <= int(position) <= len(entries):
        mend = Message("Name an entry from [1] to [{count}], as in loads[1].N.", count=len(entries))
        raise refusal(None, "names no entry of the list", mend)
    return int(position) - 1
