"""Read and write a whole LIFT file. What has not changed is written as it was, byte for byte."""

import html
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from xigtedit.errors import Refusal
from xigtedit.formats.lift.entries import read_entry, write_entry
from xigtedit.formats.xigt.encoding import Encoding, detect
from xigtedit.formats.xigt.frame import root_name
from xigtedit.formats.xigt.markup import Malformed, first_faulty_line
from xigtedit.formats.xigt.scan import Records, extents
from xigtedit.lexicon.entry import Entry

ENTRIES = Records("entry", "lift", ("form", "text", "trait"), any_attributes=True)
NEW_HEAD = '<?xml version="1.0" encoding="UTF-8"?>\n<lift producer="XigtEdit" version="0.13">'
NEW_TAIL = "\n</lift>\n"
_TEXT = re.compile(r"<text>([^<]+)")


class Frame(NamedTuple):
    """What a file has besides its entries. `gaps` stand before the first, the second and so on."""

    encoding: Encoding = Encoding("utf-8")
    head: str = NEW_HEAD
    gaps: Sequence[str] = ()
    tail: str = NEW_TAIL


NEW_FRAME = Frame()


def recognize(head: bytes) -> Encoding:
    """The encoding of a LIFT file that starts with these bytes. Any other file is refused."""
    encoding = detect(head)
    if root_name(encoding.decode(head)) != "lift":
        raise Refusal("this is not a LIFT file, which would begin with <lift>")
    return encoding


def headword_in(source: str) -> str:
    """A quick look into an entry, which may find nothing in an unusual one."""
    at = source.find("<citation>")
    found = _TEXT.search(source, at if at >= 0 else max(source.find("<lexical-unit"), 0))
    return html.unescape(found[1]) if found else ""


def read_lift(data: bytes) -> tuple[list[Entry], Frame]:
    encoding = detect(data[:1024])
    entries, gaps, at, line = list[Entry](), list[str](), 0, 1
    for start, end, _ in extents([encoding.narrow(data)], ENTRIES):
        gap = encoding.decode(data[at : start * encoding.width])
        source = encoding.decode(data[start * encoding.width : (at := end * encoding.width)])
        line += gap.count("\n")
        try:
            entries.append(read_entry(source))
        except Malformed as error:
            raise Malformed(error.cause, line + error.line - 1) from None
        line += source.count("\n")
        gaps.append(gap)
    rest = encoding.decode(data[at:])
    if not re.search(r"</lift\s*>|<lift\s[^<]*/>", rest):
        last = first_faulty_line([data]) or line + rest.count("\n")
        raise Refusal(f"line {last}: the file ends before </lift>, and may have been cut short")
    if gaps:
        head = gaps[0].rstrip()
        return entries, Frame(encoding, head, [gaps[0][len(head) :], *gaps[1:]], rest)
    head, end_tag, _ = rest.rpartition("</lift")
    head = head.rstrip() if end_tag else rest
    return entries, Frame(encoding, head, (), rest[len(head) :])


def write_lift(entries: Sequence[Entry], frame: Frame = NEW_FRAME) -> Iterator[bytes]:
    head, tail, encode = frame.head, frame.tail, frame.encoding.encode
    if entries and (empty := re.search(r"(<lift\s[^<]*?)\s*/>", head)):
        head, tail = head[: empty.end(1)] + ">", "\n</lift>" + head[empty.end() :]
    usual = re.search(r"\r?\n[ \t]*\Z", frame.gaps[0] if frame.gaps else "")
    lead = usual[0] if usual else "\r\n" if "\r\n" in head else "\n"
    yield encode(head)
    for at, entry in enumerate(entries):
        yield encode((frame.gaps[at] if at < len(frame.gaps) else lead) + write_entry(entry, lead))
    yield encode("".join(gap for gap in frame.gaps[len(entries) :] if gap.strip()) + tail)
