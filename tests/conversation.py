"""A user who talks to the bot through the stand-in, the real dispatcher and a real Redis server."""

import copy
import io
import logging
import re
import time
import traceback
from dataclasses import dataclass
from functools import cache

from PIL import Image

from media.jobs import Cards, Picture


@cache
def blank_picture():
    output = io.BytesIO()
    Image.new("RGB", (40, 30), "white").save(output, "PNG")
    return output.getvalue()


class QuickRenderer:
    """Lays every sketch out but rasterises nothing, which the drawings' own tests do."""

    def __init__(self):
        self.jobs = []

    async def __call__(self, job):
        self.jobs.append(job)
        if isinstance(job, Picture):
            job.sketch()
            return [blank_picture()]
        return [blank_picture()] * 2 if isinstance(job, Cards) else job.run()


class Clock:
    """Runs from the next noon in UTC, so that a deadline at the day's end is equally far whenever the tests run."""

    def __init__(self):
        self.ahead = (12 * 3600 - time.time()) % (24 * 3600)

    def __call__(self):
        return time.time() + self.ahead


class Failures(logging.Handler):
    def __init__(self):
        super().__init__(logging.ERROR)
        self.records = []

    def emit(self, record):
        self.records.append(record)

    def raise_first(self):
        if self.records:
            record, self.records = self.records[0], []
            error = record.exc_info[1] if record.exc_info else None
            frames = [each for each in traceback.format_exception(error) if "site-packages" not in each]
            raise AssertionError(f"{record.getMessage()}\n{''.join(frames[-8:])}")


def tidy(text):
    return text.replace("\N{NO-BREAK SPACE}", " ")


@dataclass
class Seen:
    """A message as the user sees it."""

    raw: dict

    @property
    def text(self):
        return tidy(self.raw.get("text") or self.raw.get("caption") or "")

    @property
    def keys(self):
        return [key for row in (self.raw.get("reply_markup") or {}).get("inline_keyboard", []) for key in row]

    @property
    def buttons(self):
        return [tidy(key["text"]) for key in self.keys]

    @property
    def has_photo(self):
        return "photo" in self.raw

    def key(self, caption):
        """The button with that caption, or else the first whose caption contains it."""
        exact = [key for key in self.keys if tidy(key["text"]) == caption]
        return next(iter(exact or [key for key in self.keys if caption in tidy(key["text"])]), None)

    def __repr__(self):
        return f"{'[photo] ' * self.has_photo}{self.text} {self.buttons or ''}"


class User:
    """Each deed returns the text of what the bot sent or changed in reply, after checking that it did reply."""

    def __init__(self, telegram, deliver, language="ru", name="Student"):
        self.id = next(telegram.user_ids)
        self.telegram = telegram
        self.deliver = deliver
        self.sender = {"id": self.id, "is_bot": False, "first_name": name, "language_code": language}
        self.replies = []
        self.toast = ""

    @property
    def messages(self):
        return [Seen(message) for message in self.telegram.chats[self.id].values() if message["from"]["is_bot"]]

    @property
    def screen(self):
        """The bot's last message."""
        return self.messages[-1]

    @property
    def example(self):
        """What the current prompt offers as an example."""
        return re.split(r"(?:Например|For example):\s", self.screen.text)[-1]

    def file(self, message=None):
        """The content of a message's document or photo."""
        raw = (message or self.screen).raw
        return self.telegram.files[(raw.get("document") or raw["photo"][-1])["file_id"]]["content"]

    async def send(self, text):
        return await self.post({"text": text})

    async def upload(self, content, name):
        return await self.post({"document": self.telegram.attach(content, name)})

    async def post(self, content):
        return await self.act(self.message_update(content))

    async def edit(self, old, new):
        own = [each for each in self.telegram.chats[self.id].values() if each["from"] == self.sender]
        message = next(each for each in reversed(own) if each.get("text") == old)
        message |= {"text": new, "edit_date": int(time.time())}
        return await self.act(self.update("edited_message", message))

    async def tap(self, caption, message=None):
        """Presses a button of the given message, or of the latest one that has it."""
        message = message or next((each for each in reversed(self.messages) if each.key(caption)), self.screen)
        assert message.key(caption), f"no button {caption!r} in {message}"
        return await self.press(message.key(caption)["callback_data"], message)

    async def press(self, data, message=None):
        """Sends any button data, as a replayed or altered button would."""
        update = self.tap_update(data, message or self.screen)
        reply = await self.act(update)
        assert self.telegram.taps[update["callback_query"]["id"]] is not None, "the tap was not answered"
        return reply

    async def open_link(self, url):
        return await self.send(f"/start {url.partition('?start=')[2]}")

    def update(self, kind, event):
        return {"update_id": next(self.telegram.numbers), kind: copy.deepcopy(event)}

    def message_update(self, content):
        return self.update("message", self.telegram.post(self.id, content, self.sender))

    def tap_update(self, data, message):
        tap = str(next(self.telegram.numbers))
        self.telegram.taps[tap] = None
        event = {"id": tap, "from": self.sender, "chat_instance": "1", "message": message.raw, "data": data}
        return self.update("callback_query", event)

    async def act(self, *updates):
        before = {each.raw["message_id"]: dict(each.raw) for each in self.messages}
        await self.deliver(*updates)
        violations, self.telegram.violations = self.telegram.violations, []
        assert not violations
        self.replies = [each for each in self.messages if before.get(each.raw["message_id"]) != each.raw]
        # A message that only lost its buttons is not a reply.
        self.replies = [
            each
            for each in self.replies
            if each.keys or each.text != Seen(before.get(each.raw["message_id"], {"text": "?"})).text
        ]
        tap = updates[-1].get("callback_query")
        self.toast = tidy(self.telegram.taps.get(tap["id"]) or "") if tap else ""
        assert self.replies or self.toast, f"silence after {updates[-1]}"
        return "\n".join(filter(None, [self.toast, *(each.text for each in self.replies)]))
