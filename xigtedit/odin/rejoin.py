"""Cleaned lines: what PDF extraction scattered over several lines is put back by column."""

import re
import unicodedata
from collections.abc import Iterator, Sequence

from xigtedit.odin.line import Line, Word, joined

# Extraction gives an accent as a character of its own, in the column of its letter.
ACCENTS = dict(
    zip(
        "`´ˆ^˜¯˘˙¨˚˝ˇ¸˛",
        "\u0300\u0301\u0302\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327\u0328",
        strict=True,
    )
)
# Proportional type drifts, so that the pieces of one line may overlap by this many columns.
_DRIFT = 3
_CONTROLS = re.compile("[\x00-\x08\x0a-\x1f\x7f]")


def cleaned(raw: Sequence[Line]) -> list[Line]:
    """The lines rejoined, without blank lines or a common margin. Their columns stay."""
    lines = [line.with_text(_CONTROLS.sub(" ", line.text).expandtabs().rstrip()) for line in raw]
    lines = list(_rejoined([line for line in lines if line.text]))
    margin = min((line.indent for line in lines), default=0)
    return [line.with_text(line.text[margin:]) for line in lines]


def is_accent(text: str) -> bool:
    return all(char in ACCENTS for char in text)


def _rejoined(lines: Sequence[Line]) -> Iterator[Line]:
    overlay = None
    for line in lines:
        if overlay and overlay.take(line):
            continue
        if overlay:
            yield overlay.line()
        overlay = _Overlay(line)
    if overlay:
        yield overlay.line()


def _accented(letter: str, accent: str) -> str | None:
    if accent not in ACCENTS or not letter.isalpha():
        return None
    # An accent that has drifted onto a consonant would make a letter that was never there.
    if accent not in "ˇ¸˙" and letter.lower() not in "aeiouyı":
        return None
    composed = unicodedata.normalize("NFC", letter.replace("ı", "i") + ACCENTS[accent])
    return composed if len(composed) == 1 else None


class _Overlay:
    """The pieces of one printed line."""

    def __init__(self, first: Line) -> None:
        self._lines = [first]
        self._rows = [list(first.text)]
        self._filled: dict[int, list[str]] = {}

    def take(self, line: Line) -> bool:
        """Lay a line over the others, if it is a piece of the same one."""
        last = self._lines[-1]
        are_accents = "CR" in last.notes and is_accent(line.text.replace(" ", ""))
        if not are_accents and (line.kind != last.kind or "CR" not in last.notes + line.notes):
            return False
        for at, char in enumerate(self._rows[-1]):
            if char != " ":
                self._filled.setdefault(at, self._rows[-1])
        row = list(line.text)
        met = [at for at, char in enumerate(row) if char != " " and at in self._filled]
        clashes = [at for at in met if not {row[at], self._filled[at][at]} & ACCENTS.keys()]
        if len(clashes) > _DRIFT or (clashes and len(clashes) == len("".join(line.text.split()))):
            return False
        for at in met:
            above = self._filled[at]
            if letter := _accented(above[at], row[at]) or _accented(row[at], above[at]):
                above[at], row[at] = letter, " "
        self._lines.append(line)
        self._rows.append(row)
        return True

    def line(self) -> Line:
        if len(self._lines) == 1:
            return self._lines[0]
        words: list[Word] = []
        for line, row in zip(self._lines, self._rows, strict=True):
            words += line.with_text("".join(row)).words()
        parts, width, reach = [], 0, 0
        for word in sorted(words, key=lambda word: word.start):
            gap = 0 if word.start == reach else max(word.start - width, 1)
            parts.append(" " * gap + word.text)
            width, reach = width + len(parts[-1]), max(reach, word.end)
        return joined(self._lines, "".join(parts))
