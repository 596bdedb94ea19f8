"""The ways to install and host the bot."""

import asyncio
import json
import os
import shutil
import signal
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import aiohttp
import pytest

from tests.bot.scripts import PIPE_ANSWER, PIPE_DATA, listed_welds, open_list_of_welds, open_pipe, weld
from tests.bot.test_lifecycle import embedded_url
from tests.bot.test_solve import LINE
from tests.processes import (
    EPURA,
    ROOT,
    Process,
    RedisServer,
    eventually,
    free_port,
    handled,
    need,
    polling_bot,
    user_of,
)
from tests.telegram import StandIn

pytestmark = pytest.mark.slow
SECRET = "webhook-secret"


@pytest.fixture
async def telegram():
    async with StandIn() as stand_in:
        yield stand_in


@pytest.fixture
async def client():
    async with aiohttp.ClientSession() as session:
        yield session


def webhook(port):
    return {"WEBHOOK_URL": "https://127.0.0.1/hook", "WEBHOOK_SECRET": SECRET, "PORT": port}


async def post(client, port, update, secret=SECRET):
    headers = {"X-Telegram-Bot-Api-Secret-Token": secret} if secret else {}
    async with client.post(f"http://127.0.0.1:{port}/hook", json=update, headers=headers) as response:
        return response.status


@pytest.mark.alone
async def test_two_replicas_serve_one_conversation_and_one_is_killed(tmp_path, telegram, client):
    ports = [free_port(), free_port()]

    async def balance(update):
        ports.reverse()
        for port in ports:
            with suppress(aiohttp.ClientError):
                assert await post(client, port, update) == 200
                return

    async with (
        RedisServer(tmp_path) as redis,
        polling_bot(tmp_path, telegram, REDIS_URL=redis.url, **webhook(ports[0])) as first,
        polling_bot(tmp_path, telegram, REDIS_URL=redis.url, **webhook(doomed := ports[1])) as second,
    ):
        assert telegram.webhook["secret_token"] == SECRET
        student = user_of(telegram, redis.url, balance)
        for secret in (None, "wrong"):
            assert await post(client, ports[0], student.message_update({"text": "/help"}), secret) == 401
        await open_list_of_welds(student)
        assert not any("Как вводить" in each.text for each in student.messages)
        await student.act(*(student.message_update(weld(number)) for number in range(1, 6)))

        # The doomed replica takes the lease and dies with a queue in its hands.
        for number in range(6, 11):
            await post(client, doomed, last := student.message_update(weld(number)))
        await second.stop(signal.SIGKILL)
        assert len(listed_welds(student)) < 10
        await balance(last)
        for number in range(11, 14):
            await balance(last := student.message_update(weld(number)))
        await handled(redis.url, student.id, last)
        assert listed_welds(student) == list(range(1, 14))

        health = f"http://127.0.0.1:{first.environment['PORT']}/health"
        assert (await client.get(health)).status == 200
        await redis.stop()
        assert (await client.get(health)).status == 503
        assert "ALL DATA" not in first.output


@pytest.mark.alone
async def test_the_procfile_runs_under_honcho_and_warns_of_a_throwaway_disk(tmp_path, telegram, client):
    port, path = free_port(), f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    shutil.copy(ROOT / "Procfile", tmp_path)
    async with polling_bot(tmp_path, telegram, "honcho", "start", PATH=path, **webhook(port)) as honcho:
        await eventually(lambda: "Epura is running" in honcho.output and "worker is running" in honcho.output)
        assert "ALL DATA ARE ON THIS DISK" in honcho.output
        student = user_of(telegram, embedded_url(tmp_path), lambda update: post(client, port, update))
        assert "Эпюра" in await student.send("/start")
        await honcho.stop()
        await eventually(lambda: not honcho.children(), 10)


@pytest.mark.alone
async def test_redis_over_tls_and_telegram_through_a_proxy(tmp_path, telegram):
    tunnels = []

    async def pipe(source, target):
        with suppress(ConnectionError):
            while data := await source.read(65536):
                target.write(data)
        target.close()

    async def tunnel(reader, writer):
        tunnels.append((await reader.readuntil(b"\r\n\r\n")).split()[1].decode())
        upstream = await asyncio.open_connection("127.0.0.1", int(telegram.url.rpartition(":")[2]))
        writer.write(b"HTTP/1.1 200 Connection established\r\n\r\n")
        await asyncio.gather(pipe(reader, upstream[1]), pipe(upstream[0], writer))

    certificate = "req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out cert.pem -subj /CN=127.0.0.1"
    openssl = [need(shutil.which("openssl"), "openssl"), *certificate.split(), "-addext", "subjectAltName=IP:127.0.0.1"]
    assert await Process(tmp_path, *openssl).finish() == 0
    port = free_port()
    tls = f"--tls-port {port} --tls-cert-file cert.pem --tls-key-file key.pem --tls-auth-clients no"
    async with (
        RedisServer(tmp_path, *tls.split()) as redis,
        await asyncio.start_server(tunnel, "127.0.0.1", 0) as proxy,
    ):
        settings = {
            "REDIS_URL": f"rediss://127.0.0.1:{port}?ssl_ca_certs={tmp_path / 'cert.pem'}",
            "TELEGRAM_PROXY": f"http://127.0.0.1:{proxy.sockets[0].getsockname()[1]}",
        }
        async with polling_bot(tmp_path, telegram, **settings):
            assert "Эпюра" in await user_of(telegram, redis.url).send("/start")
    assert set(tunnels) == {telegram.url.removeprefix("http://")}


@pytest.mark.alone
async def test_a_backup_moves_a_running_bot_from_the_embedded_server_to_another(tmp_path, telegram):
    async with polling_bot(tmp_path, telegram):
        student = user_of(telegram, embedded_url(tmp_path))
        await open_pipe(student)
        await student.send(PIPE_DATA)
        await open_pipe(student)
        await student.send("300")
        assert await Process(tmp_path, *EPURA, "backup", "saved.jsonl").finish() == 0
        await student.send("/help")
    async with RedisServer(tmp_path) as redis:
        assert await Process(tmp_path, *EPURA, "restore", "saved.jsonl", REDIS_URL=redis.url).finish() == 0
        async with polling_bot(tmp_path, telegram, REDIS_URL=redis.url):
            moved = user_of(telegram, redis.url)
            moved.id, moved.sender = student.id, student.sender
            assert "Шаг 3 из 4" in await moved.send("114")
            await moved.send("/history")
            await moved.tap("1")
            assert PIPE_ANSWER in await moved.tap("Показать решение")


@pytest.mark.parametrize("source", ["wheel", "git"])
async def test_it_works_when_installed_outside_the_checkout(tmp_path, telegram, source):
    def run(*command):
        subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)

    await asyncio.to_thread(run, sys.executable, "-m", "venv", "env")
    if source == "wheel":
        await asyncio.to_thread(run, "env/bin/pip", "wheel", "--no-deps", ROOT)
    target = next(tmp_path.glob("*.whl")) if source == "wheel" else f"git+{ROOT.as_uri()}"
    await asyncio.to_thread(run, "env/bin/pip", "install", target)
    typed = {marker.parent.name for marker in tmp_path.glob("env/lib/*/site-packages/*/py.typed")}
    assert typed >= {"bot", "dialogs", "media", "solvers"}

    epura = str(tmp_path / "env/bin/epura")
    angle = {"force": "180 kN", "angle": "75x8", "allowable": "160 MPa", "process": "manual_e42"}
    (tmp_path / "in.jsonl").write_text(f"{LINE}\n{json.dumps({'problem': 'weld.angle', 'input': angle})}", "utf-8")
    solve = Process(tmp_path, epura, "solve", "in.jsonl", "--language", "ru", "--out", "out", PYTHONPATH="")
    assert await solve.finish() == 0
    assert "Прочность швов на срез обеспечена" in solve.output
    assert (tmp_path / "out/002-weld.angle.pdf").exists()
    async with polling_bot(tmp_path, telegram, epura, "run", PYTHONPATH=""):
        student = user_of(telegram, embedded_url(tmp_path))
        await open_pipe(student)
        assert student.screen.has_photo
        for command in ("/quiz", "/variant 25", "/table M16"):
            assert "Команды" not in await student.send(command)
