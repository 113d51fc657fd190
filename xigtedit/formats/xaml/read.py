"""Read each IGT with its source lines, as ODIN had them and as they were corrected."""

import re
from collections.abc import Iterator, Mapping

from msgspec.structs import replace

from xigtedit.formats import odin
from xigtedit.formats.plain_xml import Xml, tag_of
from xigtedit.formats.reading import Reading
from xigtedit.formats.xaml.annotation import Annotator, kind_of
from xigtedit.formats.xaml.objects import Objects, value
from xigtedit.model.igt import Igt, Item, Tier
from xigtedit.model.languages import language, with_language

_LINE_TYPE = re.compile(r"([A-Z](?:\+[A-Z]+)*)(?:-(\d+))?")
_TEXT_TIERS = ("texttier", "compoundtexttier")
_SOURCE = "odin-txt"

Line = tuple[dict[str, str], str]


def read(reading: Reading) -> Iterator[Igt]:
    root = reading.xml()
    objects = Objects(root, reading)
    for number, element in enumerate((e for e in root.iter() if tag_of(e) == "igt"), 1):
        tiers = _tiers(objects, element, {element})
        texts = [tier for tier in tiers if tag_of(tier) in _TEXT_TIERS]
        igt = _with_lines(_described(element, f"i{number}"), objects, texts)
        others = [tier for tier in tiers if tier not in texts and objects.of(tier, "Parts")]
        yield Annotator(objects, reading).annotated(igt, others) if others else igt


def _tiers(objects: Objects, holder: Xml, seen: set[Xml]) -> list[Xml]:
    """With those of groups in the place of each group."""
    found = []
    for tier in objects.of(holder, "Tiers"):
        if tier not in seen:
            seen.add(tier)
            found += _tiers(objects, tier, seen) if tag_of(tier) == "tiergrouptier" else [tier]
    return found


def _described(element: Xml, id_: str) -> Igt:
    lines = "-".join(filter(None, (value(element, name) for name in ("FromLine", "ToLine"))))
    own = {"id": id_, "doc-id": value(element, "DocId"), "line-range": lines}
    spoken = value(element, "Language").strip()
    metadata = with_language((), *odin.name_and_code(spoken)) if spoken else ()
    return Igt(id_, {name: text for name, text in own.items() if text}, (), metadata)


def _with_lines(igt: Igt, objects: Objects, tiers: list[Xml]) -> Igt:
    raw: list[Line] = []
    for tier in (tier for tier in tiers if value(tier, "TierType") == _SOURCE):
        for found in odin.read(Reading(objects.text(tier).encode(), encoding="utf-8")):
            metadata = found.metadata or igt.metadata
            if igt.metadata:
                metadata = with_language(metadata, *language(igt.metadata) or ("", ""))
            igt = replace(igt, attributes={**igt.attributes, **found.attributes, **igt.attributes})
            igt = replace(igt, metadata=metadata)
            raw += [
                (_without_id(item.attributes), item.text or "") for item in found.tiers[0].items
            ]
    edited = _edited(objects, [tier for tier in tiers if value(tier, "TierType") != _SOURCE])
    made = [_tier("r", "raw", raw or edited)]
    if raw and edited and _said(edited) != _said(raw):
        ids = {own["line"]: f"r{at}" for at, (own, _) in enumerate(raw, 1) if "line" in own}
        for own, _ in edited:
            own |= {"alignment": ids[own["line"]]} if own.get("line") in ids else {}
        made.append(_tier("c", "cleaned", edited).with_attributes({"alignment": "r"}))
    return replace(igt, tiers=tuple(made))


def _without_id(attributes: Mapping[str, str]) -> dict[str, str]:
    return {name: text for name, text in attributes.items() if name != "id"}


def _said(lines: list[Line]) -> list[tuple[str, str]]:
    return [(own["tag"], text.strip()) for own, text in lines if text.strip()]


def _edited(objects: Objects, tiers: list[Xml]) -> list[Line]:
    """In the order of their numbers, since groups gather them by kind, and may repeat one."""
    lines: list[tuple[int, Line]] = []
    number = 0
    for tier in tiers:
        type_ = value(tier, "TierType")
        found = _LINE_TYPE.fullmatch(type_)
        own = {"line": found[2]} if found and found[2] else {}
        own["tag"] = found[1] if found else kind_of(objects, tier) or "M"
        if type_ and not found:
            own["tier-type"] = type_
        number = int(own["line"][:9]) if "line" in own else number
        if (line := (number, (own, objects.text(tier)))) not in lines:
            lines.append(line)
    return [line for _, line in sorted(lines, key=lambda pair: pair[0])]


def _tier(id_: str, state: str, lines: list[Line]) -> Tier:
    items = (
        Item(f"{id_}{at}", {"id": f"{id_}{at}", **own}, text or None)
        for at, (own, text) in enumerate(lines, 1)
    )
    return Tier(id_, {"id": id_, "type": "odin", "state": state}, tuple(items))
