"""The text of a TextGrid, long or short. Times stay as they are written, to every digit."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from xigtedit.errors import Refusal
from xigtedit.model.times import LATEST
from xigtedit.model.wording import quote

BEGINNING = re.compile(
    r'\W*(?:(?:File type\s*=\s*")?ooTextFile[^"\n]*"\s*(?:Object class\s*=\s*)?"TextGrid[^"\n]*"'
    r'|(Praat chronological TextGrid text file"))'
)
# As in Praat, all is comment but strings, numbers and flags.
_TOKEN = re.compile(
    r'"(?P<text>(?:[^"]++|"")*+)"|(?P<flag><\w+>)|![^\n]*|\[[^\]\n]*\]'
    r"|(?P<number>(?<![\w.])[-+]?(?:\d+[.,]?\d*|\.\d+)(?:[eE][-+]?\d+)?)",
    re.ASCII,
)
_INTERVALS, _POINTS = "IntervalTier", "TextTier"


class Interval(NamedTuple):
    """In seconds. A point starts where it ends."""

    start: str
    end: str
    text: str
    line: int = 0


@dataclass
class GridTier:
    name: str
    start: str
    end: str
    has_points: bool = False
    intervals: list[Interval] = field(default_factory=list)


@dataclass
class Grid:
    start: str
    end: str
    tiers: list[GridTier]
    is_short: bool = False


class _Tokens:
    def __init__(self, text: str, start: int) -> None:
        self._text, self._at, self.line = text, 0, 1
        self._rest = (found for found in _TOKEN.finditer(text, start) if found.lastgroup)
        self.next = next(self._rest, None)

    def take(self, kind: str, what: str) -> str:
        if not (found := self.next):
            raise Refusal(f"line {self.line}: the TextGrid is cut off before {what}")
        self.line += self._text.count("\n", self._at, found.start())
        self._at = found.start()
        if found.lastgroup != kind:
            raise Refusal(
                f"line {self.line}: the TextGrid has {quote(found[0].strip(chr(34)))} in place of"
                f" {what}. A count may be wrong, or a quotation mark in a label not doubled"
            )
        self.next = next(self._rest, None)
        return found[kind].replace('""', '"')

    def time(self, what: str) -> str:
        text = self.take("number", what).replace(",", ".")
        if not math.isfinite(float(text)) or 2000 * abs(float(text)) > LATEST:
            raise Refusal(f"line {self.line}: {quote(text)} is no time in seconds")
        return text

    def count(self, what: str) -> int:
        if not (text := self.take("number", what)).isdecimal() or len(text) > 9:
            raise Refusal(f"line {self.line}: {quote(text)} cannot be {what}")
        return int(text)

    def tier(self) -> GridTier:
        if (kind := self.take("text", "the class of a tier")) not in (_INTERVALS, _POINTS):
            raise Refusal(f"line {self.line}: {quote(kind)} is neither {_INTERVALS} nor {_POINTS}")
        name = self.take("text", "the name of a tier")
        start, end = (self.time(f"a time of the tier {quote(name)}") for _ in range(2))
        return GridTier(name, start, end, kind == _POINTS)

    def add_to(self, tier: GridTier) -> None:
        start = end = self.time(what := f"a time on the tier {tier.name}")
        if not tier.has_points and float(end := self.time(what)) < float(start):
            raise Refusal(f"line {self.line}: the interval from {start} to {end} runs backwards")
        text = self.take("text", f"a label on the tier {tier.name}")
        tier.intervals.append(Interval(start, end, text, self.line))


def parsed(text: str) -> Grid:
    if not (head := BEGINNING.match(text)):
        raise Refusal('this is no TextGrid: it does not begin with File type = "ooTextFile"')
    tokens, is_chronological = _Tokens(text, head.end()), bool(head[1])
    is_short = not is_chronological and "xmin" not in text[head.end() :][:40]
    grid = Grid(tokens.time("its start"), tokens.time("its end"), [], is_short)
    if not is_chronological and tokens.take("flag", "<exists>") != "<exists>":
        return grid
    for _ in range(tokens.count("the number of tiers")):
        grid.tiers.append(tier := tokens.tier())
        for _ in range(0 if is_chronological else tokens.count("the number of intervals")):
            tokens.add_to(tier)
    while is_chronological and tokens.next:
        if not 0 < (number := tokens.count("the number of a tier")) <= len(grid.tiers):
            raise Refusal(f"line {tokens.line}: there is no tier {number}")
        tokens.add_to(grid.tiers[number - 1])
    if tokens.next:
        raise Refusal(
            f"line {tokens.line}: the TextGrid goes on after its last tier has ended here;"
            " the number of tiers or of intervals is too small"
        )
    return grid


def written(grid: Grid) -> Iterator[str]:
    """With the spaces that Praat puts, so that a file of Praat's comes back the same."""

    def line(depth: int, name: str, value: object = None) -> str:
        if grid.is_short:
            return "" if value is None else f"{value}\n"
        return f"{'    ' * depth}{name}{'' if value is None else f' {value} '}\n"

    def string(text: str) -> str:
        return '"' + text.replace('"', '""') + '"'

    yield 'File type = "ooTextFile"\nObject class = "TextGrid"\n\n'
    yield line(0, "xmin =", grid.start) + line(0, "xmax =", grid.end)
    yield line(0, "tiers?", "<exists>") + line(0, "size =", len(grid.tiers)) + line(0, "item []: ")
    for number, tier in enumerate(grid.tiers, 1):
        kind, parts = (_POINTS, "points") if tier.has_points else (_INTERVALS, "intervals")
        yield line(1, f"item [{number}]:")
        yield line(2, "class =", string(kind)) + line(2, "name =", string(tier.name))
        yield line(2, "xmin =", tier.start) + line(2, "xmax =", tier.end)
        yield line(2, f"{parts}: size =", len(tier.intervals))
        for at, (start, end, text, _) in enumerate(tier.intervals, 1):
            yield line(2, f"{parts} [{at}]:")
            if tier.has_points:
                yield line(3, "number =", start) + line(3, "mark =", string(text))
            else:
                yield line(3, "xmin =", start) + line(3, "xmax =", end)
                yield line(3, "text =", string(text))
