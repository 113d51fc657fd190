"""Estimate where the words of a line stand on the page, to tell which gloss is under which."""

import re
import unicodedata

from xigtedit.formats.office.rows import Row

# In points, for a serif font of 12 points. Any other letter takes 6, and a capital 8.
_WIDTHS = {
    **dict.fromkeys(" .,'’", 3.0),
    **dict.fromkeys("ijlt:;!", 3.3),
    **dict.fromkeys("frI-()", 4.0),
    **dict.fromkeys("sJ", 4.7),
    **dict.fromkeys("acez?", 5.3),
    **dict.fromkeys("mw", 9.0),
    **dict.fromkeys("MW", 11.0),
}
_NEAR = 10.0


def by_position(upper: Row, lower: Row) -> list[str]:
    """Both lines, padded into columns of characters. Nothing, if the words do not line up."""
    if not (upper.source.tab and (upper.is_padded or lower.is_padded)):
        return []
    if not upper.count or not lower.count or upper.size > 40:
        return []
    words, columns = _placed(upper), list[list[str]]()
    drift = 0.0
    for place, gloss in _placed(lower):
        x = place - drift
        at = min(range(len(words)), key=lambda at: abs(words[at][0] - x))
        if abs(words[at][0] - x) <= _NEAR and at >= len(columns):
            columns += [[] for _ in range(at + 1 - len(columns))]
            drift = (place - words[at][0]) / 2  # an error in a width shifts all that follows
        elif len(columns) < len(words) and x > words[len(columns)][0]:
            return []
        columns[-1].append(gloss)
    if sum(map(bool, columns)) < min(upper.count, lower.count):
        return []
    pairs = zip(words, [*columns, *[[]] * len(words)], strict=False)
    cells = [(word, " ".join(glosses)) for (_, word), glosses in pairs]
    texts = ["".join(cell[at].ljust(max(map(len, cell)) + 2) for cell in cells) for at in (0, 1)]
    mark = upper.line.text.partition(words[0][1])[0].strip()
    return [f"{mark}{texts[0]}".rstrip(), f"{' ' * len(mark)}{texts[1]}".rstrip()]


def _placed(row: Row) -> list[tuple[float, str]]:
    """Each word after its distance from the first, which is taken to stand at a tab stop."""
    x, tab, found = 0.0, row.source.tab or 1, []
    for piece in re.findall(r"\s|\S+", "\t".join(row.cells).strip().lstrip("*#% \t")):
        found += [(x, piece)] * (not piece.isspace())
        x = ((x + 0.01) // tab + 1) * tab if piece == "\t" else x + sum(map(_width, piece))
    return found


def _width(char: str) -> float:
    letter = unicodedata.normalize("NFD", char)[0]
    return 0 if unicodedata.combining(char) else _WIDTHS.get(letter, 8 if char.isupper() else 6)
