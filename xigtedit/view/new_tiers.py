"""The tiers that could be added to an IGT, in plain words."""

from collections.abc import Iterator

from msgspec import Struct

from xigtedit.model.igt import Tier
from xigtedit.model.network import Network
from xigtedit.model.roles import Role, Roles, role
from xigtedit.model.tokens import Grain
from xigtedit.model.wording import tier_labels


class NewTier(Struct):
    """The fields of an `add_tier` command, and what to call it."""

    label: str
    type: str
    parents: dict[str, str]
    tokenize: str | None = None


def new_tiers(network: Network) -> list[NewTier]:
    """Kinds that the IGT lacks come first."""
    roles = Roles(network)
    tiers = [tier for tier in network.igt.tiers if tier.key == tier.id]
    fresh, again = [], []
    for new in _possible(tiers, roles, tier_labels(network, roles)):
        parents = set(new.parents.values())
        if not any(t.type == new.type and parents <= {*t.attributes.values()} for t in tiers):
            fresh.append(new)
            continue
        is_translation = new.type == "translations"
        new.label = "Another translation" if is_translation else f"{new.label}, once more"
        again.append(new)
    return fresh + again


def _possible(tiers: list[Tier], roles: Roles, labels: dict[str, str]) -> Iterator[NewTier]:
    if not any(role(tier) is Role.PHRASES for tier in tiers):
        yield NewTier("Sentence", "phrases", {})
    for tier in tiers:
        kind, of = role(tier), f"of the {labels[tier.key].lower()}"
        on, parts = {"alignment": tier.id}, {"segmentation": tier.id}
        if kind in (Role.PHRASES, Role.TRANSLATIONS):
            yield NewTier(f"Words {of}", "words", parts, "words")
        if kind is Role.PHRASES:
            yield NewTier("Translation", "translations", on)
            yield NewTier(f"Notes on the {labels[tier.key].lower()}", "notes", on)
        if kind is Role.WORDS and not roles.of_translation(tier):
            yield NewTier(f"Morphemes {of}", "morphemes", parts, "leipzig")
        if kind in (Role.WORDS, Role.MORPHEMES):
            if not roles.of_translation(tier):
                yield NewTier(f"Glosses {of}", "glosses", on)
                yield NewTier(f"Pronunciation {of}", "pronunciation", on)
            yield NewTier(f"Word classes {of}", "pos", on)
        if kind is Role.WORDS:
            yield NewTier(f"Dependencies {of}", "dependencies", {"dep": tier.id, "head": tier.id})
            yield NewTier(f"Phrase structure {of}", "phrase-structure", on)
        if kind is Role.WORDS and roles.of_translation(tier):
            for other in tiers:
                linkable = role(other) in (Role.GLOSSES, Role.WORDS)
                if linkable and roles.grain(other) > Grain.LINE and not roles.of_translation(other):
                    label = f"Word alignment {of} with the {labels[other.key].lower()}"
                    ends = {"source": tier.id, "target": other.id}
                    yield NewTier(label, "bilingual-alignments", ends)
