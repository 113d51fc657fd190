"""Name the relation of a source word to its head, in the labels that the translation's tree has."""

from xigtedit.enrich import labels
from xigtedit.enrich.project.kinds import Place

_ALWAYS = {
    "DET": "det",
    "CLF": "clf",
    "ADP": "case",
    "AUX": "aux",
    "COP": "cop",
    "SCONJ": "mark",
    "CCONJ": "cc",
    "ADV": "advmod",
    "FOCUS": "advmod",
    "INTJ": "intj",
    "PUNCT": "punct",
}
_NOUNS = ("NOUN", "NMLZ", "POSS")
_UNDER_NOUN = {"POSS": "poss", "ADJ": "amod", "NUM": "nummod", "VERB": "acl", "DEPENDENT": "acl"}
_BY_CASE = labels.table("nsubj: nom erg sbj subj; dobj: acc obj; dative: dat")
# A function word has these only as the translation of another, which it need not resemble.
ARGUMENTS = ("nsubj", "nsubjpass", "dobj", "dative", "pobj", "attr", "poss")


def relation(word: Place, head: Place, rivals: list[str]) -> str:
    """`rivals` are the relations that other words already have to that head."""
    found = word.reading.labels
    if word.kind in _ALWAYS:
        return _ALWAYS[word.kind]
    if word.kind == "PART":
        is_negative = found & {"neg", "proh"} or word.reading.key in labels.WORDS["neg"]
        return "neg" if is_negative else "discourse"
    if word.kind == "X":
        return "dep"
    if head.kind in _NOUNS:
        is_possessed = "poss" in head.reading.labels
        return _UNDER_NOUN.get(word.kind, "poss" if is_possessed else "nmod")
    if word.kind == "DEPENDENT":
        return "xcomp" if "inf" in found else "advcl"
    if word.kind == "VERB":
        return "conj"
    if word.kind == "ADJ":
        return "advmod"
    if named := next((name for name, cases in _BY_CASE.items() if found.intersection(cases)), ""):
        return named
    if word.is_oblique or found & labels.CASES - {"abs"}:
        return "obl"
    # Most languages put the subject before the object.
    return next((name for name in ("nsubj", "dobj") if name not in rivals), "obl")
