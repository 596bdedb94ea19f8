"""The yardstick for replies: a bare aiogram bot that keeps its state in Redis."""

import os

from aiogram import Bot, Dispatcher
from aiogram.client.default import DefaultBotProperties
from aiogram.client.session.aiohttp import AiohttpSession
from aiogram.client.telegram import TelegramAPIServer
from aiogram.fsm.storage.redis import RedisStorage


async def echo(message, state):
    await state.update_data(last=message.text)
    await message.answer(message.text)


if __name__ == "__main__":
    dispatcher = Dispatcher(storage=RedisStorage.from_url(os.environ["REDIS_URL"]))
    dispatcher.message.register(echo)
    session = AiohttpSession(api=TelegramAPIServer.from_base(os.environ["TELEGRAM_API_URL"]))
    print("Epura's yardstick", flush=True)
    dispatcher.run_polling(Bot(os.environ["BOT_TOKEN"], session, DefaultBotProperties(parse_mode="HTML")))
