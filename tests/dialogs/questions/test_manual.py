"""The examples of wordings in docs/questions.md are judged as the page says."""

import re
from pathlib import Path

import pytest

from dialogs.questions.bank import load
from dialogs.questions.matcher import grade

PAGE = (Path(__file__).parents[3] / "docs" / "questions.md").read_text("utf-8")
QUESTION = """
name = ["Тема", "Topic"]
aliases = ["тема", "topic"]
[[open]]
id = "example"
ask = ["Почему?", "Why?"]
answer = ["Потому.", "Because."]
hints = [["1", "1"], ["2", "2"], ["3", "3"]]
"""
POINT = """
[[open.point]]
says = ["Так", "So"]
nudge = ["Как?", "How?"]
"""


def rows(heading):
    table = PAGE[PAGE.index(f"| {heading} |") :].partition("\n\n")[0]
    return [
        [cell.strip().replace("\\|", "|") for cell in re.split(r"(?<!\\)\|", row)] for row in table.splitlines()[2:]
    ]


def verdict(folder, points, answer):
    (folder / "weld.toml").write_text(QUESTION + "".join(POINT + "\n".join(lines) for lines in points), "utf-8")
    return grade(load(folder).questions["example"], answer).verdict


@pytest.mark.parametrize(("wording", "right", "wrong"), [row[2:5] for row in rows("Rule")])
def test_a_wording_takes_one_answer_and_not_the_other(tmp_path, wording, right, wrong):
    points = [[f'counts = ["{wording.strip("`")}", "unsaid"]']]
    assert [verdict(tmp_path, points, answer) for answer in (right, wrong)] == ["right", "wrong"]


@pytest.mark.parametrize(("example", "answer", "expected"), [row[3:6] for row in rows("Field")])
def test_a_field_leads_to_its_verdict(tmp_path, example, answer, expected):
    points = [re.findall("`(.+?)`", point) for point in example.split("beside a point")]
    assert verdict(tmp_path, points, answer) == expected
