from datetime import date
from random import Random

import pytest

from media.tables.reading import read_table
from media.tables.variants import VariantsUpload, read_variants, variants_template
from media.writing.prose import plain
from solvers.catalog import PROBLEMS
from solvers.core.phrase import Refusal
from solvers.core.quantities import Amount
from tests.cases import every_problem
from tests.media.tables.files import as_csv, as_xlsx

PIPE = PROBLEMS["weld.pipe"]
SAMPLE = PIPE.dump(PIPE.with_examples(PIPE.load({"find": "check"})).values)
HEADER = ("Вариант", "F, кН", "D, мм", "S, мм")
ROWS = [("01", "200", "114", "4,5"), ("02", "200", "127", "5"), ("03", "250,5", "140", "6")]
CLEAN = {"1": [200_000, 114, 4.5], "2": [200_000, 127, 5], "3": [250_500, 140, 6]}
SAVED = {
    "clean": as_csv([HEADER, *ROWS]),
    "commas": as_csv([HEADER, *ROWS], ",", "utf-8-sig"),
    "title and gaps": as_csv(
        [["Таблица 1. Сила, диаметр и стенка"], [], HEADER, ROWS[0], ("",) * 4, *ROWS[1:], ["Примечание: сталь Ст3"]],
        encoding="cp1251",
    ),
    "other units": as_csv(
        [
            ("№", "Сила F (Н)", "D [м]", "δ см"),
            (1, "200 000", "0,114", "0.45"),
            (2, "2E+05", "127 мм", ",5"),
            (3, "250,5 кН", "0,14", "0,6"),
        ],
        "\t",
        "utf-16",
    ),
    "units below": as_csv(
        [("Вар.", "F", "D", "S"), ("", "кН", "см", "-"), (1, 200, 11.4, 4.5), (2, 200, 12.7, 5), (3, 250.5, 14, 6)]
    ),
    "units above, merged": as_xlsx(
        [
            ("Вариант", "F, кН", "Размеры, см"),
            (None, None, "D", "S"),
            (1, 200, 11.4, 0.45),
            (2, None, 12.7, 0.5),
            (3, 250.5, 14, 0.6),
        ],
        *("A1:A2", "B1:B2", "C1:D1", "B3:B4"),
    ),
    "units above, once merged": as_csv(
        [
            ("Вариант", "F, кН", "Размеры, см", ""),
            ("", "", "D", "S"),
            (1, 200, 11.4, 0.45),
            (2, 200, 12.7, 0.5),
            (3, 250.5, 14, 0.6),
        ]
    ),
    "across": as_csv(zip(HEADER, *ROWS, strict=True)),
    "across as in a booklet": as_xlsx(
        [
            ["Таблица 1.1"],
            ("Параметр", "Ед. изм.", "Вариант"),
            (None, None, 1, 2, 3),
            ("F", "кН", 200, None, 250.5),
            ("D", "см", 11.4, 12.7, 14),
            ("S", "мм", 4.5, 5, 6),
        ],
        *("A1:E1", "A2:A3", "B2:B3", "C2:E2", "C4:D4"),
    ),
    "a total": as_csv([HEADER, ("", "-", "-", "-"), *ROWS, ("Итого", "650,5", 381, "15,5")]),
    "thousands": as_csv(
        [("Вариант", "F, Н", "D", "S"), (1, "200,000.0", 114, 4.5), (2, "200.000,0", 127, 5), (3, "250 500", 140, 6)]
    ),
    "no numbers": as_csv([row[1:] for row in (HEADER, *ROWS)]),
    "header repeated": as_csv([HEADER, *ROWS[:2], HEADER, ROWS[2]]),
}


def read(content):
    return read_variants(read_table(content), PIPE, SAMPLE)


@pytest.mark.parametrize("name", SAVED)
def test_a_table_is_the_same_however_it_is_saved(name):
    found = read(SAVED[name])
    values = {name: [each.value for each in PIPE.load(raw).values()] for name, raw in found.inputs.items()}
    assert values == {name: pytest.approx(numbers) for name, numbers in CLEAN.items()}
    assert not found.remarks


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([HEADER, ROWS[0], (), (2, "двести", 114, 5)], "Row 4, column B. I could not read"),
        ([HEADER, (1, "1,2,3", 114, 5)], "Row 2, column B. That looks like several numbers"),
        ([HEADER, (1, 200, "", 5)], "Row 2, column C. There is no value"),
        ([HEADER, (1, -200, 114, 5)], "Row 2, column B. F must be greater than zero"),
        ([HEADER, (1, 200, 114, date(2026, 5, 4))], "Row 2, column D. The spreadsheet has turned"),
        ([HEADER, (1, 200, 114, "04.май")], "Row 2, column D. The spreadsheet has turned"),
        ([HEADER, ROWS[2], (3, 200, 114, 5)], "Row 3, column A. Variant 3 is there twice"),
        ([("Вариант", "F, мм"), (1, 200)], "Row 2, column B. “мм” is"),
        ([("Вариант", "F, кН", "Z, мм"), (1, 200, 5)], "Row 1, column C. I do not know which input “Z, мм” is"),
        ([("Вариант", "F, пуд", "D"), (1, 200, 114)], "Row 1, column B. I do not know which input"),
        ([("Вариант", "F", "F"), (1, 200, 300)], "Row 1, column C. “F” is there twice"),
        ([("Вариант", 1, 2), ("F, кН", 200, "x"), ("D", 114, 127)], "Row 2, column C. I could not read"),
        ([("ФИО", "Шифр"), ("Петров", 1)], "No heading names an input"),
        ([HEADER], "no variants"),
    ],
)
def test_a_fault_is_named_with_its_place(rows, message):
    with pytest.raises(Refusal) as caught:
        read(as_xlsx(rows))
    assert message in plain(caught.value.reason, "en")


def test_doubts_and_unused_text_are_remarked_on():
    found = read(as_csv([("Вариант", "D", "Кому"), (1, "0,114", "Петрову")]))
    unused, doubt = (plain(remark, "en") for remark in found.remarks)
    assert unused == "Row 1, column C. “Кому” is not used."
    assert doubt.startswith("Row 2, column B. Check this unusual value")


@pytest.mark.parametrize(
    ("force", "wall", "warned"),
    [
        ("1,025", "4.5", True),
        ("1.025", "4,5", True),
        ("1,025 кН", "5", True),
        ("1,025", "4,5", False),
        ("1.025", "4.5", False),
    ],
)
def test_a_mark_that_may_separate_thousands_is_remarked_on(force, wall, warned):
    found = read(as_csv([HEADER, (1, force, 114, wall)]))
    assert found.inputs["1"]["force"] == "1.025 kN"
    remark = f"Row 2, column B. I read “{force}” as a decimal fraction. If it means thousands"
    assert any(plain(each, "en").startswith(remark) for each in found.remarks) == warned


def test_remarks_beyond_the_first_ten_are_counted():
    content = as_csv([("Вариант", "D"), *((n, "0,114") for n in range(1, 14))])
    remarks = VariantsUpload.result(VariantsUpload("en", content, "v.csv", PIPE.id, SAMPLE).run())["remarks"]
    assert remarks[10:] == ["Remarks not listed here: 3."]


def test_a_choice_is_read_by_its_caption():
    lap = PROBLEMS["weld.lap"]
    choice = next(field for field in lap.fields if field.name == "find")
    rows = [("Вариант", plain(choice.label, "ru")), (1, plain(choice.options[-1].label, "ru"))]
    sample = lap.dump(lap.with_examples({}).values)
    assert read_variants(read_table(as_csv(rows)), lap, sample).inputs == {"1": {"find": choice.options[-1].name}}


@every_problem
def test_every_template_reads_back_as_its_sample(problem):
    for seed, language in enumerate(["ru", "en"]):
        sample = problem.dump(problem.load(problem.invent(Random(seed))))
        (sheet,) = variants_template(problem, sample, language).sheets
        (inputs,) = read_variants(read_table(as_csv([sheet.header, *sheet.rows])), problem, sample).inputs.values()
        assert inputs
        before, after = (problem.solve_raw(raw).results for raw in (sample, sample | inputs))
        for name, result in before.items():
            assert (
                after[name].value == pytest.approx(result.value)
                if isinstance(result, Amount)
                else after[name] == result
            )
