"""The bundled annexes, and what plugins can do with annexes."""

import pytest
from pytest import approx

import anchorcalc
from anchorcalc import Annex, Check, InputError, Rule
from designs import MECHANICAL, design, first_load, plugin, registry_with

COUNTRIES = ["AT", "DE", "DK", "FR", "IT", "NO", "UK"]
#: One anchor of `design()`: 7.7 · √25 · 100^1.5 N.
CONE = 38.5


def warnings_on(name, annex):
    warnings = anchorcalc.check(design(annex=annex)).warnings
    return [text for text in warnings if name in text.rpartition(": ")[2]]


def reading_check(read):
    """A third party's check, whose utilisation is the national value that `read` gives."""
    situations = ("static", "accidental", "seismic-C1", "fire-R30")
    return Check(
        id="other.value",
        method="en1992-4",
        title="A national value",
        clause="",
        run=lambda c: c.limit(read(c)),
        situations=situations,
    )


@pytest.mark.parametrize(
    ("annex", "situation", "name", "value"),
    [
        ("recommended", "accidental", "gamma_c", 1.2),
        ("recommended", "seismic-C1", "gamma_c", 1.5),
        ("recommended", "fire-R30", "gamma_c", 1.0),
        ("DK", "accidental", "gamma_Ms_V_high", 1.45),
        ("DK", "seismic-C1", "gamma_c", 1.0),
        ("DK", "seismic-C1", "rebar_gamma_ct", 1.7),
        ("DE", "accidental", "gamma_c", 1.3),
        ("FR", "seismic-C1", "gamma_c", 1.3),
        ("FR", "seismic-C1", "gamma_Ms_N_min", 1.4),
    ],
)
def test_each_situation_has_its_factors(annex, situation, name, value):
    registry = registry_with(plugin(checks=[reading_check(lambda c: c.national(name))]))
    load = first_load(design(annex=annex), registry, N=1, situation=situation)
    assert load.check("other.value").utilisation == value


def entries(annex, *names):
    data = anchorcalc.load_registry().annex(annex).data
    return tuple(data[name].content for name in names)


@pytest.mark.parametrize(
    ("annex", "persistent", "accidental", "alpha"),
    [
        ("recommended", (1.5, 1.5, 1.15), (1.2, 1.2, 1), (1, 1, 1)),
        ("DE", (1.5, 1.5, 1.15), (1.3, 1.3, 1), (0.85, 0.85, 1)),
        ("DK", (1.45, 1.7, 1.2), (1, 1, 1), (1, 1, 1)),
        ("IT", (1.5, 1.5, 1.15), (1, 1, 1), (0.85, 1, 1)),
        ("NO", (1.5, 1.5, 1.15), (1.2, 1.2, 1), (0.85, 0.85, 0.85)),
        ("UK", (1.5, 1.5, 1.15), (1.2, 1.2, 1), (0.85, 1, 1)),
    ],
)
def test_factors_for_rebar(annex, persistent, accidental, alpha):
    """A second model transcription of EN 1992-1-1, Table 2.1N and 3.1.6, and of the annexes."""
    for table, factors in ("persistent", persistent), ("accidental", accidental):
        assert entries(annex, *(f"{table}.rebar_gamma_{of}" for of in ("c", "ct", "s"))) == factors
    assert entries(annex, *(f"concrete.alpha_{of}" for of in ("cc", "ct", "ct_bond"))) == alpha


@pytest.mark.parametrize(
    ("rows", "recommended", "danish"),
    [
        ("A", (0.7, 0.5, 0.3), (0.5, 0.3, 0.2)),
        ("B G", (0.7, 0.5, 0.3), (0.6, 0.4, 0.2)),
        ("C D F", (0.7, 0.7, 0.6), (0.6, 0.6, 0.5)),
        ("E", (1, 0.9, 0.8), (0.8, 0.8, 0.7)),
        ("H", (0, 0, 0), (0, 0, 0)),
        ("snow", (0.5, 0.2, 0), (0.3, 0.2, 0)),
        ("snow_high", (0.7, 0.5, 0.2), (0.3, 0.2, 0)),
        ("wind", (0.6, 0.2, 0), (0.3, 0.2, 0)),
        ("temperature", (0.6, 0.5, 0), (0.6, 0.5, 0)),
    ],
)
def test_psi(rows, recommended, danish):
    """A second model transcription of EN 1990, Table A1.1, and of the Danish one."""
    for row in rows.split():
        names = [f"psi.{row}.psi_{i}" for i in range(3)]
        assert (entries("recommended", *names), entries("DK", *names)) == (recommended, danish)


@pytest.mark.parametrize(
    ("f_uk", "f_yk", "assessed", "danish"),
    [
        (800, 640, 1.5, 1.65),  # such as a sleeve's, whose steel is stronger than the bolt's
        (800, 640, 1.49, 1.49),
        (600, 400, 1.5, 1.5),  # a mild steel's f_uk/f_yk
    ],
)
def test_an_assessed_factor_for_strong_steel_in_shear_takes_the_annexs(
    f_uk, f_yk, assessed, danish
):
    steel = {"f_uk": f_uk, "f_yk": f_yk, "V_Rk_s": 20, "gamma_Ms_V": assessed}
    load = first_load(design(MECHANICAL | steel, annex="DK"), Vx=1)
    assert load.check("shear.steel").resistance == approx(20 / danish)


def test_the_annexes_are_these():
    assert list(registry_with().annexes) == [*COUNTRIES, "aci318", "recommended"]


@pytest.mark.parametrize("country", COUNTRIES)
def test_no_recommended_value_passes_for_a_country_s_own(country):
    registry = anchorcalc.load_registry()
    recommended = {datum.source.reference for datum in registry.annex("recommended").data.values()}
    for name, datum in registry.annex(country).data.items():
        assert (datum.source.reference in recommended) == (datum.source.origin == "stand-in"), name


def test_an_unknown_value_is_named_as_such():
    (warning,) = warnings_on("gamma_c", "IT")
    assert warning.startswith("Not known for annex IT, so the values of annex recommended stand in")
    assert "unconfirmed" not in warning


def test_an_unconfirmed_value_is_named_as_such():
    (warning,) = warnings_on("gamma_c", "FR")
    assert "unconfirmed" in warning
    assert "NF EN 1992-4" in warning
    assert "Not known" not in warning


@pytest.mark.parametrize("annex", ["recommended", "DK", "DE"])
def test_a_known_value_needs_no_warning(annex):
    assert warnings_on("gamma_c", annex) == []


def test_an_unused_value_needs_no_warning():
    assert warnings_on("gamma_M2", "IT") == []


@pytest.mark.parametrize(("typed", "annex"), [("dk", "DK"), ("GB", "UK"), ("germany", "DE")])
def test_other_spellings(typed, annex):
    assert anchorcalc.check(design(annex=typed)).to_dict()["annex"] == annex


def test_an_unknown_annex_is_refused_with_the_known_ones():
    with pytest.raises(InputError, match=f'annex = "SE": is not known.*{", ".join(COUNTRIES)}'):
        anchorcalc.check(design(annex="SE"))


def test_an_annex_can_replace_a_rule(tmp_path):
    def formula(c):
        return c.national("gamma_c") + 0.55

    rule = Rule(method="en1992-4", check="tension.cone", annex="DK", replace={"gamma_Mc": formula})
    registry = registry_with(plugin(rules=[rule]))
    child = tmp_path / "child.toml"
    child.write_text('format = 1\ntitle = "Child"\nextends = "DK"', "utf-8")
    for annex, gamma_Mc in [("DK", 2.0), (str(child), 2.0), ("DE", 1.5)]:
        cone = first_load(design(annex=annex), registry).check("tension.cone")
        assert cone.resistance == approx(CONE / gamma_Mc)


def test_a_plugin_can_bring_national_values_of_its_own(tmp_path):
    head = 'format = 1\ntitle = "Other"\nextends = "{}"\n'
    entry = '[values.other]\nk = {{ value = {}, source = "Other 1" }}\n'
    declares = '[[declares]]\ntables = ["other"]\nkeys.k = [0, 1]\n'
    (tmp_path / "xx.toml").write_text(head.format("DE") + declares + entry.format(0.25), "utf-8")
    (tmp_path / "mine.toml").write_text(head.format("XX") + entry.format(0.5), "utf-8")
    check = reading_check(lambda c: c.national("k", table="other"))
    annex = Annex(id="XX", file=tmp_path / "xx.toml")
    registry = registry_with(plugin(annexes=[annex], checks=[check]))

    def found(annex):
        return first_load(design(annex=annex), registry).check("other.value")

    assert found("XX").utilisation == 0.25
    assert found(str(tmp_path / "mine.toml")).utilisation == 0.5
    assert found("DE").status == "not-verified"
