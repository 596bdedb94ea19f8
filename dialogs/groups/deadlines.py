"""Dates and time zones as an instructor types them."""

import re
from datetime import UTC, date, datetime, time, timedelta, timezone, tzinfo
from functools import cache
from zoneinfo import ZoneInfo, available_timezones

from solvers.core.phrase import Phrase, Refusal, _, template

CITIES = {
    "Europe/Kaliningrad": _("Kaliningrad"),
    "Europe/Minsk": _("Minsk"),
    "Europe/Moscow": _("Moscow"),
    "Europe/Samara": _("Samara"),
    "Asia/Yekaterinburg": _("Yekaterinburg"),
    "Asia/Almaty": _("Almaty"),
    "Asia/Omsk": _("Omsk"),
    "Asia/Novosibirsk": _("Novosibirsk"),
    "Asia/Irkutsk": _("Irkutsk"),
    "Asia/Yakutsk": _("Yakutsk"),
    "Asia/Vladivostok": _("Vladivostok"),
    "Europe/London": _("London"),
}
END_OF_DAY = time(23, 59)
_DAY = 24 * 3600
_FARTHEST_DAYS = 730
_MONTHS = "янв|jan фев|feb мар|mar апр|apr ма[йя]|may июн|jun июл|jul авг|aug сен|sep окт|oct ноя|nov дек|dec"
_NEAR_DAYS = {"сегодня": 0, "today": 0, "завтра": 1, "tomorrow": 1, "послезавтра": 2}
_TIME = re.compile(r"[ ,]+(?:(?:в|до|at) )?(\d\d?)(?::(\d\d)|[.-](\d\d)(?!\d))$")
_OFFSET = re.compile(r"(?:utc|gmt)? ?([-−+]) ?(\d\d?)(?::([0-5]\d))?|utc|gmt")
_UNREAD = _("I could not read that as a date. Give the day, then the month.")


def zone_of(name: str) -> tzinfo:
    """A name from the time zone database, or a fixed offset in minutes."""
    return timezone(timedelta(minutes=int(name))) if name.lstrip("-").isdigit() else ZoneInfo(name)


def local(moment: float, zone: str) -> datetime:
    return datetime.fromtimestamp(moment, zone_of(zone))


def zone_name(zone: str) -> object:
    return CITIES.get(zone) or str(zone_of(zone))


def printed(moment: float, zone: str) -> Phrase:
    return template("{moment} ({zone})", moment=f"{local(moment, zone):%d.%m.%Y %H:%M}", zone=zone_name(zone))


def deadline_line(deadline: float | None, zone: str) -> Phrase:
    return _("No deadline.") if deadline is None else _("Deadline: {moment}.", moment=printed(deadline, zone))


def read_zone(text: str) -> str:
    typed = text.strip().lower()
    if offset := _OFFSET.fullmatch(typed):
        minutes = (int(offset[2] or 0) * 60 + int(offset[3] or 0)) * (1 if offset[1] == "+" else -1)
        if -12 * 60 <= minutes <= 14 * 60:
            return str(minutes)
    if found := _zones().get(typed.replace(" ", "_")):
        return found
    raise Refusal(_("I do not know that time zone."))


@cache
def _zones() -> dict[str, str]:
    # The zones under Etc have their signs reversed.
    names = sorted(name for name in available_timezones() if "/" in name and not name.startswith("Etc"))
    return {key.lower(): name for name in names for key in (name, name.rpartition("/")[2])}


def days_ahead(days: int, now: float, zone: str) -> float:
    return _moment(local(now, zone).date() + timedelta(days=days), END_OF_DAY, zone)


def read_deadline(text: str, now: float, zone: str) -> float:
    """A date with no time means the end of that day, and one with no year the nearest such day."""
    typed = re.sub(r"^(до|by) ", "", " ".join(text[:100].lower().split())).rstrip(".")
    clock = _TIME.search(typed)
    try:
        at = time(int(clock[1]), int(clock[2] or clock[3])) if clock else END_OF_DAY
        deadline = _moment(_day(typed[: clock.start()] if clock else typed, local(now, zone).date()), at, zone)
    except (ValueError, OverflowError):
        raise Refusal(_("There is no such date or time. Give the day, then the month.")) from None
    if deadline <= now:
        raise Refusal(_("That moment has passed: {moment}.", moment=printed(deadline, zone)))
    if deadline > now + _FARTHEST_DAYS * _DAY:
        raise Refusal(_("That is more than two years away."))
    return deadline


def _day(typed: str, today: date) -> date:
    if typed in _NEAR_DAYS:
        return today + timedelta(days=_NEAR_DAYS[typed])
    if re.fullmatch(r"\d{4}-\d\d-\d\d", typed):
        return date.fromisoformat(typed)
    for number, names in enumerate(_MONTHS.split(), 1):
        typed = re.sub(rf"^(?:{names})[a-zа-я]*\.? (\d\d?)\b,?", rf"\1.{number}", typed)
        typed = re.sub(rf"(?<=\d) ?(?:{names})[a-zа-я]*", f".{number}", typed)
    found = re.fullmatch(r"(\d\d?)[./,-](\d\d?)\.?(?:[./, -] ?(\d{4}|\d\d)(?: ?г\w*\.?)?)?", typed)
    if found is None:
        raise Refusal(_UNREAD)
    day, month = int(found[1]), int(found[2])
    if found[3]:
        return date(int(found[3]) + (2000 if len(found[3]) == 2 else 0), month, day)
    # A day just gone is a slip, and is refused; it does not mean next year.
    recently = today - timedelta(days=30)
    return date(recently.year + ((month, day) < (recently.month, recently.day)), month, day)


def _moment(day: date, at: time, zone: str) -> float:
    """The deadline's own minute still counts."""
    return datetime.combine(day, at.replace(second=59), zone_of(zone)).astimezone(UTC).timestamp()


def reminder_time(deadline: float, now: float) -> float:
    """A day before, or half-way there if less than two are left."""
    return deadline - min(_DAY, (deadline - now) / 2)
