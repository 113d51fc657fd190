"""Turn the elements of a like format into EMELD's, in place, so that they keep their lines."""

from xigtedit.formats.plain_xml import Xml, add_child, attributes_of, own_text, tag_of, text_of


def recast(element: Xml, tag: str, attributes: dict[str, str]) -> None:
    element.tag = tag
    element.attrib.clear()
    element.attrib.update({name: value for name, value in attributes.items() if value})


def add_item(parent: Xml, type_: str, text: str, lang: str = "") -> Xml:
    return add_child(parent, "item", {"type": type_, "lang": lang}, text)


def as_details(element: Xml, text: Xml) -> None:
    """An element that is about a whole text becomes its items, one for each thing that it says."""
    for part in list(element.iter()):
        own = attributes_of(part)
        lang, value = own.pop("lang", ""), own_text(part) if len(part) else text_of(part)
        if value := value or ", ".join(own.values()):
            item = add_item(text, tag_of(part), value, lang)
            item.attrib.update({n: v for n, v in own.items() if n != "type" and v not in value})
    remove(element)


def remove(element: Xml) -> None:
    if (parent := element.getparent()) is not None:
        parent.remove(element)
