"""The XML of new nodes, which have no source to be patched."""

from collections.abc import Mapping, Sequence

import msgspec

from xigtedit.model.igt import Element, Igt, Item, Node, Tier

_IN_TEXT = {"&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "&#13;", "\n": "&#10;"}
TEXT_ESCAPES = str.maketrans(_IN_TEXT)
VALUE_ESCAPES = {
    '"': str.maketrans({**_IN_TEXT, "\t": "&#9;", '"': "&quot;"}),
    "'": str.maketrans({**_IN_TEXT, "\t": "&#9;", "'": "&apos;"}),
}
_AMPERSAND, _LESS, _GREATER, _BACKSLASH = b"&<>\\"


class Verbatim(Element, frozen=True):
    """An element whose `text` is its whole XML, as is needed where text and tags are mixed."""


def attribute_list(attributes: Mapping[str, str]) -> str:
    escapes = VALUE_ESCAPES['"']
    return "".join([f' {name}="{value.translate(escapes)}"' for name, value in attributes.items()])


def deeper(indent: str) -> str:
    """An indent is a line break and blanks, or empty where all stands on one line."""
    return indent and indent + ("\t" if "\t" in indent else "  ")


def new_igt(igt: Igt, indent: str) -> str:
    return f"<igt{attribute_list(igt.attributes)}>{content(igt, 'igt', indent) or indent}</igt>"


def element(node: Node, parent_tag: str, indent: str, empty_end: str = "/>") -> str:
    if isinstance(node, Verbatim):
        return node.text or ""
    if isinstance(node, Element):
        tag = node.tag
    else:
        tag = _prefix(parent_tag) + ("item" if isinstance(node, Item) else "tier")
    inner = content(node, tag, indent, empty_end)
    opening = f"<{tag}{attribute_list(node.attributes)}"
    return f"{opening}>{inner}</{tag}>" if inner else opening + empty_end


def content(node: Node, tag: str, indent: str, empty_end: str = "/>") -> str:
    inner, parts = deeper(indent), list[str]()
    children: Sequence[Node] = ()
    if isinstance(node, Tier):
        children = node.metadata
        if _are_plain(node.items):
            parts = _plain_items(node.items, _prefix(tag) + "item", inner, empty_end)
        else:
            children = (*children, *node.items)
    elif isinstance(node, Igt):
        children = (*node.metadata, *node.tiers)
    elif isinstance(node, Element):
        children = node.children
    if children:
        parts[:0] = [inner + element(child, tag, inner, empty_end) for child in children]
    if parts:
        return "".join(parts) + indent
    return (node.text or "").translate(TEXT_ESCAPES) if isinstance(node, Item | Element) else ""


def _prefix(tag: str) -> str:
    return tag[: tag.find(":") + 1]


def _are_plain(items: Sequence[Item]) -> bool:
    """Whether all have attributes and nothing needs an escape. JSON shows that soonest, with a
    backslash for quotes, tabs and line breaks."""
    data = msgspec.json.encode(items)
    return not (
        _AMPERSAND in data
        or _LESS in data
        or _GREATER in data
        or _BACKSLASH in data
        or b"{}" in data
    )


def _plain_items(items: Sequence[Item], tag: str, indent: str, empty_end: str) -> list[str]:
    """Most of the time of writing a corpus is spent here."""
    start, end, listed, paired = f"{indent}<{tag} ", f"</{tag}>", '" '.join, '="'.join
    return [
        f'{start}{listed(map(paired, item.attributes.items()))}">{item.text}{end}'
        if item.text
        else f'{start}{listed(map(paired, item.attributes.items()))}"{empty_end}'
        for item in items
    ]
