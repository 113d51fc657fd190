"""Write tiers, annotations and time slots as EAF 3.0."""

from collections.abc import Iterator, Mapping

from xigtedit.formats.eaf import elements
from xigtedit.formats.eaf.naming import Namer
from xigtedit.formats.eaf.shape import ElanShape
from xigtedit.formats.eaf.slots import Entry, Slot
from xigtedit.formats.eaf.vocabularies import EntryIds
from xigtedit.formats.source.shape import Cell
from xigtedit.model.limits import is_name, visible

_ROOT = {
    "FORMAT": "3.0",
    "VERSION": "3.0",
    "xmlns:xsi": "http://www.w3.org/2001/XMLSchema-instance",
    "xsi:noNamespaceSchemaLocation": "http://www.mpi.nl/tools/elan/EAFv3.0.xsd",
}
_IN_TEXT = {"&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "&#13;"}
_TEXT = str.maketrans(_IN_TEXT)
_VALUE = str.maketrans(_IN_TEXT | {'"': "&quot;", "\n": "&#10;", "\t": "&#9;"})
_INDENT = "    "


def _attributes(about: Mapping[str, str]) -> str:
    return "".join(f' {name}="{visible(value).translate(_VALUE)}"' for name, value in about.items())


def _element(cell: Cell, depth: int = 1) -> str:
    about = {name: value for name, value in cell.attributes.items() if is_name(name)}
    start = f"{_INDENT * depth}<{cell.name}{_attributes(about)}"
    if cell.children:
        inner = "".join(_element(child, depth + 1) for child in cell.children)
        return f"{start}>\n{inner}{_INDENT * depth}</{cell.name}>\n"
    text = visible(cell.value).translate(_TEXT)
    return f"{start}>{text}</{cell.name}>\n" if text else f"{start}/>\n"


def _annotation(entry: Entry, links: dict[str, str], slots: dict[Slot, str]) -> str:
    """On one line, so that the text of an annotation is its value and nothing else."""
    about = links | {"ANNOTATION_ID": entry.id}
    if entry.slots:
        about |= {f"TIME_SLOT_REF{n}": slots[slot] for n, slot in enumerate(entry.slots, 1)}
    else:
        about["ANNOTATION_REF"] = entry.parent
        about |= {"PREVIOUS_ANNOTATION": entry.previous} if entry.previous else {}
    tag = "ALIGNABLE_ANNOTATION" if entry.slots else "REF_ANNOTATION"
    value = f"<ANNOTATION_VALUE>{visible(entry.value).translate(_TEXT)}</ANNOTATION_VALUE>"
    return f"{_INDENT * 2}<ANNOTATION><{tag}{_attributes(about)}>{value}</{tag}></ANNOTATION>\n"


def document(
    shape: ElanShape, about: dict[str, str], header: list[Cell], entries: dict[str, list[Entry]]
) -> Iterator[str]:
    namer, ids = Namer(shape), EntryIds(shape)
    for key in entries:
        namer.add(key)
    yield '<?xml version="1.0" encoding="UTF-8"?>\n'
    yield f"<ANNOTATION_DOCUMENT{_attributes(about | _ROOT)}>\n"
    yield from map(_element, header)
    used = dict.fromkeys(s for own in entries.values() for entry in own for s in entry.slots or ())
    slots = {s: f"ts{n}" for n, s in enumerate(sorted(used, key=lambda s: (s.time, s.rank)), 1)}
    yield f"{_INDENT}<TIME_ORDER>\n"
    for slot, id_ in slots.items():
        written = shape.padded.get(slot.time) or str(min(slot.time, 2**32 - 1))
        time = {"TIME_VALUE": written} if slot.is_aligned else {}
        yield _element(Cell("TIME_SLOT", "", {"TIME_SLOT_ID": id_, **time}), 2)
    yield f"{_INDENT}</TIME_ORDER>\n"
    users = []
    for key, tier in namer.tiers.items():
        own = {"PARENT_REF": namer.tiers[tier.parent].name} if tier.parent else {}
        own = elements.attributes_of((own | tier.attributes).items()) | {"TIER_ID": tier.name}
        users.append(own)
        yield f"{_INDENT}<TIER{_attributes(dict(sorted(own.items())))}>\n"
        for entry in entries.get(key, ()):
            links = ids.links(key, tier, entry.value, entry.attributes)
            users += [links] * ("LANG_REF" in links)
            yield _annotation(entry, links, slots)
        yield f"{_INDENT}</TIER>\n"
    rest = [*shape.elements, *elements.declarations(shape.elements, users)]
    yield from (_element(own) for tag in elements.AFTER_TIERS for own in rest if own.name == tag)
    yield "</ANNOTATION_DOCUMENT>\n"
