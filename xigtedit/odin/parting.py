"""Where a line of language and its gloss line part, for the page to show as they are typed."""

from collections.abc import Mapping

from msgspec.structs import replace

from xigtedit.model.igt import Igt
from xigtedit.model.network import Network
from xigtedit.model.tokens import Range
from xigtedit.odin.labels import COMMON
from xigtedit.odin.line import Line
from xigtedit.odin.margins import unlabelled
from xigtedit.odin.pairing import left_over, word_ranges
from xigtedit.odin.sentences import examples
from xigtedit.odin.words import pairs_of


def partings(igt: Igt, tier_key: str, texts: Mapping[str, str]) -> dict[str, list[Range]]:
    """For each line of a tier, the ranges that are not surely one word over one gloss.

    `texts` stand in for what those lines hold.
    """
    tiers = (
        replace(tier, items=tuple(replace(i, text=texts.get(i.key, i.text)) for i in tier.items))
        for tier in igt.tiers
    )
    network = Network(replace(igt, tiers=tuple(tiers)))
    tier, found = network.tiers.get(tier_key), {}
    for example in examples(network, tier) if tier else ():
        if not example.gloss:
            continue
        text, line = network.text(example.text), network.text(example.gloss)
        words = word_ranges(unlabelled(Line(text, "L", (), ())).text)
        pairs = pairs_of(
            network, example.text, [text[a:b] for a, b in words], example.gloss, COMMON
        )
        plain = [
            pair
            for pair in pairs
            if len(pair.words) == 1 and " " not in line[pair.gloss[0][0] : pair.gloss[-1][1]]
        ]
        paired = {pair.words[0] for pair in plain}
        found[example.text] = [word for at, word in enumerate(words) if at not in paired]
        found[example.gloss] = [pair.gloss[0] for pair in left_over(line, plain)]
    return found
