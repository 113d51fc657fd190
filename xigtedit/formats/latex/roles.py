"""Guess what each aligned line is, since LaTeX only counts them."""

import re
from collections.abc import Iterable

from xigtedit.formats.latex.blocks import Block
from xigtedit.model.tokens import SEPARATORS

_LABEL = re.compile(r"[A-Z]{2,}|[123]\.?[A-Za-z]")
_CLASS = re.compile(
    r"n|v|v[ti]|noun|verb|adj|adv|pro|pron|prep|post|p|det|conj|part|prt|num|np|propn|adp|sfx|pfx",
    re.IGNORECASE,
)


def guessed_roles(blocks: Iterable[Block]) -> dict[tuple[str, ...], list[str]]:
    """One guess for all examples that have the same lines: a short one alone tells too little."""
    gathered: dict[tuple[str, ...], list[list[str]]] = {}
    for block in blocks:
        rows = gathered.setdefault(tuple(block.rows), [[] for _ in block.rows])
        for row, cells in zip(rows, block.rows.values(), strict=True):
            row += cells
    return {names: _guess(rows) for names, rows in gathered.items()}


def roles_for(block: Block, usual: list[str]) -> list[str]:
    """The usual guess, unless this example has word classes where the others have glosses."""
    rows = list(block.rows.values())
    if len(usual) > 2 and usual[-1] == "glosses":
        if _is_pos(rows[-1]) and any(map(_LABEL.search, rows[-2])):
            return _guess(rows)
    return usual or _guess(rows)


def _is_pos(cells: list[str]) -> bool:
    tagged = sum(any(map(_CLASS.fullmatch, re.split(r"[-=.:]", cell))) for cell in cells)
    return tagged * 2 > len(cells)


def _guess(rows: list[list[str]]) -> list[str]:
    if len(rows) < 3:
        return ["morphemes", "glosses"][: len(rows)]
    tagged = [at for at in range(2, len(rows)) if _is_pos(rows[at])]
    candidates = [at for at in range(1, len(rows)) if at not in tagged]
    labels = {at: sum(bool(_LABEL.search(cell)) for cell in rows[at]) for at in candidates}
    most = max(labels.values())
    gloss = next((at for at in candidates if labels[at] * 3 > most * 2), candidates[-1])
    cuts = [sum(char in SEPARATORS for cell in row for char in cell) for row in rows]
    morphemes = max(range(gloss), key=lambda at: (cuts[at], at))
    roles = ["word-field" if at < gloss else "morpheme-field" for at in range(len(rows))]
    for at in tagged:
        roles[at] = "pos"
    roles[0], roles[gloss] = "words", "glosses"
    roles[morphemes] = "morphemes"
    return roles
