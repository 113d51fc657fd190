"""Choose the gloss of each morpheme, by its neighbours and the translation."""

from collections.abc import Sequence

from xigtedit.enrich.glossing.division import uncapitalized
from xigtedit.enrich.glossing.lexicon import Lexicon
from xigtedit.enrich.glossing.observation import Word
from xigtedit.enrich.glossing.ranking import Lessons, Ranker
from xigtedit.enrich.glossing.translation import Translation

Ranked = list[tuple[str, float]]


def teach_glosses(
    lexicon: Lexicon, words: Sequence[Word], translation: Translation, lessons: Lessons
) -> None:
    pass


def ranked_glosses(
    lexicon: Lexicon, words: Sequence[Word], translation: Translation, ranker: Ranker
) -> list[list[Ranked]]:
    def options(form: str) -> Ranked:
        counts = lexicon.glosses(uncapitalized(form))
        return sorted(
            ((g, n / sum(counts.values())) for g, n in counts.items()), key=lambda o: -o[1]
        )

    return [[options(form) for form in word.division.forms] for word in words]
