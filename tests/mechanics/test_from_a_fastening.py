"""What the finite elements are given of a design, and what is made of their answers.

Stand-ins take the elements' place, so that each answer is known.
"""

import threading
from types import SimpleNamespace

import numpy as np
import pytest
from attrs import evolve, fields_dict
from pytest import approx

import anchorcalc
from anchorcalc_plugins.mechanics import flexible_plate
from anchorcalc_plugins.mechanics.flexible_plate import fem, rigidity, solving, structure
from designs import design, grid, merged
from mechanics.shapes import square

BASE = design(
    layout=grid(2, 2, 180, 140) | {"tolerance": 3},
    plate={"size": [300, 240], "at": [10, -5], "thickness": 12},
    profile={"shape": "I", "size": [80, 100], "wall": 9, "web_wall": 6},
)
RIBS = {"ribs": {"where": "faces", "thickness": 8, "height": 60}}


def fastening(**changes):
    return anchorcalc.prepare(merged(BASE, changes)).subject


def results(figure, anchors=4):
    """Every figure is `figure`, which has a value for each case."""
    each = {name: figure.copy() for name in fields_dict(fem.Results)}
    return fem.Results(**each | {"N": np.tile(figure, (anchors, 1))})


class Model:
    """Exactly, each figure is N·d + c. Estimates are 1 more, ±0.5, and in doubt above N = 25."""

    nodes, resolved = 2500, True

    def __init__(self, plate):
        self.plate, self.drillings = plate, 0

    def with_anchors(self, anchors, k_c):
        return Model(evolve(self.plate, anchors=anchors, k_c=k_c))

    def exact(self, loads, c):
        return results(loads[0] * self.plate.anchors.d + c)

    def approximate(self, loads, c, more=1):
        value = results(loads[0] * self.plate.anchors.d + c + more)
        return fem.Estimate(value, results(0 * loads[0] + 0.5), np.array([loads[0] > 25] * 4))

    def drilled(self, loads, c, tolerance):
        self.drillings += 1
        return lambda offsets: self.approximate(loads, c, 100 * tolerance + offsets[0, 0])


@pytest.fixture(autouse=True)
def stand_in(monkeypatch):
    monkeypatch.setattr(fem, "Model", Model)
    for module in structure, solving:
        monkeypatch.setattr(module, "_own", threading.local())


def model_of(subject):
    return structure.model_of(subject, stiff_ribs=False)


class TestPlate:
    def test_its_sizes_and_springs(self):
        plate = model_of(fastening()).plate
        assert plate.outline == plate.concrete == fem.Rectangle(-140, 160, -125, 115)
        assert (plate.thickness, plate.profile.D, plate.profile.t_w) == (12, 100, 6)
        assert (plate.k_c, plate.anchors.k_a) == approx((30_000 / 96, 210_000 * 84.3 / 96))

    def test_a_round_plate_with_measured_anchors_and_an_assumed_wall(self):
        changes = {"size": None, "diameter": 320, "anchor_stiffness": 60}
        plate = model_of(fastening(plate=changes, profile={"wall": None, "web_wall": None})).plate
        assert plate.outline == fem.Circle((10, -5), 320)
        assert (plate.anchors.k_a, plate.profile.t_w) == (60_000, 0)

    def test_the_drawn_position_is_kept_and_the_others_share_its_mesh(self):
        drawn = fastening()
        moved, meshed = drawn.misplacements[0], structure.structure_of(drawn)
        assert structure.structure_of(moved, stiff_ribs=False) is meshed
        assert model_of(moved).plate.anchors.at == tuple(map(tuple, moved.geometry.points.T))
        assert model_of(moved) is not model_of(moved)
        assert meshed.with_anchors(moved, drawn.geometry.points, 12, 84.3) is model_of(drawn)

    @pytest.mark.parametrize(("nodes", "kept"), [(1667, 3), (2500, 3), (9000, 2)])
    def test_besides_the_newest_mesh_5000_nodes_are_kept_or_one_mesh(
        self, nodes, kept, monkeypatch
    ):
        monkeypatch.setattr(Model, "nodes", nodes)
        monkeypatch.setattr(structure, "_plate", lambda t, _: square(t))
        for thickness in 10, 11, 12, 13:
            structure.structure_of(thickness)
        assert [plate.thickness for plate in structure._own.meshed] == [11, 12, 13][-kept:]


class TestSolving:
    """The first strip is as wide as the plate is thick, so c = 12."""

    LOADS = np.array([[30.0, 10, 20, 30], [0] * 4, [0] * 4])

    def bend(self, subject, exact=(True, False, False, False), loads=LOADS):
        return solving.bend(subject, loads, np.array(exact), stiff_ribs=False)

    def test_exact_cases_keep_their_order(self):
        bent, reserve = self.bend(fastening(), [True] * 4)
        assert bent.N[0].tolist() == [372, 132, 252, 372] and reserve.tolist() == [1] * 4
        assert bent.results(40).stress.tolist() == [400, 160, 280, 400]

    def test_the_others_are_bounded_and_need_a_reserve(self):
        bent, reserve = self.bend(fastening())
        assert bent.N[0].tolist() == [372, 133.5, 253.5, 373.5]
        assert reserve.tolist() == [1, 1.35, 1.35, 1.6]

    def test_each_case_may_have_its_own_anchor(self):
        own, d = fastening(), np.array([16.0, 10, 16, 8])
        parts = "geometry", "plate", "outline", "profile", "contact", "ribs"
        search = SimpleNamespace(
            product={"d": d}, A_s=d * d, **{name: getattr(own, name) for name in parts}
        )
        bent, reserve = self.bend(search)
        assert bent.N[0].tolist() == [492, 113.5, 333.5, 253.5]
        assert reserve.tolist() == [1, 1.35, 1.35, 1.6]

    def test_moved_anchors_are_estimated_from_the_drawn_ones(self):
        drawn = fastening()
        for moved in drawn.misplacements[0], drawn.misplacements[-1]:
            off = moved.geometry.points[0, 0] - drawn.geometry.points[0, 0]
            assert self.bend(moved)[0].N[0, :2] == approx([372, 132 + 300 + off + 0.5])
        assert model_of(drawn).drillings == 1

    def test_the_last_four_sets_of_loads_are_kept(self):
        drawn, counts = fastening(), []
        for factor in 1, 2, 3, 4, 1, 5, 2, 1:
            self.bend(drawn.misplacements[0], loads=factor * self.LOADS)
            counts.append(model_of(drawn).drillings)
        assert counts == [1, 2, 3, 4, 4, 5, 5, 6]


def test_only_the_second_model_has_stiff_ribs():
    subject, found = fastening(profile=RIBS), {}
    for model in flexible_plate.anchorcalc_force_models():
        loads = anchorcalc.check(design()).job.loads
        model.solve(subject, loads)
        found[model.id] = [*structure._own.meshed][-1].ribs_as_walls
        assert model.figures_take_units
    assert found == {"flexible": False, "stiff-ribs": True}


@pytest.mark.parametrize("name", ["SI", "US"])
def test_maps_are_drawn_in_the_given_units(name, monkeypatch):
    monkeypatch.setattr(f"{flexible_plate.__name__}.drawings.maps", lambda *_, units, **__: units)
    figures = next(flexible_plate.anchorcalc_force_models()).figures
    assert figures(None, None, units=anchorcalc.Units(name)).name == name
    assert figures(None, None).name == "SI"


class TestRigidThickness:
    @pytest.fixture
    def ask(self, monkeypatch):
        """The search finds `beams`, or `walls` with stiff ribs. Case i has `utilisations[i]`."""
        (summary,) = flexible_plate.anchorcalc_summaries()
        assert summary.on_request

        def ask(beams=20, walls=25, N=(8,), utilisations=(0.5,), units="SI", **changes):
            def search(plate, loads, rigid, least):
                self.given = loads[0].tolist(), rigid.tolist()
                found = walls if plate.ribs_as_walls else beams
                return found and max(found, least)

            monkeypatch.setattr(fem, "rigid_thickness", search)
            rigid = anchorcalc.check(design(loads=[{"N": n, "My": 0.036 * abs(n)} for n in N])
                                     | {"layout": grid(2, 2, 180)}).job  # fmt: skip
            job = SimpleNamespace(
                loads=rigid.loads, registry=rigid.registry, units=anchorcalc.Units(units)
            )
            envelope = [
                (SimpleNamespace(index=i), SimpleNamespace(utilisation=utilisation))
                for i, utilisation in enumerate(utilisations)
            ]
            context = SimpleNamespace(subject=fastening(**changes))
            return summary.compute(context, SimpleNamespace(job=job, envelope=envelope))

        return ask

    def test_the_governing_cases_are_searched(self, ask):
        """On nuts, the worst anchor has N/4 + 36·N/(2·180)."""
        ask(N=(1, 8, -20, 4), utilisations=(0, 0.5, 0.2, None), plate={"gap": 30})
        assert self.given == ([8e3, -20e3], approx([2800, -3000]))
        ask(N=(0.002, 8), utilisations=(0, 0), plate={"gap": 30})
        assert self.given == ([2], approx([0.7]))

    @pytest.mark.parametrize(
        ("beams", "walls", "profile", "thickness"),
        [(20, 25, {}, 20), (20, 25, RIBS, 25), (30, 25, RIBS, 30), (2, 2, {}, 2)],
    )
    def test_with_ribs_the_greater_counts(self, ask, beams, walls, profile, thickness):
        found = ask(beams, walls, profile=profile)
        assert found["thickness"] == thickness
        assert f"from a thickness of {thickness} mm, and has 12 mm" in found["statement"]

    def test_inches_are_rounded_up_to_sixteenths(self, ask):
        assert ask(units="US")["thickness"] == approx(13 / 16 * 25.4)

    def test_the_other_answers(self, ask):
        assert ask(1) == {"thickness": 1, "statement": rigidity._ALWAYS}
        assert ask(20, None, profile=RIBS) == {"thickness": None, "statement": rigidity._NEVER}
        assert ask(N=(-8,)) == {"thickness": None, "statement": rigidity._NO_TENSION}
        assert ask(profile=None) is None
