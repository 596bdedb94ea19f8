import pytest

from tests.dialogs.groups.school import found_group, join


@pytest.fixture(autouse=True)
def no_pauses_in_mailings(monkeypatch):
    monkeypatch.setattr("dialogs.groups.mail.PER_SECOND", 100_000)


@pytest.fixture
async def teacher(world):
    return await found_group(world)


@pytest.fixture
async def anna(world, teacher):
    return await join(world, teacher, "Ёлкина Анна", "240103")
