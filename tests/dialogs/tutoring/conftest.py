import pytest

from dialogs import features  # noqa: F401
from dialogs.kit import hooks
from solvers.core.phrase import template


@pytest.fixture
def heard(monkeypatch):
    """The events that other features hear of."""
    events = []

    async def listen(chat, work, event):
        events.append(event)

    monkeypatch.setattr(hooks.work_event, "_joined", [*hooks.work_event._joined, listen])
    return events


@pytest.fixture
def withhold(monkeypatch):
    """Withholds every solution, as an instructor's deadline does, and gives the reason."""

    async def reason(chat, work):
        return template("Until Friday.")

    monkeypatch.setattr(hooks.solution_withheld, "_joined", [reason])
    return "Until Friday."
