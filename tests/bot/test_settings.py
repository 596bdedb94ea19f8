import re

from bot.settings import Settings
from tests.processes import ROOT

EXAMPLE = ROOT / ".env.example"
NAMES = sorted(name.upper() for name in Settings.model_fields)


def test_the_example_file_and_the_manual_name_exactly_the_settings():
    assert sorted(re.findall(r"^(\w+)=", EXAMPLE.read_text("utf-8"), re.MULTILINE)) == NAMES
    assert sorted(re.findall(r"^\| `(\w+)` \|", (ROOT / "docs/running.md").read_text("utf-8"), re.MULTILINE)) == NAMES


def test_a_copy_of_the_example_file_sets_nothing(monkeypatch):
    for name in NAMES:
        monkeypatch.delenv(name, raising=False)
    assert Settings(_env_file=EXAMPLE).model_fields_set == set()
