"""What a corpus's metadata says about a text, as the cells of its `<interlinear-text>`."""

import re
from collections.abc import Collection, Iterable, Sequence
from urllib.parse import quote
from uuid import NAMESPACE_URL, uuid5

from xigtedit.formats.flex.vocabulary import (
    DOCUMENT_META,
    MEDIA,
    SYSTEM_META,
    TERM_META,
    TEXT,
    TEXT_META,
)
from xigtedit.formats.source.shape import Cell
from xigtedit.model.igt import Element

STRUCTURAL = (DOCUMENT_META, TEXT_META, SYSTEM_META, MEDIA, "language")
# An item of any other type stops FLEx's import, and a genre is read only with FLEx's id for it.
FLEX_TYPES = ("title", "title-abbreviation", "source", "comment", "text-is-translation")


def is_item(entry: Element) -> bool:
    """One with a `name` is a setting of some other program."""
    is_other = entry.type in (*STRUCTURAL, TERM_META) or entry.type.startswith("xigtedit-")
    return bool((entry.text or "").strip()) and not is_other and "name" not in entry.attributes


def picked(entry: Element, *names: str) -> dict[str, str]:
    """These attributes, in FLEx's letter case."""
    return {name: value for name in names if (value := entry.attributes.get(name.lower()))}


def detail_name(type_: str) -> str:
    return f"item {type_.lower()}"


def item_cells(
    entries: Iterable[Element], analysis: str, types: Collection[str] | None
) -> list[Cell]:
    """What is not of these `types` goes into the comment, of which FLEx keeps one a language."""
    cells, rest = list[Cell](), list[str]()
    for entry in filter(is_item, entries):
        type_, text = entry.type or "comment", (entry.text or "").strip()
        lang = entry.attributes.get("lang", "")
        if types is None or type_ in types:
            # A corrected genre is another cell, and so loses the id of the old one.
            key = lang + text * ("guid" in entry.attributes)
            cells.append(_item(type_, text, lang or analysis, key))
        else:
            rest.append(f"{type_}: {text}")
    if rest:
        comment = _item("comment", "", analysis, "")
        if not (alike := [cell for cell in cells if cell.attributes == comment.attributes]):
            cells.append(comment)
        comment = alike[-1] if alike else comment
        comment.value = "; ".join(filter(None, [comment.value, *rest]))
    return cells


def _item(type_: str, text: str, lang: str, key: str) -> Cell:
    attributes = {"type": type_, **({"lang": lang} if lang else {})}
    return Cell(detail_name(type_), text, attributes, key=key)


def _location(recording: Element) -> str:
    url = recording.attributes.get("url") or recording.attributes.get("relative-url", "")
    return re.sub(r"%(?![0-9a-fA-F]{2})|[\[\]]", lambda found: quote(found[0]), url)


def media_guid(recording: Element, text: str) -> str:
    """A text cannot share a recording's guid with another, so one that is made up names both."""
    is_own = recording.attributes.get(TEXT, "") in ("", text)
    made = uuid5(NAMESPACE_URL, f"{text} {_location(recording)}")
    return recording.attributes.get("guid", "") * is_own or str(made)


def media_cells(recordings: Sequence[Element], text: str) -> list[Cell]:
    children = [
        Cell("media", attributes={"guid": media_guid(entry, text), "location": _location(entry)})
        for entry in recordings
    ]
    own = picked(recordings[0], "offset-type") if recordings else {}
    return [Cell("media-files", "", own, children)] if children else []
