"""The record, in a tier's metadata, that a program made it."""

from collections.abc import Mapping
from datetime import UTC, datetime

from msgspec.structs import replace

from xigtedit.model.igt import Element, Tier, metas
from xigtedit.model.languages import with_meta

_MARK = {"type": "data-provenance", "source": "xigtedit"}
_INTENT = {"type": "data-provenance", "source": "intent"}


def with_provenance(tier: Tier, method: str) -> Tier:
    """The tier, marked as made today by this method."""
    attributes = {**_MARK, "method": method, "date": datetime.now(UTC).date().isoformat()}
    return replace(tier, metadata=with_meta(tier.metadata, attributes))


def _is_ours(meta: Element) -> bool:
    return _MARK.items() <= meta.attributes.items()


def with_record(tier: Tier, method: str, details: Mapping[str, str | None]) -> Tier:
    """The tier with these details in its provenance, which it gets if it has none."""
    if made_by(tier) is None:
        tier = with_provenance(tier, method)

    def updated(block: Element) -> Element:
        children = (m.with_attributes(details) if _is_ours(m) else m for m in block.children)
        return replace(block, children=tuple(children))

    return replace(tier, metadata=tuple(map(updated, tier.metadata)))


def recorded(tier: Tier, detail: str) -> str | None:
    return next((m.attributes.get(detail, "") for m in metas(tier.metadata) if _is_ours(m)), None)


def made_by(tier: Tier) -> str | None:
    """The method by which XigtEdit made a tier, if it did. A person may have edited it since."""
    return recorded(tier, "method")


def made_by_intent(tier: Tier) -> str | None:
    """The method by which INTENT, the program that enriched ODIN, guessed a tier's items."""
    if not tier.metadata or made_by(tier) is not None:
        return None
    records = (m for m in metas(tier.metadata) if _INTENT.items() <= m.attributes.items())
    method = next((record.attributes.get("method") for record in records), None)
    return None if method == "manual" else method
