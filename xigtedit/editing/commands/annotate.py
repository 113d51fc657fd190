"""The command that fills a blank cell."""

from itertools import dropwhile

from xigtedit.editing.commands.base import IgtCommand
from xigtedit.editing.commands.blank_rows import blank_rows
from xigtedit.editing.commands.segment import segment
from xigtedit.editing.commands.text import set_text
from xigtedit.editing.draft import Draft
from xigtedit.editing.items.standoff import reserve
from xigtedit.editing.propagation.new_tokens import dividing_attribute, index_for
from xigtedit.editing.transcription import keeps_text
from xigtedit.errors import Refusal
from xigtedit.model.expressions import Span, unparse
from xigtedit.model.file_rows import FileRow
from xigtedit.model.glossed_words import morphemes_with
from xigtedit.model.igt import Tier
from xigtedit.model.infixes import is_infix
from xigtedit.model.network import Network
from xigtedit.model.roles import Role, is_raw, is_segmenting, role
from xigtedit.model.separators import INFIX
from xigtedit.model.suggestions import is_suggested
from xigtedit.model.tokens import Grain, runs, typed_parts


class Annotate(IgtCommand, tag="annotate", frozen=True):
    """Without a target, the text becomes a new item at the end of the tier.

    With `spread`, a gloss such as `go-PST` or `<PL>go` is shared out among the blank morphemes.
    A note on the morphemes of a word that has none makes the whole word one.
    """

    title = "Fill a cell"

    tier: str
    text: str
    target: str | None = None
    propagate: bool = True
    spread: bool = False
    rows: dict[str, FileRow] = {}

    def overwrites(self, network: Network) -> str | None:
        present = [
            key
            for key, attribute in network.referrers(self.target or "")
            if network.tier_of(key).key == self.tier and attribute != "content"
        ]
        if present and all(is_suggested(network.items[key]) for key in present):
            return None
        return "".join(map(network.text, present))

    def run(self, draft: Draft) -> None:
        with blank_rows(draft, self.rows):
            self._annotate(draft)

    def _annotate(self, draft: Draft) -> None:
        tier = draft.tier(self.tier)
        if is_raw(tier):
            raise Refusal(f"tier {tier.key} holds raw lines, which are kept as they were found")
        if role(tier) in (Role.DEPENDENCIES, Role.LINKS):
            raise Refusal(f"tier {tier.key} holds {role(tier).value[1]}, and has no cells to fill")
        if self.target is None:
            if self.text:
                draft.focus = draft.add(tier.key, len(draft.members(tier.key)), {})
                set_text(draft, draft.focus, self.text)
            return

        draft.nameable(self.target)
        target = _morpheme_for(draft, tier, self.target) if self.text else self.target
        attribute = _placing_attribute(draft, tier)
        present = draft.children_in(tier.key, attribute, target)
        if len(present) > 1:
            raise Refusal(f"{target} already has {', '.join(present)}; edit one of those")
        if present:
            set_text(draft, present[0], self.text, propagate=self.propagate)
        elif self.text:
            for sharer, text in self._shares(draft, tier, target):
                self._fill(draft, tier, attribute, sharer, text)

    def _shares(self, draft: Draft, tier: Tier, target: str) -> list[tuple[str, str]]:
        if (
            self.spread
            and role(tier) is Role.GLOSSES
            and role(draft.tier_of(target)) is Role.MORPHEMES
        ):
            targets = [*dropwhile(target.__ne__, morphemes_with(draft, target))]
            is_blank = not any(draft.children_in(tier.key, "alignment", key) for key in targets)
            if len(self.text.split()) == 1 and is_blank:
                targets = _divided_for(draft, targets, self.text)
                texts = _glosses_for(self.text, [is_infix(draft, key) for key in targets])
                if len(texts) == len(targets) > 1:
                    return list(zip(targets, texts, strict=True))
        return [(target, self.text)]

    def _fill(self, draft: Draft, tier: Tier, attribute: str, target: str, text: str) -> None:
        try:
            draft.adopt(tier.key, attribute, draft.tier_of(target))
        except Refusal as refusal:
            raise Refusal(f"{target} cannot be annotated here: {refusal}") from None
        if is_segmenting(tier) and attribute == dividing_attribute(draft.tiers[tier.key]):
            segment(draft, _add_whole(draft, tier, attribute, target), text)
            return
        key = reserve(draft, tier, attribute, target, text, in_line=self.propagate)
        draft.edited.add(key)
        set_text(draft, key, text)


def _add_whole(draft: Draft, tier: Tier, attribute: str, parent: str) -> str:
    """Add a part that is all of its parent."""
    at, whole = index_for(draft, tier.key, attribute, parent), draft.text(parent)
    spelled = attribute == "alignment" or not whole
    span = Span(draft.items[parent].id, None if spelled else (0, len(whole)))
    return draft.add(tier.key, at, {attribute: unparse([span])}, whole if spelled else None)


def _morpheme_for(draft: Draft, tier: Tier, target: str) -> str:
    """The target itself, unless it is a word and the tier annotates that word's morphemes."""
    morphemes = (draft.roles.anchor(tier.key) or ("", tier))[1]
    attribute, words = draft.roles.anchor(morphemes.key) or ("", tier)
    if is_segmenting(tier) or role(morphemes) is not Role.MORPHEMES:
        return target
    if words.key != draft.tier_of(target).key or not draft.text(target):
        return target
    parts = draft.children_in(morphemes.key, attribute, target)
    return parts[0] if parts else _add_whole(draft, morphemes, attribute, target)


def _divided_for(draft: Draft, morphemes: list[str], gloss: str) -> list[str]:
    """Hyphens that were letters divide after all, if the gloss has a part for each side of them."""
    counts = [len(runs(draft.text(key), Grain.MORPHEME)) for key in morphemes]
    parts = len(list(typed_parts(gloss, Grain.MORPHEME)))
    if not keeps_text(draft) or sum(counts) != parts or gloss == draft.text(morphemes[0]):
        return morphemes
    divided = []
    for key, count in zip(morphemes, counts, strict=True):
        divided += segment(draft, key, draft.text(key), everywhere=True) if count > 1 else [key]
    return divided


def _glosses_for(text: str, infixes: list[bool]) -> list[str]:
    """The parts of a gloss. Those in angle brackets go to the infixes, wherever they stand."""
    parts = list(typed_parts(text, Grain.MORPHEME))
    inner, outer = list[str](), list[str]()
    for ranges in parts:
        start, end = ranges[0]
        is_inner = text[start - 1 : start] == INFIX and text[end : end + 1] == ">"
        (inner if is_inner else outer).append("".join(text[a:b] for a, b in ranges))
    if not inner:
        return outer
    if (len(inner), len(parts)) != (sum(infixes), len(infixes)):
        return []
    return [(inner if is_inner else outer).pop(0) for is_inner in infixes]


def _placing_attribute(draft: Draft, tier: Tier) -> str:
    anchor = draft.roles.anchor(tier.key)
    if is_segmenting(tier):
        return anchor[0] if anchor else "segmentation"
    return "segmentation" if anchor and anchor[0] == "segmentation" else "alignment"
