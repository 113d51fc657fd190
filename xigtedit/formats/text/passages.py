"""Cut a text into passages, at example numbers, blank lines and quoted translations."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise

from xigtedit.formats.text.evidence import are_aligned, are_alike, count, glosses, reads_as_prose
from xigtedit.model.orthography import APOSTROPHES, DEFAULT
from xigtedit.model.tokens import has_letter
from xigtedit.odin.line import Line
from xigtedit.odin.margins import LABEL, is_citation, unlabelled

NAMED = re.compile(r"\s*(Text|Gloss|Language|Note|Source): +(?=\S)")
"""Lines after an example that say what they are."""

OPENS = re.compile(
    r"""\s*(?:[*?#]{1,2} ?)?\(?(?:(?i:lit\w*|intended\w*(?: \w+)?|or)[.:,]{0,2} *)?([`‘'"“„«‚「])"""
    r"|\s*\(?(?i:lit\.|literally:|intended:)"
)
_SIDE_BY_SIDE = re.compile(r" *+(?:\(?\d+[.)] *+)?([a-y])\. .{1,200}?  ([b-z])\. +\S")
CLOSES = re.compile(r"""[’'´"”“»‘」][.,;)]?(?:\s*[(\[][^()\[\]]*[)\]]\.?){0,3}$""")


@dataclass(slots=True)
class Passage:
    """`groups` are the lines above the translation, as blank lines part them.

    A document also knows the `heading`, the footnotes, and the `title` of the text. `is_prose` is
    for a paragraph whose sentences are wanted, though there are examples around it. One that
    `is_aside`, in a footnote, is no part of the example before it.
    """

    label: str = ""
    column: int = 0
    groups: list[list[Line]] = field(default_factory=list)
    translations: list[list[Line]] = field(default_factory=list)
    remarks: list[Line] = field(default_factory=list)
    heading: list[Line] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    title: str = ""
    is_prose: bool = False
    is_aside: bool = False

    @property
    def is_closed(self) -> bool:
        return bool(self.translations or self.remarks)


def _lines(text: str) -> list[tuple[Line, bool]]:
    """Each line that is not blank, and whether a blank one precedes it."""
    found, is_apart = list[tuple[Line, bool]](), False
    for number, line in enumerate(text.split("\n"), 1):
        # A word processor's line break within a paragraph comes out as one of these.
        for part in re.split("[\v\f\u2028\u2029]", line):
            if part := re.sub(r"[^\S\t]", " ", part).rstrip():
                found.append((Line(part, "L", (), (number,)), is_apart))
            is_apart = not part
    found = list(_one_below_another(found))
    is_double_spaced = all(apart for _, apart in found[1:])
    if is_double_spaced and any(
        glosses(unlabelled(a), b) for (a, _), (b, _) in pairwise(found[:20])
    ):
        return [(line, False) for line, _ in found]
    return found


def _one_below_another(lines: list[tuple[Line, bool]]) -> Iterator[tuple[Line, bool]]:
    """Examples that stand side by side, as `a.` and `b.`, come one after the other."""
    at = 0
    while at < len(lines):
        (first, is_apart), at = lines[at], at + 1
        pair = _SIDE_BY_SIDE.match(first.text)
        if not pair or ord(pair[2]) != ord(pair[1]) + 1:
            yield first, is_apart
            continue
        column, block = pair.start(2), [first]
        for line, is_next_apart in lines[at : at + 12]:
            is_cut = line.text[column - 1 : column].strip()
            if is_next_apart or is_cut or LABEL.match(line.text, line.indent):
                break
            block.append(line)
        at += len(block) - 1
        left = (line._replace(text=line.text[:column].rstrip()) for line in block)
        yield from ((line, is_apart and not n) for n, line in enumerate(left) if line.text)
        right = (line._replace(text=" " * pair.start(1) + line.text[column:]) for line in block)
        yield from _one_below_another([(line, False) for line in right if line.text.strip()])


def passages(text: str) -> Iterator[Passage]:
    lines, passage = _lines(text), Passage()
    for at, (line, is_apart) in enumerate(lines):
        after = [line for line, _ in lines[at + 1 : at + 5]]
        below = after[0] if after and not lines[at + 1][1] else None
        bare = line if _is_inside(passage, line) else unlabelled(line, below)
        label = " ".join(line.text[: bare.indent].split())
        if not label and passage.groups and _follows(passage, line, is_apart, below, after):
            continue
        is_continued = passage.label and line.indent >= passage.column > 0
        has_ended = is_apart and passage.groups and not (passage.label and _wraps(line, below))
        if (
            label
            or passage.is_closed
            or _is_next_sentence(passage, line, below)
            or (has_ended and not is_continued)
        ):
            yield passage
            passage = Passage(label, bare.indent)
        if bare.text.strip():
            if is_apart or not passage.groups:
                passage.groups.append([])
            passage.groups[-1].append(bare)
    yield passage


def _wraps(line: Line, below: Line | None) -> bool:
    return below is not None and glosses(line, below)


def _is_next_sentence(passage: Passage, line: Line, below: Line | None) -> bool:
    """Whether a line in the language follows an example, where its translation would stand."""
    if not passage.groups or not _begins_with_letter(passage, line, below):
        return False
    *earlier, above = passage.groups[-1]
    if are_alike(above, line) or (below and (glosses(line, below) or count(line) == count(below))):
        return False
    return glosses(earlier[-1], above) if earlier else bool(passage.label) and reads_as_prose(above)


def _is_inside(passage: Passage, line: Line) -> bool:
    """Under the text of a numbered example, what looks like a number is a word."""
    if not (passage.label and passage.groups and line.indent >= passage.column):
        return False
    if passage.translations:
        return line.indent > passage.translations[-1][0].indent
    found = LABEL.match(line.text, line.indent)
    return not (found and re.fullmatch(r"[a-h]|[A-Z]\d?:", found[0].strip("().")))


def _follows(
    passage: Passage, line: Line, is_apart: bool, below: Line | None, after: list[Line]
) -> bool:
    """Take the line as a translation or a remark, if it is one."""
    text, last = line.text.strip(), passage.translations[-1] if passage.translations else None
    if last and not is_apart and not passage.remarks and line.indent == last[0].indent + 1:
        last.append(line)
    elif NAMED.match(line.text) and not (below and are_aligned(line, below)):
        passage.remarks.append(line)
    elif _is_translation(passage, line, is_apart, below, after):
        passage.translations.append([line])
    elif is_apart:
        return False
    elif last and not CLOSES.search(last[-1].text[-300:]) and not _wraps(line, below):
        if not any(CLOSES.search(other.text[-300:]) for other in (line, *after[:1])):
            if last[-1].text.endswith(tuple(".?!)")):
                return False
        last.append(line)
    elif text[0] + text[-1] in ("()", "[]") and (is_citation(text) or last):
        if _wraps(line, below):
            return False
        passage.remarks.append(line)
    else:
        return False
    return True


def _is_alone(passage: Passage) -> bool:
    return len(passage.groups) == len(passage.groups[0]) == 1


def _begins_with_letter(passage: Passage, line: Line, below: Line | None) -> bool:
    """Whether the apostrophe that begins a line is a glottal stop, as in `'Oku ou 'alu`."""
    text, lines = line.text.strip(), passage.groups[-1]
    if text[0] not in APOSTROPHES or re.search(r"[.?!]['’]", text):
        return False
    is_glossed = passage.label or any(glosses(a, b) for a, b in pairwise(lines[-3:]))
    if below and not reads_as_prose(line) and (is_glossed or CLOSES.search(below.text[-300:])):
        return False  # a quotation that goes on in the next line
    if _initial_letters(text, text[0]) > 1:
        return True
    # Else it takes a story that is not glossed, whose line above has such words too.
    is_story = text[0] != "‘" and not is_glossed and reads_as_prose(lines[-1])
    return is_story and _initial_letters(lines[-1].text, text[0]) > 0


def _initial_letters(text: str, sign: str) -> int:
    """How many words begin with an apostrophe as a letter, where no speech is introduced."""
    starts = [start for start, _ in DEFAULT.spelled(text) if text[start] == sign]
    if len(starts) <= len(re.findall(r"\S['’](?!\w)", text)):
        return 0
    return sum(text[max(start - 2, 0) : start] not in (", ", ": ") for start in starts)


def _is_translation(
    passage: Passage, line: Line, is_apart: bool, below: Line | None, after: list[Line]
) -> bool:
    """Quoted speech and glottal stops begin the other lines with a quote as well."""
    if not (opener := OPENS.match(line.text)):
        return False
    above = passage.groups[-1][-1]
    if below and (are_aligned(line, below) or glosses(line, below)):
        if not LABEL.match(below.text, below.indent) and not CLOSES.search(line.text[-300:]):
            return False
        if are_aligned(line, below):
            return False
    if _begins_with_letter(passage, line, below):
        return False
    if passage.is_closed:
        return not is_apart
    if not is_apart and are_aligned(above, line):
        return False
    if not passage.label and not _is_alone(passage) and reads_as_prose(above):
        if not any(glosses(a, b) for a, b in pairwise(passage.groups[-1][-3:])):
            return False  # speech in a story that is not glossed yet
    is_closed = CLOSES.search(line.text[-300:]) is not None
    if opener[1] == "‘" and is_closed and len(line.text.strip()) > 2:
        return True
    if not has_letter(line.text):
        return False
    if not is_apart and len(passage.groups[-1]) < 3:
        if (mark := line.text.lstrip()[0]) == above.text.lstrip()[0] and mark != "‘":
            return False
    if _is_alone(passage) and opener[1] not in ("‘", "`", "'") and not passage.label:
        return is_closed and not is_apart and not below
    return opener[1] != "'" or any(re.search(r"\S['’](?!\w)", o.text) for o in (line, *after))
