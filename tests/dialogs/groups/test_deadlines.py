from datetime import UTC, datetime

import pytest

from dialogs.groups.deadlines import read_deadline, read_zone, reminder_time
from solvers.core.phrase import Refusal

# 01:30 on 21 December in Moscow.
NOW = datetime(2026, 12, 20, 22, 30, tzinfo=UTC).timestamp()


@pytest.mark.parametrize(
    ("text", "zone", "utc"),
    [
        ("25.12", "Europe/Moscow", "2026-12-25 20:59"),
        ("до 25 декабря в 18:00", "Europe/Moscow", "2026-12-25 15:00"),
        ("25/12/26 18.00", "Asia/Omsk", "2026-12-25 12:00"),
        ("15 января 2027 г.", "Europe/Minsk", "2027-01-15 20:59"),
        ("15.01", "-300", "2027-01-16 04:59"),
        ("1 мая", "Europe/Moscow", "2027-05-01 20:59"),
        ("завтра", "Europe/Moscow", "2026-12-22 20:59"),
        ("tomorrow at 9:00", "Europe/London", "2026-12-21 09:00"),
        ("June 5, 2027 12:00", "Europe/London", "2027-06-05 11:00"),
        ("2027-01-15", "330", "2027-01-15 18:29"),
    ],
)
def test_a_deadline_is_read_in_the_groups_zone(text, zone, utc):
    assert f"{datetime.fromtimestamp(read_deadline(text, NOW, zone), UTC):%Y-%m-%d %H:%M}" == utc


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("19.12", "has passed"),
        ("сегодня 01:00", "has passed"),
        ("12/25", "no such date"),
        ("25.12 25:00", "no such date"),
        ("01.01.9999", "two years"),
        ("скоро", "could not read"),
    ],
)
def test_a_deadline_is_refused(text, reason):
    with pytest.raises(Refusal, match=reason):
        read_deadline(text, NOW, "Europe/Moscow")


@pytest.mark.parametrize(
    ("text", "zone"), [("UTC+5", "300"), ("-3:30", "-210"), ("utc", "0"), ("Tashkent", "Asia/Tashkent")]
)
def test_zones(text, zone):
    assert read_zone(text) == zone


def test_the_reminder_comes_a_day_before_or_half_way():
    assert [reminder_time(hours * 3600, 0) / 3600 for hours in (168, 10)] == [144, 5]
