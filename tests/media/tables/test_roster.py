import pytest

from media.tables.reading import read_table
from media.tables.roster import as_table, read_roster, roster_template
from media.tables.writing import Sheet, Spreadsheet
from media.writing.prose import plain
from solvers.core.phrase import Refusal
from tests.media.tables.files import as_csv, as_xlsx, records

ANNA, PETER = "Ёлкина Анна Ильинична", "Петров Пётр"
CLEAN = [(ANNA, "240103", ""), (PETER, "240117", "")]
SAVED = {
    "clean": as_csv([("ФИО", "Шифр"), (ANNA, "240103"), (PETER, "240117")], ","),
    "title, gaps and a total": as_csv(
        [
            ["Список студентов группы ТМ-21"],
            [],
            ("№ п/п", "Фамилия, имя, отчество", "Номер группы", "№ зачётной книжки"),
            (1, 2, 3, 4),
            (1, ANNA, "21", "240103"),
            ("", "", "", ""),
            (2, f" {PETER} ", "21", "240 117"),
            ("", "Итого: 2"),
        ],
        encoding="cp1251",
    ),
    "name in parts": as_csv(
        [
            ("Шифр", "Имя", "Отчество", "Фамилия"),
            ("240103", "Анна", "Ильинична", "Ёлкина"),
            ("240117", "Пётр", "", "Петров"),
        ],
        "\t",
        "utf-16",
    ),
    "merged cells": as_xlsx(
        [["Ведомость"], ("Ф.И.О. студента", None, "Шифр"), (ANNA, None, 240103), (PETER, None, 240117.0)],
        *("A1:C1", "A2:B2", "A3:B3", "A4:B4"),
    ),
    "no header": as_csv([["ТМ-21"], (1, ANNA, "240103"), (2, PETER, "240117")]),
    "English": as_csv([("No.", "Name", "Student ID"), (1, ANNA, "240103"), (2, PETER, "240117")], ","),
    "odd digits": as_csv([("ФИО", "Шифр"), (ANNA, "2.40103E+05"), (PETER, "２４０１１７")]),
    "typed": as_table(f"1. {ANNA} — 240103\n\n2) {PETER}, № 240117").encode(),
}


def read(content):
    return read_roster(read_table(content))


@pytest.mark.parametrize("name", SAVED)
def test_a_roster_is_the_same_however_it_is_saved(name):
    assert read(SAVED[name]) == CLEAN


def test_variants_lose_their_zeros_and_numbers_may_be_absent():
    assert read(as_csv([("Студент", "Вариант"), (ANNA, "03"), (PETER, "3,0")])) == [(ANNA, "", "3"), (PETER, "", "3")]


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([(ANNA, "03"), (PETER, "3")], "Row 3. 3 is already in row 2."),
        ([(ANNA, "1"), (), (PETER, "")], "Row 4. There is no student number"),
        ([("", "240103")], "Row 2. There is no name."),
        ([(ANNA, "1,23457E+11")], "Row 2. The spreadsheet has shortened"),
        ([(ANNA, "нет")], "Row 2. “нет” does not look like"),
        ([], "no students"),
        ([(ANNA, n) for n in range(1001)], "1000 students"),
    ],
)
def test_a_fault_is_named_with_its_row(rows, message):
    with pytest.raises(Refusal) as caught:
        read(as_csv([("ФИО", "Шифр"), *rows]))
    assert message in plain(caught.value.reason, "en")


def test_two_columns_of_numbers_need_a_header():
    with pytest.raises(Refusal, match="cannot tell the columns apart"):
        read(as_csv([(ANNA, "240103", "7"), (PETER, "240117", "9")]))


@pytest.mark.parametrize("language", ["ru", "en"])
def test_the_template_is_read(language):
    assert [row.number for row in read(roster_template(language).run()[0])] == ["240103", "240117"]


def test_text_stays_text_in_a_spreadsheet():
    names = ["=1+1", "+7", "-2", "@SUM(A1)", "#N/A", "007"]
    (content,) = Spreadsheet("en", [Sheet("a/b: [c]", ["=name"], [[name] for name in [*names, "a\x07b"]])]).run()
    assert [row["=name"] for row in records(content)] == [*names, "ab"]
