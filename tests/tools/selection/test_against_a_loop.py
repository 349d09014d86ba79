"""`select` against `check`, called for one anchor after another."""

import random

import numpy as np
import pytest
import tomli
import tomli_w
from pytest import approx

import anchorcalc
from anchorcalc import AnchorTrials, Check
from anchorcalc_plugins.tools.selection import select
from designs import MECHANICAL, example, grid, merged, plugin, registry_with

REGISTRY = anchorcalc.load_registry()
COOL = {"installation": {"temperature": [24, 40]}}


def seeded(seed, **more):
    """Near edges and in a thin member, where deeper is not always better."""
    rng = random.Random(seed)
    scales = {"N": 14, "Vx": 4, "Vy": 4, "Mx": 0.4, "My": 0.4}
    return {
        "concrete": {
            "class": rng.choice(["C20/25", "C30/37", "C50/60"]),
            "thickness": rng.choice([140, 170, 220]),
            "cracked": rng.random() < 0.5,
            "edges": {side: rng.choice([90, 150, 250]) for side in rng.sample(["left", "top"], 2)},
        },
        "layout": grid(2, rng.choice([1, 2]), rng.choice([100, 160])),
        "plate": {"size": [260, 260], "thickness": 15},
        "loads": [{k: rng.uniform(-0.5, 1) * v for k, v in scales.items()} for _ in range(5)],
        **more,
    }


def by_loop(design, anchor, registry=REGISTRY):
    """The verdict and utilisation at each depth of each article that fits `anchor`."""
    found = {}
    for article in registry.catalog(anchor["product"]).articles:
        article = {key: option for key, option in article.items() if key != "edition"}
        if all(article[key] == anchor[key] for key in anchor.keys() & article.keys()):
            free = range(30, design["concrete"]["thickness"], 5)
            for h_ef in [article["h_ef"]] if "h_ef" in article else free:
                table = {**anchor, **article, "h_ef": h_ef}
                result = anchorcalc.check({**design, "anchor": table}, registry=registry)
                found[(*name_of(table), h_ef)] = result.verdict, result.utilisation
    return found


def name_of(anchor):
    return tuple(anchor.get(key) for key in ("size", "steel", "variant"))


def assert_the_same(design, anchor, registry=REGISTRY):
    loop = by_loop(design, anchor, registry)
    selection = select({**design, "anchor": anchor}, best=None, registry=registry)
    has_fixed_depths = "h_ef" in registry.catalog(anchor["product"]).articles[0]

    def least(verdict):
        keys = sorted((key for key in loop if loop[key][0] == verdict), key=lambda key: -key[-1])
        return {key if has_fixed_depths else key[:-1]: key for key in keys}

    passing = least("pass")
    incomplete = {name: key for name, key in least("incomplete").items() if name not in passing}
    for listed, expected in (selection.candidates, passing), (selection.incomplete, incomplete):
        found = {(*name_of(one.anchor), one.depth): one.utilisation for one in listed}
        assert found == approx({key: loop[key][1] for key in expected.values()})
    return selection, loop


ANCHORS = [
    {"product": "wuerth/wit-uh-300-rod", "size": "M12", "steel": "5.8", **COOL},
    {"product": "hilti/hit-hy-200-rod", "size": "M16", "steel": "A4", **COOL},
    {"product": "wuerth/w-faz-s"},
    {"product": "wuerth/w-bs", "steel": "zinc"},
    {"product": "spit/tapcon-xtrem", "steel": "zinc"},
    {"product": "ramset/ankascrew", "size": "12"},
]


@pytest.mark.parametrize("seed", range(6))
def test_seeded_designs(seed):
    assert_the_same(seeded(seed), ANCHORS[seed])


def test_ramsets_lengths_in_a_thin_member():
    # The part is chosen by the depth, and the member must be thick enough for that part.
    design = seeded(0, layout=grid(2, 1, 200), loads=[{"N": 8}, {"Vx": 3}])
    design["concrete"] = {"class": "C30/37", "thickness": 110, "cracked": False}
    selection, _ = assert_the_same(design, {"product": "ramset/ankascrew", "variant": "zinc"})
    assert len(selection.candidates) > 1


def test_values_that_a_catalog_gives_for_some_depths_only():
    # From 115 mm, this M16 has a higher pull-out resistance and needs a thicker member.
    design = {"concrete": {"class": "C20/25", "thickness": 240}, "loads": [{"N": 26}]}
    design["concrete"]["dense_reinforcement"] = False
    anchor = {"product": "wuerth/w-haz-s", "size": "M16", "variant": "B"}
    selection, _ = assert_the_same(design, anchor)
    assert [one.depth for one in selection.candidates] == [115]


def test_an_area_rule_that_only_some_depths_meet():
    # Two M12 at 60 need 40,000 mm²: (90 + 60 + 90)·(h_ef + 90) has that from 77 mm.
    design = seeded(0, layout=grid(2, 1, 60), loads=[{"N": 2}], plate={"size": [120, 80]})
    design["concrete"] = {"class": "C30/37", "thickness": 180, "edges": {"top": 60}}
    anchor = {"product": "fischer/faz-ii-plus", "size": "M12", "steel": "A4", "variant": "standard"}
    selection, _ = assert_the_same(design, anchor)
    assert [one.depth for one in selection.candidates] == [80]


def test_anchors_that_may_be_off_their_places():
    design = seeded(3, layout={**grid(2, 1, 160), "tolerance": 10})
    selection, _ = assert_the_same(design, {"product": "hilti/hst3", "variant": "standard"})
    assert selection.candidates


def test_situations_that_crack_uncracked_concrete():
    design = example("pipe-support", concrete={"cracked": False})
    selection, loop = assert_the_same(design, {"product": "hilti/hst3"})
    assert selection.candidates
    assert "fail" in {verdict for verdict, _ in loop.values()}


@pytest.mark.parametrize("more", [{"method": "wuerth"}, {"annex": "DK"}])
def test_a_method_and_an_annex(more):
    design = seeded(1, loads=[{"N": 22}, {"N": 8, "Vx": -6}], **more)
    selection, _ = assert_the_same(design, {"product": "wuerth/w-faz-a4", "steel": "A4"})
    assert selection.candidates


def _only_some_depths(c):
    c.fails((c.value("h_ef") < 120) | (c.value("h_ef") > 130), "not this depth")
    return c.conclude()


def _one_number_at_a_time(c):
    c.fails(float(c.value("h_ef").number) / float(c.value("d").number) < 9.9, "too stubby")
    return c.conclude()


def _reads_the_design(c):
    c.fails(np.max(c.subject.h_ef) > 110 or c.design.anchor.steel != "8.8", "not this one")
    return c.conclude()


def _compares_the_depth(c):
    c.fails(c.subject.h_ef != 95, "not this depth")
    return c.conclude()


@pytest.mark.parametrize(
    ("run", "per_load", "depth"),
    [
        (_compares_the_depth, False, 95),
        (_only_some_depths, True, 120),
        (_one_number_at_a_time, False, 120),
        (_reads_the_design, False, 70),
    ],
)
def test_a_third_partys_check(run, per_load, depth):
    own = Check(id="own", method="en1992-4", title="", clause="", run=run, per_load=per_load)
    design = seeded(0, loads=[{"N": 2}, {"Vx": 1}])
    design["concrete"]["thickness"] = 200
    design["anchor"] = {"product": "wuerth/wit-uh-300-rod", "size": "M12", **COOL}
    found = select(design, best=None, registry=registry_with(plugin(checks=[own]))).candidates
    assert {one.depth for one in found} == {depth}  # 70 is the least of M12
    assert (len(found) == 1) == (run is _reads_the_design)


def test_the_nearest_miss_is_the_least_overloaded():
    design = seeded(2, loads=[{"N": 90}, {"N": 20, "Vx": -25}])
    design["concrete"]["thickness"] = 200
    selection, _ = assert_the_same(design, ANCHORS[0])
    allowed = range(70, 171, 5)  # h_ef_min, and 30 less than the thickness
    results = [anchorcalc.check({**design, "anchor": {**ANCHORS[0], "h_ef": h}}) for h in allowed]
    assert not selection.candidates
    assert selection.nearest[0].utilisation == approx(min(r.utilisation for r in results))


def test_over_the_whole_catalog_the_best_few_head_the_whole_list_and_can_be_pasted():
    design = seeded(3, anchor=COOL, environment="outdoor")
    few = select(design).candidates
    assert len({one.anchor["product"].partition("/")[0] for one in few}) > 1
    assert [one.volume for one in few] == sorted(one.volume for one in few)
    for one in few:
        pasted = anchorcalc.check({**design, **tomli.loads(one.to_toml())})
        assert (pasted.verdict, pasted.utilisation) == ("pass", one.utilisation)
    for family in "wuerth/w-bs", "hilti/hit-hy-200-rod":
        sizes = {}
        for one in select(design, products=[family], best=None).candidates:
            sizes.setdefault(one.anchor["size"], one)
        assert [one for one in few if one.anchor["product"] == family] == [*sizes.values()][:2]


# A plate that bends
ROD = {"product": "wuerth/wit-uh-300-rod", "size": "M12", "steel": "8.8", **COOL}
BOLTS = {"product": "wuerth/w-faz-s"}
PLATE = {
    "concrete": {"class": "C30/37", "thickness": 170, "dense_reinforcement": False},
    "layout": grid(2, 2, 180),
    "plate": {"size": [250, 250], "thickness": 12, "f_y": 355},
    "profile": {"shape": "box", "size": [80, 80], "wall": 5},
    "loads": [{"N": 28}, {"Mx": 2, "Vx": 3}, {"N": -20, "My": 3}],
}
RIBS = {"profile": {"ribs": {"where": "faces", "thickness": 8, "height": 80}}}
ON_NUTS = {"plate": {"gap": 20, "thickness": 15}, "loads": [{"N": 40}, {"Mx": 3.5}]}


def many(count, scale=1):
    rng = np.random.default_rng(0)
    loads = rng.uniform(-1, 1, (count, 3)) * scale * [12, 0.9, 0.9]
    return [dict(zip(("N", "Mx", "My"), load, strict=True)) for load in loads.tolist()]


@pytest.mark.parametrize("anchor", [ROD, BOLTS])
@pytest.mark.parametrize("more", [{}, RIBS, ON_NUTS, {"plate": {"model": "flexible"}}])
def test_a_plate_that_bends(anchor, more):
    selection, loop = assert_the_same(merged(PLATE, more), anchor)
    assert selection.candidates or selection.incomplete
    assert "fail" in {verdict for verdict, _ in loop.values()}


def test_thousands_of_cases_which_a_check_estimates():
    selection, _ = assert_the_same(merged(PLATE, {"loads": many(4100)}), {**BOLTS, "size": "M16"})
    assert selection.candidates


def test_a_tolerance_under_a_plate_that_bends():
    pair = {"layout": {**grid(2, 1, 180), "tolerance": 5}, "loads": [{"N": 16}]}
    pair["concrete"] = {"thickness": 130}
    selection, _ = assert_the_same(merged(PLATE, pair), ROD)
    assert selection.candidates


#: Under a rigid plate another case governs; as it bends, the pull on the two middle anchors does.
SIX = {
    "layout": grid(3, 2, 150, 140),
    "plate": {"size": [380, 220], "thickness": 12},
    "concrete": {"thickness": 200},
    "loads": [{"N": 30}, {"Vx": 60}, *many(10, 0.5)],
}


def test_a_case_that_governs_only_as_the_plate_bends():
    design = merged(PLATE, SIX)
    selection, _ = assert_the_same(design, ROD)
    changes = selection.candidates[0].changes
    rigid = anchorcalc.check(design, changes={**changes, "plate.model": "rigid"})
    assert rigid.governing[0].index != selection.candidates[0].governing["index"] == 0


def test_the_nearest_miss_under_a_plate_that_bends():
    design = merged(PLATE, {**SIX, "concrete": {"thickness": 120}, "anchor": ROD})
    results = [anchorcalc.check(design, changes={"anchor.h_ef": h}) for h in range(70, 91, 5)]
    assert select(design).nearest[0].utilisation == approx(min(r.utilisation for r in results))


@pytest.mark.parametrize("more", [{}, RIBS, ON_NUTS])
def test_the_screen_finds_what_the_check_finds_under_the_rigid_plate(more):
    result = anchorcalc.check(merged(merged(PLATE, more), {"anchor": {**ROD, "h_ef": 90}}))
    trials, cases = AnchorTrials(result.job), np.arange(len(result.loads))
    rows = np.full(len(cases), trials.add(result.job.design.anchor)), np.full(len(cases), 90.0)
    assert trials.run(*rows, cases).utilisation == approx(result.loads.utilisations)
    screened = trials.run(*rows, cases, screen=True).utilisation
    assert screened == approx(result.loads.by_model["rigid"])


def test_a_formula_of_one_size_does_not_spoil_another(tmp_path):
    # In shear, M10 needs no c_cr_sp, which works out below zero. Only M12's s_cr_sp names it.
    lengths = {
        "s_cr_N": ["s_cr_sp", 200],
        "s_cr_sp": [240, "2 * c_cr_sp"],
        "c_cr_sp": ["h_ef - h", 120],
    }
    catalog = {"format": 1, "id": "acme/bolt", "name": "Bolt", "maker": "Acme"}
    catalog |= {
        "assessment": "ETA-00/0000",
        "documents": {"eta": {"title": "ETA-00/0000", "edition": "2026"}},
        "range": {"size": ["M10", "M12"], "h_ef": [60, 70]},
        "tables": [{"source": "Table C1", "values": MECHANICAL | lengths}],
    }
    (file := tmp_path / "bolt.toml").write_text(tomli_w.dumps(catalog))
    design = {"concrete": {"class": "C30/37", "thickness": 200}, "loads": [{"Vx": 5}]}
    design["anchor"] = {"product": str(file)}
    assert anchorcalc.check(design, changes={"anchor.size": "M10"}).verdict == "pass"
    assert [one.anchor["size"] for one in select(design).candidates] == ["M10", "M12"]
