"""Find the extent of each `<igt>` in a stream, without parsing it and in constant memory."""

import re
from collections.abc import Iterable, Iterator

_TAG_REST = rb"""(?:[^<>"']++|"[^<"]*+"|'[^<']*+')*+>"""
_MARK = re.compile(
    rb"<(?:(!--|!\[CDATA\[|\?)"
    rb"|(/?)(?!item|tier|meta)(?:[\w.-]{1,64}+:)?(igt|xigt-corpus)(?=[\s/>])(" + _TAG_REST + rb")?)"
)
_PLAIN = re.compile(rb'\s*+(<igt id="[^"<]*+")[^>]*+(?<=")>')
_CLOSERS = {b"!--": b"-->", b"![CDATA[": b"]]>", b"?": b"?>"}

# No start tag is longer than this, so a mark that begins earlier is whole in the buffer.
_MARGIN = 1 << 16
# A comment that is still open after this much is taken for a stray opener.
_LONGEST_COMMENT = 1 << 26


Extent = tuple[int, int, bytes]
"""Start and end in code units, and the start tag at least as far as its id."""


def extents(chunks: Iterable[bytes]) -> Iterator[Extent]:
    """The IGTs of a file given as narrowed chunks. One left open ends where the next begins."""
    opened: tuple[int, bytes] | None = None
    pieces, buffer, base, position, more = iter(chunks), b"", 0, 0, True
    while more:
        chunk = next(pieces, b"")
        buffer, base, position, more = buffer[position:] + chunk, base + position, 0, bool(chunk)
        limit = len(buffer) - _MARGIN if more else len(buffer)
        while True:
            # Most IGTs are plain, and are passed over by a few quick searches.
            while not opened and (plain := _PLAIN.match(buffer, position)):
                if not (end := _plain_end(buffer, plain.end())):
                    break
                yield base + plain.start(1), base + (position := end), plain[1]
            if not (match := _MARK.search(buffer, position)) or match.start() >= limit:
                position = max(position, limit)
                break
            start, position = match.span()
            tag, opener, slash, name = match.group(0, 1, 2, 3)
            if opener:
                if (skipped := _skip(buffer, match)) is not None:
                    position = skipped
                elif more and len(buffer) - start < _LONGEST_COMMENT:
                    position = start
                    break
                continue
            if opened:
                closes = slash and name == b"igt"
                yield opened[0], base + (position if closes else start), opened[1]
                opened = None
            if name == b"igt" and not slash:
                if tag.endswith(b"/>"):
                    yield base + start, base + position, tag
                else:
                    opened = base + start, tag
    if opened:
        yield opened[0], base + len(buffer), opened[1]


def _plain_end(buffer: bytes, start: int) -> int:
    """Where an IGT ends, if nothing in it needs a closer look; else 0."""
    end = buffer.find(b"igt", start) - 2
    if end < start or not buffer.startswith(b"</igt>", end):
        return 0
    # One byte is found many times faster than two.
    if buffer.find(b"!", start, end) >= 0 and buffer.find(b"<!", start, end) >= 0:
        return 0
    if buffer.find(b"?", start, end) >= 0 and buffer.find(b"<?", start, end) >= 0:
        return 0
    return end + 6


def _skip(buffer: bytes, opener: re.Match[bytes]) -> int | None:
    """Where to go on after a comment, CDATA section or instruction; None if not yet known."""
    closer = _CLOSERS[opener[1]]
    found = re.compile(re.escape(closer) + b"|" + re.escape(opener[0])).search(buffer, opener.end())
    if not found:
        return None
    # Another opener before any closer means that this one was never closed.
    return found.end() if found[0] == closer else opener.end()
