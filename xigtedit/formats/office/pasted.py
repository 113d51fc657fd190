"""Read a Toolbox or LaTeX file that was pasted into a document, by the reader of its own format."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from xigtedit.formats import latex, toolbox
from xigtedit.formats.format import LIKELY
from xigtedit.formats.office.content import Block, plain
from xigtedit.formats.reading import Reading
from xigtedit.formats.sentence import Sentence


def pasted_sentences(
    reading: Reading, first: Sequence[Block], rest: Iterator[Block]
) -> Iterator[Sentence] | None:
    """None, unless many of the `first` lines begin with a backslash."""
    lines = plain(first).split("\n")
    if sum(line.lstrip().startswith("\\") for line in lines) * 3 <= sum(map(bool, lines)):
        return None
    own = replace(reading, data=plain(first).encode(), name="", encoding="utf-8")
    for format_ in (toolbox.FORMATS[0], latex.FORMATS[0]):
        if format_.read and format_.detect(own) >= LIKELY:
            own = replace(own, data=plain([*first, *rest]).encode())
            return (found for found in format_.read(own) if isinstance(found, Sentence))
    return None
