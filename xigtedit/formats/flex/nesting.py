"""Find the phrases, words, morphs and items of a file, under whatever tags it has for them."""

from collections.abc import Collection, Iterator

from xigtedit.formats.flex.vocabulary import Level, guessed_role
from xigtedit.formats.plain_xml import Xml, attributes_of, one_line, tag_of, text_of
from xigtedit.formats.reading import Reading

PHRASE_TAGS = ("phrase", "sentence", "word")
TEXT_WRAPPERS = ("paragraphs", "phrases", "sentences")
# For each level: the next one, the tags of that, and those of the element around them.
PART_LEVELS: dict[Level, Level] = {"phrase": "word", "word": "morph"}
PART_TAGS = {"phrase": ("word",), "word": ("morph", "morpheme"), "morph": ()}
WRAPPERS = {"phrase": ("words",), "word": ("morphemes", "morphs"), "morph": ()}


def inside(element: Xml, wrappers: Collection[str] = TEXT_WRAPPERS) -> Iterator[Xml]:
    for child in element:
        if tag_of(child) in wrappers:
            yield from inside(child, wrappers)
        else:
            yield child


def phrases_in(element: Xml) -> list[Xml]:
    """Of a text or a paragraph."""
    children = inside(element, (*TEXT_WRAPPERS, "paragraph"))
    return [child for child in children if tag_of(child) in PHRASE_TAGS]


def type_and_lang(item: Xml) -> tuple[str, str]:
    if (type_ := item.get("type")) and (lang := item.get("lang")):
        return type_.strip() or "txt", lang.strip()
    own = attributes_of(item)
    return own.get("type", "txt"), own.get("lang", "")


class ItemRoles:
    """The role of each type of item. The user is asked only about those that have a value."""

    def __init__(self, reading: Reading) -> None:
        self._reading = reading
        self._roles: dict[tuple[Level, str], str] = {}

    def of(self, level: Level, type_: str, item: Xml) -> str:
        if role := self._roles.get(key := (level, type_.lower())):
            return role
        role = guessed_role(*key)
        if text := one_line(text_of(item)):
            role = self._roles[key] = self._reading.role("-".join(key), role, text)
        return role
