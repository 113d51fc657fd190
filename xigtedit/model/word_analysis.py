"""What people have entered under one word, in a form that compares across sentences."""

from typing import NamedTuple

from xigtedit.model.folding import exact
from xigtedit.model.glossed_words import GlossedWords, Row, bare
from xigtedit.model.network import Network
from xigtedit.model.segmentation import segmentation_of, uncapitalized
from xigtedit.model.suggestions import is_suggested
from xigtedit.model.tokens import SEPARATORS, has_letter


class WordAnalysis(NamedTuple):
    """`division` is as a user would type it, and `gloss` as it is read.

    `glosses` go with the morphemes. Where they have none, `gloss` is that of the word.
    """

    division: str = ""
    gloss: str = ""
    glosses: tuple[str, ...] = ()

    @property
    def is_complete(self) -> bool:
        return bool(self.gloss) and all(self.glosses)

    @property
    def plain(self) -> "WordAnalysis":
        """Without the capital that a sentence may have given it."""
        return self._replace(division=uncapitalized(self.division))

    def is_part_of(self, other: "WordAnalysis") -> bool:
        """Whether the other could be written here without changing what has been entered."""
        if self.plain.division not in ("", other.plain.division):
            return False
        if not self.glosses:
            return self.gloss in ("", other.gloss)
        pairs = zip(self.glosses, other.glosses, strict=False)
        return bool(other.glosses) and all(own in ("", theirs) for own, theirs in pairs)


UNANALYSED = WordAnalysis()


def word_form(text: str) -> str:
    """What the occurrences of one word share, wherever in a sentence they stand."""
    return uncapitalized(bare(text))


def analysis_of(network: Network, rows: GlossedWords, word: str) -> WordAnalysis:
    morphemes = rows.morphemes.under(word)
    if any(is_suggested(network.items[key]) for key in morphemes):
        morphemes = []
    segmentation = segmentation_of(network, word, morphemes)
    glosses = tuple(label_of(network, rows.glosses, key) for key in morphemes)
    if any(glosses):
        return WordAnalysis(segmentation.text, segmentation.gloss(glosses), glosses)
    # A morpheme that is the whole word and has no gloss only holds the word's place.
    is_divided = segmentation.forms not in ((), ("",), (bare(network.text(word)),))
    return WordAnalysis(segmentation.text * is_divided, label_of(network, rows.word_glosses, word))


def label_of(network: Network, row: Row, target: str) -> str:
    """What a person has entered in a row under a word or morpheme."""
    keys = row.under(target)
    if not keys or any(is_suggested(network.items[key]) for key in keys):
        return ""
    text = exact(".".join(filter(None, (network.text(key).strip() for key in keys))))
    return text.strip(SEPARATORS) if has_letter(text) else text
