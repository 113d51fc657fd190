"""Look over a whole document: its frame, and the problems of all its IGTs."""

from bisect import bisect_right
from collections.abc import Iterator
from itertools import accumulate, starmap
from typing import Any

from xigtedit.checks.problem import Problem
from xigtedit.checks.run import problems_in
from xigtedit.formats.xigt.frame import corpus_metadata
from xigtedit.formats.xigt.markup import Malformed
from xigtedit.model.igt import Element, Igt
from xigtedit.model.network import Network
from xigtedit.model.sentence_evidence import spread
from xigtedit.workspace.disk.index import HEAD, TAIL
from xigtedit.workspace.document import Batch, Document, Unreadable, networks
from xigtedit.workspace.workers import Workers

_SAMPLE_IGTS, _SAMPLE_CHARACTERS = 200, 2_000_000


def metadata_of(document: Document) -> tuple[Element, ...]:
    """The corpus's metadata, or none if the text around the IGTs is damaged."""
    try:
        return corpus_metadata(document.source(HEAD) + document.source(TAIL))
    except Malformed:
        return ()


def sample_of(document: Document) -> Batch:
    """IGTs from all over the file, and few enough to be read in a moment."""
    batch = document.batch(spread(document.order, _SAMPLE_IGTS))
    size = sum(len(source) for _, source in batch)
    return spread(batch, 1 + len(batch) * _SAMPLE_CHARACTERS // max(size, 1))


def frame_problem(document: Document) -> Problem | None:
    """What is wrong with the text outside the IGTs, as the file on disk has it."""
    gaps = list(document.file.gaps())
    try:
        corpus_metadata("\n".join(text for _, text in gaps))
    except Malformed as error:
        first_lines = [*accumulate((text.count("\n") + 1 for _, text in gaps[:-1]), initial=1)]
        at = bisect_right(first_lines, error.line) - 1
        line = document.file.line_at(gaps[at][0]) + error.line - first_lines[at]
        return Problem("ill-formed", "error", f"Outside the IGTs, on line {line}: {error.cause}.")
    return None


def unreadable_problem(error: Unreadable) -> Problem:
    return Problem("ill-formed", "error", f"Line {error.line}: {error.cause}.")


def igt_problems(network: Network) -> list[Problem]:
    return [*_id_problems(network.igt), *problems_in(network)]


def _id_problems(igt: Igt) -> Iterator[Problem]:
    if not igt.id:
        yield Problem("missing-id", "error", "This IGT has no id.")
    elif igt.key != igt.id:
        yield Problem("duplicate-id", "error", f"An earlier IGT also has the id {igt.id}.")


def problems_of(document: Document, key: str, network: Network | None) -> list[Problem]:
    try:
        return igt_problems(network or Network(document.igt(key)))
    except Unreadable as error:
        return [unreadable_problem(error)]


def _findings(batch: Batch) -> list[list[tuple[Any, ...]] | None]:
    """Problems as tuples, which travel between processes several times faster."""
    return [
        None
        if network is None
        else [(p.code, p.severity, p.message, p.tier, p.item) for p in igt_problems(network)]
        for network in networks(batch)
    ]


def all_problems(document: Document, workers: Workers) -> Iterator[tuple[str | None, Problem]]:
    """Each problem, without its fix, and the key of its IGT."""
    if problem := frame_problem(document):
        yield None, problem
    for batch, findings in workers.map(_findings, document, document.order):
        for (key, _), found in zip(batch, findings, strict=True):
            problems = (
                problems_of(document, key, None) if found is None else starmap(Problem, found)
            )
            yield from ((key, problem) for problem in problems)
