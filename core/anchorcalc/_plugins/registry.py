"""All that the plugins provide, gathered once and checked for clashes."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache
from itertools import product
from pathlib import Path
from types import GenericAlias
from typing import Any, TypeVar, cast, get_args

import pluggy
from attrs import evolve

from .._data.annex import AnnexFile, NationalValues, read_annex
from .._data.catalog import Catalog, read_catalog
from .._data.library import Folder, chosen_folder
from .._data.properties import Property
from .._errors import InputError, PluginError, suggest
from .._input.fields import refusal, spelling
from .._input.reading import fields_by_key, with_fields
from .._message import Message
from . import hookspecs
from .discovery import PLUGIN_API, Plugin, blamed_on, installed_plugins
from .library import Library
from .records import (
    Annex,
    Check,
    Command,
    Family,
    ForceModel,
    Kind,
    Language,
    Method,
    Report,
    Rule,
    Section,
    Situation,
    Summary,
    View,
)

R = TypeVar("R")
_PREFIX = hookspecs.PROJECT + "_"
_MARK = _PREFIX + "impl"
#: The record type that each hook yields.
_HOOKS: dict[str, type] = {
    name: get_args(spec.__annotations__["return"])[0]
    for name, spec in vars(hookspecs).items()
    if name.startswith(_PREFIX)
}


class Registry:
    """Built from plugins in any order, with the same result. Raises `PluginError`.

    `library` gives the folder of an office's own families; `None` from it means the usual one.
    """

    def __init__(
        self, plugins: Iterable[Plugin], library: Callable[[], Path | None] | None = None
    ) -> None:
        self.plugins = tuple(sorted(plugins, key=lambda plugin: plugin.name))
        self._providers: dict[int, Plugin] = {}
        self._records: list[Any] = []
        for plugin, record in _call_hooks(self.plugins):
            self._providers[id(record)] = plugin
            self._records.append(record)
        for plugin, record in list(self._borrowed()):
            self._providers[id(record)] = plugin
            self._records.append(record)
        self._refuse_duplicates()
        self.checks = tuple(self.records(Check))
        self.rules = tuple(self.records(Rule))
        self._rules_of: dict[tuple[str, str], list[Rule]] = {}
        for rule in self.rules:
            for check in dict.fromkeys(rule.check):
                self._rules_of.setdefault((rule.method, check), []).append(rule)
        self.sections = self.by_id(Section)
        self.kinds = {id_: self._with_load_keys(kind) for id_, kind in self.by_id(Kind).items()}
        self.methods = {id_: self._completed(one) for id_, one in self.by_id(Method).items()}
        self.force_models = self.by_id(ForceModel)
        self.views = self.by_id(View)
        self.situations = self.by_id(Situation)
        self.families = self.by_id(Family)
        self.properties = self.by_id(Property)
        self.annexes = self.by_id(Annex)
        self.summaries = tuple(sorted(self.records(Summary), key=lambda summary: summary.id))
        self.reports = self.by_id(Report)
        self.commands = self.by_id(Command)
        self._refuse_unknown_symbols()
        self._catalogs: dict[str, Catalog] = {}
        self._national: dict[str, NationalValues] = {}
        self.library = Library(Folder(library), self.families, self._installed, self.properties)

    def records(self, record_type: type[R]) -> list[R]:
        return [record for record in self._records if isinstance(record, record_type)]

    def by_id(self, record_type: type[R]) -> Mapping[str, R]:
        records: list[Any] = self.records(record_type)
        return {record.id: record for record in sorted(records, key=lambda record: record.id)}

    def rules_of(self, method: str, check: str) -> Iterable[Rule]:
        return self._rules_of.get((method, check), ())

    def provider(self, record: object) -> Plugin | None:
        return self._providers.get(id(record))

    def provided_by(self, plugin: Plugin) -> list[Any]:
        return [record for record in self._records if self.provider(record) is plugin]

    def catalog(self, name: str | Path, design: Mapping[str, Any] | None = None) -> Catalog:
        """The data of a family, by its id or from a file. A `design` may carry its own copy."""
        if isinstance(name, Path):
            return read_catalog(name, self.properties)
        return self.library.catalog(name, design)

    def catalogs(self, design: Mapping[str, Any] | None = None) -> dict[str, Catalog | InputError]:
        """Every family by its id, with the library's; for a broken one, what is wrong with it."""
        found: dict[str, Catalog | InputError] = {}
        for id in self.library.ids(design):
            try:
                found[id] = self.library.catalog(id, design)
            except InputError as error:
                found[id] = error
        return found

    def _installed(self, id: str) -> Catalog:
        family = self.families[id]
        if family.id not in self._catalogs:
            try:
                self._catalogs[family.id] = read_catalog(family.file, self.properties)
            except InputError as error:
                raise self._faulty_data(family, error) from error
        return self._catalogs[family.id]

    def is_annex(self, data: Mapping[str, Any]) -> bool:
        """Whether a file with these keys is meant as an annex, whatever their values."""
        return "title" in data and data.keys() <= fields_by_key(AnnexFile).keys()

    def annex(self, name: str | Path, _children: tuple[object, ...] = ()) -> NationalValues:
        """The values of an annex, by its id or from a file."""
        record = None if isinstance(name, Path) else _named(name, self.annexes)
        if record and record.id in self._national:
            return self._national[record.id]
        path, label = (record.file, record.id) if record else (Path(name), Path(name).name)
        if "\0" in str(path):
            raise refusal(label, "is no name of a file", "Check the path.")
        if path.resolve() in _children:
            raise refusal(label, "the annexes extend each other in a circle", "Remove one link.")

        def find(parent: str) -> NationalValues:
            target = path.parent / parent if names_file(parent) else parent
            return self.annex(target, (*_children, path.resolve()))

        if record is None:
            return read_annex(label, path, find)
        try:
            self._national[label] = read_annex(label, path, find)
        except InputError as error:
            raise self._faulty_data(record, error) from error
        return self._national[label]

    def situation(self, name: str) -> Situation:
        """By its id or an alias, however it is spelt. Raises `InputError` if unknown."""
        return self.situations.get(name) or _named(name, self.situations)

    def summaries_of(self, method: Method) -> list[Summary]:
        """Those of its kind. One for its design code stands in for the general one of that id."""
        fitting = [s for s in self.summaries if method.kind in s.kinds]
        own = {s.id for s in fitting if s.annex == method.annex}
        return [s for s in fitting if s.annex == (method.annex if s.id in own else "")]

    def takes(self, method: Method, catalog: Catalog) -> bool:
        """Whether a family's values are for the method's design code."""
        own = self.methods.get(catalog.method or self.kinds[method.kind].method)
        if own is None or own.annex == method.annex:
            return True
        return not (method.own_families or own.own_families)

    def heeds(self, method: Method, section: Section) -> bool:
        """Whether a design's table has any bearing on what the method verifies, or needs none."""
        if section.id in method.heeds:
            return True
        if section.methods or section.annex:
            return method.id in section.methods or bool(method.annex == section.annex != "")
        if section.loads or not (plugin := self.provider(section)):
            return True
        # A third party's table may be read by any of the plugins that came with it.
        kin = [p for p in self.plugins if p.distribution == plugin.distribution]
        records = [r for p in ([plugin] if plugin.bundled else kin) for r in self.provided_by(p)]
        served = {m for record in records if isinstance(record, Check) for m in record.method}
        served |= {record.method for record in records if isinstance(record, Rule)}
        return not served or method.id in served or any(isinstance(r, ForceModel) for r in records)

    def _borrowed(self) -> Iterator[tuple[Plugin, Check]]:
        """A check whose lender is not installed is lost to the borrower too."""
        checks, kinds = self.records(Check), self.by_id(Kind)
        for method in (method for method in self.records(Method) if method.kind in kinds):
            for wanted, check in product(method.borrows, checks):
                situations = check.situations or ("",)
                is_lent = kinds[method.kind].method in check.method and check.id == wanted.check
                if is_lent and wanted.situation in situations:
                    author = self._providers[id(method if "run" in wanted.changes else check)]
                    with blamed_on(self._providers[id(method)], f"cannot borrow {check.id}"):
                        copy = evolve(check, method=method.id, **wanted.changes)
                    yield author, copy

    def _completed(self, method: Method) -> Method:
        kind = self.kinds.get(method.kind)
        usual = self.by_id(Method).get(kind.method if kind else "", method)
        annex = method.annex or usual.annex or (kind and fields_by_key(kind.model)["annex"].default)
        cap = method.highest_f_ck or usual.highest_f_ck
        return self._changed(method, annex=annex, highest_f_ck=cap)

    def _with_load_keys(self, kind: Kind) -> Kind:
        sections = [s for s in self.sections.values() if s.is_for(kind)]
        if not (added := [s for s in sections if s.load_keys and kind.load_model]):
            return kind
        model, load_model = kind.model, kind.load_model
        assert load_model is not None
        for section in added:
            assert section.load_keys is not None
            with blamed_on(self.provider(section), "cannot add its keys to the loads"):
                load_model = with_fields(load_model, fields_by_key(section.load_keys).values())
        loads = fields_by_key(model)["loads"].evolve(type=GenericAlias(tuple, (load_model, ...)))
        model = with_fields(model, [loads], replacing=True)
        return self._changed(kind, model=model, load_model=load_model)

    def _changed(self, record: R, **changes: Any) -> R:
        """A copy that has the same provider."""
        if all(getattr(record, name) == value for name, value in changes.items()):
            return record
        copy: R = evolve(cast(Any, record), **changes)
        self._providers[id(copy)] = self._providers[id(record)]
        return copy

    def _faulty_data(self, record: object, error: InputError) -> PluginError:
        return PluginError(f"plugin {self.provider(record)} has faulty data:\n{error}")

    def _refuse_duplicates(self) -> None:
        claimed: dict[tuple[object, ...], object] = {}
        for record in self._records:
            for claim in _claims(record):
                if (type(record), *claim) in claimed:
                    first, kind = claimed[type(record), *claim], type(record).__name__.lower()
                    what = " ".join(part for part in claim if isinstance(part, str) and part)
                    plugins = Message(
                        "{provider} and {provider_2}",
                        provider=self.provider(first),
                        provider_2=self.provider(record),
                    )
                    raise PluginError(f"plugins {plugins} both provide the {kind} {what}")
                claimed[type(record), *claim] = record

    def _refuse_unknown_symbols(self) -> None:
        checks: dict[tuple[str, str], list[Check]] = {}
        for check in self.checks:
            for method in check.method:
                checks.setdefault((method, check.id), []).append(check)
        for rule in self.rules:
            for name in rule.check:
                ruled = [
                    check
                    for check in checks.get((rule.method, name), ())
                    if not (check.situations and rule.situation)
                    or set(check.situations) & set(rule.situation)
                ]
                known = {symbol for check in ruled for symbol in check.symbols} if ruled else None
                # A rule for a check that is not installed changes nothing.
                unknown = set() if known is None else {*rule.replace, *rule.adjust} - known
                for symbol in sorted(unknown):
                    raise PluginError(
                        f"plugin {self.provider(rule)} has a rule for {symbol}, which is no "
                        f"symbol of {name}. {suggest(symbol, sorted(known or ()))}"
                    )


def names_file(name: str) -> bool:
    """Whether a design names a data file, where it could also name an id."""
    return name.lower().endswith(".toml")


def _named(name: str, records: Mapping[str, Any]) -> Any:
    for record in records.values():
        if spelling(name) in map(spelling, (record.id, *record.aliases)):
            return record
    raise refusal(name, "is not known", suggest(name, records))


def _claims(record: Any) -> Iterable[tuple[object, ...]]:
    """What no second record of the same type may provide."""
    if isinstance(record, Check):
        scopes = product(record.method, record.situations or [""])
        return [(record.id, "of", *scope, record.per_load) for scope in scopes]
    if isinstance(record, Rule):
        targets = product(record.replace, record.check, record.situation or [""])
        return [("for", *target, record.method, record.annex, record.model) for target in targets]
    if isinstance(record, Summary):
        return [(record.id, "of", kind, record.annex) for kind in record.kinds]
    if isinstance(record, Language):
        return [(record.id, str(record.file))]
    if isinstance(record, Property):
        return [(record.id,)]
    return {(name.lower(),) for name in (record.id, *getattr(record, "aliases", ()))}


class _Manager(pluggy.PluginManager):
    def parse_hookimpl_opts(self, plugin: object, name: str) -> pluggy.HookimplOpts | None:
        # Inspecting every name of every module would take a tenth of the start-up.
        return super().parse_hookimpl_opts(plugin, name) if name in _HOOKS else None


def _call_hooks(plugins: Iterable[Plugin]) -> Iterator[tuple[Plugin, Any]]:
    manager = _Manager(hookspecs.PROJECT)
    manager.add_hookspecs(hookspecs)
    by_name: dict[str, Plugin] = {}
    for plugin in plugins:
        if plugin.name in by_name:
            raise PluginError(f"plugins {by_name[plugin.name]} and {plugin} have the same name")
        by_name[plugin.name] = plugin
        with blamed_on(plugin, "cannot be registered"):
            _refuse_unfit(plugin)
            manager.register(plugin.hooks, plugin.name)
    for hook, record_type in _HOOKS.items():
        # Called one by one, so that every record and every error has its plugin's name.
        for implementation in getattr(manager.hook, hook).get_hookimpls():
            plugin = by_name[implementation.plugin_name]
            with blamed_on(plugin, f"failed in {hook}"):
                records = list(implementation.function())
            for record in records:
                if not isinstance(record, record_type):
                    wanted = record_type.__name__
                    raise PluginError(f"plugin {plugin}: {hook} must yield {wanted} records")
                yield plugin, record


def _refuse_unfit(plugin: Plugin) -> None:
    needed = getattr(plugin.hooks, "ANCHORCALC_API", 1)
    if needed > PLUGIN_API:
        raise PluginError(
            f"plugin {plugin} needs plugin API {needed}, and this release has {PLUGIN_API}. "
            "Upgrade anchorcalc."
        )
    for name in dir(plugin.hooks):
        member = getattr(plugin.hooks, name, None)
        if not callable(member):
            continue
        marked = isinstance(getattr(member, _MARK, None), dict)
        if marked and name not in _HOOKS:
            mend = suggest(name, _HOOKS)
            raise PluginError(f"plugin {plugin} has the unknown hook {name}. {mend}")
        if not marked and name.startswith(_PREFIX):
            raise PluginError(f"plugin {plugin} has {name} without the decorator @hookimpl")


@cache
def load_registry(*, bundled_only: bool = False) -> Registry:
    """The registry of the installed plugins and the office's library, built on the first call."""
    plugins = installed_plugins(bundled_only=bundled_only)
    return Registry(plugins, None if bundled_only else chosen_folder)
