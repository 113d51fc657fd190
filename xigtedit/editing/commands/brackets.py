"""The command that replaces a tree with one in bracket notation, keeping the nodes that recur."""

import re

from xigtedit.editing.commands.base import IgtCommand
from xigtedit.editing.commands.text import set_text
from xigtedit.editing.commands.trees import add_node, set_children, tree_of
from xigtedit.editing.draft import Draft
from xigtedit.editing.items.text import discard
from xigtedit.errors import Refusal
from xigtedit.model.brackets import NO_LABEL, Bracket, read_brackets, write_brackets
from xigtedit.model.expressions import unparse
from xigtedit.model.structures import Tree, terminals
from xigtedit.model.wording import quote

_NULL = re.compile(r"\*.*|∅|Ø|0|e|t|pro|PRO")
_PENN = {"-LRB-": "(", "-RRB-": ")", "-LSB-": "[", "-RSB-": "]"}

Words = tuple[str, ...]


class SetTree(IgtCommand, tag="set_tree", frozen=True):
    """The words must be the sentence's, in its order. Some may be left out."""

    title = "Rewrite a tree"

    tier: str
    text: str

    def run(self, draft: Draft) -> None:
        tree, wanted = tree_of(draft, self.tier), read_brackets(self.text)
        if wanted == read_brackets(write_brackets(tree)):
            return
        builder = _Builder(draft, tree, wanted)
        for top in wanted:
            builder.build(top)
        discard(draft, list(builder.unused))


def _words_in(nodes: list[Bracket | str]) -> list[str]:
    return [w for n in nodes for w in ([n] if isinstance(n, str) else _words_in(n.children))]


class _Builder:
    def __init__(self, draft: Draft, tree: Tree, wanted: list[Bracket | str]) -> None:
        self.draft, self.tree = draft, tree
        self.places = iter(self._locate(_words_in(wanted)))
        self.unused = {key: self._covered(key) for key in tree.children}

    def _own(self, key: str) -> Words:
        return tuple(unparse([span]) for span, _ in self.draft.links(key, self.tree.leaf))

    def _covered(self, key: str) -> frozenset[str]:
        return frozenset(word for node in self.tree.descendants(key) for word in self._own(node))

    def _locate(self, typed: list[str]) -> list[str | None]:
        """The expression of each typed word, or None for a null element."""
        draft, tree = self.draft, self.tree
        words = terminals(draft, draft.roles, tree.words) if tree.words else []
        texts = [word.text or NO_LABEL for word in words]
        in_tree = {word for key in tree.children for word in self._own(key)}
        free, cursor, places = list(range(len(words))), 0, list[str | None]()
        for number, text in enumerate(typed):
            same = [at for at in free if texts[at] in (text, _PENN.get(text))]
            ahead = [at for at in same if at >= cursor]
            # Of equal words, a partial tree means the one that it had, if enough others remain.
            spare = len(ahead) - typed[number:].count(text)
            had = [at for at in ahead[: max(spare, 0) + 1] if words[at].expression in in_tree]
            found = next(iter(had or ahead or same), None)
            if _NULL.fullmatch(text) and (found is None or (spare < 0 and found != cursor)):
                places.append(None)
            elif found is None:
                raise Refusal(
                    f"{quote(text)} is no word of the sentence, or stands in the tree too often."
                    " Write a null element in brackets of its own"
                )
            else:
                free.remove(found)
                places.append(words[found].expression)
                cursor = found + 1
        return places

    def build(self, node: Bracket | str) -> tuple[str, frozenset[str]]:
        """The key of the item for a node, and the words that it covers."""
        if isinstance(node, str):
            return self._word(node, next(self.places))
        if node.children and all(isinstance(child, str) for child in node.children):
            places = [next(self.places) for _ in node.children]
            words = tuple(filter(None, places))
            known = [key for key in self.unused if self._own(key) == words]
            if len(words) == len(places) and (len(words) == 1 or known):
                return self._leaf(node.label, words)
            built = [self._word(str(c), at) for c, at in zip(node.children, places, strict=True)]
        else:
            built = [self.build(child) for child in node.children]
        covered = frozenset().union(*(words for _, words in built))
        same = [key for key, had in self.unused.items() if had == covered and not self._own(key)]
        key = self._reuse(same, node.label) or add_node(self.draft, self.tree, node.label)
        set_children(self.draft, self.tree, key, [child for child, _ in built])
        return key, covered

    def _word(self, text: str, place: str | None) -> tuple[str, frozenset[str]]:
        return self._leaf(None, (place,)) if place else self.build(Bracket(text))

    def _leaf(self, label: str | None, words: Words) -> tuple[str, frozenset[str]]:
        key = self._reuse([key for key in self.unused if self._own(key) == words], label)
        key = key or add_node(self.draft, self.tree, label or "", ",".join(words))
        set_children(self.draft, self.tree, key, [])
        return key, frozenset(words)

    def _reuse(self, candidates: list[str], label: str | None) -> str | None:
        if not candidates:
            return None
        key = min(candidates, key=lambda key: self.draft.text(key) != label)
        del self.unused[key]
        self.draft.confirm(key)
        if label or (label == "" and self.draft.items[key].text):
            set_text(self.draft, key, label)
        return key
