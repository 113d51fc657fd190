"""Take a record's cells from the file, and note where it departs from the file's conventions."""

from collections.abc import Sequence
from itertools import pairwise

from msgspec.structs import replace

from xigtedit.formats.padding import by_columns
from xigtedit.formats.sentence import Sentence
from xigtedit.formats.source.shape import Cell
from xigtedit.formats.toolbox.bundles import Aligned
from xigtedit.formats.toolbox.cutting import cut
from xigtedit.formats.toolbox.entries import Entry
from xigtedit.formats.toolbox.layout import Layout, Line, by_marker, checksum
from xigtedit.formats.toolbox.shape import ALIGNED, HEADING, IGNORED, ToolboxShape
from xigtedit.formats.toolbox.words import FORM, SENTENCE

_NEW_LINE = "\x1e"  # counts as white space


def record_of(
    shape: ToolboxShape,
    sentence: Sentence,
    entries: Sequence[Entry],
    aligned: Sequence[Aligned],
    starts_text: bool,
) -> list[Cell]:
    """The plainest cells that give these very lines."""
    ours = shape.cells(sentence)
    record = _Record(shape, ours[-1])
    for lines in aligned:
        record.align(record.name(lines), lines.entries, lines.words)
    record.align_ignored(entries)
    cells = record.cells(entries)
    if (heading := shape.own("record", HEADING)) and ours[0].name == heading.name:
        own = [cell for cell in cells if cell.name == heading.name and cell.value]
        if not own:
            cells.insert(0, ours[0])
        elif not starts_text or len(own) > 1:
            for cell in own:
                cell.attributes["is_repeated"] = ""
    return [*cells, record.words]


class _Record:
    def __init__(self, shape: ToolboxShape, words: Cell) -> None:
        self._shape, self._layout, self.words = shape, Layout(shape), words
        self._markers = {marker.name.lower(): marker for marker in shape.markers}
        self._words = list(map(by_marker, words.children))
        self._ours = {id(c): c.value for word in words.children for c in word.children}
        for word in words.children:
            for cell in word.children:
                cell.value = ""
        # By the number of its line: its marker, its words, and the spaces around its cells.
        self._lines: dict[int, tuple[str, range, list[str]]] = {}

    def align(self, name: str, entries: list[Entry], span: range) -> None:
        """Give the words' cells what these lines have for them."""
        own = [(at, cell) for at in span for cell in self._words[at].get(name, ())]
        if not own:
            return
        text = _NEW_LINE.join(entry.after_marker for entry in entries)
        values, spaces = cut(text, [self._ours[id(cell)] for _, cell in own])
        starts, last = [(0, span.start)], max(at for at, value in enumerate(values) if value)
        for at, (word, cell) in enumerate(own):
            cell.value = values[at].replace(_NEW_LINE, " ")
            if cell.value and not spaces[at + 1] and at < last:
                cell.attributes = {"touches": ""}
            if _NEW_LINE in spaces[at + 1] and at < last and own[at + 1][0] > word:
                starts.append((at + 1, word + 1))
        ends = pairwise([*starts, (len(own), span.stop)])
        for entry, ((a, start), (b, end)) in zip(entries, ends, strict=False):
            around = [spaces[a].rpartition(_NEW_LINE)[2], *spaces[a + 1 : b + 1]]
            around[-1] = around[-1].partition(_NEW_LINE)[0]
            around = [gap.replace(_NEW_LINE, " ") for gap in around]
            self._lines[entry.number] = name, range(start, end), around
        # A line that was wrapped inside a word is written with the one before it.
        self._lines |= {entry.number: (name, range(0), []) for entry in entries[len(starts) :]}

    def name(self, lines: Aligned) -> str:
        shape, row = self._shape, lines.row
        if row == "sentence" and any(m.row == SENTENCE and not m.is_new for m in shape.markers):
            found = shape.own("word", SENTENCE)
        elif isinstance(row, str):
            found = shape.find("morpheme" if row == "morphemes" else "word", FORM)
        else:
            own = self._markers[lines.entries[0].marker]
            found = shape.find(own.level, row) or shape.find("word", row)
        return found.name if found else ""

    def align_ignored(self, entries: Sequence[Entry]) -> None:
        """A line that was left out of the IGT still has to stay under its words."""
        top = None
        for above, entry in pairwise(entries):
            span = self._lines[above.number][1] if above.number in self._lines else None
            top = (top if top and top[1] == span else (above, span)) if span else None
            marker = self._markers[entry.marker]
            if top and marker.row.type == IGNORED and entry.row.is_padded and not entry.is_apart:
                words, texts = self.words.children[top[1].start : top[1].stop], entry.row.texts
                columns = by_columns(top[0].row, entry.row)
                if (
                    columns
                    and len(columns) == len(words)
                    and marker.name not in by_marker(words[0])
                ):
                    for at, column in zip(top[1], columns, strict=True):
                        self._words[at][marker.name] = [cell := Cell(marker.name)]
                        self._ours[id(cell)] = " ".join(texts[number] for number in column)
                        self.words.children[at].children.append(cell)
                    self.align(marker.name, [entry], top[1])

    def cells(self, entries: Sequence[Entry]) -> list[Cell]:
        spans = {number: span for number, (_, span, _) in self._lines.items()}
        entries = [entry for entry in entries if spans.get(entry.number, True)]
        cells = list(map(self._cell, entries))
        plain = _in_first_bundle(cells, [spans.get(entry.number) for entry in entries])
        lines = self._layout.lines([*plain, self.words])
        is_wrapped = len(plain) < len(cells)
        if len(lines) == len(entries) and all(
            _is_alike(line, entry) and (line.before == entry.before or not is_wrapped or not at)
            for at, (line, entry) in enumerate(zip(lines, entries, strict=True))
        ):
            cells = plain
        else:
            lines = self._irregular(cells, entries)
        for line, entry in zip(lines, entries, strict=False):
            if line.before != entry.before and entry.before:
                line.cell.attributes["before"] = entry.before
        return cells

    def _cell(self, entry: Entry) -> Cell:
        shape, attributes = self._shape, {}
        marker = self._markers[entry.marker]
        name, value = marker.name, entry.after_marker.lstrip()
        if entry.number in self._lines:
            name, value = ALIGNED + self._lines[entry.number][0], ""
        else:
            lead = entry.after_marker.removesuffix(value)
            if lead != (shape.after_marker if value else shape.after_empty_marker):
                attributes["lead"] = lead
            if marker.level in ("word", "morpheme") and not value:
                name = ALIGNED + name
                if any(marker.name in word for word in self._words):
                    attributes["is_empty"] = ""
            elif marker.row == FORM and any(own[0] == name for own in self._lines.values()):
                attributes["is_line"] = ""
        if entry.spelling != (marker.spelling or name.removeprefix(ALIGNED)):
            attributes["marker"] = entry.spelling
        return Cell(name, value, attributes)

    def _irregular(self, cells: list[Cell], entries: Sequence[Entry]) -> list[Line]:
        """Say which words each line has, and how it is padded if that is not as usual."""
        pairs = zip(cells, entries, strict=True)
        own = [(c, e, *self._lines[e.number][1:]) for c, e in pairs if e.number in self._lines]
        words, is_wrapped = self.words.children, len({span for _, _, span, _ in own}) > 1
        for cell, _, span, _ in own:
            for name, at in ("from", span.start), ("to", span.stop):
                if 0 < at < len(words):
                    words[at].attributes = {"at": str(at)}
                    cell.attributes[name] = str(at)
            if cell is own[0][0] or is_wrapped:
                cell.attributes.setdefault("from", "")
        lines = self._layout.lines([*cells, self.words])
        written = {id(line.cell): line for line in lines}
        odd = {s for c, e, s, _ in own if id(c) not in written or not _is_alike(written[id(c)], e)}
        if not odd:
            return lines
        for span in odd:
            bundle = [(cell, spaces) for cell, _, other, spaces in own if other == span]
            bundle[0][0].attributes |= {
                "checksum": checksum(self._words[span.start : span.stop]),
                "spaces": ";".join(",".join(map(_counted, spaces)) for _, spaces in bundle),
            }
        return self._layout.lines([*cells, self.words])


def _counted(gap: str) -> str:
    return gap if gap.strip(" ") else str(len(gap))


def _is_alike(line: Line, entry: Entry) -> bool:
    return f"\\{line.marker}{line.text}" == entry.written


def _in_first_bundle(cells: list[Cell], spans: list[range | None]) -> list[Cell]:
    """Copies, without the lines that wrapping would make again."""
    return [
        replace(cell, attributes=dict(cell.attributes))
        for cell, span in zip(cells, spans, strict=True)
        if not span or not span.start
    ]
