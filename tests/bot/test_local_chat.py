"""The local chat, with no token, in a real browser at 390 px."""

from pathlib import Path

import aiohttp
import pytest

from tests.bot.scripts import PIPE_ANSWER
from tests.browser import CHROMIUM, phone
from tests.processes import Process, free_port, need


@pytest.fixture(scope="module")
async def chat(tmp_path_factory):
    port = free_port()
    async with Process(tmp_path_factory.mktemp("local"), PORT=port, DATA_DIR="my data") as process:
        process.url = f"http://127.0.0.1:{port}/"
        yield process


async def test_a_problem_is_solved_on_a_phone_sized_page(chat):
    need(CHROMIUM, "Chromium")
    async with phone(chat.url) as screen:
        page = screen.page
        await page.click("#start")
        await screen.tap("Соединения", "Выберите тему")
        for caption in ("Сварные", "Труба", "Проверить прочность", "Э42"):
            await screen.tap(caption)
        await screen.send("<b>много</b>", "Не удалось прочитать")
        assert await page.locator(".own b").count() == 0
        await screen.send("20", "F = 20 кН")
        await page.locator(".edit").last.click()
        await screen.send("200", "F = 200 кН")
        await screen.send("D=114 S=4,5 [σр]=160", "Дано")
        await screen.tap("Показать решение", PIPE_ANSWER)
        await screen.screenshot()
        widths = await page.evaluate("[...log.querySelectorAll('img')].map(image => image.naturalWidth)")
        assert len(widths) >= 2
        assert min(widths) > 780, "the drawing and the cards are sharp on a phone"
        assert await page.evaluate("Math.max(document.documentElement.scrollWidth, log.scrollWidth)") <= 390

        await page.locator(".row button", has_text="PDF").click()
        async with page.expect_download() as download:
            await page.click(".file")
        assert Path(await (await download.value).path()).read_bytes().startswith(b"%PDF")  # noqa: ASYNC240

        await screen.switch_to("Студент 2")
        await page.wait_for_selector("#start")
        await page.set_input_files("#file", {"name": "task.txt", "mimeType": "text/plain", "buffer": b"F=1"})
        await page.get_by_text("не умею читать").wait_for()
        await screen.switch_to("Студент 1")
        await page.reload()
        await page.wait_for_selector(".file")


def test_it_says_where_it_is_and_how_to_get_a_token(chat):
    assert chat.url in chat.output
    assert "@BotFather" in chat.output


@pytest.mark.parametrize("headers", [{"Origin": "http://other.test"}, {"Host": "other.test"}])
async def test_another_site_cannot_write_to_it(chat, headers):
    async with aiohttp.ClientSession() as client:
        url = f"{chat.url}users/103/text"
        assert (await client.post(url, data={"text": "/start"}, headers=headers)).status == 403
        assert (await client.post(url, data={"text": "/start"})).status == 204
