"""Search a document."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial

from xigtedit.model.igt import Metadata
from xigtedit.search.concordance import Line, lines_for
from xigtedit.search.hits import hits_in
from xigtedit.search.query import Query
from xigtedit.workspace.document import Batch, Document, networks
from xigtedit.workspace.survey import metadata_of
from xigtedit.workspace.workers import Workers

# Enough for a first page, which then need not wait for a process to start.
_AT_ONCE = 120


def _lines(
    query: Query, replacement: str, corpus: Metadata, batch: Batch
) -> list[list[Line] | None]:
    return [
        lines_for(network, hits_in(network, query, replacement, corpus), corpus)
        if network
        else None
        for network in networks(batch)
    ]


def find(
    document: Document,
    keys: Sequence[str],
    query: Query,
    workers: Workers,
    replacement: str = "",
    skipped: Callable[[str], object] = lambda _: None,
) -> Iterator[tuple[int, list[Line]]]:
    """The hits among these IGTs, a batch at a time, with the number of IGTs that it had.

    `skipped` is told the key of each IGT that cannot be read.
    """
    query.check()
    # A pattern can take long before it is stopped, and must not hold the server up meanwhile.
    here = 0 if query.mode == "pattern" else _AT_ONCE if len(keys) > 10 * _AT_ONCE else None
    lines_in = partial(_lines, query, replacement, metadata_of(document))
    for batch, found in workers.map(lines_in, document, keys, here):
        for (key, _), lines in zip(batch, found, strict=True):
            if lines is None:
                skipped(key)
        yield len(batch), [line for lines in found for line in lines or ()]
