"""The entries of a project as the LIFT that FLEx would export."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from unicodedata import normalize
from urllib.parse import quote

from xigtedit.formats.fieldworks.morphology import morph_type, msa_traits, spellings, word_class
from xigtedit.formats.fieldworks.project import DEEPEST, Project
from xigtedit.formats.fieldworks.records import OBJECT, Record, Run, Value, runs_of
from xigtedit.formats.xigt.markup import Malformed, parse
from xigtedit.formats.xigt.new_markup import TEXT_ESCAPES, attribute_list
from xigtedit.formats.xigt.write import source_of

# Where FLEx puts a field: a text in an element, with its `type`; or a list's items in traits.
PLACES = {
    "LexEntry": {
        "CitationForm": "citation",
        "Comment": "note",
        "Bibliography": "note bibliography",
        "Restrictions": "note restrictions",
        "LiteralMeaning": "field literal-meaning",
        "SummaryDefinition": "field summary-definition",
        "ImportResidue": "field import-residue",
        "DialectLabels": "trait dialect-labels",
        "DoNotPublishIn": "trait do-not-publish-in",
        "DoNotUseForParsing": "trait DoNotUseForParsing",
    },
    "LexSense": {
        "Definition": "definition",
        "GeneralNote": "note",
        "AnthroNote": "note anthropology",
        "Bibliography": "note bibliography",
        "DiscourseNote": "note discourse",
        "EncyclopedicInfo": "note encyclopedic",
        "GrammarNote": "note grammar",
        "PhonologyNote": "note phonology",
        "Restrictions": "note restrictions",
        "SemanticsNote": "note semantics",
        "SocioLinguisticsNote": "note sociolinguistics",
        "Source": "note source",
        "Exemplar": "field exemplar",
        "ScientificName": "field scientific-name",
        "ImportResidue": "field import-residue",
        "SemanticDomains": "trait semantic-domain-ddp4",
        "AnthroCodes": "trait anthro-code",
        "DomainTypes": "trait domain-type",
        "SenseType": "trait sense-type",
        "Status": "trait status",
        "UsageTypes": "trait usage-type",
        "DialectLabels": "trait dialect-labels",
        "DoNotPublishIn": "trait do-not-publish-in",
    },
    "LexExampleSentence": {
        "Reference": "note reference",
        "DoNotPublishIn": "trait do-not-publish-in",
    },
    "LexPronunciation": {
        "CVPattern": "field cv-pattern",
        "Tone": "field tone",
        "Location": "trait location",
        "DoNotPublishIn": "trait do-not-publish-in",
    },
    "LexEtymology": {
        "Comment": "field comment",
        "PrecComment": "field preccomment",
        "Note": "field note",
        "Bibliography": "field bibliography",
        "LanguageNotes": "field languagenotes",
        "Language": "trait languages",
    },
    "LexEntryRef": {
        "ComplexEntryTypes": "trait complex-form-type",
        "VariantEntryTypes": "trait variant-type",
        "HideMinorEntry": "trait hide-minor-entry",
        "Summary": "field summary",
    },
    "MoStemAllomorph": {"PhoneEnv": "trait environment", "StemName": "trait stem-name"},
    "MoAffixAllomorph": {
        "PhoneEnv": "trait environment",
        "Position": "trait infix-position",
        "InflectionClasses": "trait inflection-class",
    },
}
# A relation's MappingType is 0 to 4 between senses, 5 to 9 between entries, 10 to 14 for both,
# in the order: collection, pair, pair with two names, tree, sequence. From 15 on it goes one way.
_TWO_NAMES, _TREE, _SEQUENCE, _ONE_WAY = 2, 3, 4, 15


def element(tag: str, attributes: Mapping[str, str], children: Iterable[str] = ()) -> str:
    start = tag + attribute_list(attributes)
    inner = "\n".join(filter(None, children))
    return f"<{start}>\n{inner}\n</{tag}>" if inner else f"<{start}/>"


def form(lang: str, runs: Iterable[Run], tag: str = "form") -> str:
    text = "".join(_span(run, lang) for run in runs)
    return f"<{tag}{attribute_list({'lang': lang})}><text>{text}</text></{tag}>"


def plain_forms(texts: Mapping[str, str]) -> list[str]:
    return [form(lang, [Run(text, lang)]) for lang, text in texts.items()]


def _span(run: Run, lang: str) -> str:
    text = run.text.replace(OBJECT, "").translate(TEXT_ESCAPES)
    own = _given(
        {"lang": run.lang * (run.lang != lang), "href": _uri(run.link), "class": run.style}
    )
    return f"<span{attribute_list(own)}>{text}</span>" if own else text


def _given(attributes: dict[str, str]) -> dict[str, str]:
    return {name: value for name, value in attributes.items() if value}


def _uri(path: str) -> str:
    """With only those characters encoded that the schema forbids."""
    return "".join(quote(sign) if sign in "%[]#" else sign for sign in path.replace("\\", "/"))


def _trait(name: str, value: str) -> str:
    return element("trait", {"name": name, "value": value})


def _date(written: str) -> str:
    """The file has universal time, as `2022-12-13 1:49:22.983`."""
    day, _, time = written.partition(".")[0].partition(" ")
    parts = [part.zfill(2) for part in (*day.split("-"), *time.split(":"))]
    is_sound = len(parts) == 6 and all(map(str.isdecimal, parts))
    return "{:0>4}-{}-{}T{}:{}:{}Z".format(*parts) if is_sound else ""


class Entries:
    def __init__(self, project: Project) -> None:
        self._project = project
        self._references = defaultdict[str, list[Record]](list)
        self._reversals = defaultdict[str, list[Record]](list)
        for reference in project.all("LexReference"):
            for guid in dict.fromkeys(reference.guids("Targets")):
                self._references[guid].append(reference)
        for reversal in project.all("ReversalIndexEntry"):
            for guid in reversal.guids("Senses"):
                self._reversals[guid].append(reversal)

    def __iter__(self) -> Iterator[str]:
        """In the order of their headwords, and with composed letters."""
        entries = sorted(
            (self._id(own).casefold(), own.guid) for own in self._project.all("LexEntry")
        )
        return (normalize("NFC", self._entry(self._project[guid])) for _, guid in entries)

    def _id(self, record: Record) -> str:
        if record.kind != "LexEntry":
            return record.guid
        project = self._project
        forms = project.ordered(record.texts("CitationForm"))
        forms = forms or spellings(project, project.one(record, "LexemeForm"))
        return f"{next(iter(forms.values()), '')}{record.plain('HomographNumber')}_{record.guid}"

    def _forms(self, value: Value, tag: str = "form", is_vernacular: bool = False) -> list[str]:
        project = self._project
        runs = {k: v for k, v in runs_of(value).items() if any(run.text.strip() for run in v)}
        first = (project.vernacular if is_vernacular else project.analysis)[0]
        order = project.ordered(dict.fromkeys(runs, ""), first)
        return [form(lang, runs[lang], tag) for lang in order]

    def _own(self, record: Record, name: str, tag: str = "form") -> list[str]:
        return self._forms(record.fields.get(name, ""), tag, name in ("Form", "Example"))

    def _label(self, item: Record) -> str:
        project = self._project
        if item.kind == "CmSemanticDomain":
            return f"{project.abbreviation(item)} {project.name(item)}"
        if item.kind == "CmAnthroItem":
            return project.abbreviation(item)
        return item.plain("StringRepresentation") or project.name(item)

    def _details(self, record: Record) -> Iterator[str]:
        """Its simple fields, those of users, and what FLEx has kept from an earlier import."""
        for name, place in PLACES.get(record.kind, {}).items():
            tag, _, type_ = place.partition(" ")
            if value := record.fields.get(name):
                yield from self._detail(value, tag, type_)
        for name, value in record.custom.items():
            yield from self._detail(value, "field", name)
        with suppress(Malformed):
            if residue := record.plain("LiftResidue"):
                yield from (source_of(own, residue.encode()) for own in parse(residue).children)

    def _detail(self, value: Value, tag: str, type_: str) -> Iterator[str]:
        project = self._project
        if isinstance(value, dict):
            if forms := self._forms(value, is_vernacular=tag == "citation"):
                yield element("field" if tag == "trait" else tag, _given({"type": type_}), forms)
        elif isinstance(value, str):
            yield _trait(type_, "true" if value == "True" else value)
        else:
            for own in filter(None, (project.first([guid]) for guid in value)):
                if own.kind == "StText":
                    yield from self._detail(self._paragraphs(own), tag, type_)
                else:
                    yield _trait(type_, self._label(own))

    def _paragraphs(self, text: Record) -> Value:
        runs: list[Run] = []
        for paragraph in self._project.each(text, "Paragraphs"):
            for own in paragraph.runs("Contents").values():
                runs += [Run("\u2029", runs[0].lang), *own] if runs else own
        return {runs[0].lang: runs} if runs else {}

    def _entry(self, entry: Record) -> str:
        project = self._project
        lexeme = project.one(entry, "LexemeForm")
        forms, kind = plain_forms(spellings(project, lexeme)), morph_type(project, lexeme)
        attributes = {
            "dateCreated": _date(entry.plain("DateCreated")),
            "dateModified": _date(entry.plain("DateModified")),
            "id": self._id(entry),
            "guid": entry.guid,
            "order": str(entry.number("HomographNumber") or ""),
        }
        children = [
            element("lexical-unit", {}, forms) * bool(forms),
            _trait("morph-type", kind) * bool(kind),
            *self._details(lexeme),
            *self._details(entry),
            *map(self._allomorph, project.each(entry, "AlternateForms")),
            *map(self._pronunciation, project.each(entry, "Pronunciations")),
            *map(self._etymology, project.each(entry, "Etymology")),
            *(one for own in project.each(entry, "EntryRefs") for one in self._components(own)),
            *self._relations(entry),
            *self._senses(entry, 0),
        ]
        return element("entry", _given(attributes), children)

    def _allomorph(self, record: Record) -> str:
        forms, kind = (
            plain_forms(spellings(self._project, record)),
            morph_type(self._project, record),
        )
        children = [*forms, _trait("morph-type", kind) * bool(kind), *self._details(record)]
        return element("variant", {}, children)

    def _file(self, tag: str, record: Record, field: str, label: str) -> str:
        """LIFT's paths begin inside FLEx's folder for sound or for pictures."""
        path = _uri(self._project.one(record, field).plain("InternalPath"))
        href = path.removeprefix("AudioVisual/").removeprefix("Pictures/")
        forms = self._own(record, label)
        return element(tag, {"href": href}, [element("label", {}, forms) * bool(forms)])

    def _pronunciation(self, record: Record) -> str:
        media = self._project.each(record, "MediaFiles")
        files = (self._file("media", own, "MediaFile", "Label") for own in media)
        children = [*self._own(record, "Form"), *files, *self._details(record)]
        return element("pronunciation", {}, children)

    def _etymology(self, record: Record) -> str:
        children = [*self._own(record, "Form"), *self._own(record, "Gloss", "gloss")]
        attributes = {"type": "proto", "source": record.plain("Source")}
        return element("etymology", attributes, [*children, *self._details(record)])

    def _components(self, link: Record) -> Iterator[str]:
        """What an entry is a variant of, or is made of."""
        details = list(self._details(link))
        if not (link.guids("ComplexEntryTypes") or link.guids("VariantEntryTypes")):
            details.append(
                _trait("complex-form-type" if link.number("RefType") else "variant-type", "")
            )
        for at, part in enumerate(self._project.each(link, "ComponentLexemes") or [Record()]):
            attributes = {"type": "_component-lexeme", "ref": self._id(part), "order": str(at)}
            primary = _trait("is-primary", "true") * (part.guid in link.guids("PrimaryLexemes"))
            yield element("relation", attributes, [primary, *details])

    def _relations(self, record: Record) -> Iterator[str]:
        project = self._project
        for reference in self._references.get(record.guid, ()):
            kind, targets = project[reference.owner], project.each(reference, "Targets")
            number, name = kind.number("MappingType"), project.name(kind)
            is_first, shape = targets[0].guid == record.guid, number % 5
            if number >= _ONE_WAY:
                targets, shape = targets * is_first, _TREE
            elif shape in (_TWO_NAMES, _TREE) and not is_first:
                targets, name = targets[:1], project.best(kind, "ReverseName", "Name")
            for at, target in enumerate(targets, 1):
                if shape == _SEQUENCE or target.guid != record.guid:
                    order = {"order": str(at)} if shape == _SEQUENCE else {}
                    yield element("relation", {"type": name, "ref": self._id(target), **order})

    def _senses(self, owner: Record, depth: int) -> Iterator[str]:
        project = self._project
        senses = project.each(owner, "Senses") if depth < DEEPEST else []
        for at, sense in enumerate(own for own in senses if own.owner in (owner.guid, "")):
            msa = project.one(sense, "MorphoSyntaxAnalysis")
            named = project.name(word_class(project, msa))
            traits = [_trait(*pair) for pair in msa_traits(project, msa)]
            pictures = project.each(sense, "Pictures")
            # Until FLEx 9, it was the sense that named its reversals.
            reversals = self._reversals.get(sense.guid) or project.each(sense, "ReversalEntries")
            children = [
                element("grammatical-info", {"value": named}, traits) * bool(named or traits),
                *self._own(sense, "Gloss", "gloss"),
                *self._details(sense),
                *map(self._example, project.each(sense, "Examples")),
                *map(self._reversal, reversals),
                *(self._file("illustration", own, "PictureFile", "Caption") for own in pictures),
                *self._relations(sense),
                *self._senses(sense, depth + 1),
            ]
            attributes = {"id": sense.guid, **({"order": str(at)} if senses[1:] else {})}
            yield element("subsense" if depth else "sense", attributes, children)

    def _example(self, example: Record) -> str:
        project, children = self._project, self._own(example, "Example")
        for own in project.each(example, "Translations"):
            if forms := self._own(own, "Translation"):
                kind = _given({"type": project.name(project.one(own, "Type"))})
                children.append(element("translation", kind, forms))
        source = _given({"source": example.plain("Reference")})
        return element("example", source, [*children, *self._details(example)])

    def _reversal(self, reversal: Record) -> str:
        """A subentry of the index names the entries above it."""
        project, inner = self._project, list[str]()
        for own in reversed(list(project.owners(reversal))):
            named = project.name(project.one(own, "PartOfSpeech"))
            inner = [
                *self._own(own, "ReversalForm"),
                element("grammatical-info", {"value": named}) * bool(named),
                element("main", {}, inner) * bool(inner),
            ]
        lang = next(iter(reversal.texts("ReversalForm")), "")
        return element("reversal", _given({"type": lang}), inner)
