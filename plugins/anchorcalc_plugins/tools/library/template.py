"""A workbook to fill in, with a row for every value that the installed plugins know."""

import io
from collections.abc import Iterator, Sequence

from anchorcalc import Catalog, Method, Number, Property, Registry, Units
from anchorcalc_plugins.fastenings.anchors.properties import SUBTYPES

from ..catalog.overview import options
from .columns import HIGHER_CLASSES
from .lines import FOR_ALL, GUIDE
from .symbols import block_of

USUAL_SIZES = ("M8", "M10", "M12", "M16", "M20", "M24")
INCH_SIZES = ("3/8", "1/2", "5/8", "3/4", "7/8", "1")
#: The plugins whose values are for post-installed bars, or for one maker's method.
_NOT_OF_ASSESSMENTS = ("rebar.", "methods.ramset", "methods.spit", "methods.wuerth")
_SECTIONS = {
    "Installation": "h_ef_min h_ef_max d d_0 h_1 d_f T_inst h_min "
    "s_min c_for_s_min c_min s_for_c_min",
    "Tension": "N_Rk_s gamma_Ms_N N_Rk_p_cr N_Rk_p_ucr tau_Rk_cr tau_Rk_ucr psi0_sus psi_c "
    "gamma_inst k_cr k_ucr s_cr_N N_Rk_sp c_cr_sp s_cr_sp",
    "Shear": "V_Rk_s gamma_Ms_V k7 M_Rk_s k8 l_f d_nom",
}
#: Those of an evaluation report, which gives forces in pounds.
_REPORT_SECTIONS = {
    "Installation": "d_a h_ef_min h_ef_max d_0 d_f T_inst h_min c_ac "
    "s_min c_for_s_min c_min s_for_c_min f_ck_min f_ck_max",
    "Tension": "category category_bond A_se f_uta f_ya N_sa k_cr k_uncr N_p_cr N_p_uncr N_p_eq "
    "N_p_exponent tau_cr tau_uncr tau_exponent alpha_N_seis",
    "Shear": "V_sa V_sa_eq alpha_V_seis l_e k_cp",
}
_DETAILS = {
    "Maker": "As it is to be listed",
    "Name": "Of the family",
    "Assessment": "Its number, or the title of the document",
    "Issued": "Its date or edition",
    "Type": ["mechanical", "bonded", "headed"],
    "Concrete": "The classes assessed, as C20/25 to C50/60",
    "Environment": ["dry-indoor", "outdoor", "chloride"],
}
_REPORT_DETAILS = {key: hint for key, hint in _DETAILS.items() if key != "Concrete"} | {
    "Assessment": "Its number, as ESR-0000",
    "Type": list(SUBTYPES),
}
_STEPS = (
    "Fill in the sheet Values from the assessment, then run: anchorcalc library add FILE",
    "Or give the file to Library on the page (anchorcalc serve).",
    "Write the sizes across. A size with several depths takes a column for each.",
    "For a depth that is free, leave h_ef empty, and give h_ef_min and h_ef_max.",
    f'A value under "{FOR_ALL}" stands for every empty cell of its row. Merged cells work too.',
    "Leave a row empty if the assessment does not give it. Write - for a size without a value.",
    'A cell may hold 7,5 or 7.5, a formula such as 1,5 hef, or "not decisive".',
    "Values are characteristic, for C20/25.",
    'Start a heading with its table\'s number, as "Table C1: Tension", and results will cite it.',
    'For several steels, copy the rows, and put a heading such as "Steel: A4" above each group.',
    'Likewise "Temperature range 24/40", "Diamond drilling", "Flooded hole" or "Cracked concrete".',
    "You may also paste the assessment's own tables over the rows, with their printed symbols.",
)
_REPORT_STEPS = (
    *_STEPS[:6],
    'A cell may hold 6,000 or 6000, a fraction such as 2-3/8, or "not decisive".',
    "Values are nominal, without φ, for 2,500 psi. Name the report by its ESR or ER number.",
    _STEPS[8],
)


def template(
    registry: Registry, sizes: Sequence[str], base: Catalog | None = None, method: str = ""
) -> bytes:
    """With `base`, it adds to that family, and has its sizes and depths.

    It is for an evaluation report if `method`, or that of `base`, has families of its own.
    """
    import xlsxwriter

    code = registry.methods.get((base.method if base else method) or "")
    code = code if code and code.own_families else None
    units = Units(code.units if code else "SI")
    sizes = sizes or (INCH_SIZES if code else USUAL_SIZES)
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        # As text, so that no spreadsheet makes a date of 1.5 or of 24/40.
        text = {"num_format": "@"}
        cell, bold = book.add_format(text), book.add_format(text | {"bold": True})
        head = book.add_format(text | {"bold": True, "bg_color": "#DDE6F0"})
        sheet = book.add_worksheet("Values")
        sheet.set_column(0, 0, 58, cell)
        sheet.set_column(1, 1, 24, cell)
        sheet.set_column(2, 40, 11, cell)
        sheet.freeze_panes(0, 2)
        asked = _REPORT_DETAILS if code else _DETAILS
        details = {k: v for k, v in asked.items() if not base or k in ("Assessment", "Issued")}
        for row, (name, hint) in enumerate(details.items()):
            sheet.write_string(row, 0, name, bold)
            rule = {"validate": "any", "input_message": hint}
            listed = {"validate": "list", "source": hint}
            sheet.data_validation(row, 1, row, 1, listed if isinstance(hint, list) else rule)
        rows = [["Extends", base.id]] if base else []
        rows += [[], *_columns(sizes, base, units)]
        rows += _report_rows(registry, code) if code else _rows(registry)
        for row, texts in enumerate(rows, len(details)):
            is_head = len(texts) == 1 or FOR_ALL in texts
            for column, words in enumerate(texts):
                if words or is_head:
                    sheet.write_string(row, column, words, head if is_head else cell)
        guide = book.add_worksheet(GUIDE)
        guide.set_column(0, 0, 110)
        for row, step in enumerate(_REPORT_STEPS if code else _STEPS):
            guide.write_string(row, 0, step)
    return content.getvalue()


def _columns(sizes: Sequence[str], base: Catalog | None, units: Units) -> list[list[str]]:
    sold = dict.fromkeys((a["size"], a.get("h_ef")) for a in base.articles) if base else {}
    depths = [f"{units.shown(h_ef, 'mm'):g}" for _, h_ef in sold if h_ef]
    rows = [["Size", "", "", FOR_ALL, *([size for size, _ in sold] or sizes)]]
    if not base or options(base, "h_ef"):
        rows.append(
            ["effective depth, if it is fixed", "h_ef", f"[{units.unit('mm')}]", "", *depths]
        )
    return rows


def _rows(registry: Registry) -> Iterator[list[str]]:
    left = {
        known.id: known
        for known in registry.records(Property)
        if isinstance(known.holds, Number)
        and not known.annex
        and not getattr(registry.provider(known), "name", "").startswith(_NOT_OF_ASSESSMENTS)
    }
    sections = {
        title: [left.pop(id) for id in ids.split() if id in left]
        for title, ids in _SECTIONS.items()
    }
    sections["Further static values"] = [known for id, known in left.items() if not block_of(id)]
    for id, known in sorted(left.items(), key=lambda item: _order(block_of(item[0]))):
        if block := block_of(id):
            sections.setdefault(block[0].upper() + block[1:], []).append(known)
    for title, properties in sections.items():
        yield [title]
        for known in properties:
            for grade in HIGHER_CLASSES if known.by_class else ("",):
                yield [known.meaning, f"{known.id} {grade}".strip(), f"[{known.unit or '-'}]"]


def _report_rows(registry: Registry, method: Method) -> Iterator[list[str]]:
    for title, ids in _REPORT_SECTIONS.items():
        yield [title]
        for known in map(registry.properties.__getitem__, ids.split()):
            unit = "lb" if known.unit == "kN" else Units(method.units).unit(known.unit)
            yield [known.meaning, known.id, f"[{unit or '-'}]"]


def _order(block: str) -> tuple[str, int, str]:
    """R30 before R120."""
    return block[:1], len(block), block
