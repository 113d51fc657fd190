"""What an orthography makes of a language's sentences, and the letters that they have."""

import unicodedata
from collections import Counter
from collections.abc import Sequence

from msgspec import Struct

from xigtedit.model.folding import exact, is_mark
from xigtedit.model.languages import language
from xigtedit.model.network import Network
from xigtedit.model.orthography import Orthography
from xigtedit.model.tokens import has_letter, is_letter
from xigtedit.model.wording import headline
from xigtedit.workspace.document import networks
from xigtedit.workspace.open_file import OpenFile
from xigtedit.workspace.survey import metadata_of

_SAMPLED, _SHOWN, _SORTED, _MOST_LETTERS = 120, 4, 40, 120


class Sample(Struct):
    """`language` is as `set_orthography` takes it, and `languages` are all that the file has."""

    language: str
    languages: list[str]
    sentences: list[str]


class Preview(Struct):
    words: list[list[str]]
    order: list[str]


def sample(file: OpenFile, igt: str, wanted: str | None) -> Sample:
    """Sentences from all over the file, in the wanted language or else that of the IGT."""
    document, facets = file.document, file.catalog.facets
    default = str(language(metadata_of(document)) or "")

    def spoken(network: Network) -> str:
        return str(language(network.igt.metadata) or default)

    shown = [*filter(None, networks(document.batch([igt])))] if igt in document else []
    if wanted is None:
        wanted = spoken(shown[0]) if shown else default
    keys = [
        key
        for key in document.order
        if key != igt
        and (not wanted or key not in facets or (facets[key].language or default) == wanted)
    ]
    spread = keys[:: len(keys) // _SAMPLED + 1]
    found = [*shown, *filter(None, networks(document.batch(spread)))]
    texts = [headline(n, judged=False)[0][:500] for n in found if wanted in ("", spoken(n))]
    names = {default, wanted, *map(spoken, found), *(each.language for each in facets.values())}
    return Sample(wanted, sorted(names - {""}), [*filter(None, texts)])


def preview(orthography: Orthography, sentences: Sequence[str]) -> Preview:
    """It shows the sentences whose words depend most on the orthography."""

    def words(text: str) -> list[str]:
        return [text[start:end] for start, end in orthography.words(text)]

    def is_plain(text: str) -> bool:
        return all(is_letter(char) or char in " .," for char in text)

    forms = {word.lower() for text in sentences for word in words(text) if has_letter(word)}
    # The same ones under any order, so that the user sees them move.
    some = sorted(forms)[:: len(forms) // _SORTED + 1]
    return Preview(
        [words(text) for text in sorted(sentences, key=is_plain)[:_SHOWN]],
        sorted(some, key=orthography.sort_key),
    )


def own_letters(orthography: Orthography, sentences: Sequence[str]) -> list[tuple[str, str]]:
    """The letters that a plain keyboard lacks, each with its accents, and their Unicode names."""
    counts = Counter[str]()
    for text in (exact(sentence) for sentence in sentences):
        starts = [at for at, char in enumerate(text) if not at or not is_mark(char)]
        counts.update(text[a:b] for a, b in zip(starts, [*starts[1:], len(text)], strict=False))
    met = [letter for letter, _ in counts.most_common() if _is_missing(letter, orthography)]
    listed = [*orthography.alphabet, *orthography.multigraphs, *orthography.breaks]
    stated = [each for each in listed if not each.isascii() and (has_letter(each) or counts[each])]
    letters = sorted([*dict.fromkeys([*stated, *met])][:_MOST_LETTERS], key=orthography.sort_key)
    return [(letter, " + ".join(map(_name, letter))) for letter in letters]


def _is_missing(letter: str, orthography: Orthography) -> bool:
    return not letter.isascii() and (is_letter(letter[0]) or letter in orthography.letters)


def _name(char: str) -> str:
    return unicodedata.name(char, f"U+{ord(char):04X}").lower().removeprefix("latin ")
