"""The usual names of markers, and the role that each marker of a file has."""

import re
from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Container, Mapping, Sequence
from itertools import pairwise
from statistics import mean

from rapidfuzz.fuzz import partial_ratio

from xigtedit.errors import Refusal
from xigtedit.formats.evidence.line import FEW, Line, is_running_text, share, spread
from xigtedit.formats.evidence.names import suggested
from xigtedit.formats.evidence.roles import GUESSED, Guesser
from xigtedit.formats.evidence.spellings import SPELLINGS
from xigtedit.formats.padding import by_columns
from xigtedit.formats.reading import ROLES, Reading
from xigtedit.formats.sentence import END, SPEAKER, START
from xigtedit.formats.toolbox.entries import Entry
from xigtedit.model.recordings import as_sound_field

ATTRIBUTES = {"elanbegin": START, "elanend": END, "elanparticipant": SPEAKER}
WORD_GLOSS, WORD_POS, LINE_GLOSS, JUDGMENT, TEXT_ID = "gw", "pw", "gline", "judg", "id"

_NAMES = {
    "id": "ref rf reference segnum",
    "sentence": "ut utt utterance sentence t tx txt text trs",
    "words": "w wd wrd word words mot",
    "morphemes": "m mb dm mr mo mor mph morph morpheme morphemes",
    "glosses": "g ge gs gl gn gr gf gi gls gle mgl gloss glosses",
    "pos": "p ps pos wc cat",
    "translation": "f ft l fe fn fr fs tr tl eng free trans translation",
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
    name = re.split(r"[\d_@-]", marker)[0]
    return _ROLES.get(name, "translation" if re.fullmatch("ft[a-z]", name) else "")


def _names_recordings(entries: Sequence[Entry]) -> bool:
    return bool(entries) and all(as_sound_field(own.marker, own.text) for own in entries)


def roles(reading: Reading, entries: Sequence[Entry]) -> dict[str, str]:
    filled = defaultdict[str, list[Entry]](list)
    for entry in entries:
        filled[entry.marker] += [entry] * bool(entry.text.strip())
    headwords = [entry.text for entry in spread(filled.get("lx", []))]
    is_text = is_running_text(headwords) or "morphemes" in map(named_role, filled)
    if headwords and not is_text and not reading.roles:
        raise Refusal(
            f"line {entries[0].number}: this is a Toolbox dictionary (it has \\lx), not a text;"
            " `xigtedit lexicon` reads it. To read its examples, give their markers roles"
        )
    chosen = {name.lstrip("\\").lower(): role for name, role in reading.roles.items()}
    settled = {m: named_role(m) for m in filled if _is_fixed(m, filled)}
    settled |= {m: "metadata" for m, own in filled.items() if _names_recordings(own)} | chosen
    # That `\ut` is in few records, and is kept from swaying the guess.
    if top := _respaced(entries, filled) * (not chosen):
        settled |= {"ut": "note", top: "sentence"}
    hints = {marker: _hint(marker, filled.keys() - {"ut" if top else ""}) for marker in filled}
    first = _record_marker(entries, filled, hints)
    lines = _sampled(entries, filled, hints, first)
    guesser = Guesser(
        [*dict.fromkeys(lines.values())], {x: settled[m] for m, x in lines.items() if m in settled}
    )
    if guesser.doubt:
        reading.doubt(f"line {entries[0].number}", guesser.doubt)
    guesses = {marker: guesser.roles.get(line, "") for marker, line in lines.items()}
    for marker, hint in hints.items():
        if marker in settled:
            continue
        if hint.endswith("-field") and guesses[marker] not in SPELLINGS:
            guesses[marker] = hint
        elif not guesses[marker] and (not filled[marker] or hint not in GUESSED):
            guesses[marker] = hint if hint in ROLES else ""
    if first and not (filled[first] or guesses[first] or "id" in guesses.values()):
        guesses[first] = "id"
    if guesses.get(TEXT_ID) == "metadata" and "id" not in guesses.values():
        translations = (len(filled[m]) for m, role in guesses.items() if role == "translation")
        if 2 * len(filled[TEXT_ID]) >= max(translations, default=0):
            guesses[TEXT_ID] = "id"
    morphemes = next((lines[m] for m, role in guesses.items() if role == "morphemes"), None)
    for marker, line in lines.items():
        is_classes = guesses[marker] == "pos" and marker not in settled
        if is_classes and morphemes and _is_by_word(line, morphemes):
            guesses[marker] = "word-field"
    if top:
        guesses["ut"], guesses[top] = "sentence", "words"
    _others(guesses, [entry for entry in entries[:_SAMPLED] if entry.text.strip()], lines)
    return {
        marker: reading.role(f"\\{marker}", guesses[marker], own[0].value if own else "")
        for marker, own in filled.items()
    }


def _is_by_word(line: Line, morphemes: Line) -> bool:
    """Whether it has one undivided token under each word, though words have several morphemes."""
    pairs = [(own, morphemes.counts[r]) for r, own in line.counts.items() if r in morphemes.cells]
    is_even = share(pairs, lambda p: p[0].tokens == p[1].tokens or p[0].words == p[1].words)
    is_coarser = share(pairs, lambda pair: pair[0].tokens < pair[1].morphemes) > 0.5
    return morphemes.boundaries > 0.2 and not line.boundaries and is_even > 0.9 and is_coarser


def _respaced(entries: Sequence[Entry], filled: Mapping[str, Sequence[Entry]]) -> str:
    """The marker above which an export has put `\\ut`, where its words do not make the sentence."""
    pairs = [(a, b) for a, b in pairwise(entries) if a.marker == "ut"] if "ut" in filled else []
    if len({b.marker for _, b in pairs}) != 1 or len(pairs) >= len(filled[pairs[0][1].marker]):
        return ""
    is_alike = mean(partial_ratio(a.value, b.value) for a, b in spread(pairs)) > 60
    return pairs[0][1].marker * is_alike


def _hint(marker: str, markers: Container[str]) -> str:
    if marker == TEXT_ID:
        return ""
    # A short marker may stand for anything, unless it is the code of a language.
    is_telling = len(marker) > 3 or (len(marker) == 3 and suggested(marker) == "translation")
    hint = named_role(marker) or suggested(marker) * is_telling
    return "words" if hint == "sentence" and marker != "ut" and "ut" in markers else hint


def _is_fixed(marker: str, filled: Mapping[str, Sequence[Entry]]) -> bool:
    """ELAN's markers and our own mean one thing. So does `\\id`, where it stands above a text."""
    if marker == TEXT_ID:
        start = filled[marker][0].number if filled[marker] else 0
        before = [own for own in filled.values() if own and own[0].number < start]
        return not any(is_running_text([entry.text for entry in spread(own)]) for own in before)
    return marker in (*ATTRIBUTES, JUDGMENT, LINE_GLOSS) or marker[:3] in ("mx_", "wx_", "md_")


def _sampled(
    entries: Sequence[Entry],
    filled: Mapping[str, Sequence[Entry]],
    hints: Mapping[str, str],
    first: str,
) -> dict[str, Line]:
    """A record begins at the marker `first`."""
    starts = [at for at, entry in enumerate(entries) if entry.marker == first or not at]
    numbers = [entries[at].number for at in starts]
    rare = [e for own in filled.values() if len(own) * 4 < len(starts) for e in spread(own, FEW)]
    records = {*spread(range(len(starts))), *(bisect_right(numbers, e.number) - 1 for e in rare)}
    # ELAN writes `tx@Ana` and `tx@Bo`, which are one line.
    shared: dict[str, Line] = {}
    lines = {m: shared.setdefault(m.partition("@")[0], Line(f"\\{m}", hints[m])) for m in filled}
    for record in sorted(records):
        end = starts[record + 1] if record + 1 < len(starts) else len(entries)
        for entry in entries[starts[record] : end][:400]:
            lines[entry.marker].add(record, entry.value)
    return lines


def _record_marker(
    entries: Sequence[Entry], filled: Mapping[str, Sequence[Entry]], hints: Mapping[str, str]
) -> str:
    """The first marker that comes about as often as most do."""
    counts = Counter(entry.marker for entry in entries)
    usual = sorted(counts.values())[len(counts) // 2] if counts else 0
    for marker, count in counts.items():
        values = Line.of([entry.value for entry in spread(filled[marker])])
        is_name = marker != TEXT_ID and (hints[marker] == "id" or values.is_numbering)
        if count * (8 if is_name and count > 1 else 1.5) >= usual:
            return marker
    return ""


def _others(guesses: dict[str, str], sample: Sequence[Entry], lines: Mapping[str, Line]) -> None:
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
        own = votes[marker]
        best = max(("morpheme-field", "word-field"), key=own.__getitem__)
        if own[best] * 2 > own["all"] and not lines[marker].is_numbering:
            guesses[marker] = best
        else:
            guesses[marker] = "note" if lines[marker].is_running_text else "metadata"


def _fits(above: Entry, entry: Entry) -> bool:
    if len(above.text.split()) == len(entry.text.split()):
        return True
    return entry.row.is_padded and by_columns(above.row, entry.row) is not None
