"""How a corpus uses its words, as far as that shows before anything is annotated."""

from collections.abc import Mapping
from typing import NamedTuple

from xigtedit.enrich.labels import pieces


class Usage(NamedTuple):
    """`classes` has the class that the translations give a gloss's stem."""

    classes: Mapping[str, str] = {}


UNKNOWN = Usage()


def stem_of(gloss: str) -> str:
    """What the inflected forms of a gloss share."""
    return ".".join(form for form, is_label in pieces(gloss) if not is_label)
