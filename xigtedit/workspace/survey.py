"""Look over a whole document: its frame, and the problems of all its IGTs."""

from bisect import bisect_right
from collections.abc import Iterator
from itertools import accumulate

from xigtedit.checks.problem import Problem
from xigtedit.checks.run import problems_in
from xigtedit.formats.xigt.frame import corpus_metadata
from xigtedit.formats.xigt.markup import Malformed
from xigtedit.model.igt import Element, Igt
from xigtedit.model.network import Network
from xigtedit.workspace.document import Document, Unreadable
from xigtedit.workspace.index import HEAD, TAIL


def metadata_of(document: Document) -> tuple[Element, ...]:
    """The corpus's metadata, or none if the text around the IGTs is damaged."""
    try:
        return corpus_metadata(document.source(HEAD) + document.source(TAIL))
    except Malformed:
        return ()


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


def all_problems(document: Document) -> Iterator[tuple[str | None, Problem]]:
    """Each problem, with the key of its IGT."""
    if problem := frame_problem(document):
        yield None, problem
    for key in document.order:
        try:
            network = Network(document.igt(key))
        except Unreadable as error:
            yield key, unreadable_problem(error)
        else:
            yield from ((key, problem) for problem in igt_problems(network))
