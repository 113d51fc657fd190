"""Trees, in bracket notation and as a drawing."""

from collections.abc import Iterator
from unicodedata import combining, east_asian_width
from xml.sax.saxutils import escape

from xigtedit.errors import Refusal
from xigtedit.formats.format import Format
from xigtedit.formats.writing import Writing
from xigtedit.model.brackets import Bracket, read_brackets, write_brackets
from xigtedit.model.limits import MAX_DEPTH
from xigtedit.model.network import Network
from xigtedit.model.roles import Role, role
from xigtedit.model.structures import Tree, arcs
from xigtedit.model.tokens import is_right_to_left

_LETTER, _GAP, _ROW, _MARGIN = 8.5, 16, 46, 20
_TREELESS = "examples that have no tree"
_STYLE = (
    "text{font:15px 'Charis SIL',serif;text-anchor:middle}.word{font-style:italic}"
    ".name{font:12px sans-serif;text-anchor:start}line{stroke:#555}"
)


def _trees(network: Network) -> Iterator[str]:
    for tier in network.igt.tiers:
        if role(tier) is Role.TREE and tier.items:
            yield write_brackets(Tree(network, tier.key))


def _write_brackets(writing: Writing) -> Iterator[str]:
    trees = list[str]()
    for igt in writing.igts:
        trees += (own := list(_trees(Network(igt))))
        if not own:
            writing.lose(_TREELESS)
    if not trees:
        raise Refusal("there is no phrase structure to write")
    return (f"{tree}\n\n" for tree in trees)


def _dependency_trees(network: Network) -> Iterator[list[Bracket | str]]:
    """Each word under its head, in the order of the sentence. A cycle is cut where it closes."""
    for tier in (tier for tier in network.igt.tiers if role(tier) is Role.DEPENDENCIES):
        found = arcs(network, tier.key)
        found.sort(key=lambda arc: [network.position(to) for to in network.targets(arc.key, "dep")])
        words = {arc.head: network.selection(arc.key, "head") or arc.head for arc in found}
        nodes = {name: Bracket(text or "") for name, text in words.items() if name}
        for key, dep, _ in reversed(found):
            label = network.text(key)
            nodes[dep] = Bracket(
                (network.selection(key, "dep") or dep) + f" ({label})" * bool(label)
            )
        heads: dict[str, str] = {}
        for _, dep, head in found:
            line = [head]
            while line[-1] in heads and len(line) < MAX_DEPTH:
                line.append(heads[line[-1] or ""])
            if head and dep not in heads and dep not in line and len(line) < MAX_DEPTH:
                heads[dep] = head
                nodes[head].children.append(nodes[dep])
        if nodes:
            yield [node for name, node in nodes.items() if name not in heads]


class _Drawing:
    """Leaves stand side by side, and each node over the middle of its children."""

    def __init__(self) -> None:
        self.parts: list[str] = []
        self.width, self.height = 0.0, float(_MARGIN)

    def add(self, name: str, forest: list[Bracket | str]) -> None:
        self.parts.append(
            f'<text class="name" x="{_MARGIN}" y="{self.height}">{escape(name)}</text>'
        )
        top, left = self.height + _ROW / 2, float(_MARGIN)
        self._is_mirrored = is_right_to_left("".join(_leaves(forest)))
        for tree in self._in_order(forest):
            left = self._draw(tree, left, top, 0)[1]
        self.width, self.height = max(self.width, left + _MARGIN), self.height + _ROW

    def _in_order(self, nodes: list[Bracket | str]) -> list[Bracket | str]:
        return nodes[::-1] if self._is_mirrored else nodes

    def _draw(
        self, node: Bracket | str, left: float, y: float, least: float
    ) -> tuple[float, float]:
        """The middle of a node, and the right edge of all under it."""
        text, children = (node, []) if isinstance(node, str) else (node.label, node.children)
        letters = sum(0 if combining(c) else 2 if east_asian_width(c) in "WF" else 1 for c in text)
        room, right, xs = max(letters * _LETTER + _GAP, least), left, []
        for child in self._in_order(children):
            x, right = self._draw(child, right, y + _ROW, room / len(children))
            xs.append(x)
        middle = (xs[0] + xs[-1]) / 2 if xs else left + room / 2
        self.parts += (
            f'<line x1="{middle:.0f}" y1="{y + 6}" x2="{x:.0f}" y2="{y + _ROW - 15}"/>' for x in xs
        )
        look = ' class="word"' * isinstance(node, str)
        self.parts.append(f'<text{look} x="{middle:.0f}" y="{y}">{escape(text)}</text>')
        self.height = max(self.height, y)
        return middle, max(right, left + room)


def _leaves(nodes: list[Bracket | str]) -> Iterator[str]:
    for node in nodes:
        yield from [node] if isinstance(node, str) else _leaves(node.children or [node.label])


def _write_svg(writing: Writing) -> Iterator[str]:
    drawing = _Drawing()
    for network in map(Network, writing.igts):
        forests = [*map(read_brackets, _trees(network)), *_dependency_trees(network)]
        for forest in forests:
            drawing.add(network.igt.key, forest)
        if not forests:
            writing.lose(_TREELESS)
    if not drawing.parts:
        raise Refusal("there is no phrase structure and there are no dependencies to draw")
    size = f'width="{drawing.width:.0f}" height="{drawing.height:.0f}"'
    yield f'<svg xmlns="http://www.w3.org/2000/svg" {size}>\n<style>{_STYLE}</style>\n'
    yield f'<rect {size} fill="#fff"/>\n' + "\n".join(drawing.parts) + "\n</svg>\n"


FORMATS = [
    Format("svg", "Trees as a drawing (SVG)", (".svg",), write=_write_svg),
    Format("brackets", "Trees in bracket notation", (".mrg", ".brackets"), write=_write_brackets),
]
