"""Where a worse design or a heavier load does score better. The manual lists each of these.

Each is told by what the two records show, and by no more than that.
"""

from math import atan2, degrees, isclose

from physics.laws import WHOLE, checked, is_combined, key_of

KNOWN = []


def known(*ids, on):
    """Registers a test of a breach, for these checks and the changes that begin with `on`."""

    def register(test):
        KNOWN.append((ids, on, test))
        return test

    return register


def explanation(breach):
    """The name of what explains it, if anything does."""
    first, second = breach.checks
    for ids, on, test in KNOWN:
        applies = breach.key[0].startswith(ids) and breach.change.startswith(on)
        if applies and test(breach, first.values, second.values):
            return test.__name__
    if not is_combined(breach.key):
        return None
    # An interaction, or the load as a whole, follows the checks in it: each that fell is explained.
    keys = (key_of(check) for check in breach.first.checks if (check.utilisation or 0) > 1e-3)
    parts = [breach._replace(key=key) for key in keys if key != breach.key]
    parts = [part for part in parts if breach.key == WHOLE or not is_combined(part.key)]
    found = [explanation(part) for part in parts if ratio(part) < 0.999]
    return found[0] if found and all(found) else None


def ratio(breach):
    first, second = breach.checks
    return (second.utilisation or 0) / first.utilisation


def differs(before, after, *names):
    """By more than the width of a step, once narrowed down, can explain."""
    return not all(isclose(before.get(n, 0), after.get(n, 0), rel_tol=1e-4) for n in names)


def in_tension(load):
    """Under each model. In fatigue, an anchor counts once its force varies."""
    models = load.forces, *load.forces.get("models", {}).values()
    return [(a["N"] > 0, a.get("delta_N", 0) > 0) for model in models for a in model["anchors"]]


STEP, LESS = "a step", ("a nearer", "a further", "a smaller", "a closer", "thinner")
OF_GROUPS = "tension.cone", "tension.bond", "tension.splitting", "tension.blowout"
OF_GROUPS += ("reinforcement.tension",)

# The standards' own.


@known(*OF_GROUPS, "tension.pullout", "key.bearing", on=STEP)
def an_anchor_joins_or_leaves_those_in_tension(breach, before, after):
    # The forces on record are those as drawn. Out of place, it shows in the anchors' centroid.
    off = breach.sample.design["layout"].get("tolerance", 0)
    moves = any(abs(before.get(e, 0) - after.get(e, 0)) > 10 * off for e in ("e_N_x", "e_N_y"))
    return in_tension(breach.first) != in_tension(breach.second) or (off and moves)


@known("tension.cone", on=STEP)
def the_compression_reaches_four_fifths_of_the_tension(breach, before, after):
    return before.get("psi_M_N") == 1 < after.get("psi_M_N", 1)


@known("shear.edge", on=STEP)
def two_shears_cease_to_oppose(breach, before, after):
    return before.get("k_T") == 0.8 and after.get("k_T") == 1 and ratio(breach) > 0.799


@known("shear.steel", "shear.bending", "interaction.steel", on=(STEP, "cracked"))
def grout_begins_or_ceases_to_take_the_bending(breach, before, after):
    was, now = (checked(load, ("shear.steel",)).values for load in (breach.first, breach.second))
    return was.get("bedded", 0) != now.get("bedded", 0)


@known("interaction", on=STEP)
def an_interaction_ends_with_the_tension(breach, before, after):
    return before["beta_N"] < 1e-3 and breach.checks[1].status == "not-required"


@known("tension.cone", "shear.pryout", "reinforcement.tension", on=LESS)
def three_near_edges_set_the_depth(breach, before, after):
    return after.get("n_edges", 0) >= 3 and differs(before, after, "h_ef_prime")


@known("shear.edge", "key.edge", on="a nearer edge")
def a_cut_body_in_a_thin_member(breach, before, after):
    is_thin = before["h"] < 1.5 * before.get("c_1", before.get("c_a1", 0))
    is_cut = after["b"] > 0.9 * before["b"] or breach.sample.has("repeat")
    return is_thin and is_cut and ratio(breach) > 0.9


@known("shear.edge", "shear.steel", "plate.holes", on="a nearer edge")
def aci_rows_come_apart(breach, before, after):
    return breach.sample.has("aci318-19") and after.get("k_row", 1) < before.get("k_row", 1)


@known("plate.bearing", on=(*LESS, "a lower class"))
def a_lower_strength_spreads_the_pressure_wider(breach, before, after):
    return after.get("c", 0) > before.get("c", 0) and ratio(breach) > 0.95


@known("load", on="cracked")
def an_assessment_allows_less_room_in_cracked_concrete(breach, before, after):
    sample = breach.sample
    faults = [c.id for c in sample.check(sample.loads(1)).checks if c.status == "fail"]
    is_room = faults and all(id.startswith("geometry.") for id in faults)
    return is_room and "product" in sample.design["anchor"] and ratio(breach) > 0.999


# Our own, where a rule beyond the standard begins or ends.


@known("shear.friction", on=(STEP, *LESS))
def friction_gives_way_to_the_anchors(breach, before, after):
    return breach.checks[1].status == "not-required"


@known("shear.steel", "shear.bending", "plate.holes", "interaction.steel", on=STEP)
def friction_takes_over_from_the_anchors(breach, before, after):
    was, now = (checked(load, ("shear.friction",)) for load in (breach.first, breach.second))
    return was.status == "not-required" and now.id == "shear.friction" and now.status == "pass"


@known("compression.steel", on=STEP)
def the_last_anchor_leaves_compression(breach, before, after):
    bending = checked(breach.second, ("shear.bending",)).utilisation
    return before["N_Ed"] < 0.01 and bending >= breach.checks[0].utilisation


@known("plate.bearing", on=STEP)
def a_bent_plate_lifts_off(breach, before, after):
    first, second = breach.checks
    return "F_C" in before and second.status == "not-required" and first.utilisation < 0.05


@known(*OF_GROUPS, on=STEP)
def an_anchor_ceases_to_be_idle(breach, before, after):
    return "n_heavy" in before and differs(before, after, "n_heavy", "e_N_x", "e_N_y", "e_N")


@known("reinforcement.", on="a lower class")
def bars_cease_to_count_and_the_concrete_is_verified(breach, before, after):
    concrete = "tension.cone" if breach.key[0].endswith("tension") else "shear.edge"
    is_verified = any(c.id == concrete and c.utilisation for c in breach.second.checks)
    return breach.checks[1].status == "not-required" and is_verified


@known("", on="more load")
def the_lighter_load_kept_its_upper_bound(breach, before, after):
    """Alone, a load is solved exactly in each position. It must then be the lower of the two."""
    if not (breach.sample.has("flexible") and breach.sample.has("tolerance")):
        return False
    loads = {key: [breach.first.components[key]] for key in breach.sample.scales}
    exact = checked(breach.sample.check(loads).loads[0], breach.key)
    return exact.utilisation <= breach.checks[1].utilisation


@known("shear.edge", on=STEP)
def the_shear_turns_square_to_a_row_at_the_rim(breach, before, after):
    load = breach.first.components
    heading = degrees(atan2(load["Vy"], load["Vx"])) % 360
    return breach.key[1] == "rim" and isclose(before.get("theta", -1), heading, abs_tol=1e-6)
