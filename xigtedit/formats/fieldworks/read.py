"""Read the texts of a project, by the reader of FLEx's interlinear export."""

from collections.abc import Iterator

from lxml import etree

from xigtedit.errors import Refusal
from xigtedit.formats.fieldworks.backup import project_in
from xigtedit.formats.fieldworks.project import Project
from xigtedit.formats.fieldworks.texts import Exporter, Text, texts_in
from xigtedit.formats.fieldworks.unread import ABOUT_TEXTS, remarks, unread
from xigtedit.formats.flex.markup import BODY
from xigtedit.formats.flex.nesting import ItemRoles, phrases_in
from xigtedit.formats.flex.read import TextReader
from xigtedit.formats.flex.shape import FlexShape
from xigtedit.formats.flex.survey import conventions_of
from xigtedit.formats.plain_xml import Xml
from xigtedit.formats.reading import Reading, Remark
from xigtedit.formats.sentence import Sentence
from xigtedit.formats.source.shape import Cell
from xigtedit.model.wording import quote

_PARAGRAPHS = "paragraphs", {"Contents", "Segments", "StyleRules"}
_OF_TEXTS = {"Name", "Abbreviation", "Source", "Description", "IsTranslated", "Genres"}
_OF_SEGMENTS = {
    *("BeginOffset", "Analyses", "FreeTranslation", "LiteralTranslation", "Notes", "Reference"),
    *("MediaURI", "BeginTimeOffset", "EndTimeOffset", "Speaker"),
}
_READ = {
    "Text": ("texts", {*_OF_TEXTS, "Contents", "MediaFiles"}),
    "StTxtPara": _PARAGRAPHS,
    "ScrTxtPara": _PARAGRAPHS,
    "WfiWordform": ("wordforms", {"Form", "Analyses"}),
    "WfiAnalysis": ("analyses", {"Category", "Meanings", "MorphBundles", "Evaluations"}),
    "WfiMorphBundle": ("morphemes", {"Form", "Morph", "Sense", "Msa", "InflType"}),
}


def _xml(cell: Cell, parent: Xml | None = None) -> Xml:
    if parent is None:
        element = etree.Element(cell.name, cell.attributes)
    else:
        element = etree.SubElement(parent, cell.name, cell.attributes)
    element.text = cell.value or None
    for child in cell.children:
        _xml(child, element)
    return element


def _samples(exporter: Exporter, texts: list[Text]) -> Iterator[Xml]:
    """All phrases, but each word only once, which is enough to tell what rows there are."""
    seen = set[str]()
    for text in map(exporter.cell, texts):
        body = next(cell for cell in text.children if cell.name == "paragraphs")
        for phrase in (
            own for paragraph in body.children for own in paragraph.children[0].children
        ):
            words = next(cell for cell in phrase.children if cell.name == "words")
            new = {word.attributes.get("guid", ""): word for word in words.children}
            words.children = [word for guid, word in new.items() if not guid or guid not in seen]
            seen.update(new)
        yield from phrases_in(_xml(text))


def read(reading: Reading) -> Iterator[Sentence]:
    project = project_in(reading.data)
    exporter, texts, roles = Exporter(project), texts_in(project), ItemRoles(reading)
    conventions = conventions_of(_samples(exporter, texts), roles, for_flex=True)
    if not conventions.kinds:
        raise Refusal(
            "the project has no text with a sentence in it; `xigtedit lexicon` takes its lexicon"
        )
    document = Cell("document", "", {"version": "2"}, [Cell(BODY)])
    reading.shape = shape = FlexShape(conventions=conventions, document=document)
    reader = TextReader(reading, roles, shape)
    for number, text in enumerate(texts, 1):
        name, said = text.title or f"Text {number}", len(reading.remarks)
        for sentence in reader.read(_xml(exporter.cell(text)), name):
            sentence.place = f"{name} {sentence.label}"
            if strays := exporter.strays.get(sentence.attributes.get("guid", "")):
                listed = ", ".join(map(quote, strays))
                reading.warn("", f"FLEx has analysed {listed} here, but the sentence lacks it.")
            _place_remarks(reading, said, sentence.place)
            said = len(reading.remarks)
            yield sentence
        _place_remarks(reading, said, name)
    _report(reading, project, exporter)


def _place_remarks(reading: Reading, first: int, place: str) -> None:
    """A line of the project's XML would tell nobody anything."""
    reading.remarks[first:] = [remark._replace(place=place) for remark in reading.remarks[first:]]


def _report(reading: Reading, project: Project, exporter: Exporter) -> None:
    custom = (own.get("name", "") for own in project.custom_fields if own.get("class") == "Segment")
    read = {**_READ, "Segment": ("sentences", {*_OF_SEGMENTS, *custom})}
    counts = unread(project, ABOUT_TEXTS, read)
    used = exporter.words.used - {""}
    counts["analyses of words that no text uses"] = project.counts["WfiAnalysis"] - len(used)
    # A preview shows only the first of many remarks.
    reading.remarks[:0] = [Remark("", remark) for remark in remarks(project, counts)]
