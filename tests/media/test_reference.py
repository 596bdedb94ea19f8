from pathlib import Path

from media.reference import page


def test_the_page_of_inputs_is_up_to_date():
    assert (Path(__file__).parents[2] / "docs/methods/inputs.md").read_text("utf-8") == page(), "run `make docs`"
