"""The grammatical labels in glosses, and which of them are standard."""

import re
from collections.abc import Iterator

from xigtedit.model.igt import Element, metas

TYPE = "xigtedit-abbreviations"

# The standard list of the Leipzig Glossing Rules.
_LIST = """
A agent-like argument; ABL ablative; ABS absolutive; ACC accusative; ADJ adjective; ADV adverbial;
AGR agreement; ALL allative; ANTIP antipassive; APPL applicative; ART article; AUX auxiliary;
BEN benefactive; CAUS causative; CLF classifier; COM comitative; COMP complementizer;
COMPL completive; COND conditional; COP copula; CVB converb; DAT dative; DECL declarative;
DEF definite; DEM demonstrative; DET determiner; DIST distal; DISTR distributive; DU dual;
DUR durative; ERG ergative; EXCL exclusive; F feminine; FOC focus; FUT future; GEN genitive;
IMP imperative; INCL inclusive; IND indicative; INDF indefinite; INF infinitive; INS instrumental;
INTR intransitive; IPFV imperfective; IRR irrealis; LOC locative; M masculine; N neuter;
NEG negation; NMLZ nominalizer; NOM nominative; OBJ object; OBL oblique; P patient-like argument;
PASS passive; PFV perfective; PL plural; POSS possessive; PRED predicative; PRF perfect;
PRS present; PROG progressive; PROH prohibitive; PROX proximal; PST past; PTCP participle;
PURP purposive; Q question marker; QUOT quotative; RECP reciprocal; REFL reflexive; REL relative;
RES resultative; S single argument; SBJ subject; SBJV subjunctive; SG singular; TOP topic;
TR transitive; VOC vocative
"""
STANDARD = dict(entry.strip().split(" ", 1) for entry in _LIST.split(";"))

_ACCENTS = r"\u0300-\u036f\u1ab0-\u1aff\u1dc0-\u1dff"
_LETTER = rf"[^\W\d_][{_ACCENTS}]*"
# The pronoun I, initials such as J. or J.R., and the beginning of O'Neil. `static/text/labels.js`
# has the same.
_NO_LABEL = (
    r"(?<!\S)I(?!\S)"
    rf"|(?<![^\s=~>(\[-])(?:(?:{_LETTER}\.)+(?!\w)|{_LETTER}(?=['’]{_LETTER}))"
)
_LETTERS = re.compile(rf"{_NO_LABEL}|((?:{_LETTER})+)")
_NUMERAL = re.compile(r"[IVX]+")


def label_spans(gloss: str) -> Iterator[tuple[int, int]]:
    """The runs of capitals, apart from the pronoun “I” and the initials of names."""
    return (m.span() for m in _LETTERS.finditer(gloss) if m[1] and m[1].isupper())


def labels_in(gloss: str) -> list[str]:
    return [gloss[start:end] for start, end in label_spans(gloss)]


def meaning(label: str) -> str | None:
    if label not in STANDARD and label.startswith("N") and label[1:] in STANDARD:
        return f"non-{STANDARD[label[1:]]}"
    return STANDARD.get(label) or (f"class {label}" if _NUMERAL.fullmatch(label) else None)


def declared(metadata: tuple[Element, ...]) -> list[str]:
    """The labels that a corpus lists as its own."""
    return [label for m in metas(metadata) if m.type == TYPE for label in (m.text or "").split()]
