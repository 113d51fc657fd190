"""The phrases that a verb heads: its verb phrases, its clause, and what opens the clause."""

from collections.abc import Iterator
from itertools import pairwise

from xigtedit.enrich.english import lemmas
from xigtedit.enrich.trees.penn.words import VERBS, Span, Word

_SUBJECTS = ("subj", "wh subj")
_OPENERS = ("mark", "wh", "wh subj")
_INVERTING = ("never", "nor", "neither", "rarely", "seldom", "hardly", "little")
_MAIN = ("root", "parataxis", "speech")
# These take a clause without a tense: “let him go”, “saw her leaving”.
_TAKE_BARE_VERB = {"let", "make", "see", "hear", "watch", "help", "have", "feel", "keep", "get"}


def clause_phrases(verb: Word) -> Iterator[Span]:
    """Inner ones first."""
    if _is_in_list(verb):
        return
    openers = [child for child in verb.left if child.relation in _OPENERS]
    clauses = [child for child in verb.right if _is_next_clause(child)]
    end = _before(verb, clauses[0]) if clauses else verb.last
    start = max((opener.last + 1 for opener in openers), default=verb.first)
    label = _clause_label(verb)
    yield from _verb_phrases(verb, end, label)
    if verb.relation == "conj" and not (openers or verb.having(*_SUBJECTS)):
        return
    if not label:
        return
    # A conjunction stands outside the clauses that it joins.
    own = (w.first for w in verb.left if w.first >= start and not _is_joiner(w, bool(clauses)))
    yield Span(label, next(own, verb.at), end)
    outer = _outer_label(verb, label, openers)
    if outer and any(other.having(*_OPENERS) or outer == "SBARQ" for other in clauses):
        yield Span(outer, verb.first, end)
    elif clauses:
        yield Span("S", start, verb.last)
    if outer:
        yield Span(outer, verb.first, verb.last)
    if verb.relation == "aside":
        yield Span("PRN", verb.first, verb.last)


def _is_joiner(word: Word, has_next: bool) -> bool:
    if word.head.relation == "conj" and word.first == word.head.first:
        return word.form in ("then", "so") and not word.children
    return has_next and word.relation == "cc"


def _is_next_clause(word: Word) -> bool:
    if word.relation == "conj":
        return bool(word.having(*_SUBJECTS, *_OPENERS))
    return word.relation == "parataxis"


def _before(verb: Word, conjunct: Word) -> int:
    """The number of the last word before a conjunct and its conjunction."""
    joiners = [child for child in verb.having("cc") if child.last + 1 == conjunct.first]
    return max(verb.at, (*joiners, conjunct)[0].first - 1)


def _subject(verb: Word) -> Word | None:
    subjects = verb.having(*_SUBJECTS)
    return next((w for w in reversed(subjects) if w.at < verb.at), next(iter(subjects), None))


def _clause_label(verb: Word) -> str:
    """There is none for the participle in “a box pulled over concrete”."""
    subject, auxiliaries = _subject(verb), verb.having("aux")
    if not subject:
        is_reduced = verb.relation in ("acl", "relcl", "mod", "pred") and not verb.having(*_OPENERS)
        return "" if is_reduced and not _is_infinitive(verb) else "S"
    if subject.at > verb.at and verb.tag in VERBS:
        is_fronted = any(w.relation not in ("wh", "cc", "intj", "advcl") for w in verb.left)
        return "SQ" if _is_copula(verb) and not is_fronted else "SINV"
    if auxiliaries and auxiliaries[0].at < subject.at and auxiliaries[0].form != "to":
        is_statement = verb.children[0].form in _INVERTING or verb.relation == "advcl"
        return "SINV" if is_statement else "SQ"
    return "SQ" if verb.relation in _MAIN and verb.having("wh subj") else "S"


def _is_copula(verb: Word) -> bool:
    return verb.tag == "AUX" or "be" in lemmas(verb.form)


def _is_infinitive(verb: Word) -> bool:
    return any(child.form == "to" for child in verb.having("aux"))


def _outer_label(verb: Word, label: str, openers: list[Word]) -> str:
    if openers:
        return "SBARQ" if label == "SQ" and openers[-1].relation != "mark" else "SBAR"
    if verb.relation == "relcl" or (verb.relation, label) == ("advcl", "SINV"):
        return "SBAR"
    is_complement = verb.relation in ("ccomp", "acl") and verb.at > verb.head.at
    return "SBAR" if is_complement and label == "S" and _has_tense(verb) else ""


def _has_tense(verb: Word) -> bool:
    if not verb.having("subj") or _is_infinitive(verb) or verb.tag not in VERBS:
        return False
    if verb.having("aux"):
        return True
    if verb.form.endswith("ing") and lemmas(verb.form) != {verb.form}:
        return False
    is_inflected = verb.form.endswith("s") or (_is_copula(verb) and verb.form != "be")
    return is_inflected or not lemmas(verb.head.form) & _TAKE_BARE_VERB


def _verb_phrases(verb: Word, end: int, label: str) -> Iterator[Span]:
    subject = _subject(verb)
    if subject and subject.at > verb.at:
        if label == "SINV":
            for start in (verb.at, *(w.at for w in reversed(verb.left) if w.relation == "aux")):
                yield Span("VP", start, subject.first - 1)
        return
    if label == "SQ" and verb.having("wh subj") and _is_copula(verb) and not verb.having("aux"):
        return
    after = subject.at if subject else -1
    auxiliaries = [child for child in verb.having("aux") if after < child.at < verb.at]
    conjuncts = [child for child in verb.right if child.relation == "conj" and child.last <= end]
    conjuncts = conjuncts if any(conjunct.is_clause for conjunct in conjuncts) else []
    if conjuncts and _is_in_list(conjuncts[0]):
        conjuncts = []
    own_end = _before(verb, conjuncts[0]) if conjuncts else end
    yield from _small_clause(verb)
    starts = [verb.at, *(auxiliary.at for auxiliary in reversed(auxiliaries))]
    if not (subject or auxiliaries) and verb.relation != "root":
        adverbs = [w for w in verb.left[-1:] if w.relation == "adv" and w.form != "then"]
        starts = [adverbs[0].first] if adverbs else starts
    inside = _unshared(verb, auxiliaries, conjuncts[0]) if conjuncts else len(starts)
    if verb.tag not in VERBS:
        starts, inside = starts[1:], inside - 1
    for start in starts[:inside]:
        yield Span("VP", start, own_end)
    for start in starts[max(inside - 1, 0) :] if conjuncts else ():
        yield Span("VP", start, end)


def _is_bare_conjunct(word: Word) -> bool:
    return word.relation == "conj" and not word.children


def _is_in_list(verb: Word) -> bool:
    """Verbs with nothing to themselves share one phrase: “sang and danced”."""
    others = verb.head.right
    is_bare = all(word.relation == "cc" or _is_bare_conjunct(word) for word in others)
    return verb in others and is_bare and verb.head.tag in VERBS


def _unshared(verb: Word, auxiliaries: list[Word], conjunct: Word) -> int:
    """How many of the verb and its auxiliaries are in the first conjunct alone. “Had” belongs to
    both in “had eaten and drunk”, but “did” to one in “did not go but stayed”."""
    own = conjunct.having("aux")
    if own and own[0].form not in ("be", "been", "being", "have"):
        same = [
            at for at, w in enumerate(reversed(auxiliaries), 2) if w.form == own[0].form == "to"
        ]
        return same[0] if same else len(auxiliaries) + 1
    if own:
        return min(len(own), len(auxiliaries)) + 1
    return 1 if _inflection(verb) == _inflection(conjunct) else len(auxiliaries) + 1


def _inflection(verb: Word) -> str:
    if lemmas(verb.form) == {verb.form}:
        return ""
    return next((ending for ending in ("ing", "s") if verb.form.endswith(ending)), "ed")


def _small_clause(verb: Word) -> Iterator[Span]:
    """The object and what is said of it, as in “painted it red”."""
    for one, other in pairwise(verb.right):
        if one.relation == "obj" and other.relation == "pred":
            yield Span("S", one.first, other.last)
