"""XML elements as cells, and cells as XML."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator
from functools import lru_cache
from itertools import accumulate

from rapidfuzz.distance import Postfix, Prefix

from xigtedit.formats.plain_xml import Xml, own_text
from xigtedit.formats.source.shape import Cell
from xigtedit.model.limits import visible

TAG = "<"
"""The attribute that has a cell's tag, unless that is the first word of its name. With an empty
one, only the cell's content is written."""
BODY = "*"
"""The name of the cell that stands for a document's texts, or their paragraphs or phrases."""

_XML = "http://www.w3.org/XML/1998/namespace"
_NAME = re.compile(r"""[^\s\d<>&"'=/.-][^\s<>&"'=/]*""")
_ESCAPES = {"&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "&#13;"}
_IN_TEXT = str.maketrans(_ESCAPES)
_IN_ATTRIBUTE = str.maketrans(_ESCAPES | {'"': "&quot;", "\n": "&#10;", "\t": "&#9;"})


def written_tag(element: Xml) -> str:
    local = str(element.tag).rpartition("}")[2]
    return f"{element.prefix}:{local}" if element.prefix else local


def bare_cell(element: Xml, name: str = "") -> Cell:
    """Without its content. Names keep their prefixes, and namespaces are attributes."""
    tag, attributes = written_tag(element), dict(element.items())
    spaces, parent = element.nsmap, element.getparent()
    for prefix, space in spaces.items():
        if parent is None or parent.nsmap.get(prefix) != space:
            attributes[f"xmlns:{prefix}" if prefix else "xmlns"] = space
    for key in [key for key in attributes if key[0] == "{"]:
        space, _, local = key[1:].rpartition("}")
        prefix = next(p for p, s in [("xml", _XML), *spaces.items()] if p and s == space)
        attributes[f"{prefix}:{local}"] = attributes.pop(key)
    if name and name.partition(" ")[0] != tag:
        attributes[TAG] = tag
    return Cell(name or tag, attributes=attributes)


def text_cell(element: Xml, name: str = "") -> Cell:
    """Its value is all its text. If there are runs in it, its children are the pieces of that."""
    cell = bare_cell(element, name)
    cell.value = element.text or ""
    if len(element):
        pieces = [Cell("", cell.value)]
        for child in element:
            pieces += [text_cell(child), Cell("", child.tail or "")]
        cell.children = [piece for piece in pieces if piece.name or piece.value]
        cell.value = "".join(piece.value for piece in pieces)
    return cell


def whole_cell(element: Xml) -> Cell:
    if not len(element) or own_text(element):
        return text_cell(element)
    cell = bare_cell(element)
    cell.children = list(map(whole_cell, element))
    return cell


def outline(
    element: Xml, body: Collection[Xml], cell_of: Callable[[Xml], Cell] = whole_cell
) -> Cell:
    """An element with `BODY` in place of these descendants, which stand in the file's order."""
    first, inside = next(iter(body), None), set(body)
    holders = {element, *(holder for inner in body for holder in inner.iterancestors())}

    def copied(part: Xml) -> Cell:
        if part is first:
            return Cell(BODY)
        if part not in holders:
            return cell_of(part)
        cell = bare_cell(part)
        cell.children = [copied(child) for child in part if child is first or child not in inside]
        return cell

    return copied(element)


Body = Callable[[int], Iterable[str]]
"""The lines that go in place of `BODY`, at a depth."""


def lines(cell: Cell, depth: int = 0, body: Body = lambda _: ()) -> Iterator[str]:
    indent = "  " * depth
    if cell.name == BODY:
        yield from body(depth)
    elif cell.value or not cell.children or cell.name.startswith("item"):
        if inline := _inline(cell):
            yield f"{indent}{inline}\n"
    elif tag := _tag(cell):
        yield f"{indent}<{tag}{_attributes(cell)}>\n"
        for child in cell.children:
            yield from lines(child, depth + 1, body)
        yield f"{indent}</{tag}>\n"
    else:
        for child in cell.children:
            yield from lines(child, depth, body)


@lru_cache(1000)
def _valid(name: str) -> str:
    """A stored name may have been damaged by hand."""
    return name if _NAME.fullmatch(name) else ""


def _tag(cell: Cell) -> str:
    return _valid(cell.attributes.get(TAG, cell.name.partition(" ")[0]))


def _attributes(cell: Cell) -> str:
    pairs = [pair for pair in cell.attributes.items() if _valid(pair[0])]
    return visible("".join(f' {name}="{text.translate(_IN_ATTRIBUTE)}"' for name, text in pairs))


def _inline(cell: Cell) -> str:
    if cell.children:
        content = "".join(map(_inline, _fitted(cell.children, cell.value)))
    else:
        content = visible(cell.value).translate(_IN_TEXT)
    if not (tag := _tag(cell)):
        return content
    return f"<{tag}{_attributes(cell)}" + (f">{content}</{tag}>" if content else "/>")


def _fitted(runs: list[Cell], text: str) -> list[Cell]:
    """Runs that spell a text which may have been edited. A change goes where it begins."""
    old = "".join(run.value for run in runs)
    if old == text or not old:
        return runs if old == text else [*runs, Cell("", text)]
    start = Prefix.similarity(old, text)
    tail = Postfix.similarity(old[start:], text[start:])
    ends = [
        end if end <= start and end < len(old) else len(text) - min(tail, len(old) - end)
        for end in accumulate(len(run.value) for run in runs)
    ]
    return [
        Cell(run.name, text[begin:end], run.attributes, run.children)
        for run, begin, end in zip(runs, [0, *ends], ends, strict=False)
        if begin < end
    ]
