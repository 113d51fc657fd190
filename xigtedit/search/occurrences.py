"""The occurrences of a word, with how each is analysed."""

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from xigtedit.model.glossed_words import GlossedWords
from xigtedit.model.network import Network
from xigtedit.model.tokens import has_letter
from xigtedit.model.word_analysis import UNANALYSED, WordAnalysis, analysis_of, word_form


class Occurrence(NamedTuple):
    igt: str
    item: str
    analysis: WordAnalysis


def words_in(network: Network) -> Iterator[tuple[str, str, WordAnalysis]]:
    """The form, key and analysis of each word that is more than punctuation."""
    rows = GlossedWords(network)
    for key in rows.words:
        if has_letter(text := network.text(key)):
            yield word_form(text), key, analysis_of(network, rows, key)


def counted_analyses(occurrences: Iterable[Occurrence]) -> list[tuple[WordAnalysis, int]]:
    """The commonest first. One has a capital only if it always has."""
    written = Counter(each.analysis for each in occurrences if each.analysis != UNANALYSED)
    counts = Counter[WordAnalysis]()
    for analysis, count in written.items():
        counts[analysis.plain if analysis.plain in written else analysis] += count
    return counts.most_common()


def unlike(
    occurrences: Iterable[Occurrence], model: WordAnalysis
) -> tuple[list[Occurrence], list[Occurrence]]:
    """Those that lack some or all of an analysis, and those that are analysed otherwise."""
    lacking, otherwise = list[Occurrence](), list[Occurrence]()
    for each in occurrences:
        if each.analysis.plain != model.plain:
            (lacking if each.analysis.is_part_of(model) else otherwise).append(each)
    return lacking, otherwise
