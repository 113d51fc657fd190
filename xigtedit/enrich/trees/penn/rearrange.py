"""Bring dependencies of any scheme into the one that phrases are read from.

In that, a preposition heads its object, a copula its predicate, and the first conjunct the others,
and every word heads an unbroken stretch.
"""

from xigtedit.enrich.english import lemmas
from xigtedit.enrich.trees.penn.relations import WH_WORDS, settle
from xigtedit.enrich.trees.penn.words import NOUNS, VERBS, Word

_CLAUSAL = ("subj", "aux", "mark", "advcl", "parataxis", "aside", "intj")
# After an adjective, other prepositions mostly belong to the verb.
_COMPLEMENTS = ("of", "to", "with", "for", "about", "than", "as", "from", "by")
_SAYING = """say tell ask answer reply think add explain shout cry call whisper write note suppose
    guess know mean believe continue state report claim argue recall insist admit wonder seem
    mutter murmur snap sigh exclaim yell scream repeat remark declare agree warn suggest promise
    announce observe respond protest beg demand conclude realize hope remind assure show"""
_TAKE_QUOTATION = frozenset(_SAYING.split())


def rearrange(top: Word) -> None:
    """`top` is no word, and has the roots under it."""
    changes = (_join_clauses, _head_by_first_conjunct, _head_by_copula, _head_by_preposition)
    for change in (settle, *changes):
        for word in reversed(top.descendants()):
            change(word)
    for word in top.descendants():
        _group_conjuncts(word)
    for word in reversed(top.descendants()):
        _close_gaps(word)
    for word in top.descendants():
        _mark_question_word(word)


def _join_clauses(word: Word) -> None:
    """Parsers have several ways with clauses that no conjunction joins. Tell a quotation and an
    aside, such as “you know”, from a clause that just follows another."""
    subjects = word.having("subj")
    for child in word.having("ccomp", "parataxis"):
        if not child.is_clause or child.head is not word:
            continue
        if child.relation == "parataxis" and _only_says(child):
            if child.at < word.at or child.having("subj")[0].form in ("i", "you"):
                child.relation = "aside"
            elif word.relation == "root":
                child.promote("ccomp", [])
        elif word.tag == "INTJ":
            child.promote("intj", word.right)
        elif child.at > word.at:
            is_full = any(other.at < child.at for other in word.having("obj", "ccomp"))
            if is_full and child.having("subj") and not (child.having("mark") or _says(word)):
                child.relation = "parataxis" if child.tag in VERBS else child.relation
        elif subjects and child.at < subjects[0].at:
            is_quoted = _says(word) and not any(w.relation == "ccomp" for w in word.right)
            child.relation = "ccomp" if is_quoted else "conj"


def _says(word: Word) -> bool:
    return bool(lemmas(word.form) & _TAKE_QUOTATION)


def _only_says(word: Word) -> bool:
    return _says(word) and bool(word.having("subj")) and not word.having("obj", "ccomp", "xcomp")


def _head_by_first_conjunct(word: Word) -> None:
    if not (earlier := [child for child in word.left if child.relation == "conj"]):
        return
    moving = [child for child in word.left if child.at < earlier[-1].at or child.relation == "cc"]
    # A subject that the first two share may hang under the second.
    moving += [child for other in earlier[1:] for child in other.left if child.at < earlier[0].at]
    earlier[0].promote("conj", [*moving, *word.having("conj")])
    # What stood between two conjuncts belongs to the second.
    for child in moving:
        if child.at > earlier[0].at and child.relation not in ("conj", "cc"):
            child.attach(next(other for other in earlier if other.at > child.at))


def _head_by_copula(word: Word) -> None:
    if not (copulas := word.having("cop")):
        return
    copula = copulas[-1]
    copula.tag = "AUX"
    subjects = [child.at for child in word.having("subj") if child.at < word.at]

    def is_of_clause(child: Word) -> bool:
        if any(mark.form in ("than", "as") for mark in child.having("mark")):
            return not word.left or word.left[-1].form not in ("more", "less", "as")
        if child.relation in _CLAUSAL or (child.at < copula.at < word.at):
            return True
        if word.at < copula.at:
            return child.at > copula.at
        if child.at < word.at:
            return any(child.at < at for at in subjects) or _is_sentence_adverb(child)
        if child.relation == "cc":
            later = (other for other in word.having("conj") if other.at > child.at)
            return all(other.is_clause for other in later)
        return _follows_predicate(child)

    copula.promote("pred", list(filter(is_of_clause, word.children)))
    for other in word.having("cop"):
        other.attach(copula, "aux")


def _is_sentence_adverb(word: Word) -> bool:
    """Such an adverb is no part of the predicate that it stands before."""
    if word.relation != "adv":
        return word.relation in ("neg", "prep")
    adverbs = "never also still always often now then already probably usually sometimes again"
    return word.form in adverbs.split() or (word.head.tag in NOUNS and word.head.tag != "NUM")


def _follows_predicate(word: Word) -> bool:
    """Whether a word after a predicate belongs to the verb."""
    preposition = next((w for w in word.left if w.relation == "case"), word)
    if word.relation == "conj":
        return word.is_clause
    if word.relation == "prep" or preposition is not word:
        return word.head.tag not in NOUNS and preposition.form not in _COMPLEMENTS
    if word.relation == "adv":
        return word.form != "enough"
    return word.relation == "obl" or (
        word.relation in ("ccomp", "xcomp") and word.head.tag in NOUNS
    )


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
    for one, other in zip(word.children, word.children[1:], strict=False):
        if one.relation == "prep" and not one.children and other.relation == "obl":
            if (one.at < word.at) == (other.at < word.at):
                other.attach(one, "pobj")


def _group_conjuncts(word: Word) -> None:
    """Conjuncts stand side by side, but one without a subject goes with the clause before it."""
    if word.relation == "conj":
        return
    conjuncts = word.having("conj")
    for conjunct in conjuncts:
        conjuncts += conjunct.having("conj")
        for joiner in conjunct.having("cc"):
            joiner.attach(word)
    clause = word
    for conjunct in sorted(conjuncts, key=lambda conjunct: conjunct.at):
        head = word if conjunct.having("subj") else clause
        for joiner in word.having("cc"):
            if head.at < joiner.at < conjunct.at:
                joiner.attach(head)
        conjunct.attach(head)
        clause = conjunct if conjunct.having("subj") else clause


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
    if word.is_clause:
        return False
    opening = word.left[:1] or word.having("pobj")
    return word.form in WH_WORDS or any(_asks(child) for child in opening if child.at - word.at < 4)
