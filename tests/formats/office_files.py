"""Small documents and workbooks, written as office programs write them."""

import io
import re
import zipfile
from html import escape

from xigtedit.formats.leipzig import annotation, segmented

_WORD = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
_OTHERS = " ".join(f'xmlns:{name}="urn:{name}"' for name in ("m", "mc", "wp", "r"))
_OPEN = " ".join(
    f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
    for name in ("office", "text", "table", "style", "fo", "draw")
)


def packed(parts):
    with zipfile.ZipFile(data := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in parts.items():
            archive.writestr(name, text, zipfile.ZIP_STORED if name == "mimetype" else None)
    return data.getvalue()


def _links(targets):
    links = (f'<Relationship Id="{n}" Type="x/{n}" Target="{n}.xml"/>' for n in targets)
    return f"<Relationships>{''.join(links)}</Relationships>"


def docx(*body, **parts):
    """Text stands for a paragraph. `parts` are the styles, the numbering and so on."""
    parts["document"] = f"<w:body>{''.join(map(_block, body))}</w:body>"
    files = {f"word/{n}.xml": f"<w:{n} {_WORD} {_OTHERS}>{x}</w:{n}>" for n, x in parts.items()}
    return packed({**files, "word/_rels/document.xml.rels": _links(parts)})


def run(text, looks=""):
    signs = {"\t": "<w:tab/>", "\n": "<w:br/>"}
    pieces = (signs.get(p) or f"<w:t>{escape(p)}</w:t>" for p in re.split("([\t\n])", text))
    return f"<w:r><w:rPr>{looks}</w:rPr>{''.join(pieces)}</w:r>"


def paragraph(*runs, looks=""):
    content = "".join(text if text.startswith("<") else run(text) for text in runs)
    return f"<w:p><w:pPr>{looks}</w:pPr>{content}</w:p>"


def _block(text):
    return text if text.startswith("<") else "".join(map(paragraph, text.split("¶")))


def table(*rows):
    """A row is a list of cells, or a text with bars. `>` is covered by the cell before it."""
    xml = ""
    for row in rows:
        cells = row.split("|") if isinstance(row, str) else row
        xml += "<w:tr>"
        for at, cell in enumerate(cells):
            span = next(n for n, later in enumerate([*cells[at + 1 :], ""], 1) if later != ">")
            own = f'<w:tc><w:tcPr><w:gridSpan w:val="{span}"/></w:tcPr>{_block(cell)}</w:tc>'
            xml += own * (cell != ">")
        xml += "</w:tr>"
    return f"<w:tbl>{xml}</w:tbl>"


def opendocument(kind, body, styles=""):
    content = (
        f"<office:document-content {_OPEN}><office:automatic-styles>{styles}"
        f"</office:automatic-styles><office:body><office:{kind}>{body}</office:{kind}>"
        "</office:body></office:document-content>"
    )
    return packed(
        {"mimetype": f"application/vnd.oasis.opendocument.{kind}", "content.xml": content}
    )


def sheet(*rows):
    """A row is a text with bars, or its XML."""
    cell = '<c t="inlineStr"><is><t>{}</t></is></c>'.format
    rows = (r if r[:1] == "<" else "".join(cell(escape(c)) for c in r.split("|")) for r in rows)
    return f"<sheetData>{''.join(f'<row>{row}</row>' for row in rows)}</sheetData>"


def xlsx(sheets, **parts):
    listed = "".join(f'<sheet name="{name}" r:id="{name}"/>' for name in sheets)
    parts |= {**sheets, "workbook": f"<sheets>{listed}</sheets>"}
    files = {f"xl/{name}.xml": f"<part {_OTHERS}>{xml}</part>" for name, xml in parts.items()}
    links = {f"xl/_rels/{name}.xml.rels": _links(parts) for name in ("workbook", *sheets)}
    return packed(files | links)


def shown(imported):
    """Each IGT as a line: its judgment, its words with their glosses, and its translations."""
    return [
        sentence.judgment
        + " ".join("/".join(filter(None, [segmented(w), annotation(w)])) for w in sentence.words)
        + "".join(f" ‘{t}’" for row, t in sentence.fields.items() if row.type == "translations")
        for sentence in imported.sentences
    ]
