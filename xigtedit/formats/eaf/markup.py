"""Collect tiers, annotations and time slots, and write them as EAF 3.0."""

import re
from dataclasses import dataclass, field

from lxml import etree
from lxml.etree import SubElement

from xigtedit.formats.eaf.header import UNDATED, write_header
from xigtedit.formats.writing import Writing

ASSOCIATION, SUBDIVISION = "Symbolic_Association", "Symbolic_Subdivision"
IN_TIME, INCLUDED = "Time_Subdivision", "Included_In"

_SCHEMA = "{http://www.w3.org/2001/XMLSchema-instance}noNamespaceSchemaLocation"


@dataclass(eq=False)
class Slot:
    """One that is not aligned has `time` only to keep it in order."""

    time: int
    is_aligned: bool = True


@dataclass
class Entry:
    id: str
    value: str
    parent: str = ""
    previous: str = ""
    slots: tuple[Slot, ...] = ()


@dataclass
class OutputTier:
    """A tier on its way out."""

    name: str
    type: str
    constraint: str = ""
    parent: str = ""
    speaker: str = ""
    lang: str = ""
    annotator: str = ""
    entries: list[Entry] = field(default_factory=list)


def _given(**attributes: str) -> dict[str, str]:
    return {name: value for name, value in attributes.items() if value}


def _lang_id(lang: str) -> str:
    return re.sub(r"^(?=[^A-Za-z_]|(?:a|ts)\d+$)|[^\w.-]", "_", lang, flags=re.ASCII)


def document(tiers: list[OutputTier], writing: Writing, properties: dict[str, str]) -> bytes:
    root = etree.Element(
        "ANNOTATION_DOCUMENT", AUTHOR="", DATE=UNDATED, FORMAT="3.0", VERSION="3.0"
    )
    root.set(_SCHEMA, "http://www.mpi.nl/tools/elan/EAFv3.0.xsd")
    write_header(root, writing, properties)
    slots = dict.fromkeys(s for tier in tiers for entry in tier.entries for s in entry.slots)
    ids = {s: f"ts{n}" for n, s in enumerate(sorted(slots, key=lambda slot: slot.time), 1)}
    order = SubElement(root, "TIME_ORDER")
    for slot, id_ in ids.items():
        value = str(min(slot.time, 2**32 - 1)) * slot.is_aligned
        SubElement(order, "TIME_SLOT", _given(TIME_SLOT_ID=id_, TIME_VALUE=value))
    for tier in tiers:
        about = _given(TIER_ID=tier.name, LINGUISTIC_TYPE_REF=tier.type, PARENT_REF=tier.parent)
        about |= _given(PARTICIPANT=tier.speaker, ANNOTATOR=tier.annotator)
        element = SubElement(root, "TIER", about | _given(LANG_REF=_lang_id(tier.lang)))
        for entry in tier.entries:
            links = {f"TIME_SLOT_REF{n}": ids[slot] for n, slot in enumerate(entry.slots, 1)}
            links = links or _given(ANNOTATION_REF=entry.parent, PREVIOUS_ANNOTATION=entry.previous)
            tag = "ALIGNABLE_ANNOTATION" if entry.slots else "REF_ANNOTATION"
            annotation = SubElement(
                SubElement(element, "ANNOTATION"), tag, {"ANNOTATION_ID": entry.id, **links}
            )
            SubElement(annotation, "ANNOTATION_VALUE").text = entry.value
    for type_, constraint in {tier.type: tier.constraint for tier in tiers}.items():
        is_timed = str(constraint not in (ASSOCIATION, SUBDIVISION)).lower()
        about = _given(LINGUISTIC_TYPE_ID=type_, TIME_ALIGNABLE=is_timed, CONSTRAINTS=constraint)
        SubElement(root, "LINGUISTIC_TYPE", about, GRAPHIC_REFERENCES="false")
    for id_, lang in {_lang_id(tier.lang): tier.lang for tier in tiers if tier.lang}.items():
        SubElement(root, "LANGUAGE", LANG_ID=id_, LANG_LABEL=lang)
    for constraint in (IN_TIME, SUBDIVISION, ASSOCIATION, INCLUDED):
        SubElement(
            root, "CONSTRAINT", STEREOTYPE=constraint, DESCRIPTION=constraint.replace("_", " ")
        )
    return etree.tostring(root, encoding="UTF-8", xml_declaration=True, pretty_print=True)
