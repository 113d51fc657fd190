"""Large files in other programs' formats, where XigtEdit's own export will not serve."""

import math
import re
import zipfile
from collections.abc import Callable, Iterable, Sequence
from copy import deepcopy
from itertools import cycle, islice, product
from pathlib import Path
from xml.sax.saxutils import escape, quoteattr

from lxml import etree

from bench.corpora import shared
from xigtedit.formats.leipzig import annotation, segmented
from xigtedit.formats.sentence import GLOSS, TRANSLATION, Sentence

Sentences = Sequence[Sentence]

_OPEN_DOCUMENT = " ".join(
    f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
    for name in ("office", "text", "table")
)
_OFFICE = "http://schemas.openxmlformats.org/"
_RELATED = f"{_OFFICE}officeDocument/2006/relationships"


def treebank(folder: Path, count: int) -> Path | None:
    """The sentences of real treebanks, again and again."""
    path = folder / "treebank.conllu"
    texts = [real.read_text("utf-8") for real in sorted(shared().glob("conllu/*.conllu"))]
    blocks = [block for text in texts for block in text.strip().split("\n\n")]
    if not blocks:
        return None
    with path.open("w", encoding="utf-8") as out:
        for number, block in enumerate(islice(cycle(blocks), count), 1):
            out.write(re.sub("# sent_id = .*", f"# sent_id = s{number}", block) + "\n\n")
    return path


def recording(folder: Path, count: int) -> Path | None:
    """A real ELAN file, said again and again until it has so many sentences."""
    path, real = folder / "recording.eaf", shared() / "eaf" / "ijal-lokono.eaf"
    if not real.exists():
        return None
    root = etree.parse(real).getroot()
    length = max(int(slot.get("TIME_VALUE", "0")) for slot in root.iter("TIME_SLOT")) + 1000
    times = math.ceil(count / len(next(root.iter("TIER"))))
    for parent in list(root.iter("TIME_ORDER", "TIER")):
        for number, child in product(range(1, times), list(parent)):
            parent.append(copy := deepcopy(child))
            for element in copy.iter():
                for name, value in element.items():
                    if name == "TIME_VALUE":
                        element.set(name, str(int(value) + number * length))
                    elif name.startswith(("ANNOTATION_", "TIME_SLOT_", "PREVIOUS_")):
                        element.set(name, re.sub(r"\d+", rf"{number}0000\g<0>", value))
    root.getroottree().write(path, encoding="UTF-8", xml_declaration=True)
    return path


def _lines(sentence: Sentence) -> list[list[str]]:
    words = [word for word in sentence.words if word.morphemes]
    return [[*map(segmented, words)], [annotation(word) or "?" for word in words]]


def _rows(sentences: Sentences) -> Iterable[list[str]]:
    yield ["Sentence", "Morphemes", "Gloss", "Translation"]
    for sentence in sentences:
        texts = sentence.text, *map(" ".join, _lines(sentence)), sentence.get(TRANSLATION)
        yield list(map(escape, texts))


def _examples(sentences: Sentences) -> Iterable[list[str]]:
    for number, sentence in enumerate(sentences, 1):
        forms, glosses = map("\t".join, _lines(sentence))
        yield [f"({number})\t{forms}", f"\t{glosses}", f"\t‘{sentence.get(TRANSLATION)}’"]


def _markdown(path: Path, sentences: Sentences) -> None:
    examples = ("  \n".join(" ".join(line.split()) for line in e) for e in _examples(sentences))
    path.write_text("\n\n".join(examples), "utf-8")


def _pangloss(path: Path, sentences: Sentences) -> None:
    def unit(tag: str, form: str, meaning: str, parts: Iterable[str] = ()) -> str:
        said = f'<TRANSL xml:lang="en">{escape(meaning)}</TRANSL>' * bool(meaning)
        return f"<{tag}>\n<FORM>{escape(form)}</FORM>\n{said}{''.join(parts)}</{tag}>\n"

    def words(sentence: Sentence) -> Iterable[str]:
        for word in sentence.words:
            yield unit(
                "W", word.form, "", (unit("M", m.form, m.get(GLOSS)) for m in word.morphemes)
            )

    body = "".join(unit("S", s.text, s.get(TRANSLATION), words(s)) for s in sentences)
    path.write_text(f'<TEXT id="a" xml:lang="qaa"><HEADER/>\n{body}</TEXT>', "utf-8")


def _typecraft(path: Path, sentences: Sentences) -> None:
    parts = ['<typecraft xmlns="http://typecraft.org/typecraft"><text id="1" lang="qaa">']
    for sentence in sentences:
        parts.append(f"<phrase><original>{escape(sentence.text)}</original>")
        parts.append(f"<translation>{escape(sentence.get(TRANSLATION))}</translation>")
        for word in sentence.words:
            parts.append(f"<word text={quoteattr(word.form)}>")
            for morpheme in word.morphemes:
                form, gloss = quoteattr(morpheme.form), quoteattr(morpheme.get(GLOSS))
                parts.append(f"<morpheme text={form} meaning={gloss}/>")
            parts.append("</word>")
        parts.append("</phrase>")
    path.write_text("\n".join([*parts, "</text></typecraft>"]), "utf-8")


def _packed(path: Path, members: dict[str, str]) -> None:
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in members.items():
            archive.writestr(name, text, zipfile.ZIP_STORED if name == "mimetype" else None)


def _open_document(path: Path, kind: str, body: str) -> None:
    body = f"<office:body><office:{kind}>{body}</office:{kind}></office:body>"
    content = f"<office:document-content {_OPEN_DOCUMENT}>{body}</office:document-content>"
    mimetype = f"application/vnd.oasis.opendocument.{kind}"
    _packed(path, {"mimetype": mimetype, "content.xml": content})


def _odt(path: Path, sentences: Sentences) -> None:
    lines = (escape(line) for example in _examples(sentences) for line in (*example, ""))
    body = "".join(f"<text:p>{line}</text:p>" for line in lines)
    _open_document(path, "text", body.replace("\t", "<text:tab/>"))


def _ods(path: Path, sentences: Sentences) -> None:
    cell = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'
    rows = ("".join(map(cell.format, row)) for row in _rows(sentences))
    body = "".join(f"<table:table-row>{row}</table:table-row>" for row in rows)
    _open_document(path, "spreadsheet", f'<table:table table:name="a">{body}</table:table>')


def _xlsx(path: Path, sentences: Sentences) -> None:
    def related(kind: str, target: str) -> str:
        one = f'<Relationship Id="r" Type="{_RELATED}/{kind}" Target="{target}"/>'
        return f'<Relationships xmlns="{_OFFICE}package/2006/relationships">{one}</Relationships>'

    space = f'xmlns="{_OFFICE}spreadsheetml/2006/main" xmlns:r="{_RELATED}"'
    cell = '<c t="inlineStr"><is><t>{}</t></is></c>'
    rows = "".join(f"<row>{''.join(map(cell.format, row))}</row>" for row in _rows(sentences))
    sheets = '<sheets><sheet name="a" sheetId="1" r:id="r"/></sheets>'
    members = {
        "_rels/.rels": related("officeDocument", "xl/workbook.xml"),
        "xl/workbook.xml": f"<workbook {space}>{sheets}</workbook>",
        "xl/_rels/workbook.xml.rels": related("worksheet", "sheet.xml"),
        "xl/sheet.xml": f"<worksheet {space}><sheetData>{rows}</sheetData></worksheet>",
    }
    _packed(path, members)


def _xaml(path: Path, sentences: Sentences) -> None:
    """Each sentence as the lines of ODIN."""
    parts = ['<IgtCorpus xmlns="clr-namespace:xie;assembly=igt-xaml"><IgtCorpus.Items>']
    for sentence in sentences:
        parts.append("<Igt><Igt.Tiers>")
        texts = *map(" ".join, _lines(sentence)), sentence.get(TRANSLATION)
        for tag, text in zip("LGT", texts, strict=True):
            name = f"_{len(parts):032x}"
            parts.append(f'<TextTier Name="{name}" Text={quoteattr(text)} TierType="{tag}"/>')
        parts.append("</Igt.Tiers></Igt>")
    path.write_text("\n".join([*parts, "</IgtCorpus.Items></IgtCorpus>"]), "utf-8")


MAKERS: dict[str, Callable[[Path, Sentences], None]] = {
    "pangloss": _pangloss,
    "typecraft": _typecraft,
    "xaml": _xaml,
    "markdown": _markdown,
    "odt": _odt,
    "ods": _ods,
    "xlsx": _xlsx,
}
"""Of the formats that are read, and not written."""
