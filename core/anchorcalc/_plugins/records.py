"""The frozen records that hooks yield."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from attrs import Factory, field, frozen

if TYPE_CHECKING:
    import click

    from .._data.catalog import Catalog
    from .._data.product import Product
    from .._data.properties import Property
    from .._engine.cases import LoadResult
    from .._engine.context import Context
    from .._engine.design import Design, Load
    from .._engine.loads import Loads
    from .._engine.outcome import CheckResult, Outcome
    from .._engine.reading import Reading
    from .._engine.result import Result
    from .._engine.setting import Effects, Subject
    from .._errors import Fault
    from .._formula.units import Units
    from .._formula.value import Operand, Value
    from .._input.hints import Hint


def _names(names: str | Iterable[str]) -> tuple[str, ...]:
    return (names,) if isinstance(names, str) else tuple(names)


@frozen(kw_only=True, eq=False, repr=False)
class Check:
    """A failure mode or a condition, verified for all load cases at once."""

    id: str
    #: The method that it belongs to, or several.
    method: tuple[str, ...] = field(converter=_names)
    title: str
    clause: str
    run: Callable[[Context[Any, Any]], Outcome] | None
    #: `False` for a check of the design itself, which sees no loads.
    per_load: bool = True
    #: What combining checks find it by.
    tags: tuple[str, ...] = field(default=(), converter=_names)
    #: Whether it combines other checks' utilisations, and so runs after them.
    combines: bool = False
    #: Labels for each time that it is made, such as once for each edge.
    repeat: Callable[[Any], Iterable[Mapping[str, str]]] | None = None
    #: The steps and values that a `Rule` may replace or adjust.
    symbols: tuple[str, ...] = field(default=(), converter=_names)
    #: If any, the only situations in which it is made. It needs no rule for those.
    situations: tuple[str, ...] = field(default=(), converter=_names)
    #: The keys of `[accept]` that it heeds.
    accepts: tuple[str, ...] = field(default=(), converter=_names)
    #: The `forms` of its kind that it allows for, or that have no bearing on it.
    knows: tuple[str, ...] = field(default=(), converter=_names)
    #: If any, the table without which a design does not have this check.
    section: str = ""


@frozen(kw_only=True, eq=False, repr=False)
class Situation:
    """A design situation. A check with no `Rule` for it is not verified."""

    id: str
    title: str
    #: The table of the annex that holds its partial factors.
    factors: str
    aliases: tuple[str, ...] = field(default=(), converter=_names)
    #: Whether checks apply as they are written, with no rule.
    basic: bool = False
    #: By method, the checks that it requires besides those that the method does.
    requires: Mapping[str, tuple[str, ...]] = Factory(dict)
    #: The design as it must be taken in this situation.
    assume: Callable[[Any], Design] | None = None
    #: Whether only the checks that name it are made, and none that the method always requires.
    exclusive: bool = False
    #: From a design and its sections: for each key left open, the reason to give it and the
    #: sections with its worst value. A check that would not pass with those is not verified.
    doubts: Callable[[Any, Mapping[str, Any]], Mapping[str, Mapping[str, Any]]] | None = None
    #: From a way to solve loads, and its cases: the forces that its checks see. Never estimated.
    effects: Callable[[Callable[[Loads], Any], Loads], Effects] | None = None


@frozen(kw_only=True, eq=False, repr=False)
class Rule:
    """How a check is made in a situation, under an annex, or both.

    A rule with a situation and nothing else says that the check holds there unchanged.
    """

    method: str
    check: tuple[str, ...] = field(converter=_names)
    situation: tuple[str, ...] = field(default=(), converter=_names)
    annex: str = ""
    #: If any, the force model under which alone it holds.
    model: str = ""
    clause: str = ""
    #: Runs first, to rule on cases or to make notes.
    before: Callable[[Context[Any, Any]], object] | None = None
    #: By symbol, what stands in place of a step or a value.
    replace: Mapping[str, Callable[[Context[Any, Any]], Operand]] = Factory(dict)
    #: By symbol, what is made of a step or a value.
    adjust: Mapping[str, Callable[[Context[Any, Any], Value], Operand]] = Factory(dict)
    #: Whether the check is made without this rule as well, so that the worse of the two stands.
    only_if_worse: bool = False
    #: If any, the table without which it does not hold.
    section: str = ""


@frozen(eq=False, repr=False)
class Borrowed:
    """A check of a kind's usual method that another takes over, with some fields changed."""

    check: str
    changes: Mapping[str, Any] = Factory(dict)
    #: If any, the situation that the lent check is written for.
    situation: str = ""


@frozen(kw_only=True, eq=False, repr=False)
class Method:
    """A way to verify one kind of design. A required check that no plugin gives is not verified."""

    id: str
    kind: str
    title: str
    #: The checks of each load, in the order in which they are shown.
    requires: tuple[str, ...] = ()
    #: The checks of the design itself.
    requires_once: tuple[str, ...] = ()
    #: What it never verifies, for the result to say so.
    not_checked: tuple[str, ...] = ()
    #: Adds faults to the reading if it cannot serve this subject.
    admit: Callable[[Reading[Any], Any], None] | None = None
    #: The features of its kind that it takes into account. A design with any other is refused.
    heeds: tuple[str, ...] = ()
    borrows: tuple[Borrowed, ...] = ()
    #: The annex with its code's own values, which a design has unless it names one that extends it.
    annex: str = ""
    #: No formula takes a higher strength. This and `annex` default to those of its kind's method.
    highest_f_ck: float | None = None
    #: The units that its empirical formulas are written for, and so of the numbers put into them.
    units: Literal["SI", "US"] = "SI"
    #: Whether it takes only the families that name a method of its own design code.
    own_families: bool = False
    #: By dotted key, a default of its own in SI units and what that means. `None` keeps the usual
    #: value, and an empty meaning is not listed: the key has no bearing on this method.
    defaults: Mapping[str, tuple[Any, str]] = Factory(dict)
    #: A commented design to start from, in place of its kind's.
    template: Path | None = None
    #: By a text of the reports, or its template, what its design code says in place of that.
    terms: Mapping[str, str] = Factory(dict)


@frozen(kw_only=True, eq=False, repr=False)
class Kind:
    """A kind of calculation, such as an anchor group."""

    id: str
    title: str
    model: type[Design]
    #: The entries of its `loads`, if it has any.
    load_model: type[Load] | None
    #: Its method, unless the design or the product names one.
    method: str
    #: Adds the faults between keys; gives the subject if there are none.
    prepare: Callable[[Reading[Any]], Subject | None]
    #: A commented design to start from.
    template: Path
    #: The table of a design in which users give product values.
    values_key: str = "values"
    #: The keys that those values are typed for, each with whether it binds a certain value.
    values_belong_to: Mapping[str, Callable[[Property, Product], bool]] = Factory(dict)
    #: The keys that give a design its loads. A file without any may be only for extending.
    loaded_by: tuple[str, ...] = ("loads",)
    #: Turns the loads as given into the cases to check.
    cases: Callable[[Loads], Loads] | None = None
    #: For a design that leaves a dimension open: the subject with that dimension taken from a
    #: first result. The design is then checked again. `None` lets the first result stand.
    settle: Callable[[Result], Subject | None] | None = None
    #: The keys, of those that a method must heed, that a design makes use of.
    features: Callable[[Reading[Any]], Iterable[str]] | None = None
    #: The keys that give a subject a form which a third party's check could take for another.
    forms: Callable[[Any], Iterable[str]] | None = None
    #: The other ways in which a subject may turn out on site. Each check takes the worst.
    variants: Callable[[Any], Sequence[Subject]] | None = None
    #: The ids of the force models that a subject needs, the one whose forces are listed first.
    #: Without it, the subject solves its loads itself.
    models: Callable[[Any], Sequence[str]] | None = None
    #: The SI unit of each key in what its forces `describe`, so that it can be converted.
    force_units: Mapping[str, str] = Factory(dict)
    #: From a subject and its cases: the loads that force models get, if the subject adds to them.
    carried: Callable[[Any, Loads], Loads] | None = None


@frozen(kw_only=True, eq=False, repr=False)
class ForceModel:
    """One way to find what loads do to a subject. Each check takes the worst of those in force."""

    id: str
    kind: str
    title: str
    solve: Callable[[Any, Loads], Effects]
    #: From a subject and the design's sections: whether it joins the models that the kind needs.
    applies: Callable[[Any, Mapping[str, Any]], bool] | None = None
    #: For many cases, a quicker way: forces at their upper bounds, and exact for the cases that
    #: its third argument marks. With them, for each case, the factor by which a utilisation may be
    #: higher all the same. A case that governs, or that this factor would fail, is then solved.
    estimate: Callable[[Any, Loads, Any], tuple[Effects, Any]] | None = None
    #: The checks that come out as under the first model, and so are not made again.
    spares: tuple[str, ...] = field(default=(), converter=_names)
    #: If it is slow: the id of a quick model, whose provisional result the web page shows first.
    stand_in: str = ""
    #: What a report says above its forces, such as whose model it is.
    note: str = ""
    #: From a subject and one load: drawings, each a `Figure` of the bundled `paper.blocks`.
    figures: Callable[..., Iterable[Any]] | None = None
    #: Whether `figures` takes the design's `Units` too, as the keyword `units`.
    figures_take_units: bool = False
    #: From a subject, one load and the design's `Units`: the stress for the page's
    #: three-dimensional view, as `Bands` of the bundled `paper.scene`, or `None`.
    stress: Callable[[Any, Loads, Any], Any] | None = None


@frozen(kw_only=True, eq=False, repr=False)
class View:
    """The drawings of a kind, whose id it has. Each is a `Figure` of the bundled `paper.blocks`."""

    id: str
    #: For page one, with the load that governs.
    sketches: Callable[[Result, LoadResult | None], Iterable[Any]]
    #: What one load does to the subject.
    forces: Callable[[Result, LoadResult], Any] | None = None
    #: For one check, with the loads that are listed beside its own. It may give `None`.
    check: Callable[[Result, LoadResult | None, CheckResult, Sequence[LoadResult]], Any] | None = (
        None
    )
    #: For the web page, in place of the sketches: the load and the check that are chosen there.
    live: Callable[[Result, LoadResult | None, CheckResult | None], Iterable[Any]] | None = None
    #: Says where the loads act and what their signs mean.
    signs: str = ""
    #: For the page's three-dimensional view, from the job, and the load and the check that are
    #: chosen there: a `Scene` of the bundled `paper.scene`.
    scene: Callable[[Any, LoadResult | None, CheckResult | None], Any] | None = None


@frozen(kw_only=True, eq=False, repr=False)
class Section:
    """A table of a design file that a plugin reads: `[extensions.<plugin>]`."""

    id: str
    #: An attrs class, or `tuple[Class, ...]` for a list of tables.
    model: Any
    #: If any, the only kinds of design that may have it.
    kinds: tuple[str, ...] = field(default=(), converter=_names)
    #: Adds the faults between its keys and the design's.
    admit: Callable[[Reading[Any], Any], None] | None = None
    #: Load cases that it adds to the design's.
    loads: Callable[[Reading[Any], Any], Loads | None] | None = None
    #: For the methods that heed it, with or without the table: load cases from `[[actions]]`.
    combines: Callable[[Reading[Any], Sequence[Any]], Loads | None] | None = None
    #: If any, the only methods that heed it. Otherwise, if its plugin has checks or rules, theirs.
    methods: tuple[str, ...] = field(default=(), converter=_names)
    #: If any, it belongs to the methods that have this annex as their own: to one design code.
    annex: str = ""
    #: An attrs class with the keys that it adds to each load, all with defaults.
    load_keys: type | None = None
    #: Sees all loads as given, whether or not the design has the table. It may change them, or
    #: raise `InputError`.
    review: Callable[[Reading[Any], Loads], Loads] | None = None
    hint: Hint | None = None

    def is_for(self, kind: Kind) -> bool:
        return kind.id in self.kinds or not self.kinds


@frozen(kw_only=True, eq=False, repr=False)
class Summary:
    """A top-level entry that a plugin adds to results, as plain data; `None` adds nothing."""

    id: str
    kinds: tuple[str, ...] = field(converter=_names)
    compute: Callable[[Context[Any, Any], Result], Any]
    #: Whether it is too slow for every check, and so waits for `Result.ask`.
    on_request: bool = False
    #: Whether it is a short text that the web page shows beside the verdict.
    is_answer: bool = False
    #: The SI unit of the numbers under each of its keys, or under "" of all, to convert them by.
    units: Mapping[str, str] = field(factory=dict, eq=False)
    #: If any, it is for the design code whose own annex this is, in place of one without.
    annex: str = ""

    def shown(self, content: Any, units: Units, unit: str = "") -> Any:
        """What it has computed, with its numbers in a design's units."""
        unit = unit or self.units.get("", "")
        if isinstance(content, Mapping):
            return {k: self.shown(v, units, self.units.get(k, unit)) for k, v in content.items()}
        if isinstance(content, list | tuple):
            return [self.shown(entry, units, unit) for entry in content]
        return units.shown(content, unit) if unit and isinstance(content, int | float) else content


@frozen(kw_only=True, eq=False, repr=False)
class Family:
    """A product family. Its TOML file is read when first used."""

    id: str
    file: Path


Shape = Literal["box", "I", "tube", "flat", "angle", "channel", "T"]


@frozen(kw_only=True)
class SteelSection:
    """In mm. The depth runs along the web, or along the longer side or leg."""

    name: str
    shape: Shape
    depth: float
    width: float
    #: Of the flanges, and of the web if that has no `web_wall`.
    wall: float
    web_wall: float | None = None
    source: str


@frozen(kw_only=True, eq=False, repr=False)
class SteelTable:
    """Sections that `profile.section` can name. It should read its data when first asked."""

    id: str
    #: From a name as the user spelt it; `None` if the table has no such section.
    find: Callable[[str], SteelSection | None]
    #: For a name that no table knows: the nearest ones, the best first.
    nearest: Callable[[str], Iterable[str]] | None = None


@frozen(kw_only=True, eq=False, repr=False)
class Audit:
    """Looks for faults in a family's data, for `anchorcalc catalog check`."""

    id: str
    run: Callable[[Catalog], Iterable[Fault]]
    #: The same for a product with values that a design gives, and that design's own numbers.
    #: A fault keeps the design from passing.
    typed: Callable[[Product, Mapping[str, float]], Iterable[Fault]] | None = None


@frozen(kw_only=True, eq=False, repr=False)
class Annex:
    """A national annex. Its TOML file is read when first used."""

    id: str
    file: Path
    aliases: tuple[str, ...] = field(default=(), converter=_names)


def _names_by_key(names: Mapping[str, str | Iterable[str]]) -> dict[str, tuple[str, ...]]:
    return {key: _names(each) for key, each in names.items()}


@frozen(kw_only=True, eq=False, repr=False)
class Reader:
    """A format of load tables: which columns hold what, and with which sign."""

    id: str
    title: str
    #: For each key of a load, the headers that it may have, such as `"N": "-FZ"`.
    #: If it names no force, the forces stand under their own keys.
    columns: Mapping[str, tuple[str, ...]] = field(converter=_names_by_key)
    #: The headers of further columns that are known to hold no load.
    ignore: tuple[str, ...] = field(default=(), converter=_names)
    #: Whether a node is printed only on the first of its rows.
    node_once: bool = False
    #: Blanks all that is not the table, keeping each row in its place.
    #: A row is a line of a text file, or a list of a workbook's cells.
    extract: Callable[[list[Any]], list[Any]] | None = None
    #: Is handed the `Table` after the user's filters, to leave out rows or to warn.
    review: Callable[[Any], None] | None = None
    #: A regular expression for text that tells its files from those of other programs.
    signature: str = ""


@frozen(kw_only=True, eq=False, repr=False)
class Report:
    """A report format. Its id is the ending of the file's name, without the dot."""

    id: str
    #: The file's content, from the results and the message for each file that was refused.
    #: With more than one of them in all, it is a summary, which lists the refused files first.
    render: Callable[[Sequence[Result], Mapping[str, str]], bytes]
    #: For an ending that a load table can have: whether a file is an earlier report. No other
    #: file that holds a number is then replaced.
    recognises: Callable[[Path], bool] | None = None


@frozen(kw_only=True, eq=False, repr=False)
class Language:
    """A gettext catalog for reports. Several plugins may each give one for the same language."""

    #: Its locale, such as `nl` or `pt_BR`, which also settles dates and the decimal mark.
    id: str
    title: str
    #: A `.po` file.
    file: Path


@frozen(kw_only=True, eq=False, repr=False)
class Command:
    """A subcommand of `anchorcalc`. Its click context's `obj` is the registry."""

    id: str
    command: click.Command
