import pytest

from dialogs.kit.handlers import COMMANDS
from tests.conversation import Seen
from tests.telegram import BOT


@pytest.mark.parametrize(
    ("code", "word"),
    [("ru", "Эпюра"), ("be", "Эпюра"), ("uk", "Эпюра"), ("kk", "Эпюра"), ("en", "Epura"), ("pt-br", "Epura")],
)
async def test_the_language_follows_the_client(world, code, word):
    assert word in await world.user(code).send("/start")


async def test_the_first_screen_switches_the_language_and_leads_to_a_topic(student):
    await student.send("/start")
    assert len(student.screen.raw["reply_markup"]["inline_keyboard"]) <= 9
    await student.tap("English")
    await student.tap("Joints")
    assert "Which joint" in await student.tap("Welded joints")


@pytest.mark.parametrize("language", ["ru", "en"])
async def test_every_command_answers_in_the_middle_of_a_dialog_and_is_in_the_help(world, language):
    student = world.user(language)
    manual = await student.send("/help")
    for name in COMMANDS:
        assert f"/{name} " in manual
        await student.send("/weld")
        await student.tap(student.screen.buttons[0])
        await student.send(f"/{name}")
        assert student.screen.buttons, f"/{name} is a dead end"


async def test_a_mistyped_command_gets_the_nearest(student):
    assert "Команды /wedl нет" in await student.send("/wedl")
    await student.tap("/weld")
    assert "Тавровое" in student.screen.buttons


@pytest.mark.parametrize(
    ("content", "reply"),
    [
        ({"photo": [{"file_id": "p", "file_unique_id": "p", "width": 1, "height": 1}]}, "фотографии"),
        ({"voice": {"file_id": "v", "file_unique_id": "v", "duration": 1}}, "записи"),
        ({"dice": {"emoji": "🎲", "value": 3}}, "только обычный текст"),
        ({"text": "ыыы"}, "не понял"),
    ],
)
async def test_nothing_is_met_with_silence(student, content, reply):
    assert reply in await student.post(content)
    assert student.screen.buttons


async def test_in_a_group_a_command_gets_a_button_and_chatter_gets_nothing(world, student):
    async def write(text):
        before = set(world.telegram.chats[-5])
        message = world.telegram.post(-5, {"text": text}, student.sender)
        await world.deliver(student.update("message", message))
        return [Seen(each) for number, each in world.telegram.chats[-5].items() if number not in before][1:]

    for text in ("280", "/weld@other_bot", "/roll"):
        assert await write(text) == []
    (reply,) = await write(f"/weld@{BOT['username']}")
    await student.open_link(reply.keys[0]["url"])
    assert "Тавровое" in student.screen.buttons


async def test_dialogs_expire_and_records_do_not(world, student):
    await student.send("/weld")
    redis = world.services.redis
    lifetimes = {key: await redis.ttl(key) for key in await redis.keys("*")}
    assert all(key.startswith(f"epura:{BOT['id']}:") for key in lifetimes)
    assert [round(ttl / 86400) for key, ttl in lifetimes.items() if ":fsm:" in key] == [30, 30]
    assert [ttl for key, ttl in lifetimes.items() if ":profile:" in key] == [-1]


@pytest.mark.parametrize(
    "text",
    ["балка 6 м, опоры 0 и 4, F=20 кН вниз на 6, двутавр", "вал, уравновешивающий, ведомый 20 кВт"],
)
async def test_a_scheme_needs_no_command(student, text):
    assert "20 к" in await student.send(text)
    assert student.screen.has_photo
