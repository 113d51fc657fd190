"""Sort a sentence's words into kinds, finer than classes, by what they can depend on."""

from collections.abc import Sequence
from typing import NamedTuple

from xigtedit.enrich import labels
from xigtedit.enrich.english import lemmas
from xigtedit.enrich.reading import Reading
from xigtedit.enrich.usage import Usage
from xigtedit.enrich.word_order import NOMINAL, POSSESSOR, is_possessor, verb_last

_FOCUS = {"foc", "top", "emph", "add", "restr", "also", "too", "even", "only", "just"}
_NOT_FINITE = {
    "cvb",
    "inf",
    "ptcp",
    "ger",
    "purp",
    "cond",
    "sub",
    "subr",
    "subord",
    "rel",
    "seq",
    "sim",
}
_NOT_FINITE |= {"ss", "ds", "dep", "if", "when", "while", *labels.CASES - labels.CORE_CASES}
_NOT_FINITE_AUX = {"cond", "subord", "rel"}
_IN_PHRASE = ("DET", "NUM", "ADJ")


class Place(NamedTuple):
    """A word's kind is its class, or else CLF, COP, FOCUS, NMLZ or POSS, or for the verb of a
    subordinate clause DEPENDENT or RELATIVE. Its `side` is as in `Usage`."""

    kind: str
    side: float
    reading: Reading
    is_oblique: bool = False
    is_conjunct: bool = False


def _kind(reading: Reading, tag: str) -> str:
    if is_possessor(reading, tag):
        return POSSESSOR
    if tag == "AUX" and ("cop" in reading.labels or any("be" in lemmas(w) for w in reading.words)):
        return "COP"
    if tag in ("PART", "ADV") and (reading.key in _FOCUS or reading.labels & _FOCUS):
        return tag if reading.content else "FOCUS"
    if tag == "NOUN" and not reading.words and reading.labels & labels.NOMINALIZING:
        return "NMLZ"
    if tag == "NOUN" and not reading.words and reading.labels & {"clf", "cl"}:
        return "CLF"
    if tag == "VERB" and reading.labels & _NOT_FINITE:
        return "RELATIVE" if "rel" in reading.labels else "DEPENDENT"
    return {"PROPN": "NOUN", "": "X", "SYM": "X"}.get(tag, tag)


def places(readings: Sequence[Reading], tags: Sequence[str], usage: Usage) -> list[Place]:
    sides, found = usage.sides, []
    last = verb_last(sides["NOUN"]) if "NOUN" in sides else 0.0
    for reading, tag in zip(readings, tags, strict=True):
        kind = _kind(reading, tag)
        name = POSSESSOR if kind == POSSESSOR else "NOUN" if tag in NOMINAL else tag
        side = last if tag == "VERB" else sides.get(f"{name} {reading.key}", sides.get(name, 0.0))
        found.append(Place(kind, side, reading))
    for at, place in enumerate(found):
        if place.kind in ("ADP", "SCONJ") or (
            place.kind == "AUX" and place.reading.labels & _NOT_FINITE_AUX
        ):
            _mark_host(found, tags, at)
        elif place.kind == "CCONJ" and (place.reading.words or "conj" in place.reading.labels):
            found[at] = place._replace(side=1.0)
            _mark_conjunct(found, tags, at)
    return found


def _mark_conjunct(found: list[Place], tags: Sequence[str], at: int) -> None:
    """Between nouns a conjunction joins those, and elsewhere clauses."""
    after = range(at + 1, len(tags))
    noun = next((n for n in after if tags[n] not in _IN_PHRASE), None)
    is_of_nouns = at > 0 and tags[at - 1] in NOMINAL and noun and tags[noun] in NOMINAL
    word = noun if is_of_nouns else next((n for n in after if found[n].kind == "VERB"), None)
    if word and (is_of_nouns or "VERB" in tags[:at]):
        found[word] = found[word]._replace(side=-1.0, is_conjunct=True)


def _mark_host(found: list[Place], tags: Sequence[str], at: int) -> None:
    """A conjunction makes its verb dependent, and an adposition its noun oblique or a possessor."""
    marker = found[at]
    step = -1 if marker.side < 0 else 1
    beyond = range(at + step, len(tags) if step > 0 else -1, step)
    if marker.kind != "ADP":
        if (verb := next((n for n in beyond if tags[n] == "VERB"), None)) is not None:
            kind = "RELATIVE" if "rel" in marker.reading.labels else "DEPENDENT"
            found[verb] = found[verb]._replace(kind=kind)
        return
    host = next((n for n in beyond if tags[n] not in _IN_PHRASE), None)
    if host is not None and tags[host] in NOMINAL:
        if marker.reading.key in ("of", "'s") or marker.reading.labels & {"gen", "poss"}:
            found[host] = found[host]._replace(kind=POSSESSOR, side=-step)
        else:
            found[host] = found[host]._replace(is_oblique=True)
