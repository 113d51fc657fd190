"""Run a reader or a writer, and see to what is the same for all of them."""

import io
import zipfile
from collections.abc import Iterator, Mapping
from typing import TypeVar

from msgspec.structs import replace

from xigtedit.errors import Refusal
from xigtedit.formats.building import block, igt_from
from xigtedit.formats.format import Format, Output
from xigtedit.formats.orthographies import guessed_metas
from xigtedit.formats.reading import ROLES, Reading
from xigtedit.formats.sentence import Field, Sentence
from xigtedit.formats.writing import Writing
from xigtedit.model.igt import Element, Igt, Item, Node, Tier, free_id, is_id
from xigtedit.model.limits import MAX_ITEMS, unstorable, visible

N = TypeVar("N", bound=Node)


def read(format_: Format, reading: Reading) -> Writing:
    """The IGTs of a file, ready for any writer. Its remarks are then in `reading`."""
    for name, role in reading.roles.items():
        if role not in ROLES:
            raise Refusal(f"“{role}” is no role for {name}; the roles are {', '.join(ROLES)}")
    igts = list(_igts(format_, reading))
    known = {name.lstrip("\\").casefold() for name in reading.guesses}
    for name in reading.roles:
        if name.lstrip("\\").casefold() not in known:
            raise Refusal(
                f"a role is given for “{name}”, but the file has only:"
                f" {', '.join(reading.guesses) or 'fixed roles'}"
            )
    if not igts and format_.name not in ("xigt", "xigt-json"):
        raise Refusal(f"no example was found in it, read as {format_.title}")
    if format_.name not in ("xigt", "xigt-json"):
        reading.metadata += guessed_metas(igts, reading.metadata)
    corpus = _storable(Igt("", reading.attributes, (), block(reading.metadata)))
    stem = reading.name.rpartition(".")[0] or reading.name or "corpus"
    return Writing(igts, stem, corpus.metadata, dict(corpus.attributes))


def _igts(format_: Format, reading: Reading) -> Iterator[Igt]:
    assert format_.read
    taken, linked, ranks = set[str](), 0, dict[Field, int]()
    for number, found in enumerate(format_.read(reading), 1):
        if isinstance(found, Sentence):
            is_free = is_id(found.label) and found.label.isascii() and found.label not in taken
            id_ = found.label if is_free else free_id("i", taken, number)
            place, igt = found.place, igt_from(found, id_, ranks)
        else:
            place, igt = "", found
        taken.add(igt.id)
        if (count := sum(len(tier.items) for tier in igt.tiers)) > MAX_ITEMS:
            raise Refusal(
                f"{place or igt.id}: the example has {count:,} items, and the limit is"
                f" {MAX_ITEMS:,}"
            )
        if (storable := _storable(igt)) is not igt:
            reading.warn(place, "A character that XML cannot hold was replaced by a picture of it.")
        reading.remarks[linked:] = [r._replace(igt=igt.id) for r in reading.remarks[linked:]]
        linked = len(reading.remarks)
        yield storable


def _storable(node: N) -> N:
    """The very same node, unless it has characters that XML cannot hold."""
    changes: dict[str, object] = {}
    if unstorable("".join(node.attributes.values())):
        changes["attributes"] = {name: visible(value) for name, value in node.attributes.items()}
    if isinstance(node, Item | Element) and node.text and unstorable(node.text):
        changes["text"] = visible(node.text)
    groups = {Igt: ("tiers", "metadata"), Tier: ("items", "metadata"), Element: ("children",)}
    for name in groups.get(type(node), ()):
        if (cleaned := tuple(map(_storable, getattr(node, name)))) != getattr(node, name):
            changes[name] = cleaned
    return replace(node, **changes) if changes else node


def write(format_: Format, writing: Writing) -> Output:
    assert format_.write
    return format_.write(writing)


def as_chunks(output: Output) -> Iterator[bytes]:
    """One file. Several are packed as a ZIP archive."""
    if isinstance(output, Mapping):
        with zipfile.ZipFile(packed := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
            for name, data in output.items():
                archive.writestr(name, data)
        yield packed.getvalue()
    elif isinstance(output, bytes):
        yield output
    else:
        yield from (piece.encode() for piece in output)
