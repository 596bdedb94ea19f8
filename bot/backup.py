"""`epura backup` and `epura restore`.

The file is JSON Lines: a header, a line for each key, and a count. Redis's own DUMP would not do, since Valkey and
Redis do not read each other's.
"""

import json
import os
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

from pydantic import TypeAdapter, ValidationError
from redis.exceptions import RedisError

from bot import database
from bot.settings import Settings, StartupError

_HEADER = {"epura_backup": 1}
_KEYS = "epura:*"
_TRANSIENT = re.compile(r"epura:\d+:(files|inbox:(lease|rate)|jobs:(stream|offered|running))(:|$)")
_READ: dict[str, Callable[[Any, str], Any]] = {
    "string": lambda redis, key: redis.get(key),
    "hash": lambda redis, key: redis.hgetall(key),
    "list": lambda redis, key: redis.lrange(key, 0, -1),
    "set": lambda redis, key: redis.smembers(key),
    "zset": lambda redis, key: redis.zrange(key, 0, -1, withscores=True),
}
_WRITE: dict[str, Callable[[Any, str, Any], Any]] = {
    "string": lambda redis, key, value: redis.set(key, value),
    "hash": lambda redis, key, value: redis.hset(key, mapping=value),
    "list": lambda redis, key, value: redis.rpush(key, *value),
    "set": lambda redis, key, value: redis.sadd(key, *value),
    "zset": lambda redis, key, value: redis.zadd(key, dict(value)),
}
_SHAPES: dict[str, TypeAdapter[Any]] = {
    "string": TypeAdapter(str),
    "hash": TypeAdapter(dict[str, str]),
    "list": TypeAdapter(list[str]),
    "set": TypeAdapter(list[str]),
    "zset": TypeAdapter(list[tuple[str, float]]),
}


async def backup(settings: Settings, file: Path) -> None:
    if not settings.redis_url and not (settings.data_dir / "appendonlydir").exists():
        raise StartupError(f"there are no data in {settings.data_dir}; check DATA_DIR or REDIS_URL")
    async with database.redis_url(settings) as url, database.connect(url) as redis:
        entries = await _snapshot(redis)
    _write(file, [_HEADER, *entries, {"keys": len(entries)}])
    print(f"Saved {len(entries)} keys to {file}")


async def restore(settings: Settings, file: Path, *, replace: bool) -> None:
    entries = _read(file)
    async with database.redis_url(settings) as url, database.connect(url) as redis:
        present = [key async for key in redis.scan_iter(_KEYS, 1000)]
        if not replace and any(not _TRANSIENT.match(key) for key in present):
            raise StartupError("the database already has Epura's data; add --replace to put the back-up in their place")
        writes: Any = redis.pipeline(transaction=True)
        for key in present:
            writes.delete(key)
        for entry in entries:
            _WRITE[entry["type"]](writes, entry["key"], entry["value"])
            if entry["ttl_ms"] is not None:
                writes.pexpire(entry["key"], entry["ttl_ms"])
        try:
            await writes.execute()
        except RedisError as error:
            raise StartupError(f"Redis refused the data: {type(error).__name__}") from None
    print(f"Restored {len(entries)} keys from {file}")


async def _snapshot(redis: Any) -> list[dict[str, Any]]:
    found = {key: kind for kind in _READ async for key in redis.scan_iter(_KEYS, 1000, _type=kind)}
    keys = sorted(key for key in found if not _TRANSIENT.match(key))
    # One transaction, so that a running bot's records are read as they stood at one moment.
    reads = redis.pipeline(transaction=True)
    for key in keys:
        _READ[found[key]](reads, key).pttl(key)
    replies = await reads.execute()
    return [
        {
            "key": key,
            "type": found[key],
            "value": sorted(value) if isinstance(value, set) else value,
            "ttl_ms": ttl if ttl > 0 else None,
        }
        for key, value, ttl in zip(keys, replies[::2], replies[1::2], strict=True)
        if ttl != -2
    ]


def _write(file: Path, lines: list[Any]) -> None:
    """A failure half-way leaves the previous back-up whole."""
    partial = file.with_name(file.name + ".partial")
    try:
        with open(partial, "w", encoding="utf-8", opener=lambda path, flags: os.open(path, flags, 0o600)) as target:
            target.writelines(json.dumps(line, ensure_ascii=False) + "\n" for line in lines)
            target.flush()
            os.fsync(target.fileno())
        partial.replace(file)
    except OSError as error:
        raise StartupError(f"cannot write {file}: {error.strerror}") from None


def _read(file: Path) -> list[dict[str, Any]]:
    try:
        content = file.read_bytes()
        lines = re.split(r"\r\n?|\n", content.decode(json.detect_encoding(content)))
    except OSError as error:
        raise StartupError(f"cannot read {file}: {error.strerror}") from None
    except UnicodeDecodeError:
        raise StartupError(f"{file} is not an Epura back-up: it is not UTF-8 text") from None
    records = [(number, _parse(line)) for number, line in enumerate(lines, 1) if line.strip()]
    if not records or "epura_backup" not in records[0][1]:
        raise StartupError(f"{file} is not an Epura back-up")
    if records[0][1] != _HEADER:
        raise StartupError(f"{file} was made by a later release of Epura; upgrade first")
    if records[-1][1] != {"keys": len(records) - 2}:
        raise StartupError(f"{file} is cut short or has lost lines; nothing was restored")
    for number, entry in records[1:-1]:
        if not _is_entry(entry):
            raise StartupError(f"{file}, line {number} is damaged; nothing was restored")
    return [entry for _number, entry in records[1:-1]]


def _parse(line: str) -> dict[str, Any]:
    try:
        record = json.loads(line)
    except (ValueError, RecursionError):
        return {}
    return record if isinstance(record, dict) else {}


def _is_entry(entry: dict[str, Any]) -> bool:
    try:
        filled = _SHAPES[entry["type"]].validate_python(entry["value"]) or entry["type"] == "string"
        return bool(filled) and str(entry["key"]).startswith("epura:") and isinstance(entry["ttl_ms"], int | None)
    except (KeyError, TypeError, ValidationError):
        return False
