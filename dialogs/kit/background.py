"""Work that is done later or outside any one chat, such as an announcement or a reminder."""

import json
from collections.abc import Awaitable, Callable
from typing import Any, Concatenate, Generic, ParamSpec

from dialogs.kit.services import Services
from dialogs.kit.store import Store

P = ParamSpec("P")
BACKGROUND: dict[str, "Background[Any]"] = {}


class Background(Generic[P]):
    """It runs in one process at a time, and again if that process dies, so it must know what it has already done."""

    def __init__(self, name: str, run: Callable[Concatenate[Services, P], Awaitable[None]]) -> None:
        self.name = name
        self.run = run

    def schedule(self, store: Store, at: float, /, *args: P.args, **kwargs: P.kwargs) -> None:
        """Joins the store's commit. Arguments are JSON; scheduling the same ones again only moves the time."""
        store.writes.zadd(schedule_key(store), {json.dumps([self.name, args, kwargs]): at})


def background(name: str) -> Callable[[Callable[Concatenate[Services, P], Awaitable[None]]], Background[P]]:
    """The name is stored with scheduled work, so it never changes."""

    def register(run: Callable[Concatenate[Services, P], Awaitable[None]]) -> Background[P]:
        BACKGROUND[name] = declared = Background(name, run)
        return declared

    return register


def schedule_key(store: Store) -> str:
    return store.key("jobs", "due")
