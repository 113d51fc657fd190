"""Give entries and senses their ids and dates, in the form that FLEx gives them."""

import re
from datetime import UTC, datetime
from uuid import uuid4

from msgspec.structs import replace

from xigtedit.lexicon.entry import Entry, Sense, main, morph_type_of

_MADE_UP = re.compile(r"-8[0-9a-f]{3}-[0-9a-f]{4}-[0-9a-f]{12}\Z")


def new_guid() -> str:
    """Random, and of version 8, which is for a program's own use. So it is known for ours."""
    guid = str(uuid4())
    return f"{guid[:14]}8{guid[15:]}"


def is_made_up(id_: str) -> bool:
    return bool(_MADE_UP.search(id_))


def completed(entry: Entry) -> Entry:
    """With the ids, dates and morph type that a new entry or its new senses lack."""
    guid, now = entry.guid or new_guid(), _now()
    if not entry.origins:
        entry = replace(
            entry,
            guid=guid,
            id=entry.id or f"{entry.headword}{entry.homograph or ''}_{guid}",
            morph_type=entry.morph_type or morph_type_of(main(entry.forms)),
            created=entry.created or now,
            modified=entry.modified or now,
        )
    return replace(entry, senses=tuple(map(_with_id, entry.senses)))


def edited(entry: Entry) -> Entry:
    """FLEx's import may pass over an entry whose date of change is the one that it knows."""
    return replace(completed(entry), modified=_now())


def _with_id(sense: Sense) -> Sense:
    id_ = sense.id if sense.id or sense.origins else new_guid()
    return replace(sense, id=id_, subsenses=tuple(map(_with_id, sense.subsenses)))


def _now() -> str:
    return datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ")
