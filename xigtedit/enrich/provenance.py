"""The record, in a tier's metadata, that a program made it."""

from datetime import UTC, datetime

from msgspec.structs import replace

from xigtedit.model.igt import Tier, metas
from xigtedit.model.languages import with_meta

_MARK = {"type": "data-provenance", "source": "xigtedit"}


def with_provenance(tier: Tier, method: str, projected_from: str = "") -> Tier:
    """The tier, marked as made today by this method."""
    attributes = {**_MARK, "method": method, "date": datetime.now(UTC).date().isoformat()}
    if projected_from:
        attributes["projected-from"] = projected_from
    return replace(tier, metadata=with_meta(tier.metadata, attributes))


def made_by(tier: Tier) -> str | None:
    """The method by which XigtEdit made a tier, if it did. A person may have edited it since."""
    ours = (meta for meta in metas(tier.metadata) if _MARK.items() <= meta.attributes.items())
    return next((meta.attributes.get("method", "") for meta in ours), None)
