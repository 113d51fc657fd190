"""Make morphs and entries agree, so that FLEx's import of texts finds each one's sense.

That import takes the last item of each type. It looks for the entries whose lexeme form, with the
markers of its morph type, is the `cf`; among them for those with the number `hn`, if there are any;
and among their senses, but not subsenses, for one whose gloss is exactly the `gls`.
"""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from functools import cache

from msgspec.structs import replace

from xigtedit.formats.flex.items import STATUS
from xigtedit.formats.flex.morphs import GUIDS, MARKERS
from xigtedit.formats.lexicons.morphemes import label
from xigtedit.formats.source.shape import Cell
from xigtedit.lexicon.entry import (
    UNKNOWN_LANGUAGE,
    Allomorph,
    Entry,
    Sense,
    Texts,
    bare,
    main,
    morph_type_of,
)
from xigtedit.lexicon.gathering import Gathering
from xigtedit.lexicon.index import gloss_key, gloss_keys, spelling_key
from xigtedit.model.iso639 import code_of, short_tag
from xigtedit.model.tokens import has_letter

_VERNACULAR = ("txt", "punct", "cf", "hn")
_UNNAMED = (UNKNOWN_LANGUAGE, "qaa")


def _kind(part: Entry | Allomorph) -> str:
    return part.morph_type if part.morph_type in MARKERS else morph_type_of(main(part.forms))


def _marked(form: str, kind: str) -> str:
    return MARKERS[kind].format(bare(form))


def _class_of(msa: str) -> str:
    """An affix has `v:Tense` if it inflects verbs, and `v>n` if it derives nouns."""
    return label(label(msa).rpartition(">")[2].partition(":")[0])


def _tag_among(tag: str, known: Sequence[str], usual: str) -> str:
    """A text may have `spa`, or no language, where the lexicon has `es`."""
    if tag in known or "-" in tag:
        return tag
    if tag in _UNNAMED:
        return known[0] if known else usual
    code = code_of(tag)
    same = (own for own in (*known, usual) if code and code == code_of(own.partition("-")[0]))
    return next(same, short_tag(tag))


def _commonest(texts: Iterable[Texts]) -> list[str]:
    return [tag for tag, _ in Counter(tag for own in texts for tag in own).most_common()]


def _items(morph: Cell, type_: str) -> list[Cell]:
    return [cell for cell in morph.children if cell.attributes.get("type") == type_ and cell.value]


def _texts(morph: Cell, type_: str) -> dict[str, str]:
    return {cell.attributes.get("lang", ""): cell.value for cell in _items(morph, type_)}


def _put(morph: Cell, type_: str, lang: str, text: str) -> None:
    """As the last item of its type, in place of those that are empty or in the same language."""
    alike = [at for at, cell in enumerate(morph.children) if cell.attributes.get("type") == type_]
    new = [Cell("item", text, {"type": type_, "lang": lang})] * bool(text)
    end = alike[-1] + 1 if alike else len(morph.children)
    stay = [
        cell
        for at, cell in enumerate(morph.children[:end])
        if at not in alike or (text and cell.value and cell.attributes.get("lang") != lang)
    ]
    morph.children[:end] = stay + new


class Linker:
    """`reworded` has the glosses that are written as the lexicon has them, with those. `lifted`
    are the glosses of subsenses that became senses too, and `unlinked` those that did not.
    `signs` are glosses such as `?`, which make no entry."""

    def __init__(self, entries: Sequence[Entry], abbreviations: Mapping[str, str]) -> None:
        self._gathering, self._abbreviations = Gathering(entries), abbreviations
        self.entries = self._gathering.entries
        self.reworded: dict[str, str] = {}
        self.lifted: dict[str, None] = {}
        self.unlinked: dict[str, None] = {}
        self.signs: dict[str, None] = {}
        spoken = _commonest(entry.forms for entry in entries)
        glossed = _commonest(sense.glosses for entry in entries for sense in entry.senses)
        self._spoken = cache(lambda tag: _tag_among(tag, spoken, "qaa"))
        self._glossed = cache(lambda tag: _tag_among(tag, glossed, "en"))

    def gather(self, morpheme: Entry) -> None:
        """A variant with an entry of its own is not made an allomorph as well."""

        def spoken(forms: Texts) -> Texts:
            return {self._spoken(tag): form for tag, form in forms.items()}

        sense = morpheme.senses[0]
        glosses = {self._glossed(tag): gloss for tag, gloss in sense.glosses.items()}
        morpheme = replace(
            morpheme,
            forms=spoken(morpheme.forms),
            allomorphs=tuple(replace(own, forms=spoken(own.forms)) for own in morpheme.allomorphs),
            senses=(replace(sense, glosses=glosses, word_class=_class_of(sense.word_class)),),
        )
        if not (self._found(morpheme) and all(map(self._gathering.has_form, morpheme.spellings))):
            self._gathering.add_morpheme(morpheme)

    def _found(self, morpheme: Entry) -> tuple[int, Sense] | None:
        wanted = morpheme.senses[0]

        def fit(pair: tuple[int, Sense]) -> tuple[bool, ...]:
            entry, sense = self.entries[pair[0]], pair[1]
            classes = sense.word_class, self._abbreviations.get(sense.word_class)
            return (
                bare(main(morpheme.forms)) in map(bare, entry.forms.values()),
                entry.homograph == morpheme.homograph > 0,
                main(wanted.glosses) in sense.glosses.values(),
                sense in entry.senses,
                MARKERS[_kind(entry)] == MARKERS[_kind(morpheme)],
                wanted.word_class in classes,
            )

        return max(self._gathering.senses_for(morpheme), key=fit, default=None)

    def link(self, cell: Cell, is_known: bool = False) -> None:
        """All morphs within a cell. A word `is_known` to FLEx if it still has its guid."""
        own = cell.attributes
        if cell.name.startswith("item"):
            retag = self._spoken if own.get("type") in _VERNACULAR else self._glossed
            if (lang := own.get("lang")) and retag(lang) != lang:
                cell.attributes = {**own, "lang": retag(lang)}
            return
        for child in cell.children:
            self.link(child, "guid" in own if cell.name == "word" else is_known)
        if cell.name == "morphemes" and not own.get(STATUS, "").startswith("guess"):
            for morph in cell.children:
                if morpheme := _morpheme(morph):
                    self._link(morph, morpheme, is_known)
                elif has_letter(main(_texts(morph, "txt"))) and not is_known:
                    glosses = _texts(morph, "gls").values()
                    self.signs |= {gloss: None for gloss in glosses if not label(gloss)}

    def _link(self, morph: Cell, morpheme: Entry, is_known: bool) -> None:
        if not (found := self._found(morpheme)):
            self._gathering.add_morpheme(morpheme)
            found = self._found(morpheme)
        assert found
        at, sense = found
        lang, gloss = list(morpheme.senses[0].glosses.items())[-1]
        if lang not in sense.glosses:
            alike = (k for k, v in sense.glosses.items() if gloss_key(gloss) in gloss_keys(v))
            lang = next(alike, lang)
        written = sense.glosses.get(lang, gloss)
        if written.strip("-=~") != gloss:
            self.reworded[gloss] = written
        self._provide(at, sense, {lang: written}, is_known)
        entry = self.entries[at]
        own = *reversed(_texts(morph, "cf")), *_texts(morph, "txt")
        spoken = next(tag for tag in (*own, *entry.forms) if tag in entry.forms)
        _put(morph, "cf", spoken, _marked(entry.forms[spoken], _kind(entry)))
        _put(morph, "hn", spoken, str(entry.homograph or ""))
        _put(morph, "gls", lang, written)
        _give_type(morph, entry)
        # FLEx labels an affix by the kind of its grammatical information, which the sense lacks.
        if not _items(morph, "msa") and not (sense.origins and _kind(entry).endswith("fix")):
            _put(morph, "msa", lang, self._abbreviations.get(sense.word_class, sense.word_class))

    def _provide(self, at: int, sense: Sense, gloss: Texts, is_known: bool) -> None:
        """See that the entry has a lexeme form, and this gloss in a sense that FLEx looks at."""
        entry = self.entries[at]
        senses = [*entry.senses]
        if sense in senses:
            senses[senses.index(sense)] = replace(sense, glosses={**sense.glosses, **gloss})
        elif is_known:
            self.unlinked[main(gloss)] = None
        elif not any(gloss.items() <= own.glosses.items() for own in senses):
            senses.append(Sense(word_class=sense.word_class, glosses={**sense.glosses, **gloss}))
            self.lifted[main(gloss)] = None
        forms = entry.forms or entry.citation or entry.allomorphs[0].forms
        self._gathering.put(at, replace(entry, forms=forms, senses=tuple(senses)))


def _morpheme(morph: Cell) -> Entry | None:
    """None unless it has a form, and a gloss that a person has given."""
    forms, lemmas = _texts(morph, "txt"), _texts(morph, "cf")
    glosses = {lang: own for lang, text in _texts(morph, "gls").items() if (own := label(text))}
    if any(own.attributes.get(STATUS, "").startswith("guess") for own in _items(morph, "gls")):
        return None
    lang, form = next(iter((forms or lemmas).items()), ("", ""))
    if not (glosses and spelling_key(form)):
        return None
    kind = _kind(Allomorph(forms={lang: form}, morph_type=morph.attributes.get("type", "")))
    lemma, number = bare(lemmas.get(lang) or main(lemmas)) or form, main(_texts(morph, "hn"))
    return Entry(
        forms={lang: _marked(lemma, kind)},
        homograph=int(number) if number.isdecimal() and len(number) < 4 else 0,
        morph_type=kind,
        allomorphs=(Allomorph(forms={lang: _marked(form, kind)}, morph_type=kind),)
        * (spelling_key(lemma) != spelling_key(form)),
        senses=(Sense(word_class=_class_of(main(_texts(morph, "msa"))), glosses=glosses),),
    )


def _give_type(morph: Cell, entry: Entry) -> None:
    """A morph that has none gets that of its allomorph, by whose markers FLEx finds that."""
    if "type" in morph.attributes or not (items := _items(morph, "txt")):
        return
    key, allomorphs = spelling_key(items[0].value), entry.allomorphs
    same = (own for own in allomorphs if own.morph_type and spelling_key(main(own.forms)) == key)
    kind = _kind(next(same, entry))
    own = {name: value for name, value in morph.attributes.items() if name != "guid"}
    morph.attributes = {**own, "type": kind, **({"guid": GUIDS[kind]} if kind in GUIDS else {})}
    for item in items:
        item.value = _marked(item.value, kind)
