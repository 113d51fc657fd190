"""Read what an index needs of an entry, several times faster than all of it can be read."""

from collections.abc import Iterable
from xml.etree.ElementTree import Element, ParseError, fromstring

from xigtedit.formats.lift.entries import number, read_entry
from xigtedit.formats.lift.places import SEVERAL
from xigtedit.lexicon.entry import Allomorph, Entry, Relation, Sense, Texts
from xigtedit.lexicon.index import outline


def read_outline(source: str) -> Entry:
    """The same as `outline(read_entry(source))`."""
    try:
        entry = fromstring(source)
    except (ParseError, ValueError):  # a prefix that the root declares, or a fault to be named
        return outline(read_entry(source))
    return Entry(
        id=entry.get("id", ""),
        guid=entry.get("guid", ""),
        forms=_forms(entry.find("lexical-unit")),
        citation=_forms(entry.find("citation")),
        homograph=number(entry.get("order", "")),
        morph_type=_morph_type(entry),
        allomorphs=tuple(
            Allomorph(forms=_forms(variant), morph_type=_morph_type(variant))
            for variant in entry.findall("variant")
        ),
        senses=tuple(map(_sense, entry.findall("sense"))),
        relations=_relations(entry),
        deleted=entry.get("dateDeleted", ""),
    )


def _sense(sense: Element) -> Sense:
    info = sense.find("grammatical-info")
    return Sense(
        id=sense.get("id", ""),
        word_class="" if info is None else info.get("value", ""),
        glosses=_texts(sense.findall("gloss")),
        definitions=_forms(sense.find("definition")),
        relations=_relations(sense),
        subsenses=tuple(map(_sense, sense.findall("subsense"))),
    )


def _relations(part: Element) -> tuple[Relation, ...]:
    found = part.findall("relation")
    return tuple([Relation(type=r.get("type", ""), target=r.get("ref", "")) for r in found])


def _morph_type(part: Element) -> str:
    traits = part.findall("trait")
    return next((t.get("value", "") for t in traits if t.get("name") == "morph-type"), "")


def _forms(parent: Element | None) -> Texts:
    return {} if parent is None else _texts(parent.findall("form"))


def _texts(forms: Iterable[Element]) -> Texts:
    texts: dict[str, str] = {}
    for form in forms:
        inner = form.find("text")
        if text := ((form.text or "") if inner is None else "".join(inner.itertext())).strip():
            lang = form.get("lang", "")
            texts[lang] = texts[lang] + SEVERAL + text if lang in texts else text
    return texts
