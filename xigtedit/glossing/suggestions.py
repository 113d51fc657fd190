"""The values that the glosser returns for one IGT."""

from msgspec import Struct


class Analysis(Struct, frozen=True):
    """A word's morphemes with their glosses. One that was never seen has the count 0.

    `by_word` says that the language is glossed word by word, so that the word is not divided.
    """

    text: str
    gloss: str
    glosses: list[str]
    classes: list[str]
    count: int = 0
    example: str = ""
    by_word: bool = False


class Option(Struct, frozen=True):
    text: str
    count: int = 0
    example: str = ""


class Cell(Struct, frozen=True):
    """A place for a gloss or a word class, which is blank or holds a suggestion."""

    tier: str
    target: str
    options: list[Option]


class Suggestions(Struct, frozen=True):
    """`morphemes` has the best gloss of each morpheme, even if there is no tier for it yet.

    `tiers` are those that the analyses of `words` speak of. `corrections` has the likely new text
    of each gloss that was flagged when its form changed.
    """

    words: dict[str, list[Analysis]] = {}
    cells: list[Cell] = []
    morphemes: dict[str, str] = {}
    tiers: list[str] = []
    corrections: dict[str, str] = {}
