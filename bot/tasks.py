"""Stopping asyncio tasks."""

import asyncio
from typing import Any


async def cancel(*tasks: asyncio.Task[Any]) -> None:
    """Insists: in Python 3.11 `wait_for`, which the Redis client uses, can swallow a cancellation."""
    while unfinished := [task for task in tasks if task.cancel()]:
        await asyncio.wait(unfinished, timeout=1)
