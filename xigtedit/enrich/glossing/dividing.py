"""Choose how each word divides into morphemes."""

from collections.abc import Sequence

from xigtedit.enrich.glossing.division import Division, uncapitalized, whole
from xigtedit.enrich.glossing.lexicon import Lexicon
from xigtedit.enrich.glossing.observation import Word
from xigtedit.enrich.glossing.ranking import Lessons, Ranker
from xigtedit.enrich.glossing.translation import Translation


def teach_divisions(
    lexicon: Lexicon, words: Sequence[Word], translation: Translation, lessons: Lessons
) -> None:
    pass


def ranked_divisions(
    lexicon: Lexicon,
    words: Sequence[Word],
    translation: Translation,
    ranker: Ranker,
    wanted: Sequence[int],
) -> list[list[tuple[Division, float]]]:
    seen = [
        lexicon.divisions(uncapitalized(words[at].form)) or {whole(words[at].form): 1}
        for at in wanted
    ]
    return [
        sorted(((d, float(n)) for d, n in counts.items()), key=lambda o: -o[1]) for counts in seen
    ]
