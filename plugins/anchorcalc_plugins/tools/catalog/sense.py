"""The slips that creep into product tables, and how each shows."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations, pairwise
from typing import NamedTuple

from anchorcalc import ByClass, Catalog, Datum, Fault, Message, Product, suggest

from .samples import Sample, describe_option, samples

#: Printed values are rounded, often twice.
_ROUNDING = 1.03
_FIRE = ("R30", "R60", "R90", "R120")
_MEND = "Compare it with the print; if that is wrong, correct it and keep what was printed."

#: One of each tuple must be given, if only as "unknown".
_ALWAYS = (("type",), ("d",))
_FOR_THE_STANDARD = (
    ("N_Rk_s", "N_Rd_s", "f_uk"),
    ("V_Rk_s", "V_Rd_s", "f_uk"),
    ("k8",),
    ("c_cr_sp",),
    ("h_min",),
    ("c_min",),
    ("s_min",),
    ("f_ck_min",),
    ("f_ck_max",),
)

#: The first of each pair is never above the second.
_ORDER = [
    *((f"{name}_cr", f"{name}_ucr") for name in ("N_Rk_p", "tau_Rk", "k")),
    ("f_yk", "f_uk"),
    ("k_cr", "k_uncr"),
    ("f_ck_min", "f_ck_max"),
    ("h_ef_min", "h_ef_max"),
    ("h_ef", "h_min"),
    ("h_ef", "h_1"),
    ("h_1", "h_min"),
    ("d", "d_f"),
    ("c_min", "c_for_s_min"),
    ("s_min", "s_for_c_min"),
    *((f"C2.{name}", f"C1.{name}") for name in ("N_Rk_s", "V_Rk_s", "N_Rk_p", "tau_Rk")),
    *((f"C1.{name}", f"{name}_cr") for name in ("N_Rk_p", "tau_Rk")),
    *((f"{first}.{name}", name) for first in ("C1", "R30") for name in ("N_Rk_s", "V_Rk_s")),
    *(
        (f"{later}.{name}", f"{earlier}.{name}")
        for earlier, later in combinations(_FIRE, 2)
        for name in ("N_Rk_s", "V_Rk_s", "M_Rk_s", "N_Rk_p", "tau_Rk")
    ),
]

_PULL_OUT = ("N_Rk_p_cr", "N_Rk_p_ucr", "C1.N_Rk_p", "C2.N_Rk_p", "N_p_cr", "N_p_uncr", "N_p_eq")
_STEEL = ("N_Rk_s", "N_Rd_s", "V_Rk_s", "V_Rd_s", "N_sa", "V_sa", "V_sa_eq")
#: These grow with the diameter. One that does not has usually slipped by a column.
_GROWING = ("A_s", "N_Rk_s", "N_Rd_s", "V_Rk_s", "V_Rd_s", "M_Rk_s", "M_Rd_s")


class _Given(NamedTuple):
    """A product's value, in the place of a catalog's fact."""

    datum: Datum


class Gap(Fault):
    """A value that is not given, as against one that is doubted."""


class Slip(NamedTuple):
    name: str
    sample: Sample
    problem: str
    mend: str = _MEND
    kind: type[Fault] = Fault


def find_slips(catalog: Catalog) -> Iterator[Fault]:
    """Each slip once, with the first article and use in which it shows."""
    yield from _unknown_options(catalog)
    every = list(samples(catalog))
    slips = [slip for sample in every for slip in _clashes(sample)]
    if catalog.kind == "anchors":
        for sample in every:
            slips += [*_gaps(catalog, sample), *_disorder(sample), *_beyond_physics(sample)]
            slips += _beyond_any_product(sample)
        slips += [*_shifted(every), *_better_in_worse_use(catalog, every)]
    seen = set()
    for name, sample, problem, mend, kind in slips:
        if (key := (name, sample.selection["size"], problem)) not in seen:
            seen.add(key)
            yield kind(f"{name} ({sample})", problem, mend, sample.number(name))


def find_typed_slips(product: Product, given: Mapping[str, float]) -> Iterator[Fault]:
    """The same for an anchor with values of a design's own: the slips that those bring in."""
    if product.get("type") is None:
        return

    def slips(names: list[str]) -> list[Slip]:
        facts = {name: [_Given(product.data[name])] for name in names}
        sample = Sample({"h_ef": given.get("h_ef")}, facts, design=given)
        return [*_disorder(sample), *_beyond_physics(sample), *_beyond_any_product(sample)]

    assessed = slips([name for name in product.data if not product.is_typed(name)])
    known = {(slip.name, slip.problem) for slip in assessed}
    for name, sample, problem, *_ in slips(list(product.data)):
        # A catalog's value in fire or in an earthquake is bounded by a typed one, not at fault.
        if (name, problem) not in known and ("." not in name or product.is_typed(name)):
            yield Fault(name, problem, "", sample.number(name))


def _unknown_options(catalog: Catalog) -> Iterator[Fault]:
    conditions = [entry.where for entry in catalog.facts] + [lim.where for lim in catalog.limits]
    named = {(c, option) for where in conditions for c, among in where.items() for option in among}
    for choice, option in sorted(named, key=str):
        known = {*catalog.choices.get(choice, ()), *(a.get(choice) for a in catalog.articles)}
        # A shared file may hold more sizes and depths than this family has.
        if choice not in ("size", "h_ef", "cracked") and option not in known:
            mend = suggest(option, sorted(str(other) for other in known if other))
            yield Fault(describe_option(choice, option), "is not among the choices", mend)


def _clashes(sample: Sample) -> Iterator[Slip]:
    for name, facts in sample.facts.items():
        if any(fact.datum.content != facts[0].datum.content for fact in facts):
            yield Slip(name, sample, "is given twice, differently", "Narrow one of the tables.")


def _gaps(catalog: Catalog, sample: Sample) -> Iterator[Slip]:
    needed: list[tuple[str, ...]] = list(_ALWAYS)
    kind, state = sample.content("type"), "cr" if sample.selection["cracked"] else "ucr"
    if "h_ef" not in sample.selection:
        needed += [("h_ef_min",)] if catalog.method else [("h_ef_min",), ("h_ef_max",)]
    if catalog.method is None:
        is_standard_part = sample.content("made_to") is not None  # whose k8 goes by its depth
        needed += [names for names in _FOR_THE_STANDARD if not (is_standard_part and "k8" in names)]
        if kind == "headed":
            needed += [("d_h", f"N_Rk_p_{state}")]
        else:
            needed += [("gamma_inst",)]
            needed += [(f"{'tau_Rk' if kind == 'bonded' else 'N_Rk_p'}_{state}",)]
    for names in needed:
        if sample.facts.keys().isdisjoint(names):
            mend = 'Give it, or say "unknown" or "not-permitted".'
            yield Slip(" or ".join(names), sample, "is missing", mend, Gap)


def _disorder(sample: Sample) -> Iterator[Slip]:
    for lower, higher in _ORDER:
        low, high = sample.number(lower), sample.number(higher)
        if low and high and low > high * (_ROUNDING if "." not in higher and "." in lower else 1):
            yield Slip(
                lower, sample, Message("is above {higher} = {high:g}", higher=higher, high=high)
            )
    for name in "psi_c", "psi_c_sp":
        factors = [factor for _, factor in getattr(sample.content(name), "steps", ())]
        if factors != sorted(factors):
            yield Slip(name, sample, "falls in a stronger concrete")


def _beyond_physics(sample: Sample) -> Iterator[Slip]:
    d, d_nom, A_s, f_uk, h_ef = map(sample.number, ("d", "d_nom", "A_s", "f_uk", "h_ef"))
    ceilings = {}
    if d:
        ceilings["A_s"] = math.pi * max(d, d_nom or 0) ** 2 / 4, "the gross area"
    if A_s and f_uk:
        squash = A_s * f_uk / 1000
        ceilings["N_Rk_s"] = ceilings["C1.N_Rk_s"] = squash, "A_s·f_uk"
        ceilings["N_Rd_s"] = squash / 1.4, "A_s·f_uk/1.4"
        if (d_nom or 0) <= (d or 0):  # a sleeve adds to the resistance in shear and bending
            bending = 1.5 * math.sqrt(4 * A_s / math.pi) / 8 * squash
            ceilings |= {"V_Rk_s": (squash, "A_s·f_uk"), "V_Rd_s": (squash / 1.25, "A_s·f_uk/1.25")}
            ceilings["M_Rk_s"] = bending, "1.5·W_el·f_uk"
            ceilings["M_Rd_s"] = bending / 1.25, "1.5·W_el·f_uk/1.25"
    if h_ef:
        cone = (sample.number("k_ucr") or 11) * math.sqrt(20) * h_ef**1.5 / 1000
        ceilings["N_Rk_sp"] = cone, "the uncracked cone"
    if s_cr_sp := sample.number("s_cr_sp"):
        ceilings["c_cr_sp"] = s_cr_sp / 2, "half of s_cr_sp"
    yield from _above(sample, ceilings)


def _above(sample: Sample, ceilings: Mapping[str, tuple[float, str]]) -> Iterator[Slip]:
    for name, (ceiling, what) in ceilings.items():
        if (sample.number(name) or 0) > ceiling * _ROUNDING:
            text = Message("is above {what} = {ceiling:.4g}", what=what, ceiling=ceiling)
            yield Slip(name, sample, text)


def _beyond_any_product(sample: Sample) -> Iterator[Slip]:
    """Values that no assessment has. They were typed in another unit, or in the wrong place."""
    d, h_ef = sample.number("d") or math.nan, sample.number("h_ef") or math.nan
    cone = 12.7 * math.sqrt(20) * h_ef**1.5 / 1000
    solid = math.pi * max(d, sample.number("d_nom") or 0) ** 2 / 4 * 1.4
    is_inch_pound = sample.content("d_a") is not None
    ceilings = {"k_cr": (24 if is_inch_pound else 8.9, "the factor of a headed anchor")}
    ceilings["k_ucr"] = 12.7, "the factor of a headed anchor"
    ceilings |= dict.fromkeys(_PULL_OUT, (10 * cone, "ten times the cone, in kN"))
    ceilings |= dict.fromkeys(_STEEL, (solid, "a solid bar of 1,400 N/mm², in kN"))
    ceilings["l_f"] = 2 * h_ef, "2·h_ef"
    floors = {"c_min": (2 * d, "2·d"), "s_min": (2 * d, "2·d"), "s_cr_N": (2 * h_ef, "2·h_ef")}
    floors |= {"c_cr_sp": (0.75 * h_ef, "0.75·h_ef"), "s_cr_sp": (1.5 * h_ef, "1.5·h_ef")}
    yield from _above(sample, ceilings)
    for name, (floor, what) in floors.items():
        if (sample.number(name) or math.inf) < floor:
            yield Slip(
                name, sample, Message("is below {what} = {floor:.4g} mm", what=what, floor=floor)
            )
    for name in "psi_c", "psi_c_sp":
        content = sample.content(name)
        steps = content.steps if isinstance(content, ByClass) else ()
        for f_ck, factor in steps or [(sample.design["f_ck"], sample.number(name) or 0)]:
            if factor > max(f_ck / 20, 1) * _ROUNDING:
                yield Slip(
                    name,
                    sample,
                    Message("grows faster than the strength, at f_ck = {f_ck:g}", f_ck=f_ck),
                )


def _shifted(every: Sequence[Sample]) -> Iterator[Slip]:
    rows: dict[object, dict[float, list[Sample]]] = {}
    for sample in (sample for sample in every if sample.in_first_use):
        others = tuple((c, o) for c, o in sample.selection.items() if c not in ("size", "h_ef"))
        rows.setdefault(others, {}).setdefault(sample.number("d") or 0, []).append(sample)
    for row in rows.values():
        for smaller, larger in pairwise(row[d] for d in sorted(row)):
            for name in _GROWING:
                before, after = ([s.number(name) or 0 for s in size] for size in (smaller, larger))
                if 0 < max(after) <= max(before) and not _is_weaker_steel(larger[-1], smaller[-1]):
                    problem = Message(
                        "is no more than for {size}", size=smaller[0].selection["size"]
                    )
                    yield Slip(name, larger[0], problem, "Look for a shifted column.")


def _is_weaker_steel(first: Sample, second: Sample) -> bool:
    f_uk, gamma = ([s.number(n) or 0 for s in (first, second)] for n in ("f_uk", "gamma_Ms_N"))
    return f_uk[0] < f_uk[1] or gamma[0] > gamma[1]


def _better_in_worse_use(catalog: Catalog, every: Sequence[Sample]) -> Iterator[Slip]:
    by_selection = {tuple(sample.selection.items()): sample for sample in every}
    for choice in "temperature", "life":
        for milder, harsher in pairwise(catalog.choices.get(choice, ())):
            for sample in (s for s in every if s.selection[choice] == harsher):
                other = by_selection.get(tuple({**sample.selection, choice: milder}.items()))
                for name in "tau_Rk_cr", "tau_Rk_ucr":
                    limit = other and other.number(name)
                    if limit and (sample.number(name) or 0) > limit:
                        yield Slip(
                            name,
                            sample,
                            Message(
                                "is above that for {describe_option}",
                                describe_option=describe_option(choice, milder),
                            ),
                        )
