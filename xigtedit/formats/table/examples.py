"""Make a sentence of the cells of one row."""

import re
from collections.abc import Callable, Mapping, Sequence

from xigtedit.formats.evidence.languages import runs_together
from xigtedit.formats.leipzig import Warn, kept_whole, paired, unpunctuated
from xigtedit.formats.sentence import GLOSS, Sentence, Word, meta
from xigtedit.formats.table import times
from xigtedit.formats.table.columns import ATTRIBUTE, JUDGMENT, Column
from xigtedit.formats.table.notation import BLANK, closed_up, one_line, word_from
from xigtedit.model.languages import Language
from xigtedit.model.wording import quote

Cell = str | list[str]
"""A list is a cell that is already cut into words."""

BY_WORD = ("words", "morphemes", "glosses", "pos", "morpheme-field", "word-field")

_ERROR = re.compile(r"#(NAME\?|REF!|VALUE!|N/A|ERROR!|NOM\?|¿NOMBRE\?|ИМЯ\?)|Err:5\d\d")
_Lines = dict[Column, list[str]]


def sentence_from(cells: Mapping[Column, Cell], place: str, warn: Warn) -> Sentence:
    sentence, lines = Sentence(place=place), dict[Column, Cell]()
    for column, cell in cells.items():
        text = cell.strip() if isinstance(cell, str) else "; ".join(filter(None, cell))
        if not text or column.role == "ignore":
            continue
        if _ERROR.fullmatch(text):
            warn(
                f"The column {quote(column.name)} has {text}: a spreadsheet took its text for a"
                " formula. Format the column as text and type the cell again."
            )
        if column.role in BY_WORD:
            lines[column] = cell
        else:
            _add(sentence, column, text)
    if lines:
        _add_words(sentence, _cut(lines, sentence.text), warn)
    return sentence


def _add(sentence: Sentence, column: Column, text: str) -> None:
    if column.role == "id":
        sentence.label = one_line(text)
    elif column.role == "sentence":
        sentence.text, sentence.lang = one_line(text), column.row.lang
    elif column.role == "language":
        new, old = language_from(text), sentence.language or Language()
        if (new.name and old.name) or (new.code and old.code):
            sentence.metadata.append(meta(column.name, text))
        sentence.language = Language(old.name or new.name, old.code or new.code)
    elif column.role == "translation":
        sentence.add(column.row, one_line(text))
    elif column.role == "note":
        sentence.add(column.row, text)
    elif column.row.type == JUDGMENT:
        sentence.judgment = text
    elif column.row.type == ATTRIBUTE:
        sentence.attributes[column.row.name] = times.from_cell(column.name, one_line(text))
    else:
        sentence.metadata.append(meta(column.row.name, text))


def language_from(text: str) -> Language:
    """From `Swahili (swh)`, `swh` or `Swahili`."""
    text = one_line(text)
    if found := re.fullmatch(r"(.*) \(([a-z]{3})\)|()([a-z]{3})", text):
        return Language(found[1] or "", found[2] or found[4])
    return Language(text)


def _cut(cells: Mapping[Column, Cell], text: str) -> _Lines:
    """Each line as words, by the first way of cutting that gives all lines equally many."""
    own = {c: cell for c, cell in cells.items() if isinstance(cell, str)}
    # Older CLDF writes a tab as \t, which may also be a backslash in a word or a gloss.
    escapes = {cell.count("\\t") * ("\t" not in cell) for cell in own.values()}
    if len(escapes) == 1 and 0 not in escapes and {"morphemes", "glosses"} <= {c.role for c in own}:
        own = {c: cell.replace("\\t", "\t") for c, cell in own.items()}
    has_tabs = any("\t" in cell.strip() for cell in own.values())
    has_tabs = has_tabs or all("\t" in cell for cell in own.values())
    ways: list[Callable[[str], list[str]]] = [_at_tabs] if has_tabs else []
    # Affixes that stand apart are no words, unless the sentence writes them so.
    count = next((len(_at_loose_spaces(t)) for c, t in own.items() if c.role == "morphemes"), 0)
    if count and (count == len(text.split()) or runs_together(text, count)):
        ways.append(_at_loose_spaces)
    ways += [str.split, _at_gaps, _at_loose_spaces]
    given = {c: list(map(one_line, cell)) for c, cell in cells.items() if isinstance(cell, list)}
    has_base = any(c.role in ("words", "morphemes") for c in cells)
    tries = [{**given, **{c: way(cell) for c, cell in own.items()}} for way in ways]
    for lines in tries:
        counts = {len(line) for line in lines.values()}
        counts |= set() if has_base else {len(text.split())}
        if len(counts) == 1 and (counts != {1} or lines is tries[0] or _is_one_word(cells)):
            return lines
    if has_tabs:
        return given | {c: _at_tabs(t) if "\t" in t else t.split() for c, t in own.items()}
    return tries[0]


def _is_one_word(cells: Mapping[Column, Cell]) -> bool:
    bases = [cell for c, cell in cells.items() if c.role in ("words", "morphemes")]
    return all(" " not in closed_up(cell) for cell in bases if isinstance(cell, str))


def _at_tabs(cell: str) -> list[str]:
    words = list(map(one_line, cell.split("\t")))
    return words[:1] if words[1:] == [""] else words


def _at_gaps(cell: str) -> list[str]:
    return list(map(one_line, re.split(r"\s{2,}", cell.strip())))


def _at_loose_spaces(cell: str) -> list[str]:
    return closed_up(cell).split()


def _fitted(words: Sequence[str], line: Sequence[str]) -> list[str] | None:
    """Empty places at the end of a list come and go as programs trim it."""
    if len(line) > len(words) and not any(line[len(words) :]):
        line = line[: len(words)]
    return paired(words, line)


def _add_words(sentence: Sentence, lines: _Lines, warn: Warn) -> None:
    by_role = {column.role: column for column in lines}
    spelled = lines.pop(by_role["words"]) if "words" in by_role else []
    analyses = lines.pop(by_role["morphemes"]) if "morphemes" in by_role else []
    forms = spelled or sentence.text.split()
    is_divided = bool(analyses) or bool({"glosses", "morpheme-field"} & by_role.keys())
    under = _fitted(forms, analyses) if analyses else forms
    if under is None or any(paired(under, line) is None for line in lines.values()):
        if analyses and (under is None or len(analyses) != len(forms)):
            if spelled:
                sentence.add(by_role["words"].as_role("note").row, " ".join(spelled))
                warn("The words and the morpheme line differ in number. The morphemes are used.")
            forms, under, spelled = analyses, analyses, []
    assert under is not None
    fitted: _Lines = {}
    for column, line in lines.items():
        if found := _fitted([a or f for a, f in zip(under, forms, strict=True)], line):
            fitted[column] = ["" if text == BLANK else text for text in found]
            continue
        sentence.add(column.row, " ".join(filter(None, line)))
        name = "gloss line" if column.row == GLOSS else f"column {quote(column.name)}"
        warn(kept_whole(name, len(line), len(analyses or forms)))
    # Word classes are those of whole words, unless their line divides some word.
    whole = [
        c
        for c, line in fitted.items()
        if c.role == "word-field" or (c.role == "pos" and all(map(_is_bare, line)))
    ]
    for at, (form, analysis) in enumerate(zip(forms, under, strict=True)):
        own = {column: line[at] for column, line in fitted.items() if line[at]}
        if not spelled:
            analysis = unpunctuated(analysis, form, forms[at + 1 :])
        if form or analysis or own:
            sentence.words.append(_word(form, analysis * is_divided, own, whole, warn))


def _word(
    form: str, analysis: str, cells: Mapping[Column, str], whole: Sequence[Column], warn: Warn
) -> Word:
    rows = {c.row: text for c, text in cells.items() if c not in whole}
    word = word_from("" if form == BLANK else form, analysis, rows, warn)
    for column in whole:
        word.add(column.row, cells.get(column, ""))
    return word


def _is_bare(text: str) -> bool:
    return not re.search("[-=~<]", text)
