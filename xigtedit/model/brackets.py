"""Bracket notation for trees, such as `(S (NP (N dogs)) (VP (V bark)))`."""

import re
from dataclasses import dataclass, field

from xigtedit.errors import Refusal
from xigtedit.model.limits import MAX_DEPTH
from xigtedit.model.structures import Tree

NO_LABEL = "_"

_TOKEN = re.compile(r"[()\[\]]|(?:\\.|[^\s()\[\]])+", re.DOTALL)
_SPECIAL = re.compile(r"[\s()\[\]\\]")
_CLOSERS = {"(": ")", "[": "]"}
_WIDTH = 60


@dataclass
class Bracket:
    """A labelled node. A child that is a string is a word."""

    label: str = ""
    children: "list[Bracket | str]" = field(default_factory=list)


def read_brackets(text: str) -> list[Bracket | str]:
    """The trees in a text. Round and square brackets both do, and a backslash escapes."""
    stack, openers, expects_label = [Bracket()], list[re.Match[str]](), False
    for token in _TOKEN.finditer(text):
        if token[0] in _CLOSERS:
            if len(stack) > MAX_DEPTH:
                raise Refusal(f"the brackets are nested deeper than the limit of {MAX_DEPTH}")
            stack[-1].children.append(node := Bracket())
            stack.append(node)
            openers.append(token)
        elif token[0] in _CLOSERS.values():
            if not openers or _CLOSERS[openers.pop()[0]] != token[0]:
                raise Refusal(f"the bracket {_place(token)} closes nothing")
            stack.pop()
        elif expects_label:
            stack[-1].label = "" if token[0] == NO_LABEL else _unescape(token[0])
        else:
            stack[-1].children.append(_unescape(token[0]))
        expects_label = token[0] in _CLOSERS
    if openers:
        raise Refusal(f"the bracket {_place(openers[-1])} is never closed")
    return stack[0].children


def _unescape(text: str) -> str:
    return re.sub(r"\\(.)", r"\1", text, flags=re.DOTALL)


def _escape(text: str) -> str:
    return _SPECIAL.sub(r"\\\g<0>", text) or NO_LABEL


def _place(token: re.Match[str]) -> str:
    before = token.string[: token.start()]
    return f"on line {before.count(chr(10)) + 1}, column {len(before.rpartition(chr(10))[2]) + 1}"


def write_brackets(tree: Tree) -> str:
    """A tier's trees. A node with two parents stands under the first."""
    network, seen = tree.network, set[str]()

    def write(key: str, depth: int) -> str:
        seen.add(key)
        parts = [
            _escape(network.text(word)[slice(*span.within(network.text(word)) or (0, 0))])
            for span, word in network.links(key, tree.leaf)
            if word
        ]
        for child in tree.children[key] if depth < MAX_DEPTH else []:
            if child not in seen:
                parts.append(write(child, depth + 1))
        gap = " " if sum(map(len, parts)) + 2 * depth < _WIDTH else "\n" + "  " * depth
        return f"({gap.join([_escape(network.text(key)), *parts])})"

    return "\n".join(write(key, 1) for key in [*tree.roots, *tree.children] if key not in seen)
