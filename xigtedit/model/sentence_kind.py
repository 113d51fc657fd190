"""Whether a file's sentences are transcriptions, or segmented lines like a paper's examples."""

from typing import Literal, get_args

from xigtedit.model.igt import Igt, Metadata, metas, without_metas
from xigtedit.model.languages import with_meta

TYPE = "xigtedit-sentences"

SentenceKind = Literal["transcription", "segmented"]


def stated_kind(metadata: Metadata) -> SentenceKind | None:
    """What the metadata of a corpus says, if it says."""
    values = [meta.attributes.get("value") for meta in metas(metadata) if meta.type == TYPE]
    return next((kind for kind in get_args(SentenceKind) if kind in values[:1]), None)


def with_kind(metadata: Metadata, kind: SentenceKind) -> Metadata:
    others = without_metas(Igt("", {}, (), metadata), lambda meta: meta.type == TYPE).metadata
    return with_meta(others, {"type": TYPE, "value": kind})
