"""Read a project as a stream, and keep only the objects that its texts and lexicon are made of."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping

from lxml import etree
from msgspec import msgpack

from xigtedit.errors import Refusal
from xigtedit.formats.fieldworks.records import Record, record_from
from xigtedit.formats.plain_xml import Xml
from xigtedit.formats.xml_parsing import streamed

DEEPEST = 20
"""How far objects are followed into one another, since those of a damaged file may form a ring."""

# Before this version, an object had an element for each class that it inherits from.
_OLDEST = 7000015
_LIST_ITEMS = {
    *("CmPossibility", "CmCustomItem", "CmPerson", "CmLocation", "CmAnthroItem"),
    *("CmSemanticDomain", "PartOfSpeech", "MoMorphType", "LexEntryType", "LexEntryInflType"),
    *("LexRefType", "MoInflAffixSlot", "MoInflClass", "MoStemName", "CmPossibilityList"),
    *("FsClosedFeature", "FsComplexFeature", "FsSymFeatVal", "FsFeatStrucType"),
}
# Lists come with long descriptions, which FLEx supplies.
_OF_LIST_ITEMS = {
    *("Name", "Abbreviation", "ReverseName", "ReverseAbbr", "Prefix", "Postfix"),
    *("GlossPrepend", "GlossAppend", "MappingType", "Optional"),
}
_KEPT = _LIST_ITEMS | {
    *("LangProject", "Text", "StText", "StTxtPara", "Segment", "Note", "PunctuationForm"),
    *("WfiWordform", "WfiAnalysis", "WfiGloss", "WfiMorphBundle", "CmMediaContainer", "CmMediaURI"),
    *("Scripture", "ScrBook", "ScrSection", "ScrTxtPara", "ScrFootnote"),
    *("LexEntry", "LexSense", "LexEntryRef", "LexReference", "LexExampleSentence", "LexEtymology"),
    *("LexPronunciation", "CmTranslation", "CmPicture", "CmMedia", "CmFile", "PhEnvironment"),
    *("MoStemAllomorph", "MoAffixAllomorph", "MoAffixProcess", "ReversalIndexEntry"),
    *("MoStemMsa", "MoInflAffMsa", "MoDerivAffMsa", "MoDerivStepMsa", "MoUnclassifiedAffixMsa"),
    *("FsFeatStruc", "FsClosedValue", "FsComplexValue"),
}
_NOTHING = Record()
_encode, _decode = msgpack.Encoder().encode, msgpack.Decoder(Record).decode


class Project:
    """Objects are held packed, which takes a fraction of the memory.

    `counts` are of all classes, and `filled` says how many objects of a class have a field.
    `missing` gathers the guids that were asked for in vain.
    """

    def __init__(self, chunks: Iterable[bytes]) -> None:
        self.counts, self.filled = Counter[str](), defaultdict[str, Counter[str]](Counter)
        self.custom_fields: list[dict[str, str]] = []
        self.missing: set[str] = set()
        self._packed: dict[str, bytes] = {}
        self._guids = defaultdict[str, list[str]](list)
        self._list_items: dict[str, Record] = {}
        for element in streamed(chunks, ("rt", "CustomField")):
            if element.tag == "CustomField":
                self.custom_fields.append(dict(element.items()))
            else:
                self._add(element)
        if not self.counts:
            raise Refusal("it is no FLEx project, or one with nothing in it")
        own = next(self.all("LangProject"), _NOTHING)
        self.vernacular = _languages(own, "CurVernWss", "VernWss") or ["qaa"]
        self.analysis = _languages(own, "CurAnalysisWss", "AnalysisWss") or ["en"]

    def _add(self, element: Xml) -> None:
        if not self.counts:
            _check_version(element.getroottree())
        self.counts[kind := element.get("class", "")] += 1
        if kind not in _KEPT:
            return
        record = record_from(element, kind)
        if record.guid not in self._packed and record.guid not in self._list_items:
            self._guids[kind].append(record.guid)
        if kind in _LIST_ITEMS:
            record.fields = {n: v for n, v in record.fields.items() if n in _OF_LIST_ITEMS}
            self._list_items[record.guid] = record
        else:
            self.filled[kind].update([*record.fields, *record.custom])
            self._packed[record.guid] = _encode(record)

    def __getitem__(self, guid: str) -> Record:
        if packed := self._packed.get(guid):
            return _decode(packed)
        return self._list_items.get(guid, _NOTHING)

    def all(self, kind: str) -> Iterator[Record]:
        return (self[guid] for guid in self._guids[kind])

    def each(self, record: Record, name: str) -> list[Record]:
        """The objects that a field names."""
        return [own for guid in record.guids(name) if (own := self.first([guid]))]

    def one(self, record: Record, name: str) -> Record:
        return self.first(record.guids(name))

    def first(self, guids: Iterable[str]) -> Record:
        for guid in guids:
            if found := self[guid]:
                return found
            self.missing.add(guid)
        return _NOTHING

    def owners(self, record: Record) -> Iterator[Record]:
        """The object itself, and then those that it lies within."""
        for _ in range(DEEPEST):
            if record:
                yield record
                record = self[record.owner]

    def entry_of(self, record: Record) -> Record:
        return next((own for own in self.owners(record) if own.kind == "LexEntry"), _NOTHING)

    def ordered(self, texts: Mapping[str, str], first: str = "") -> dict[str, str]:
        """As the project shows its writing systems. The file has them by the alphabet."""
        if len(texts) < 2:
            return dict(texts)
        order = (first, *self.vernacular, *self.analysis, *texts)
        return {lang: texts[lang] for lang in order if lang in texts}

    def best(self, item: Record, *names: str) -> str:
        """The first of these fields that is filled, in the language of analysis if possible."""
        texts = next(filter(None, map(item.texts, names)), {})
        return next((texts[lang] for lang in (*self.analysis, "en", *texts) if lang in texts), "")

    def name(self, item: Record) -> str:
        return self.best(item, "Name", "Abbreviation")

    def abbreviation(self, item: Record) -> str:
        return self.best(item, "Abbreviation", "Name")


def _languages(project: Record, *names: str) -> list[str]:
    return [*dict.fromkeys(lang for name in names for lang in project.plain(name).split())]


def _check_version(tree: etree._ElementTree) -> None:
    version = tree.getroot().get("version", "")
    if version.isdecimal() and len(version) < 10 and int(version) < _OLDEST:
        raise Refusal(
            f"the project is from an early FLEx (its data has the version {version}); open it in"
            " FLEx 7 or later, and back it up again"
        )
