"""FLEx's id for a word, which stands for its form and analysis together."""

import zlib
from collections.abc import Iterable

from xigtedit.formats.leipzig import unmarked
from xigtedit.formats.sentence import Unit, Word

CHECKSUM = "guid-checksum"
"""The attribute of a word that tells whether it still is what its guid stands for."""


def checksum(texts: Iterable[str]) -> str:
    said = unmarked("\0".join(texts))
    return f"{zlib.crc32(said.encode('utf-8', 'surrogatepass')):08x}"


def _confirmed(unit: Unit) -> list[str]:
    return sorted(unmarked(text) for row, text in unit.fields.items() if row not in unit.guessed)


def word_checksum(word: Word) -> str:
    texts = [word.form, *_confirmed(word)]
    for morpheme in word.morphemes:
        if (rows := _confirmed(morpheme)) or not word.is_guess:
            texts += ["", morpheme.form, *rows]
    return checksum(texts)


def guid_of(word: Word) -> str:
    """None is left after a correction, since FLEx would bring back the word that it knows by it."""
    expected = word.attributes.get(CHECKSUM)
    return (
        word.attributes.get("guid", "") if not expected or expected == word_checksum(word) else ""
    )
