"""The phrases that a noun, an adjective, an adverb or a preposition heads."""

from collections.abc import Iterator

from xigtedit.enrich.trees.penn.words import NOUNS, Span, Word

_BY_CLASS = {"ADJ": "ADJP", "ADV": "ADVP", "INTJ": "INTJ", **dict.fromkeys(NOUNS, "NP")}
_BY_RELATION = {"adv": "ADVP", "prt": "ADVP", "prep": "PP", "intj": "INTJ", "pred": "ADJP"}
_ASKING = {"NP": "WHNP", "ADVP": "WHADVP", "ADJP": "WHADJP", "PP": "WHPP"}
_WH_ADVERBS = ("when", "where", "why", "how", "whenever", "wherever")
# On its own, such a word is part of its head's phrase and makes none.
_BARE = ("det", "mod", "fixed", "aux", "neg", "poss", "case", "mark", "cc")
_BEFORE_PREDICATE = ("subj", "wh", "wh subj", "aux", "mark", "advcl", "neg", "cc", "intj")
_AFTER_PREDICATE = ("subj", "cc", "conj", "parataxis")


def nonverbal_phrases(word: Word) -> Iterator[Span]:
    """Inner ones first."""
    if word.relation == "prt" and not word.children:
        yield Span("PRT", word.at, word.at)
    elif word.form == "not" and word.relation == "cc" and word.children:
        yield Span("CONJP", word.first, word.last)
    elif word.relation == "root" and (extras := list(filter(_is_beside, word.children))):
        first = max((child.last + 1 for child in extras if child.at < word.at), default=word.first)
        last = min((child.first - 1 for child in extras if child.at > word.at), default=word.last)
        yield from _layers(word, _class_label(word), first, last)
        yield Span("FRAG", word.first, word.last)
    elif label := _label(word):
        spans = list(_layers(word, label, word.first, word.last))
        if word.relation.startswith("wh") or any(w.form == "how" for w in word.left[:1]):
            spans = [span._replace(label=_ASKING.get(span.label, span.label)) for span in spans]
        yield from spans


def _is_beside(word: Word) -> bool:
    """Whether a word is in an utterance without a verb, but not in the phrase of its head."""
    if word.relation == "cc":
        return word.at < word.head.at and not word.head.having("conj")
    is_clausal = word.relation in ("intj", "mark", "advcl", "parataxis", "aside")
    return is_clausal and not word.tag == word.head.tag == "INTJ"


def predicate_phrase(word: Word) -> Iterator[Span]:
    """That of a predicate with a subject but no verb, as in “made the shadows darker”."""
    outside = [child.last for child in word.left if child.relation in _BEFORE_PREDICATE]
    clauses = [child.first for child in word.right if child.relation in _AFTER_PREDICATE]
    first, last = max(outside, default=word.first - 1) + 1, min(clauses, default=word.last + 1) - 1
    yield from _layers(word, _class_label(word), first, last)


def _class_label(word: Word) -> str:
    if word.having("pobj"):
        return "PP"
    if word.form in _WH_ADVERBS or (word.relation == "adv" and word.tag == "ADJ"):
        return "ADVP"
    if word.tag == "ADJ" and (word.relation in ("subj", "pobj") or word.having("det", "poss")):
        return "NP"
    if word.tag in _BY_CLASS:
        return _BY_CLASS[word.tag]
    if word.tag == "ADP" and word.relation in ("conj", "root"):
        return "PP"
    return _BY_RELATION.get(word.relation, "NP")


def _label(word: Word) -> str:
    """There is none for a word that stands directly in its head's phrase."""
    label, head = _class_label(word), word.head
    if word.relation == "conj" and not head.is_clause and _is_flat(head):
        return ""
    if _is_inside(word) or _is_year(word):
        return ""
    if word.relation == "poss" and word.tag in ("NOUN", "PROPN"):
        return "NP"
    if word.relation in _BARE or (word.at < head.at and _is_degree(word)):
        if not word.children or word.relation in ("mark", "cc", "case", "fixed"):
            return ""
        if word.tag == "NUM":
            return "" if [child.form for child in word.children] == ["a"] else "QP"
        return label if label != "NP" or word.relation == "poss" else ""
    if word.relation == "pobj" and word.tag == "ADP" and not word.children:
        return ""  # the “of” of “because of”
    return label


def _is_inside(word: Word) -> bool:
    """Whether a word is part of a set expression, a quantity or a compound modifier."""
    head = word.head
    if word.at < head.at and head.tag == "NUM" and word.relation in ("adv", "mod"):
        return True
    if word.children:
        return False
    if word.relation == "adv" and word.at < head.at and head.tag in NOUNS:
        return not head.is_clause
    if word.form in ("else", "enough", "instead", "rather", "only") and not head.is_clause:
        return word.relation != "root"
    return (head.relation == "mod" and head.at < head.head.at) or head.relation == "cc"


def _is_year(word: Word) -> bool:
    """As in “May 5, 1990”."""
    is_dated = word.head.tag == "PROPN" and any(w.tag == "NUM" for w in word.head.right[:-1])
    return word.tag == "NUM" and not word.children and is_dated


def _is_degree(word: Word) -> bool:
    head = word.head
    return (
        word.relation == "adv" and not head.is_clause and head.tag in ("ADJ", "ADV", "NUM", "DET")
    )


def _is_flat(word: Word) -> bool:
    """Single words are joined without phrases of their own: “no eyes or ears”."""
    conjuncts = word.having("conj")
    if word.tag in NOUNS and not word.having("cc"):
        return False
    between = [child for child in word.right if child.at <= conjuncts[-1].at]
    return (
        all(
            child.relation == "cc" or (child.relation == "conj" and _is_single(child))
            for child in between
        )
        and _class_label(word) != "PP"
    )


def _is_single(conjunct: Word) -> bool:
    head = conjunct.head
    if conjunct.children or _class_label(conjunct) != _class_label(head):
        return False
    return not (
        head.children[0].at < head.at and conjunct.tag in ("PRON", "PROPN") and head.tag == "NOUN"
    )


def _layers(word: Word, label: str, first: int, last: int) -> Iterator[Span]:
    """The word with what precedes it, then with what follows, then with its conjuncts."""
    conjuncts = [child for child in word.having("conj") if child.last <= last]
    joiners = [child for child in word.right if child.relation in ("cc", "conj")]
    is_joined = bool(conjuncts) and not _is_flat(word)
    start, end = first, min(joiners[0].first - 1, last) if is_joined and joiners else last
    if is_joined and word.left and word.left[0].relation == "cc":
        start = max(word.left[0].last + 1, first)
    added = [child for child in word.right if child.last <= end and _is_added(child, label)]
    if label == "NP" and word.tag == "NUM" and word.left and not word.having("det", "poss"):
        yield Span("QP", start, word.at)
    if added:
        yield Span(label, start, added[0].first - 1)
    if apposition := next((w for w in added if w.relation == "appos"), None):
        yield Span(label, start, apposition.first - 1)
    yield Span(label, start, end)
    if is_joined:
        is_alike = all(not w.is_clause and _class_label(w) == label for w in conjuncts)
        yield Span(label if is_alike or label == "NP" else "UCP", first, last)


def _is_added(word: Word, label: str) -> bool:
    """Whether a modifier stands beside its head's phrase, in another of the same kind."""
    if label == "NP":
        is_complement = word.relation == "acl" and bool(
            word.having("mark") or any(child.form == "to" for child in word.having("aux"))
        )
        is_inside = word.relation in ("case", "fixed", "mod", "cc", "conj", "det")
        if word.relation == "mod" and (word.children or word.tag != "NUM"):
            is_inside = word.form == "else"
        return not (is_complement or is_inside or word.form == "else" or _is_year(word))
    opening = (*word.having("mark"), word)[0]
    return label in ("ADJP", "ADVP") and opening.form in ("than", "as")
