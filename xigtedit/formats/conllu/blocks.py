"""Cut a CoNLL-U file into the comments and rows of each sentence."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from msgspec import Struct

from xigtedit.formats.conllu.vocabulary import COLUMNS
from xigtedit.formats.decoding import lines_of
from xigtedit.formats.format import CERTAIN, LIKELY, NO
from xigtedit.formats.reading import Reading
from xigtedit.formats.table.notation import BLANK, one_line
from xigtedit.model.wording import quote

_ROW = re.compile(r"^ *\d+(\t[^\t\n]*){5}\t *(\d+|_) *(\t[^\t\n]*){3}\t*$", re.MULTILINE)
_COMMENT = re.compile(r"^# *(sent_id|text|global\.columns) *=", re.MULTILINE | re.IGNORECASE)


class Node(Struct, gc=False):
    """A row, without its blank cells. `last` is that of a multiword token's words."""

    line: int
    cells: dict[str, str]
    first: int
    last: int = 0
    is_empty: bool = False

    @property
    def place(self) -> str:
        return f"line {self.line}"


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


def column_names(comment: str) -> list[str]:
    """Empty unless it is the header of CoNLL-U Plus."""
    key, value = split_comment(comment)
    is_header = key.lower() == "global.columns" and {"id", "form"} <= {*value.lower().split()}
    return value.split() if is_header else []


def blocks(text: str) -> Iterator[Block]:
    """The numbering shows where a sentence begins, since blank lines get lost or doubled."""
    names: Sequence[str] = COLUMNS
    block, waiting, has_gap = Block(), Block(), False
    for number, line in enumerate(lines_of(text), 1):
        if not (bare := line.strip()):
            has_gap = True
            continue
        if bare[0] == "#":
            waiting.place = waiting.place or f"line {number}"
            key = split_comment(comment := bare[1:].strip())[0]
            if header := column_names(comment):
                names = [name.lower() for name in header]
                continue
            if has_gap and key in ("sent_id", "text") and _has_key(waiting, key):
                yield from (block, waiting)  # a sentence without words
                block, waiting = Block(), Block(f"line {number}")
            waiting.comments.append(comment)
        elif node := _node(line, names, number, waiting):
            if not block.nodes or _begins(node, block.nodes[-1], has_gap, bool(waiting.comments)):
                yield block
                block = Block(waiting.place or node.place)
            if waiting.place or waiting.faults:
                block.comments += waiting.comments
                block.faults += waiting.faults
                waiting = Block()
            block.nodes.append(node)
            has_gap = False
        else:
            place = f"line {number}"
            waiting.place = waiting.place or place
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


def _node(line: str, names: Sequence[str], number: int, block: Block) -> Node | None:
    cells = line.split()
    count = len(cells)
    if count != len(names) or "\t".join(cells) != line:
        cells, count = _untidy_cells(line, len(names))
    own = {n: c for n, c in zip(names, cells, strict=False) if c != BLANK or n == "form"}
    if "form" not in own or not (id_ := _id(own.get("id", ""))):
        return None
    if count != len(names):
        said = f"The row has {count} columns in place of {len(names)}; check what each holds."
        block.faults.append((f"line {number}", said))
    return Node(number, own, *id_)


def _untidy_cells(line: str, wanted: int) -> tuple[list[str], int]:
    """Those beyond the last column are joined to it. The number is of those in the line."""
    cells = line.strip().split("\t")
    if len(cells) == 1:  # an editor has turned the tabs into spaces
        cells = line.split() if len(line.split()) == wanted else re.split(" {2,}", cells[0])
    cells = [one_line(cell) or BLANK for cell in cells]
    rest = cells[wanted - 1 :]
    return cells[: wanted - 1] + ["|".join(rest)] * bool(rest), len(cells)


@lru_cache(1024)
def _id(text: str) -> tuple[int, int, bool] | None:
    """The `first`, `last` and `is_empty` of a node."""
    from conllu.exceptions import ParseException  # slow to import
    from conllu.parser import parse_id_value

    try:
        found = parse_id_value(text)
    except (ParseException, ValueError):
        return None
    if isinstance(found, tuple):
        return found[0], found[2] * (found[1] == "-"), found[1] == "."
    return None if found is None else (found, 0, False)
