"""A reviewer's verdict on an IGT, which is kept in its metadata."""

from typing import Literal, NamedTuple

from msgspec.structs import replace

from xigtedit.model.igt import Igt, metas
from xigtedit.model.languages import with_meta

TYPE = "xigtedit-rating"

Verdict = Literal["good", "unsure", "bad"]


class Rating(NamedTuple):
    value: str
    reason: str = ""
    comment: str = ""
    author: str = ""


def rating_of(igt: Igt) -> Rating | None:
    for meta in metas(igt.metadata):
        if meta.type == TYPE:
            value, reason, author = (meta.attributes.get(n, "") for n in ("value", "reason", "by"))
            return Rating(value, reason, meta.text or "", author)
    return None


def with_rating(igt: Igt, rating: Rating | None) -> Igt:
    blocks = []
    for block in igt.metadata:
        others = tuple(meta for meta in block.children if meta.type != TYPE)
        if others or rating or not block.children:
            blocks.append(replace(block, children=others))
    if not rating:
        return replace(igt, metadata=tuple(blocks))
    named = {"type": TYPE, "value": rating.value, "reason": rating.reason, "by": rating.author}
    attributes = {name: value for name, value in named.items() if value}
    return replace(igt, metadata=with_meta(tuple(blocks), attributes, rating.comment or None))
