"""Parse the XML of other programs with lxml, and tell the line that an element stands on."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from lxml import etree
from lxml.etree import _Element as Xml

from xigtedit.errors import Refusal
from xigtedit.model.limits import MAX_DEPTH

# An element has 16 bits for its line. From this one on, lxml tells that of some text near it.
_LAST_LINE = 65_535
_START_TAG = re.compile(r"<(?:!--.*?-->|!\[CDATA\[.*?\]\]>|\?.*?\?>|([^/!?]))", re.DOTALL)
_TOO_LONG = re.compile(
    "huge (text|input)|(node|name|length) too long|size limit exceeded", re.IGNORECASE
)


class _Parser(etree.XMLParser):
    """An element knows its parser, which so can keep the lines that the element has no room for."""

    late_lines: dict[Xml, int]


def parsed(text: str) -> Xml:
    """The root element, without comments. No entity is expanded and nothing is fetched."""
    parser = _Parser(
        encoding="utf-8",
        resolve_entities=False,
        no_network=True,
        remove_comments=True,
        remove_pis=True,
    )
    try:
        with memory_errors():
            root = etree.fromstring(_from_first_tag(text).encode(errors="replace"), parser)
    except etree.XMLSyntaxError as error:
        raise Refusal(f"line {error.lineno}: {_cause(error)}") from None
    parser.late_lines = _late_lines(root, text)
    for entity in root.iter(etree.Entity):
        parent = entity.getparent()
        assert parent is not None
        found = text.split("\n")[(first := line_of(parent)) - 1 :]
        line = next((at for at, own in enumerate(found, first) if str(entity.text) in own), first)
        raise Refusal(f"line {line}: XigtEdit does not expand the entity {entity.text}")
    return root


def line_of(element: Xml) -> int:
    parser: object = element.getroottree().parser
    late = parser.late_lines.get(element) if isinstance(parser, _Parser) else None
    return late or element.sourceline or 1


@contextmanager
def memory_errors() -> Iterator[None]:
    """lxml reports a lack of memory as a fault of the XML, which it is not."""
    try:
        yield
    except etree.XMLSyntaxError as error:
        # Older releases use the same code for their limit on the length of a text.
        if error.code == etree.ErrorTypes.ERR_NO_MEMORY and "huge text" not in str(error):
            raise MemoryError from None
        raise


def _from_first_tag(text: str) -> str:
    """Nothing may precede the declaration, so blank lines go behind it, where they still count."""
    rest = text.lstrip()
    at = rest.find("?>") + 2 if rest.startswith("<?xml") and "?>" in rest else 0
    blank = "\n" * text.count("\n", 0, len(text) - len(rest))
    return rest[:at] + blank + rest[at:] if blank else rest


def _cause(error: etree.XMLSyntaxError) -> str:
    if "depth" in str(error):
        return f"elements are nested deeper than the limit of {MAX_DEPTH}"
    if _TOO_LONG.search(str(error)):
        return "a single text, name or attribute is longer than the XML parser allows (10 MB)"
    return f"this is not well-formed XML: {' '.join(error.msg.split())}"


def _late_lines(root: Xml, text: str) -> dict[Xml, int]:
    if text.count("\n") < _LAST_LINE - 1:
        return {}
    lines, line, counted = list[int](), 1, 0
    for tag in _START_TAG.finditer(text):
        if tag[1]:
            line, counted = line + text.count("\n", counted, tag.start()), tag.start()
            lines.append(line)
    elements = list(root.iter(etree.Element))
    # From the end, since a DOCTYPE may quote tags that are no elements.
    return {
        element: line
        for element, line in zip(reversed(elements), reversed(lines), strict=False)
        if max(line, element.sourceline or 0) >= _LAST_LINE
    }
