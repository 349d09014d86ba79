"""What only a workbook's XML tells: errors, formulas never calculated, and units in formats.

calamine gives an error as an empty cell or as 0, and a formula as whatever was stored for it.
"""

import re
from collections.abc import Iterator
from itertools import product
from typing import IO
from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from attrs import Factory, frozen

from anchorcalc import Message

from .cells import is_error, refusal

NOT_CALCULATED = "#NOT CALCULATED"
#: A sheet is held as a full rectangle, so one stray cell far out would fill the memory.
_MOST_CELLS = 50_000_000
_FORMULA_OR_ERROR = re.compile(rb"""<(?:\w+:)?f[ >/]|t=["']e["']""")


@frozen
class Findings:
    """Of one sheet, by row and column from 0."""

    errors: dict[tuple[int, int], str] = Factory(dict)
    units: dict[tuple[int, int], str] = Factory(dict)


def in_xlsx(archive: ZipFile) -> Iterator[tuple[str, Findings]]:
    book = ElementTree.fromstring(archive.read("xl/workbook.xml"))
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.get("Id"): link.get("Target", "") for link in links}
    # A library that cannot calculate stores 0, and asks for all to be calculated on opening.
    is_stale = any(c.get("fullCalcOnLoad") in ("1", "true") for c in book.iterfind("{*}calcPr"))
    units = _units_of_styles(archive)
    for sheet in book.iterfind(".//{*}sheet"):
        target = targets[next(value for key, value in sheet.items() if key.endswith("}id"))]
        path, name = target[1:] if target.startswith("/") else f"xl/{target}", sheet.get("name", "")
        with archive.open(path) as xml:
            _refuse_vast(xml.read(5000), name)
        with archive.open(path) as xml:
            if not (units or _has_formulas(xml)):
                continue
        with archive.open(path) as xml:
            yield name, _in_sheet(xml, units, is_stale)


def _has_formulas(xml: IO[bytes]) -> bool:
    """Far quicker than parsing."""
    tail = b""
    while chunk := xml.read(10**6):
        if _FORMULA_OR_ERROR.search(tail + chunk):
            return True
        tail = chunk[-20:]
    return False


def _in_sheet(xml: IO[bytes], units: dict[str, str], is_stale: bool) -> Findings:
    found, row = Findings(), -1
    unset = ("", "0", "0.0") if is_stale else ("",)
    for cells in _elements(xml, "row"):
        row, column = int(cells.get("r", row + 2)) - 1, -1
        for cell in cells:
            column = _place(cell.attrib["r"])[1] if "r" in cell.attrib else column + 1
            parts = {_local(part.tag): part.text or "" for part in cell}
            value = parts.get("v", "")
            if cell.get("t") == "e":
                found.errors[row, column] = value or NOT_CALCULATED
            elif "f" in parts and cell.get("t") != "str" and value in unset:
                found.errors[row, column] = NOT_CALCULATED
            if unit := units.get(cell.get("s", "0")):
                found.units[row, column] = unit
    return found


def _units_of_styles(archive: ZipFile) -> dict[str, str]:
    if "xl/styles.xml" not in archive.namelist():
        return {}
    styles = ElementTree.fromstring(archive.read("xl/styles.xml"))
    codes = {f.get("numFmtId"): f.get("formatCode", "") for f in styles.iterfind("{*}numFmts/*")}
    return {
        str(i): unit
        for i, style in enumerate(styles.iterfind("{*}cellXfs/*"))
        if (unit := _unit_of_format(codes.get(style.get("numFmtId"), "")))
    }


def _unit_of_format(code: str) -> str:
    """The words in a format such as `0.0 "kip"`; all of it if it shows thousands."""
    code = code.partition(";")[0]
    if re.search(r"[0#],+(?![0#?,])", re.sub(r'"[^"]*"', "", code)):
        return code
    literals = re.findall(r'"([^"]*)"|\\(.)|\[\$([^\]-]*)', code)
    text = "".join(map("".join, literals)).rpartition("=")[2].strip(" []()")  # as in N = 5 kN
    return text if re.search(r"[^\W\d_]", text) else ""


def _refuse_vast(start: bytes, name: str) -> None:
    if corner := re.search(rb'dimension ref="\w+:([A-Z]+\d+)"', start):
        row, column = _place(corner[1].decode())
        if (row + 1) * (column + 1) > _MOST_CELLS:
            problem = Message("reaches to cell {cell}", cell=corner[1].decode())
            raise refusal(
                Message('sheet "{name}"', name=name), problem, "Copy the table to a new workbook."
            )


def _place(address: str) -> tuple[int, int]:
    letters = address.rstrip("0123456789")
    column = sum((ord(letter) - 64) * 26**i for i, letter in enumerate(reversed(letters)))
    return int(address[len(letters) :]) - 1, column - 1


def in_ods(archive: ZipFile) -> Iterator[tuple[str, Findings]]:
    found, row = Findings(), 0
    with archive.open("content.xml") as xml:
        for element in _elements(xml, "table-row", "table"):
            if _local(element.tag) == "table":
                yield _values(element)["name"], found
                found, row = Findings(), 0
                continue
            rows = range(row, row + int(_values(element).get("number-rows-repeated", 1)))
            _in_ods_row(element, rows, found)
            row = rows.stop


def _in_ods_row(cells: Element, rows: range, found: Findings) -> None:
    column = 0
    for cell in cells:
        values = _values(cell)
        columns = range(column, column + int(values.get("number-columns-repeated", 1)))
        column = columns.stop
        shown = " ".join("".join(p.itertext()) for p in cell.iterfind("{*}p")).strip()
        is_flagged = any(k.endswith("}value-type") and v == "error" for k, v in cell.items())
        if is_flagged or is_error(shown):
            target, text = found.errors, shown if is_error(shown) else "#VALUE!"
        elif "formula" in values and not (shown or "value" in values or "string-value" in values):
            target, text = found.errors, NOT_CALCULATED
        elif "value" in values and (unit := re.search(r"\d[\s\[(]*([^\W\d_][^\d\])]*)\W?$", shown)):
            target, text = found.units, unit[1].strip()
        else:
            continue
        if rows.stop * columns.stop > _MOST_CELLS:
            raise refusal("", "has cells too far out", "Copy the table to a new workbook.")
        target.update(dict.fromkeys(product(rows, columns), text))


def _elements(xml: IO[bytes], *tags: str) -> Iterator[Element]:
    """Each is emptied after its turn, so that a large sheet is never held whole."""
    for _, element in ElementTree.iterparse(xml):
        if _local(element.tag) in tags:
            yield element
            element.clear()


def _local(name: str) -> str:
    return name.rpartition("}")[2]


def _values(element: Element) -> dict[str, str]:
    return {_local(key): value for key, value in element.items()}
