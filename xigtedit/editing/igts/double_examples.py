"""Separate two examples that share one IGT's source lines."""

import re

from xigtedit.editing.commands.text import set_text
from xigtedit.editing.draft import Draft
from xigtedit.editing.igts.split import finish_parts
from xigtedit.editing.items.text import discard
from xigtedit.errors import Refusal
from xigtedit.model.igt import Igt
from xigtedit.model.lines import line_tiers, main_tag, secondary_tags
from xigtedit.model.roles import is_raw
from xigtedit.model.tokens import Grain, Range, runs
from xigtedit.model.wording import tally

_SENTENCE_END = re.compile(r"(?<=[.?!'’\"”])\s+(?=\S)|(?<=\S)\s\s+(?=\S)")


def split_example(igt: Igt, line: str, at: int | None) -> tuple[Igt, Igt]:
    """The two examples. The second begins at a line, or with `at`, beside the first in it."""
    first, second = Draft(igt), Draft(igt)
    network = first.before
    first.item(line)
    tier = first.tier_of(line)
    if tier.key not in [last.key for last in line_tiers(network)[-1:]]:
        raise Refusal(f"a double example is split in its most finished lines, and {line} is none")
    if main_tag(network.items[line]) != "L" and at is not None:
        raise Refusal(f"put the caret where the second example begins in the text, not in {line}")
    if at is None:
        _one_below_the_other(first, second, line)
    elif is_raw(tier):
        raise Refusal(f"{line} is a raw line, kept as it was found; clean the lines first")
    else:
        _side_by_side(first, second, line, at)
    if lost := [key for key in network.items if key not in first.items and key not in second.items]:
        raise Refusal(f"{tally(network, lost)} would join the two examples; delete them first")
    for draft in (first, second):
        for key in () if is_raw(tier) else draft.members(tier.key):
            if "DB" in (notes := secondary_tags(item := draft.items[key])):
                tags = [main_tag(item), *(note for note in notes if note != "DB")]
                draft.set_attributes(key, {"tag": "+".join(tags)})
    return finish_parts(first, second)


def _one_below_the_other(first: Draft, second: Draft, line: str) -> None:
    keys, at = list(first.members(first.tier_of(line).key)), first.index(line)
    kinds = [main_tag(first.items[key]) for key in keys]
    if "L" not in kinds[:at] or "L" not in kinds[at:]:
        raise Refusal(f"splitting at {line} would leave an example without a line of language")
    # A heading, such as the name of the language, holds for both.
    _drop(first, keys[at:])
    _drop(second, keys[kinds.index("L") : at])


def _drop(draft: Draft, lines: list[str]) -> None:
    """Take lines out, with the earlier lines that only they came from."""
    deleted = dict.fromkeys(lines)
    for line in lines:  # the list grows, a state at a time
        for source in draft.targets(line, "alignment"):
            if source not in deleted and all(key in deleted for key, _ in draft.referrers(source)):
                deleted[source] = None
                lines.append(source)
    with draft.answering("delete", "keep"):
        discard(draft, lines)


def _side_by_side(first: Draft, second: Draft, line: str, at: int) -> None:
    text = first.text(line)
    words = runs(text, Grain.WORD)
    number = sum(end <= at for _, end in words)
    if not 0 < number < len(words) or words[number][0] < at:
        raise Refusal(f"put the caret between the two examples in {line}, with words on both sides")
    for key in list(first.members(first.tier_of(line).key)):
        whole = first.former(key)
        if key not in first.items or key not in second.items:
            continue
        # A line that shows no place to cut stays whole in both.
        if cut := _cut(whole, main_tag(first.items[key]), text, number):
            left = whole[:cut].rstrip()
            _shorten(first, key, left, (len(left), len(whole)))
            _shorten(second, key, whole[cut:], (0, cut))
            second.set_attributes(key, {"judgment": None})


def _shorten(draft: Draft, key: str, kept: str, gone: Range) -> None:
    # Glosses have already left their line if their words have gone.
    is_whole = draft.text(key) == draft.former(key)
    with draft.answering("delete", "keep"):
        set_text(draft, key, kept, typed=gone if is_whole else None)


def _cut(text: str, kind: str, model: str, number: int) -> int | None:
    """Where the second example begins in a line, given the word at which it does in `model`."""
    words, models = runs(text, Grain.WORD), runs(model, Grain.WORD)
    if kind in ("L", "G") and len(words) == len(models):
        return words[number][0]
    if kind not in ("L", "G", "T"):
        return None
    ends = [match.end() for match in _SENTENCE_END.finditer(text)]
    places = ends if kind == "T" else [start for start, _ in words[1:]]
    column = models[number][0] * len(text) / len(model)
    return min(places, key=lambda place: abs(place - column), default=None)
