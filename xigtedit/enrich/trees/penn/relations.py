"""Read the relations of spaCy, Stanford and Universal Dependencies as one small set."""

import re

from xigtedit.enrich.english import lemmas
from xigtedit.enrich.trees.penn.words import NOUNS, VERBS, Word

_TABLE = """subj: nsubj nsubjpass csubj csubjpass expl sbj; obj: dobj iobj dative attr;
    pred: acomp oprd; aux: auxpass; cop:; neg:; mark: complm; case: possessive; prep: agent;
    pobj: pcomp; obl: nmod npadvmod tmod npmod; det: predet; poss:;
    mod: amod compound nn nummod num number quantmod; fixed: flat mwe name goeswith;
    adv: advmod; appos:; relcl: rcmod; acl: partmod infmod vmod; advcl: purpcl; ccomp:; xcomp:;
    conj:; cc: preconj; prt:; intj: discourse; parataxis:; speech:"""
_ROWS = [row.replace(":", " ").split() for row in _TABLE.split(";")]
_NAMES = {name: row[0] for row in _ROWS for name in row}
_CLAUSES = ("ccomp", "xcomp", "advcl", "relcl", "acl")
_FREE = ("conj", "root")
_POSSESSIVES = ("my", "your", "his", "her", "its", "our", "their", "whose")
_WH = "who whom whose which what where when why how whoever whatever whichever wherever whenever"
WH_WORDS = frozenset(_WH.split())


def named(label: str) -> str:
    """The relation that a label stands for, or "". A subtype, as in “acl:relcl”, comes first."""
    if label.startswith("prep_"):  # Stanford's collapsed form, which leads to the noun
        return "obl"
    parts = re.split("[:_]", label.strip().lower())
    known = (_NAMES[part] for part in reversed(parts) if part in _NAMES)
    return next(known, "") if parts[-1] != "agent" or not parts[1:] else "obl"


def settle(word: Word) -> None:
    """Give a word the relation that its class and its place suggest, if it has none or one that
    the schemes use in different senses. Its dependents must have theirs."""
    head, is_before = word.head, word.at < word.head.at
    if word.tag in ("", "X") and not word.having("cop"):
        is_verb = word.having("subj", "obj", "aux") or word.relation in _CLAUSES
        word.tag = "VERB" if is_verb else word.tag
    if word.form in ("not", "n't") and not word.children and word.relation not in _FREE:
        word.relation = "neg"
    elif word.relation == "neg" and word.form != "no":
        word.relation = "adv"
    elif word.relation == "obj" and not is_before and _lacks_subject(head):
        word.relation = "subj"
    elif word.form == "so" and is_before and head.having("subj") and head.children[0] is word:
        word.relation = "cc"
    elif word.form == "to" and word.relation == "mark":
        word.relation = "aux"
    elif word.relation == "obl" and is_before and head.tag in NOUNS and not head.is_clause:
        word.relation = "obl" if word.having("case") else "mod"
    elif word.relation == "mod" and word.tag in NOUNS and head.tag in VERBS:
        word.relation = "mod" if head.relation == "mod" else ""
    elif word.relation == "aux" and word.children and word.tag not in VERBS:
        word.relation = ""
    word.relation = word.relation or _function(word) or _content(word)


def _lacks_subject(verb: Word) -> bool:
    """As parsers have it in “On the floor was a wrapper”."""
    is_fronted = any(child.relation in ("prep", "adv") for child in verb.left)
    return verb.form in ("is", "are", "was", "were") and is_fronted and not verb.having("subj")


def _function(word: Word) -> str:
    head, is_before = word.head, word.at < word.head.at
    if word.form in ("'s", "'") and not is_before and head.tag in NOUNS:
        return "case"
    if word.tag == "CCONJ":
        return "cc"
    if word.tag == "INTJ":
        return "intj"
    if word.children:
        return "prep" if word.tag in ("ADP", "SCONJ") or word.form == "to" else ""
    if is_before and "be" in lemmas(word.form) and head.tag not in VERBS:
        return "cop"
    if is_before and (word.tag == "AUX" or (head.tag in VERBS and _is_auxiliary(word))):
        return "aux"
    if word.tag in ("ADP", "SCONJ", "PART") and word.form not in WH_WORDS:
        if is_before:
            return "case" if word.tag != "SCONJ" and not _has_verb(head) else "mark"
        return "prt"
    return ""


def _is_auxiliary(word: Word) -> bool:
    return word.form == "to" or bool(lemmas(word.form) & {"be", "have", "do"})


def _has_verb(word: Word) -> bool:
    return word.is_clause or any("be" in lemmas(child.form) for child in word.left)


def _content(word: Word) -> str:
    head, is_before = word.head, word.at < word.head.at
    low, high = sorted((word.at, head.at))
    joiners = [w for w in (*head.children, *word.children) if w.tag == "CCONJ"]
    is_alike = word.tag == head.tag or {word.tag, head.tag} <= {*NOUNS}
    if is_alike and any(low < joiner.at < high for joiner in joiners):
        return "conj"
    if not is_before and (head.tag in ("ADP", "SCONJ") or head.form == "to"):
        return "pobj"
    if word.is_clause:
        if head.tag in NOUNS and not is_before:
            return "relcl" if word.having("subj") else "acl"
        return "advcl" if is_before else "ccomp" if word.having("subj") else "xcomp"
    if word.tag == "ADV":
        return "adv"
    if any(child.relation == "case" for child in word.left):
        return "obl"
    copulas = [w for w in head.left if "be" in lemmas(w.form) and head.tag not in VERBS]
    if head.tag in VERBS or any(word.at < copula.at for copula in copulas):
        return _argument(word)
    if not is_before:
        return "appos"
    return "poss" if word.form in _POSSESSIVES or word.having("case") else "mod"


def _argument(word: Word) -> str:
    """The subject is the last noun before the verb."""
    if word.tag not in (*NOUNS, "DET"):
        return "pred"
    later = [w for w in word.head.left if w.at > word.at and w.tag in NOUNS]
    if word.head.tag not in VERBS:
        later = [w for w in later if any(w.at < c.at and c.tag in VERBS for c in word.head.left)]
    return "subj" if word.at < word.head.at and not later else "obj"
