"""An anchor with made-up values for every situation."""

import anchorcalc
from designs import MECHANICAL, design, merged

SHAKEN = {"N_Rk_s": 67.44, "V_Rk_s": 20, "N_Rk_p": 10}
RANGES = {"N_Rk_s": 13.5, "V_Rk_s": 8.1, "N_Rk_p": 9, "psi_F_N": 1, "psi_F_V": 1}
VALUES = MECHANICAL | {"C1": SHAKEN, "C2": SHAKEN, "fatigue": RANGES}


def assessed(*loads, values=None, h_ef=100, **changes):
    fixing = design(merged(VALUES, values or {}), h_ef, loads=list(loads), fire={"wet": False})
    return anchorcalc.check(merged(fixing, changes))


def made(id, situation, load=None, **changes):
    result = assessed({"situation": situation, **(load or {"N": 0.1})}, **changes)
    return next(check for check in result.loads[0].checks if check.id == id)
