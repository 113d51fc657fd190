"""Cut a CoNLL-U file into the comments and rows of each sentence."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from xigtedit.formats.conllu.vocabulary import COLUMNS
from xigtedit.formats.format import CERTAIN, LIKELY, NO
from xigtedit.formats.reading import Reading
from xigtedit.formats.table.notation import BLANK, one_line
from xigtedit.model.wording import quote

_ROW = re.compile(r"^ *\d+(\t[^\t\n]*){5}\t *(\d+|_) *(\t[^\t\n]*){3}\t*$", re.MULTILINE)
_COMMENT = re.compile(r"^# *(sent_id|text|global\.columns) *=", re.MULTILINE | re.IGNORECASE)


class Node(NamedTuple):
    """A row, without its blank cells. `last` is that of a multiword token's words."""

    place: str
    cells: dict[str, str]
    first: int
    last: int = 0
    is_empty: bool = False


@dataclass
class Block:
    place: str = ""
    comments: list[str] = field(default_factory=list)
    nodes: list[Node] = field(default_factory=list)
    faults: list[tuple[str, str]] = field(default_factory=list)


def detect(reading: Reading) -> int:
    if reading.root:
        return NO
    has_rows, has_comments = _ROW.search(reading.head), _COMMENT.search(reading.head)
    is_named = reading.name.lower().endswith((".conllu", ".conllup")) and reading.head.strip()
    if has_comments and re.search(r"^ *1\s", reading.head, re.MULTILINE):
        return CERTAIN
    return LIKELY if is_named or (has_rows and has_rows[0].count("\t") == 9) else NO


def split_comment(comment: str) -> tuple[str, str]:
    key, _, value = comment.partition("=")
    return key.strip(), value.strip()


def blocks(text: str) -> Iterator[Block]:
    """The numbering shows where a sentence begins, since blank lines get lost or doubled."""
    names: Sequence[str] = COLUMNS
    block, waiting, has_gap = Block(), Block(), False
    for number, line in enumerate(text.split("\n"), 1):
        place, bare = f"line {number}", line.strip()
        if not bare:
            has_gap = True
            continue
        waiting.place = waiting.place or place
        if bare.startswith("#"):
            key, value = split_comment(comment := bare[1:].strip())
            if key.lower() == "global.columns" and {"id", "form"} <= {*value.lower().split()}:
                names = value.lower().split()
                continue
            if has_gap and key in ("sent_id", "text") and _has_key(waiting, key):
                yield from (block, waiting)  # a sentence without words
                block, waiting = Block(), Block(place)
            waiting.comments.append(comment)
        elif node := _node(line, names, place, waiting):
            if not block.nodes or _begins(node, block.nodes[-1], has_gap, bool(waiting.comments)):
                yield block
                block = Block(waiting.place)
            block.comments += waiting.comments
            block.faults += waiting.faults
            block.nodes.append(node)
            waiting, has_gap = Block(), False
        else:
            owner = waiting if has_gap or not block.nodes else block
            owner.comments.append(one_line(line))
            said = f"{quote(line)} is no row of a word. It is kept as a comment."
            owner.faults.append((place, said))
    yield from (block, waiting)


def _has_key(block: Block, key: str) -> bool:
    return any(split_comment(comment)[0] == key for comment in block.comments)


def _begins(node: Node, previous: Node, has_gap: bool, has_comments: bool) -> bool:
    if has_gap and has_comments:
        return True
    if previous.last or (node.is_empty and node.first == previous.first):
        return node.first < previous.first
    return node.first <= previous.first and (has_gap or node.first <= 1)


def _node(line: str, names: Sequence[str], place: str, block: Block) -> Node | None:
    from conllu.exceptions import ParseException  # slow to import
    from conllu.parser import DEFAULT_FIELD_PARSERS, parse_line

    cells = line.strip().split("\t")
    if len(cells) == 1:  # an editor has turned the tabs into spaces
        cells = line.split() if len(line.split()) == len(names) else re.split(" {2,}", cells[0])
    cells = [one_line(cell) or BLANK for cell in cells]
    count, last = len(cells), len(names) - 1
    cells[last:] = ["|".join(cells[last:])] if cells[last:] else []
    # The library's parsers for the other columns would drop repeated keys and refuse a bad head.
    parsers = {"id": DEFAULT_FIELD_PARSERS["id"]}
    try:
        token = parse_line("\t".join(cells), names, parsers)
    except (ParseException, ValueError):
        return None
    if token.get("id") is None or "form" not in token:
        return None
    if count != len(names):
        said = f"The row has {count} columns in place of {len(names)}; check what each holds."
        block.faults.append((place, said))
    own = {n: c for n, c in zip(names, cells, strict=False) if c != BLANK or n == "form"}
    first, mark, second = token["id"] if isinstance(token["id"], tuple) else (token["id"], "", 0)
    return Node(place, own, first, second * (mark == "-"), mark == ".")
