"""Write one sentence as a `<phrase>`, with its words, morphs and items."""

from xigtedit.formats.flex.morphs import GUIDS, MARKERS, WRITTEN, marked
from xigtedit.formats.flex.vocabulary import (
    BOOKKEEPING,
    GUESS_KIND,
    MILESTONE_META,
    Level,
    item_type,
    written_gloss,
)
from xigtedit.formats.plain_xml import Xml, add_child
from xigtedit.formats.sentence import GLOSS, Morpheme, Sentence, Unit, Word
from xigtedit.model.tokens import SEPARATORS, has_letter

_ORDER = {type_: at for at, type_ in enumerate(("txt", "cf", "hn", "variantTypes", "gls", "lit"))}
_VERNACULAR = ("txt", "punct", "cf")
_HELD = ("guid", "lang", "type", GUESS_KIND, WRITTEN, *BOOKKEEPING)


def vernacular(sentence: Sentence) -> str:
    """FLEx needs a writing system for everything, and `qaa` is its code for an unlisted one."""
    return sentence.lang or (sentence.language.code if sentence.language else "") or "qaa"


class ItemWriter:
    """One serves one text. `langs` are the writing systems used, true for the vernacular ones."""

    def __init__(self, analysis: str, number_lang: str) -> None:
        self.langs: dict[str, bool] = {}
        self.lost: set[str] = set()
        self._analysis, self._number_lang, self._vernacular = analysis, number_lang, ""

    def item(self, parent: Xml, type_: str, text: str, lang: str = "", status: str = "") -> None:
        is_vernacular = type_ in _VERNACULAR
        lang = lang or (self._vernacular if is_vernacular else "") or self._analysis
        self.langs[lang] = self.langs.get(lang, False) or is_vernacular
        add_child(parent, "item", {"type": type_, "lang": lang, "analysisStatus": status}, text)

    def fill(self, phrase: Xml, sentence: Sentence) -> None:
        """`lost` is then what this sentence had and the phrase has not."""
        self.lost = set()
        self._vernacular = vernacular(sentence)
        if sentence.text:
            self.item(phrase, "txt", sentence.text)
        if sentence.label:
            self.item(phrase, "segnum", sentence.label, self._number_lang)
        words = add_child(phrase, "words")
        for entry in sentence.metadata:
            place = {name: entry.attributes.get(name, "") for name in ("chapter", "verse")}
            if entry.type == MILESTONE_META and all(map(str.isdecimal, place.values())):
                add_child(words, "scrMilestone", place)
            else:
                self.lost.add("metadata")
        for word in sentence.words:
            self._word(words, word)
        self._rows(phrase, "phrase", sentence)

    def _word(self, parent: Xml, word: Word) -> None:
        own = word.attributes
        kind = own.get("type", "")
        element = add_child(
            parent, "word", {"guid": own.get("guid", ""), "type": kind * (kind == "phrase")}
        )
        is_bare = not (word.fields or word.morphemes or "guid" in own)
        is_mark = is_bare and (kind == "punct" or not has_letter(word.form))
        self.item(element, "punct" if is_mark else "txt", word.form, own.get("lang", ""))
        if word.morphemes:
            status = _guess(word) * word.is_guess
            morphemes = add_child(element, "morphemes", {"analysisStatus": status})
            for morpheme, token in zip(word.morphemes, marked(word.morphemes), strict=True):
                self._morph(morphemes, morpheme, token, word.is_guess)
        self._rows(element, "word", word)
        self._bookkeeping(element, word, kind in ("", "phrase", "punct"))

    def _morph(self, parent: Xml, morpheme: Morpheme, token: str, is_guess: bool) -> None:
        own = morpheme.attributes
        kind = own.get("type", "")
        guid = own.get("guid") or GUIDS.get(kind, "")
        element = add_child(parent, "morph", {"type": kind * (kind in MARKERS), "guid": guid})
        if token:
            self.item(element, "txt", token, own.get("lang", ""))
        self._rows(element, "morph", morpheme, is_guess)
        self._bookkeeping(element, morpheme, not kind or kind in MARKERS)

    def _rows(self, parent: Xml, level: Level, unit: Unit, is_within_guess: bool = False) -> None:
        rows = [(item_type(level, row), row, text) for row, text in unit.fields.items()]
        for type_, row, text in sorted(rows, key=lambda row: _ORDER.get(row[0], len(_ORDER))):
            written = unit.attributes.get(written_gloss(row), "") if row.type == GLOSS.type else ""
            status = _guess(unit) * (row in unit.guessed and not is_within_guess)
            spelled = written if written.strip(SEPARATORS) == text else text
            self.item(parent, type_, spelled, row.lang, status)

    def _bookkeeping(self, parent: Xml, unit: Unit, has_known_type: bool) -> None:
        for name, value in unit.attributes.items():
            if name in BOOKKEEPING:
                self.item(parent, name, value)
            elif name == "type" and not has_known_type:
                self.lost.add("types of word or morpheme that FLEx does not have")
            elif name not in _HELD and not name.startswith(WRITTEN):
                self.lost.add("attributes of words and morphemes")


def _guess(unit: Unit) -> str:
    return unit.attributes.get(GUESS_KIND, "guess")
