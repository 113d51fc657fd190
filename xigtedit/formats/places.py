"""Where a sentence stands in its text, for numbering it and for citing it."""

from collections.abc import Sequence
from typing import NamedTuple

from msgspec.structs import replace

from xigtedit.model.igt import Igt, Metadata
from xigtedit.model.imported import SPEAKER
from xigtedit.model.texts import Details, details_from, entries_by_text, grouped, text_id


class Place(NamedTuple):
    """`text` is the name of the file and the id of the text. `number` counts from 1."""

    text: tuple[str, str]
    details: Details
    number: int

    def __str__(self) -> str:
        return f"{self.details.title} {self.number}"


class Texts:
    """What a file says about its texts."""

    def __init__(self, corpus: Metadata, file_name: str) -> None:
        self._entries, self._name = entries_by_text(corpus), file_name

    def places(self, id_: str, count: int, speakers: Sequence[str]) -> list[Place]:
        """Of each sentence of one text. `speakers` are those whom the sentences name."""
        details = details_from(self._entries.get(id_, ()), id_ or self._name)
        named = dict.fromkeys(filter(None, [*details.speakers, *speakers]))
        details = replace(details, speakers=tuple(named))
        return [Place((self._name, id_), details, number) for number in range(1, count + 1)]


def places_in(igts: Sequence[Igt], corpus: Metadata, file_name: str) -> list[Place | None]:
    """Of all the IGTs of a file."""
    texts, found = Texts(corpus, file_name), dict[int, Place]()
    named = [(text_id(igt), igt.attributes.get(SPEAKER, "")) for igt in igts]
    for id_, own in grouped((at, id_) for at, (id_, _) in enumerate(named)).items():
        speakers = [named[at][1] for at in own]
        found.update(zip(own, texts.places(id_, len(own), speakers), strict=True))
    return [found.get(at) for at in range(len(igts))]
