"""Commands that change a phrase-structure tree."""

from collections.abc import Sequence

from xigtedit.editing.commands.base import IgtCommand
from xigtedit.editing.draft import Draft
from xigtedit.editing.items.references import resolve
from xigtedit.editing.items.text import discard
from xigtedit.errors import Choice, Question, Refusal
from xigtedit.model.expressions import Span, unparse
from xigtedit.model.roles import Role, role
from xigtedit.model.structures import Tree
from xigtedit.model.suggestions import is_guess
from xigtedit.model.wording import describe, tally


def tree_of(draft: Draft, tier: str) -> Tree:
    if role(draft.tier(tier)) is not Role.TREE:
        raise Refusal(f"tier {tier} holds no tree")
    return Tree(draft, tier)


def _tree_with(draft: Draft, node: str) -> Tree:
    draft.editable(node)
    return tree_of(draft, draft.tier_of(node).key)


def set_children(draft: Draft, tree: Tree, key: str, children: Sequence[str]) -> None:
    """Write a node's children with the separator that its tier uses."""
    if children == draft.targets(key, tree.branch):
        return
    written = (
        draft.items[node].attributes.get(tree.branch, "") for node in draft.members(tree.tier)
    )
    joiner = "," if any("," in expression for expression in written) else " "
    if children:
        draft.adopt(tree.tier, tree.branch, draft.tiers[tree.tier])
    draft.refer(key, tree.branch, [Span(draft.nameable(c), None, joiner) for c in children])


def add_node(draft: Draft, tree: Tree, label: str, word: str | None = None) -> str:
    """A node at the end of the tier. Over a word it is a leaf, by default labelled by its class."""
    attributes = {}
    if word:
        spans = resolve(draft, tree.tier, tree.leaf, word)
        attributes[tree.leaf] = unparse(spans)
        target = draft.find(draft.tiers[tree.tier], tree.leaf, spans[0].id) if spans else None
        tags = [k for k, _ in draft.referrers(target or "") if role(draft.tier_of(k)) is Role.POS]
        if tags and not label:
            source = draft.tiers[tree.tier].attributes.get("content")
            if source == draft.tier_of(tags[0]).id and draft.is_addressable(tags[0]):
                attributes["content"] = draft.items[tags[0]].id
            else:
                label = draft.text(tags[0])
    return draft.add(tree.tier, len(draft.members(tree.tier)), attributes, label)


class GroupNodes(IgtCommand, tag="group_nodes", frozen=True):
    """`nodes` may also name words that are not in the tree yet. Each then gets a leaf."""

    title = "Group nodes"

    tier: str
    nodes: tuple[str, ...]
    label: str = ""

    def run(self, draft: Draft) -> None:
        tree, names = tree_of(draft, self.tier), list(dict.fromkeys(self.nodes))
        if not names:
            raise Refusal("there are no nodes to group")
        if len(names) == 1 and names[0] not in tree.children and self.label:
            draft.focus = add_node(draft, tree, self.label, names[0])
            return
        parents = {tree.parents.get(name) for name in names if name in tree.children}
        if len(parents) > 1:
            raise Refusal(f"{', '.join(names)} cannot be grouped: they have different parents")
        nodes = [n if n in tree.children else add_node(draft, tree, "", n) for n in names]
        tree, parent = Tree(draft, self.tier), next(iter(parents), None)
        siblings = list(tree.children[parent] if parent else tree.roots)
        for node in nodes:
            if node not in siblings:
                siblings.insert(_index_by_words(tree, siblings, node), node)
        draft.focus = group = add_node(draft, tree, self.label)
        set_children(draft, tree, group, [node for node in siblings if node in nodes])
        if parent:
            at = min(map(siblings.index, nodes))
            rest = [node for node in siblings[at:] if node not in nodes]
            set_children(draft, tree, parent, [*siblings[:at], group, *rest])


def _index_by_words(tree: Tree, siblings: Sequence[str], node: str) -> int:
    own = tree.start(node)
    later = (at for at, s in enumerate(map(tree.start, siblings)) if own and s and s > own)
    return next(later, len(siblings))


class UngroupNode(IgtCommand, tag="ungroup_node", frozen=True):
    """Take a node out. Its children take its place."""

    title = "Ungroup"

    node: str

    def run(self, draft: Draft) -> None:
        tree = _tree_with(draft, self.node)
        if not tree.children[self.node]:
            raise Refusal(f"the {describe(draft, self.node)} has no children to ungroup")
        _ungroup(draft, tree, self.node)


def _ungroup(draft: Draft, tree: Tree, node: str) -> None:
    children = [child for child in tree.children[node] if child != node]
    for parent, siblings in tree.children.items():
        if node in siblings and parent != node:
            spliced = [c for s in siblings for c in (children if s == node else [s]) if c != parent]
            set_children(draft, tree, parent, list(dict.fromkeys(spliced)))
    draft.focus = next(iter(children), None)
    discard(draft, [node])


def delete_node(draft: Draft, node: str) -> None:
    tree = tree_of(draft, draft.tier_of(node).key)
    deleted = tree.descendants(node)
    question = Question(
        f"The {describe(draft, node)} has nodes under it. Should they go too?",
        [
            Choice("delete", f"Delete it with {tally(draft, deleted[1:])}"),
            Choice("keep", "Keep them, in its place"),
        ],
    )
    are_guesses = all(is_guess(draft.tier_of(key), draft.items[key]) for key in deleted[1:])
    if (
        deleted[1:]
        and (draft.presume(question, "keep") if are_guesses else draft.ask(question)) == "keep"
    ):
        _ungroup(draft, tree, node)
    else:
        discard(draft, deleted)


class MoveNode(IgtCommand, tag="move_node", frozen=True):
    """Hang a node under another, or under none. Without `index`, its words decide its place."""

    title = "Move a node"

    node: str
    parent: str | None = None
    index: int | None = None

    def run(self, draft: Draft) -> None:
        draft.focus = self.node
        _attach(draft, _tree_with(draft, self.node), self.node, self.parent, self.index)


def _attach(draft: Draft, tree: Tree, node: str, parent: str | None, index: int | None) -> None:
    if parent is not None:
        if parent not in tree.children:
            raise Refusal(f"there is no node {parent} in tier {tree.tier}")
        if parent in tree.descendants(node):
            raise Refusal(f"{node} cannot move under {parent}, since that would close a cycle")
        if tree.leaf in draft.items[parent].attributes and not tree.children[parent]:
            raise Refusal(f"the {describe(draft, parent)} is a leaf, and can have no children")
        siblings = [child for child in tree.children[parent] if child != node]
        siblings.insert(_index_by_words(tree, siblings, node) if index is None else index, node)
        set_children(draft, tree, parent, siblings)
    for former, children in tree.children.items():
        if node in children and former != parent:
            set_children(draft, tree, former, [child for child in children if child != node])
            if children == [node] and tree.leaf not in draft.items[former].attributes:
                discard(draft, [former])
                return


class AddNode(IgtCommand, tag="add_node", frozen=True):
    """Add a leaf over `word`, or a null element if there is no word."""

    title = "Add a node"

    tier: str
    label: str = ""
    word: str | None = None
    parent: str | None = None
    index: int | None = None

    def run(self, draft: Draft) -> None:
        draft.focus = node = add_node(draft, tree_of(draft, self.tier), self.label, self.word)
        _attach(draft, Tree(draft, self.tier), node, self.parent, self.index)
