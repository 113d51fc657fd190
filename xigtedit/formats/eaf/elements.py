"""The parts of a file that are neither tiers nor time slots, kept as EAF 3.0 has them."""

from collections.abc import Iterable, Iterator

from lxml.etree import _Element as XmlElement

from xigtedit.formats.eaf.tiers import ASSOCIATION, IN_TIME, INCLUDED, SUBDIVISION, family
from xigtedit.formats.source.shape import Cell

AFTER_TIERS = (
    *("LINGUISTIC_TYPE", "LOCALE", "LANGUAGE", "CONSTRAINT", "CONTROLLED_VOCABULARY"),
    *("LEXICON_REF", "REF_LINK_SET", "EXTERNAL_REF"),
)
_UNDETERMINED = "und"
_REFERENCES = (
    "CONSTRAINTS",
    "LANG_REF",
    "EXT_REF",
    "DEFAULT_LOCALE",
    "LEXICON_REF",
    "CONTROLLED_VOCABULARY_REF",
)


def attributes_of(pairs: Iterable[tuple[str, str]]) -> dict[str, str]:
    """Without references to nothing, which the schema forbids."""
    return {n: v for n, v in pairs if n.isupper() and "}" not in n and (v or n not in _REFERENCES)}


def _cell(element: XmlElement) -> Cell:
    text = "" if len(element) else element.text or ""
    return Cell(str(element.tag), text, attributes_of(element.items()), list(map(_cell, element)))


def taken_from(root: XmlElement) -> tuple[dict[str, str], list[Cell]]:
    """The attributes of the document, and its elements."""
    kept = [_cell(own) for own in root if own.tag in ("LICENSE", "HEADER", *AFTER_TIERS)]
    for vocabulary in kept:
        if vocabulary.name == "CONTROLLED_VOCABULARY":
            _make_multilingual(vocabulary)
    return {name: root.get(name, "") for name in ("AUTHOR", "DATE")}, kept


def _make_multilingual(vocabulary: Cell) -> None:
    """Before EAF 2.8 an entry had one value, in no stated language, and no id."""
    lang = {"LANG_REF": _UNDETERMINED}
    for at, entry in enumerate(vocabulary.children):
        if entry.name == "CV_ENTRY":
            about = {n: v for n, v in entry.attributes.items() if n == "DESCRIPTION"}
            links = {n: v for n, v in entry.attributes.items() if n == "EXT_REF"}
            value = Cell("CVE_VALUE", entry.value, about | lang)
            vocabulary.children[at] = Cell(
                "CV_ENTRY_ML", "", {"CVE_ID": f"cveid{at}", **links}, [value]
            )
    if description := vocabulary.attributes.pop("DESCRIPTION", ""):
        vocabulary.children.insert(0, Cell("DESCRIPTION", description, lang))


def named(elements: Iterable[Cell], tag: str, key: str) -> dict[str, Cell]:
    return {own.attributes.get(key, ""): own for own in elements if own.name == tag}


def linguistic_type(name: str, constraint: str) -> Cell:
    is_timed = str(constraint not in (ASSOCIATION, SUBDIVISION)).lower()
    about = {"LINGUISTIC_TYPE_ID": name, "TIME_ALIGNABLE": is_timed, "CONSTRAINTS": constraint}
    return Cell(
        "LINGUISTIC_TYPE", "", attributes_of(about.items()) | {"GRAPHIC_REFERENCES": "false"}
    )


def declarations(elements: list[Cell], users: Iterable[dict[str, str]]) -> Iterator[Cell]:
    """For the languages, locales and constraints that are named and that the file lacks."""
    users = [*users, *(inner.attributes for own in elements for inner in family(own))]
    for reference, tag, key, label in (
        ("LANG_REF", "LANGUAGE", "LANG_ID", "LANG_LABEL"),
        ("DEFAULT_LOCALE", "LOCALE", "LANGUAGE_CODE", ""),
        ("CONSTRAINTS", "CONSTRAINT", "STEREOTYPE", "DESCRIPTION"),
    ):
        known, wanted = named(elements, tag, key), [own.get(reference) for own in users]
        if tag == "CONSTRAINT" and not known:
            wanted = [IN_TIME, SUBDIVISION, ASSOCIATION, INCLUDED]
        for name in dict.fromkeys(name for name in wanted if name and name not in known):
            yield Cell(tag, "", {key: name} | ({label: name.replace("_", " ")} if label else {}))


def mend_links(elements: list[Cell], ids: set[str]) -> bool:
    """Take what is gone out of the reference links, and tell whether all were whole."""
    sets = [own for own in elements if own.name == "REF_LINK_SET"]
    is_whole = True
    while True:
        links = [link for own in sets for link in own.children]
        known = ids | {link.attributes.get("REF_LINK_ID", "") for link in links}
        before = [dict(link.attributes) for link in links]
        for own in sets:
            own.children = [link for link in own.children if _still_links(link, known)]
        if before == [link.attributes for own in sets for link in own.children]:
            break
        is_whole = False
    return is_whole


def _still_links(link: Cell, known: set[str]) -> bool:
    if "REFS" in link.attributes:
        link.attributes["REFS"] = " ".join(
            filter(known.__contains__, link.attributes["REFS"].split())
        )
        return bool(link.attributes["REFS"])
    return {link.attributes.get("REF1"), link.attributes.get("REF2")} <= known
