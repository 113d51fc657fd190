"""Turn the cells of a record into lines, with its words in bundles of padded columns.

What the source did differently from its own conventions is in the cells' attributes:

- on a line: `marker` as it was spelled, `before` it, and `lead` between it and the value;
- on an interlinear line: `from` and `to`, which name words by their `at`; `is_empty`, if it has
  none; and on a bundle's first the `spaces` of all, which hold while its words have the `checksum`;
- on a field with the marker of the words: `is_line`, if it is one that could not be aligned;
- on a cell of a word: `touches`, if no space parts it from the next.
"""

import zlib
from collections.abc import Iterator, Sequence
from itertools import dropwhile, zip_longest
from typing import NamedTuple

from msgspec.structs import replace

from xigtedit.formats.padding import Measure, in_bytes, in_width, padded
from xigtedit.formats.source.shape import Cell
from xigtedit.formats.toolbox.shape import ALIGNED, HEADING, IGNORED, NAME, WORDS, ToolboxShape
from xigtedit.formats.toolbox.words import FORM, SENTENCE
from xigtedit.model.tokens import SEPARATORS

MEASURES: dict[str, Measure] = {"bytes": in_bytes, "characters": len, "width": in_width}
# How far edits may widen one of the source's bundles before it is wrapped anew.
_SLACK = 20

Word = dict[str, list[Cell]]
"""Its cells, by their marker."""


class Line(NamedTuple):
    """`text` follows the marker. `bundle` tells those of one record apart."""

    cell: Cell
    before: str
    marker: str
    text: str
    bundle: object = None

    def __str__(self) -> str:
        return f"{self.before}\\{self.marker}{self.text}"


def checksum(words: Sequence[Word]) -> str:
    values = (cell.value for word in words for name in sorted(word) for cell in word[name])
    return f"{zlib.crc32(chr(0).join(values).encode(errors='replace')):x}"


def by_marker(word: Cell) -> Word:
    found: Word = {}
    for cell in word.children:
        found.setdefault(cell.name, []).append(cell)
    return found


def _name(cell: Cell) -> str:
    return cell.name.removeprefix(ALIGNED)


class Layout:
    """Without `keeps_spaces`, every bundle is padded anew."""

    def __init__(self, shape: ToolboxShape, keeps_spaces: bool = True) -> None:
        self._shape, self._keeps_spaces = shape, keeps_spaces
        self._measure = MEASURES.get(shape.padding, len)
        self._has_sentence = any(m.row == SENTENCE and not m.is_new for m in shape.markers)
        self._spellings = {m.name: m.spelling for m in shape.markers}
        self._starts = {m.name for m in shape.markers if m.row in (HEADING, NAME)}

    def lines(self, record: Sequence[Cell]) -> list[Line]:
        given = [word for cell in record if cell.name == WORDS for word in cell.children]
        cells, words = [c for c in record if c.name != WORDS], list(map(by_marker, given))
        places = {word.attributes.get("at"): at for at, word in enumerate(given)}
        # What follows the words comes from an IGT that was merged into this one.
        merged = dropwhile(lambda cell: cell.name != WORDS, record)
        has_moved = any(c.name != WORDS and c.name.startswith(ALIGNED) for c in merged)
        if has_moved or (spans := _spans(cells, words, places)) is None:
            cells = _in_one_bundle(cells, words)
            spans = _spans(cells, words, places) or {}
        groups: dict[range, list[Cell]] = {}
        for cell in cells:
            if span := spans.get(id(cell)):
                groups.setdefault(span, []).append(cell)
        written: dict[int, list[Line]] = {}
        for span, own in groups.items():
            first, *more = self._bundles(own, words[span.start : span.stop], span)
            written |= {id(line.cell): [line] for line in first}
            written[id(own[-1])] += [line for bundle in more for line in bundle]
        shown = {_name(c) for own in groups.values() for c in own} & {
            name for word in words for name, own in word.items() if any(c.value for c in own)
        }
        lines = [n for c in cells for n in written.get(id(c)) or [self._field(c, shown)]]
        return list(self._parted(lines))

    def _marker(self, cell: Cell) -> str:
        return cell.attributes.get("marker") or self._spellings.get(_name(cell)) or _name(cell)

    def _field(self, cell: Cell, shown: set[str]) -> Line:
        marker, top = self._marker(cell), self._shape.own("word", FORM)
        is_top = top and top.name == cell.name and not self._has_sentence
        if is_top and cell.name in shown and "is_line" not in cell.attributes:
            marker = self._shape.name("record", SENTENCE)  # its own marker now has the words
        return Line(cell, "", marker, self._led(cell, cell.value))

    def _led(self, cell: Cell, text: str) -> str:
        usual = self._shape.after_marker if text else self._shape.after_empty_marker
        return (cell.attributes.get("lead", usual) or " " * bool(text)) + text

    def _parted(self, lines: list[Line]) -> Iterator[Line]:
        gaps, last = self._shape.gaps, None
        for line in lines:
            if not last or line.cell.name in self._starts:
                usual = gaps.record
            elif last.bundle and line.bundle != last.bundle:
                usual = gaps.bundle if line.bundle else gaps.field
            else:
                usual = gaps.line
            last = line
            yield line._replace(before=line.before or line.cell.attributes.get("before", usual))

    def _bundles(self, cells: list[Cell], words: list[Word], span: range) -> Iterator[list[Line]]:
        shape, names = self._shape, list(map(_name, cells))
        markers = list(map(self._marker, cells))
        if self._keeps_spaces and (exact := _as_they_were(cells, words)):
            yield [Line(c, "", m, t, span) for c, m, t in zip(cells, markers, exact, strict=True)]
            return
        limit = shape.widest + _SLACK if "from" in cells[0].attributes else shape.width
        margin = max(map(len, markers)) * shape.from_margin
        for number, texts in enumerate(self._wrapped(names, words, limit * bool(shape.width))):
            own = [replace(cell, attributes={}) for cell in cells] if number else cells
            yield [
                Line(c, "", m, self._led(c, t and " " * (margin - len(m)) + t), (span, number))
                for c, m, t in zip(own, markers, texts, strict=True)
            ]

    def _wrapped(self, names: list[str], words: list[Word], limit: int) -> Iterator[list[str]]:
        shape, measure = self._shape, self._measure
        upper = {m.name for m in shape.markers if m.level == "word" or m.row.type == IGNORED}
        top = shape.find("word", FORM)
        is_loose = shape.padding == "none" and not _needs_columns(names, words)
        loose = {top.name} if top and not shape.is_top_padded else set()
        loose = set(names) if is_loose or len(names) < 2 else loose
        lines, used = [""] * len(names), 0
        for word in words:
            texts = self._word(word, names, upper, loose)
            width = max(measure(text.rstrip()) for text in texts)
            if used and limit and used + width > limit:
                yield [line.rstrip() for line in lines]
                lines, used = [""] * len(names), 0
            lines = [line + text for line, text in zip(lines, texts, strict=True)]
            used = max(map(measure, lines))
        yield [line.rstrip() for line in lines]

    def _word(self, word: Word, names: list[str], upper: set[str], loose: set[str]) -> list[str]:
        """Its part of each line, with the spaces after it."""
        gap = "\t" if self._shape.padding == "tabs" else " "
        texts, lower = dict.fromkeys(names, ""), [name for name in names if name not in upper]
        for name in upper.intersection(names):
            texts[name] = "".join(_spaced(cell, gap) for cell in word.get(name, ()))
        for column in zip_longest(*(word.get(name, ()) for name in lower)):
            for name, cell in zip(lower, column, strict=True):
                texts[name] += _spaced(cell, gap) if cell else ""
            # Morphemes that are written as one share a column.
            if not (column[0] and "touches" in column[0].attributes):
                self._even(texts, [name for name in lower if name not in loose])
        self._even(texts, [name for name in names if name not in loose])
        return [texts[name] for name in names]

    def _even(self, texts: dict[str, str], names: list[str]) -> None:
        if self._shape.padding == "tabs":
            most = max((texts[name].count("\t") for name in names), default=0)
            texts |= {name: texts[name] + "\t" * (most - texts[name].count("\t")) for name in names}
        else:
            width = max((self._measure(texts[name]) for name in names), default=0)
            texts |= {name: padded(texts[name], width, self._measure) for name in names}


def _spaced(cell: Cell, gap: str) -> str:
    return cell.value + gap * bool(cell.value and "touches" not in cell.attributes)


def _needs_columns(names: list[str], words: list[Word]) -> bool:
    """Whether the cells could not be paired by counting."""
    cells = (cell for word in words for name in names for cell in word.get(name, ()))
    return any(" " in cell.value.strip(SEPARATORS + " ") for cell in cells)


def _as_they_were(lines: list[Cell], words: list[Word]) -> list[str] | None:
    if lines[0].attributes.get("checksum") != checksum(words):
        return None
    texts, given = [], lines[0].attributes.get("spaces", "").split(";")
    if len(given) != len(lines):
        return None
    for line, counts in zip(lines, given, strict=True):
        values = ["", *(cell.value for word in words for cell in word.get(_name(line), ()))]
        spaces = counts.split(",")
        if len(spaces) != len(values):
            return None
        spaces = [" " * int(gap[:4]) if gap.isdecimal() else gap for gap in spaces]
        texts.append("".join(value + gap for value, gap in zip(values, spaces, strict=True)))
    return texts


def _spans(
    cells: list[Cell], words: list[Word], places: dict[str | None, int]
) -> dict[int, range] | None:
    """The words of each interlinear line. None if the source's lines no longer hold them all."""
    spans, ends = dict[int, range](), dict[str, int]()
    unwritten = {(n, at) for at, w in enumerate(words) for n in w if any(c.value for c in w[n])}
    names = {ALIGNED + name for word in words for name in word}
    for cell in cells:
        if cell.name in names and "is_empty" not in cell.attributes:
            name, first, last = _name(cell), cell.attributes.get("from"), cell.attributes.get("to")
            start, end = places.get(first) if first else 0, places.get(last) if last else len(words)
            if start is None or end is None or start > end or start < ends.get(name, 0):
                return None
            spans[id(cell)], ends[name] = range(start, end), end
            unwritten -= {(name, at) for at in range(start, end)}
    is_mixed = len({"from" in c.attributes for c in cells if id(c) in spans}) > 1
    return None if unwritten or (is_mixed and len(set(spans.values())) > 1) else spans


def _in_one_bundle(cells: list[Cell], words: list[Word]) -> list[Cell]:
    """With one line for each marker of the words, all where the first stood."""
    needed = list(dict.fromkeys(name for word in words for name in word))
    lines: dict[str, Cell] = {}
    for cell in cells:
        if cell.name.startswith(ALIGNED) and _name(cell) in needed:
            spelled = {n: v for n, v in cell.attributes.items() if n == "marker"}
            lines.setdefault(_name(cell), Cell(cell.name, attributes=spelled))
    order = list(lines)
    for at, name in enumerate(needed):
        if name not in lines:
            order.insert(order.index(needed[at - 1]) + 1 if at else 0, name)
    others = [not (c.name.startswith(ALIGNED) and _name(c) in needed) for c in cells]
    at = others.index(False) if False in others else len(cells)
    rest = [cell for cell, stays in zip(cells[at:], others[at:], strict=True) if stays]
    return [*cells[:at], *(lines.get(name) or Cell(ALIGNED + name) for name in order), *rest]
