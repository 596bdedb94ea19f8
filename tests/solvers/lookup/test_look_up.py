import math
import re
from contextlib import suppress
from random import Random

import pytest

from media.writing.prose import plain
from solvers.core.phrase import LANGUAGES, Refusal
from solvers.lookup import EXAMPLES, look_up
from solvers.standards.bearings import bearings
from solvers.standards.trapezoidal import trapezoidal_threads


def shown(phrases, language="en"):
    return " ".join(plain(list(phrases), language).split())


def whole(entry, language="en"):
    return shown([entry.title, *entry.lines, entry.source], language)


@pytest.mark.parametrize(
    ("queries", "facts"),
    [
        ("M16|м16|М 16|резьба м16|болт М16х60|thread 16", "M16|P = 2 mm|d₂ = 14.701|d₁ = 13.835|24705-2004"),
        ("м16х1,5|16x1.5", "M16×1.5|d₁ = 14.376|unverified"),
        ("Tr44x7|тр 44х7|Тр44*7|трапецеидальная резьба 44 на 7|44x7", "Tr44×7|d₂ = 40.5|d₃ = 36 mm|24737-81"),
        ("двутавр 30|Двутавр №30|I-beam 30|i30|балка 30 ГОСТ 8239-89", "I-beam No. 30|472 cm³|7080 cm⁴|36.5 kg"),
        ("швеллер 12|швелер 12У|channel 12|[12", "Channel No. 12|50.6 cm³|13.3 cm²|8240-89"),
        ("швеллер 16а|швеллер 16 а", "Channel No. 16a"),
        ("уголок 75x8|уголок 75х75х8|angle 75*8|L75x8|75х8", "angle 75×8|11.5 cm²|z₀ = 21.5 mm"),
        ("подшипник 208|bearing 208|подшипник №208 ГОСТ 8338-75|6208", "ball bearing 208|d = 40 mm|C = 32 kN|8338-75"),
        ("7208А|7208a|30208", "7208A|C = 58.3 kN|e = 0.37|Y = 1.6|27365-87"),
        ("8208", "Thrust|H = 19 mm|C₀ = 83 kN"),
        ("класс 8.8|класс прочности 8,8|болт 8.8|grade 88|кл. 8.8", "800 MPa|640 MPa|at least 8"),
        ("шайба 16|шайба М16|washer m16", "M16|d₁ = 17 mm|d₂ = 30 mm|s = 3 mm|unverified"),
        ("заклёпка 10|заклепка d=10|rivet 10x30", "D = 16 mm|H = 6 mm|unverified"),
        ("Ra40 37|ra 40 37|37 Ra40|округлить 37 мм по ряду Ra40", "Ra40: up to 38, down to 36|6636-69"),
        ("R20 37", "R20: up to 40, down to 35.5|8032-84"),
        ("R10 0,09", "up to 0.1, down to 0.08"),
        ("R20 1120", "1120 is in the series"),
        ("R5", "10; 16; 25; 40; 63; 100"),
        ("37|37 мм|d=37|округлить 37", "Ra40: up to 38|Ra5: up to 40, down to 25|R40: up to 37.5, down to 35.5"),
    ],
)
def test_a_query_finds_its_entry(queries, facts):
    for query in queries.split("|"):
        [entry] = look_up(query)
        assert [fact for fact in facts.split("|") if fact not in whole(entry)] == [], query


@pytest.mark.parametrize(
    ("query", "titles"),
    [
        ("7208", "Tapered roller bearing 7208A, Tapered roller bearing 7208"),
        ("32208", "Cylindrical roller bearing 32208, Cylindrical roller bearing 32208A"),
        ("208", "Radial ball bearing 208, Rounding 208"),
        ("8.8", "Property class 8.8 of bolts, Rounding 8.8"),
        ("30", "I-beam No. 30, Channel No. 30, Rounding 30"),
        ("Tr44", "Trapezoidal thread Tr44×7, Trapezoidal thread Tr44×3, Trapezoidal thread Tr44×12"),
        ("50x8", "Trapezoidal thread Tr50×8, Equal angle 50×8"),
        ("болт М16х60 8.8", "Metric thread M16, Property class 8.8 of bolts"),
    ],
)
def test_several_matches_give_several_entries(query, titles):
    assert shown(entry.title for entry in look_up(query)) == titles


def test_recalled_figures_are_marked():
    assert [entry.unverified for entry in look_up("7208")] == [False, True]
    assert [look_up(query)[0].unverified for query in ("2305", "Ra40 3.3", "шайба 8", "M4.5")] == [True] * 4
    assert [look_up(query)[0].unverified for query in ("2306", "Ra40 33", "M16")] == [False] * 3


@pytest.mark.parametrize(
    ("query", "words"),
    [
        ("M17", "M16, M18"),
        ("Tr44x8", "Tr44×7"),
        ("двутавр 31", "No. 30, No. 33"),
        ("двутавр 30Б1", "No. 30"),
        ("уголок 75x12", "75×9"),
        ("подшипник 221", "220"),
        ("7221", "7220"),
        ("класс 8.9", "8.8"),
        ("шайба 17", "M16, M18"),
        ("заклёпка 11", "Ø10, Ø12"),
        ("R80 37", "R40"),
        ("Ra40 1200", "R40 has no ends"),
        ("0", "greater than zero"),
        ("R20 -5", "negative"),
        ("швеллер", "channel 12"),
        ("", "For example"),
        ("привет", "For example"),
        ("9" * 200, "too long"),
    ],
)
def test_a_miss_names_the_nearest_or_the_cause(query, words):
    with pytest.raises(Refusal) as raised:
        look_up(query)
    assert words in shown([raised.value.reason])


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_examples_work_in_their_own_language(language):
    foreign = r"[A-Za-z][a-z]{3,}" if language == "ru" else r"[а-я]{3,}"
    for example in EXAMPLES:
        for entry in look_up(plain(example, language)):
            assert not re.findall(foreign, whole(entry, language))


def test_any_mixture_gets_entries_or_a_refusal():
    pieces = ["M", "Tr", "R", "Ra", "x", ",", ".", "0", "16", "8.8", "40", "7208", "999999999", "А", "№", "[", "<b>"]
    pieces += ["уголок", "шайба", "швеллер", "класс", "bearing", "rivet", "ГОСТ"]
    random, found = Random(0), 0
    for _attempt in range(1000):
        query = "".join(random.choice(pieces) + random.choice(["", " "]) for _piece in range(random.randint(1, 4)))
        with suppress(Refusal):
            entries = look_up(query)
            assert entries, query
            found += all(whole(entry) for entry in entries)
    assert found > 50


def test_a_bearings_number_codes_its_bore():
    for bearing in bearings():
        code = int(bearing.designation.rstrip("A")) % 100
        assert bearing.bore == {0: 10, 1: 12, 2: 15, 3: 17}.get(code, 5 * code)
        assert bearing.kind != "tapered" or math.isclose(bearing.e * bearing.y, 0.6, rel_tol=0.025)


def test_trapezoidal_diameters_follow_from_the_profile():
    for thread in trapezoidal_threads():
        clearance = (thread.nut_major - thread.diameter) / 2
        assert clearance == (0.25 if thread.pitch <= 5 else 0.5 if thread.pitch <= 12 else 1)
        assert thread.pitch_diameter == thread.diameter - thread.pitch / 2
        assert (
            thread.root_diameter == thread.nut_minor - 2 * clearance == thread.diameter - thread.pitch - 2 * clearance
        )
