"""Find the extent of each record, such as `<igt>`, without parsing and in constant memory."""

import re
from collections.abc import Iterable, Iterator

_TAG_REST = rb"""(?:[^<>"']++|"[^<"]*+"|'[^<']*+')*+>"""
_CLOSERS = {b"!--": b"-->", b"![CDATA[": b"]]>", b"?": b"?>"}

# No start tag is longer than this, so a mark that begins earlier is whole in the buffer.
_MARGIN = 1 << 16
# A comment that is still open after this much is taken for a stray opener.
_LONGEST_COMMENT = 1 << 26


Extent = tuple[int, int, bytes]
"""Start and end in code units, and the start tag at least as far as its id."""


class Records:
    """The tag of a format's records, that of its root, and the commonest tags inside a record.

    Records are found soonest if they begin with their id, unless `any_attributes` may name them.
    """

    def __init__(
        self, tag: str, root: str, commonest: tuple[str, ...], any_attributes: bool = False
    ) -> None:
        self.tag, self.root, self.end_tag = tag.encode(), root.encode(), f"</{tag}>".encode()
        self.mark = re.compile(
            rb"<(?:(!--|!\[CDATA\[|\?)|(/?)(?!%s)(?:[\w.-]{1,64}+:)?(%s|%s)(?=[\s/>])(%s)?)"
            % ("|".join(commonest).encode(), self.tag, self.root, _TAG_REST)
        )
        names = rb'(?:\s++[\w:-]++="[^"<]*+")++(?=>)' if any_attributes else rb' id="[^"<]*+"'
        self.plain = re.compile(rb'\s*+(<%s%s)[^>]*+(?<=")>' % (self.tag, names))


IGTS = Records("igt", "xigt-corpus", ("item", "tier", "meta"))


def extents(chunks: Iterable[bytes], records: Records = IGTS) -> Iterator[Extent]:
    """The records of a file given as narrowed chunks. One left open ends where the next begins."""
    opened: tuple[int, bytes] | None = None
    pieces, buffer, base, position, more = iter(chunks), b"", 0, 0, True
    while more:
        chunk = next(pieces, b"")
        buffer, base, position, more = buffer[position:] + chunk, base + position, 0, bool(chunk)
        limit = len(buffer) - _MARGIN if more else len(buffer)
        while True:
            # Most records are plain, and are passed over by a few quick searches.
            while not opened and (plain := records.plain.match(buffer, position)):
                if not (end := _plain_end(buffer, plain.end(), records)):
                    break
                yield base + plain.start(1), base + (position := end), plain[1]
            if not (match := records.mark.search(buffer, position)) or match.start() >= limit:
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
                closes = slash and name == records.tag
                yield opened[0], base + (position if closes else start), opened[1]
                opened = None
            if name == records.tag and not slash:
                if tag.endswith(b"/>"):
                    yield base + start, base + position, tag
                else:
                    opened = base + start, tag
    if opened:
        yield opened[0], base + len(buffer), opened[1]


def _plain_end(buffer: bytes, start: int, records: Records) -> int:
    """Where a record ends, if nothing in it needs a closer look; else 0."""
    end = buffer.find(records.tag, start) - 2
    if end < start or not buffer.startswith(records.end_tag, end):
        return 0
    # One byte is found many times faster than two.
    if buffer.find(b"!", start, end) >= 0 and buffer.find(b"<!", start, end) >= 0:
        return 0
    if buffer.find(b"?", start, end) >= 0 and buffer.find(b"<?", start, end) >= 0:
        return 0
    return end + len(records.end_tag)


def _skip(buffer: bytes, opener: re.Match[bytes]) -> int | None:
    """Where to go on after a comment, CDATA section or instruction; None if not yet known."""
    closer = _CLOSERS[opener[1]]
    found = re.compile(re.escape(closer) + b"|" + re.escape(opener[0])).search(buffer, opener.end())
    if not found:
        return None
    # Another opener before any closer means that this one was never closed.
    return found.end() if found[0] == closer else opener.end()
