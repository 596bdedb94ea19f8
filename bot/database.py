"""The connection to Redis."""

import sys
from collections.abc import AsyncIterator
from contextlib import AsyncExitStack, asynccontextmanager
from urllib.parse import urlsplit

from redis.asyncio import BlockingConnectionPool, Redis
from redis.asyncio.retry import Retry
from redis.backoff import NoBackoff
from redis.exceptions import RedisError

from bot.settings import Settings, StartupError

_CONNECTIONS = 20
_TIMEOUT_SECONDS = 5


@asynccontextmanager
async def redis_url(settings: Settings) -> AsyncIterator[str]:
    """REDIS_URL, or that of the embedded server, which runs meanwhile."""
    async with AsyncExitStack() as stack:
        if settings.redis_url:
            yield settings.redis_url.get_secret_value()
        elif sys.platform == "win32":
            raise StartupError("there is no embedded database on Windows: set REDIS_URL, or run under WSL")
        else:
            from bot.embedded import embedded_server

            yield await stack.enter_async_context(embedded_server(settings.data_dir))


@asynccontextmanager
async def connect(url: str, *, decode: bool = True) -> AsyncIterator[Redis]:
    try:
        pool = BlockingConnectionPool.from_url(
            url,
            max_connections=_CONNECTIONS,
            decode_responses=decode,
            socket_connect_timeout=_TIMEOUT_SECONDS,
            socket_timeout=_TIMEOUT_SECONDS,
            # A commit whose reply was lost must not be sent twice; the inbox decides what is repeated.
            retry=Retry(NoBackoff(), 0),
        )
    except ValueError:
        raise StartupError("REDIS_URL: it should look like redis://host:6379/0 or rediss://…") from None
    redis = Redis.from_pool(pool)
    try:
        try:
            await redis.execute_command("PING")  # type: ignore[no-untyped-call]
        except (RedisError, OSError) as error:
            place = urlsplit(url).hostname or urlsplit(url).path
            raise StartupError(f"cannot use Redis at {place}: {' '.join(str(error).split())}") from None
        yield redis
    finally:
        await redis.aclose()
