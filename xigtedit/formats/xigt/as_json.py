"""Xigt JSON, as the `xigt` library writes it."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

import msgspec
from msgspec import Struct

from xigtedit.errors import Refusal
from xigtedit.formats.format import CERTAIN, NO, Format
from xigtedit.formats.reading import Reading
from xigtedit.formats.writing import Writing
from xigtedit.model.igt import Element, Igt, Item, Keys, Node, Tier
from xigtedit.model.limits import MAX_DEPTH, is_name

_IGTS = r'"igts"\s*:'


class _Object(Struct, omit_defaults=True):
    """Any part of a corpus. Each kind uses some of the fields."""

    id: str | None = None
    type: str | None = None
    name: str | None = None
    attributes: dict[str, str | int | float] = {}
    namespaces: dict[str, str] | None = None
    text: str | None = None
    metadata: "list[_Object]" = []
    metas: "list[_Object]" = []
    children: "list[_Object]" = []
    igts: "list[_Object]" = []
    tiers: "list[_Object]" = []
    items: "list[_Object]" = []


def _name(name: str) -> str:
    """The library writes the xml prefix out as its namespace."""
    name = name.replace("{http://www.w3.org/XML/1998/namespace}", "xml:")
    if not is_name(name):
        raise Refusal(f"“{name[:40]}” cannot be the name of an element or an attribute")
    return name


def _attributes(found: _Object) -> dict[str, str]:
    prefixes = {
        f"xmlns:{prefix}": uri for prefix, uri in (found.namespaces or {}).items() if prefix
    }
    every = {"id": found.id, "type": found.type, **found.attributes, **prefixes}
    return {_name(name): str(value) for name, value in every.items() if value is not None}


def _elements(found: Sequence[_Object], depth: int = 0) -> tuple[Element, ...]:
    if found and depth > MAX_DEPTH - 4:
        raise Refusal(f"the metadata is nested deeper than the limit of {MAX_DEPTH}")
    return tuple(
        Element(
            str(at),
            _attributes(one),
            ("metadata", "meta")[depth] if depth < 2 else _name(one.name or ""),
            one.text,
            _elements(one.metas + one.children, depth + 1),
        )
        for at, one in enumerate(found)
    )


def _read(reading: Reading) -> Iterator[Igt]:
    try:
        corpus = msgspec.json.decode(reading.text.encode(errors="replace"), type=_Object)
    except (msgspec.MsgspecError, RecursionError) as error:
        offset = re.search(r"\(byte (\d+)\)", str(error))
        line = (
            reading.text.encode(errors="replace").count(b"\n", 0, int(offset[1])) + 1
            if offset
            else None
        )
        raise Refusal(f"{f'line {line}: ' if line else ''}this is not Xigt JSON: {error}") from None
    reading.attributes.update(_attributes(corpus))
    reading.metadata += (meta for block in _elements(corpus.metadata) for meta in block.children)
    igt_keys = Keys()
    for igt in corpus.igts:
        tier_keys, item_keys = Keys(), Keys()
        tiers = tuple(
            Tier(
                tier_keys.next(tier.id or ""),
                _attributes(tier),
                tuple(
                    Item(item_keys.next(i.id or ""), _attributes(i), i.text or None)
                    for i in tier.items
                ),
                _elements(tier.metadata),
            )
            for tier in igt.tiers
        )
        yield Igt(igt_keys.next(igt.id or ""), _attributes(igt), tiers, _elements(igt.metadata))


def _encoded(node: Node, depth: int = 0) -> dict[str, Any]:
    attributes = {n: v for n, v in node.attributes.items() if not n.startswith("xmlns")}
    is_child = isinstance(node, Element) and depth > 1
    found: dict[str, Any] = {
        n: attributes.pop(n) for n in ("id", "type") if n in attributes and not is_child
    }
    found["attributes"] = attributes
    found["namespaces"] = {n[6:]: v for n, v in node.attributes.items() if n.startswith("xmlns:")}
    if isinstance(node, Element):
        found["name"] = node.tag if is_child else None
        found["children" if depth else "metas"] = [_encoded(c, depth + 1) for c in node.children]
    if isinstance(node, Element | Item):
        found["text"] = node.text if (node.text or "").strip() or isinstance(node, Item) else None
    if isinstance(node, Igt | Tier):
        found["metadata"] = list(map(_encoded, node.metadata))
        found["tiers" if isinstance(node, Igt) else "items"] = list(
            map(_encoded, node.tiers if isinstance(node, Igt) else node.items)
        )
    return {name: value for name, value in found.items() if value}


def _formatted(value: dict[str, Any]) -> str:
    return msgspec.json.format(msgspec.json.encode(value)).decode()


def _write(writing: Writing) -> Iterator[str]:
    corpus = _encoded(Igt("", writing.attributes, (), writing.metadata))
    yield _formatted({**corpus, "igts": []}).removesuffix("]\n}")
    comma = ""
    for igt in writing.counted():
        yield comma + f"\n{_formatted(_encoded(igt))}".replace("\n", "\n    ")
        comma = ","
    yield "\n  ]\n}" if comma else "]\n}"


def _detect(reading: Reading) -> int:
    is_object = reading.head.lstrip()[:1] == "{"
    # The corpus's metadata may be longer than the head.
    has_igts = is_object and (
        re.search(_IGTS, reading.head) or re.search(_IGTS.encode(), reading.data)
    )
    return CERTAIN if has_igts else NO


FORMATS = [Format("xigt-json", "Xigt JSON", (".json",), _detect, _read, _write)]
