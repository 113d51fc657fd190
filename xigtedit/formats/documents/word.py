"""Examples as a Word document, with a borderless table for each band of words."""

import io
import zipfile
from collections.abc import Iterable, Iterator
from html import escape
from itertools import chain
from typing import NamedTuple

from xigtedit.formats.documents.example import Example, Line, runs
from xigtedit.formats.documents.sections import Section, abbreviations, sections, title_of
from xigtedit.formats.documents.wrapping import FONT_SIZE, NUMBER_WIDTH, TEXT_WIDTH, Column, bands
from xigtedit.formats.writing import Writing
from xigtedit.formats.xml_parsing import memory_errors
from xigtedit.model.limits import visible
from xigtedit.model.tokens import is_right_to_left

_TEXT_PART = "word/document.xml"
_HEADING = "Heading 1"
_TWIPS = 20

STYLES = {
    "sentence": "Example Sentence",
    "words": "Example Words",
    "morphemes": "Example Morphemes",
    "glosses": "Example Glosses",
    "pos": "Example Word Classes",
    "row": "Example Row",
    "gloss line": "Example Gloss Line",
    "translation": "Example Translation",
    "note": "Example Note",
}
"""The paragraph style of each kind of row. By it all are restyled at once, and imported again."""
_FREE_ROLES = {"sentence": "sentence", "glosses": "gloss line", "translation": "translation"}


class _Cell(NamedTuple):
    text: str = ""
    runs: str = ""
    role: str = ""


# The widths of the columns, and the rows.
Band = tuple[list[int], list[list[_Cell]]]


def _runs(text: str, has_labels: bool = False, is_italic: bool = False) -> str:
    is_rtl = is_right_to_left(text)
    pieces = []
    for run, is_label in runs(visible(text), has_labels):
        looks = "<w:i/>" * (is_italic and not is_rtl) + "<w:smallCaps/>" * is_label
        pieces.append(
            f"<w:r><w:rPr>{looks}{'<w:rtl/>' * is_rtl}</w:rPr>"
            f'<w:t xml:space="preserve">{escape(run)}</w:t></w:r>'
        )
    return "".join(pieces)


def _number(number: int, restarts: bool) -> str:
    """A field, so that Word renumbers the examples when they are moved."""
    code = "SEQ Example" + r" \r 1" * restarts
    field = f'<w:fldSimple w:instr="{code}">{_runs(str(number))}</w:fldSimple>'
    return _runs("(") + field + _runs(")")


def _paragraph(content: str, looks: str = "", keeps: bool = True, style: str = "") -> str:
    named = style and f'<w:pStyle w:val="{style.replace(" ", "")}"/>'
    return f"<w:p><w:pPr>{named}{'<w:keepNext/>' * keeps}{looks}</w:pPr>{content}</w:p>"


def _gap(points: int, keeps: bool) -> str:
    return _paragraph("", f'<w:spacing w:line="{points * _TWIPS}" w:lineRule="exact"/>', keeps)


def _direction(example: Example, text: str) -> str:
    """Text keeps its own direction, and stands at the side where the example begins."""
    is_rtl = is_right_to_left(text)
    return "<w:bidi/>" * is_rtl + '<w:jc w:val="right"/>' * (is_rtl != example.is_right_to_left)


def _table(example: Example, widths: list[int], rows: list[list[_Cell]]) -> str:
    grid = "".join(f'<w:gridCol w:w="{width * _TWIPS}"/>' for width in widths)
    body = "".join(
        "<w:tr><w:trPr><w:cantSplit/></w:trPr>"
        + "".join(
            f'<w:tc><w:tcPr><w:tcW w:w="{width * _TWIPS}" w:type="dxa"/></w:tcPr>'
            f"{_paragraph(content, _direction(example, text), style=STYLES.get(role, ''))}</w:tc>"
            for width, (text, content, role) in zip(widths, row, strict=True)
        )
        + "</w:tr>"
        for row in rows
    )
    return (
        f"<w:tbl><w:tblPr>{'<w:bidiVisual/>' * example.is_right_to_left}"
        f'<w:tblW w:w="{sum(widths) * _TWIPS}" w:type="dxa"/><w:tblLayout w:type="fixed"/>'
        '<w:tblCellMar><w:left w:w="0" w:type="dxa"/><w:right w:w="0" w:type="dxa"/></w:tblCellMar>'
        f"</w:tblPr><w:tblGrid>{grid}</w:tblGrid>{body}</w:tbl>"
    )


def _example(number: str, example: Example) -> Iterator[str]:
    def free(lines: list[Line]) -> list[Band]:
        texts = [(example.printed(line), line.role) for line in lines]
        rows = [
            [
                _Cell(
                    t,
                    _runs(t, role == "glosses", role == "sentence"),
                    _FREE_ROLES.get(role, "note"),
                )
            ]
            for t, role in texts
        ]
        return [([TEXT_WIDTH], rows)] if rows else []

    def aligned(band: list[Column]) -> Band:
        rows = [
            [_Cell(c.cells[at], _runs(c.cells[at], row.has_labels, at == 0), role) for c in band]
            for at, row in enumerate(example.rows)
            for role in [row.role if row.role in STYLES else "row"]
        ]
        widths = [column.width for column in band]
        # Tables of one width begin at the same edge, whichever way they run.
        if rest := TEXT_WIDTH - sum(widths):
            return [*widths, rest], [[*row, _Cell()] for row in rows]
        return widths, rows

    parts = [*free(example.above), *map(aligned, bands(example)), *free(example.below)]
    for at, (widths, rows) in enumerate(parts, 1):
        first = number if at == 1 else ""
        numbered = [[_Cell(runs=first * (index == 0)), *row] for index, row in enumerate(rows)]
        yield _table(example, [NUMBER_WIDTH, *widths], numbered)
        # Word joins tables that have no paragraph between them.
        yield _gap(12, False) if at == len(parts) else _gap(3, True)


def _section(section: Section) -> Iterator[str]:
    title, subtitle = section.details.title, section.details.subtitle
    if title:
        yield _paragraph(_runs(title), "<w:bidi/>" * is_right_to_left(title), False, _HEADING)
        lines = (_runs(subtitle, is_italic=True), _runs(section.credits))
        yield "".join(map(_paragraph, filter(None, lines))) + _gap(8, True)
    for number, example in enumerate(section.examples, 1):
        yield "".join(_example(_number(number, bool(title) and number == 1), example))


def _abbreviations(found: list[Section]) -> Iterator[str]:
    if used := abbreviations(found):
        yield _paragraph(_runs("Abbreviations"), keeps=False, style=_HEADING)
    stop = f'<w:tabs><w:tab w:val="left" w:pos="{72 * _TWIPS}"/></w:tabs>'
    for label, meaning in used:
        content = _runs(label, has_labels=True) + "<w:r><w:tab/></w:r>" + _runs(meaning)
        yield _paragraph(content, stop, keeps=False)


@memory_errors()
def _empty_document(title: str) -> bytes:
    import docx
    from docx.enum.style import WD_STYLE_TYPE
    from docx.shared import Pt, RGBColor

    result = docx.Document()
    normal = result.styles["Normal"]
    normal.font.name, normal.font.size = "Times New Roman", Pt(FONT_SIZE)
    normal.paragraph_format.space_after, normal.paragraph_format.line_spacing = Pt(0), 1
    for name in STYLES.values():
        result.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH).base_style = normal
    properties = result.core_properties
    properties.title = visible(title)[:255]
    properties.author = properties.comments = ""
    heading = result.styles[_HEADING].font
    heading.color.rgb = RGBColor(0, 0, 0)
    heading.element.rPr.remove(heading.element.rPr.rFonts)  # that of the text, not the theme's
    result.save(packed := io.BytesIO())
    return packed.getvalue()


def document(writing: Writing) -> bytes:
    found = sections(writing)
    body = chain(chain.from_iterable(map(_section, found)), _abbreviations(found))
    return with_body(_empty_document(title_of(found, writing)), body)


def with_body(blank: bytes, body: Iterable[str], is_whole: bool = False) -> bytes:
    """The text is packed as it is written, since as a tree it takes 300 kB for each example.

    A body that `is_whole` ends with the layout of its own pages.
    """
    empty = zipfile.ZipFile(io.BytesIO(blank))
    with zipfile.ZipFile(packed := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name in empty.namelist():
            if name != _TEXT_PART:
                archive.writestr(name, empty.read(name))
        before, start, after = empty.read(_TEXT_PART).partition(b"<w:body>")
        after = after[after.index(b"</w:body>") :] if is_whole else after
        with archive.open(_TEXT_PART, "w") as part:
            part.writelines(chain([before, start], map(str.encode, body), [after]))
    return packed.getvalue()
