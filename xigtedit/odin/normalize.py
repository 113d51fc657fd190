"""Normalized lines: one each for an example's text, glosses and translation, and nothing else."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from xigtedit.odin.labels import COMMON, Labels
from xigtedit.odin.line import Line, joined
from xigtedit.odin.margins import LABEL, is_citation, judged, remark, unlabelled, without_sources
from xigtedit.odin.spacing import attached, respaced
from xigtedit.odin.translations import begins_anew, translation

_SECOND_LABEL = re.compile(r"(?<=\s\s)(?:[b-h]['′]?\.|cf\.|\([b-h]\)|\(\d{1,3}[a-h]?\))(?=\s)")
_SECOND_QUOTE = re.compile(r"(?<=\s\s)[`‘“\"](?=\w)")
_QUOTE = re.compile(r"(?<=\s)[`‘“]|(?<=\s\s)['\"]")


@dataclass
class _Example:
    """`rows` are the lines of language, each with its gloss line."""

    rows: list[tuple[Line, Line | None]] = field(default_factory=list)
    translations: list[list[Line]] = field(default_factory=list)
    before: list[Line] = field(default_factory=list)
    after: list[Line] = field(default_factory=list)


def normalized(lines: Sequence[Line], language: str = "", labels: Labels = COMMON) -> list[Line]:
    parts = [part for line in lines if line.text.strip() for part in _by_kind(line)]
    done = (
        line
        for example in _examples(_stacked(parts))
        for line in _finished(example, language, labels)
    )
    return [line.with_text(" ".join(line.text.split())) for line in done if line.text.strip()]


def _by_kind(line: Line) -> Iterator[Line]:
    """A translation that stands beside the text or the glosses gets a line of its own."""
    quote = _QUOTE.search(line.text, line.indent + 1) if line.kind in ("L-T", "G-T") else None
    if quote:
        yield line._replace(kind=line.kind[0], text=line.text[: quote.start()].rstrip())
        yield line._replace(kind="T").blanked(quote.start())
    else:
        yield line


def _stacked(lines: list[Line]) -> list[Line]:
    """Two examples side by side, as one below the other."""
    first = next((unlabelled(line) for line in lines if line.kind == "L"), None)
    label = first and _SECOND_LABEL.search(first.text, first.indent + 1)
    if first and not label and "DB" in first.notes:
        quotes = (_SECOND_QUOTE.search(t.text, t.indent + 1) for t in lines if t.kind == "T")
        label = next((q for q in quotes if q and q.end() < len(first.text)), None)
    if not label:
        return lines
    column = label.start()
    left, right = [], []
    for line in lines:
        words = line.words() if line.kind in ("L", "G", "T") else []
        at = next((at for at, word in enumerate(words) if word.end > column), None)
        if at and words[at].start - words[at - 1].end < 2:
            return lines
        cut = len(line.text) if at is None else words[at].start
        left.append(line.with_text(line.text[:cut].rstrip()).without("DB"))
        right.append(line.blanked(cut).without("DB"))
    return [line for line in left + right if line.text.strip()]


def _examples(lines: Sequence[Line]) -> list[_Example]:
    examples, previous = [_Example()], ""
    for at, line in enumerate(lines):
        example = examples[-1]
        if line.kind == "L" and _is_heading(line, lines[at + 1 : at + 2]):
            line = line._replace(kind="M", notes=("AC",) if is_citation(line.text) else ())
        if line.kind == "L":
            is_new = LABEL.match(line.text, line.indent) or {"AL", "LT"} & set(line.notes)
            if example.translations or (example.rows and (is_new or judged(line).judgment)):
                examples.append(example := _Example())
            example.rows.append((line, None))
        elif line.kind == "G" and example.rows and not example.rows[-1][1]:
            example.rows[-1] = example.rows[-1][0], line
        elif line.kind == "G" and previous == "G" and _runs_on(example, line):
            text, gloss = example.rows[-1]
            example.rows[-1] = text, gloss and joined([gloss, line.with_text(line.text.strip())])
        elif line.kind == "T" or (line.kind == "C" and previous == "T"):
            if previous == "T" and not begins_anew(example.translations[-1][-1], line):
                example.translations[-1].append(line)
            else:
                example.translations.append([line._replace(kind="T")])
            line = line._replace(kind="T")
        else:
            (example.after if example.rows or example.translations else example.before).append(line)
        previous = line.kind
    return examples


def _is_heading(line: Line, following: Sequence[Line]) -> bool:
    """Whether a line that is tagged as language holds only a number, or that and a source."""
    if not following or following[0].kind != "L" or not LABEL.match(line.text, line.indent):
        return False
    rest = unlabelled(line).text
    return not rest.strip() or is_citation(rest) or unlabelled(following[0]) != following[0]


def _runs_on(example: _Example, line: Line) -> bool:
    """Whether a second gloss line holds just the glosses that the first one lacks."""
    text, gloss = example.rows[-1] if example.rows and not example.after else (line, None)
    if not gloss or len(gloss.sources) > 3:
        return False
    count = len(attached(judged(unlabelled(text)).words()))
    return count == len(gloss.words()) + len(line.words())


def _finished(example: _Example, language: str, labels: Labels) -> Iterator[Line]:
    asides: list[Line] = []
    rows = [_bare(text, gloss, language, asides) for text, gloss in example.rows]
    yield from (unlabelled(line) for line in example.before)
    # Above the first glossed line stands the sentence as it is spelled, which is not part of it.
    first = next((at for at, (_, gloss) in enumerate(rows) if gloss), 0)
    for run in filter(None, (rows[:first], rows[first:])):
        yield from _unwrapped(run, language, labels, asides)
    for pieces in example.translations:
        for line in translation(pieces, language):
            if line.kind == "T":
                yield line
            else:
                asides.append(line)
    yield from asides
    yield from example.after


def _bare(
    text: Line, gloss: Line | None, language: str, asides: list[Line]
) -> tuple[Line, Line | None]:
    text = judged(unlabelled(text, gloss), gloss)
    text, sources = without_sources(unlabelled(text, gloss) if text.judgment else text, language)
    asides += sources
    if gloss:
        if (label := LABEL.match(gloss.text, gloss.indent)) and label.end() < text.indent:
            gloss = unlabelled(gloss)
        if text.judgment and (repeated := judged(gloss)).judgment == text.judgment:
            gloss = repeated._replace(judgment="")
        gloss, sources = without_sources(gloss, language)
        asides += sources
    return text, gloss


def _unwrapped(
    rows: Sequence[tuple[Line, Line | None]], language: str, labels: Labels, asides: list[Line]
) -> Iterator[Line]:
    """One line of language and one of glosses, from the rows that a long example fills."""
    if not any(gloss for _, gloss in rows):
        text = joined([text for text, _ in rows])
        yield text.with_text(" ".join(word.text for word in attached(text.words()))).without("CR")
        return
    texts, glosses = [text for text, _ in rows], [gloss for _, gloss in rows if gloss]
    for lines, part in zip((texts, glosses), respaced(texts, glosses, labels), strict=True):
        line = joined(lines)
        asides += (remark(line, text, language) for text in part.margins)
        if part.had_markup:
            asides.append(line.aside(line.text, "M+SY"))
        yield line.with_text(part.text).without("CR", "SY" * part.had_markup)
