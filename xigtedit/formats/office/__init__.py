"""The documents and workbooks of office programs, and Markdown."""

import re
from collections.abc import Iterator
from functools import partial

from xigtedit.formats.documents.word import document as write_word
from xigtedit.formats.format import CERTAIN, LIKELY, NO, Format
from xigtedit.formats.identify import MARKDOWN, is_markdown, office_kind
from xigtedit.formats.office import excel, markdown, opendocument, word
from xigtedit.formats.office.document import document_sentences
from xigtedit.formats.office.workbook import workbook_sentences
from xigtedit.formats.reading import Reading
from xigtedit.formats.sentence import Sentence

_MARKUP = re.compile(
    r"^```|^:::+ *\{?[^\n]*ex\b|^ *\|? *:?-{3,}:? *\| *:?-{3}|\]\{\.smallcaps\}|^\(@\w*\) "
    r"|^(?:\(\d+\w?\) +)?(?:[a-z]\. +)?(?:\*\w[^*\n]*[^\s*]\*|_\w[^_\n]* [^_\n]*\S_) *\\?$",
    re.MULTILINE,
)
_SYMBOL_FONT = re.compile("[\uf020-\uf0ff]")


def _is_kind(name: str, reading: Reading) -> int:
    return CERTAIN if office_kind(reading.data) == name else NO


def _is_markdown(reading: Reading) -> int:
    if is_markdown(reading.name):
        return CERTAIN if reading.head.strip() else NO
    return LIKELY if not reading.root and _MARKUP.search(reading.head) else NO


def _in_unicode(reading: Reading, sentences: Iterator[Sentence]) -> Iterator[Sentence]:
    """Says so where they first are not."""
    for sentence in sentences:
        if is_legacy := _SYMBOL_FONT.search(sentence.text):
            reading.warn(
                sentence.place,
                "From here on, some letters are in a font from before Unicode, such as SIL IPA93,"
                " and will show as boxes. Convert the document with SIL Converters first.",
            )
        yield sentence
        if is_legacy:
            yield from sentences


def _read_word(reading: Reading) -> Iterator[Sentence]:
    return _in_unicode(reading, document_sentences(reading, word.blocks(reading.data)))


def _read_odt(reading: Reading) -> Iterator[Sentence]:
    return _in_unicode(reading, document_sentences(reading, opendocument.blocks(reading.data)))


def _read_excel(reading: Reading) -> Iterator[Sentence]:
    return workbook_sentences(reading, excel.sheets(reading.data))


def _read_ods(reading: Reading) -> Iterator[Sentence]:
    return workbook_sentences(reading, opendocument.blocks(reading.data))


def _read_markdown(reading: Reading) -> Iterator[Sentence]:
    return document_sentences(reading, markdown.blocks(reading.text), "line")


FORMATS = [
    Format(
        "docx",
        "Word document",
        (".docx",),
        partial(_is_kind, "docx"),
        _read_word,
        write_word,
        "clipboard",
    ),
    Format("odt", "OpenDocument text", (".odt",), partial(_is_kind, "odt"), _read_odt),
    Format("xlsx", "Excel workbook", (".xlsx",), partial(_is_kind, "xlsx"), _read_excel),
    Format("ods", "OpenDocument workbook", (".ods",), partial(_is_kind, "ods"), _read_ods),
    Format("markdown", "Markdown", MARKDOWN, _is_markdown, _read_markdown),
]
