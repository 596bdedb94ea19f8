"""200 students, each acting every 10 s, against one bot with the embedded server and one render worker.

A fifth of them solve a beam and the rest a weld.
"""

import asyncio
import os
import tempfile
import time
from collections import defaultdict
from random import Random
from statistics import median

import psutil

from tests.bench.report import compare, p95
from tests.bench.student import Student, TimedTelegram
from tests.processes import polling_bot

STUDENTS, EVERY = 200, 10
ROUND_SECONDS = 10 * EVERY
ROUNDS = int(os.environ.get("ROUNDS", 10))
MEGABYTES = 512


async def study(student, times, pause, deeds):
    """Raises TimeoutError if a deed goes without the reply that it should get."""
    for _deed in range(deeds):
        if (deed := next(student.script, None)) is None:
            student.script = student.deeds()
            deed = next(student.script)
        kind, update, expected = deed
        start = time.perf_counter()
        times[kind].append(await student.timed(update, expected))
        await asyncio.sleep(pause - (time.perf_counter() - start))


def enrol(telegram, seed):
    student = Student(telegram, Random(seed), on_beams=seed % 50 < 10)
    student.script = student.deeds()
    return student


def memory(bot):
    processes = [psutil.Process(bot.process.pid), *bot.children()]
    return [round(each.memory_info().rss / 2**20) for each in processes]


async def measure():
    with tempfile.TemporaryDirectory() as folder:
        async with TimedTelegram() as telegram, polling_bot(folder, telegram) as bot:
            await study(enrol(telegram, -1), defaultdict(list), 0.05, 20)
            students = [enrol(telegram, seed) for seed in range(STUDENTS)]
            # They are spread over the ten deeds, so that solutions come evenly and not all at once.
            for number, student in enumerate(students):
                await study(student, defaultdict(list), 0, number % 10)
            await study(enrol(telegram, -2), idle := defaultdict(list), 0.3, 200)

            async def join(student, times):
                await asyncio.sleep(delays[student])
                await study(student, times, EVERY, ROUND_SECONDS // EVERY)

            delays, used = {student: student.random.uniform(0, EVERY) for student in students}, []
            for number in range(ROUNDS):
                times = defaultdict(list)
                await asyncio.gather(*(join(student, times) for student in students))
                used.append(sum(memory(bot)))
                _forget(telegram)
                if number == 0:
                    print(f"  {sum(map(len, times.values()))} deeds, all answered; {len(times['solution'])} solutions")
                    compare("p95 of replies to typed input", p95(times["typed"]), p95(idle["typed"]), "idle", 3)
                    for kind in ("drawn", "solution"):
                        print(f"  {kind}: median {median(times[kind]):.2f} s, p95 {p95(times[kind]):.2f} s")
                    verdict = "met" if used[0] <= MEGABYTES else "MISSED"
                    print(f"  Resident memory: {used[0]} MB, by process {memory(bot)} (at most {MEGABYTES}: {verdict})")
                else:
                    print(f"  Round {number + 1}: {memory(bot)} MB", flush=True)
            print(f"  After each of {ROUNDS} rounds of {ROUND_SECONDS} s: {used} MB")
            assert not telegram.violations


def _forget(telegram):
    """The stand-in's own growing chats would slow the measuring down."""
    telegram.calls.clear()
    for chat in telegram.chats.values():
        for number in list(chat)[:-8]:
            del chat[number]
