"""TypeCraft's XML export."""

from collections.abc import Iterator

from xigtedit.formats.flex.nesting import ItemRoles
from xigtedit.formats.flex.read import read_texts
from xigtedit.formats.flex.recasting import add_item, as_details, recast, remove
from xigtedit.formats.format import CERTAIN, NO, Format
from xigtedit.formats.plain_xml import Xml, attributes_of, tag_of, text_of
from xigtedit.formats.reading import Reading
from xigtedit.formats.sentence import Sentence

_UNITS = {"phrase": "phrase", "word": "word", "morpheme": "morph"}
# The types of item that elements and attributes become. A meaning precedes the gloss tags.
_ATTRIBUTES = {"text": "txt", "baseform": "cf", "meaning": "gls"}
_ELEMENTS = {
    "original": "txt",
    "pos": "pos",
    "globaltag": "global-tag",
    **dict.fromkeys(("translation", "translation2", "gloss"), "gls"),
    **dict.fromkeys(("description", "comment"), "note"),
}


def _recast_unit(unit: Xml, lang: str) -> None:
    own = attributes_of(unit)
    for tags in [child for child in unit if tag_of(child) == "globaltags"]:
        own["tagset"] = attributes_of(tags).get("tagset", "") * bool(text_of(tags))
        unit.extend(list(tags))
        remove(tags)
    for child in list(unit):
        if (tag := tag_of(child)) in _UNITS:
            _recast_unit(child, lang)
        elif type_ := _ELEMENTS.get(tag):
            about = attributes_of(child)
            type_ += f"-{about.pop('level')}" if tag == "globaltag" and "level" in about else ""
            recast(child, "item", {"lang": lang * (type_ == "txt"), **about, "type": type_})
    for at, (name, type_) in enumerate(_ATTRIBUTES.items()):
        unit.insert(at, add_item(unit, type_, own.pop(name, ""), lang * (type_ != "gls")))
    own["is-head"] = "true" * (own.pop("head", "").lower() == "true")
    recast(unit, _UNITS[tag_of(unit)], own)


def _recast_text(text: Xml, langs: dict[Xml, str]) -> Xml:
    """But for its phrases, whose language is noted in `langs`."""
    own = attributes_of(text)
    lang = "" if (named := own.pop("lang", "")) == "und" else named
    for child in list(text):
        if (tag := tag_of(child)) == "phrase":
            langs[child] = lang
        elif tag in ("title", "titletranslation"):
            recast(child, "item", {"type": "title", "lang": lang * (tag == "title")})
        elif tag == "extrametadata":
            for entry in child:
                add_item(text, attributes_of(entry).get("name", "comment"), text_of(entry))
            remove(child)
        else:
            as_details(child, text)
    for name, value in own.items():
        add_item(text, "identifier" if name == "id" else name, value)
    recast(text, "interlinear-text", {})
    return text


def _read(reading: Reading) -> Iterator[Sentence]:
    root, langs = reading.xml(), dict[Xml, str]()
    texts = [_recast_text(text, langs) for text in root if tag_of(text) == "text"]
    if loose := [child for child in root if tag_of(child) == "phrase"]:  # the hits of a search
        root.append(text := root.makeelement("text"))
        text.extend(loose)
        texts.append(_recast_text(text, langs))

    def recast_phrase(phrase: Xml) -> None:
        if phrase in langs:
            _recast_unit(phrase, langs.pop(phrase))

    return read_texts(reading, texts, ItemRoles(reading), recast=recast_phrase)


def _detect(reading: Reading) -> int:
    return CERTAIN if reading.root.lower() == "typecraft" else NO


FORMATS = [Format("typecraft", "TypeCraft export", (".xml",), _detect, _read)]
