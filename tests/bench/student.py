"""A simulated student whose waiting times are measured at the stand-in, where Telegram would see the reply."""

import asyncio
import time
from collections import defaultdict

from tests.conversation import User
from tests.telegram import StandIn


class TimedTelegram(StandIn):
    def __post_init__(self):
        super().__post_init__()
        self.replies = defaultdict(asyncio.Queue)

    def _keyboard(self, form):
        self.replies[int(form["chat_id"])].put_nowait(time.perf_counter())
        return super()._keyboard(form)


class Student(User):
    def __init__(self, telegram, random, on_beams=False):
        super().__init__(telegram, None)
        self.random = random
        self.deeds = self._beam if on_beams else self._pipe

    async def timed(self, update, expected=""):
        """The seconds until the reply that holds the expected text."""
        replies = self.telegram.replies[self.id] = asyncio.Queue()
        start = time.perf_counter()
        await self.telegram.push(update)
        async with asyncio.timeout(120):
            while True:
                arrived = await replies.get()
                if self.messages and expected in self.screen.text:
                    return arrived - start

    def typing(self, text):
        return self.message_update({"text": text})

    def tapping(self, caption):
        return self.tap_update(self.screen.key(caption)["callback_data"], self.screen)

    def _beam(self):
        force, load = self.random.randint(10, 60), self.random.randint(20, 150) / 10
        scheme = f"балка 6 м, опоры 0 и 4, F={force} кН вниз на 6, q={load} кН/м от 0 до 4, M=10 кНм по часовой на 2"
        yield "other", self.typing("/beam"), "Какая балка"
        yield "drawn", self.typing(scheme), f"F = {force} кН"
        yield "drawn", self.tapping("Готово"), "Что нужно найти"
        yield "other", self.tapping("Что это?"), "💡"
        yield "drawn", self.tapping("Подобрать"), "сечение"
        yield "drawn", self.tapping("Двутавр"), "Например"
        yield "typed", self.typing("160 мм"), "это длина"
        yield "typed", self.typing("0"), "больше нуля"
        yield "drawn", self.typing("160"), "Дано"
        yield "solution", self.tapping("Показать решение"), "Ответ"

    def _pipe(self):
        """Ten deeds that end in a solution: the kind, the update, and what its reply must say."""
        force, diameter, wall = self.random.randint(100, 300), self.random.randint(90, 160), self.random.randint(4, 8)
        yield "other", self.typing("/weld"), "Какое у вас"
        yield "other", self.tapping("Труба"), "Что нужно найти"
        yield "other", self.tapping("Проверить прочность"), "?"
        yield "other", self.tapping("Э42"), "Шаг 1"
        yield "typed", self.typing(f"{force} мм"), "это длина"
        yield "typed", self.typing(str(force)), f"F = {force} кН"
        yield "typed", self.typing(str(diameter)), f"D = {diameter} мм"
        yield "typed", self.typing(str(wall)), f"S = {wall} мм"
        yield "typed", self.typing("160"), "Дано"
        yield "solution", self.tapping("Показать решение"), "Ответ"
