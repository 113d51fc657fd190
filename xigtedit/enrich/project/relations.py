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
_OF_NOUNS = ("nsubj", "nsubjpass", "dobj", "dative", "pobj", "attr", "poss", "npadvmod", "appos")
_OF_VERBS = ("ccomp", "xcomp", "advcl", "acl", "relcl", "pcomp", "csubj")
_OF_AUXILIARIES = ("aux", "auxpass", "cop")
ARGUMENTS = ("NOUN", "PRON", "POSS", "NMLZ", "NUM")


def suits(label: str, word: Place, head: Place) -> bool:
    """Whether a label from the translation can stand, for a word that need not resemble its own."""
    if label in ("dep", "root") or (label == "pobj" and head.kind != "ADP"):
        return False
    if label in _OF_NOUNS:
        return word.kind in ARGUMENTS
    if label in _OF_AUXILIARIES:
        return word.kind not in ARGUMENTS
    return label not in _OF_VERBS or word.kind not in _ALWAYS


def relation(word: Place, head: Place, follows: bool, rivals: list[str]) -> str:
    """`rivals` are the relations that other words already have to the head."""
    found = word.reading.labels
    if word.kind in _ALWAYS:
        return _ALWAYS[word.kind]
    if word.kind == "PART":
        is_negative = found & {"neg", "proh"} or word.reading.key in labels.WORDS["neg"]
        return "neg" if is_negative else "discourse"
    if word.kind == "X":
        return "dep"
    if word.is_conjunct and follows:
        return "conj"
    if word.kind == "RELATIVE":
        return "relcl" if head.kind in _NOUNS else "advcl"
    if head.kind in _NOUNS:
        is_possessed = "poss" in head.reading.labels
        return _UNDER_NOUN.get(word.kind, "poss" if is_possessed else "nmod")
    if word.kind == "DEPENDENT":
        return "xcomp" if "inf" in found else "advcl"
    if word.kind == "VERB":
        return "conj" if follows else "advcl"
    if word.kind == "ADJ":
        return "advmod"
    if word.is_oblique or found & labels.CASES - labels.CORE_CASES:
        return "obl"
    if named := next((name for name, cases in _BY_CASE.items() if found.intersection(cases)), ""):
        return named
    # The subject comes before the object, and before the verb unless all nouns follow that.
    free = ("dobj",) if follows and word.side > -0.5 else ("nsubj", "dobj")
    return next((name for name in free if name not in rivals), "obl")
