"""Put proposed dependencies into a tier, as one tree and around the arcs that a person has set."""

from collections.abc import Mapping, Sequence

from xigtedit.enrich.bitext import Bitext, Row
from xigtedit.enrich.suggesting import Proposal, is_settled, suggest
from xigtedit.model.builder import IgtBuilder
from xigtedit.model.igt import Item, Tier
from xigtedit.model.roles import Role
from xigtedit.model.suggestions import is_suggested

ROOT = -1
NONE = -2
"""The head of a word that has no arc, or one to something that is no word."""


def _arcs(bitext: Bitext, tier: Tier, row: Row) -> list[tuple[Item, int, int]]:
    """Each arc whose dependent is a word, with the numbers of that and of its head."""
    numbers, found = {key: at for at, key in enumerate(row.keys)}, []
    for item in tier.items:
        deps, heads = (bitext.network.targets(item.key, end) for end in ("dep", "head"))
        is_root = not (item.attributes.get("head") or item.attributes.get("ec-head"))
        head = ROOT if is_root else numbers.get(heads[0], NONE) if heads else NONE
        found += [(item, numbers[dep], head) for dep in deps if dep in numbers]
    return found


def read_arcs(bitext: Bitext, tier: Tier, row: Row) -> tuple[list[int], list[str]]:
    """Each word's head and label, by its first arc. They need not make a tree."""
    heads, labels = [NONE] * len(row.keys), [""] * len(row.keys)
    for item, dep, head in reversed(_arcs(bitext, tier, row)):
        heads[dep], labels[dep] = head, bitext.network.text(item.key)
    return heads, labels


def set_by_hand(bitext: Bitext, tier: Tier | None, row: Row) -> dict[int, int]:
    arcs = reversed(_arcs(bitext, tier, row)) if tier else ()
    return {dep: head for item, dep, head in arcs if not is_suggested(item)}


def is_complete(bitext: Bitext, tier: Tier, row: Row) -> bool:
    """Whether a person has left no word for a program to attach."""
    return len(set_by_hand(bitext, tier, row)) == len(row.keys)


def ancestors(heads: Sequence[int], word: int) -> list[int]:
    """From a word's head up. The heads must make a tree."""
    found = []
    while (word := heads[word]) >= 0:
        found.append(word)
    return found


def is_under(heads: Mapping[int, int], word: int, top: int) -> bool:
    """Whether `word` is `top` or depends on it. The heads may hold cycles."""
    for _ in range(len(heads) + 1):
        if word == top or word not in heads:
            break
        word = heads[word]
    return word == top


def one_tree(proposed: Sequence[int], fixed: Mapping[int, int]) -> list[int]:
    """Heads with one root and no cycle, unless the fixed ones alone have more."""
    heads, size = dict(fixed), len(proposed)
    root = next((word for word, head in fixed.items() if head == ROOT), None)
    if root is None:
        # If a person has put the proposed root under another word, the top of that chain is root.
        tops = sorted(range(size), key=lambda word: (proposed[word] != ROOT, word))
        free = [word for word in tops if word not in fixed]
        root = next((word for word in free if is_under(fixed, tops[0], word)), None)
        root = next(iter(free), None) if root is None else root
        heads.update({} if root is None else {root: ROOT})
    for word in range(size):
        if word not in heads and root is not None:
            head = proposed[word]
            for _ in range(size):
                if head < 0 or not is_under(heads, head, word):
                    break
                head = proposed[head] if head not in fixed else proposed[word]
            heads[word] = root if head < 0 or is_under(heads, head, word) else head
    return [heads[word] for word in range(size)]


def write_arcs(
    bitext: Bitext, builder: IgtBuilder, row: Row, proposed: Sequence[int], labels: Sequence[str]
) -> tuple[list[int], list[str]]:
    """Return the heads and labels that the words then have."""
    ends = {"dep": row.tier.id, "head": row.tier.id}
    tier = bitext.tier_on(Role.DEPENDENCIES, row.tier)
    fixed = set_by_hand(bitext, tier, row)
    heads = one_tree(proposed, fixed)
    given = read_arcs(bitext, tier, row)[1] if tier else labels
    names = [
        given[at] if at in fixed else _label(labels[at], proposed[at], head)
        for at, head in enumerate(heads)
    ]
    if is_settled(tier):
        return heads, names
    tier = tier or builder.tier(f"{row.tier.id}-ds", {"type": "dependencies", **ends})
    if all(tier.attributes.get(end, id_) == id_ for end, id_ in ends.items()):
        proposals = [
            Proposal({"dep": row.keys[at], "head": row.keys[head] if head >= 0 else None}, name)
            for at, (head, name) in enumerate(zip(heads, names, strict=True))
            if at not in fixed
        ]
        if (new := suggest(bitext, builder, tier, proposals, row.keys)) != tier:
            builder.put(new.with_attributes(ends))
    return heads, names


def _label(label: str, proposed: int, head: int) -> str:
    """A label holds only for the head that it was proposed with."""
    if head == ROOT:
        return label if proposed == ROOT and label not in ("", "dep") else "root"
    return "parataxis" if proposed == ROOT else label if head == proposed else "dep"
