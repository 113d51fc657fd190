"""Parse XML into a tree that remembers where each element stands in the source.

Expat is used directly because it reports offsets and leaves prefixes as they are written.
No entity is expanded, since no declaration is ever parsed.
"""

import re
from collections.abc import Iterable
from xml.parsers import expat

from msgspec import Struct

from xigtedit.errors import Refusal
from xigtedit.model.limits import MAX_DEPTH, unstorable

_ENTITY = re.compile(r"&(?!(?:amp|lt|gt|quot|apos);)[\w.:-]+;")
_CAUSES = {
    expat.errors.XML_ERROR_TAG_MISMATCH: "an end tag does not match the element that is open",
    expat.errors.XML_ERROR_NO_ELEMENTS: "an element is never closed",
    expat.errors.XML_ERROR_UNCLOSED_TOKEN: "a tag or comment is never closed",
    expat.errors.XML_ERROR_DUPLICATE_ATTRIBUTE: "an attribute is given twice",
    expat.errors.XML_ERROR_BAD_CHAR_REF: "a character reference names one that XML cannot hold",
    expat.errors.XML_ERROR_INVALID_TOKEN: "a stray <, & or quotation mark breaks the markup",
}


class Malformed(Refusal):
    """XML that cannot be read. `line` counts from 1 within the text that was parsed."""

    def __init__(self, cause: str, line: int = 1) -> None:
        super().__init__(f"line {line}: {cause}")
        self.cause = cause
        self.line = line


class Markup(Struct, gc=False):
    """An element. Offsets count bytes of the source as UTF-8.

    `text` is what stands before the first child. `close` is where the end tag begins, or where
    the element ends if it has none.
    """

    tag: str
    attributes: dict[str, str]
    start: int
    close: int = 0
    text: str | None = None
    children: "list[Markup]" = []


def parse(source: str) -> Markup:
    """The tree of a text that holds one element."""
    parser = expat.ParserCreate("utf-8")
    parser.buffer_text = True
    stack = [Markup("", {}, 0)]

    def start(tag: str, attributes: dict[str, str]) -> None:
        if len(stack) > MAX_DEPTH:
            cause = f"elements are nested deeper than the limit of {MAX_DEPTH}"
            raise Malformed(cause, parser.CurrentLineNumber)
        element = Markup(tag, attributes, parser.CurrentByteIndex)
        stack[-1].children.append(element)
        stack.append(element)

    def end(_tag: str) -> None:
        stack.pop().close = parser.CurrentByteIndex

    def characters(text: str) -> None:
        element = stack[-1]
        if not element.children:
            element.text = text if element.text is None else element.text + text

    def doctype(*_declaration: object) -> None:
        raise Malformed("a DOCTYPE does not belong here", parser.CurrentLineNumber)

    parser.StartElementHandler = start
    parser.EndElementHandler = end
    parser.CharacterDataHandler = characters
    parser.StartDoctypeDeclHandler = doctype
    data = source.encode("utf-8", "surrogatepass")
    try:
        parser.Parse(data, True)
    except expat.ExpatError as error:
        if error.code == expat.errors.codes[expat.errors.XML_ERROR_NO_MEMORY]:
            raise MemoryError from None
        rest = data[max(parser.ErrorByteIndex, 0) :].decode("utf-8", "surrogatepass")
        raise Malformed(_cause(expat.ErrorString(error.code), rest), error.lineno) from None
    finally:  # they refer to the parser, and a cycle would be left to the garbage collector
        parser.StartElementHandler = parser.EndElementHandler = None
        parser.StartDoctypeDeclHandler = None
    return stack[0].children[0]


def first_faulty_line(chunks: Iterable[bytes]) -> int | None:
    """Where a whole file stops being well-formed."""
    parser = expat.ParserCreate()
    try:
        for chunk in chunks:
            parser.Parse(chunk)
        parser.Parse(b"", True)
    except (expat.ExpatError, ValueError, LookupError):  # the latter for encodings that it lacks
        return parser.ErrorLineNumber
    return None


def _cause(error: str, rest: str) -> str:
    if "\udc80" <= rest[:1] <= "\udcff":
        return (
            f"the byte 0x{ord(rest[0]) - 0xDC00:02X} is not valid in the file’s encoding; if the"
            ' file has another, name it on line 1, as in <?xml version="1.0" encoding="cp1252"?>'
        )
    if cause := unstorable(rest[:1]):
        return cause
    if error == expat.errors.XML_ERROR_UNDEFINED_ENTITY and (entity := _ENTITY.search(rest)):
        return f"XigtEdit does not expand the entity {entity[0]}; write the text itself"
    return _CAUSES.get(error, error)
