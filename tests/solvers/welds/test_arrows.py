"""The prompts of a group say that up and counter-clockwise are positive, and its picture agrees."""

import pytest

from media.drafting import parts
from media.drafting.sketch import DOWN, UP
from media.jobs import PromptPicture

GROUP = {"shape": "c", "find": "check", "loads": ["force_y", "moment"], "width": 60, "height": 190}


@pytest.mark.parametrize(
    ("given", "asking", "force", "counter_clockwise"),
    [
        ({}, "force_y", UP, True),
        ({"force_y": -25, "moment": -300}, "leg", DOWN, False),
        ({"force_y": -25, "moment": -300}, "moment", DOWN, True),
    ],
)
def test_an_arrow_is_positive_while_it_is_asked_for(monkeypatch, given, asking, force, counter_clockwise):
    drawn = []
    monkeypatch.setattr(parts, "force", lambda sketch, at, direction, *rest: drawn.append(direction))
    monkeypatch.setattr(parts, "moment", lambda sketch, centre, radius, start, end, tag: drawn.append(end > start))
    PromptPicture("ru", "weld.group", GROUP | given, asking).sketch()
    assert drawn == [force, counter_clockwise]
