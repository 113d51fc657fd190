"""The times in the tables that ELAN exports."""

import re
from collections.abc import Iterable

from xigtedit.formats.sentence import END, START

TIME = re.compile(r"(?:(\d{1,3}):(\d\d):)?(\d{1,12})([.,]\d+)?")
HEADER = re.compile(r"(Begin Time|End Time|Duration) - (hh:mm:ss\.ms|ss\.msec|msec|PAL|NTSC)")


def attribute(header: str) -> str:
    """That of a sentence which the column gives, if any. Frames of a video are not read."""
    found = HEADER.fullmatch(header)
    return {"B": START, "E": END}.get(header[0], "") if found and found[2].islower() else ""


def milliseconds(times: Iterable[str]) -> list[int]:
    """Of those that are written in one of ELAN's ways."""
    return [_milliseconds(own) for time in times if (own := TIME.fullmatch(time))]


def _milliseconds(time: re.Match[str]) -> int:
    if time[0].isdigit():
        return int(time[0])
    hours, minutes, seconds, part = (float((own or "0").replace(",", ".")) for own in time.groups())
    return round(((hours * 60 + minutes) * 60 + seconds + part) * 1000)


def from_cell(header: str, text: str) -> str:
    """In milliseconds, if the column has times and this is one."""
    if not attribute(header):
        return text
    is_seconds = header.endswith("ss.msec") and text.isdigit()
    return str(next(iter(milliseconds([text + ".0" * is_seconds])), text))


def as_cell(header: str, text: str) -> str:
    """The reverse of `from_cell`."""
    if not attribute(header) or not text.isdecimal() or header.endswith(" msec"):
        return text
    seconds, rest = divmod(int(text), 1000)
    if header.endswith("ss.msec"):
        return f"{seconds}.{f'{rest:03}'.rstrip('0') or 0}"
    return f"{seconds // 3600:02}:{seconds // 60 % 60:02}:{seconds % 60:02}.{rest:03}"
