"""Whether the fastening is one that chapter 17 covers."""

from collections.abc import Iterator

from anchorcalc import AnchorContext, Check, Key, Message, Outcome, greatest, hookimpl
from anchorcalc_plugins.fastenings.anchors.conditions import rule_on_tolerance

from .. import METHOD
from ..formulas.anchor import falls_short, inches, psi
from ..formulas.concrete import stated_strength


def scope(c: AnchorContext) -> Outcome:
    c.outside_standard(falls_short(inches(4), c.value("d_a")), "size", "the diameter is above 4 in")
    is_weak = falls_short(stated_strength(c), psi(2500))
    c.outside_standard(is_weak, "weak-concrete", "f'c is below 2,500 psi")
    text = "That the concrete stays uncracked at service loads, restraint included."
    c.leave_unchecked(text, not c.subject.concrete.cracked)
    c.leave_unchecked("The studs' welds, and the plate across its thickness.", c.subject.is_welded)
    rule_on_tolerance(c)
    _load_path(c)
    _holes(c)
    return c.conclude()


def _load_path(c: AnchorContext) -> None:
    plate, forces = c.subject.plate, c.forces
    if plate.gap:
        bends = forces.has_shear | (forces.N < 0).any(axis=0)
        what = "the plate stands on nuts, and the code has no rule for anchors that bend or buckle"
        c.outside_standard(bends, "lever-arm", what)
        c.leave_unchecked("The anchors' bending and buckling over the gap.", bends)
    if plate.grout:
        pad = c.let(
            "t_grout_max", greatest(inches(3), 2 * c.value("d_a")), "mm", "anchorcalc's own rule"
        )
        bends = forces.has_shear & falls_short(pad, c.value("t_grout"))
        c.outside_standard(bends, "lever-arm", "the grout is so thick that the anchors bend in it")
    if forces.on_key is not None and not c.subject.key:
        what = "the shear is left to a lug, which is not verified without a [shear_key]"
        c.outside_standard(forces.on_key.any(axis=0), "shear-key", what)
        c.leave_unchecked("The shear lug, its welds and the concrete in front of it.")
        c.assume("a lug takes all shear and torsion, and the loads include the moment of its arm")
    c.assume("the slots are long enough, and their anchors free to slide in them", plate.has_slots)


def _holes(c: AnchorContext) -> None:
    """All the anchors share the shear only if the plate cannot slip far before they bear."""
    plate = c.subject.plate
    if plate.hole_diameter and plate.holes == "clearance":
        d_0 = c.given("d_0", plate.hole_diameter, "mm", "diameter of the holes")
        widest = c.value("d_a") + inches(1 / 8)
        widest = greatest(widest, c.value("d_f")) if c.has("d_f") else widest
        text = 'holes of {{d_0}} are no clearance holes: set {holes} = "oversize"'
        is_loose = falls_short(widest, d_0) & c.forces.has_shear
        c.unsure(is_loose, Message(text, holes=Key("plate.holes")))


@hookimpl
def anchorcalc_checks() -> Iterator[Check]:
    yield Check(
        id="scope",
        method=METHOD,
        title="Scope of the code",
        clause="ACI 318-19, 17.1 and 17.3",
        run=scope,
        accepts=("lever-arm", "shear-key", "size", "tolerance", "weak-concrete"),
    )
