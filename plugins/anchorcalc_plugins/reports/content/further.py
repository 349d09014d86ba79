"""What plugins add to a result, but for the statements on page one."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from anchorcalc import Message, Result, Units
from anchorcalc_plugins.paper.blocks import (
    Block,
    Column,
    Heading,
    Paragraph,
    Table,
    Text,
    Utilisation,
)
from anchorcalc_plugins.paper.findings import worst_nodes
from anchorcalc_plugins.paper.language import Verbatim
from anchorcalc_plugins.paper.words import check_of, name_of_case, nodes_served

from .common import MOST_LISTED, as_blocks, check_title, heading_of, status

_UNITS = {"turn": "degrees", "S_a": "g", "a_vg": "g", "S_va": "g", "F_a": "kN", "F_va": "kN"}
#: By the nodes, a warning, the specification, a statement and a drawing.
_TOLD_ELSEWHERE = ("serves_all_nodes", "shallower", "clear_distances", "alone", "direction")


def further_results(result: Result, most: int | None = MOST_LISTED) -> Iterator[Block]:
    for key, content in result.summaries.items():
        if isinstance(content, str) or key in _TOLD_ELSEWHERE:
            continue
        yield Heading(heading_of(key), 2)
        if key == "nodes":
            yield from _nodes(result, most)
        elif key in ("load_tables", "seismic_element"):  # few entries, each too wide for a row
            for entry in content:
                yield from as_blocks(dict(_telling(entry, result.job.units)))
        else:
            yield from as_blocks(_with_units(result, key, content), most)


def _with_units(result: Result, id: str, content: Any) -> Any:
    """Each key names the unit that its summary declares."""
    own = next((s.units for s in result.job.registry.summaries if s.id == id), {})
    if not (own and isinstance(content, Mapping)):
        return content
    unit = result.job.units.unit
    return {_with_unit(k, unit(own[k])) if k in own else k: one for k, one in content.items()}


def _with_unit(key: str, unit: str) -> str:
    return Message("{name} ({unit})", name=heading_of(key), unit=unit)


def _telling(entry: Mapping[str, Any], units: Units) -> Iterator[tuple[str, Any]]:
    for key, value in entry.items():
        if isinstance(value, Mapping):
            value = "; ".join(f"{name}: {part}" for name, part in value.items())
        if value not in (None, "", [], ()):
            yield _with_unit(key, units.unit(_UNITS[key])) if key in _UNITS else key, value


def _nodes(result: Result, most: int | None) -> Iterator[Block]:
    nodes = worst_nodes(result)
    worst = nodes[:most]
    titles = {check.name: check_title(check) for _, check in result.envelope}
    rows: list[Sequence[Text]] = [
        (
            Verbatim(node["node"]),
            name_of_case(node["governing"]["load"], "", None),
            titles.get(check := check_of(node["governing"]), check),
            node["loads"],
            node["failing"],
            Utilisation(node["utilisation"], node["verdict"], bar=True),
            status(node["verdict"]),
        )
        for node in worst
    ]
    names = [Column("Node", 1), Column("Governing load", 2), Column("Governing check", 2)]
    numbers = [Column(title, right=True) for title in ("Loads", "Failing", "Utilisation")]
    yield Table([*names, *numbers, Column()], rows)
    if len(worst) < len(nodes):
        yield Paragraph(
            Message("These are the worst {n} of {all:,}.", n=len(worst), all=len(nodes))
        )
    if served := nodes_served(result):
        yield Paragraph(served)
