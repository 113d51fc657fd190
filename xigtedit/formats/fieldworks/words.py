"""A word of a text, with its analysis, as the `<word>` that FLEx would export."""

from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from xigtedit.formats.fieldworks.baseline import shown
from xigtedit.formats.fieldworks.morphology import interlinear_label, morph_type, spellings
from xigtedit.formats.fieldworks.project import Project
from xigtedit.formats.fieldworks.records import Record
from xigtedit.formats.source.shape import Cell
from xigtedit.model.tokens import Grain, has_letter, tokens

_REMEMBERED = 5000


def item(type_: str, lang: str, text: str) -> Cell:
    return Cell("item", shown(text), {"type": type_, "lang": lang})


def items(type_: str, texts: Mapping[str, str]) -> list[Cell]:
    return [item(type_, lang, text) for lang, text in texts.items() if text]


def plain_words(text: str, lang: str) -> list[Cell]:
    forms = (text[start:end] for start, end in tokens(text, Grain.WORD))
    kinds = ((form, "txt" if has_letter(form) else "punct") for form in forms)
    return [Cell("word", children=[item(type_, lang, form)]) for form, type_ in kinds]


class Analysed(NamedTuple):
    """`forms` are by writing system, and `rows` are the cells that follow them."""

    forms: dict[str, str]
    rows: list[Cell]
    guid: str = ""

    def cell(self, lang: str, written: str) -> Cell:
        if not self.guid:
            return Cell("word", children=[item("punct", lang, written)])
        forms = items("txt", {lang: written, **{k: v for k, v in self.forms.items() if k != lang}})
        attributes = {"guid": self.guid, **({"type": "phrase"} if " " in written else {})}
        return Cell("word", "", attributes, forms + self.rows)


class Words:
    """`used` gathers the analyses that the texts have."""

    def __init__(self, project: Project) -> None:
        self._project, self._lang = project, project.analysis[0]
        self.used: set[str] = set()
        self.analysed = lru_cache(_REMEMBERED)(self._analysed)
        self._morph = lru_cache(_REMEMBERED)(self._linked_morph)

    def _analysed(self, guid: str, lang: str) -> Analysed:
        """A text names a word's gloss, or as much of it as is known: an analysis, or the form."""
        project, chain = self._project, dict[str, Record]()
        own = project.first([guid])
        if own.kind == "PunctuationForm":
            return Analysed({k: shown(v) for k, v in own.texts("Form").items() if shown(v)}, [])
        for kind in ("WfiGloss", "WfiAnalysis", "WfiWordform"):
            chain[kind], own = (own, project[own.owner]) if own.kind == kind else (Record(), own)
        gloss, analysis, wordform = chain.values()
        self.used.add(analysis.guid)
        morphs = [self._bundle(own, lang) for own in project.each(analysis, "MorphBundles")]
        rows = [
            *[Cell("morphemes", children=morphs)] * bool(morphs),
            *items("gls", self._glosses(gloss, "Form")),
            *items("pos", {self._lang: project.abbreviation(project.one(analysis, "Category"))}),
        ]
        forms = project.ordered(wordform.texts("Form"), lang)
        return Analysed({k: shown(v) for k, v in forms.items()}, rows, guid)

    def _glosses(self, record: Record, name: str) -> dict[str, str]:
        return self._project.ordered(record.texts(name), self._lang)

    def _bundle(self, bundle: Record, lang: str) -> Cell:
        """It has a form of its own, which counts where it is linked to no entry."""
        links = (tuple(bundle.guids(name)) for name in ("Morph", "Sense", "Msa", "InflType"))
        cell = self._morph(lang, *links)
        if any(own.attributes["type"] == "txt" for own in cell.children):
            return cell
        forms = items("txt", self._project.ordered(bundle.texts("Form"), lang))
        return Cell("morph", "", cell.attributes, forms + cell.children)

    def _linked_morph(self, lang: str, *links: tuple[str, ...]) -> Cell:
        project = self._project
        form, sense, msa, inflection = (project.first(own) for own in links)
        entry = project[form.owner]
        main, variant_types = self._varied(entry, sense)
        lexeme = spellings(project, project.one(main, "LexemeForm"), lang)
        kind = project.one(form, "MorphType").guid
        cells = [
            *items("txt", spellings(project, form, lang)),
            *items("cf", lexeme),
            *items("hn", {lang: main.plain("HomographNumber")}),
            *items("variantTypes", {self._lang: variant_types}),
            *items("glsPrepend", {self._lang: project.best(inflection, "GlossPrepend")}),
            *items("gls", self._glosses(sense, "Gloss")),
            *items("glsAppend", {self._lang: project.best(inflection, "GlossAppend")}),
            *items("msa", {self._lang: interlinear_label(project, msa)}),
        ]
        attributes = {"type": morph_type(project, form), "guid": kind} if kind else {}
        return Cell("morph", "", attributes, cells)

    def _varied(self, entry: Record, sense: Record) -> tuple[Record, str]:
        """A variant is cited as the entry whose sense it has, with the kind of variation."""
        project = self._project
        main = project.entry_of(sense)
        if not main or main.guid == entry.guid:
            return entry, ""
        kinds = (
            project.best(kind, "ReverseAbbr", "Abbreviation", "Name")
            for link in project.each(entry, "EntryRefs")
            if main.guid
            in (project.entry_of(c).guid for c in project.each(link, "ComponentLexemes"))
            for kind in project.each(link, "VariantEntryTypes")
        )
        return main, f"+{named}" if (named := ",".join(kinds)) else ""
