"""What the models see of an IGT: its source words, with what the rules guess for each."""

from collections.abc import Sequence
from typing import NamedTuple

from xigtedit.enrich.bitext import Bitext, Row
from xigtedit.enrich.labels import pieces
from xigtedit.enrich.trees.arcs import NONE
from xigtedit.model.folding import loose
from xigtedit.model.languages import language, name_of


class Word(NamedTuple):
    """`plain` is the form without case and accents. `stem` and `labels` are parts of the gloss.
    `linked` has the classes of the translation's words, and `line` names the word's sentence.

    The last three are the guesses of the rules.
    """

    form: str
    plain: str
    gloss: str
    stem: str
    labels: tuple[str, ...]
    linked: tuple[str, ...]
    line: str
    word_class: str
    head: int
    relation: str


class Sentence(NamedTuple):
    language: str
    words: tuple[Word, ...]


def sentence_of(
    bitext: Bitext,
    source: Row,
    classes: Sequence[str],
    theirs: Sequence[str],
    heads: Sequence[int] = (),
    relations: Sequence[str] = (),
) -> Sentence:
    """Given the rules' guesses. The classes are universal, and `theirs` are the translation's."""
    linked: dict[int, list[str]] = {}
    for at, word in sorted(bitext.links):
        linked.setdefault(at, []).append(theirs[word])

    def word_at(at: int) -> Word:
        form, gloss = source.texts[at], bitext.glosses_by_word.get(at, "")
        return Word(
            form,
            loose(form),
            gloss,
            ".".join(piece.form for piece in pieces(gloss) if not piece.is_label),
            tuple(piece.form for piece in pieces(gloss) if piece.is_label),
            tuple(linked.get(at, ())),
            source.parents[at],
            classes[at],
            heads[at] if heads else NONE,
            relations[at] if relations else "",
        )

    words = tuple(map(word_at, range(len(source.keys))))
    return Sentence(name_of(language(bitext.igt.metadata)), words)
