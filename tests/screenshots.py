"""Retakes the pictures in docs/images from the local chat: `python -m tests.screenshots [ru] [en]`.

Chromium needs an emoji font, such as Debian's fonts-noto-color-emoji.
"""

import asyncio
import io
import re
import sys
import tempfile
from contextlib import asynccontextmanager

from PIL import Image

from media.catalogue import translate
from tests.browser import phone
from tests.processes import ROOT, Process, free_port

IMAGES = ROOT / "docs" / "images"
WIDTH, HEIGHT = 390, 760
INSTRUCTOR = 3
TYPED = {
    "ru": {
        "lap": "/weld нахлёсточное, фланговые швы, проверить прочность, Э42, F=30 k=8 l=60 [σр]=160",
        "beam": "балка 6 м, опоры 0 и 4, F=20 кН вниз на 6, q=15 кН/м от 0 до 4",
        "group": "Группа 1",
        "student": "Студент",
        "header": "ФИО;Шифр",
        "question": "Почему катет умножают на 0,7?",
    },
    "en": {
        "lap": "/weld lap, flank welds, check the strength, E42, F=30 k=8 l=60 [σр]=160",
        "beam": "beam 6 m, supports 0 and 4, F=20 kN down at 6, q=15 kN/m from 0 to 4",
        "group": "Group 1",
        "student": "Student",
        "header": "Name;Student number",
        "question": "Why is the leg multiplied by 0.7?",
    },
}
# A reply may be several messages, so it is over when the chat has changed and then kept still.
_REPLIED = """() => {
    const now = document.getElementById("log").innerHTML;
    if (now !== window.seen) Object.assign(window, { seen: now, since: Date.now() });
    const busy = document.querySelector(".waiting, .own:last-child") || $("status").textContent === words.busy;
    return now !== window.before && !busy && Date.now() - window.since > 400;
}"""


class Tour:
    """Drives the chat in either language: buttons are named by their English captions."""

    def __init__(self, device, language):
        self.device, self.page, self.language = device, device.page, language
        self.typed, self.shots = TYPED[language], {}

    async def do(self, deed):
        await self.page.evaluate("() => { window.before = document.getElementById('log').innerHTML; }")
        await deed
        await self.page.wait_for_function(_REPLIED, polling=50)

    async def send(self, *texts):
        for text in texts:
            await self.page.fill("#text", text)
            await self.do(self.page.press("#text", "Enter"))

    async def tap(self, *captions):
        """A number stands for the last screen's button at that place."""
        for caption in captions:
            if isinstance(caption, int):
                button = self.page.locator(".message:has(.row)").last.locator(".row button").nth(caption)
            else:
                button = self.page.locator(".row button", has_text=translate(caption, self.language)).last
            await self.do(button.click())

    async def become(self, user):
        await self.page.evaluate("() => document.getElementById('log').replaceChildren()")
        await self.do(self.page.select_option("#user", index=user))

    async def shoot(self, name, picture=None):
        """The end of the chat, or the chat from one of its pictures on."""
        await self.device.screenshot()
        if picture is not None:
            await self.page.locator("#log img").nth(picture).evaluate("image => image.scrollIntoView()")
        self.shots[name] = Image.open(io.BytesIO(await self.device.screenshot())).convert("RGB")

    async def pictures(self):
        return await self.page.locator("#log img").count()

    async def open_group(self):
        await self.send("/group")
        await self.tap(0)


@asynccontextmanager
async def fresh_chat(language):
    port = free_port()
    with tempfile.TemporaryDirectory() as folder:
        async with (
            Process(folder, PORT=port),
            phone(f"http://127.0.0.1:{port}/", language, HEIGHT, scale=2) as device,
        ):
            yield Tour(device, language)


async def study_alone(tour):
    await tour.send("/weld")
    await tour.shoot("weld")
    await tour.send(tour.typed["lap"])
    await tour.tap("Solve together")
    await tour.send("96", "336")
    await tour.shoot("tutor")
    await tour.send(tour.typed["lap"])
    await tour.tap("Show the solution")
    await tour.shoot("solution")
    await tour.send("/beam", tour.typed["beam"])
    await tour.shoot("scheme")
    await tour.tap("Done", 0)
    before = await tour.pictures()
    await tour.tap("Show the solution")
    await tour.shoot("diagrams", picture=before - 1)
    await tour.send("/variant")
    await tour.tap(1)
    await tour.send("240125")
    await tour.shoot("variant")


async def found_group(tour):
    await tour.become(INSTRUCTOR)
    await tour.send("/group")
    await tour.tap("Create a group")
    await tour.send(tour.typed["group"])
    await tour.shoot("invitation")
    link = re.search(r"https://t\.me/\S+", await tour.page.inner_text("#log"))[0]
    for student in range(INSTRUCTOR):
        await tour.become(student)
        await tour.send(link)
        await tour.shoot("joining")
        await tour.tap("I agree, join")
        await tour.send(f"{tour.typed['student']} {student + 1}", f"24010{student + 1}")
    await tour.become(INSTRUCTOR)
    await tour.open_group()
    await tour.tap("Students", "Upload a roster")
    rows = [f"{tour.typed['student']} {number};24010{number}" for number in range(1, 5)]
    await tour.send("\n".join([tour.typed["header"], *rows]))
    await tour.tap("Save")


async def set_and_mark(tour):
    await tour.open_group()
    await tour.tap("➕ New assignment")
    await tour.shoot("assignment")
    await tour.send(tour.typed["lap"])
    await tour.tap("Set for a group", "These, the same for all", "In a week")
    await tour.shoot("terms")
    await tour.tap("After the deadline", "Set the assignment")
    for student, answers in enumerate(
        [("96", "672", "44.6", translate("Yes", tour.language)), ("96", "336"), ("160", "96", "336")]
    ):
        await tour.become(student)
        await tour.tap("Open the assignment", "Begin", "Solve together")
        await tour.send(*answers)
    await tour.tap("Ask the instructor")
    await tour.send(tour.typed["question"])
    await tour.become(INSTRUCTOR)
    await tour.open_group()
    await tour.tap("Assignments and results", 0)
    await tour.shoot("results")
    await tour.tap("Steps")
    await tour.shoot("steps")


def save(image, name, colours=256):
    image.quantize(colours, Image.Quantize.FASTOCTREE).save(IMAGES / name, optimize=True)


def side_by_side(shots, gap=12):
    banner = Image.new("RGB", (len(shots) * (WIDTH + gap) - gap, HEIGHT), "white")
    for place, shot in enumerate(shots):
        banner.paste(shot.resize((WIDTH, HEIGHT), Image.Resampling.LANCZOS), (place * (WIDTH + gap), 0))
    return banner


def keep(tour):
    IMAGES.mkdir(exist_ok=True)
    for name, shot in tour.shots.items():
        save(shot.resize((WIDTH * 3 // 2, HEIGHT * 3 // 2), Image.Resampling.LANCZOS), f"{name}.{tour.language}.png")
    if tour.language == "ru":
        save(side_by_side([tour.shots[name] for name in ("weld", "diagrams", "solution", "tutor")]), "epura.png", 64)


async def main(languages):
    for language in languages:
        async with fresh_chat(language) as tour:
            await study_alone(tour)
            await found_group(tour)
            await set_and_mark(tour)
        keep(tour)


if __name__ == "__main__":
    asyncio.run(main(sys.argv[1:] or TYPED))
