"""The factors of a combination, where an annex has its own or lacks them."""

from types import SimpleNamespace
from unittest.mock import MagicMock

import pytest

from anchorcalc import InputError
from anchorcalc_plugins.codes.actions.cases import senses_of
from anchorcalc_plugins.codes.eurocode.en1990.equilibrium import for_equilibrium
from anchorcalc_plugins.codes.eurocode.en1990.factors import Factors
from codes.eurocode.en1990.actions import DEAD, WIND, job, names


def test_a_lower_consequence_class_of_an_annex_that_has_it():
    assert "6.10: 1.35·W" in names(WIND, combinations={"consequence_class": "CC1"})


class TestAnAnnexThatLacksFactors:
    def factors(self, **data):
        source = MagicMock(origin="stand-in")
        data = {
            k.replace("__", "."): SimpleNamespace(content=v, source=source) for k, v in data.items()
        }
        options = SimpleNamespace(consequence_class="CC2")
        return Factors(SimpleNamespace(id="own", data=data), options, None)

    def test_is_named(self):
        with pytest.raises(InputError, match="annex own has no psi"):
            self.factors().national("psi")

    @pytest.mark.parametrize(("K_FI", "is_said"), [(0.9, True), (1, False), (1.1, False)])
    def test_takes_no_relief_for_the_class_from_the_recommended_ones(self, K_FI, is_said):
        factors = self.factors(K_FI__CC2=K_FI)
        assert (factors.K_FI(), bool(factors.assumptions)) == (max(K_FI, 1), is_said)

    def test_keeps_a_factor_of_its_own_for_non_structural_weight(self):
        factors = self.factors(eq_EQU__gamma_G2_inf=0.8, eq_6_10__gamma_G2_inf=0.7)
        assert factors.gamma_G("eq_EQU", "inf", SimpleNamespace(category="non-structural")) == 0.8


def test_an_annex_with_no_factors_for_equilibrium_says_so():
    found = job(DEAD | {"N": -5}, WIND)
    data = {k: v for k, v in found.annex.data.items() if not k.startswith("eq_EQU")}
    factors = Factors(SimpleNamespace(id="own", data=data), None, None)
    actions = [action.plain for action in found.sections["actions"]]
    assert not list(for_equilibrium(actions, factors, senses_of(actions, factors), False))
    assert "no factors for equilibrium" in str(factors.warnings)


def test_in_6_10a_no_action_leads():
    found = names(DEAD, WIND, combinations={"expression": "6.10ab"})
    assert [name for name in found if name.startswith("6.10a") and "W" in name] == [
        "6.10a: 1.35·G + 0.9·W",
        "6.10a: 1·G + 0.9·W",
    ]
