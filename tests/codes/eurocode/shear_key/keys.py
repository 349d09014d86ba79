"""A shear key to vary. Unless changed, a flat of 200 × 25 × 50."""

from designs import HEADED, design, first_load, grid, merged

FLAT = {"shape": "flat", "size": [200, 25], "depth": 50}


def fixing(key=FLAT, concrete=None, **changes):
    base = design(HEADED | {"h_min": 300}, 250, layout=grid(2, 2, 300), shear_key=key)
    plate = {"size": [400, 400], "thickness": 30, "shear_transfer": "key"}
    member = {"thickness": 1200, **(concrete or {})}
    return merged(merged(base, {"plate": plate, "concrete": member}), changes)


def made(id, load=None, *arguments, edge="top", **changes):
    load = first_load(fixing(*arguments, **changes), **(load or {"Vy": 1}))
    return load.check(f"key.{id}", **({"edge": edge} if id == "edge" else {}))


def annex(folder, name, value):
    entry = f'values.persistent.{name} = {{ value = {value}, source = "x" }}'
    (folder / "own.toml").write_text(f'format = 1\ntitle = "x"\nextends = "recommended"\n{entry}')
    return str(folder / "own.toml")


def bounds(**edges):
    return {"bounds": {"top": 212.5, **edges}}
