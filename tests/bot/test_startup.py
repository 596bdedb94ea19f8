"""What stops the bot from starting is said in one line."""

import json
import logging
import socket

import pytest

from bot import app
from bot.logs import JsonLines
from bot.settings import Settings, StartupError, load_settings
from tests.processes import Process, free_port
from tests.telegram import TOKEN, StandIn


@pytest.fixture
def environment(monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("bot.telegram._PAUSES", ())
    for name in Settings.model_fields:
        monkeypatch.delenv(name.upper(), raising=False)
    return lambda **settings: [monkeypatch.setenv(name, str(value)) for name, value in settings.items()]


async def refusal():
    with pytest.raises(StartupError) as raised:
        await app.run(load_settings())
    assert "\n" not in str(raised.value)
    assert TOKEN not in str(raised.value)
    return str(raised.value)


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"BOT_TOKEN": "token"}, "BOT_TOKEN: it should look like"),
        ({"PORT": "http"}, "PORT:"),
        ({"REDIS_URL": "localhost"}, "REDIS_URL: it should look like"),
        ({"BOT_TOKEN": TOKEN, "WEBHOOK_URL": "https://127.0.0.1/hook"}, "needs WEBHOOK_SECRET"),
        ({"WEBHOOK_URL": "https://127.0.0.1/hook", "WEBHOOK_SECRET": "s"}, "needs BOT_TOKEN"),
        ({"TELEGRAM_API_URL": "127.0.0.1"}, "TELEGRAM_API_URL:"),
    ],
)
async def test_a_bad_setting_is_named(environment, settings, cause):
    environment(**settings)
    assert cause in await refusal()


async def test_a_token_that_telegram_refuses(environment):
    async with StandIn() as telegram:
        environment(BOT_TOKEN="1:wrong", TELEGRAM_API_URL=telegram.url)
        assert "does not accept BOT_TOKEN" in await refusal()


async def test_an_unreachable_api(environment):
    environment(BOT_TOKEN=TOKEN, TELEGRAM_API_URL=f"http://127.0.0.1:{free_port()}")
    assert "cannot reach the Bot API" in await refusal()


async def test_an_unreachable_redis_is_named_without_its_password(environment):
    environment(REDIS_URL=f"redis://:hunter2@127.0.0.1:{free_port()}")
    line = await refusal()
    assert "cannot use Redis at 127.0.0.1" in line
    assert "hunter2" not in line


async def test_a_port_in_use(environment):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        environment(PORT=taken.getsockname()[1])
        assert "cannot listen on port" in await refusal()


async def test_a_data_folder_that_is_a_file(environment, tmp_path):
    (tmp_path / "data").touch()
    assert "DATA_DIR" in await refusal()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig"])
def test_settings_come_from_a_dot_env_file(environment, tmp_path, encoding):
    (tmp_path / ".env").write_text(f"BOT_TOKEN={TOKEN}\r\nREDIS_URL=\r\n", encoding)
    settings = load_settings()
    assert (settings.bot_token.get_secret_value(), settings.redis_url) == (TOKEN, None)


async def test_the_command_prints_the_line_and_no_traceback(tmp_path):
    process = Process(tmp_path, BOT_TOKEN="token")
    assert await process.finish() == 1
    assert process.output.startswith("epura: BOT_TOKEN")
    assert process.output.count("\n") == 1


def test_logs_hold_neither_secrets_nor_what_an_exception_quotes():
    try:
        raise ValueError("what the " + "student typed")
    except ValueError as error:
        record = logging.makeLogRecord({"msg": f"GET /bot{TOKEN}/x %s", "args": (error,), "exc_info": (0, error, 0)})
    line = JsonLines([TOKEN]).format(record)
    assert json.loads(line)["error"] == "ValueError"
    assert TOKEN not in line
    assert "student typed" not in line


async def test_a_broken_course_pack(environment, tmp_path):
    (tmp_path / "data/courses/ours").mkdir(parents=True)
    (tmp_path / "data/courses/ours/pack.toml").write_text("title = ")
    assert "pack.toml" in await refusal()
