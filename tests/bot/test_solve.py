import io
import json
import sys

import pytest
from PIL import Image
from pypdf import PdfReader

from bot.solve import solve_file
from tests.processes import Process

# A = π(114² − 105²)/4 = 1548.0 mm², σ = 200 000/1548.0 = 129.2 MPa.
PIPE = {
    "problem": "weld.pipe",
    "input": {
        "find": "check",
        "force": "200 кН",
        "diameter": "114 mm",
        "wall": "4,5 мм",
        "allowable": "160 MPa",
        "process": "manual_e42",
    },
}
LINE = json.dumps(PIPE, ensure_ascii=False)


def run(tmp_path, capsys, content, **options):
    (tmp_path / "in.jsonl").write_bytes(content if isinstance(content, bytes) else content.encode())
    status = solve_file(str(tmp_path / "in.jsonl"), "en", **{"as_json": True, "out": None, **options})
    return status, capsys.readouterr()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_results_are_unrounded_with_ascii_units(tmp_path, capsys, encoding):
    status, printed = run(tmp_path, capsys, f"{LINE}\r\n\r\n".encode(encoding))
    results = json.loads(printed.out)["results"]
    assert status == 0
    assert results["stress"] == {"value": pytest.approx(129.197, abs=1e-3), "unit": "MPa"}
    assert results["holds"] == {"value": True}


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("{", "not JSON"),
        ("[" * 100_000, "not JSON"),
        ("[]", "“input”"),
        ('{"problem": "weld", "input": {}}', "no problem “weld”"),
        ('{"problem": "weld.pipe", "input": {"colour": 1}}', "no input “colour”"),
        (LINE.replace('"4,5 мм"', "NaN"), "wall: “nan” is not a finite number"),
        (LINE.replace('"4,5 мм"', '"60 мм"'), "wall:"),
        (LINE.replace('"wall": "4,5 мм", ', ""), "missing"),
    ],
    ids=lambda value: value[:20],
)
def test_a_bad_line_gets_its_error_and_the_next_is_solved(tmp_path, capsys, line, cause):
    status, printed = run(tmp_path, capsys, f"{line}\n{LINE}\n")
    first, second = map(json.loads, printed.out.splitlines())
    assert status == 1
    assert cause in first["error"]
    assert "results" in second


def test_an_input_that_plays_no_part_is_named(tmp_path, capsys):
    line = LINE.replace('"allowable"', '"safety": 2, "allowable"')
    answer = json.loads(run(tmp_path, capsys, line)[1].out)
    assert answer["unused"] == ["safety"]
    assert "“safety” does not apply" in answer["warnings"][0]
    assert "“safety” does not apply" in run(tmp_path, capsys, line, as_json=False)[1].out


def test_a_file_in_another_encoding_is_refused_by_name(tmp_path, capsys):
    status, printed = run(tmp_path, capsys, LINE.encode("cp1251"))
    assert status == 2
    assert "line 1 is not UTF-8" in printed.err


def test_out_writes_the_drawing_the_cards_and_the_pdf(tmp_path, capsys):
    status, printed = run(tmp_path, capsys, LINE, as_json=False, out=tmp_path / "out")
    assert status == 0
    assert "129\N{NO-BREAK SPACE}MPa" in printed.out
    assert Image.open(tmp_path / "out/001-weld.pipe.png").width > 390
    assert Image.open(tmp_path / "out/001-weld.pipe-card1.png").width > 390
    assert "129" in "".join(
        page.extract_text() for page in PdfReader(io.BytesIO((tmp_path / "out/001-weld.pipe.pdf").read_bytes())).pages
    )


async def test_it_imports_no_aiogram(tmp_path):
    (tmp_path / "in.jsonl").write_text(LINE, "utf-8")
    process = Process(tmp_path, sys.executable, "-X", "importtime", "-m", "bot", "solve", "--json", "in.jsonl")
    assert await process.finish() == 0
    assert "sympy" in process.output
    assert "aiogram" not in process.output
