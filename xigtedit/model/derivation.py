"""Which tiers a program derives from which, beyond what their references say."""

from collections.abc import Collection, Mapping

from xigtedit.model.igt import Tier, metas
from xigtedit.model.provenance import made_by, made_by_intent
from xigtedit.model.roles import Role, role

DERIVED_FROM = "projected-from"
STEPS = {
    (Role.LINKS, True): "align",
    (Role.LINKS, False): "align",
    (Role.POS, True): "pos",
    (Role.POS, False): "pos",
    (Role.DEPENDENCIES, True): "parse",
    (Role.TREE, True): "parse",
    (Role.DEPENDENCIES, False): "project",
    (Role.TREE, False): "project",
}
"""The step of enrichment for each kind of tier, by whether it is the translation's."""


def _words_of(tier: Tier, tiers: Mapping[str, Tier]) -> Tier | None:
    named = (tiers.get(tier.attributes.get(name, "")) for name in ("dep", "alignment", "source"))
    return next((words for words in named if words and role(words) is Role.WORDS), None)


def _is_translations(words: Tier | None, tiers: Mapping[str, Tier]) -> bool:
    above = (words.attributes.get(n, "") for n in ("segmentation", "content") if words)
    return any(id_ in tiers and role(tiers[id_]) is Role.TRANSLATIONS for id_ in above)


def step_for(tier: Tier, tiers: Mapping[str, Tier]) -> str | None:
    """The step that makes tiers like this one."""
    words = _words_of(tier, tiers)
    if not words and role(tier) is not Role.LINKS:
        return None
    return STEPS.get((role(tier), _is_translations(words, tiers)))


def is_derived(tier: Tier, tiers: Mapping[str, Tier]) -> bool:
    """Whether XigtEdit or INTENT made a tier that a step can make again."""
    return bool(tier.metadata and (made_by(tier) or made_by_intent(tier)) and step_for(tier, tiers))


def sources_of(tier: Tier, tiers: Mapping[str, Tier]) -> Collection[str]:
    """The ids of the tiers that it was derived from. INTENT records only some of them."""
    if not tier.metadata:
        return ()
    named = " ".join(meta.attributes.get(DERIVED_FROM, "") for meta in metas(tier.metadata))
    found = set(named.replace(",", " ").split())
    if not is_derived(tier, tiers):
        return found
    kind, words = role(tier), _words_of(tier, tiers)
    is_parsed = _is_translations(words, tiers)
    is_projected = not is_parsed and made_by_intent(tier) in (None, "projection")
    for other in tiers.values():
        if is_parsed and (kind, role(other)) == (Role.TREE, Role.DEPENDENCIES):
            found |= {other.id} if _words_of(other, tiers) is words else set()
        elif is_projected and kind is not Role.LINKS and role(other) in (Role.LINKS, kind):
            is_across = role(other) is Role.LINKS or _is_translations(
                _words_of(other, tiers), tiers
            )
            found |= {other.id} if is_across else set()
    return found
