"""The local chat in headless Chromium, at a phone's size."""

import shutil
from contextlib import asynccontextmanager

from playwright.async_api import async_playwright

CHROMIUM = next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None)
_OFFLINE = [
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


class Phone:
    def __init__(self, page):
        self.page = page

    async def send(self, text, until=None):
        await self.page.fill("#text", text)
        await self._then_wait(self.page.press("#text", "Enter"), until)

    async def tap(self, caption, until=None):
        await self._then_wait(self.page.locator(".row button", has_text=caption).last.click(), until)

    async def switch_to(self, user):
        await self.page.select_option("#user", label=user)

    async def screenshot(self, path=None):
        await self.page.wait_for_function("() => [...document.images].every(image => image.complete)")
        return await self.page.screenshot(path=path)

    async def _then_wait(self, deed, until):
        """Waits for the given text in the last message, or else for any new screen with buttons."""
        last = "document.querySelector('.message:last-child:not(.own):has(.row)')"
        await self.page.evaluate(f"() => {{ window.before = {last}; }}")
        await deed
        condition = (
            f"text => {last} && {last} !== window.before && {last}.textContent.replaceAll('\\xa0', ' ').includes(text)"
        )
        await self.page.wait_for_function(condition, arg=until or "")


@asynccontextmanager
async def phone(url, locale="ru-RU", height=844, scale=1):
    async with async_playwright() as playwright:
        browser = await playwright.chromium.launch(executable_path=CHROMIUM, args=_OFFLINE)
        page = await browser.new_page(
            viewport={"width": 390, "height": height}, locale=locale, device_scale_factor=scale
        )
        page.set_default_timeout(45_000)
        await page.goto(url)
        try:
            yield Phone(page)
        finally:
            await browser.close()
