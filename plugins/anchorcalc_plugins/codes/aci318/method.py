"""The method of ACI 318-19, chapter 17."""

from collections.abc import Iterator
from pathlib import Path

from anchorcalc import Method, Units, hookimpl
from anchorcalc_plugins.fastenings.anchors.kind import FEATURES

from . import METHOD
from .admitting import admit

_UNHEEDED = ("concrete.diameter", "plate.friction")
_TERMS = {
    "Persistent and transient": "Static",
    "Annex: {title}": "Factors from {title}",
    "National annex": "Set of factors",
    "Product and national values": "Product and code values",
    "Characteristic action": "Nominal load",
    "Action": "Demand",
    "Resistance": "Design strength",
}


def _in_SI(psi: float) -> float:
    return float(Units("US").in_SI(psi, "N/mm²"))


_A36, _GRADE_60 = (_in_SI(36_000), "steel ASTM A36"), (_in_SI(60_000), "bars of Grade 60")
_TOP_BARS = (None, "top bars, over more than 12 in of fresh concrete")
_NO_BEARING = (
    *("concrete.dense_reinforcement", "concrete.edge_reinforcement", "plate.restrained"),
    *("plate.clamped", "reinforcement.tension.lapped", "reinforcement.shear.lapped"),
    "shear_key.root_radius",
)
_DEFAULTS = {
    **dict.fromkeys(_NO_BEARING, (None, "")),
    **dict.fromkeys(("plate.f_y", "profile.f_y", "shear_key.f_y"), _A36),
    **dict.fromkeys(("reinforcement.tension.f_yk", "reinforcement.shear.f_yk"), _GRADE_60),
    "annex": (None, "the code's own strength reduction factors"),
    "loads.situation": (None, "factored loads, without earthquake effects"),
    "plate.holes": (None, "standard holes, so that all the anchors bear in shear"),
    **dict.fromkeys(("reinforcement.tension.bond", "reinforcement.shear.bond"), _TOP_BARS),
}


@hookimpl
def anchorcalc_methods() -> Iterator[Method]:
    yield Method(
        id=METHOD,
        kind="anchors",
        title="ACI 318-19, chapter 17",
        annex="aci318",
        units="US",
        highest_f_ck=_in_SI(10_000),  # 17.3.1
        own_families=True,
        defaults=_DEFAULTS,
        terms=_TERMS,
        template=Path(__file__).with_name("template.toml"),
        admit=admit,
        heeds=tuple(key for key in FEATURES if key not in _UNHEEDED),
        requires=(
            *("tension.steel", "tension.cone", "tension.pullout", "tension.blowout"),
            *("tension.bond", "tension.sustained"),
            *("shear.steel", "shear.edge", "shear.pryout", "interaction"),
            *("reinforcement.tension", "reinforcement.shear"),
            *("plate.bearing", "plate.bending", "plate.holes", "plate.ribs", "weld"),
            *("key.bearing", "key.edge", "key.anchors"),
            *("key.bending", "key.shear", "key.weld", "key.plate", "scope"),
        ),
        requires_once=(
            *("geometry.edge", "geometry.spacing", "geometry.thickness", "geometry.embedment"),
            "approval",
        ),
        not_checked=(
            "The attached member.",
            "The concrete member's own strength, and how the load passes on within it.",
            "Other fastenings nearer than the specification allows.",
            "Displacements.",
            "Fatigue, impact and fire, which chapter 17 does not cover.",
        ),
    )
