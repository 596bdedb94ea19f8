"""What instructors and students do, for the tests of groups."""

import re

from dialogs.groups.records import GROUPS, TIES, Desk, Member, Tie
from dialogs.kit.profile import PROFILE, Profile

# [τ′] = 0.6·160 = 96 MPa, A = 2·0.7·8·60 = 672 mm², τ = 30 000/672 = 44.6 MPa: it holds.
LAP = "/weld нахлёсточное, фланговые швы, проверить прочность, Э42, F=30 k=8 l=60 [σр]=160"
LAP_ANSWERS = ("96", "672", "44,6", "да")
DAY = 24 * 3600


def link_in(text):
    return re.search(r"https://t\.me/\S+", text)[0]


async def taps(user, *captions):
    for caption in captions:
        reply = await user.tap(caption)
    return reply


async def sends(user, *texts):
    for text in texts:
        reply = await user.send(text)
    return reply


async def found_group(world, name="ТМ-21", teacher=None):
    teacher = teacher or world.user(name="Мария Орлова")
    await teacher.send("/group")
    await teacher.tap("Создать группу")
    teacher.link = link_in(await teacher.send(name))
    teacher.group = teacher.link.split("_")[-2]
    return teacher


async def join(world, teacher, name, number, student=None):
    student = student or world.user()
    await student.open_link(teacher.link)
    await student.tap("Соглашаюсь")
    await sends(student, name, number)
    return student


async def enrol(store, group, users):
    """Members by the hundred, without the conversation."""
    desk = Desk(store, await store.of(GROUPS).get(group))
    for user in users:
        desk.members.put(user, Member(user=user, name=f"Студент {user}", number=str(user), joined=0))
        store.of(PROFILE, user).put("settings", Profile(language="ru"))
        store.of(TIES, user).put(group, Tie())
    await store.commit()
    return desk


async def go_home(teacher):
    return await teacher.press(f"g.home:{teacher.group}")


async def add_colleague(world, teacher):
    colleague = world.user(name="Иван Соколов")
    await go_home(teacher)
    await colleague.open_link(link_in(await taps(teacher, "Настройки", "Преподаватели", "Добавить преподавателя")))
    await colleague.tap("Принять")
    colleague.group = teacher.group
    return colleague


async def publish(teacher, opens="Сразу"):
    return await taps(teacher, "Через неделю", opens, "Выдать задание")


async def set_lap(teacher, opens="Сразу"):
    await teacher.send(LAP)
    await taps(teacher, "Задать группе", "Эти же")
    return await publish(teacher, opens)


async def open_task(student, title="1. "):
    await student.send("/group")
    await taps(student, "учусь", title)
    return await student.tap(student.screen.buttons[0])


async def solve_lap(student, *answers):
    await open_task(student)
    await student.tap("Решить вместе")
    return await sends(student, *(answers or LAP_ANSWERS))


async def report(teacher, *captions, title="1. "):
    await go_home(teacher)
    return await taps(teacher, "Задания и результаты", title, *captions)


async def download(world, teacher, caption, title="1. "):
    await report(teacher, caption, title=title)
    await world.run_jobs()
    return teacher.file()


async def stored(world):
    """Everything in the database but the passing state of dialogs, queues and pictures."""
    redis, found = world.services.redis, {}
    read = {"hash": redis.hgetall, "set": redis.smembers, "zset": lambda key: redis.zrange(key, 0, -1)}
    for key in await redis.keys():
        if not re.search(":(fsm|inbox|files|mail:slot|jobs:offered)", key):
            found[key] = await read.get(await redis.type(key), redis.get)(key)
    return found
