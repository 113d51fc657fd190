"""Xigt XML as one format among the others. Editing goes another way, which keeps comments."""

from collections.abc import Iterator

from xigtedit.formats.format import CERTAIN, NO, Format
from xigtedit.formats.reading import Reading
from xigtedit.formats.writing import Writing
from xigtedit.formats.xigt.frame import corpus_as_igt, opened, write_corpus
from xigtedit.formats.xigt.markup import Malformed
from xigtedit.formats.xigt.new_markup import new_igt
from xigtedit.formats.xigt.prefixes import undeclared, with_declarations
from xigtedit.formats.xigt.read import read_igt
from xigtedit.formats.xigt.scan import extents
from xigtedit.model.igt import Igt, Keys, metas


def _read(reading: Reading) -> Iterator[Igt]:
    data, keys = reading.text.encode(errors="replace"), Keys()
    found = list(extents([data]))
    head = (
        data[: found[0][0]].decode() if found else reading.text.rpartition("</")[0] or reading.text
    )
    corpus = corpus_as_igt(opened(head, "")[0])
    reading.attributes.update(corpus.attributes)
    reading.metadata += metas(corpus.metadata)
    line, counted = 1, 0
    for start, end, _ in found:
        line, counted = line + data.count(b"\n", counted, start), start
        try:
            igt = read_igt(data[start:end].decode(), "")
        except Malformed as error:
            reading.warn(
                f"line {line + error.line - 1}", f"An IGT is left out, since {error.cause}."
            )
        else:
            yield Igt(keys.next(igt.id), igt.attributes, igt.tiers, igt.metadata)


def _write(writing: Writing) -> Iterator[str]:
    corpus = Igt("", writing.attributes, (), writing.metadata)
    corpus = with_declarations(corpus, set(undeclared(corpus)))
    declared = {name.removeprefix("xmlns:") for name in corpus.attributes if ":" in name}
    yield write_corpus('<?xml version="1.0" encoding="UTF-8"?>\n<xigt-corpus>', corpus)
    for igt in writing.counted():
        if prefixes := set(undeclared(igt)) - declared:
            igt = with_declarations(igt, prefixes)
        yield "\n  " + new_igt(igt, "\n  ")
    yield "\n</xigt-corpus>\n"


def _detect(reading: Reading) -> int:
    return CERTAIN if reading.root in ("xigt-corpus", "igt") else NO


FORMATS = [Format("xigt", "Xigt XML", (".xml", ".xigt"), _detect, _read, _write)]
