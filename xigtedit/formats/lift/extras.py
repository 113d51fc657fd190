"""What an entry's XML has beyond its values, as fields, for formats other than LIFT."""

from collections import Counter
from collections.abc import Iterator
from typing import TypeVar

from msgspec.structs import replace

from xigtedit.formats.lift.entries import unshown
from xigtedit.formats.lift.places import Forms
from xigtedit.formats.xigt.markup import Markup
from xigtedit.lexicon.entry import Entry, Field, Part, Sense, Texts

Holder = TypeVar("Holder", Entry, Sense)

# They are named as in MDF.
_NAMES = {"pronunciation": "ph", "etymology": "et", "reversal": "re", "semantic-domain-ddp4": "sd"}
_ATTRIBUTES = {"etymology": ("source", "es"), "illustration": ("href", "pc")}
_ATTRIBUTES |= {"media": ("href", "sf"), "annotation": ("value", "annotation")}


def with_extras(part: Holder, lost: Counter[str]) -> Holder:
    """`lost` counts what belongs to an example, an allomorph or a relation."""
    fields = {field.name: dict(field.texts) for field in part.fields}
    for markup, source in unshown(part):
        for name, texts in _fields(markup, source):
            for language, text in texts.items():
                own = fields.setdefault(name, {})
                own[language] = f"{own[language]}; {text}" if language in own else text
    smaller: dict[str, tuple[Part, ...]] = {"relations": part.relations}
    if isinstance(part, Entry):
        smaller["allomorphs"] = part.allomorphs
        part = replace(part, senses=tuple(with_extras(sense, lost) for sense in part.senses))
    else:
        smaller["examples"] = part.examples
        part = replace(part, subsenses=tuple(with_extras(own, lost) for own in part.subsenses))
    for kind, parts in smaller.items():
        found = (markup for own in parts for markup, _ in unshown(own))
        # FLEx repeats an example's source in a note.
        lost[f"details of {kind}"] += sum(m.attributes.get("type") != "reference" for m in found)
    return replace(part, fields=tuple(Field(name=n, texts=t) for n, t in fields.items()))


def _fields(markup: Markup, source: str) -> Iterator[tuple[str, Texts]]:
    tag, attributes = markup.tag, markup.attributes
    if tag == "trait":
        name = attributes.get("name", tag)
        yield _NAMES.get(name, name), _plain(attributes.get("value", ""))
        return
    name = attributes.get("type", tag) if tag in ("note", "field") else _NAMES.get(tag, tag)
    yield name, Forms().read(markup, source)
    yield "eg", Forms("gloss").read(markup, source)
    if tag in _ATTRIBUTES:
        yield _ATTRIBUTES[tag][1], _plain(attributes.get(_ATTRIBUTES[tag][0], ""))
    for child in markup.children:
        if child.tag not in ("form", "gloss"):
            yield from ((f"{name} {n}" if n != "sf" else n, t) for n, t in _fields(child, source))


def _plain(text: str) -> Texts:
    return {"en": text.strip()} if text.strip() else {}
