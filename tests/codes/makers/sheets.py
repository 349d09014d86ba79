"""The makers' printed tables, and designs with their products."""

from pathlib import Path

import anchorcalc
from designs import merged

#: Half of the last printed digit, for one and for two decimals.
TENTH, HUNDREDTH = 0.0501, 0.00501
DOWN = {"Vy": -1}
ROD = {"product": "wuerth/wit-uh-300-rod", "steel": "5.8", "h_ef": 110}
ROD["installation"] = {"temperature": [24, 40]}


def table(sheet, name):
    """The (row, column, figure) of each cell that a printed table has."""
    text = (Path(__file__).parent / "data" / f"{sheet}.txt").read_text("utf-8")
    block = next(block for block in text.split("\n\n") if block.startswith(f"[{name}]"))
    header, *rows = (line.split() for line in block.splitlines()[1:])
    return [
        (float(row[0]), float(column), float(cell))
        for row in rows
        for column, cell in zip(header[1:], row[1:], strict=True)
        if cell != "-"
    ]


def departures(cells, ours, within):
    """By row and column, our figure for each cell that differs from the print."""
    figures = {(row, column): (ours(row, column), printed) for row, column, printed in cells}
    assert figures
    return {at: round(a, 2) for at, (a, b) in figures.items() if not abs(a - b) <= within}


def using(method, product, size, h_ef, concrete, **changes):
    """One anchor in thick uncracked concrete with no edge and no dense reinforcement."""
    base = {
        "method": method,
        "concrete": {**concrete, "thickness": 2000, "cracked": False, "dense_reinforcement": False},
        "anchor": {"product": product, "size": size, "h_ef": h_ef},
        "loads": [{"N": 1}],
    }
    return merged(base, changes)


def ramset(size=12, h_ef=75, **changes):
    product = "ramset/ankascrew"
    return merged(using("ramset", product, f"{size:g}", h_ef, {"f_ck": 32}), changes)


def spit(size=10, h_ef=68, **changes):
    product = "spit/tapcon-xtrem"
    return merged(using("spit-cc", product, f"{size:g}", h_ef, {"class": "C20/25"}), changes)


def wuerth(**changes):
    return merged(using("wuerth", "wuerth/w-faz-a4", "M12", 70, {"class": "C20/25"}), changes)


def edges(**distances):
    return {"edges": distances}


def row(count, spacing):
    return {"grid": [int(count), 1], "spacing": [spacing, 0]}


def made(id, fixing, load=None):
    found = anchorcalc.check(fixing | {"loads": [load or {"N": 1}]})
    checks = (*found.loads[0].checks, *found.checks)
    return next(k for k in checks if k.id == id and k.labels.get("edge", "bottom") == "bottom")
