"""Toolbox dictionaries, with the markers of the Multi-Dictionary Formatter or with their own."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

from xigtedit.errors import Refusal
from xigtedit.formats.evidence.line import Line as Sample
from xigtedit.formats.evidence.line import is_running_text, share, spread
from xigtedit.formats.format import CERTAIN, LIKELY, NO
from xigtedit.formats.lexicons.assembly import MONTHS, assembled
from xigtedit.formats.lexicons.format import Lexicon, LexiconFormat
from xigtedit.formats.lexicons.guessing import settled
from xigtedit.formats.lexicons.lines import (
    OF_EXAMPLE,
    RELATIONS,
    VERNACULAR,
    Line,
    Record,
    records_of,
)
from xigtedit.formats.lexicons.names import is_tag, named
from xigtedit.formats.reading import Reading
from xigtedit.formats.toolbox import entries as marked
from xigtedit.formats.toolbox.markers import named_role
from xigtedit.lexicon.entry import UNKNOWN_LANGUAGE
from xigtedit.model.limits import visible
from xigtedit.model.wording import quote

_MARKERS = {
    "headword": "lx",
    "citation": "lc",
    "homograph": "hm",
    "morph-type": "mt",
    "allomorph": "a",
    "subentry": "se",
    "sense": "sn",
    "pos": "ps",
    "reference": "rf",
    "example": "xv",
    "note": "nt",
    "date": "dt",
}
_ROLES = {marker: role for role, marker in _MARKERS.items()} | {"va": "allomorph"}
# These end in the letter of their language: English, national, regional or vernacular.
_BY_LANGUAGE = {"gloss": "g", "definition": "d", "translation": "x"}
_LANGUAGES = {"e": "en", "n": "qaa-x-national", "r": "qaa-x-regional", "v": UNKNOWN_LANGUAGE}
_OF_ENTRY = ("ph", "et", "eg", "es", "ec", "bw", "st", "mr", "lt", "mn", "u")
_OF_SENSE = ("re", "rn", "rr", "sd", "is", "th", "sc", "sy", "an", "ee", "en", "er", "ue", "un")
# MDF's other markers. Their content is not looked at for a role.
_OTHERS = re.compile(
    r"[weuocv][enrv]|l[enrv]|p[cdlnh]|pd[lvenr]|n[agpqsd]|[1-4][sdpei]|sg|rd|bb|so|tb|xg|sf|pl"
)
_NAMED = re.compile(r"(.+?) = (.*)")
_HEADER = re.compile(r"^\\_languages (.*)", re.MULTILINE)


def detect(reading: Reading) -> int:
    if not marked.detect(reading):
        return NO
    texts: dict[str, list[str]] = {}
    for own in marked.entries(Reading(reading.head.encode(errors="replace"))):
        texts.setdefault(own.marker, []).extend(filter(None, [own.value]))
    if _HEADER.search(reading.head):
        return CERTAIN
    first = "lx" if "lx" in texts else max(list(texts)[:2], key=lambda m: len(texts[m]), default="")
    heads = spread(texts.get(first, []))
    is_long = share(heads, lambda head: len(head.split()) > 2) > 0.4
    if any(
        named_role(m) == "morphemes" and len(texts[m]) * 2 > len(heads) for m in texts if m != "mr"
    ):
        return NO
    if first == "lx":
        return NO if is_long else CERTAIN
    is_name = named_role(first) in ("id", "metadata", "sentence") or Sample.of(heads).is_numbering
    return LIKELY * (len(texts) > 1 and bool(heads) and not is_name and not is_running_text(heads))


def _meaning(marker: str, languages: Mapping[str, str]) -> Line:
    """A marker may end in a language tag, as `\\g_es` does."""
    base, _, tag = marker.partition("_")
    base, tag = (base.lower(), tag) if is_tag(tag) else (marker.lower(), "")
    for role, letter in _BY_LANGUAGE.items():
        if base != "xv" and re.fullmatch(f"{letter}[enrv]?", base):
            return Line(role, "", tag or languages[base[1:] or "e"], marker)
    if role := _ROLES.get(base, ""):
        return Line(role, "", tag or _usual_language(role, languages), marker)
    level = "entry" if base in _OF_ENTRY else "sense" if base in _OF_SENSE else ""
    if base in (*RELATIONS, "lf"):
        return Line("relation", name=RELATIONS.get(base, ""), level=level)
    name = marker.partition("_")[0] if tag else marker
    if level or base == "field" or _OTHERS.fullmatch(base) or tag:
        return Line("field", "", tag or languages["e"], name * (base != "field"), level)
    return named(marker)


def _usual_language(role: str, languages: Mapping[str, str]) -> str:
    return languages["v"] if role in VERNACULAR else languages["e"] * (role in ("note", "field"))


def read(reading: Reading) -> Lexicon:
    header = _HEADER.search(reading.text)
    languages = _LANGUAGES | dict(re.findall(r"([enrv])=(\S+)", header[1] if header else ""))
    found = marked.entries(reading)
    spellings = {own.marker: f"\\{own.spelling}" for own in reversed(found)}
    names = {own.marker: spellings[own.marker] for own in found}
    meanings = {name: _meaning(name[1:], languages) for name in names.values()}
    if header:
        meanings = {
            name: line if line.role else Line("field", "", languages["e"], name[1:])
            for name, line in meanings.items()
        }
    elif "lx" not in names:  # it is not MDF, where `\en` is no English gloss
        meanings |= {name: line for name in meanings if (line := named(name[1:])).role}
    if not found:
        if header:
            return Lexicon([])
        raise Refusal("no line of it begins with a marker, such as \\lx")
    first = _record_marker(reading, found, names, meanings)
    if not reading.chosen(names[first]) and meanings[names[first]].role != "headword":
        if not any(reading.chosen(n) or line.role == "headword" for n, line in meanings.items()):
            if not Sample.of([own.value for own in found if own.marker == first]).is_numbering:
                meanings[names[first]] = Line("headword")
    starts = [at for at, own in enumerate(found) if own.marker == first]
    records = [found[start:end] for start, end in pairwise([*starts, len(found)])]
    values: dict[str, dict[int, str]] = {name: {} for name in meanings}
    for at, record in enumerate(records):
        for own in filter(lambda own: own.text, record):
            values[names[own.marker]].setdefault(at, own.value)
    lines = settled(reading, meanings, values)
    above = [f"\\{own.marker} {own.value}" for own in found[: starts[0]] if own.text]
    for text in (*(entry.text or "" for entry in reading.metadata), *above):
        reading.warn("", f"{quote(text)} stands before the first entry, and is left out.")
    roles = {marker: lines[name] for marker, name in names.items()}
    is_source_last = _is_source_last([roles[own.marker].role for own in found if own.text])
    filled = (record for record in records if any(own.text for own in record))
    return Lexicon(assembled(_lines(reading, record, roles, is_source_last) for record in filled))


def _record_marker(
    reading: Reading,
    found: Sequence[marked.Entry],
    names: Mapping[str, str],
    meanings: Mapping[str, Line],
) -> str:
    """That of the headwords, or one before it that is as frequent, such as a number."""
    counts = Counter(own.marker for own in found)
    chosen = [m for m in counts if (reading.chosen(names[m]) or "").startswith("headword")]
    heads = chosen or [m for m in counts if meanings[names[m]].role == "headword"]
    usual = counts[heads[0]] if heads else sorted(counts.values())[len(counts) // 2]
    return next(m for m, n in counts.items() if n == usual or (not heads and n * 1.5 >= usual))


def _is_source_last(roles: Sequence[str]) -> bool:
    """MDF has an example's source before it, and some people have it after."""
    around = zip(["", *roles], roles, [*roles[1:], ""], strict=False)
    votes = ((a in OF_EXAMPLE) - (b in OF_EXAMPLE) for a, role, b in around if role == "reference")
    return sum(votes) > 0


def _lines(
    reading: Reading,
    record: Sequence[marked.Entry],
    roles: Mapping[str, Line],
    is_source_last: bool,
) -> list[Line]:
    lines: list[Line] = []
    for own in record:
        line = roles[own.marker]._replace(text=visible(own.value))
        if line.role in ("field", "relation") and not line.name:
            name, text = (
                parts.groups() if (parts := _NAMED.fullmatch(line.text)) else ("", line.text)
            )
            line = line._replace(name=name or own.marker, text=text)
        if own.marker == "lv" and lines and lines[-1].name == "lf":  # \lf Syn, \lv word
            lines[-1] = lines[-1]._replace(name=lines[-1].text.rstrip(" ="), text=line.text)
        elif line.role == "reference" and is_source_last:
            places = (at for at in range(len(lines))[::-1] if lines[at].role != "translation")
            at = next(places, 0)
            lines.insert(at if lines and lines[at].role == "example" else len(lines), line)
        elif line.role == "allomorph":
            lines += [line._replace(text=text.strip()) for text in line.text.split(";")]
        elif line.role != "ignore":
            lines.append(line)
    if not any(line.text for line in lines if line.role in ("headword", "citation")):
        reading.warn(f"line {record[0].number}", "The entry has no headword.")
    return lines


def write(lexicon: Lexicon) -> bytes:
    records = records_of(lexicon)
    languages = _languages(records)
    stated = " ".join(f"{letter}={tag}" for letter, tag in languages.items())
    header = f"\\_sh v3.0  400  MDF 4.0\n\\_DateStampHasFourDigitYear\n\\_languages {stated}\n"
    texts = ("".join(f"\n{line}" for line in _written(r, languages)) + "\n" for r in records)
    return (header + "".join(texts)).replace("\n", "\r\n").encode()


def _languages(records: Sequence[Record]) -> dict[str, str]:
    """English keeps its letter, and the others get theirs by how much they are used."""
    own = Counter(next(iter(record.entry.forms), "") for record in records)
    lines = (line for record in records for sense in record.senses.values() for line in sense)
    others = Counter(line.language for line in lines if line.role in _BY_LANGUAGE)
    spoken = next((tag for tag, _ in own.most_common() if tag), UNKNOWN_LANGUAGE)
    tags = [tag for tag, _ in others.most_common() if tag and tag != spoken] or ["en"]
    tags.sort(key=lambda tag: tag != "en")
    return {"v": spoken, **dict(zip("enr", tags, strict=False))}


def _written(record: Record, languages: Mapping[str, str]) -> Iterator[str]:
    lines = [*record.lines]
    if not lines or lines[0][:3:2] != ("headword", languages["v"]):
        lines.insert(0, Line("headword", language=languages["v"]))
    word_class = None
    for number, (own_class, *rest) in record.senses.items():
        if own_class.text != word_class:
            lines.append(own_class)
        if len(record.senses) > 1 or not (rest or own_class.text):
            lines.append(Line("sense", number))
        lines += rest
        word_class = own_class.text
    if date := re.match(r"(\d{4})-(0[1-9]|1[0-2])-(\d\d)", record.entry.modified):
        lines.append(Line("date", f"{date[3]}/{MONTHS[int(date[2]) - 1]}/{date[1]}"))
    for line, after in zip(lines, [*lines[1:], Line("")], strict=True):
        # An example that begins with its sentence needs no blank source to begin it.
        is_idle = line.role == "reference" and after[:3:2] == ("example", languages["v"])
        if line.text or not is_idle:
            yield " ".join(f"\\{_marked(line, languages)}".split())


def _marked(line: Line, languages: Mapping[str, str]) -> str:
    role, text = line.role, line.text
    tag = f"_{line.language}" * (line.language not in ("", _usual_language(role, languages)))
    if role in _BY_LANGUAGE:
        letters = (k for k, own in languages.items() if own == line.language)
        letter = next((k for k in letters if (role, k) != ("translation", "v")), tag)
        return f"{_BY_LANGUAGE[role]}{letter} {text}"
    if role not in ("field", "relation"):
        return f"{_MARKERS[role]}{tag} {text}"
    marker = (
        line.name
        if role == "field"
        else next((m for m, n in RELATIONS.items() if n == line.name), "")
    )
    if re.fullmatch(r"[^\W_][\w-]*", marker) and marker.islower():
        read = _meaning(marker + tag, _LANGUAGES | dict(languages))
        if (read.role or "field", read.name) == (role, line.name) and read.level in (
            "",
            line.level,
        ):
            return f"{marker}{tag} {text}"
    return f"{'lf' if role == 'relation' else 'field'}{tag} {line.name} = {text}"


LEXICON_FORMATS = [
    LexiconFormat("mdf", "Toolbox dictionary (MDF)", (".db", ".sfm", ".mdf"), detect, read, write)
]
