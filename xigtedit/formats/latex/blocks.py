"""Take an example apart into its aligned lines and the free lines around them."""

import re
from dataclasses import dataclass, field
from itertools import groupby, zip_longest

from xigtedit.formats.latex.items import GLOSSES
from xigtedit.formats.latex.markup import Markup, words
from xigtedit.formats.latex.tokens import HINT, PARAGRAPH, Stream, Token, source
from xigtedit.model.tokens import SEPARATORS

Line = list[Token]
TRANSLATES = {"\\glt", "\\trans", "\\glft", "\\gln"}
_EXPEX_LINES = {"\\gla", "\\glb", "\\glc", "\\glpreamble", "\\glft"}
_ENDS = {"\\\\", "\\newline", "\\endgraf", PARAGRAPH}


@dataclass
class Block:
    """`rows` are the cells of each aligned line, under the name that the user knows it by."""

    line: int
    rows: dict[str, list[str]] = field(default_factory=dict)
    above: list[Line] = field(default_factory=list)
    below: list[Line] = field(default_factory=list)
    hints: list[str] = field(default_factory=list)
    asides: list[str] = field(default_factory=list)


def blocks(tokens: list[Token], line: int, markup: Markup) -> list[Block]:
    """At least one. An example without glosses has only free lines."""
    stream, found = Stream(tokens), list[Block]()
    free = _free_lines(stream)
    while stream:
        start, markup.asides = stream.pop(), []
        block = Block(start.line, above=[] if found else free, asides=markup.asides)
        hints = [t.text for part in free for t in part if t.text.startswith(f"{HINT}lines ")]
        block.hints = hints[-1].removeprefix(f"{HINT}lines ").split(", ") if hints else []
        if start.text == "\\begingl":
            _expex(block, stream, markup)
        else:
            _gb4e(block, start.text, stream, markup)
        block.below += (free := _free_lines(stream))
        if found and _continues(found[-1], block):
            for name, cells in block.rows.items():
                found[-1].rows[name] += cells
            found[-1].below = block.below
            found[-1].asides += block.asides
        else:
            found.append(block)
    if found:
        return found
    at = next((n for n, part in enumerate(free) if part and part[0].text in TRANSLATES), len(free))
    return [Block(line, above=free[:at], below=free[at:])]


def _continues(first: Block, second: Block) -> bool:
    """A long sentence is often broken by hand into several glosses, with one translation."""
    return (
        first.rows.keys() == second.rows.keys()
        and len({len(cells) for cells in first.rows.values()}) == 1
        and not second.above
        and not any(token.text.isalpha() for part in first.below for token in part)
    )


def _take(stream: Stream, line: Line) -> None:
    line.append(token := stream.pop())
    if token.text == "\\footnote" and stream.peek() == "{":
        line += [Token("{"), *stream.argument(), Token("}")]


def _end_line(stream: Stream) -> None:
    if stream.pop().text == "\\\\":
        stream.take("*")
        if stream.peek(1) in set("0123456789-."):
            stream.option()


def _free_lines(stream: Stream) -> list[Line]:
    lines: list[Line] = [[]]
    while stream and not GLOSSES.fullmatch(name := stream.peek()):
        if name in _ENDS:
            _end_line(stream)
            lines.append([])
            continue
        if name in TRANSLATES:
            lines.append([])
        _take(stream, lines[-1])
    return lines


def _respaced(lines: list[Line]) -> list[Line]:
    """A pasted no-break space divides words too, if the lines then have as many each."""
    plain = [[t._replace(text=" ") if t.text.isspace() else t for t in line] for line in lines]
    return plain if len({len(words(line)) for line in plain}) == 1 else lines


def _cells(line: Line, markup: Markup, is_gloss: bool) -> list[str]:
    cells = []
    for word in words(line, is_gloss):
        text = markup.text(word, is_gloss)
        # A stray closing brace or an index entry takes no column; {} and ~ do.
        if text or word[0].text in ("{", "~", "\\ ", "\\phantom", "\\hphantom", "\\hspace"):
            cells.append(text)
    return cells


def _gb4e(block: Block, command: str, stream: Stream, markup: Markup) -> None:
    count, lines = command.count("l"), list[Line]()
    while len(lines) < count:
        lines.append([])
        while (name := stream.peek()) not in ("", "\\\\") and name not in TRANSLATES:
            if GLOSSES.fullmatch(name):
                break
            _take(stream, lines[-1])
        if name != "\\\\":
            break
        _end_line(stream)
    if len(lines) == 1:  # the package covington ends a line where the source does
        parts = [list(part) for _, part in groupby(lines[0], lambda t: t.line) if part]
        parts = [part for part in parts if source(part).strip()]
        lines = parts if len(parts) == count else lines
    for at, line in enumerate(_respaced(lines)):
        block.rows[f"{command[1:]}-{at + 1}"] = _cells(line, markup, at > 0)


def _expex(block: Block, stream: Stream, markup: Markup) -> None:
    stream.option()
    parts: list[tuple[str, Line]] = [("", [])]
    while stream and stream.peek() != "\\begingl" and not stream.take("\\endgl"):
        name = stream.peek()
        if name in _EXPEX_LINES or (not parts[-1][0] and re.fullmatch(r"\\gl[a-z]{1,4}", name)):
            parts.append((stream.pop().text, []))
            if _has_settings(stream):
                stream.option()
        elif name == stream.peek(1) == "/":
            stream.pop(), stream.pop()
            parts.append(("", []))
        else:
            _take(stream, parts[-1][1])
    aligned: dict[str, Line] = {}
    for name, line in parts:
        if name == "\\glpreamble":
            block.above = [*block.above, *_free_lines(Stream(line))]
        elif name == "\\glft":
            block.below += _free_lines(Stream([Token(name), *line]))
        elif name:
            aligned[f"{name}-{len(aligned) + 1}" if name in aligned else name] = line
        elif not aligned and "[" in source(line):
            block.rows = _by_word(line, markup)
        else:
            block.below.append(line)
    if aligned:
        block.rows = _columns(
            dict(zip(aligned, _respaced([*aligned.values()]), strict=True)), markup
        )


def _has_settings(stream: Stream) -> bool:
    return bool(re.match(r"\[(every|above|gl)\w* ?=", "".join(map(stream.peek, range(30)))))


def _by_word(line: Line, markup: Markup) -> dict[str, list[str]]:
    """expex's style nlevel: `mika[dog] tolu[run/V]`."""
    columns, depth = list[list[Line]]([[[]]]), 0
    for token in line:
        depth += (token.text == "{") - (token.text == "}")
        if not depth and token.text == "]":
            columns.append([[]])
        elif not depth and token.text == ("[" if len(columns[-1]) == 1 else "/"):
            columns[-1].append([])
        else:
            columns[-1][-1].append(token)
    cells = [[markup.text(cell, at > 0) for at, cell in enumerate(c)] for c in columns]
    rows = zip_longest(*filter(any, cells), fillvalue="")
    return {f"nlevel-{at}": list(row) for at, row in enumerate(rows, 1)}


def _columns(lines: dict[str, Line], markup: Markup) -> dict[str, list[str]]:
    """In the first line + breaks the line, @ closes a gap, and brackets take no gloss."""
    first, *others = lines
    rows = {name: _cells(lines[name], markup, True) for name in others}
    top, joined, bare = list[str](), set[int](), list[int]()
    for word in words(lines[first]):
        if (typed := source(word)) == "@":
            joined.add(len(top))
        elif typed != "+":
            cells = _cells(word, markup, False)
            bare += [len(top)] * bool(cells and (typed in "[]" or word[0].text == "\\nogloss"))
            top += cells
    for cells in rows.values():
        if len(cells) == len(top) - len(bare):
            for at in bare:
                cells.insert(at, "")
    rows = {first: top, **rows}
    if all(len(cells) == len(top) for cells in rows.values()):
        for at in sorted(joined & set(range(1, len(top))), reverse=True):
            left, right = top[at - 1 : at + 1]
            if not left or not right or left[-1] in SEPARATORS or right[0] in SEPARATORS:
                mark = next((c for c in left[-1:] + right[:1] if c in SEPARATORS), "")
                for cells in rows.values():
                    cells[at - 1 : at + 1] = [_join(cells[at - 1], cells[at], mark)]
    return rows


def _join(left: str, right: str, mark: str) -> str:
    if not left or not right or left[-1] in SEPARATORS or right[0] in SEPARATORS:
        return left + right
    return left + (mark or "-") + right
