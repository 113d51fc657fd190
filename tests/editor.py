"""Edit a real file through the journal, and check each edit against the `xigt` library."""

import io
import warnings

import pytest
from xigt.codecs import xigtxml

from xigtedit.checks.run import problems_in
from xigtedit.errors import Question, Refusal
from xigtedit.model.flags import flag_of
from xigtedit.model.network import Network
from xigtedit.model.structures import Tree
from xigtedit.workspace.commands import decode, work_out
from xigtedit.workspace.open_file import OpenFile


def bracketed(editor, tier):
    network = editor.network
    tree = Tree(network, tier)

    def show(key):
        inside = " ".join(map(show, tree.children[key]))
        return f"({network.text(key)} {inside})" if inside else network.selection(key, "alignment")

    return " ".join(map(show, tree.roots))


def xigt_values(data):
    """What the reference library reads: {igt id: {tier id: values}}."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return {
            igt.id: {tier.id: [item.value() or "" for item in tier] for tier in igt}
            for igt in xigtxml.load(io.BytesIO(data))
        }


class Editor:
    """`oracle` is off for files that the reference library cannot read."""

    def __init__(self, path, state_dir, oracle=True):
        self.path, self.oracle, self.key = path, oracle, "i1"
        self.file = OpenFile(path, state_dir)

    @property
    def content(self):
        return b"".join(self.file.document.content())

    @property
    def network(self):
        return Network(self.file.document.igt(self.key))

    def do(self, op, **fields):
        """Apply a command, see that undo and redo are exact, and return the report."""
        before = self.content
        outcome = work_out(self.file.document, decode({"igt": self.key, "op": op, **fields}))
        self.file.commit(op, outcome.changes)
        after = self.content
        if outcome.changes:
            self.file.undo()
            assert self.content == before
            self.file.redo()
            assert self.content == after
        if self.oracle:
            assert xigt_values(after) == self.all_values()
        return outcome.report

    def asks(self, op, **fields):
        with pytest.raises(Question) as caught:
            self.do(op, **fields)
        return {choice.id: list(choice.preview) for choice in caught.value.choices}

    def refuses(self, op, **fields):
        before = self.content
        with pytest.raises(Refusal) as caught:
            self.do(op, **fields)
        assert self.content == before
        return str(caught.value)

    def each_igt(self):
        for key in self.file.document.order:
            self.key = key
            yield key

    def all_values(self):
        networks = (Network(self.file.document.igt(key)) for key in self.file.document.order)
        return {
            n.igt.id: {tier.id: [n.text(i.key) for i in tier.items] for tier in n.igt.tiers}
            for n in networks
        }

    def __getitem__(self, tier):
        """A tier's values; or, for "tier.attribute", what each item's reference selects."""
        network, (key, _, attribute) = self.network, tier.partition(".")
        if attribute:
            return [network.selection(item, attribute) for item in network.members(key)]
        return [network.text(item) for item in network.members(key)]

    def written(self, tier, attribute):
        return [item.attributes.get(attribute) for item in self.network.tiers[tier].items]

    @property
    def flagged(self):
        return {key for key, item in self.network.items.items() if flag_of(item)}

    @property
    def problems(self):
        return problems_in(self.network)
