"""The lengths, the depth to drill and the order that a result gives.

`bar_designs` has the figures to start from.
"""

import anchorcalc
from codes.eurocode.rebar.bar_designs import A_S, COVERED_LAP, bars


class TestSummaries:
    def test_the_lengths_are_those_of_the_longest_load(self):
        """In compression, 1.5·442.1, and at least 15·16."""
        loads = [{"N": 120}, {"N": -240, "situation": "static"}, {"N": 1, "situation": "accident"}]
        result = anchorcalc.check(bars(connection=COVERED_LAP, loads=loads))
        assert result.summaries["lengths"] == "l_b_rqd = 442 mm, l_0_min = 240 mm, l_0 = 663 mm"

    def test_the_depth_is_rounded_up_to_10_mm(self):
        result = anchorcalc.check(bars(bar={"embedment": None}))
        assert result.summaries["depth_to_drill"] == "310 mm (310 mm needed)"  # 0.7·442.1

    def test_no_depth_is_found_without_a_bond_strength(self):
        design = bars(bar={"embedment": None, "mortar": None, "values": {"l_v_max": 900}})
        assert "no depth could be found" in anchorcalc.check(design).check("rebar.depth").reason

    def test_the_cover_and_the_order_wait_to_be_asked_for(self):
        """Drilling 800 deep needs 30 + 0.06·800 of cover."""
        result = anchorcalc.check(bars())
        assert not {"cover", "order"} & set(result.summaries)
        assert result.ask("cover") == "100 mm (78 mm needed)"
        rods, mortar = (line["item"] for line in result.ask("order"))
        assert rods.endswith("set 800 mm deep") and "WIT-UH 300" in mortar

    def test_what_is_not_known_is_not_ordered(self):
        bar = {"embedment": None, "mortar": None, "values": {"l_v_max": 900}}
        result = anchorcalc.check(bars(bar=bar, name="Wall"))
        assert result.ask("cover") is None
        rods, mortar = (line["item"] for line in result.ask("order"))
        assert rods.endswith("set unknown deep") and mortar == "Mortar Wall"


def test_the_longest_lap_is_not_the_one_with_the_highest_stress():
    """Tension has α_2 = 0.7 at this spacing, and compression none."""
    loads = [{"N": 240, "situation": "static"}, {"N": -239, "situation": "accidental"}]
    more = {"bar": {"spacing": 400}, "connection": COVERED_LAP, "annex": "UK"}
    text = anchorcalc.check(bars(loads=loads, **more)).summaries["lengths"]
    l_b_rqd = 4 * 239_000 / (4 * A_S) / (2.25 * 1.8 / 1.2)
    assert text.endswith(f"l_0 = {1.5 * l_b_rqd:.0f} mm")
