"""What an import had to say about an IGT. It stays in the metadata until a person dismisses it."""

from collections.abc import Iterator

from xigtedit.model.igt import Element, Igt, metas, without_metas

REMARK = "xigtedit-remark"


def remarks_on(igt: Igt) -> Iterator[Element]:
    return (meta for meta in metas(igt.metadata) if meta.type == REMARK)


def without_remarks(igt: Igt) -> Igt:
    return without_metas(igt, lambda meta: meta.type == REMARK)
