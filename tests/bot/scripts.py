"""Conversations that the tests of running the bot share."""

import re

# A = π(114² − 105²)/4 = 1548 mm², σ = 200 000/1548 = 129 MPa.
PIPE_DATA, PIPE_ANSWER = "F=200 D=114 S=4,5 [σр]=160", "129 МПа"


async def open_pipe(student):
    await student.send("/weld")
    for caption in ("Труба", "Проверить прочность", "Э42"):
        await student.tap(caption)


async def open_list_of_welds(student):
    """Each message adds a line to this list, so it shows an answer that is lost, repeated or out of order."""
    await student.send("/weld")
    for caption in ("Группа швов", "координат", "Проверить прочность"):
        await student.tap(caption)
    await student.send("ручная сварка Э42, Fy=-25")


def weld(number):
    return {"text": f"{number * 10} 0 {number * 10} 50"}


def listed_welds(student):
    return [int(x) // 10 for x in re.findall(r"\d+\) \((\d+); 0\)", student.screen.text)]
