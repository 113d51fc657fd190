"""The wording of the questions that a change of text can raise."""

from collections.abc import Collection, Sequence

from xigtedit.errors import Choice, Question
from xigtedit.model.network import Network
from xigtedit.model.roles import Role, role
from xigtedit.model.scripts import may_touch
from xigtedit.model.wording import describe, listing, noun, quote, tally


def _flag(network: Network, keys: Sequence[str]) -> Choice:
    return Choice("flag", "Decide later: keep and flag", tuple(map(network.text, keys)))


def delete(network: Network, key: str, losses: Collection[str], own: bool) -> Question:
    state = "is annotated" if losses or not own else "has lost the text that it stood for"
    label = f"Delete it with {tally(network, losses)}" if losses else "Delete it"
    return Question(
        f"The {describe(network, key)} {state}. Should it go?",
        [Choice("delete", label), _flag(network, [key])],
    )


def split(network: Network, key: str, text: str, parts: Sequence[str]) -> Question:
    kind = noun(network, key)
    return Question(
        f"The {describe(network, key)} is now {quote(text)}. Is it still one {kind}?",
        [
            Choice("split", "Split it", tuple(parts)),
            Choice("keep", f"Keep it as one {kind}", (text,)),
            _flag(network, [key]),
        ],
    )


def merge(network: Network, keys: Sequence[str], text: str, parts: Sequence[str]) -> Question:
    names = listing([quote(network.text(key)) for key in keys])
    return Question(
        f"{names} have run together as {quote(text)}. Are they one {noun(network, keys[0])}?",
        [
            Choice("merge", "Merge them", (text,)),
            Choice("keep", "Keep them apart", tuple(filter(None, parts))),
            _flag(network, keys),
        ],
    )


def side(network: Network, keys: Sequence[str], left: str, letters: str, right: str) -> Question:
    is_word = role(network.tier_of(keys[0])) is Role.WORDS and may_touch(left, right)
    return Question(
        f"Which {noun(network, keys[0])} does {quote(letters)} belong to?",
        [
            Choice("left", f"To {quote(left)}", (left + letters, right)),
            Choice("right", f"To {quote(right)}", (left, letters + right)),
            *[Choice("new", "To neither: it is a new word", (left, letters, right))] * is_word,
            _flag(network, keys),
        ],
    )
