"""The XML of the Pangloss collection: texts and word lists, with times."""

import re
from collections import Counter
from collections.abc import Iterator

from xigtedit.formats.flex.nesting import ItemRoles
from xigtedit.formats.flex.read import read_texts
from xigtedit.formats.flex.recasting import add_item, as_details, recast, remove
from xigtedit.formats.flex.vocabulary import SPELLING
from xigtedit.formats.format import CERTAIN, NO, Format
from xigtedit.formats.leipzig import unmarked
from xigtedit.formats.plain_xml import Xml, add_child, attributes_of, tag_of, text_of
from xigtedit.formats.reading import Reading
from xigtedit.formats.sentence import END, SPEAKER, START, Sentence

_TEXTS = ("text", "wordlist")
_UNITS = {"s": "phrase", "w": "word", "m": "morph"}
_PARTS = ("w", "m")
_MARKS = {
    "period": ".",
    "comma": ",",
    "colon": ":",
    "quest": "?",
    "excl": "!",
    "quot": '"',
    "emdash": "—",
    "hellip": "…",
}


def _children(element: Xml, tag: str) -> list[Xml]:
    return [child for child in element if tag_of(child) == tag]


def _forms(element: Xml) -> dict[str, str]:
    """By their kinds."""
    forms = reversed(_children(element, "form"))
    return {attributes_of(form).get("kindof", ""): text_of(form) for form in forms if text_of(form)}


def _type_of(kind: str) -> str:
    return SPELLING + kind if kind else "txt"


def _main_kinds(text: Xml) -> dict[str, list[str]]:
    """For each level its kinds of form, best first. A sentence's is that in which its words are."""
    counts = {tag: Counter[str]() for tag in _UNITS}
    for unit in text.iter():
        if (tag := tag_of(unit)) in counts:
            counts[tag].update(reversed(_forms(unit).keys()))
    kinds = {tag: [kind for kind, _ in found.most_common()] for tag, found in counts.items()}
    for sentence in _children(text, "s"):
        parts = [(_forms(p), kinds[tag]) for p in sentence.iter() if (tag := tag_of(p)) in _PARTS]
        forms = [unmarked(own[min(own, key=order.index)]).casefold() for own, order in parts if own]
        for kind, line in _forms(sentence).items():
            counts["s"][kind] += sum(map(unmarked(line).casefold().__contains__, forms))
    return kinds | {"s": [kind for kind, _ in counts["s"].most_common()]}


def _milliseconds(seconds: str) -> str:
    """What is no time stays as it is, and is reported later."""
    is_time = re.fullmatch(r"(?a)\d{1,9}([.,]\d*)?|[.,]\d+", seconds)
    return str(round(float(seconds.replace(",", ".")) * 1000)) if is_time else seconds


class _Text:
    def __init__(self, text: Xml) -> None:
        self._text, self._lang, self._recording = text, attributes_of(text).get("lang", ""), ""
        if not _children(text, "s") and not _children(text, "w") and _forms(text):
            whole = [c for c in text if tag_of(c) in ("form", "transl", "audio")]
            add_child(text, "S").extend(whole)
        self._kinds, self._tags = _main_kinds(text), dict[Xml, str]()

    def recast(self) -> Xml:
        text, own = self._text, attributes_of(self._text)
        units = [child for child in text if tag_of(child) in ("s", "w")]
        details = [child for child in text if tag_of(child) not in ("s", "w")]
        for header in _children(text, "header"):
            for sound in _children(header, "soundfile"):
                if url := attributes_of(sound).get("href"):
                    add_child(
                        add_child(text, "media-files"), "media", {"location": url, "guid": url}
                    )
                    self._recording = self._recording or url
                    remove(sound)
        for child in details:
            as_details(child, text)
        for name in own.keys() - {"lang"}:
            add_item(text, "identifier" if name == "id" else name, own[name])
        for unit in units:
            self._tags[unit], unit.tag = tag_of(unit), "phrase"
        recast(text, "interlinear-text", {})
        return text

    def recast_phrase(self, unit: Xml) -> None:
        if unit in self._tags:
            unit.tag = self._tags.pop(unit)
            self._unit(unit, "phrase")

    def _unit(self, unit: Xml, level: str) -> None:
        tag, own, forms = tag_of(unit), attributes_of(unit), _forms(unit)
        kinds = self._kinds[tag]
        main = min(forms, key=kinds.index, default="")
        is_entry = level == "phrase" and tag == "w"
        if is_entry and (morphs := _children(unit, "m")):
            word = add_child(unit, "W")
            add_child(word, "FORM", {"kindOf": main}, forms.get(main, ""))
            word.extend(morphs)
        elif is_entry and forms:
            add_child(add_child(unit, "W"), "FORM", {"kindOf": main}, forms[main])
        for child in list(unit):
            about, kind = attributes_of(child), tag_of(child)
            if kind in _UNITS:
                self._unit(child, _UNITS[kind])
            elif kind == "audio" and START not in own:
                own |= {START: _milliseconds(about.get("start", ""))}
                own |= {END: _milliseconds(about.get("end", ""))}
                remove(child)
            elif kind == "punc" and level == "phrase" and about.get("kindof") in _MARKS:
                recast(child, "word", {})
                add_item(child, "punct", _MARKS[about["kindof"]], self._lang)
            elif kind in ("form", "transl", "note"):
                self._item(child)
        # Of several spellings, the first is taken for the form.
        unit[:] = sorted(unit, key=lambda child: child.get("type") != _type_of(main))
        for name in ("class", "sclass"):
            add_item(unit, name, own.pop(name, ""))
        if level == "phrase":
            own[SPEAKER], own["media-file"] = own.pop("who", ""), self._recording * (START in own)
            _join_morphs(unit, forms.get(main, ""), self._lang)
        recast(unit, level, own)

    def _item(self, element: Xml) -> None:
        own, tag, text = attributes_of(element), tag_of(element), text_of(element)
        kind = own.pop("kindof", "")
        if tag == "form":
            own = {"lang": self._lang, **own, "type": _type_of(kind)}
        elif tag == "transl":
            is_literal = kind.lower().startswith("lit")
            own |= {"type": "lit"} if is_literal else {"type": "gls", "kind": kind}
        else:
            text = " ".join(filter(None, [own.pop("message", ""), text]))
            own |= {"type": "note", "kind": kind}
        recast(element, "item", own)
        element[:], element.text = [], text


def _join_morphs(phrase: Xml, sentence: str, lang: str) -> None:
    """A word that only its morphemes spell is written as one, where the sentence has it so."""

    def form(unit: Xml) -> str:
        items = (item for item in unit if item.get("type", "").startswith(("txt", SPELLING)))
        return next(filter(None, map(text_of, items)), "")

    for word in _children(phrase, "word"):
        joined = unmarked("".join(map(form, _children(word, "morph"))))
        if joined and not form(word) and (found := re.search(re.escape(joined), sentence, re.I)):
            add_item(word, "txt", found[0], lang)


def _read(reading: Reading) -> Iterator[Sentence]:
    found = [element for element in reading.xml().iter() if tag_of(element) in _TEXTS]
    texts = {text.recast(): text for text in map(_Text, found)}

    def recast_phrase(unit: Xml) -> None:
        next(texts[above] for above in unit.iterancestors() if above in texts).recast_phrase(unit)

    return read_texts(reading, list(texts), ItemRoles(reading), recast=recast_phrase)


def _detect(reading: Reading) -> int:
    is_text = reading.root.lower() in (*_TEXTS, "archive")
    return CERTAIN if is_text and re.search(r"<(\w+:)?(FORM|TRANSL)\b", reading.head, re.I) else NO


FORMATS = [Format("pangloss", "Pangloss XML", (".xml",), _detect, _read)]
