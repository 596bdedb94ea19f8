"""A user's unfinished dialog, kept in aiogram's FSM storage."""

from dataclasses import dataclass
from datetime import timedelta
from typing import Any, Generic, Self

from aiogram.fsm.storage.base import DefaultKeyBuilder, StorageKey
from aiogram.fsm.storage.redis import RedisStorage

from dialogs.kit.store import R, Record, Store

LIFETIME = timedelta(days=30)


@dataclass(frozen=True)
class Slot(Generic[R]):
    """A feature's part of the session."""

    name: str
    model: type[R]


class Session:
    def __init__(self, store: Store, key: StorageKey, state: str | None, data: dict[str, Any]) -> None:
        self.state = state
        self._store = store
        self._key = key
        self._data = data
        self._opened: dict[str, Record] = {}

    @classmethod
    async def load(cls, store: Store, bot_id: int, user_id: int) -> Self:
        key, storage = StorageKey(bot_id, user_id, user_id), _storage(store, store.redis)
        return cls(store, key, await storage.get_state(key), await storage.get_data(key))

    def get(self, slot: Slot[R]) -> R | None:
        """The record, to be changed in place: it is saved when the update has been handled."""
        if slot.name not in self._opened and slot.name in self._data:
            self._opened[slot.name] = slot.model.model_validate(self._data[slot.name])
        record = self._opened.get(slot.name)
        return record if isinstance(record, slot.model) else None

    def put(self, slot: Slot[R], record: R) -> R:
        self._opened[slot.name] = record
        return record

    def remove(self, slot: Slot[Any]) -> None:
        self._opened.pop(slot.name, None)
        self._data.pop(slot.name, None)

    def clear(self) -> None:
        self.state, self._data, self._opened = None, {}, {}

    @property
    def data(self) -> dict[str, Any]:
        return self._data | {name: record.model_dump(mode="json") for name, record in self._opened.items()}

    async def save(self) -> None:
        """Joins the store's commit. Both keys are always written, so that they expire together."""
        storage = _storage(self._store, self._store.writes)
        await storage.set_state(self._key, self.state)
        await storage.set_data(self._key, self.data)


def _storage(store: Store, connection: Any) -> RedisStorage:
    return RedisStorage(connection, DefaultKeyBuilder(prefix=store.key("fsm")), LIFETIME, LIFETIME)
