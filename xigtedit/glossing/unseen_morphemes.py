"""Guess at the gloss of a morpheme that has never been glossed."""

from collections.abc import Container

from rapidfuzz.distance import Levenshtein, Prefix

from xigtedit.glossing.lexicon import Lexicon
from xigtedit.glossing.observation import Word
from xigtedit.glossing.translation import Translation
from xigtedit.learning.ranking import Candidate, bucket
from xigtedit.model.folding import loose
from xigtedit.model.segmentation import uncapitalized
from xigtedit.model.tokens import has_letter

# So that without training no guess is offered.
_DOUBT = -4.0
_MOST_SIMILAR, _MOST_WORDS = 4, 12


def unseen_glosses(
    lexicon: Lexicon,
    word: Word,
    index: int,
    translation: Translation,
    claimed: Container[int],
    expected: float,
) -> dict[str, Candidate]:
    """`claimed` are the places in the translation that other morphemes account for."""
    written = word.segmentation.forms[index]
    form = uncapitalized(written)
    if not has_letter(form):
        return {form: Candidate(0, ())} if lexicon.habits.best("copies punctuation") else {}
    is_capital = word.form[:1].isupper() and not index
    shape = f"{is_capital} {written[:1].isupper()} {form[:1].isdigit()}"
    found: dict[str, list[str]] = {}
    for copy in dict.fromkeys([written, form[:1].upper() + form[1:] if is_capital else written]):
        found[copy] = [f"copy {shape} {copy[:1].isupper()}", f"copy {translation.find(copy)[0]}"]
    for other, shared in _similar(lexicon, form):
        for gloss, count in lexicon.glosses(other).items():
            grade = translation.find(gloss)[0]
            rest = f"{min(len(form) - shared, 4)} {min(len(other) - shared, 4)}"
            if gloss not in found:
                found[gloss] = [
                    f"like {rest}",
                    f"like {min(shared, 7)}",
                    f"like match {grade}",
                    f"like {form[shared:]}|{other[shared:]}",
                    f"like share {bucket(count / lexicon.glosses.total(other))}",
                ]
    free = [at for at in range(len(translation.words)) if at not in claimed]
    free.sort(
        key=lambda at: (lexicon.translated.total(translation.words[at]) > 20, abs(at - expected))
    )
    for at in free[:_MOST_WORDS]:
        text, plain = translation.written[at], translation.words[at]
        likeness = round(5 * Levenshtein.normalized_similarity(loose(form), plain))
        for label in dict.fromkeys([text, text.lower(), translation.lemma(at)]):
            if "free" not in (features := found.setdefault(label, [])):
                features += [
                    "free",
                    f"free {shape} {text[:1].isupper()} {label[:1].isupper()} {at == 0}",
                    f"free lemma {label == text} {label == translation.lemma(at)}",
                    f"free often {bucket(lexicon.translated.total(plain))}",
                    f"free gap {bucket(abs(at - expected) + 1)}",
                    f"free likeness {likeness}",
                    f"free length {min(len(label), 8)}",
                    f"free rivals {bucket(len(free))}",
                    f"free after {translation.around(at)[1]}",
                    f"free end {plain[-2:]} {label == text}",
                    f"free lengths {min(len(label), 10) // 2} {min(len(form), 10) // 2}",
                ]
    candidates = {
        label: Candidate(_DOUBT, [*features, f"used {bucket(len(lexicon.glossed(label)))}"])
        for label, features in found.items()
    }
    return {**candidates, "": Candidate(0, ["none", f"none {shape}"])}


def _similar(lexicon: Lexicon, form: str) -> list[tuple[str, int]]:
    """The known forms that begin most like this one, with the length of what they share."""
    shared = [(other, Prefix.similarity(form, other)) for other in lexicon.stems(form[:3])]
    return sorted(shared, key=lambda pair: (-pair[1], len(pair[0])))[:_MOST_SIMILAR]
