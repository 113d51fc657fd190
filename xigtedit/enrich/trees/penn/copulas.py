"""Put a copula at the head of its clause, and leave the predicate what is its own."""

from xigtedit.enrich.trees.penn.words import NOUNS, Word

_CLAUSAL = ("subj", "aux", "mark", "advcl", "parataxis", "aside", "speech", "intj")
# After an adjective, other prepositions mostly belong to the verb.
_COMPLEMENTS = ("of", "to", "with", "for", "about", "than", "as", "from", "by")


def head_by_copula(word: Word) -> None:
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

    copula.promote("pred", [child for child in word.children if is_of_clause(child)])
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
    if word.relation in ("ccomp", "xcomp"):
        # “It is hard to say” has its true subject last, but “it is too hard to say” does not.
        forms = {child.form for child in word.head.children}
        return word.head.tag in NOUNS or ("it" in forms and not forms & {"too", "so", "enough"})
    return word.relation == "obl"
