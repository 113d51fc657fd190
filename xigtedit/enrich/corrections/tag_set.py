"""How a file's word classes, such as Penn's or its author's own, stand to the universal ones."""

from collections import Counter
from collections.abc import Mapping, Sequence

from xigtedit.enrich.corrections.lessons import Lesson
from xigtedit.enrich.word_classes import UNIVERSAL, universal

_PENN_PAIRS = """NOUN:NN PROPN:NNP VERB:VB AUX:MD ADJ:JJ ADV:RB PRON:PRP DET:DT ADP:IN SCONJ:IN
    CCONJ:CC NUM:CD PART:RP INTJ:UH X:FW"""
_PENN = dict(pair.split(":") for pair in _PENN_PAIRS.split())


class TagSet:
    def __init__(self, lessons: Sequence[Lesson]) -> None:
        counts = Counter(
            (lesson.sentence.words[at].word_class, tag)
            for lesson in lessons
            for at, tag in lesson.classes.items()
        )
        guesses: dict[str, dict[str, int]] = {}
        for (guess, tag), count in counts.items():
            guesses.setdefault(tag, {})[guess] = count
        self._universal = {tag: _meaning(tag, found) for tag, found in guesses.items()}
        own: dict[str, str] = {}
        for (guess, tag), _ in counts.most_common():
            if self._universal[tag] == guess:
                own.setdefault(guess, tag)
        # A few tags beside the universal ones, set on single words, do not replace them.
        renamed = [own.get(name, name) != name for name in ("NOUN", "VERB")]
        has_whole = any(lesson.covers_sentence(lesson.classes) for lesson in lessons)
        if {"NOUN", "VERB"} & guesses.keys() or not (any if has_whole else all)(renamed):
            own = {}
        is_penn = own.get("NOUN", "")[:2] == "NN" or own.get("VERB", "")[:2] == "VB"
        self._own = _PENN | own if is_penn else own

    def own(self, name: str) -> str:
        """The file's usual tag for a universal class, as far as that is known."""
        return self._own.get(name, name)

    def universal(self, tag: str) -> str:
        return self._universal.get(tag) or universal(tag)


def _meaning(tag: str, guesses: Mapping[str, int]) -> str:
    """What the rules guess most for words with the tag. Its spelling counts too, though “neg” only
    looks like a noun."""
    if tag in UNIVERSAL:
        return tag
    votes = dict[str, float](guesses)
    if spelled := universal(tag):
        votes[spelled] = 3 * votes.get(spelled, 0) + 1.5
    return max(votes, key=votes.__getitem__)
