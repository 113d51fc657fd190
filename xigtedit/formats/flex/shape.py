"""What is kept of a FLEx or EMELD file beside its sentences."""

from msgspec import Struct

from xigtedit.formats.flex.conventions import Conventions
from xigtedit.formats.flex.items import PhraseCells
from xigtedit.formats.sentence import Sentence
from xigtedit.formats.source.differences import Differences
from xigtedit.formats.source.shape import Cell, Shape


class Text(Struct, omit_defaults=True):
    """One `<interlinear-text>`, as `differences` from what the corpus's metadata says about it.

    `types` are those of its items. `paragraphs` are the irregular ones, by their numbers.
    """

    name: str
    differences: Differences | None = None
    types: list[str] = []
    has_media: bool = False
    has_paragraphs: bool = True
    is_empty: bool = False
    tag: str = "interlinear-text"
    paragraphs: dict[int, Cell] = {}


class FlexShape(Shape):
    """`kept` names the attributes and metadata that were made of what a record has by itself.
    `repeated` are the guids that the source has more than once."""

    formats = ("flextext", "emeld")

    conventions: Conventions
    document: Cell
    texts: list[Text] = []
    kept: list[str] = []
    repeated: list[str] = []

    def cells(self, sentence: Sentence) -> list[Cell]:
        return [PhraseCells(self.conventions, sentence).phrase()]
