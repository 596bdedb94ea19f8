"""What the answer says beside its number, and which statements are declined."""

import pytest

from media.writing.document import conclusion
from media.writing.prose import plain
from solvers.catalog import PROBLEMS
from solvers.core.solution import Note, Table
from tests.cases import solutions
from tests.solvers.bolts.solving import denied, solved

TIGHT = {"loading": "tightened", "preload": 16.5}
LOADED = {"find": "check", "loading": "loaded", "force": 8, "thread": "M16", "allowable": 100}
STUD = {"find": "length", "fastener": "stud", "body": "light", "thread": "M16", "grip": 30}
COUPLING = {"find": "check", "fit": "clearance", "torque": 300, "bolts": 6, "thread": "M16", "allowable": 100}
FITTED = {"find": "torque", "fit": "fitted", "circle": 200, "bolts": 6, "thread": "M12", "yield": 300}
SAW = {"force": 800, "diameter": 500, "allowable": 100}
VESSEL = {"diameter": 200, "allowable": 100}
REDUCER = {"reaction": 12, "bolt_class": "5.6"}


def said(name, inputs):
    solution = solved(name, inputs)
    return " ".join(plain(block.phrase, "en") for block in conclusion(solution)).replace("\N{NO-BREAK SPACE}", " ")


def test_each_thread_tried_needs_a_diameter_of_its_own():
    # 21.45 kN and σ_y = 300 MPa: √(4·21 450·s/(π·300)) is 18.03 mm at s = 3.571, 17.48 at 3.357 and 16.91 at 3.143.
    inputs = {**TIGHT, "bolt_class": "5.6"}
    (table,) = (each for each in PROBLEMS["bolt.axial"].solve_raw(inputs).entries if isinstance(each, Table))
    assert [[plain(cell, "en") for cell in row] for row in table.rows] == [
        ["M20", "3.57", "18.0", "17.294", "too weak"],
        ["M22", "3.36", "17.5", "19.294", "second row"],
        ["M24", "3.14", "16.9", "20.752", "serves"],
    ]
    assert "M20 will not do: its factor is larger, s = 3.57, and its diameter 17.294 < 18.0" in said("axial", inputs)


def test_a_near_miss_is_printed_with_more_figures():
    # √(4·1.3·15 150·3.5714/(π·300)) = 17.278 mm; as 17.3 it would seem to rule M20 out.
    solution = PROBLEMS["bolt.axial"].solve_raw({**TIGHT, "preload": 15.15, "bolt_class": "5.6"})
    (table,) = (each for each in solution.entries if isinstance(each, Table))
    assert [plain(cell, "en") for cell in table.rows[-1]] == ["M20", "3.57", "17.278", "17.294", "serves"]


@pytest.mark.parametrize("name", ["axial", "circle", "saw", "cover", "bracket", "group"])
def test_a_row_is_rejected_only_if_it_is_thinner_than_it_needs(name):
    tables = [each for solution in solutions(PROBLEMS[f"bolt.{name}"]) for each in solution.entries]
    rows = [row for each in tables if isinstance(each, Table) and each.header[1] == "s" for row in each.rows]
    assert rows
    for _thread, _safety, needed, actual, verdict in rows:
        assert (actual.value < needed.value) == (verdict.text == "too weak")


@pytest.mark.parametrize(
    ("name", "inputs", "words", "change"),
    [
        ("axial", {**TIGHT, "yield": 300}, "tightening is not controlled", {"tightening": "controlled"}),
        ("axial", {**TIGHT, "yield": 300, "tightening": "controlled"}, "is controlled", {"tightening": None}),
        ("axial", {**TIGHT, "allowable": 2000}, "standard bolt stands", {"allowable": 600}),
        # 0.75·8 = 6 kN opens the joint, and 1.25 of it is 7.5 kN.
        ("axial", {**LOADED, "preload": 7.4}, "close to opening", {"preload": 7.5}),
        ("axial", {**LOADED, "k_tight": 1.1}, "close to opening", {"k_tight": 1.25}),
        ("axial", LOADED, "needs a preload of F_pre = 9.00 kN", {"preload": 9}),
        ("axial", LOADED, "no soft gasket", {"chi": 0.7}),
        ("axial", {**LOADED, "thread": "M16x1"}, "may strip", {"thread": "M16"}),
        ("axial", {**STUD, "depth_factor": 1}, "at least 2·d", {"depth_factor": 2}),
        ("axial", {**STUD, "nut": 8}, "nut is lower", {"nut": 13}),
        # Six bolts stand half the circle's diameter apart.
        ("circle", {**COUPLING, "circle": 78}, "wrench will not fit", {"circle": 80, "torque": 100}),
        ("circle", {**COUPLING, "circle": 120, "torque": 1500}, "M36 fit only on paper", {"torque": 300}),
        ("circle", {**COUPLING, "circle": 220, "torque": 900}, "number of bolts to 8", {"circle": 88, "torque": 360}),
        ("circle", {**FITTED, "thread": None, "shank": 60}, "no room", {"shank": 13}),
        ("circle", FITTED, "thickness of the parts is not given", {"thickness": 10}),
        # The shank carries 9955 N, and the wall 3120 N for each millimetre.
        ("circle", {**FITTED, "thickness": 3}, "limited by bearing", {"thickness": 4}),
        ("saw", {**SAW, "washer_diameter": 40}, "too small to go on", {"washer_diameter": 120}),
        # M30: 75/sin 7.5° = 575 mm.
        ("cover", {**VESSEL, "pressure": 20, "bolts": 24}, "circle of at least 575", {"pressure": 2}),
        ("cover", REDUCER, "allows for the variable load", {"k_tight": 1.5}),
    ],
)
def test_a_remark_is_made_only_where_it_is_due(name, inputs, words, change):
    assert words in said(name, inputs)
    assert words not in said(name, inputs | change)


@pytest.mark.parametrize(
    ("name", "statement", "premise", "instead"),
    [
        ("cover", "Крышка цилиндра, давление меняется от 0 до 2 МПа", "steady_load", "bolt.fatigue"),
        ("cover", "The pressure varies from 0 to 2 MPa", "steady_load", "bolt.fatigue"),
        ("cover", "Сила приложена к крышке с эксцентриситетом 40 мм", "central_load", "bolt.group"),
        ("cover", "В сосуде создаётся вакуум", "inner_pressure", None),
        ("cover", "После затяжки фланцы нагреваются на 120 °C", "no_heating", None),
        ("axial", "Болт нагружен переменной силой", "steady_load", "bolt.fatigue"),
        ("axial", "Болт нагружен поперечной силой 3 кН", "axial_force", "bolt.group"),
        ("axial", "Возможна подтяжка гайки под нагрузкой", "not_retightened", None),
        ("axial", "Проверить витки резьбы на срез и смятие", "standard_nut", None),
        ("circle", "Муфта передаёт момент 500 Н·м, нагрузка переменная", "steady_load", None),
        ("circle", "Муфта передаёт момент 1.5 кН·м и осевую силу 8 кН", "torque_alone", "bolt.group"),
        ("circle", "Болты стоят на двух окружностях", "torque_alone", "bolt.group"),
        ("saw", "Пила посажена на шпонку", "friction_alone", None),
        ("timber", "Болты затянуты силой 5 кН", "untightened", None),
        ("timber", "Расчалки идут под разными углами", "symmetric", None),
    ],
)
def test_a_statement_of_another_problem_is_declined(name, statement, premise, instead):
    assert denied(f"bolt.{name}", statement, {}) == [(premise, instead)]


@pytest.mark.parametrize(
    ("name", "chosen", "statement"),
    [
        ("cover", {"scheme": "bearing"}, "Крышка редуктора; при переменной нагрузке принять Kзат = 2,5, χ = 0,2."),
        ("cover", {}, "Давление по манометру 2 МПа, коэффициент внешней нагрузки 0,25. Нагрузка постоянная."),
        ("axial", {}, "Определить диаметр резьбы крюка. Болт не затянут, сила 20 кН."),
        ("circle", {}, "Муфта передаёт момент 500 Н·м, найти осевую силу затяжки болтов."),
        ("circle", {"fit": "fitted"}, "Болты без зазора проверить на срез и смятие."),
        ("saw", {}, "Пилу зажимают гайкой, без шпонки. Определить диаметр резьбовой части вала."),
        ("timber", {}, "Подобрать болты с метрической резьбой и шайбу по смятию древесины. Болты не затянуты."),
        ("timber", {}, "Болты без предварительной затяжки, сила в одной расчалке 14 кН."),
    ],
)
def test_an_ordinary_statement_is_not_declined(name, chosen, statement):
    assert not denied(f"bolt.{name}", statement, chosen)


def test_a_thread_rejected_by_the_fourth_figure_is_shown_that_figure():
    # √(4·8070/(π·100)) = 10.137 mm, printed as 10.1; M12 has 10.106.
    solution = PROBLEMS["bolt.axial"].solve_raw(
        {"find": "thread", "loading": "untightened", "force": 8.07, "allowable": 100}
    )
    notes = [plain(each.text, "en") for each in solution.entries if isinstance(each, Note)]
    assert any("10.137" in each for each in notes)
