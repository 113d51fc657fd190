"""Whether a file's sentences are transcriptions, or segmented lines like a paper's examples."""

from typing import Literal, get_args

from xigtedit.model.igt import Metadata, metas

TYPE = "xigtedit-sentences"

SentenceKind = Literal["transcription", "segmented"]


def stated_kind(metadata: Metadata) -> SentenceKind | None:
    """What the metadata of a corpus says, if it says."""
    values = [meta.attributes.get("value") for meta in metas(metadata) if meta.type == TYPE]
    return next((kind for kind in get_args(SentenceKind) if kind in values[:1]), None)
