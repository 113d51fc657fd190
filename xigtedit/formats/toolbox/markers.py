"""Guess what each marker stands for, from its name and from what it holds."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import pairwise

from xigtedit.errors import Refusal
from xigtedit.formats.padding import by_columns, likeness
from xigtedit.formats.reading import Reading
from xigtedit.formats.sentence import END, SPEAKER, START
from xigtedit.formats.toolbox.entries import Entry

ATTRIBUTES = {"elanbegin": START, "elanend": END, "elanparticipant": SPEAKER}
WORD_GLOSS, WORD_POS, LINE_GLOSS, JUDGMENT, TEXT_ID = "gw", "pw", "gline", "judg", "id"

_NAMES = {
    "id": "ref rf reference segnum",
    "sentence": "ut utt utterance sentence t tx txt text trs",
    "words": "w wd wrd word words mot",
    "morphemes": "m mb dm mr mo mor mph morph morpheme morphemes",
    "glosses": "g ge gs gl gn gr gf gi gls gle mgl gloss glosses",
    "pos": "p ps pos",
    "translation": "f ft l fe fn fr fs tr tl fte ftn ftr ftf fts fti eng free trans translation",
    "language": "lang language",
    "morpheme-field": "mx",
    "word-field": f"wx {WORD_GLOSS} {WORD_POS}",
    "note": f"nt n nq note notes com cm cmt comment lit lt {LINE_GLOSS}",
    "metadata": f"{TEXT_ID} md name title genre date dt sp speaker src so {JUDGMENT} "
    + " ".join(ATTRIBUTES),
}
_ROLES = {name: role for role, names in _NAMES.items() for name in names.split()}
_SAMPLED = 4000


def named_role(marker: str) -> str:
    """`ge2`, `ft_es` and ELAN's `tx@Ana` go by their beginnings."""
    return _ROLES.get(re.split(r"[\d_@-]", marker)[0], "")


def roles(reading: Reading, entries: Sequence[Entry]) -> dict[str, str]:
    filled = defaultdict[str, list[Entry]](list)
    for entry in entries:
        filled[entry.marker] += [entry] * bool(entry.text.strip())
    if "lx" in filled and not reading.roles and "morphemes" not in map(named_role, filled):
        raise Refusal(
            f"line {entries[0].number}: this is a Toolbox dictionary (it has \\lx), not a text;"
            " to read its examples, give their markers roles"
        )
    chosen = {name.lstrip("\\").lower(): role for name, role in reading.roles.items()}
    guesses = {marker: chosen.get(marker) or named_role(marker) for marker in filled}
    sample = [entry for entry in entries[:_SAMPLED] if entry.text.strip()]
    _main_lines(guesses, sample)
    _one_of_each(guesses, filled, chosen)
    _others(guesses, sample, filled)
    return {
        marker: reading.role(f"\\{marker}", guesses[marker], own[0].value if own else "")
        for marker, own in filled.items()
    }


def _main_lines(guesses: dict[str, str], sample: Sequence[Entry]) -> None:
    """Under unknown names, morphemes and glosses are the neighbours that divide alike."""
    before = Counter((b.marker, a.marker) for a, b in pairwise(sample))
    alike = Counter(
        (a.marker, b.marker)
        for a, b in pairwise(sample)
        if "-" in a.text and _shape(a) == _shape(b) and likeness(a.text, b.text) < 0.6
    )

    def give(role: str, marker: str) -> None:
        if marker and not guesses[marker] and role not in guesses.values():
            guesses[marker] = role

    def above(role: str) -> str:
        return next((a for (b, a), _ in before.most_common() if guesses[b] == role), "")

    for upper, lower in alike:
        if guesses[upper] in ("", "morphemes") and guesses[lower] in ("", "glosses"):
            if alike[upper, lower] * 3 >= before[lower, upper]:
                give("morphemes", upper)
                give("glosses", lower)
    for marker in dict.fromkeys(entry.marker for entry in sample[:3]):
        values = [entry.value for entry in sample if entry.marker == marker]
        if len(set(values)) == len(values) and all(re.fullmatch(r"\S*\d\w?", v) for v in values):
            give("id", marker)
    give("sentence", above("morphemes") or above("glosses"))
    if not {"sentence", "words", "morphemes"} & set(guesses.values()):
        give("sentence", next((e.marker for e in sample if not guesses[e.marker]), ""))
    if guesses.get(TEXT_ID) == "metadata" and "id" not in guesses.values():
        guesses[TEXT_ID] = "id"


def _shape(entry: Entry) -> list[int]:
    return [token.count("-") for token in entry.text.split()]


def _one_of_each(
    guesses: dict[str, str], filled: dict[str, list[Entry]], chosen: dict[str, str]
) -> None:
    """Of two markers for the sentence, the one that is not a whole utterance holds its words."""
    for role in ("sentence", "words", "morphemes"):
        rivals = [marker for marker in guesses if guesses[marker] == role and filled[marker]]
        rivals.sort(key=lambda marker: (marker not in chosen, not marker.startswith("ut")))
        for marker in rivals[1:]:
            if marker not in chosen and "@" not in marker:
                is_free = role == "sentence" and "words" not in guesses.values()
                guesses[marker] = "words" if is_free else ""


def _others(
    guesses: dict[str, str], sample: Sequence[Entry], filled: dict[str, list[Entry]]
) -> None:
    """A row belongs under the line of its bundle whose tokens it matches."""
    votes = defaultdict[str, Counter[str]](Counter)
    above: dict[str, Entry] = {}
    for entry in sample:
        role = guesses[entry.marker]
        if entry.is_apart or role in ("id", "translation"):
            above = {}
        if role in ("sentence", "words"):
            above = {"word-field": entry}
        elif role == "morphemes":
            above["morpheme-field"] = entry
        elif not role:
            votes[entry.marker]["all"] += 1
            votes[entry.marker].update(k for k, line in above.items() if _fits(line, entry))
    for marker in [marker for marker, role in guesses.items() if not role]:
        own, values = votes[marker], [entry.value for entry in filled[marker][:200]]
        best = max(("morpheme-field", "word-field"), key=own.__getitem__)
        is_prose = sum(len(value.split()) for value in values) >= 2 * len(values) > 0
        is_regular = len(values) * 3 >= min(200, max(map(len, filled.values())))
        if own[best] * 2 > own["all"]:
            guesses[marker] = best
        elif is_prose and is_regular and "translation" not in guesses.values():
            guesses[marker] = "translation"
        else:
            guesses[marker] = "note" if is_prose else "metadata"


def _fits(above: Entry, entry: Entry) -> bool:
    if len(above.text.split()) == len(entry.text.split()):
        return True
    return entry.row.is_padded and by_columns(above.row, entry.row) is not None
