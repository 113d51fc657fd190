"""Keep namespace prefixes declared, since other programs refuse a file in which one is not."""

import re
from collections.abc import Iterator, Mapping

from xigtedit.errors import Refusal
from xigtedit.model.igt import Element, Igt, Node, Tier

_KNOWN = {
    "dc": "http://purl.org/dc/elements/1.1/",
    "dcterms": "http://purl.org/dc/terms/",
    "olac": "http://www.language-archives.org/OLAC/1.1/",
    "xsi": "http://www.w3.org/2001/XMLSchema-instance",
}


def declarations(text: str) -> dict[str, str]:
    """The prefixes that the root element in this text declares."""
    root = re.search(r"<(?:[\w.-]+:)?xigt-corpus\s[^>]*", text)
    found = re.findall(r"""\sxmlns:([\w.-]+)\s*=\s*(["'])(.*?)\2""", root[0] if root else "")
    return {prefix: uri for prefix, _, uri in found}


def undeclared(node: Node, declared: frozenset[str] = frozenset(("xml", "xmlns"))) -> Iterator[str]:
    """The prefixes that a node uses and does not itself declare."""
    names = [name for name in node.attributes if ":" in name]
    declared |= {name[6:] for name in names if name.startswith("xmlns:")}
    children: tuple[Node, ...] = ()
    if isinstance(node, Element):
        names, children = names + [node.tag] * (":" in node.tag), node.children
    elif isinstance(node, Igt | Tier):
        parts = node.tiers if isinstance(node, Igt) else node.items
        children = node.metadata + (parts if isinstance(node, Tier) or _has_prefix(node) else ())
    yield from (prefix for name in names if (prefix := name.partition(":")[0]) not in declared)
    for child in children:
        yield from undeclared(child, declared)


def _has_prefix(igt: Igt) -> bool:
    """Whether its tiers may have one. Few do, and this is quicker than going through them."""
    used = [node.attributes for tier in igt.tiers for node in (tier, *tier.items)]
    return ":" in "".join(set[str]().union(*used)) or any(tier.metadata for tier in igt.tiers)


def with_declarations(igt: Igt, prefixes: set[str], known: Mapping[str, str] = {}) -> Igt:
    """The IGT with these prefixes declared. One whose namespace is not known is refused."""
    uris = {**_KNOWN, **known}
    for prefix in sorted(prefixes - uris.keys()):
        raise Refusal(f"the prefix {prefix} is not declared; add an attribute xmlns:{prefix}")
    return igt.with_attributes({f"xmlns:{prefix}": uris[prefix] for prefix in sorted(prefixes)})
