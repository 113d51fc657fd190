"""Divide a file into records, and make a sentence of each."""

import re
from collections.abc import Iterator, Mapping, Sequence

from xigtedit.formats.reading import Reading
from xigtedit.formats.sentence import GLOSS, NOTE, POS, SPEAKER, TRANSLATION, Field, Sentence, meta
from xigtedit.formats.source.naming import naming_of
from xigtedit.formats.toolbox import markers
from xigtedit.formats.toolbox.bundles import LINES, ROWS, Aligner
from xigtedit.formats.toolbox.conventions import shape_of
from xigtedit.formats.toolbox.entries import Entry, entries
from xigtedit.formats.toolbox.neighbours import heading_fields
from xigtedit.formats.toolbox.record import record_of
from xigtedit.formats.toolbox.shape import EMPTY_RECORD, Heading
from xigtedit.model.languages import Language

_FIELDS = {"glosses": GLOSS, "pos": POS, "translation": TRANSLATION, "note": NOTE}
_SPECIAL = {markers.WORD_GLOSS: GLOSS, markers.WORD_POS: POS, markers.LINE_GLOSS: GLOSS}
_TIME = re.compile(r"(?:(?:(\d{1,3}):)?(\d{1,3}):)?(\d{1,9}(?:\.\d{1,9})?)")


def read(reading: Reading) -> Iterator[Sentence]:
    found = entries(reading)
    roles = markers.roles(reading, found)
    fields = _fields(roles, {entry.marker for entry in found if entry.text.strip()})
    aligner = Aligner(reading, roles, fields)
    found[:1] = [entry._replace(before="") for entry in found[:1]]  # that is the header
    records = list(_records(found, roles))
    shape = reading.shape = shape_of(reading, records, roles, fields)
    text_id, last_id, waiting, unwritten = "", "", list[Entry](), list[Entry]()
    names = []
    for record in records:
        unwritten += record
        filled = [e for e in record if e.text.strip() and roles[e.marker] != "ignore"]
        for entry in filled:
            text_id = entry.value if _is_text_id(entry, roles) else text_id
        if not any(roles[e.marker] in (*LINES, *ROWS, "translation") for e in filled):
            waiting += filled  # the heading of a text, which goes with its first sentence
            continue
        sentence = Sentence(place=f"line {record[0].number}", attributes={"doc-id": text_id})
        lines = [e for e in filled if roles[e.marker] in (*LINES, *ROWS)]
        aligned = aligner.add_words(sentence, lines)
        for entry in (*waiting, *filled):
            if entry.value != text_id or not _is_text_id(entry, roles):
                _add(sentence, entry, roles[entry.marker], fields[entry.marker])
        sentence.record = record_of(shape, sentence, unwritten, aligned, text_id != last_id)
        if text_id != last_id and (own := heading_fields(shape, sentence.record)):
            shape.headings[text_id] = Heading(sentence.label, own)
        names.append(sentence.label)
        shape.empty_records += sum(entry.type == EMPTY_RECORD for entry in sentence.metadata)
        waiting, unwritten, last_id = [], [], text_id
        yield sentence
    shape.naming = naming_of(names)
    reading.metadata += [meta(entry.marker, entry.value) for entry in waiting]
    shape.footer = "".join(entry.before + entry.written for entry in unwritten) + shape.footer


def _is_text_id(entry: Entry, roles: Mapping[str, str]) -> bool:
    return entry.marker == markers.TEXT_ID and roles[entry.marker] == "metadata"


def _fields(roles: Mapping[str, str], used: set[str]) -> dict[str, Field]:
    """The first marker of a role makes its plain tier, and the others are named."""
    fields, seen = {}, set[str]()
    for marker, role in roles.items():
        if marker in _SPECIAL and role == markers.named_role(marker):
            fields[marker] = _SPECIAL[marker]
        elif role == "word-field" and markers.named_role(marker) == "pos":
            fields[marker] = POS
        elif role in _FIELDS:
            is_plain = marker == "nt" if role == "note" else role not in seen
            fields[marker] = _FIELDS[role]._replace(name="" if is_plain else marker)
            seen |= {role} if marker in used else set()
        else:
            fields[marker] = Field("annotations", name=re.sub("^[mw]x_", "", marker))
    return fields


def _records(found: Sequence[Entry], roles: Mapping[str, str]) -> Iterator[list[Entry]]:
    """A record begins at its name, or else where the last sentence is evidently complete."""
    has_names = any(roles[e.marker] == "id" and e.marker != markers.TEXT_ID for e in found)
    has_translations = "translation" in roles.values()
    record: list[Entry] = []
    top: Entry | None = None
    is_translated = is_padded = False
    for entry in found:
        role = roles[entry.marker]
        is_new = role == "id" or _is_text_id(entry, roles)
        if top and not is_new:
            is_top = entry.marker == top.marker
            is_new = is_top and is_translated
            if not has_names:
                # A blank line also parts the bundles of one sentence, which are padded.
                has_ended = not (is_padded and has_translations) or _has_stop(top)
                starts = is_top or (entry.marker == record[0].marker and role not in ROWS)
                is_new |= starts and (is_translated or not is_top)
                is_new |= is_top and has_ended and (entry.is_apart or not is_padded)
        # ELAN names the recording after the last record, and it is none of that one's.
        is_new |= bool(top) and entry.marker.startswith("elanmedia")
        if is_new and record:
            yield record
            record, top, is_translated, is_padded = [], None, False, False
        record.append(entry)
        if role in LINES and (not top or entry.marker == top.marker):
            top = entry
        is_padded |= role in (*LINES, *ROWS) and "  " in entry.text
        if role == "translation" and top:
            # Toolbox adds an empty one after each bundle that it is asked to interlinearize.
            is_translated |= bool(entry.text.strip()) or not has_names or _has_stop(top)
    if record:
        yield record


def _has_stop(entry: Entry) -> bool:
    return entry.text.endswith(tuple(".?!"))


def _add(sentence: Sentence, entry: Entry, role: str, row: Field) -> None:
    if role == "id":
        if sentence.label:
            sentence.metadata.append(meta(EMPTY_RECORD, sentence.label))
        sentence.label = entry.value
    elif role in ("translation", "note"):
        sentence.add(row, entry.value)
    elif role == "language" and not sentence.language:
        found = re.fullmatch(r"(.*?) ?\((\w{2,3})\)|([a-z]{3})", entry.value)
        name, code = (found[1] or "", found[2] or found[3]) if found else (entry.value, "")
        sentence.language = Language(name, code)
    elif role in ("metadata", "language"):
        attribute = markers.ATTRIBUTES.get(entry.marker)
        if entry.marker == markers.JUDGMENT:
            sentence.judgment = entry.value
        elif attribute == SPEAKER:
            sentence.attributes[SPEAKER] = entry.value
        elif attribute and (time := _TIME.fullmatch(entry.value)):
            hours, minutes, seconds = (float(part or 0) for part in time.groups())
            milliseconds = round(((hours * 60 + minutes) * 60 + seconds) * 1000)
            sentence.attributes[attribute] = str(milliseconds)
        else:
            sentence.metadata.append(meta(entry.marker.removeprefix("md_"), entry.value))
