"""Turn the bytes of a text file into text, as people's programs really save it."""

import codecs
import re
from collections.abc import Callable, Iterator

from xigtedit.errors import Refusal
from xigtedit.model.wording import quote

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_DECLARED = re.compile(rb"""\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.-]+)""")
_HEAD = 1 << 16
_HIGH_BYTES = bytes(range(0x80, 0x100))
_STRAY = re.compile("[\udc80-\udcff]+")
_OTHER_SCRIPTS = [
    "cp1251",
    "cp1253",
    "cp1255",
    "cp1256",
    "cp874",
    "cp932",
    "gb18030",
    "big5",
    "cp949",
]
_LATIN = ["cp1252", "mac_roman", "cp1250", "cp850"]


def decode(data: bytes, encoding: str | None, warn: Callable[[str, str], None]) -> tuple[str, str]:
    """The text, with plain line feeds, and its encoding. A guess is always reported to `warn`."""
    name = _wide(data) or encoding
    if not name and not _is_utf8(data) and (declared := _DECLARED.match(data)):
        name = None if declared[1].lower().startswith(b"utf") else declared[1].decode()
    try:
        name = codecs.lookup(name or "utf-8").name
        b"".decode(name)
        if name.startswith(("utf-16", "utf-32")) or (name == "utf-8" and encoding):
            text = data.decode(name)
        else:
            text, name = _narrow(data, None if name == "utf-8" else name, warn)
    except LookupError:
        raise Refusal(f"{quote(name or '')} is no encoding that XigtEdit knows") from None
    except UnicodeError as error:
        start = getattr(error, "start", 0)
        before = data[:start].decode(name if _wide(data) and name else "latin-1", "ignore")
        line = re.sub(r"\r+\n?", _line_feeds, before).count("\n") + 1
        raise Refusal(
            f"line {line}: the byte 0x{data[start]:02X} is not valid in {name}; name the file’s"
            " encoding"
        ) from None
    if "\r" in text:
        text = re.sub(r"\r+\n?", _line_feeds, text)
    if "\ufeff" in text:  # files that were joined have a mark at the start of each part
        text = re.sub("^\ufeff+", "", text, flags=re.M)
    return text.rstrip("\x1a"), name


def is_plain_utf8(data: bytes) -> bool:
    """Whether `decode` would change nothing in it."""
    is_marked = b"\r" in data or codecs.BOM_UTF8 in data or data.endswith(b"\x1a")
    return not is_marked and not _wide(data) and _is_utf8(data)


def lines_of(text: str) -> Iterator[str]:
    """As `text.split("\\n")` has them, but not all in memory at once."""
    start = 0
    while (end := text.find("\n", start + _HEAD)) >= 0:
        yield from text[start:end].split("\n")
        start = end + 1
    yield from text[start:].split("\n")


def decode_head(data: bytes) -> str:
    """The beginning of the text, as well as it can be read, for telling its format."""
    head = data[:_HEAD]
    if len(data) > _HEAD and (wide := _wide(head)):
        head = head.decode(wide, "ignore").encode()
    elif len(data) > _HEAD:  # the last letter may have been cut in two
        head = head.rstrip(_HIGH_BYTES) or head
    try:
        text = decode(head, None, lambda *_: None)[0]
    except Refusal:
        text = "" if b"\0\0\0" in head[:999] else head.decode("latin-1").replace("\0", "")
        text = re.sub(r"\r+\n?", _line_feeds, text)
    whole_lines = text.rpartition("\n")[0]
    # Half a row would mislead, but a file may be all one line, or all but its declaration.
    return whole_lines if len(data) > _HEAD and 2 * len(whole_lines) > len(text) else text


def _line_feeds(match: re.Match[str]) -> str:
    return "\n" if match[0].endswith("\n") else "\n" * len(match[0])


def _wide(data: bytes) -> str | None:
    if marked := next((name for mark, name in _MARKS.items() if data.startswith(mark)), None):
        return marked
    even, odd = data[0:2000:2].count(0), data[1:2000:2].count(0)
    if max(even, odd) > min(len(data), 2000) / 20 and min(even, odd) * 10 < max(even, odd):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _is_utf8(data: bytes) -> bool:
    decoder = codecs.getincrementaldecoder("utf-8")()
    try:
        for at in range(0, len(data), _HEAD):
            decoder.decode(data[at : at + _HEAD], final=at + _HEAD >= len(data))
    except UnicodeDecodeError:
        return False
    return True


def _is_mostly_utf8(data: bytes) -> bool:
    text = data.decode("utf-8", "surrogateescape")
    strays = sum(map(len, _STRAY.findall(text)))
    return sum(not char.isascii() for char in text) - strays > 2 * strays


def _narrow(data: bytes, page: str | None, warn: Callable[[str, str], None]) -> tuple[str, str]:
    """UTF-8 where it is that, and a code page elsewhere, since some files have both."""
    if _is_utf8(data) and not page:
        return data.decode(), "utf-8"
    lines = data.splitlines(keepends=True)
    bad = {at: line for at, line in enumerate(lines) if not _is_utf8(line)}
    good = sum(not line.isascii() for line in lines) - len(bad)
    # A short line in a code page can be valid UTF-8 by chance, but not one in ten.
    is_mixed = good * 10 > len(bad) or _is_mostly_utf8(b"".join(bad.values()))
    name = page or _guess(b"".join(bad.values())[:100_000], is_mixed)

    def read(line: bytes) -> str:
        if not is_mixed or (page and not bad):
            return line.decode(name)
        text = line.decode("utf-8", "surrogateescape")
        if name in _OTHER_SCRIPTS and _STRAY.search(text):
            return line.decode(name)
        return _STRAY.sub(
            lambda stray: stray[0].encode("ascii", "surrogateescape").decode(name), text
        )

    texts = []
    for number, line in enumerate(lines, 1):
        try:
            texts.append(read(line))
        except UnicodeDecodeError as error:
            byte = error.object[error.start]
            raise Refusal(
                f"line {number}: the byte 0x{byte:02X} is valid neither in UTF-8 nor in {name};"
                " name the file’s encoding"
            ) from None
    if not page:
        first = next(iter(bad))
        sample = next((word for word in texts[first].split() if not word.isascii()), texts[first])
        what = f"{len(bad)} of the lines are" if is_mixed else "The file is"
        warn(
            f"line {first + 1}",
            f"{what} not in UTF-8. Read as {name}, it has {quote(sample)} here; if that is"
            " wrong, name the encoding.",
        )
    return "".join(texts), name


def _guess(data: bytes, is_mixed: bool) -> str:
    """Accented letters stand singly among plain ones, and those of other scripts in runs."""
    from charset_normalizer import from_bytes  # slow to import, and seldom needed

    strays = _STRAY.findall(data.decode("utf-8" if is_mixed else "ascii", "surrogateescape"))
    if sum(map(len, strays)) > 2.5 * len(strays):
        words = b" ".join(word for word in data.split() if not word.isascii())
        if best := from_bytes(words, cp_isolation=_OTHER_SCRIPTS, threshold=0.5).best():
            return best.encoding
    return min(_LATIN, key=lambda page: _oddness(data.decode(page, "replace")))


def _oddness(text: str) -> int:
    """How much of a text no language would write: undefined bytes, and signs or capitals within
    words."""
    inner = re.findall(r"(?<=[a-z])[^\0-\x7f](?=[a-z])", text)
    odd = sum(not (char.islower() or char in "’‘–—…·´\xa0\xad") for char in inner)
    return 1000 * text.count("\ufffd") + odd
