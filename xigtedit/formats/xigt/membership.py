"""Tell an IGT's text, paragraph and speaker from how its source begins, without parsing it."""

import html
import re
from functools import lru_cache
from typing import NamedTuple

from xigtedit.model.igt import Element, Igt
from xigtedit.model.imported import SPEAKER, START
from xigtedit.model.limits import visible
from xigtedit.model.texts import CLDF_TEXT, PARAGRAPH, TELLING_ATTRIBUTES, text_id

_START_TAG = re.compile(r"""<(?:[^<>"']++|"[^<"]*+"|'[^<']*+')*+""")
_ATTRIBUTE = re.compile(r"""\s([\w:.-]++)\s*+=\s*+("[^"]*+"|'[^']*+')""")
_IN_CLDF = re.compile(rf"""<meta\s[^<>]*?type=["']{CLDF_TEXT}["'][^<>]*>([^<]+)""")
_FIRST_TIER = re.compile(r"<(?:[\w.-]+:)?tier[\s/>]")
# Only the values of these matter. Leaving out the others lets a text's sentences share an answer.
_VALUED = set(TELLING_ATTRIBUTES) - {START, PARAGRAPH, "line-range", "tag-types"}


class Membership(NamedTuple):
    text: str | None
    speaker: str


def is_enough(beginning: str) -> bool:
    """Whether this much of a source has all of the IGT's attributes and metadata."""
    return _FIRST_TIER.search(beginning) is not None


def membership(source: str) -> Membership:
    telling = [
        (name, value if name in _VALUED else "")
        for name, value in _attributes(source)
        if name in TELLING_ATTRIBUTES
    ]
    in_cldf = _IN_CLDF.search(source) if CLDF_TEXT in source else None
    return _membership(tuple(telling), in_cldf[1] if in_cldf else "")


def paragraph(source: str) -> str:
    return _unquoted(dict(_attributes(source)).get(PARAGRAPH, ""))


def attributes_of(source: str) -> dict[str, str]:
    return {name: _unquoted(value) for name, value in _attributes(source)}


def _attributes(source: str) -> list[tuple[str, str]]:
    tag = _START_TAG.match(source)
    return _ATTRIBUTE.findall(source, 0, tag.end()) if tag else []


def _unquoted(value: str) -> str:
    return _unescaped(re.sub(r"\r\n|[\t\r\n]", " ", value[1:-1]))


def _unescaped(text: str) -> str:
    """An ill-formed IGT may have bytes that are no characters, which no page could be sent."""
    return visible(html.unescape(text))


@lru_cache(maxsize=1 << 10)
def _membership(telling: tuple[tuple[str, str], ...], in_cldf: str) -> Membership:
    attributes = {name: _unquoted(value) for name, value in telling}
    meta = Element("", {"type": CLDF_TEXT}, "meta", _unescaped(in_cldf))
    igt = Igt("", attributes, (), (Element("", {}, "metadata", None, (meta,)),))
    return Membership(text_id(igt), attributes.get(SPEAKER, ""))
