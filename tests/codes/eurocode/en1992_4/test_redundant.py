"""Redundant systems. F_Rk = 5.0 is that of the DBZ 6 in Hilti's Technisches Handbuch
Befestigungstechnik, 2020, which prints F_Rd = 3.3. Its other values here are round numbers."""

import pytest
from pytest import approx

import anchorcalc
from codes.eurocode.en1992_4.anchors import made
from designs import design, example, grid, merged

ONE = {"F_Rk": 5.0, "gamma_M": 1.5, "s_cr": 200, "c_cr": 100}
VALUES = {"type": "mechanical", "d": 6, "h_min": 80, "c_min": 50, "s_min": 50, "redundant": ONE}


def result(load, table=None, **changes):
    fixing = design(VALUES, 32, environment="dry-indoor", loads=[load], redundant={"points": 4})
    return anchorcalc.check(merged(merged(fixing, {"redundant": table or {}}), changes))


def test_one_resistance_serves_every_direction():
    found = result({"N": 1.5, "Vx": 2})
    check = found.loads[0].check("redundant.resistance")
    assert (found.verdict, check.action, check.resistance) == ("pass", 2.5, approx(3.3, abs=0.05))
    assert found.loads[0].check("tension.cone").status == "not-required"


def test_a_pair_at_an_edge_shares_its_area():
    """A = 300 · 160 of 200²; ψ_s = 0.7 + 0.3 · 0.6; ψ_re = 0.5 + 32/200. One may take all shear."""
    changes = {
        "layout": grid(2, 1, 100),
        "concrete": {"edges": {"top": 60}, "dense_reinforcement": True},
    }
    check = result({"N": 1.2, "Vy": 0.8}, **changes).loads[0].check("redundant.resistance")
    assert (check.action, check.resistance) == approx((1.0, 5 / 1.5 * 1.2 * 0.88 * 0.66 / 2))


@pytest.mark.parametrize(("points", "permissible"), [(3, 1.4), (4, 2.1), (40, 2.1)])
def test_the_load_on_a_point(points, permissible):
    """The handbook's permissible loads of the HKD M12×50, which are n_3 / 1.4."""
    check = result({"N": 1}, {"points": points}).loads[0].check("redundant.point")
    assert check.resistance / 1.4 == approx(permissible, abs=0.05)


def test_more_load_needs_a_system_that_bears_the_loss_of_a_point():
    assert result({"N": 3.1}).verdict == "fail"
    assert result({"N": 3.1}, {"worst_point_lost": True}).verdict == "pass"


def test_an_annex_has_its_own_numbers(tmp_path):
    annex = tmp_path / "strict.toml"
    annex.write_text(
        'format = 1\ntitle = "Strict"\nextends = "recommended"\n'
        '[values.redundant]\nn_3_many = { value = 1.5, source = "a test" }\n'
    )
    assert result({"N": 1}, annex=str(annex)).loads[0].check("redundant.point").resistance == 1.5


@pytest.mark.parametrize(
    ("changes", "verdict"),
    [
        ({}, "pass"),
        ({"redundant": {"points": 2}}, "fail"),
        ({"redundant": None}, "incomplete"),
        ({"environment": None}, "incomplete"),
        ({"environment": "outdoor", "anchor": {"steel": "A4"}}, "fail"),
        ({"method": "wuerth"}, "incomplete"),
        (
            {"anchor": {"values": {"override": True, "redundant": {"approved": False}}}},
            "incomplete",
        ),
    ],
)
def test_the_duct_needs_no_acceptance(changes, verdict):
    assert anchorcalc.check(example("suspended-duct", **changes)).verdict == verdict


@pytest.mark.parametrize(
    ("load", "changes"),
    [
        ({"N": 1}, {"redundant": None}),
        ({"N": 1}, {"anchor": {"h_ef": 25}}),
        ({"N": 1}, {"anchor": {"values": {"redundant": {"s_cr": None}}}}),
        ({"Vx": 1}, {"plate": {"grout": 20}}),  # the lever arm needs M_Rk_s
        ({"N": 1, "situation": "fire-R30"}, {}),
        ({"N": 1, "situation": "seismic-C1"}, {}),
    ],
)
def test_what_one_resistance_does_not_verify(load, changes):
    assert result(load, **changes).verdict == "incomplete"


def test_what_a_key_takes_is_a_load_on_the_point_too():
    found = result({"N": 3, "Vx": 4}, plate={"shear_transfer": "key"})
    assert found.loads[0].check("redundant.point").action == approx(5)


class TestRedundant:
    ONE = {"F_Rk": 6, "gamma_M": 2, "s_cr": 100, "c_cr": 100}  # noqa: RUF012

    def made(self, id, load=None, values=None, table=4, **changes):
        values = {"redundant": self.ONE} | (values or {})
        return made(f"redundant.{id}", load, values, redundant={"points": table}, **changes)

    @pytest.mark.parametrize(("psi_c", "share"), [(1.2, 1), (0.9, 0.9)])
    def test_the_resistance_takes_the_safer_of_each_pair(self, psi_c, share):
        check = self.made("resistance", {"N": 2e-4}, {"psi_c": psi_c}, layout=grid(2, 1, 100))
        assert check.resistance == approx(share * 3 * 300 / 200 / 2)

    def test_an_idle_anchor_does_not_count(self):
        load = {"Vx": 1, "at": [0, 50, 0]}
        assert self.made("resistance", load, layout=grid(1, 2, 100)).resistance == approx(3)
        assert self.made("resistance", {"N": -1}).status == "not-required"

    def test_a_lone_anchor_at_an_edge_has_its_own_load(self):
        check = self.made("resistance", {"N": 3}, edges={"left": 40}, layout=grid(2, 1, 400))
        assert (check.action, check.resistance) == approx((1.5, 3 * 0.7 * 0.82))

    def test_an_edge_that_is_just_far_lets_the_anchors_share(self):
        check = self.made("resistance", {"Vx": 2}, edges={"top": 1000}, layout=grid(2, 1, 200))
        assert check.action == 1

    def test_the_shear_on_a_key_loads_the_point(self):
        more = {"plate": {"shear_transfer": "key"}, "layout": grid(2, 1, 200)}
        assert self.made("point", {"Vx": 3, "Vy": 4}, **more).action == approx(5)

    def test_they_may_be_30_deep(self):
        more = {"values": {"redundant": self.ONE}, "redundant": {"points": 4}}
        assert made("scope", h_ef=30, **more).status == "pass"

    @pytest.mark.parametrize(
        ("h_ef", "environment", "status"),
        [(40, None, "pass"), (39, None, "not-verified"), (39, "outdoor", "fail")],
    )
    def test_shallow_anchors_are_for_dry_rooms(self, h_ef, environment, status):
        assert self.made("system", table=3, h_ef=h_ef, environment=environment).status == status
