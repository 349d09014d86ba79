"""A report to ACI 318, as an American checker reads it."""

import io

import pytest
from pypdf import PdfReader

import anchorcalc
from anchorcalc import format_number
from designs import example


@pytest.fixture(scope="module")
def result():
    return anchorcalc.check(example("us-column-base", plate={"model": "rigid"}))


def test_it_is_on_letter_paper_and_has_no_terms_of_the_eurocodes(result):
    pages = PdfReader(io.BytesIO(result.job.registry.reports["pdf"].render([result], {}))).pages
    assert (pages[0].mediabox.width, pages[0].mediabox.height) == (8.5 * 72, 11 * 72)
    text = " ".join(page.extract_text() for page in pages)
    assert all(term in text for term in ("(Static)", "Demand", "Design strength"))
    assert not any(term in text.lower() for term in ("persistent", "annex", "national"))


def test_a_fillet_is_asked_for_in_whole_sixteenths(result):
    (weld,) = (check for _, check in result.envelope if check.id == "weld")
    sixteenths = int(weld.values["D"])
    assert sixteenths - 1 < 16 * weld.values["w_req"] <= sixteenths
    throat = sixteenths / 16 / 2**0.5
    assert weld.reason.endswith(f"legs of {sixteenths}/16 in, which is a throat of {throat:.3g} in")


@pytest.mark.parametrize(
    ("inches", "text"), [(1 / 8 / 2**0.5, "0.0884 in"), (5 / 16, "0.3125 in"), (2.7361, "2.736 in")]
)
def test_less_than_an_inch_has_three_digits_but_sixteenths_are_exact(inches, text):
    assert format_number(inches, "in") == text
