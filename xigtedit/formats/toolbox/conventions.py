"""Find out how a Toolbox file orders its markers, pads its columns and writes its hyphens."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise
from typing import cast

from xigtedit.formats.reading import Reading
from xigtedit.formats.sentence import END, START, Field
from xigtedit.formats.source.saving import saving_of
from xigtedit.formats.toolbox import markers
from xigtedit.formats.toolbox.bundles import LINES, ROWS
from xigtedit.formats.toolbox.entries import Entry
from xigtedit.formats.toolbox.layout import MEASURES
from xigtedit.formats.toolbox.shape import (
    HEADING,
    IGNORED,
    JUDGMENT,
    LANGUAGE,
    NAME,
    Gaps,
    Level,
    Marker,
    Padding,
    ToolboxShape,
)
from xigtedit.formats.toolbox.words import FORM, SENTENCE, Hyphens

Records = Sequence[Sequence[Entry]]

_SAMPLED = 400
_NARROWEST = 40
_EDGE = re.compile(r"(?<!\S)[-=~]|[-=~](?!\S)")
_HYPHENS: dict[Hyphens, re.Pattern[str]] = {
    "affixes": re.compile(r"(?<!\S)[-=]\S|\S[-=](?!\S)"),
    "joined": re.compile(r"\S[-=]\S"),
    "apart": re.compile(r"(?<!\S)[-=](?!\S)"),
}


def shape_of(
    reading: Reading, records: Records, roles: Mapping[str, str], fields: Mapping[str, Field]
) -> ToolboxShape:
    text, entries = reading.text, [entry for record in records for entry in record]
    length = sum(len(entry.before) + len(entry.written) for entry in entries)
    start = 0
    for _ in range(entries[0].number - 1 if entries else 0):
        start = text.index("\n", start) + 1
    start = text.index("\\", start) if entries else 0
    shape = ToolboxShape(
        markers=_markers(records, roles, fields),
        header=text[:start],
        footer=text[start + length :],
        saving=saving_of(reading.data, reading.used_encoding),
    )
    if not shape.saving.is_unicode:
        shape.legacy = _legacy(reading.data)
    sample = records[:: len(records) // _SAMPLED + 1]
    _describe_fields(shape, sample)
    if own := shape.own("record", SENTENCE):
        rows = [e.row for record in sample for e in record if e.marker == own.name.lower()]
        if sum(row.is_padded for row in rows) * 3 > len(rows):  # it stands in columns too
            own.level, own.is_usual = "word", False
    _describe_bundles(shape, sample)
    _describe_hyphens(shape, [entry for record in sample for entry in record])
    return shape


def _most(values: Iterable[str], default: str) -> str:
    return next((value for value, _ in Counter(values).most_common(1)), default)


def _markers(
    records: Records, roles: Mapping[str, str], fields: Mapping[str, Field]
) -> list[Marker]:
    spellings, used, counts = dict[str, str](), set[str](), Counter[str]()
    orders, empty = Counter[tuple[str, ...]](), Counter[str]()
    for record in records:
        filled = {entry.marker for entry in record if entry.text.strip()}
        spellings |= {e.marker: e.spelling for e in record if e.marker not in spellings}
        orders[order := tuple(dict.fromkeys(entry.marker for entry in record))] += 1
        used |= filled
        if any(roles[marker] in LINES for marker in filled):
            counts.update([*filled, ""])
            empty.update(set(order) - filled)
    has_words = any(roles[marker] == "words" for marker in used)
    found, taken = {}, set[tuple[Level, Field]]()
    for marker in sorted(spellings, key=lambda marker: marker not in used):
        level, row = _meaning(marker, roles[marker], fields[marker], has_words)
        if (level, row) in taken:
            row = row._replace(name=marker)
        taken.add((level, row))
        is_usual = empty[marker] * 2 > counts[""] - counts[marker] and row not in (NAME, HEADING)
        is_usual = counts[marker] * 2 > counts[""] if row == SENTENCE else is_usual
        found[marker] = Marker(spellings[marker], level, row, is_usual)
        if spellings[marker].lower() != marker:
            found[marker].name, found[marker].spelling = marker, spellings[marker]
    return [found[marker] for marker in _merged(order for order, _ in orders.most_common())]


def _merged(orders: Iterable[Sequence[str]]) -> list[str]:
    """The commonest order, with each other marker after the one that it was first seen after."""
    merged: list[str] = []
    for order in orders:
        for at, marker in enumerate(order):
            if marker not in merged:
                merged.insert(merged.index(order[at - 1]) + 1 if at else 0, marker)
    return merged


def _meaning(marker: str, role: str, row: Field, has_words: bool) -> tuple[Level, Field]:
    if role == "sentence" and has_words:
        return "record", SENTENCE
    if role in LINES:
        return "morpheme" if role == "morphemes" else "word", FORM
    if role in ROWS:
        return "word" if role == "word-field" else "morpheme", row
    if role in ("translation", "note"):
        return "sentence", row
    own = {markers.TEXT_ID: HEADING, markers.JUDGMENT: JUDGMENT}
    own |= {name: Field(attribute) for name, attribute in markers.ATTRIBUTES.items()}
    if role in ("id", "language"):
        return "record", NAME if role == "id" else LANGUAGE
    if role == "metadata" and marker in own:
        return "record", own[marker]
    return "metadata", Field(
        "meta" if role == "metadata" else IGNORED, name=marker.removeprefix("md_")
    )


def _legacy(data: bytes) -> list[str] | None:
    """Toolbox sets the encoding for each language, and so for each marker."""
    votes, marker = Counter[str](), ""
    for line in data.splitlines():
        if found := re.match(rb"\s*\\([!-~]+)", line):
            marker = found[1].decode().lower()
        if not line.isascii():
            votes[marker] += 1 if line.decode(errors="replace").encode() != line else -1
    is_mixed = any(vote < 0 for vote in votes.values())
    return [marker for marker, vote in votes.items() if vote >= 0] if is_mixed else None


def _describe_fields(shape: ToolboxShape, records: Records) -> None:
    entries = [entry for record in records for entry in record]
    leads = [(e.after_marker[:1], bool(e.text.strip())) for e in entries if "\n" not in e.written]
    shape.after_marker = _most((lead for lead, is_filled in leads if is_filled), " ")
    shape.after_empty_marker = _most((lead for lead, is_filled in leads if not is_filled), "")
    rows = {marker.name.lower(): marker.row for marker in shape.markers}
    names = [bool(entry.text.strip()) for entry in entries if rows[entry.marker] == NAME]
    shape.is_named = sum(names) * 2 > len(names)
    times = (entry.text for entry in entries if rows[entry.marker].type in (START, END))
    shape.has_clock_times = ":" in next(times, "")


def _describe_bundles(shape: ToolboxShape, records: Records) -> None:
    levels = {m.name.lower(): m.level for m in shape.markers if m.level in ("word", "morpheme")}
    gaps, bundles, wrapped = defaultdict[str, list[str]](list), list[list[Entry]](), list[Entry]()
    for record in records:
        own, last = list[list[Entry]](), None
        for entry in record:
            is_line = entry.marker in levels and bool(entry.text.strip())
            is_new = is_line and (not own or any(e.marker == entry.marker for e in own[-1]))
            if not last:
                kind = "record"
            elif own and own[-1][-1] is last and (is_new or not is_line):
                kind = "bundle" if is_line else "field"
            else:
                kind = "line"
            gaps[kind] += [entry.before] * bool(entry.before and not entry.before.strip())
            own += [[]] * is_new
            if is_line:
                own[-1] = [*own[-1], entry]
            last = entry
        bundles += own
        wrapped += [entry for bundle in own for entry in bundle] * (len(own) > 1)
    usual = Gaps()
    shape.gaps = Gaps(*(_most(gaps[kind], getattr(usual, kind)) for kind in Gaps.__struct_fields__))
    _describe_padding(shape, [bundle for bundle in bundles if len(bundle) > 1])
    measure = MEASURES.get(shape.padding, len)
    widths = [max(measure(entry.text) for entry in bundle) for bundle in bundles]
    shape.widest = max(widths, default=0)
    shape.width = max((measure(entry.text) for entry in wrapped), default=0)
    if shape.width and sum(width > shape.width for width in widths) * 10 > len(widths):
        shape.width = shape.widest
    shape.width = shape.width and max(shape.width, _NARROWEST)


def _describe_padding(shape: ToolboxShape, bundles: Records) -> None:
    """By the way of counting that puts most tokens under one another."""
    shape.padding = "bytes" if shape.saving.encoding == "utf-8" else "characters"
    bundles = [bundle for bundle in bundles if any(len(e.text.split()) > 1 for e in bundle)]
    spaced = [bundle for bundle in bundles if any(entry.row.is_padded for entry in bundle)]
    if sum("\t" in bundle[-1].text for bundle in bundles) * 2 > len(bundles):
        shape.padding = "tabs"
    elif len(spaced) * 4 < len(bundles):
        shape.padding = "none"
    else:
        pairs = [(a.row, b.row) for bundle in spaced[:150] for a, b in pairwise(bundle)]

        def fit(way: tuple[str, bool]) -> int:
            starts = (
                [{a for a, _ in row.spans(MEASURES[way[0]], row.margin * way[1])} for row in pair]
                for pair in pairs
            )
            return sum(len(upper & lower) for upper, lower in starts)

        names = dict.fromkeys([shape.padding, *MEASURES])
        name, shape.from_margin = max(((n, m) for m in (False, True) for n in names), key=fit)
        shape.padding = cast(Padding, name)
        if top := shape.own("word", FORM):
            tops = [e.row for b in spaced for e in b if e.marker == top.name.lower()]
            shape.is_top_padded = len(tops) < 3 or sum(r.is_padded for r in tops) * 10 > len(tops)


def _describe_hyphens(shape: ToolboxShape, entries: Sequence[Entry]) -> None:
    texts = defaultdict[str, str](str)
    for entry in entries:
        texts[entry.marker] += f"{entry.text}\n"
    top, own = shape.own("word", FORM), shape.own("morpheme", FORM)
    lower = [marker for marker in shape.markers if marker.level == "morpheme"]
    if not own:
        shape.hyphens = "joined" if any(texts[m.name.lower()].strip() for m in lower) else "affixes"
        return
    line = texts[own.name.lower()]
    counts = {style: len(pattern.findall(line)) for style, pattern in _HYPHENS.items()}
    shape.hyphens = max(counts, key=counts.__getitem__)
    if not counts[shape.hyphens] and top:
        is_divided = len(line.split()) > len(texts[top.name.lower()].split())
        shape.hyphens = "none" if is_divided else "joined" if shape.padding == "none" else "affixes"
    share = len(_EDGE.findall(line)) / max(1, len(line.split()))
    for marker in lower:
        text = texts[marker.name.lower()]
        marker.has_hyphens = len(_EDGE.findall(text)) * 2 >= share * len(text.split())
