"""Split an IGT at a word."""

from collections.abc import Sequence

from xigtedit.editing.commands.text import set_text
from xigtedit.editing.draft import Draft
from xigtedit.editing.imported import update_imported
from xigtedit.editing.imported.times import split_speakers, split_times
from xigtedit.editing.items.spacing import word_ranges
from xigtedit.editing.items.text import discard
from xigtedit.errors import Choice, Question, Refusal
from xigtedit.model.igt import Element, Igt, without_metas
from xigtedit.model.roles import Role, is_raw, role
from xigtedit.model.stretches import (
    Stretch,
    all_own_stretches,
    locate_spellings,
    own_stretches,
    text_attribute,
)
from xigtedit.model.tokens import SEPARATORS, Grain
from xigtedit.model.wording import describe, quote, tally

_OPENING = "(“‘«¿¡[（「『《〈【"


def split_igt(igt: Igt, word: str, answers: Sequence[str]) -> tuple[Igt, Igt]:
    """The IGT up to a word, and from it on. The translation stays with the first."""
    first, second = Draft(igt, answers), Draft(igt)
    first.item(word)
    tier = first.tier_of(word)
    if role(tier) is not Role.WORDS or first.roles.of_translation(tier) or not first.index(word):
        raise Refusal(f"an IGT cannot be split at the {describe(first, word)}; choose a later word")
    words, at = list(first.members(tier.key)), first.index(word)
    # An empty word's span does not show its place.
    word = next(filter(first.text, words[at:]), "")
    if not word or not any(map(first.text, words[:at])):
        raise Refusal(f"splitting at {words[at]} would leave an IGT whose words have no text")
    for cut in own_stretches(first, word)[:1]:
        places = all_own_stretches(first)
        for index, key in enumerate(words):
            own = [s for s in places.get(key, ()) if s.parent == cut.parent and s.start < s.end]
            if index < at and any(s.place == cut.place for s in own):
                written = quote(first.text(cut.parent)[cut.start : cut.end])
                raise Refusal(f"an IGT cannot be split between the words of {written}")
            if len({s.start < cut.start for s in own}) > 1:
                raise Refusal(f"the {describe(first, key)} has parts on both sides of that place")
    sentences = first.targets(words[at - 1], text_attribute(first, words[at - 1]))
    whole = [
        key
        for key in second.items
        if _is_of_whole_sentence(second, key)
        and (not sentences or set(second.targets(key, "alignment")) <= set(sentences))
    ]
    with second.answering("delete"):
        discard(second, whole, erase=True)
        rest = [key for key in second.items if second.roles.of_translation(second.tier_of(key))]
        if not any(role(second.tier_of(key)) is Role.TRANSLATIONS for key in rest):
            discard(second, rest)
    _drop(first, words[at:], word, keep_start=True)
    _drop(second, words[:at], word, keep_start=False)
    before = first.before
    if lost := [key for key in before.items if key not in first.items and key not in second.items]:
        choice = Choice("delete", "Split, and delete them")
        first.ask(
            Question(f"{tally(before, lost)} would join the two IGTs, and must go.", [choice])
        )
    for key in first.items.keys() & second.items.keys():
        if role(first.tier_of(key)) is Role.OTHER and set(first.targets(key, "alignment")) & {
            *sentences
        }:
            for draft in (first, second):
                draft.flag(key, "split", draft.former(sentences[0]))
    return finish_parts(first, second)


def finish_parts(first: Draft, second: Draft) -> tuple[Igt, Igt]:
    """Two IGTs from the drafts that each hold a part of one."""
    split_times(first, second)
    for draft in (first, second):
        split_speakers(draft)
        update_imported(draft)
    return first.finish(), as_continuation(second.finish())


def as_continuation(igt: Igt) -> Igt:
    """A copy that follows its original, and so begins no document or paragraph of CoNLL-U."""

    def begins(meta: Element) -> bool:
        name = meta.text or "" if meta.type == "conllu-comment" else meta.type
        return name.partition(" ")[0] in ("newdoc", "newpar")

    return without_metas(igt, begins)


def _is_of_whole_sentence(draft: Draft, key: str) -> bool:
    tier = draft.tier_of(key)
    return (
        role(tier) not in (Role.LINES, Role.PHRASES)
        and (
            role(tier) is Role.TRANSLATIONS
            or (role(tier) is Role.GLOSSES and draft.roles.grain(tier) is Grain.LINE)
        )
        and not any(role(draft.tier_of(k)) is Role.GLOSSES for k, _ in draft.referrers(key))
    )


def _loose_place(draft: Draft, word: str) -> Stretch | None:
    """Where a word begins that its sentence writes with other capitals or without its hyphens.

    One that the sentence does not have begins after the word before it.
    """
    attribute = text_attribute(draft, word)
    if not attribute or not (parent := next(iter(draft.targets(word, attribute)), None)):
        return None
    words = draft.members(draft.tier_of(word).key)
    words = [key for key in words if parent in draft.targets(key, attribute)]
    text, forms = draft.text(parent), [_plain(draft.text(key)) for key in words]
    offsets = [at for at, letter in enumerate(text) for _ in _plain(letter)]
    places = [None, *locate_spellings(_plain(text), forms, 0, len(offsets), whole_words=True)]
    previous, own = places[words.index(word) :][:2]
    start = own[0] if own else _plain(text).find(" ", previous[1]) if previous else -1
    if not 0 < start < len(offsets):
        return None
    return Stretch(word, attribute, 0, parent, offsets[start], offsets[start])


def _plain(text: str) -> str:
    return "".join(letter.casefold() for letter in text if letter not in SEPARATORS)


def _drop(draft: Draft, words: list[str], boundary: str, keep_start: bool) -> None:
    """Take these words out, with the text on their side of the word `boundary`."""
    place = next(iter(own_stretches(draft, boundary)), None) or _loose_place(draft, boundary)
    sentences = {s for key in words for s in draft.targets(key, text_attribute(draft, key))}
    with draft.answering("delete", "keep"):
        if place and not is_raw(draft.tier_of(place.parent)):
            text, cut = draft.text(place.parent), place.start
            low = max((b for _, b in word_ranges(draft, place.parent) if b <= cut), default=0)
            while cut > low and (text[cut - 1].isspace() or text[cut - 1] in _OPENING):
                cut -= 1
            gap = len(text) - len(text[cut:].lstrip())
            kept, gone = (text[:cut], (cut, len(text))) if keep_start else (text[gap:], (0, gap))
            set_text(draft, place.parent, kept, typed=gone)
        discard(draft, [key for key in words if key in draft.items])
        emptied = [
            key
            for key in sentences
            if key in draft.items
            and role(draft.tier_of(key)) is Role.PHRASES
            and not any(role(draft.tier_of(k)) is Role.WORDS for k, _ in draft.referrers(key))
        ]
        discard(draft, emptied)
