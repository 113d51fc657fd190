"""Find an infix in its host, by how the word is spelled."""

import re
from typing import NamedTuple
from unicodedata import combining

from rapidfuzz.distance import Indel

from xigtedit.formats.sentence import Morpheme, Word
from xigtedit.model.separators import INFIX
from xigtedit.model.tokens import SEPARATORS, Grain, typed_parts

_AFFIXES = ("prefix", "suffix", "proclitic", "enclitic")
_BRACKETED = re.compile(r"<([^<>]+)>")
_UNMARKED = str.maketrans("", "", SEPARATORS + "<>")
# Every place is tried, which only a word of ordinary length allows.
_LONGEST = 100


class Place(NamedTuple):
    """`host` counts the word's morphemes. One past the last stands for no host."""

    host: int
    offset: int


def places(word: Word, infixes: list[int]) -> dict[int, Place]:
    """Where these morphemes best spell the word, even if its sounds have changed.

    Programs list an infix before its host or after it. Failing a better place, it stands in front
    of the morpheme that follows it.
    """
    forms, spelling = [morpheme.form for morpheme in word.morphemes], _plain(word.form)
    hosts = {at: form for at, form in enumerate([*forms, ""]) if at not in infixes}
    found: dict[int, Place] = {}

    def distance(placed: dict[int, Place]) -> int:
        pieces = [(Place(h, k), 1, c) for h, form in hosts.items() for k, c in enumerate(form)]
        pieces += [(place, 0, forms[infix]) for infix, place in placed.items()]
        spelled = "".join(piece[2] for piece in sorted(pieces, key=lambda piece: piece[:2]))
        return Indel.distance(_plain(spelled), spelling)

    last = Place(0, 0)
    for at in infixes:
        after = next(host for host in hosts if host > at)
        options = [Place(after, 0)]
        if _plain(forms[at]) in spelling and sum(map(len, [spelling, *forms])) < 2 * _LONGEST:
            options += _inner(after, hosts[after])
            options.append(Place(after, len(hosts[after])))
            for before in [host for host in hosts if host < at][-1:]:
                options += _inner(before, hosts[before])
        # Infixes keep their order, since that is what pairs them with their glosses.
        best, *others = (max(option, last) for option in options)
        if others:
            best = min(best, *others, key=lambda place: distance({**found, at: place}))
        found[at] = last = best
    return found


def _inner(host: int, form: str) -> list[Place]:
    return [Place(host, at) for at in range(1, len(form)) if not combining(form[at])]


def _plain(text: str) -> str:
    return text.casefold().translate(_UNMARKED)


def mark_infixes(word: Word) -> None:
    """Give the mark of an infix to those that a file lists as `-um-` or `<um>`.

    Linking elements and bound roots, as in `ni- -pig- -a`, are written between hyphens too. They
    neither stand inside another morpheme nor begin a stem.
    """
    morphemes = word.morphemes
    if not any(m.form[:1] == INFIX or m.attributes.get("type") == "infix" for m in morphemes):
        return
    for morpheme in morphemes if len(morphemes) > 1 and INFIX not in word.form else ():
        if found := _BRACKETED.fullmatch(morpheme.form):
            morpheme.form, morpheme.mark = found[1], INFIX
            morpheme.fields = {row: _unbracketed(text) for row, text in morpheme.fields.items()}
    doubtful = [at for at, m in enumerate(morphemes) if _kind(m) == "infix" and m.mark == "-"]
    if not doubtful:
        return
    shown = list(typed_parts(word.form, Grain.MORPHEME))
    if [m.form for m in morphemes] == ["".join(word.form[a:b] for a, b in r) for r in shown]:
        inner = [at for at in doubtful if word.form[: shown[at][0][0]].endswith(INFIX)]
    else:
        inner = [at for at, place in places(word, doubtful).items() if _is_inner(word, at, place)]
    for at in inner:
        morphemes[at].mark = INFIX


def _is_inner(word: Word, at: int, place: Place) -> bool:
    if place.offset or place.host == len(word.morphemes):
        return bool(place.offset)
    before = [morpheme for morpheme in word.morphemes[:at] if _kind(morpheme) != "infix"]
    follows_stem = bool(before) and _kind(before[-1]) not in _AFFIXES
    return not follows_stem and _kind(word.morphemes[place.host]) not in _AFFIXES


def _kind(morpheme: Morpheme) -> str:
    return morpheme.attributes.get("type", "")


def _unbracketed(text: str) -> str:
    return found[1] if (found := _BRACKETED.fullmatch(text)) else text
