"""Which IGTs the list shows, and how far the review of a file has come."""

from collections import Counter
from collections.abc import Callable, Sequence
from functools import cache

from msgspec import Struct

from xigtedit.search.entries import Facets
from xigtedit.workspace.disk.index import HEAD
from xigtedit.workspace.open_file import OpenFile
from xigtedit.workspace.state.catalog import entries

UNRATED = "none"
_MOST_READ = 200


class Filter(Struct, frozen=True, forbid_unknown_fields=True):
    """`problem` is a code, `error` or `any`. `has` and `lacks` are kinds of tier.

    `first` and `last` bound a range of IGTs.
    """

    rating: str = ""
    problem: str = ""
    language: str = ""
    has: str = ""
    lacks: str = ""
    first: str = ""
    last: str = ""

    def admits(self, facets: Facets) -> bool:
        codes, kinds = facets.codes.split(), facets.kinds.split()
        code = f" ({self.language})"  # a stored filter may have a language's code alone
        codes += ["any"] * bool(codes) + ["error"] * facets.has_errors
        return (
            self.rating in ("", facets.rating or UNRATED)
            and self.problem in ("", *codes)
            and (self.language in ("", facets.language) or facets.language.endswith(code))
            and self.has in ("", *kinds)
            and self.lacks not in kinds
        )


def _test(file: OpenFile, wanted: Filter) -> Callable[[str], bool]:
    """An IGT that is not in the catalog yet counts as unrated and as nothing else."""
    admits, facets, unknown = cache(wanted.admits), file.catalog.facets, Facets()
    return lambda key: admits(facets.get(key, unknown))


def stretch(file: OpenFile, first: str | None, last: str | None) -> list[str]:
    document = file.document
    start = _end_of(file, first) - (first in document) if first else 0
    end = _end_of(file, last) if last else None
    return document.order[start:end] if first or last else document.order


def _end_of(file: OpenFile, key: str) -> int:
    """The position after an IGT, or after the one before it if it has been deleted."""
    tried = {key}
    while key not in file.document and (before := file.journal.last_predecessor(key)):
        if before == HEAD:
            return 0
        if before in tried:
            break
        tried.add(key := before)
    file.document.igt_source(key)
    return file.document.position(key) + 1


def listed(file: OpenFile, wanted: Filter, keep: str | None = None) -> Sequence[str]:
    """`keep` stays in the list, so that the IGT on screen does not vanish as it is mended."""
    if wanted == Filter():
        return file.document.order
    test = _test(file, wanted)
    return [key for key in stretch(file, wanted.first, wanted.last) if test(key) or key == keep]


def neighbour(file: OpenFile, key: str, wanted: Filter, step: int, around: bool) -> str | None:
    """This must not wait for the catalog, so the nearest IGTs that it lacks are read here."""
    order, test = stretch(file, wanted.first, wanted.last), _test(file, wanted)
    if order is not file.document.order and key not in order:
        order = [key, *order]
    at = file.document.position(key) if order is file.document.order else order.index(key)
    count = len(order) if around else len(order) - at if step > 0 else at + 1
    for distance in range(1, count):
        other = order[(at + step * distance) % len(order)]
        if distance < _MOST_READ and not file.catalog.knows(other):
            if wanted.admits(entries(file.document.batch([other]))[0][1].facets):
                return other
        elif test(other):
            return other
    return None


class Progress(Struct):
    """Counts of IGTs. `languages` has each one's ratings, and `days` the edits of each day."""

    total: int
    ratings: Counter[str]
    reasons: Counter[str]
    problems: Counter[str]
    kinds: Counter[str]
    languages: dict[str, Counter[str]]
    days: list[tuple[str, int, int]]


def progress(file: OpenFile) -> Progress:
    total = len(file.document.order)
    found = Progress(total, Counter(), Counter(), Counter(), Counter(), {}, file.journal.days())
    for facets, count in Counter(file.catalog.facets.values()).items():
        found.ratings[facets.rating or UNRATED] += count
        found.reasons.update({facets.reason: count} if facets.reason else {})
        codes = facets.codes.split() + ["any"] * bool(facets.codes) + ["error"] * facets.has_errors
        found.problems.update(dict.fromkeys(codes, count))
        found.kinds.update(dict.fromkeys(facets.kinds.split(), count))
        found.languages.setdefault(facets.language, Counter())[facets.rating or UNRATED] += count
    return found
