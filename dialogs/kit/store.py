"""Stored records. What one update writes is held back and committed at once, or not at all."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from pydantic import BaseModel
from redis.asyncio import Redis


class Record(BaseModel):
    version: int = 1
    """The format. A model that changes it upgrades the older ones in a `model_validator(mode="before")`."""


R = TypeVar("R", bound=Record)
PERSONAL_SHELVES: list["Shelf[Any]"] = []


@dataclass(frozen=True)
class Shelf(Generic[R]):
    """Records of one kind. Each owner has a Redis hash of them, which never expires."""

    name: str
    model: type[R]

    @classmethod
    def personal(cls, name: str, model: type[R]) -> "Shelf[R]":
        """A shelf whose owners are users: /mydata exports it and /forget erases it."""
        PERSONAL_SHELVES.append(shelf := cls(name, model))
        return shelf


class Store:
    def __init__(self, redis: Redis, prefix: str) -> None:
        self.redis: Any = redis
        """For reading what is not on a shelf."""
        self.writes: Any = redis.pipeline(transaction=True)
        """Commands queued here run at the commit."""
        self._prefix = prefix
        self._drawers: dict[str, Drawer[Any]] = {}

    def key(self, *parts: object) -> str:
        return ":".join(map(str, (self._prefix, *parts)))

    def of(self, shelf: Shelf[R], owner: object = "all") -> "Drawer[R]":
        key = self.key(shelf.name, owner)
        return self._drawers.setdefault(key, Drawer(self, key, shelf.model))

    async def commit(self) -> None:
        await self.writes.execute()
        self._drawers.clear()


class Drawer(Generic[R]):
    """One owner's records on a shelf. Reads see the writes that wait for the commit."""

    def __init__(self, store: Store, key: str, model: type[R]) -> None:
        self._store = store
        self._key = key
        self._model = model
        self._written: dict[str, str | None] = {}
        self._cleared = False

    async def get(self, name: object) -> R | None:
        name = str(name)
        unread = name not in self._written and not self._cleared
        stored = await self._store.redis.hget(self._key, name) if unread else self._written.get(name)
        return None if stored is None else self._model.model_validate_json(stored)

    async def some(self, names: Iterable[object]) -> dict[str, R]:
        wanted = list(map(str, names))
        stored = await self._store.redis.hmget(self._key, wanted) if wanted and not self._cleared else []
        found = {**dict(zip(wanted, stored, strict=False)), **self._written}
        return self._parsed({name: found.get(name) for name in wanted})

    async def all(self) -> dict[str, R]:
        stored = {} if self._cleared else await self._store.redis.hgetall(self._key)
        return self._parsed({**stored, **self._written})

    async def names(self) -> set[str]:
        stored = set() if self._cleared else set(await self._store.redis.hkeys(self._key))
        return {name for name in stored | self._written.keys() if self._written.get(name, "") is not None}

    def put(self, name: object, record: R) -> None:
        self._written[str(name)] = stored = record.model_dump_json()
        self._store.writes.hset(self._key, str(name), stored)

    def remove(self, name: object) -> None:
        self._written[str(name)] = None
        self._store.writes.hdel(self._key, str(name))

    def clear(self) -> None:
        self._written, self._cleared = {}, True
        self._store.writes.delete(self._key)

    def _parsed(self, stored: dict[str, str | None]) -> dict[str, R]:
        return {name: self._model.model_validate_json(each) for name, each in stored.items() if each is not None}
