"""Bring dependencies of any scheme into the one that phrases are read from.

In that, a preposition heads its object, a copula its predicate, and the first conjunct the others,
and every word heads an unbroken stretch.
"""

from itertools import pairwise

from xigtedit.enrich.english import lemmas
from xigtedit.enrich.trees.penn.coordination import (
    group_conjuncts,
    head_by_first_conjunct,
    join_clauses,
    join_complements,
    share_modifiers,
)
from xigtedit.enrich.trees.penn.copulas import head_by_copula
from xigtedit.enrich.trees.penn.relations import WH_WORDS, settle
from xigtedit.enrich.trees.penn.words import Word

_TAKE_CLAUSE = {"want", "expect", "allow", "enable", "cause", "get", "need", "like", "believe"}


def rearrange(top: Word) -> None:
    """`top` is no word, and has the roots under it."""
    for upward in (
        settle,
        join_clauses,
        head_by_first_conjunct,
        head_by_copula,
        _head_by_preposition,
    ):
        for word in reversed(top.descendants()):
            upward(word)
    for downward in (group_conjuncts, share_modifiers, join_complements, _lower_subject):
        for word in top.descendants():
            downward(word)
    for word in reversed(top.descendants()):
        _close_gaps(word)
    for word in top.descendants():
        _mark_question_word(word)


def _head_by_preposition(word: Word) -> None:
    for preposition in reversed([child for child in word.left if child.relation == "case"]):
        conjuncts = [w for w in word.having("conj") if w.tag == "ADP" or w.relation == "prep"]
        joiners = [w for w in word.having("cc") if conjuncts]
        before = [child for child in word.left if child.at < preposition.at]
        preposition.promote("pobj", [*before, *joiners, *conjuncts])
        if preposition.relation in ("obl", "obj"):
            preposition.relation = "prep"
        preposition.tag, word = "ADP", preposition
    # In collapsed dependencies a preposition has nothing to do with its object.
    for one, other in pairwise(word.children):
        if one.relation == "prep" and not one.children and other.relation == "obl":
            if (one.at < word.at) == (other.at < word.at):
                other.attach(one, "pobj")


def _lower_subject(verb: Word) -> None:
    """In “made him go” and “wants him to go”, the object is the subject of what follows."""
    for noun, other in pairwise(verb.right):
        if (noun.relation, other.relation) == ("obj", "xcomp") and not other.having("subj"):
            if not other.having("aux") or lemmas(verb.form) & _TAKE_CLAUSE:
                noun.attach(other, "subj")


def _close_gaps(word: Word) -> None:
    """A dependent that other words part from its head moves up, as “what” does in a question."""
    word.first = word.last = word.at
    for child in [*reversed(word.left), *word.right]:
        if child.last + 1 == word.first:
            word.first = child.first
        elif child.first - 1 == word.last:
            word.last = child.last
        else:
            child.attach(word.head, "obj" if child.relation in ("subj", "pobj") else "")


def _mark_question_word(verb: Word) -> None:
    """The phrase that opens a question or a relative clause gets the relation “wh”."""
    for child in verb.left if verb.is_clause else ():
        is_relative = verb.relation == "relcl" and child.form == "that"
        if is_relative or _asks(child):
            child.relation = "wh subj" if child.relation == "subj" else "wh"
            return
        if child.relation in ("subj", "aux"):
            return


def _asks(word: Word) -> bool:
    """Whether a phrase begins with a question word, or with a preposition and then one."""
    while not word.is_clause and word.form not in WH_WORDS:
        if not (opening := word.left or word.having("pobj")):
            return False
        word = opening[0]
    return not word.is_clause
