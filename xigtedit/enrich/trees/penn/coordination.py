"""Put the first conjunct at the head of the others, and each beside what it is joined to."""

from xigtedit.enrich.english import lemmas
from xigtedit.enrich.trees.penn.words import VERBS, Word

_SAYING = """say tell ask answer reply think add explain shout cry call whisper write note suppose
    guess know mean believe continue state report claim argue recall insist admit wonder seem
    mutter murmur snap sigh exclaim yell scream repeat remark declare agree warn suggest promise
    announce observe respond protest beg demand conclude realize hope remind assure show"""
_TAKE_QUOTATION = frozenset(_SAYING.split())


def join_clauses(word: Word) -> None:
    """Parsers have several ways with clauses that no conjunction joins. Tell a quotation and an
    aside, such as “you know”, from a clause that just follows another."""
    subjects = word.having("subj")
    for child in word.having("ccomp", "parataxis"):
        if not child.is_clause or child.head is not word:
            continue
        if child.relation == "parataxis" and _only_says(child):
            if child.at < word.at or lemmas(child.form) == {child.form}:
                child.relation = "aside"
            elif word.relation == "root":
                child.promote("speech", [])
        elif word.tag == "INTJ":
            child.promote("intj", word.right)
        elif child.at > word.at:
            is_full = any(other.at < child.at for other in word.having("obj", "ccomp"))
            is_main = child.tag in VERBS and child.having("subj") and not child.having("mark")
            if is_full and is_main and not _says(word):
                child.relation = "parataxis"
        elif subjects and child.at < subjects[0].at:
            is_quoted = _says(word) and not any(w.relation == "ccomp" for w in word.right)
            child.relation = "speech" if is_quoted else "conj"


def _says(word: Word) -> bool:
    return bool(lemmas(word.form) & _TAKE_QUOTATION)


def _only_says(word: Word) -> bool:
    return _says(word) and bool(word.having("subj")) and not word.having("ccomp", "xcomp", "speech")


def head_by_first_conjunct(word: Word) -> None:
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


def group_conjuncts(word: Word) -> None:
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


def share_modifiers(word: Word) -> None:
    """What follows “men and women” goes with both."""
    *others, last = word.right or [word]
    if word.tag == last.tag == "NOUN" and last.relation == "conj" and not last.left:
        if all(other.relation in ("cc", "conj") and not other.children for other in others):
            for child in last.right:
                child.attach(word)


def join_complements(verb: Word) -> None:
    """What is joined to a verb and is no verb is joined to its object or predicate."""
    right = verb.right if verb.tag in VERBS else []
    for before, joiner, conjunct in zip(right, right[1:], right[2:], strict=False):
        if (joiner.relation, conjunct.relation) == ("cc", "conj") and not conjunct.is_clause:
            if before.relation in ("obj", "pred", "prep") and before.head is verb:
                joiner.attach(before)
                conjunct.attach(before)
