"""The export that leads back: each imported file in its own format, and under its own name."""

from xigtedit.errors import Refusal
from xigtedit.formats.convert import write_each
from xigtedit.formats.format import Format, Output
from xigtedit.formats.registry import formats, writer_for
from xigtedit.formats.writing import Writing
from xigtedit.model.igt import Metadata
from xigtedit.model.sources import Source, sources_in


def ways_back(corpus: Metadata) -> dict[Source, Format]:
    return {source: _format_of(source) for source in sources_in(corpus) if source.program}


def _format_of(source: Source) -> Format:
    """One reader serves both kinds of table, but each has its writer."""
    return formats()["tsv" if source.program == "TSV" else source.format]


def usual_format(corpus: Metadata) -> Format:
    """For IGTs that came from no file: that of all the sources, if they have one."""
    own = set(ways_back(corpus).values())
    return own.pop() if len(own) == 1 else formats()["xigt"]


def _write(writing: Writing) -> Output:
    if not (ways := ways_back(writing.metadata)):
        raise Refusal("the file records no source that it can go back to; choose a format")
    return write_each(writing, ways, usual_format(writing.metadata))


BACK = Format("source", "The format that it came from", (), write=_write)


def chosen_writer(name: str | None, file_name: str = "") -> Format:
    return BACK if name and name.lower() == BACK.name else writer_for(name, file_name)
