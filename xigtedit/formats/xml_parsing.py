"""Parse the XML of other programs with lxml, and tell the line that an element stands on."""

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import chain, count, repeat

from lxml import etree
from lxml.etree import _Element as Xml

from xigtedit.errors import Refusal
from xigtedit.model.limits import MAX_DEPTH

# An element has 16 bits for its line, so it holds only that within a page of so many lines.
_PAGE = 65_000
_NO_START_TAG = re.compile(rb"<(?:!--.*?-->|!\[CDATA\[.*?\]\]>|\?.*?\?>|!)", re.DOTALL)
_OTHER_BYTES = bytes(set(range(256)) - set(b"<\n"))
_TOO_LONG = re.compile(
    "huge (text|input)|(node|name|length) too long|size limit exceeded", re.IGNORECASE
)


class _Parser(etree.XMLParser):
    """An element knows its parser, which so can keep the page of those not on their parent's."""

    pages: dict[Xml, int]


def prepared(text: str) -> bytes:
    """Nothing may precede the declaration, so blank lines go behind it, where they still count."""
    rest = text.lstrip()
    at = rest.find("?>") + 2 if rest.startswith("<?xml") and "?>" in rest else 0
    blank = "\n" * text.count("\n", 0, len(text) - len(rest))
    return (rest[:at] + blank + rest[at:] if blank else rest).encode(errors="replace")


def parsed(data: bytes) -> Xml:
    """The root element of UTF-8, without comments. No entity is expanded and nothing is fetched."""
    tags = _tags_by_line(data) if data.count(b"\n") >= _PAGE else []
    parser = _Parser(
        encoding="utf-8",
        resolve_entities=False,
        no_network=True,
        remove_comments=True,
        remove_pis=True,
    )
    try:
        with memory_errors():
            root = etree.fromstring(data, parser)
    except etree.XMLSyntaxError as error:
        raise Refusal(f"line {error.lineno}: {_cause(error)}") from None
    parser.pages = _paged(root, tags) if tags else {}
    for entity in root.iter(etree.Entity):
        parent = entity.getparent()
        assert parent is not None
        found = data.decode().split("\n")[(first := line_of(parent)) - 1 :]
        line = next((at for at, own in enumerate(found, first) if str(entity.text) in own), first)
        raise Refusal(f"line {line}: XigtEdit does not expand the entity {entity.text}")
    return root


def streamed(chunks: Iterable[bytes], tags: Sequence[str]) -> Iterator[Xml]:
    """The elements with these tags, of a file too large to be held. Each is then forgotten."""
    parser = etree.XMLPullParser(
        tag=tags, resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True
    )
    try:
        with memory_errors():
            for chunk in chunks:
                parser.feed(chunk)
                last = None
                for _, found in parser.read_events():
                    assert isinstance(found, Xml)
                    if last is None and found.getroottree().docinfo.internalDTD is not None:
                        raise Refusal("XigtEdit does not read the DOCTYPE of such a file")
                    yield (last := found)
                if last is not None and (parent := last.getparent()) is not None:
                    del parent[: parent.index(last)]
            parser.close()
    except etree.XMLSyntaxError as error:
        raise Refusal(f"line {error.lineno}: {_cause(error)}") from None


def line_of(element: Xml) -> int:
    """One that was added later counts as on its parent's."""
    while element.sourceline is None and (parent := element.getparent()) is not None:
        element = parent
    parser: object = element.getroottree().parser
    pages = parser.pages if isinstance(parser, _Parser) else {}
    above: Xml | None = element if pages else None
    while above is not None and above not in pages:
        above = above.getparent()
    return (element.sourceline or 1) + (0 if above is None else pages[above] * _PAGE)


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


def _cause(error: etree.XMLSyntaxError) -> str:
    if "depth" in str(error):
        return f"elements are nested deeper than the limit of {MAX_DEPTH}"
    if _TOO_LONG.search(str(error)):
        return "a single text, name or attribute is longer than the XML parser allows (10 MB)"
    return f"this is not well-formed XML: {' '.join(error.msg.split())}"


def _tags_by_line(data: bytes) -> list[int]:
    """How many start tags each line has."""
    data = _NO_START_TAG.sub(lambda found: b"\n" * found[0].count(b"\n"), data)
    return list(map(len, data.replace(b"</", b"").translate(None, _OTHER_BYTES).split(b"\n")))


def _paged(root: Xml, tags: list[int]) -> dict[Xml, int]:
    """Give each element its line within its page."""
    lines = chain.from_iterable(map(repeat, count(), tags))
    # A DOCTYPE may quote tags that are no elements.
    if root.getroottree().docinfo.internalDTD is not None:
        for _ in range(sum(tags) - sum(1 for _ in root.iter(etree.Element))):
            next(lines)
    pages, page, earlier = dict[Xml, int](), 0, set[Xml | None]()
    for element, line in zip(root.iter(etree.Element), lines, strict=False):
        if line < _PAGE:
            continue
        if line // _PAGE != page:
            page, earlier = line // _PAGE, {None, *element.iterancestors()}
        if element.getparent() in earlier:
            pages[element] = page
        element.sourceline = line % _PAGE + 1  # type: ignore[misc]
    return pages
