"""A shear key's cross-section, and the forces on its fillets."""

from typing import TypeAlias

import numpy as np

from anchorcalc import PI, SIDES, AnchorContext, Lug, Numbers, Value

from .weld_lines import lines_of, normal_forces, shear_forces

#: Along x and along y.
Pair: TypeAlias = tuple[Value, Value]


def key_of(c: AnchorContext) -> Lug:
    assert c.subject.key is not None
    return c.subject.key


def dimensions(c: AnchorContext) -> tuple[Value, Value, Value, Value]:
    """Of an I."""
    section = key_of(c).section
    return (
        c.given("b", section.size[0], "mm", "width of its flanges"),
        c.given("h_s", section.size[1], "mm", "depth of its section"),
        c.given("t_f", section.wall, "mm", "thickness of its flanges"),
        c.given("t_w", section.web_wall, "mm", "thickness of its web"),
    )


def _sides(c: AnchorContext) -> Pair:
    x, y = key_of(c).size
    return c.given("l_x", x, "mm", "its size along x"), c.given("l_y", y, "mm", "its size along y")


def _wall(c: AnchorContext) -> Value:
    return c.given("t", key_of(c).section.wall, "mm", "thickness of its walls")


def _by_axis(c: AnchorContext, strong: Value, weak: Value) -> Pair:
    return (weak, strong) if key_of(c).strong_axis else (strong, weak)


def moduli(c: AnchorContext) -> Pair:
    """Plastic, for shear along x and y. Of a section, only the flanges count."""
    shape = key_of(c).section.shape
    if shape == "I":
        b, h, t_f, _ = dimensions(c)
        return _by_axis(c, b * t_f * (h - t_f), 2 * t_f * b**2 / 4)
    l_x, l_y = _sides(c)
    if shape == "flat":
        return l_y * l_x**2 / 4, l_x * l_y**2 / 4
    t = _wall(c)
    return (l_y - 2 * t) * t * (l_x - t), (l_x - 2 * t) * t * (l_y - t)


def shear_areas(c: AnchorContext, root_radius: float = 0.0) -> Pair:
    key = key_of(c)
    if key.section.shape == "I":
        b, h, t_f, t_w = dimensions(c)
        web = (h - t_f) * t_w
        if root_radius:
            r = c.given("r", root_radius, "mm", "root radius")
            web += (4 - PI) * r**2 + 2 * r * t_f
        return _by_axis(c, web, 2 * b * t_f)
    l_x, l_y = _sides(c)
    if key.section.shape == "flat":
        return l_x * l_y, l_x * l_y
    t = _wall(c)
    return 2 * (l_x - 2 * t) * t, 2 * (l_y - 2 * t) * t


def hinge_lengths(c: AnchorContext) -> Pair:
    """Of the lines round the key along which the plate yields, for shear along x and along y.

    A strip of plate beyond a side holds no more than its two ends do, unless an anchor pulls on it.
    """
    key, outline, lengths = key_of(c), c.subject.outline, np.zeros(2)
    assert outline is not None
    for side in SIDES.values():
        normal, length = side.sign * np.eye(2)[:, [side.axis]], key.size[1 - side.axis]
        middle = np.array(key.section.at)[:, None] + normal * key.size[side.axis] / 2
        held = np.full(2, min(length, 2 * outline.to_edge(middle, normal)[0]))
        if (normal.T @ (c.subject.geometry.points - middle) > 0).any():
            held[side.axis] = length
        lengths += held
    meaning = "length round the key along which the plate yields"
    return c.given("u_x", lengths[0], "mm", meaning), c.given("u_y", lengths[1], "mm", meaning)


def fillet_forces(c: AnchorContext, V_T: Numbers) -> tuple[Numbers, Numbers, Numbers]:
    """Normal to the plate, across and along. `V_T` presses on the key as hard as its torsion."""
    key, on_key = key_of(c), c.forces.on_key
    assert on_key is not None
    lines, V, none = lines_of(key.section.walls), on_key[:2], np.zeros_like(on_key[2])
    f_l, f_t = shear_forces(lines, V, on_key[2])
    arms = np.array([[face.arm] for face in key.faces])
    f_n = abs(normal_forces(lines, np.vstack([none, arms * V])))
    if np.any(V_T):  # each half of the key bends its own way
        warping = np.zeros((3, len(none)))
        warping[1 + key.twist_axis] = V_T * arms[key.twist_axis]
        # The pressure is even over each half, where an elastic weld peaks at its ends.
        f_n += abs(normal_forces(lines, warping)) * (1.5 if key.section.shape == "flat" else 1)
    return f_n, f_t, f_l
