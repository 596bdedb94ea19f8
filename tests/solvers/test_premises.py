import pytest

from solvers.core.premises import STEADY_LOAD


@pytest.mark.parametrize(
    "text",
    [
        "нагрузка переменная, R = −1",
        "Сила изменяется по симметричному циклу.",
        "давление меняется от 0 до 2 МПа",
        "F = 0…10 кН",
        "Fmax = 30 кН, Fmin = 10 кН",
        "шов работает при знакопеременной нагрузке",
        "нагрузка непостоянная",
        "The load varies between 5 and 20 kN.",
        "a completely reversed axial load",
    ],
)
def test_a_variable_load_is_recognised(text):
    assert STEADY_LOAD.is_denied_in(text)


@pytest.mark.parametrize(
    "text",
    [
        "нагрузка статическая, R = 0,5 м",
        "нагрузка не переменная",
        "нагрузка не меняется",
        "балка 6 м, q=15 кН/м от 0 до 4",
        "q от 0 до 12 кН/м на всей длине",
        "нагрузка изменяется по длине линейно",
        "силы приложены к брусу переменного сечения",
        "усталость не учитывать",
        "кронштейн вибростола",
        "Fatigue is neglected.",
    ],
)
def test_a_steady_load_is_not_taken_for_one(text):
    assert not STEADY_LOAD.is_denied_in(text)
