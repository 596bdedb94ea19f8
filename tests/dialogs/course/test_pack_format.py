import re
import shutil
from pathlib import Path

import pytest
from openpyxl import Workbook

from dialogs.course import packs
from dialogs.course.inputs import inputs_for
from dialogs.course.loading import read_pack
from dialogs.course.tables import BrokenPack

GUIDE = (Path(__file__).parents[3] / "docs" / "course-packs.md").read_text(encoding="utf-8")


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """The pack that the documentation shows."""
    monkeypatch.setattr(packs, "_added", {})
    (folder := tmp_path / "college").mkdir()
    for name, content in re.findall(r"^`([\w.]+)`:\n\n```\w+\n(.*?)```", GUIDE, re.DOTALL | re.MULTILINE):
        (folder / name).write_text(content, encoding="utf-8")
    return folder


async def test_a_colleges_folder_is_a_booklet_in_the_chat(folder, student):
    assert [pack.id for pack in packs.add_folder(folder.parent)] == ["college"]
    await student.send("/variant 431")
    assert "вариант 1" in await student.tap("Наш колледж")
    assert "D = 60 мм" in await student.tap("1")
    # 0.9·160·π·(60² − 53²)/4
    assert "89,4 кН" in await student.tap("Показать решение")
    assert "F₁ = 10 кН" in await student.send("/task 2")
    assert student.screen.key("Показать решение")


def test_a_folder_that_is_not_there_holds_no_packs(tmp_path):
    assert packs.add_folder(tmp_path / "courses") == []


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        ("pipes.csv", "3.5", "три", "pipes.csv, row 2: column S: “три” is not a number"),
        ("pipes.csv", "3.5", "", "pipes.csv, row 2: column S: the cell is empty"),
        ("pipes.csv", "3.5", "3,5", "pipes.csv, row 2: a cell has no heading"),
        ("pipes.csv", "3.5", "3.500", "pipes.csv, row 2: column S: “3.500” may be a fraction or thousands"),
        ("pipes.csv", "3.5", "1e999", "pipes.csv, row 2: column S: “1e999” is too large"),
        ("pipes.csv", "3.5", "3.5 cm", "pipes.csv, row 2: column S: “3.5 cm” is not a number"),
        ("pipes.csv", "3.5", "-3.5", "pipes.csv, row 2: task 1: input “wall”: S must be greater than zero"),
        ("pipes.csv", "3.5", "35", "pipes.csv, row 2: task 1: input “wall”"),
        ("pipes.csv", "S (mm)", "S (kN)", "pipes.csv, row 2: task 1: input “wall”: “kN” is a force"),
        ("pipes.csv", "S (mm)", "S (furlong)", "pipes.csv, row 1: column S: “furlong” is not a known unit"),
        ("pipes.csv", "S (mm)", "D (mm)", "pipes.csv, row 1: two columns are named D"),
        ("pipes.csv", "variant", "no.", "pipes.csv, row 1: no column is headed “variant”"),
        ("pipes.csv", "\n2,", "\n1,", "pipes.csv, row 3: task 1 already has a row for variant 1"),
        ("pipes.csv", "\n2,", "\nx,", "pipes.csv, row 3: “x” is not the number of a variant"),
        ("pipes.csv", "\n2,", "\n3,", "pack.toml: task 2 has no row for variant 3"),
        ("pack.toml", "pipes.csv", "tubes.csv", "tubes.csv: cannot be read"),
        ("pack.toml", "pipes.csv", "../pipes.csv", "pack.toml, tasks no. 1: “../pipes.csv” is not the name of a file"),
        ("pack.toml", "weld.pipe", "weld.tube", "pack.toml, tasks no. 1: There is no problem “weld.tube”"),
        ("pack.toml", "{S}", "{t}", "pack.toml, tasks no. 1: the table has no column t"),
        ("pack.toml", "wall =", "wal =", "pack.toml, tasks no. 1: weld.pipe has no input “wal”"),
        ("pack.toml", 'inputs.wall = "{S}"', "", "pipes.csv, row 2: task 1: input “wall”: it is not given"),
        ("pack.toml", "inputs.find", "inputs.force = 5\ninputs.find", "input “force”: it does not apply to this case"),
        ("pack.toml", "topic =", "topik =", "pack.toml, tasks no. 1, topik: there is no such key"),
        ("pack.toml", "numbers = [2]", "numbers = [1]", "pack.toml, tasks no. 2: task 1 is declared twice"),
        ("pack.toml", "format = 1", "format = 2", "pack.toml, format: "),
        ("pack.toml", "format = 1", "format 1", "(at line 1, column 8)"),
    ],
)
def test_a_broken_pack_is_refused_with_the_file_the_row_and_the_cause(folder, file, old, new, message):
    (folder / file).write_text((folder / file).read_text(encoding="utf-8").replace(old, new, 1), encoding="utf-8")
    with pytest.raises(BrokenPack, match=re.escape(message)):
        packs.add_folder(folder.parent)
    assert "college" not in packs.all_packs()


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        ("table-1.csv", "00,51", "00,52", "table-1.csv, row 2: task 52 has no row for variant 00"),
        ("table-1.csv", "00,51", "00,5", "table-1.csv, row 2: there is no task “5”"),
        ("table-2.csv", "51,00", "50,00", "table-2.csv, row 2: pack.toml has no task “50”"),
        ("table-2.csv", "F_1 (kN)", "F_1", "column F_1 of the table needs its unit"),
    ],
)
def test_the_table_of_variants_must_agree_with_the_tasks(tmp_path, file, old, new, message):
    folder = shutil.copytree(packs.BUNDLED / "mechanics", tmp_path / "mechanics")
    (folder / file).write_text((folder / file).read_text(encoding="utf-8").replace(old, new, 1), encoding="utf-8")
    with pytest.raises(BrokenPack, match=re.escape(message)):
        read_pack(folder)


def pipe_of_variant_1(folder):
    task = read_pack(folder).tasks["1"]
    inputs = inputs_for(task, task.rows["1"])[1]
    return inputs["diameter"], inputs["wall"]


@pytest.mark.parametrize("encoding", ["cp1251", "utf-8-sig", "utf-16"])
def test_a_table_may_be_saved_by_a_russian_spreadsheet(folder, encoding):
    table = "Таблица 1;;\r\n;;\r\nВариант;D, мм;S, мм\r\n1,0;60 мм;3,5\r\n2;75,5;4\r\n"
    (folder / "pipes.csv").write_bytes(table.encode(encoding))
    assert pipe_of_variant_1(folder) == ("60 mm", "3.5 mm")


def test_a_table_may_be_a_workbook_with_merged_cells(folder):
    book = Workbook()
    for row in [["variant", "D (cm)", "S (mm)"], [2, 7.55, 3.5], [1, 6, None]]:
        book.active.append(row)
    book.active.merge_cells("C2:C3")
    book.save(folder / "pipes.xlsx")
    manifest = folder / "pack.toml"
    manifest.write_text(manifest.read_text(encoding="utf-8").replace("pipes.csv", "pipes.xlsx"), encoding="utf-8-sig")
    assert pipe_of_variant_1(folder) == ("6 cm", "3.5 mm")
