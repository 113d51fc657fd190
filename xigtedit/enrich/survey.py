"""Learn the usage of a corpus from a sample of its glosses and translations."""

from collections import Counter, defaultdict
from collections.abc import Iterable

from xigtedit.enrich.align.affinities import glosses_and_words
from xigtedit.enrich.english import CLOSED, lemmas, plain
from xigtedit.enrich.usage import Usage, stem_of
from xigtedit.enrich.word_classes import tag_english
from xigtedit.model.network import Network

_MOST_WORDS = 6000


def learn_usage(networks: Iterable[Network | None]) -> Usage:
    seen: dict[str, Counter[str]] = defaultdict(Counter)
    size = 0
    for network in filter(None, networks):
        glosses, words = glosses_and_words(network)
        if (size := size + len(words)) > _MOST_WORDS:
            break
        tags = zip(words, tag_english(words, [""] * len(words)), strict=True)
        found = {lemma: tag for word, tag in tags for lemma in lemmas(plain(word))}
        for stem in map(stem_of, glosses):
            if stem in found and stem not in CLOSED:
                seen[stem][found[stem]] += 1
    return Usage({stem: tags.most_common(1)[0][0] for stem, tags in seen.items()})
