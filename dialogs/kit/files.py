"""Pictures and documents on their way to and from Telegram. Ours are drawn once, then sent by their file_id."""

import asyncio
import json
from collections.abc import AsyncIterator, Awaitable, Callable, Sequence
from contextlib import asynccontextmanager, suppress
from datetime import timedelta

from aiogram.exceptions import TelegramAPIError, TelegramBadRequest
from aiogram.types import BufferedInputFile, Document, Message

from dialogs.kit.services import Services
from media.jobs import Job

File = BufferedInputFile | str
Attachment = Document
"""A file that the user has sent."""
_REMEMBERED_FOR = timedelta(days=14)
_ACTION_LASTS = 4.5


async def deliver(
    services: Services,
    chat_id: int,
    job: Job,
    send: Callable[[list[File]], Awaitable[Sequence[Message]]],
    filename: str = "picture.png",
) -> Sequence[Message]:
    """Hands the job's files to `send`, which returns a message for each. Raises RenderError."""
    key = f"{services.prefix}:files:{job.key}:{filename}"
    if job.reusable and (known := await services.redis.get(key)):
        try:
            return await send(json.loads(known))
        except TelegramBadRequest as error:
            if "file" not in error.message.lower():
                raise
    async with chat_action(services, chat_id, "upload_photo" if filename.endswith(".png") else "upload_document"):
        contents = await services.render(job)
    messages = await send([BufferedInputFile(content, filename) for content in contents])
    files = [message.photo[-1] if message.photo else message.document for message in messages]
    if job.reusable and len(files) == len(contents) and all(files):
        await services.redis.set(key, json.dumps([file.file_id for file in files if file]), ex=_REMEMBERED_FOR)
    return messages


async def fetch(services: Services, attachment: Attachment) -> bytes | None:
    """None if Telegram does not hand it over."""
    try:
        file = await services.bot.download(attachment)
    except TelegramBadRequest:
        return None
    return file.read() if file else b""


@asynccontextmanager
async def chat_action(services: Services, chat_id: int, action: str) -> AsyncIterator[None]:
    """Unlike aiogram's sender, it never makes the reply wait for Telegram."""

    async def repeat() -> None:
        with suppress(TelegramAPIError):
            while True:
                await asyncio.shield(services.bot.send_chat_action(chat_id, action))
                await asyncio.sleep(_ACTION_LASTS)

    repeating = asyncio.create_task(repeat())
    try:
        yield
    finally:
        repeating.cancel()
