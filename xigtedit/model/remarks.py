"""What an import had to say about an IGT. It stays in the metadata until a person dismisses it."""

from collections.abc import Iterator

from msgspec.structs import replace

from xigtedit.model.igt import Element, Igt, metas

REMARK = "xigtedit-remark"


def remarks_on(igt: Igt) -> Iterator[Element]:
    return (meta for meta in metas(igt.metadata) if meta.type == REMARK)


def without_remarks(igt: Igt) -> Igt:
    blocks = (
        (block, tuple(m for m in block.children if m.type != REMARK)) for block in igt.metadata
    )
    kept = (replace(block, children=rest) for block, rest in blocks if rest or not block.children)
    return replace(igt, metadata=tuple(kept))
