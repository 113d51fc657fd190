"""Find the extent of each `<igt>` in a stream, without parsing it and in constant memory."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

_TAG_REST = rb"""(?:[^<>"']++|"[^<"]*+"|'[^<']*+')*+>"""
_MARK = re.compile(
    rb"<(?:(!--|!\[CDATA\[|\?)"
    rb"|(/?)(?!item|tier|meta)(?:[\w.-]{1,64}+:)?(igt|xigt-corpus)(?=[\s/>])(" + _TAG_REST + rb")?)"
)
_CLOSERS = {b"!--": b"-->", b"![CDATA[": b"]]>", b"?": b"?>"}

# No start tag is longer than this, so a mark that begins earlier is whole in the buffer.
_MARGIN = 1 << 16
# A comment that is still open after this much is taken for a stray opener.
_LONGEST_COMMENT = 1 << 26


class Extent(NamedTuple):
    """Offsets in code units, and the start tag."""

    start: int
    end: int
    tag: bytes


class _Mark(NamedTuple):
    start: int
    end: int
    closing: bool
    name: bytes
    tag: bytes


def extents(chunks: Iterable[bytes]) -> Iterator[Extent]:
    """The IGTs of a file given as narrowed chunks. One left open ends where the next begins."""
    opened: _Mark | None = None
    for mark in _marks(iter(chunks)):
        if opened:
            closes = mark.closing and mark.name == b"igt"
            yield Extent(opened.start, mark.end if closes else mark.start, opened.tag)
            opened = None
        if mark.name == b"igt" and not mark.closing:
            if mark.tag.endswith(b"/>"):
                yield Extent(mark.start, mark.end, mark.tag)
            else:
                opened = mark


def _marks(chunks: Iterator[bytes]) -> Iterator[_Mark]:
    """The corpus and IGT tags outside comments and the like, and then the end of the file."""
    buffer, base, position, more = b"", 0, 0, True
    while more:
        chunk = next(chunks, b"")
        buffer, base, position, more = buffer[position:] + chunk, base + position, 0, bool(chunk)
        limit = len(buffer) - _MARGIN if more else len(buffer)
        while (match := _MARK.search(buffer, position)) and match.start() < limit:
            start, end = match.span()
            if match[3]:
                yield _Mark(base + start, base + end, bool(match[2]), match[3], match[0])
                position = end
            elif (skipped := _skip(buffer, match)) is not None:
                position = skipped
            elif more and len(buffer) - start < _LONGEST_COMMENT:
                position = start
                break
            else:
                position = end
        else:
            position = max(position, limit)
    yield _Mark(base + len(buffer), base + len(buffer), True, b"", b"")


def _skip(buffer: bytes, opener: re.Match[bytes]) -> int | None:
    """Where to go on after a comment, CDATA section or instruction; None if not yet known."""
    closer = _CLOSERS[opener[1]]
    found = re.compile(re.escape(closer) + b"|" + re.escape(opener[0])).search(buffer, opener.end())
    if not found:
        return None
    # Another opener before any closer means that this one was never closed.
    return found.end() if found[0] == closer else opener.end()
