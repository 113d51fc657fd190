"""Export, as functions of plain values, so that another process can do it."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from xigtedit.errors import Refusal
from xigtedit.formats import convert
from xigtedit.formats.documents import web
from xigtedit.formats.documents.rows import SOURCE, Offer, offers
from xigtedit.formats.documents.sections import sections
from xigtedit.formats.format import Format
from xigtedit.formats.places import Place, Texts
from xigtedit.formats.returning import BACK, chosen_writer, usual_format
from xigtedit.formats.sentence import SPEAKER
from xigtedit.formats.writing import Writing
from xigtedit.model.igt import Igt
from xigtedit.workspace.commands.base import corpus_of
from xigtedit.workspace.document import Batch, Document, networks


class Part(NamedTuple):
    """Some IGTs of one file, and the places of those that are in a text."""

    batch: Batch
    places: Mapping[str, Place] = {}


class Export(NamedTuple):
    format: str
    name: str
    corpus: Igt
    parts: list[Part]
    rows: frozenset[str] | None
    is_excerpt: bool
    is_whole: bool = False
    lexicon: bytes = b""


def details_of(document: Document) -> Igt:
    """The corpus's attributes and metadata, or none if the text around the IGTs is damaged."""
    try:
        return corpus_of(document)
    except Refusal:
        return Igt("", {})


def whole_texts(document: Document, keys: Sequence[str]) -> list[str]:
    """The sentences of every text that has one of these."""
    wanted = set(keys)
    texts = [own for own in document.texts.all().values() if not wanted.isdisjoint(own)]
    if not texts:
        raise Refusal(f"{', '.join(keys[:3])} is in no text" if keys else "no text is chosen")
    return [key for own in texts for key in own]


def part_of(document: Document, keys: Sequence[str]) -> Part:
    batch, index = document.batch(keys), document.texts
    wanted, places = {key for key, _ in batch}, dict[str, Place]()
    index.notice(list(wanted))
    if index.has_texts:
        texts = Texts(details_of(document).metadata, document.file.path.stem)
        for id_, own in index.all().items():
            if not wanted.isdisjoint(own):
                found = texts.places(id_, len(own), index.speakers(id_))
                places.update(pair for pair in zip(own, found, strict=True) if pair[0] in wanted)
    return Part(batch, places)


def writing_of(corpus: Igt, parts: Iterable[Part], name: str) -> Writing:
    def igts() -> Iterator[Igt]:
        for batch, places in parts:
            for (key, _), network in zip(batch, networks(batch), strict=True):
                if not network:
                    writing.lose(f"{key}, which is not well-formed")
                    continue
                if writing.places is not None:
                    writing.places.append(places.get(key))
                yield network.igt

    writing = Writing(igts(), name, corpus.metadata, dict(corpus.attributes))
    return writing


def check_rows_can_be_chosen(format_: Format) -> None:
    if not format_.copied_as:
        raise Refusal(
            f"{format_.title} has all rows; they can be chosen for LaTeX, Word, HTML and plain text"
        )


def _writing(order: Export) -> Writing:
    writing = writing_of(order.corpus, order.parts, order.name)
    writing.rows, writing.places, writing.is_excerpt = order.rows, [], order.is_excerpt
    writing.lexicon = order.lexicon
    writing.count = sum(len(part.batch) for part in order.parts)
    return writing


def run_export(order: Export) -> tuple[str, bytes, list[str]]:
    """The file's name, its bytes, and what could not be written."""
    format_, writing = chosen_writer(order.format), _writing(order)
    if order.rows is not None:
        check_rows_can_be_chosen(format_)
    output = convert.write(format_, writing)
    name, suffix = (
        order.name,
        next(iter(format_.suffixes), ".tex" if "latex" in format_.name else ".txt"),
    )
    if format_ is BACK and writing.source:
        # Part of a file is not to be saved over all of it.
        name = writing.source.path.stem if order.is_whole else name
        suffix = writing.source.path.suffix
    elif format_ is BACK:
        suffix = usual_format(writing.metadata).suffixes[0]
    suffix = ".zip" if isinstance(output, Mapping) and not suffix.endswith(".zip") else suffix
    return name + suffix, b"".join(convert.as_chunks(output)), writing.report()


def rows_on_offer(order: Export) -> list[Offer]:
    """Examples cite their source, and whole texts name their speakers."""
    texts = [place.details for part in order.parts for place in part.places.values()]
    applies = {
        SOURCE: order.is_excerpt and bool(texts),
        SPEAKER: not order.is_excerpt and any(len(text.speakers) > 1 for text in texts),
    }
    return [offer for offer in offers(_writing(order).igts) if applies.get(offer.name, True)]


def run_preview(order: Export) -> dict[str, str]:
    """Plain text as it is, and any other format as the web page, which looks like them all."""
    if order.format == "text":
        return {"text": run_export(order)[1].decode()}
    return {"html": "".join(web.content(sections(_writing(order)))), "style": web.STYLE}
