"""Which of the conditions around a row bear on its value."""

import re

from anchorcalc import Message, Property

from .asking import ALL, LEAVE_OUT, Interview, about
from .columns import CLASS, HIGHER_CLASSES
from .conditions import BASE_CLASS, BASE_STRENGTH, CHOICES, UNTOLD, Conditions
from .headings import Headings
from .rows import Row

#: The values that a heading's drilling, hole, life and temperature bear on.
_OF_BOND = re.compile(r"tau|psi|N_Rk_p|gamma_inst|delta|factor")
#: The values that may differ in cracked concrete, and have one name for both.
_BY_CRACKING = re.compile(r"[cs]_min|[cs]_for_|psi_c$")
#: Those that hold in uncracked concrete too, if they do in cracked, but not the other way round.
_FOR_CRACKS = re.compile(r"\w+\.(N_Rk_p|tau_Rk|F_Rk)$")
#: Those that are kept for the base concrete: of an evaluation report, and of any document.
_OF_A_REPORT = re.compile(r"N_p_(cr|uncr|eq)|tau_(cr|uncr)")
_OF_CONCRETE = re.compile(rf"N_Rk_s?p|tau_Rk|F_Rk|[cs]_min|[cs]_for_|{_OF_A_REPORT.pattern}")


def where_of(
    row: Row, known: Property, own: Conditions, headings: Headings, interview: Interview
) -> Conditions:
    """The options for which the row holds. `own` is what its label says."""
    heeded = CHOICES if _OF_BOND.search(known.id) else ("steel", "variant")
    where = {c: headings.said[c] for c in heeded if c in headings.said}
    where |= {c: own[c] for c in CHOICES if c in own}
    states = (headings.said | own).get("cracked", ())
    is_limited = states == (False,) and _FOR_CRACKS.match(known.id)
    if is_limited or (len(states) == 1 and _BY_CRACKING.match(known.id)):
        where["cracked"] = states
    if where.get("temperature") == (UNTOLD,):
        problem = "Which long-term and short-term maximum has this temperature range?"
        question = about(
            row.line, "temperature", problem=problem, options=LEAVE_OUT, typed="both, as 24/40"
        )
        told = headings.conditions(f"temperature {interview.ask(question)}")
        if told.get("temperature", (UNTOLD,)) == (UNTOLD,):
            raise interview.again(question, "write it as 24/40")
        where["temperature"] = told["temperature"]
    return {choice: options for choice, options in where.items() if options}


def class_of(
    row: Row, known: Property, own: Conditions, headings: Headings, interview: Interview
) -> str:
    """Empty unless the value is given class by class."""
    said = headings.said | own if _OF_CONCRETE.search(known.id) else own
    classes = said.get("class", ())
    is_named = len(classes) == 1 or (classes and classes[0] == BASE_CLASS != classes[-1])
    if known.by_class and is_named and CLASS.fullmatch(classes[-1]):
        return str(classes[-1])  # as in "factor on NRk,p (C20/25)", and then the row's own class
    # 2500 psi is the weaker, so what holds for it holds for C20/25.
    bases = [BASE_STRENGTH] if _OF_A_REPORT.match(known.id) else [BASE_CLASS, BASE_STRENGTH]
    is_plain = known.by_class and not any(re.search("f", cell) for cell in row.cells)
    if is_plain or (classes and set(bases).isdisjoint(classes)):
        problem = Message(
            "{name} is kept for {base}; this row is not.", name=known.id, base=bases[0]
        )
        options = LEAVE_OUT
        if known.by_class:
            problem = Message("Which concrete class is this {name} for?", name=known.id)
            options = {ALL: "Every class"} | {grade: grade for grade in HIGHER_CLASSES} | options
        answer = interview.ask_about(row.line, "class", problem=problem, options=options)
        return "" if answer == ALL else answer
    return ""
