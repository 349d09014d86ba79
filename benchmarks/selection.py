"""`select` over the whole catalog, against one `check` of the same design.

It is not called select.py, which would hide the standard library's module from every benchmark.
"""

import sys
import tempfile
from pathlib import Path

from _measure import EXAMPLES, command, in_turns, peak_memory, random_loads, show, write_table

with tempfile.TemporaryDirectory() as folder:
    table, loads = Path(folder) / "loads.csv", random_loads(60)
    design = EXAMPLES / "bonded.toml", "--loads", table
    # Under heavy loads few anchors pass; under light ones, many have to be confirmed.
    for what, scale in ("heavy", 1.0), ("light", 0.4):
        rows = [loads, *zip(*(scale * column for column in loads.values()), strict=True)]
        table.write_text("\n".join(",".join(map(str, row)) for row in rows), "utf-8")
        pair = command("check", *design), command("select", *design, "--any")
        one_check, search = in_turns(*pair, repeats=5)
        show(f"`select` with 60 {what} loads, over one `check`", search / one_check, at_most=4)

    post = "--set", "profile.section=SHS 80x5"
    for count in 60, 5000:
        write_table(table, count, scale=0.25)
        pair = (
            command("select", *design, *post, "--any", "--set", f"plate.model={model}")
            for model in ("both", "rigid")
        )
        both, rigid = in_turns(*pair, repeats=1)
        what = f"With a profile and {count:,} loads, both plate models over the rigid one"
        show(what, both / rigid, at_most=4)
    if sys.platform != "win32":
        memory = peak_memory("select", *design, *post, "--any")
        show("Peak memory for the latter", memory, "MB", at_most=500)

    # Each anchor that is listed is checked in full, so a million rows search the file's size only.
    searches = [(100_000, ["--any"]), (150_000, ["--any"]), (1_000_000, [])]
    for count, flags in searches if sys.platform != "win32" else ():
        write_table(table, count, scale=0.25)
        what = f"Peak memory with {count:,} rows" + ("" if flags else " and one size of anchor")
        show(what, peak_memory("select", *design, *flags), "MB", at_most=500)
