"""Tell the lines of a passage apart: heading, sentence, gloss and unquoted translation."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from xigtedit.formats.text.evidence import (
    GLOSS_LINE,
    abbreviates,
    are_aligned,
    are_alike,
    are_prose,
    count,
    glosses,
    reads_as_prose,
    segments,
)
from xigtedit.formats.text.passages import Passage
from xigtedit.odin.line import Line
from xigtedit.odin.margins import final_bracket, is_citation

_NAME = re.compile(r"[^\W\d_]+(?:[ '’-][^\W\d_]+){0,3}")


@dataclass
class Bundle:
    """`spellings` are the lines above the gloss, the last of them divided into morphemes."""

    spellings: list[Line]
    gloss: Line
    others: list[Line] = field(default_factory=list)


@dataclass
class Example:
    """`before` and `after` are the lines around the bundles. Without bundles, all are before."""

    before: list[Line] = field(default_factory=list)
    bundles: list[Bundle] = field(default_factory=list)
    after: list[Line] = field(default_factory=list)


def language_named(line: Line) -> tuple[str, str] | None:
    """The name and the bracketed source in a heading such as `Welsh (Jones 1999: 4)`."""
    text = line.text.strip().removesuffix(":")
    at = final_bracket(text)
    name, rest = (text[:at].strip(), text[at:]) if at else (text, "")
    is_name = _NAME.fullmatch(name) and all(word[0].isupper() for word in name.split())
    return (name, rest) if is_name else None


def examples(passage: Passage) -> list[Example]:
    found = [Example()]
    is_marked = bool(passage.label or passage.translations)
    for group in passage.groups:
        if at := next((at for at, line in enumerate(group) if line.kind == GLOSS_LINE), 0):
            found[-1].bundles.append(Bundle(group[:at], group[at], group[at + 1 :]))
        elif _is_one_bundle(group, passage, bool(found[-1].bundles)):
            found[-1].bundles.append(Bundle(group[:-1], group[-1]))
        else:
            _scan(group, found, is_marked, bool(passage.translations))
    return found


def _is_one_bundle(group: Sequence[Line], passage: Passage, is_later: bool) -> bool:
    if len(group) not in (2, 3):
        return False
    if len(group) == 3 and abbreviates(group[0], group[1]) and not segments(*group):
        return False
    if all(are_aligned(group[0], line) for line in group[1:]):
        return not are_prose(group[0], group[-1])
    if len(group) == 3 and language_named(group[0]) and not are_alike(group[0], group[1]):
        return is_later
    is_analysed = (
        len(group) == 3
        and len(group[2].text.split()) == 1
        and (segments(*group) or not are_alike(*group[1:]))
        and not reads_as_prose(group[2])
    )
    is_glossed = is_later or bool(passage.translations) or (is_analysed and bool(passage.label))
    return len(group[0].text.split()) == 1 and is_glossed


def _scan(lines: Sequence[Line], found: list[Example], is_marked: bool, is_quoted: bool) -> None:
    pending: list[Line] = []
    for at, line in enumerate(lines):
        below = lines[at + 1] if at + 1 < len(lines) else None
        is_glossed = below is not None and abbreviates(line, below) and count(line) == count(below)
        bundles = found[-1].bundles
        is_gloss = bool(pending) and glosses(pending[-1], line)
        if is_gloss and below and segments(pending[-1], line, below) and glosses(line, below):
            is_gloss = False
        if is_gloss and (not is_glossed or (abbreviates(pending[-1], line) and len(pending) < 3)):
            _close(found, pending, line, is_marked)
            pending = []
        elif at and bundles and not pending and _is_row(bundles[-1], line, below):
            bundles[-1].others.append(line)
        else:
            pending.append(line)
    example = found[-1]
    if is_quoted and len(pending) > 1:
        is_even = count(pending[-2]) == count(pending[-1])
        if (is_even or not example.bundles) and not are_prose(*pending[-2:]):
            _close(found, pending[:-1], pending[-1], is_marked)
            return
    if not example.bundles and len(pending) in (2, 3) and count(pending[0]) == count(pending[1]):
        # A gloss of bare stems shows itself only by not being written as a sentence.
        gloss = pending[1].text.strip()
        is_bare = not gloss.endswith(tuple(".?!。")) and not gloss[:2].istitle()
        ends_in_prose = pending[2:] and pending[2].text.strip()[0].isupper()
        if is_bare and (is_marked or ends_in_prose) and not are_prose(*pending[:2]):
            example.bundles.append(Bundle(pending[:1], pending[1]))
            pending = pending[2:]
    (example.after if example.bundles else example.before).extend(pending)


def _is_row(bundle: Bundle, line: Line, below: Line | None) -> bool:
    """Whether a line under the gloss is one more row, such as word classes."""
    if count(line) != count(bundle.gloss) or line.text.endswith(tuple(".?!")):
        return False
    if below and (count(below) == count(line) or glosses(line, below)):
        return False
    return glosses(bundle.spellings[-1], line)


def _close(found: list[Example], pending: Sequence[Line], gloss: Line, is_marked: bool) -> None:
    """Make a bundle that ends in this gloss, and place the lines that are no part of it."""
    example, rest, spellings = found[-1], list(pending[:-1]), [pending[-1]]
    while rest and len(spellings) < 3 and are_alike(rest[-1], spellings[0]):
        spellings.insert(0, rest.pop())
    plain: list[Bundle] = []
    while is_marked and len(rest) > 1 and count(rest[-2]) == count(rest[-1]):
        plain.append(Bundle([rest[-2]], rest[-1]))
        del rest[-2:]
    if rest and not plain and len(spellings) == 1 and count(rest[-1]) == count(gloss):
        # The sentence in another script shares no letters with its transcription.
        is_expected = len(example.bundles[-1].spellings) > 1 if example.bundles else True
        if is_expected and not language_named(rest[-1]) and not is_citation(rest[-1].text):
            spellings.insert(0, rest.pop())
    if rest and example.bundles:
        example.after += rest
        found.append(example := Example())
    else:
        example.before += rest
    example.bundles += [*reversed(plain), Bundle(spellings, gloss)]
