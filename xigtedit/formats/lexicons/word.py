"""A dictionary as a Word document in columns, with a style for each part of an entry."""

import io
from collections.abc import Iterator
from html import escape

from xigtedit.formats.documents.word import with_body
from xigtedit.formats.lexicons.dictionary import Chapter, Run, chapters
from xigtedit.formats.lexicons.format import Lexicon, LexiconFormat
from xigtedit.formats.xml_parsing import memory_errors
from xigtedit.model.limits import visible
from xigtedit.model.tokens import is_right_to_left

# For each kind of run, the name of its character style, and what that sets.
_STYLES: dict[str, tuple[str, dict[str, bool]]] = {
    "headword": ("Headword", {"bold": True}),
    "homograph": ("Homograph Number", {"subscript": True}),
    "form": ("Form", {"bold": True}),
    "class": ("Word Class", {"italic": True}),
    "number": ("Sense Number", {"bold": True}),
    "second": ("Second Language", {}),
    "label": ("Grammatical Label", {}),
    "example": ("Example", {"italic": True}),
    "meaning": ("Meaning", {}),
    "aside": ("Aside", {}),
    "detail": ("Detail", {}),
}
_PAGE = (
    '<w:pgSz w:w="11906" w:h="16838"/><w:pgMar w:top="1134" w:right="1134" w:bottom="1134"'
    ' w:left="1134" w:header="567" w:footer="567" w:gutter="0"/>'
)


@memory_errors()
def _empty_document(title: str) -> tuple[bytes, str]:
    """With the reference to its footer, which has the page's number."""
    import docx
    from docx.enum.style import WD_STYLE_TYPE
    from docx.enum.text import WD_ALIGN_PARAGRAPH
    from docx.oxml import OxmlElement
    from docx.oxml.ns import qn
    from docx.shared import Mm, Pt, RGBColor

    result = docx.Document()
    styles, normal = result.styles, result.styles["Normal"]
    normal.font.name, normal.font.size = "Times New Roman", Pt(10)
    normal.paragraph_format.space_after, normal.paragraph_format.line_spacing = Pt(0), 1
    for name, after in ("Entry", 2), ("Index Entry", 0):
        style = styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
        style.base_style, looks = normal, style.paragraph_format
        looks.left_indent, looks.first_line_indent, looks.space_after = Pt(10), Pt(-10), Pt(after)
    for name, settings in _STYLES.values():
        font = styles.add_style(name, WD_STYLE_TYPE.CHARACTER).font
        for setting, value in settings.items():
            setattr(font, setting, value)
    styles["Second Language"].font.color.rgb = RGBColor(0x1F, 0x4E, 0x79)
    styles["Aside"].font.color.rgb = RGBColor(0x62, 0x5C, 0x55)
    styles["Aside"].font.size = styles["Detail"].font.size = Pt(9)
    styles["Grammatical Label"].font.size = Pt(8)
    for name, size in ("Heading 1", 22), ("Heading 2", 15):
        font, looks = styles[name].font, styles[name].paragraph_format
        font.size, font.bold, font.color.rgb = Pt(size), False, RGBColor(0, 0, 0)
        font.element.rPr.remove(font.element.rPr.rFonts)  # that of the text, not the theme's
        looks.alignment, looks.space_after = WD_ALIGN_PARAGRAPH.CENTER, Pt(size // 2)
    section = result.sections[0]
    section.page_width, section.page_height = Mm(210), Mm(297)
    footer = section.footer.paragraphs[0]
    footer.alignment = WD_ALIGN_PARAGRAPH.CENTER
    number = OxmlElement("w:fldSimple", {qn("w:instr"): "PAGE"})
    number.append(footer.add_run("1").element)
    footer._element.append(number)
    properties = result.core_properties
    properties.title = visible(title)[:255]
    properties.author = properties.comments = ""
    result.save(packed := io.BytesIO())
    id_ = next(key for key, rel in result.part.rels.items() if rel.reltype.endswith("/footer"))
    return packed.getvalue(), f'<w:footerReference w:type="default" r:id="{id_}"/>'


def _run(run: Run) -> str:
    style = run.style and f'<w:rStyle w:val="{_STYLES[run.style][0].replace(" ", "")}"/>'
    looks = style + "<w:rtl/>" * is_right_to_left(run.text)
    text = escape(visible(run.text))
    return f'<w:r><w:rPr>{looks}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def _paragraph(style: str, runs: list[Run], end: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{end}</w:pPr>{"".join(map(_run, runs))}</w:p>'


def _body(found: list[Chapter], footer: str) -> Iterator[str]:
    """A title is a section of one column, above a section of several."""

    def section(start: str, columns: int) -> str:
        layout = f'<w:type w:val="{start}"/>{_PAGE}<w:cols w:num="{columns}" w:space="400"/>'
        return f"<w:sectPr>{footer}{layout}</w:sectPr>"

    for at, chapter in enumerate(found):
        yield _paragraph("Heading1", [Run(chapter.title)], section("nextPage", 1))
        for heading, paragraphs in chapter.letters:
            yield _paragraph("Heading2", [Run(heading)])
            yield from (_paragraph("IndexEntry" if at else "Entry", own.runs) for own in paragraphs)
        end = section("continuous", 3 if at else 2)
        yield end if chapter is found[-1] else _paragraph("Normal", [], end)


def write(lexicon: Lexicon) -> bytes:
    empty, footer = _empty_document(lexicon.title)
    return with_body(empty, _body(chapters(lexicon), footer), is_whole=True)


LEXICON_FORMATS = [LexiconFormat("docx", "Dictionary as a Word document", (".docx",), write=write)]
