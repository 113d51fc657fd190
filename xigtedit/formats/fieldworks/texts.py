"""The texts of a project as the `<interlinear-text>`s that FLEx would export, one at a time."""

import re
from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import NamedTuple

from xigtedit.formats.fieldworks.baseline import (
    Baseline,
    cut,
    language_of,
    sentence_offsets,
    shown,
)
from xigtedit.formats.fieldworks.project import Project
from xigtedit.formats.fieldworks.records import Record, Run, texts_of
from xigtedit.formats.fieldworks.words import Words, item, items, plain_words
from xigtedit.formats.source.shape import Cell

_DETAILS = {
    "Name": "title",
    "Abbreviation": "title-abbreviation",
    "Abbrev": "title-abbreviation",
    "Source": "source",
    "Description": "comment",
}
_NUMBERS = {"Chapter Number": "chapter", "Verse Number": "verse"}


class Text(NamedTuple):
    """`record` is that of a text or of a book of Scripture, whose `parts` hold the paragraphs."""

    title: str
    record: Record
    parts: list[Record]


def texts_in(project: Project) -> list[Text]:
    """By their titles, as FLEx lists them, and then the books of Scripture."""

    def title(record: Record) -> str:
        return shown(next(iter(project.ordered(record.texts("Name")).values()), ""))

    def order(text: Text) -> tuple[str, str]:
        padded = re.sub(r"\d+", lambda number: number[0].zfill(20), text.title.casefold())
        return padded, text.record.plain("DateCreated")

    texts = [Text(title(own), own, project.each(own, "Contents")) for own in project.all("Text")]
    texts.sort(key=order)
    for book in (
        b for own in project.all("Scripture") for b in project.each(own, "ScriptureBooks")
    ):
        parts = project.each(book, "Title")
        for section in project.each(book, "Sections"):
            parts += project.each(section, "Heading") + project.each(section, "Content")
        name = title(book) or f"Book {book.plain('CanonicalNum')}"
        texts.append(Text(name, book, parts + project.each(book, "Footnotes")))
    return texts


def _cell(tag: str, children: list[Cell], attributes: dict[str, str] | None = None) -> Cell:
    return Cell(tag, "", {name: own for name, own in (attributes or {}).items() if own}, children)


class Exporter:
    """`strays` has, by the guid of a segment, its analysed words that its text no longer has."""

    def __init__(self, project: Project) -> None:
        self._project, self.words = project, Words(project)
        self.strays: dict[str, list[str]] = {}
        self._verse: dict[str, str] = {}
        self._is_new_verse = False

    def cell(self, text: Text) -> Cell:
        project, record = self._project, text.record
        self._verse, self._is_new_verse = {"chapter": "1", "verse": "1"}, False
        paragraphs = (own for part in text.parts for own in project.each(part, "Paragraphs"))
        body = [self._paragraph(own, number) for number, own in enumerate(paragraphs, 1)]
        languages = [
            _cell(
                "language", [], {"lang": lang, "vernacular": "true" * (lang in project.vernacular)}
            )
            for lang in dict.fromkeys([*project.vernacular, *project.analysis, *_languages(body)])
        ]
        cells = [*self._details(text), _cell("paragraphs", body), _cell("languages", languages)]
        if media := project.one(record, "MediaFiles"):
            links = [
                _cell("media", [], {"guid": own.guid, "location": own.plain("MediaURI")})
                for own in project.each(media, "MediaURIs")
            ]
            cells.append(_cell("media-files", links, {"offset-type": media.plain("OffsetType")}))
        # FLEx would take a book's guid for that of a text, and stop.
        return _cell("interlinear-text", cells, {"guid": record.guid * (record.kind == "Text")})

    def _details(self, text: Text) -> Iterator[Cell]:
        project, record, lang = self._project, text.record, self._project.analysis[0]
        if text.title and not record.texts("Name"):
            yield item("title", lang, text.title)
        for name, type_ in _DETAILS.items():
            yield from items(type_, project.ordered(record.texts(name)))
        if record.plain("IsTranslated"):
            yield item("text-is-translation", lang, "true")
        for genre in project.each(record, "Genres"):
            yield (cell := item("genre", lang, project.name(genre)))
            cell.attributes["guid"] = genre.guid

    def _paragraph(self, paragraph: Record, number: int) -> Cell:
        runs = next(iter(paragraph.runs("Contents").values()), [])
        segments = self._project.each(paragraph, "Segments")
        offsets = [own.number("BeginOffset") for own in segments] or sentence_offsets(runs)
        phrases = []
        for at, (piece, segment) in enumerate(zip_longest(cut(runs, offsets), segments), 1):
            label = f"{number}.{at}" if offsets[1:] else str(number)
            phrases += self._phrase(segment or Record(), piece, label)
        return _cell("paragraph", [_cell("phrases", phrases)], {"guid": paragraph.guid})

    def _phrase(self, segment: Record, runs: Sequence[Run], label: str) -> list[Cell]:
        """None if it says nothing, as where it is only the number of a verse."""
        project = self._project
        numbers = [run for run in runs if run.style in _NUMBERS and run.text.strip()]
        for run in numbers:
            self._verse |= {"verse": "1", _NUMBERS[run.style]: run.text.strip()}
            self._is_new_verse = True
        runs = [run for run in runs if run not in numbers]
        lang, text = language_of(runs, project.vernacular), shown("".join(r.text for r in runs))
        words = [] if numbers and not text else list(self._words(segment, runs, lang))
        rows, begin = list(self._rows(segment)), segment.plain("BeginTimeOffset")
        if not (text or words or rows or begin):
            return []
        if self._is_new_verse:
            words.insert(0, _cell("scrMilestone", [], self._verse))
            self._is_new_verse = False
        attributes = {
            "guid": segment.guid,
            "begin-time-offset": begin,
            "end-time-offset": segment.plain("EndTimeOffset"),
            "speaker": project.name(project.one(segment, "Speaker")),
            "media-file": project.one(segment, "MediaURI").guid,
        }
        head = [*items("txt", {lang: text}), item("segnum", project.analysis[0], label)]
        return [_cell("phrase", [*head, _cell("words", words), *rows], attributes)]

    def _rows(self, segment: Record) -> Iterator[Cell]:
        project, lang = self._project, self._project.analysis[0]
        yield from items("gls", project.ordered(segment.texts("FreeTranslation"), lang))
        yield from items("lit", project.ordered(segment.texts("LiteralTranslation"), lang))
        for note in project.each(segment, "Notes"):
            yield from items("note", project.ordered(note.texts("Content"), lang))
        yield from items("reference-label", segment.texts("Reference"))
        for name, value in segment.custom.items():
            if isinstance(value, list):
                value = ", ".join(project.name(project[guid]) for guid in value)
            yield from items(name, {lang: value} if isinstance(value, str) else texts_of(value))

    def _words(self, segment: Record, runs: Sequence[Run], lang: str) -> Iterator[Cell]:
        """What FLEx has not parsed, or not since it was typed, is divided here."""
        baseline, strays = Baseline(runs), []
        for guid in segment.guids("Analyses"):
            word = self.words.analysed(guid, lang)
            for own, form in word.forms.items():
                if found := baseline.take(form):
                    yield from plain_words(found[0], lang) if found[0] else ()
                    yield word.cell(own, found[1])
                    break
            else:
                if word.rows and word.forms:
                    yield word.cell(*(first := next(iter(word.forms.items()))))
                    strays.append(first[1])
        yield from plain_words(baseline.rest(), lang)
        if strays:
            self.strays[segment.guid] = strays


def _languages(cells: list[Cell]) -> Iterator[str]:
    for cell in cells:
        if cell.children:
            yield from _languages(cell.children)
        elif lang := cell.attributes.get("lang"):
            yield lang
