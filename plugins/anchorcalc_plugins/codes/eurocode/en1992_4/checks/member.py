"""Whether the anchors' tension may enter the member, or must be hung up (Annex A)."""

from collections.abc import Iterator
from functools import partial
from typing import Annotated, Any

import numpy as np
from attrs import frozen

from anchorcalc import (
    AnchorContext,
    Check,
    Hint,
    Key,
    Mask,
    Message,
    Number,
    Outcome,
    Reading,
    Result,
    Section,
    Summary,
    Value,
    hookimpl,
    setting,
    sqrt,
)

from ..unchecked import MEMBER

#: The characteristic tensions in N from which the member's shear matters, and hangers are a must.
_SMALL, _LARGE = 30e3, 60e3
_SITUATIONS = ("static", "accidental", "seismic-C1", "seismic-C2")
_HANGERS = (
    "hanger bars enclose the member's tension bars, are anchored at its far face, and lie within "
    "h_ef of the outer anchors"
)

Shear = Annotated[float, Number("kN", 0, 1e6)]


@frozen(kw_only=True)
class Member:
    """The member's figures hold for the worst of the loads."""

    V_Ed: Shear | None = setting(
        "Its design shear at the support, with the anchors' loads.",
        None,
        hint=Hint(label="Its shear V_Ed"),
    )
    V_Ed_a: Shear | None = setting(
        "The part of that from all the fastenings on it.",
        None,
        hint=Hint(label="From anchors V_Ed_a"),
    )
    V_Rd: Annotated[float, Number("kN", 0.1, 1e6)] | None = setting(
        "Its design resistance in shear, to EN 1992-1-1.", None, hint=Hint(label="Resistance V_Rd")
    )
    distance: Annotated[float, Number("mm", 10, 1e6)] | None = setting(
        "From the outer anchors to those of the nearest other fastening.", None
    )
    load_factor: Annotated[float, Number("", 0.7, 1.5)] = setting(
        "The least ratio of a static load to its characteristic value.",
        1.0,
        assumed="the design tension is held against the limits for the characteristic one",
    )
    hangers: Annotated[float, Number("mm²", 10, 1e5)] | None = setting(
        "The area of all the legs of the hanger bars.", None, hint=Hint(label="Hanger bars")
    )
    f_yk: Annotated[float, Number("N/mm²", 200, 600)] = setting(
        "The yield strength of the hanger bars.",
        500.0,
        assumed="hanger bars of B500",
        hint=Hint(label="Their yield f_yk"),
    )


def member(c: AnchorContext) -> Outcome:
    table = c.section("member", Member)
    c.mark_checked(MEMBER, table is not None)
    c.not_required(~c.forces.has_tension, "no anchor is in tension")
    N_Ed_g = c.given("N_Ed_g", c.forces.tension.sum(axis=0), "kN", "sum of the anchors' tensions")
    is_deep = c.value("h_ef") >= c.let("h_deep", 0.8 * c.value("h"), "mm", "A.2")
    if table is None:
        _warn(c, N_Ed_g, ~is_deep)
        c.not_required(True, Message("it is not checked without {key}", key=Key("[member]")))
    assert table is not None
    if c.all_loads and any(s.startswith("fire") for s in c.all_loads.distinct("situation")):
        c.leave_unchecked("The transfer of the load within the concrete member, in fire.")
    for key, V in ("V_Ed", table.V_Ed), ("V_Ed_a", table.V_Ed_a):
        text = "{key} is below half the anchors' tension. Confirm that it holds for these loads."
        c.warn(Message(text, key=Key(f"member.{key}")), V is not None and N_Ed_g > 2e3 * V)
    # The other situations have no partial factors on their actions.
    factor = table.load_factor if c.loads["situation"][0] == "static" else 1.0
    N_Ek = c.let("N_Ek", N_Ed_g / c.given("gamma_F", factor, "", "factor on the load"), "kN")
    may_enter = _may_enter(c, table, N_Ek, is_deep)
    return c.worst(
        partial(_without_more, cases=may_enter),
        partial(_hung_up, table=table, N_Ed_g=N_Ed_g, N_Ek=N_Ek, cases=~may_enter),
    )


def _may_enter(c: AnchorContext, table: Member, N_Ek: Value, is_deep: Value) -> Mask:
    """Each way that holds is stated, for the cases that no earlier one has settled."""
    ways = {"the anchors reach 0.8·h into the member": is_deep}
    is_moderate = N_Ek < _LARGE
    if table.V_Rd:
        V_Rd = c.given("V_Rd", table.V_Rd * 1e3, "kN", "the member's resistance in shear")
        V_Ed = c.given("V_Ed", (table.V_Ed or 0) * 1e3, "kN", "its shear at the support")
        c.fails(V_Ed > V_Rd, "the member's shear of {V_Ed} exceeds its resistance of {V_Rd}")
        V_lim = c.let("V_lim", 0.8 * V_Rd, "kN", "A.2")
        ways["the member's shear is at most 0.8·V_Rd"] = is_moderate & (V_Ed <= V_lim)
        if table.V_Ed_a is not None:
            V_Ed_a = c.given("V_Ed_a", table.V_Ed_a * 1e3, "kN", "the part from the fastenings")
            V_a_lim = c.let("V_a_lim", 0.4 * V_Rd, "kN", "A.2")
            ways["the fastenings' shear is at most 0.4·V_Rd"] = is_moderate & (V_Ed_a <= V_a_lim)
    if table.distance:
        nearest = min(table.distance, c.subject.geometry.least_gap)
        a = c.given("a", nearest, "mm", "to the nearest other fastening")
        a_min = c.let("a_min", 200 * sqrt(N_Ek / 1000), "mm", "A.2; the root is unconfirmed")
        way = (
            "the tension is below 30 kN and other fastenings are over 200·√N_Ek away (unconfirmed)"
        )
        ways[way] = (N_Ek < _SMALL) & (a > a_min)
    settled = np.zeros(len(c.loads), bool)
    for way, holds in ways.items():
        text = Message("the load enters the member without hanger bars where {way}", way=way)
        c.assume(text, holds.number & ~settled)
        settled = settled | holds.number
    return settled


def _without_more(c: AnchorContext, cases: Mask) -> Outcome:
    c.not_required(~cases, "hanger bars take the load")
    return c.conclude()


def _hung_up(c: AnchorContext, table: Member, N_Ed_g: Value, N_Ek: Value, cases: Mask) -> Outcome:
    c.not_required(~cases, "the load needs no hanger bars")
    f_yk = c.given("f_yk_re", table.f_yk, "N/mm²", "yield strength of the hanger bars")
    f_yd = c.let("f_yd_re", f_yk / c.national("gamma_Ms_re"), "N/mm²")
    A_s_req = c.let("A_s_req", N_Ed_g / f_yd, "mm²", "for all the tension; our own rule")
    if table.hangers:
        c.assume(_HANGERS)
        A_s = c.given("A_s_re", table.hangers, "mm²", "area of the hanger bars")
        return c.verify(N_Ed_g, c.let("N_Rd_re", A_s * f_yd, "kN"))
    bars = Message("hanger bars of {{A_s_req}}, as {hangers}", hangers=Key("member.hangers"))
    lacking = [Key(f"member.{key}") for key in ("V_Rd", "V_Ed_a") if getattr(table, key) is None]
    is_open = (N_Ek < _LARGE).number & bool(lacking)
    for key in lacking[:1]:
        c.unsure(is_open, Message("give {key}, or {bars}", key=key, bars=bars))
    c.fails(~is_open, Message("the load needs {bars}, or a depth of {{h_deep}}", bars=bars))
    return c.advise(A_s_req, "")


def _warn(c: AnchorContext, N_Ed_g: Value, is_shallow: Value) -> None:
    for least, below, what in (
        (_SMALL, _LARGE, "the member's shear must be checked for it"),
        (_LARGE, np.inf, "it needs hanger bars, or a depth of 0.8·h"),
    ):
        text = Message(
            "The anchors' design tension reaches {least:g kN}. If the characteristic one does, "
            "{what} (Annex A): see {member}.",
            least=least / 1e3,
            what=what,
            member=Key("[member]"),
        )
        c.warn(text, is_shallow & (N_Ed_g >= least * (1 - 1e-9)) & (N_Ed_g < below * (1 - 1e-9)))


def _admit(reading: Reading[Any], table: Member) -> None:
    for key, other in ("V_Ed", "V_Rd"), ("V_Rd", "V_Ed"), ("V_Ed_a", "V_Ed"):
        if getattr(table, key) is not None and getattr(table, other) is None:
            mend = Message("Add it: {key} says nothing without it.", key=Key(f"member.{key}"))
            reading.faults.add(f"member.{other}", "is missing", mend)
            return


def _statement(c: AnchorContext, result: Result) -> str | None:
    table, checks = c.section("member", Member), [x for _, x in result.envelope if x.id == "member"]
    if table is None or not checks:
        return None
    if needs := [check.values["A_s_req"] for check in checks if "A_s_req" in check.values]:
        need = Message.measure(max(needs), "mm²")
        return Message("the load is to be hung up by bars of at least {need}", need=need)
    is_met = all(check.status in ("pass", "not-required") for check in checks)
    return "the load may enter it without hanger bars" if is_met else None


@hookimpl
def anchorcalc_checks() -> Iterator[Check]:
    yield Check(
        id="member",
        method="en1992-4",
        situations=_SITUATIONS,
        title="Transfer of the load into the member",
        clause="EN 1992-4, Annex A",
        run=member,
    )


@hookimpl
def anchorcalc_sections() -> Iterator[Section]:
    yield Section(
        id="member",
        model=Member,
        kinds="anchors",
        admit=_admit,
        hint=Hint(label="Member in shear", order=105),
    )


@hookimpl
def anchorcalc_summaries() -> Iterator[Summary]:
    yield Summary(id="member", kinds="anchors", compute=_statement, is_answer=True)
