"""Name places as a file has them, where it was read by way of another format."""

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import chain

from xigtedit.formats.reading import Reading
from xigtedit.formats.sentence import Sentence


def renamed(
    reading: Reading, sentences: Iterable[Sentence], place_of: Callable[[int, str], str]
) -> Iterator[Sentence]:
    """`place_of` is given the line, and the label of the sentence that is made of it."""

    def name(place: str, label: str) -> str:
        return re.sub(r"^line (\d+)", lambda found: place_of(int(found[1]), label), place)

    remarks = reading.remarks
    done = len(remarks)
    for sentence in chain(sentences, [None]):
        label = sentence.label if sentence else ""
        remarks[done:] = [own._replace(place=name(own.place, label)) for own in remarks[done:]]
        done = len(remarks)
        if sentence:
            sentence.place = name(sentence.place, label)
            yield sentence
