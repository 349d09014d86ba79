"""Writes products.md from the catalogs: `python docs/products_page.py`."""

from pathlib import Path

import anchorcalc
from anchorcalc_plugins.tools.catalog.load_table import articles_to_list, single_anchor
from anchorcalc_plugins.tools.catalog.overview import facts_in_range, overview, plain, span
from anchorcalc_plugins.tools.catalog.samples import describe_option

PAGE = Path(__file__).with_name("products.md")
SITUATIONS = {"Cracked": "static", "C1": "seismic-C1", "C2": "seismic-C2", "Fire": "fire-R60"}
KEYS = ("size", "h_ef")
WORDS = {"pass": "yes", "incomplete": "lacks data", "fail": "no"}
HEAD = """\
# Products

<!-- Written by docs/products_page.py. -->

```console
anchorcalc products --seismic C2 --environment outdoor
anchorcalc products wuerth/w-faz-a4
anchorcalc products wuerth/wit-uh-300-rod --size M12 --set anchor.h_ef=110
```

The first lists the families that pass its filters. The others show one family's tables with their
sources, and what one anchor carries far from edges. Add `--set KEY=VALUE` for another concrete,
depth or steel.

The values are model-transcribed from the makers' documents. No maker has checked them, and only
fischer's come from the assessment itself: **confirm them in the current assessment**. A result
names each value that it uses and that is derived, corrected, second-hand, from one source only, or
the safe reading of an uncertain cell. To add a family, see the
[catalog format](catalog-format.md).

## What each can be verified for

Each answer is the verdict on one lightly loaded anchor far from edges, in the size nearest to
16 mm at its best depth, by the family's usual method. "Lacks data" means `incomplete`: the result
names the values to copy from the assessment. "No" means that it is not assessed for that use.
SPIT's sheets give no splitting data for EN 1992-4, but [its own method](methods.md) verifies it.

[Cast-in bolts and studs](cast-in.md) are designed without an assessment. Any other product
without one never passes `approval`. WIT-BS is `not-verified` until you hold its
approval, and give its `source`, `assessed = true` and `override = true` under `[anchor.values]`.
Ramset's method rests on the maker's own sheet and asks for none: there `approval` is `not-required`
if the sheet's conditions are met, and a warning says that there is no assessment.
"""

NOTES = """\
## Notes on single families

| Family | Note |
|---|---|
| `fischer/faz-ii-plus` | `steel` is `zinc`, `A4` (sold as R) or `HCR`. The depth is free, and \
settles the `variant`: `standard`, `shallow`, or `redundant` for M8 below 40 mm. Name `FFD` or \
`shallow-FFD` for the seismic shear with the filling disc. Static shear is always that of an \
open gap. |
| | `geometry.edge` includes the [area rule](method.md#the-area-rule). In fire, every edge must \
be 2·h_ef away. An earthquake allows no grout, no stand-off and no diamond drilling. |
| | The assessment was read as text, without its cell borders. Cells that could not be placed \
have the least favourable figure that could stand there: γ_Ms,N, c_cr,sp, k8, the hole's depth \
from M12, and some displacements. |
| `hilti/hst3`, `hilti/hst3-r` | M10 to M16 also have a shallow depth, without seismic values. A \
design with no `h_ef` has the standard one. The maker's thinner members, with their larger \
distances, are not in the catalog. |
| `hilti/hst3-r`, `hilti/hda` | Seismic shear needs a `filling-set` variant and filled holes, \
but for the zinc-plated HDA-P in C1. |
| `hilti/hst3-r`, `hilti/hit-hy-170-rod`, `hilti/hda` in A4 | The steel's seismic resistance in \
tension is a lower bound: the printed lowest of all modes. |
| `hilti/hda` | `variant` is `P` (pre-set), `T` or `T-long` (through-set). T has the shear of \
its thinnest plate without a centring washer. |
| `hilti/hda`, `hilti/hsl-3-g` | `shear.edge` is `not-verified` until you give `l_f`. Fire is by \
the simplified rules of EN 1992-4, Annex D. |
| `hilti/hit-hy-170-rod` | For 24/40 °C only, so a search needs \
`anchor.installation.temperature` to pass it. |
| `hilti/hit-hy-200-rod` | Only steel 8.8 in a dry or wet hammer-drilled hole has seismic \
values. From M27, HCR has no strength in tension in the catalog. |
| `wuerth/wit-uh-300-rod`, `wuerth/wit-pe-1000-rod` | C2 needs a rod with an elongation at \
fracture above 12 %: class 8.8 or a stainless one. |
"""


def page():
    registry = anchorcalc.load_registry(bundled_only=True)
    catalogs = [registry.catalog(id) for id in registry.families]
    anchors = [catalog for catalog in catalogs if catalog.kind == "anchors"]
    header = ["Family", "Assessment", "Sizes", "Uncracked", *SITUATIONS]
    american = [catalog for catalog in anchors if catalog.method == "aci318-19"]
    rows = (capabilities(catalog, registry) for catalog in anchors if catalog not in american)
    parts = [HEAD, table(header, rows)]
    named = ", ".join(f"`{catalog.id}`" for catalog in american)
    parts += [f"The families for [ACI 318](aci318.md#anchors) are {named}.\n"]
    mortars = ", ".join(f"`{catalog.id}`" for catalog in catalogs if catalog not in anchors)
    parts += [f"The mortars for [post-installed rebar](rebar.md) are {mortars}.\n"]
    parts += [NOTES, "## Corrections\n", "Where the catalog departs from the print.\n"]
    for catalog in catalogs:
        if rows := corrections(catalog):
            parts += [
                f"### {catalog.id}\n",
                table(["Value", "For", "Printed", "Used", "Why"], rows),
            ]
    return "\n".join(parts)


def capabilities(catalog, registry):
    def off_16(size):
        return abs(int("".join(filter(str.isdigit, size.partition("/")[0]))) - 16)

    family = overview(catalog)
    size = min(family["sizes"], key=off_16)

    def sold(listed):
        """The first article of that size and depth; for rods, that in steel 8.8."""
        same = [a for a in catalog.articles if all(a.get(k, listed[k]) == listed[k] for k in KEYS)]
        return listed | max(same, key=lambda article: article.get("steel") == "8.8")

    listed = [sold(article) for article in articles_to_list(catalog) if article["size"] == size]

    def best(situation, cracked=True):
        changes = {"concrete.cracked": cracked, "fire.wet": False}
        if family["type"] == "headed":  # a stud's depth includes its plate
            changes["plate.thickness"] = 20
        options = {"changes": changes, "registry": registry}
        loads = {"N": 0.01, "Vx": 0.01, "situation": situation}
        designs = (single_anchor(catalog, article) for article in listed)
        verdicts = {anchorcalc.check(d, loads=loads, **options).verdict for d in designs}
        if "pass" not in verdicts and (sets := [v for v in family["variants"] if "filling" in v]):
            changes |= {"plate.holes": "filled", "anchor.variant": sets[-1]}
            filled = single_anchor(catalog, listed[-1])
            if anchorcalc.check(filled, loads=loads, **options).verdict == "pass":
                return "with the filling set"
        return next(word for verdict, word in WORDS.items() if verdict in verdicts)

    answers = [best("static", cracked=False), *map(best, SITUATIONS.values())]
    sizes = span(family["sizes"], [*family["sizes"], ""])
    return [f"`{catalog.id}`", catalog.assessment or "none", sizes, *answers]


def corrections(catalog):
    groups = {}
    for fact in facts_in_range(catalog):
        if (source := fact.datum.source).origin == "corrected":
            where = (
                either(choice, among)
                for choice, among in fact.where.items()
                if len(among) == 1 or choice != "h_ef"
            )
            cell = ", ".join(where) or "all", source.printed, shown(fact.datum.content)
            groups.setdefault((fact.name, source.note), {})[cell] = None
    return [
        [f"`{name}`", *("<br>".join(column) for column in zip(*cells, strict=True)), why]
        for (name, why), cells in groups.items()
    ]


def either(choice, among):
    first, *rest = sorted(among, key=lambda option: (len(str(option)), option))
    return " / ".join([describe_option(choice, first), *rest])


def shown(content):
    return f"{content:g}" if isinstance(content, float) else str(plain(content))


def table(header, rows):
    lines = [header, ["---"] * len(header), *rows]
    return "".join("| " + " | ".join(line).replace("*", "·") + " |\n" for line in lines)


if __name__ == "__main__":
    PAGE.write_text(page(), "utf-8")
