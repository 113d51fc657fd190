"""Signs that a row of a document is a gloss, a translation or prose.

Among prose they must be stronger than in a text that is known to consist of examples.
"""

import re
from collections.abc import Sequence

from xigtedit.formats.office.positions import by_position
from xigtedit.formats.office.rows import Row
from xigtedit.formats.text.evidence import (
    abbreviations,
    are_alike,
    are_prose,
    count,
    hyphens,
    reads_as_prose,
)
from xigtedit.formats.text.passages import CLOSES, NAMED, OPENS
from xigtedit.model.tokens import has_letter
from xigtedit.odin.line import Line
from xigtedit.odin.margins import is_citation

_SOURCE_CODE = re.compile(r"^\s*\||\\[a-z]{2}|://|</\w|\{\w*[.#=]|\w\(\)|<-| = |\s(?:→|-+>)\s")
_CAPTION = re.compile(r"\s*(?:Table|Figure|Fig\.|Tabla|Tableau|Tabelle|Таблица) ?\d")
_GOES_ON = re.compile(
    r"[,;–-]|(?:and|or|to|is|are|was|has|have|can|above|below|also|thus|then)\b"
    r"|[a-z]{3,}s (?:that|how|an?|the|this)\b|(?:show|illustrate|exemplif)"
)
_WORD_CLASS = re.compile(
    r"(?:n|v|vt|vi|vtr|vitr|np|npr|nprop|propn|noun|verb|adj|adv|adp|pro|pron|pn|det|dem|prt|part"
    r"|ptcl|[cs]?conj|conn|prep|post|postp|pp|num|aux|cop|interj|intj|quant|sfx|pfx|suff?|pref"
    r"|clt?|mrph|punct|\?*|\*+)(?:[:>(].*)?"
)
_LONGEST_SENTENCE = 250


def is_quoted(line: Line) -> bool:
    return OPENS.match(line.text) is not None


def is_unclosed(translation: Sequence[Line]) -> bool:
    """Whether a quoted translation goes on in the next row."""
    text = translation[-1].text.rstrip()
    is_open = not CLOSES.search(text[-300:]) and not re.search(r"[’”»](?!\w)|[.?!]['\"]", text)
    return is_quoted(translation[0]) and is_open and len(translation) < 6 and text[-1] not in ".?!)"


def is_remark(line: Line) -> bool:
    text = line.text.strip().removesuffix(".")
    return NAMED.match(text) is not None or text[:1] + text[-1:] in ("()", "[]")


def has_word_classes(line: Line) -> bool:
    """Whether most of its words are such as N, adv or v-sfx."""
    words = [word for word in line.text.split() if has_letter(word)]
    tagged = sum(all(map(_WORD_CLASS.fullmatch, re.split("[-=]", w.lower()))) for w in words)
    return tagged > len(words) * 0.6


def is_caption(line: Line) -> bool:
    return _CAPTION.match(line.text) is not None


def is_numbered(label: str) -> bool:
    """Whether it is that of an example, and not of any list."""
    return re.match(r"\( ?(\d|[ivx]+\))", label) is not None


def is_reference(row: Row) -> bool:
    """Prose may begin with the number of an example, as in “(3) shows that …”."""
    text = row.line.text.strip()
    if len(row.cells) > 1 or row.source.is_indented or not text:
        return False
    return len(text) > _LONGEST_SENTENCE or _GOES_ON.match(text) is not None


def is_prose(row: Row, longest: int) -> bool:
    return not row.is_padded and len(row.line.text.strip()) > longest


def share_columns(upper: Row, lower: Row) -> bool:
    """Whether the lower row has a cell under each word, though it may leave most of them empty."""
    if len(upper.cells) != len(lower.cells) or not len(upper.filled) >= len(lower.filled) > 0:
        return False
    is_close = len(upper.filled) > max(1, len("\t".join(upper.cells).strip().split("\t")) * 0.7)
    return is_close and all(count(row.line) < 2 * len(row.filled) for row in (upper, lower))


def _are_near(upper: Row, lower: Row) -> bool:
    if share_columns(upper, lower):
        return True
    above, below = upper.count, lower.count
    if upper.is_padded and lower.is_padded and len(upper.filled) == len(lower.filled) > 1:
        return max(above, below) <= 2.5 * len(upper.filled)
    return min(above, below) > 0 and abs(above - below) <= max(1, above // 3)


def is_sentence(row: Row) -> bool:
    return not row.is_padded and reads_as_prose(row.line) and row.line.text.lstrip()[:2].istitle()


def _is_label(cell: str) -> bool:
    """As in a list of abbreviations."""
    return " " not in cell and (cell.isupper() or cell.isdigit()) and cell.isascii()


def is_glossed(upper: Row, lower: Row) -> bool:
    """Whether the lower row has the abbreviations of a gloss, or the hyphens of the upper."""
    if lower.is_gloss or upper.is_gloss:
        return lower.is_gloss
    if not (upper.filled and lower.filled) or not _are_near(upper, lower):
        return False
    if any(_SOURCE_CODE.search(row.line.text) for row in (upper, lower)):
        return False
    if all(len(row.filled) < 3 and _is_label(row.filled[0]) for row in (upper, lower)):
        return False
    above, below = upper.words, lower.words
    if are_prose(above, below):
        return False
    if any(hyphens(above)) and hyphens(above) == hyphens(below):
        if not is_sentence(lower) or sum(hyphens(above)) > 1:
            return abbreviations(below) >= abbreviations(above) and not are_alike(above, below)
    labels = abbreviations(below)
    if labels <= abbreviations(above) or is_citation(below.text):
        return False
    is_even = count(above) == count(below) or lower.is_padded
    return labels * (2 if is_sentence(lower) else 6 if is_even else 3) >= count(below)


def are_parallel(upper: Row, lower: Row) -> bool:
    """Whether two rows are padded into about as many columns, or have just as many words."""
    if not (upper.filled and lower.filled) or _SOURCE_CODE.search(upper.line.text):
        return False
    if (upper.is_padded and lower.is_padded) or share_columns(upper, lower):
        return _are_near(upper, lower)
    if upper.is_padded or lower.is_padded:
        return not is_sentence(lower) and (
            upper.count == lower.count or bool(by_position(upper, lower))
        )
    is_even = upper.count == lower.count > 0 or upper.size == lower.size
    has_stop = reads_as_prose(lower.line) and not reads_as_prose(upper.line)
    return is_even and not (has_stop or is_sentence(lower) or is_citation(lower.line.text))


def may_translate(row: Row, above: Row, aligned: Sequence[Row], is_first: bool) -> bool:
    """Whether a row without quotes is set as a part of the example, and is not too long for it."""
    text = row.line.text.strip()
    if len(row.filled) > 2 or is_caption(row.line):
        return False
    if row.block == above.block:
        return is_first or not row.is_in_table or reads_as_prose(row.line)
    is_level = row.is_indented or not (above.is_indented or above.is_in_table)
    is_short = len(text) < 40 + sum(len(own.line.text) for own in aligned)
    is_prose = (text.endswith(":") and not row.is_indented) or re.search(r"\(\d+[a-z]?\)", text)
    return is_first and is_level and is_short and not is_prose
