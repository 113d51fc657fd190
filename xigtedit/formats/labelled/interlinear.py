"""Hand named lines to the reader of Toolbox files, whose markers are just such names."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import groupby

from xigtedit.errors import Refusal
from xigtedit.formats.evidence.names import suggested
from xigtedit.formats.evidence.spellings import SPELLINGS
from xigtedit.formats.format import LIKELY, NO
from xigtedit.formats.labelled.annotations import Annotation, sentences_of
from xigtedit.formats.labelled.grid import in_columns
from xigtedit.formats.labelled.lines import Line, lines_of
from xigtedit.formats.reading import Reading
from xigtedit.formats.renaming import renamed
from xigtedit.formats.sentence import Sentence, meta
from xigtedit.formats.table.times import milliseconds
from xigtedit.formats.toolbox.markers import named_role
from xigtedit.formats.toolbox.read import read as read_toolbox

_TIMES = re.compile(r"(\d[\d:.]*) - (\d[\d:.]*)")
_NAMELESS = "nt_unnamed"
_WHOLE = ("id", "translation", "note")

Marked = tuple[int, str]
"""A line of Toolbox, after the number of the line that it is made of."""


def detect(reading: Reading) -> int:
    if reading.root or reading.head.lstrip().startswith("\\"):
        return NO
    lines = [x for x in lines_of(reading.head[:20_000]) if x.name or x.text.strip()]
    if reading.head.startswith("file:"):  # ELAN names the file and the date
        lines = lines[2:]
    markers = [line.marker for line in lines if line.name]
    roles = {_role(marker) for marker in markers if len(marker) > 1}
    has_words = roles & {*SPELLINGS} or "line_1" in markers
    is_example = bool(has_words) + len(roles & {"glosses", "translation"}) > 1
    is_timed = "tc" in markers and any(_TIMES.fullmatch(line.text.strip()) for line in lines)
    return LIKELY if (is_example or is_timed) and len(markers) >= 0.7 * len(lines) else NO


def read(reading: Reading) -> Iterator[Sentence]:
    lines = lines_of(reading.text)
    if not any(line.name for line in lines):
        raise Refusal("no line begins with a name such as “Morphemes” or “Gloss”")
    if annotations := _of_speakers(lines):
        reading.metadata += [meta("title", x.text.strip()) for x in lines if x.text and not x.name]
        return sentences_of(reading, annotations)
    return _as_toolbox(reading, lines)


def _of_speakers(lines: Sequence[Line]) -> list[tuple[int, Annotation]]:
    """Where ELAN's blocks begin on unlike tiers, only its own reader can tell who speaks."""
    found, block, tops = [], list[Line](), set[str]()
    for line in lines:
        times = _TIMES.fullmatch(line.text.strip()) if line.marker == "tc" else None
        if times and block and len(span := milliseconds(times.groups())) == 2:
            tops.add(block[0].marker)
            for name, number in {own.name: own.number for own in block[::-1]}.items():
                text = " ".join(w for own in block if own.name == name for w in own.text.split())
                found.append((number, Annotation(name, "", span[0], span[1], text)))
            block = []
        elif line.name:
            block.append(line)
    return sorted(found) if len(tops) > 1 and not block else []


def _as_toolbox(reading: Reading, lines: Sequence[Line]) -> Iterator[Sentence]:
    waiting = list[tuple[int, str]]()
    marked = list(_marked(lines, lambda number, message: waiting.append((number, message))))
    text = "\n".join(own for _, own in marked)
    own = replace(reading, data=text.encode(), name="", encoding="utf-8")
    is_from_flex = any(line.marker in ("word", "line_1") and "\t" in line.text for line in lines)

    def sentences() -> Iterator[Sentence]:
        for sentence in read_toolbox(own):
            # A remark is linked to the sentence that is yielded next.
            while waiting and waiting[0][0] <= marked[int(sentence.place.split()[1]) - 1][0]:
                reading.warn(sentence.place, waiting.pop(0)[1])
            if any(row.name == _NAMELESS for row in sentence.fields):
                reading.warn(sentence.place, "A line here has no name. It is kept as a note.")
            if is_from_flex and sentence.text == " ".join(word.form for word in sentence.words):
                sentence.text = ""  # the words make it, with no space before a stop
            yield sentence

    yield from renamed(reading, sentences(), lambda line, _: f"line {marked[line - 1][0]}")
    for number, message in waiting:
        reading.warn(f"line {number}", message)


def _role(marker: str) -> str:
    return named_role(marker) or suggested(marker)


def _marked(lines: Sequence[Line], warn: Callable[[int, str], None]) -> Iterator[Marked]:
    has_begun = False
    for bundle in _bundles(lines):
        first, speakers = bundle[0], {line.name.partition("@")[2] for line in bundle} - {""}
        if first.label:
            yield first.number, f"\\ref {first.label}"
        tabbed = [x for x in bundle if x.name and "\t" in x.text and _role(x.marker) not in _WHOLE]
        padded = in_columns(tabbed, partial(warn, first.number)) if tabbed else []
        texts = dict(zip(tabbed, padded, strict=True))
        for marker, group in groupby(bundle, lambda line: line.marker):
            for count, line in enumerate(group, 1):
                text = texts.get(line, line.text.strip())
                if marker == "tc" and (times := _TIMES.fullmatch(text)):
                    yield line.number, f"\\ELANBegin {times[1]}"
                    yield line.number, f"\\ELANEnd {times[2]}"
                elif marker:  # a name that comes again directly is in another writing system
                    yield line.number, f"\\{marker}{count if count > 1 else ''} {text}"
                elif text and has_begun:
                    yield line.number, f"\\{_NAMELESS} {text}"
                else:
                    yield line.number, text
                has_begun |= bool(marker or line.label)
        if len(speakers) == 1:
            yield first.number, f"\\ELANParticipant {speakers.pop()}"
        yield first.number, ""


def _bundles(lines: Sequence[Line]) -> Iterator[list[Line]]:
    """One ends at a blank line, before a number, and where a name comes again."""
    bundle = list[Line]()
    for line in lines:
        is_again = line.name and line.marker in {own.marker for own in bundle[:-1]}
        if bundle and (
            line.is_blank or line.label or (is_again and line.marker != bundle[-1].marker)
        ):
            yield bundle
            bundle = []
        if not line.is_blank:
            bundle.append(line)
    if bundle:
        yield bundle
