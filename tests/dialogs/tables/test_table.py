import pytest

from solvers.lookup import EXAMPLES


async def test_a_thread_comes_with_its_standard_and_the_next_query_is_taken(student):
    reply = await student.send("/table М16")
    assert "13,835" in reply
    assert "ГОСТ" in reply
    assert "⚠" not in reply
    assert "17,294" in await student.send("m20")


async def test_recalled_figures_are_marked(student):
    assert (await student.send("/table шайба М16")).startswith("⚠")


@pytest.mark.parametrize("language", ["ru", "en"])
async def test_every_example_finds_an_entry(world, language):
    student = world.user(language)
    await student.send("/table")
    for number in range(len(EXAMPLES)):
        await student.press(f"tb.example:{number}")
        assert len(student.screen.buttons) == 2, student.screen


async def test_a_miss_names_the_nearest_sizes_and_asks_again(student):
    assert "16" in await student.send("/table M17")
    assert "13,835" in await student.tap("M16")


async def test_a_designation_needs_no_command(student):
    assert "13,835" in await student.send("М16")
    assert "13,835" in await student.send("какой шаг у резьбы М16?")


async def test_an_altered_example_is_stale(student):
    await student.send("/table")
    assert "устарела" in await student.press("tb.example:-1")
