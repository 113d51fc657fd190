"""Dependencies and phrase structures that are no trees."""

from collections import Counter
from collections.abc import Iterator

from xigtedit.checks.problem import Fix, Problem
from xigtedit.model.network import Network
from xigtedit.model.roles import Role, role
from xigtedit.model.structures import Arc, Tree, arcs, cycle_in, heads_of
from xigtedit.model.wording import describe, listing, quote


def check_structures(network: Network) -> Iterator[Problem]:
    for tier in network.igt.tiers:
        if role(tier) is Role.DEPENDENCIES:
            yield from _dependencies(network, tier.key)
        elif role(tier) is Role.TREE:
            yield from _tree(network, Tree(network, tier.key))


def _dependencies(network: Network, tier: str) -> Iterator[Problem]:
    found = arcs(network, tier)
    words = {arc.dep: quote(network.selection(arc.key, "dep") or arc.dep) for arc in found}
    roots = list({arc.dep: arc for arc in found if not arc.head}.values())
    roots.sort(key=lambda arc: network.text(arc.key).lower() != "root")

    def only_root(arc: Arc) -> Fix:
        command = {"op": "set_head", "tier": tier, "dep": arc.dep, "arc": arc.key}
        return Fix("one-root", f"Make {words[arc.dep]} the only root", command)

    if cycle := cycle_in(heads_of(found)):
        arc = next(arc for arc in found if (arc.head, arc.dep) == tuple(cycle[:2]))
        message = f"{listing([words[dep] for dep in cycle[1:]])} depend on each other in a cycle."
        if len(cycle) == 2:
            message = f"{words[arc.dep]} depends on itself, in a cycle."
        yield Problem(
            "dependency-cycle", "error", message, tier, arc.key, only_root([*roots, arc][0])
        )
    if len(roots) > 1:
        message = f"There are {len(roots)} roots: {listing([words[arc.dep] for arc in roots])}."
        yield Problem("several-roots", "warning", message, tier, roots[1].key, only_root(roots[0]))
    seen = set()
    for key, dep, head in found:
        if (dep, head) in seen:
            fix = Fix("repeated-arc", "Delete it", {"op": "delete_item", "item": key})
            message = f"{words[dep]} has this head twice."
            yield Problem("several-heads", "warning", message, tier, key, fix)
        elif head and dep in seen:
            yield Problem("several-heads", "warning", f"{words[dep]} has another head.", tier, key)
        seen |= {(dep, head), *([dep] if head else [])}


def _tree(network: Network, tree: Tree) -> Iterator[Problem]:
    if cycle := cycle_in(tree.children):
        message = f"The {describe(network, cycle[0])} stands under itself, in a cycle."
        yield Problem("tree-cycle", "error", message, tree.tier, cycle[0])
    uses = Counter(child for children in tree.children.values() for child in children)
    for key in (key for key, number in uses.items() if number > 1):
        message = f"The {describe(network, key)} has {uses[key]} parents."
        yield Problem("several-parents", "warning", message, tree.tier, key)
    tops = [key for key, children in tree.children.items() if children and key not in uses]
    if len(tops) > 1:
        message = f"The tree is in {len(tops)} pieces, with no node above them all."
        yield Problem("several-roots", "warning", message, tree.tier, tops[1])
