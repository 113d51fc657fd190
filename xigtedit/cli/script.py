"""Read a script of commands: JSON objects one after the other, or in an array."""

import json
import re
import sys
from collections.abc import Iterator
from pathlib import Path

from xigtedit.errors import Refusal
from xigtedit.workspace.disk.atomic import reason

_BLANK = re.compile(r"\s*")


def commands_in(script: str) -> Iterator[tuple[int, object]]:
    """Each with the line that it begins on. The script `-` is standard input."""
    text, decoder = _text(script), json.JSONDecoder()
    at, line, array = 0, 1, None

    def go_to(place: int) -> str:
        """The next sign from there on, or nothing at the end."""
        nonlocal at, line
        place = blank.end() if (blank := _BLANK.match(text, place)) else place
        at, line = place, line + text.count("\n", at, place)
        return text[at : at + 1]

    while sign := go_to(at):
        if sign == ("[" if array is None else "]"):
            array = line if array is None else None
            go_to(at + 1)
            continue
        try:
            command, end = decoder.raw_decode(text, at)
        except json.JSONDecodeError as error:
            where = f"line {error.lineno}, " * (error.lineno != line) + f"column {error.colno}"
            cause = error.msg.lower().removesuffix(" at")
            raise Refusal(f"{script}, line {line}: this is not JSON: {cause} at {where}") from None
        except (RecursionError, ValueError):
            raise Refusal(
                f"{script}, line {line}: this is nested too deeply, or holds too long a number"
            ) from None
        yield line, command
        if go_to(end) == ",":
            go_to(at + 1)
    if array is not None:
        raise Refusal(f"{script}, line {array}: the array that begins here is never closed")


def _text(script: str) -> str:
    try:
        data = sys.stdin.buffer.read() if script == "-" else Path(script).read_bytes()
    except OSError as error:
        raise Refusal(f"{script} cannot be read: {reason(error)}") from None
    try:
        text = data.decode(json.detect_encoding(data))
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise Refusal(f"{script}, line {line}: the text is neither UTF-8 nor UTF-16") from None
    return text.replace("\r\n", "\n").replace("\r", "\n")
