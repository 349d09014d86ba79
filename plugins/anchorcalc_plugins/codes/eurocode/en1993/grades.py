"""Structural steel by its yield strength."""

from anchorcalc import AnchorContext, Key, Message, Value

#: By f_y: the least f_u of that grade in EN 10025-2 or -4, for plates from 3 to 63 mm, and the
#: correlation factor β_w of EN 1993-1-8, Table 4.1.
_GRADES = {235: (360, 0.8), 275: (410, 0.85), 355: (470, 0.9), 420: (500, 1.0), 460: (530, 1.0)}


def tensile_strength(f_y: float) -> float:
    """That of the highest grade that f_y reaches; below S235, in proportion."""
    reached = (max(f_u, f_y) for grade, (f_u, _) in _GRADES.items() if grade <= f_y)
    return max(reached, default=f_y * _GRADES[235][0] / 235)


def weld_factor(f_y: float) -> float:
    """β_w. Between two grades it is the higher one's, as a thick plate of that grade has."""
    return next((beta_w for grade, (_, beta_w) in _GRADES.items() if f_y <= grade), 1.0)


def plate_yield(c: AnchorContext, thickness: float | None = None) -> Value:
    """f_y, of the plate or of a rib so thick."""
    t = thickness or c.subject.plate.thickness or 0
    return at_thickness(c, c.value("f_y"), t, "plate.f_y")


def at_thickness(c: AnchorContext, f_y: Value, t: float, key: str) -> Value:
    """Thick steel yields sooner. The default is S235; of any other, `key` must allow for that."""
    if t <= 40 or (grade := float(f_y.number)) not in _GRADES:
        return f_y
    text = "Above 40 mm, steel yields below its grade's name: {key} must hold at that thickness."
    c.warn(Message(text, key=Key(key)), grade != 235 or t > 80)  # the table ends there
    if grade == 235:
        return c.let("f_y_t", f_y - 20, "N/mm²", "EN 1993-1-1, Table 3.1, above 40 mm")
    return f_y
