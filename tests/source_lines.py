"""Write IGTs of source lines for tests. Each line is its tag, a bar, and its text."""

from tests.igts import igt, tier
from xigtedit.formats.xigt.read import read_igt
from xigtedit.model.flags import flag_of
from xigtedit.model.network import Network
from xigtedit.odin.clean import clean
from xigtedit.odin.segment import segment


def raw_tier(*lines):
    parts = (line.split("|", 1) for line in lines)
    items = [
        {"line": str(n), "tag": tag.strip(), "text": text} for n, (tag, text) in enumerate(parts, 1)
    ]
    return tier("r", "odin", items, state="raw")


def in_three_states(*lines):
    """The same lines as raw, cleaned and normalized ones."""
    raw = raw_tier(*lines)

    def later(id_, state, before):
        text = raw.replace('state="raw"', f'state="{state}" alignment="{before}"')
        for n in range(1, len(lines) + 1):
            text = text.replace(f'id="r{n}"', f'id="{id_}{n}" alignment="{before}{n}"')
        return text.replace('id="r"', f'id="{id_}"')

    return igt(raw, later("c", "cleaned", "r"), later("n", "normalized", "c"))


def from_lines(*lines):
    return segment(clean(read_igt(igt(raw_tier(*lines)), "i1")))


def values(found):
    network = Network(found)
    return {t.id: [network.text(item.key) for item in t.items] for t in found.tiers}


def rows(found):
    return {id_: texts for id_, texts in values(found).items() if id_ not in ("r", "c", "n")}


def flags(found):
    """The text of each flagged item."""
    network = Network(found)
    return [network.text(key) for key, item in network.items.items() if flag_of(item)]
