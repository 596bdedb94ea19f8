"""Worker processes that draw, so that drawing never holds up the chat. Threads would not help: matplotlib locks."""

import asyncio
import ctypes
import logging
import multiprocessing
import os
import signal
import threading
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import suppress
from functools import cache

from media.jobs import Job, RenderError

log = logging.getLogger(__name__)
_START_SECONDS = 120


class _Worker:
    """An executor of one process, so that a worker is killed and replaced without touching the others."""

    def __init__(self) -> None:
        self.executor = ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), _prepare)
        self.started = self.executor.submit(os.getpid)

    def kill(self) -> None:
        for process in list((self.executor._processes or {}).values()):
            process.kill()
        self.executor.shutdown(wait=True, cancel_futures=True)


def _prepare() -> None:
    # Ctrl+C and a service manager signal the whole group, while the bot still needs its workers to finish up.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_IGN)
    threading.Thread(target=_exit_with_parent, daemon=True).start()
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    if hasattr(os, "nice"):
        os.nice(5)
    import media.pictures  # noqa: F401


def _run(job: Job) -> list[bytes]:
    try:
        return job.run()
    finally:
        release_memory()


def release_memory() -> None:
    """glibc keeps what was freed unless it is asked to give it back."""
    with suppress(AttributeError, OSError, TypeError):
        _c_library().malloc_trim(0)


@cache
def _c_library() -> ctypes.CDLL:
    return ctypes.CDLL(None)


def _exit_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


class Pool:
    def __init__(self, size: int, timeout: float) -> None:
        self._timeout = timeout
        self._workers = [_Worker() for _ in range(size)]
        self._idle: asyncio.Queue[int] = asyncio.Queue()
        for number in range(size):
            self._idle.put_nowait(number)

    async def render(self, job: Job) -> list[bytes]:
        number = await self._idle.get()
        worker = self._workers[number]
        try:
            await asyncio.wait_for(asyncio.shield(asyncio.wrap_future(worker.started)), _START_SECONDS)
            running = asyncio.wrap_future(worker.executor.submit(_run, job))
            return await asyncio.wait_for(running, self._timeout * job.weight)
        except (TimeoutError, BrokenProcessPool) as error:
            log.warning("render worker replaced", extra={"job": type(job).__name__, "cause": type(error).__name__})
            await asyncio.to_thread(worker.kill)
            self._workers[number] = _Worker()
            raise RenderError from error
        except Exception as error:
            log.exception("render failed", extra={"job": type(job).__name__})
            raise RenderError from error
        finally:
            self._idle.put_nowait(number)

    def close(self) -> None:
        for worker in self._workers:
            with suppress(OSError):
                worker.kill()
