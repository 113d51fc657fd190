"""Import several files in one go, as the texts of one corpus."""

import posixpath
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from xxhash import xxh3_128_digest

from xigtedit.errors import Refusal
from xigtedit.formats import convert
from xigtedit.formats.building import block
from xigtedit.formats.cldf.files import SUFFIX
from xigtedit.formats.evidence.doubt import Doubt
from xigtedit.formats.progress import within
from xigtedit.formats.reading import ROLES, Guess, Reading, Remark
from xigtedit.formats.registry import reader_for
from xigtedit.formats.source.joining import Joiner, shared_languages
from xigtedit.formats.spool import Spool
from xigtedit.formats.writing import Writing
from xigtedit.model.igt import Igt
from xigtedit.model.limits import MAX_IGT_BYTES
from xigtedit.model.wording import quote
from xigtedit.workspace.disk.folders import files_under
from xigtedit.workspace.exchange import (
    Destination,
    FileNote,
    Import,
    Imported,
    bytes_of,
    in_folder,
    judged,
    run_import,
)
from xigtedit.workspace.recordings.kinds import TYPES

PASSED_OVER = {
    "recordings": rf"({'|'.join(map(re.escape, TYPES))})$",
    "pictures": r"\.(jpe?g|png|gif|tiff?|bmp|heic|webp|svg)$",
    "backups": r"(\.(bak|old|orig|tmp|eaf\.\d{3})|~)$|(^|/)~\$",
    "settings": r"\.(pfsx?|etf|ecv|typ|lng|prj|ini|cct|ldml|xsd|rng|dtd|xsl|css|sty|cls"
    r"|aux|log)$|(^|/)(\.|thumbs\.db$|__macosx/)",
    "descriptions": r"\.(bib|imdi|cmdi|meta|session|person|sprj)$"
    r"|(^|/)(readme|licen[cs]e|copying|changelog|citation)(\.(md|txt|cff))?$",
}
"""What lies beside people's texts, by patterns for its paths that the page uses too."""


class Folder(NamedTuple):
    """`paths` are relative, with slashes. `read` gives None for a file that is not there."""

    name: str
    paths: Sequence[str]
    read: Callable[[str], bytes | None]

    @classmethod
    def at(cls, root: Path) -> "Folder":
        paths = [path.relative_to(root).as_posix() for path in files_under(root, ("",))]

        def read(path: str) -> bytes | None:
            return bytes_of(root / path) if path in paths else in_folder(root, path)

        return cls(root.resolve().name, paths, read)

    @classmethod
    def of_one(cls, file: Path) -> "Folder":
        def read(path: str) -> bytes | None:
            return bytes_of(file) if path == file.name else in_folder(file.parent, path)

        return cls(file.name, [file.name], read)


def _in_order(paths: Iterable[str]) -> list[str]:
    """The second comes before the tenth."""
    padded = partial(re.compile(r"\d+").sub, lambda number: number[0].zfill(20))
    return sorted(paths, key=lambda path: padded(path.casefold()))


def passed_over(folder: Folder) -> dict[str, str]:
    """The paths that hold no texts, each with its kind."""
    found: dict[str, str] = {}
    for kind, pattern in reversed(PASSED_OVER.items()):
        found |= {path: kind for path in folder.paths if re.search(pattern, path, re.IGNORECASE)}
    described = [p for p in folder.paths if p.lower().endswith("metadata.json") and p not in found]
    sets = [
        path
        for path in described
        if path.lower().endswith(SUFFIX) or b"cldf.clld.org" in (folder.read(path) or b"")
    ]
    homes = tuple(posixpath.join(posixpath.dirname(path), "") for path in sets)
    for path in {*folder.paths} - {*sets, *found}:
        if path.startswith(homes):
            found[path] = "parts of a data set"
    return found


def import_folder(folder: Folder, choices: Import, present: Destination | None = None) -> Imported:
    """Of `choices`, the file itself is left aside. If they are to join a corpus that is
    `present`, the metadata that results is what is to be added to its own."""
    passed = passed_over(folder) if len(folder.paths) > 1 else {}
    paths = [path for path in _in_order(folder.paths) if path not in passed]
    notes = [FileNote(path, "passed", passed[path]) for path in _in_order(passed)]
    if not paths:
        raise Refusal(f"{folder.name} has no file that could hold texts")
    if len(paths) == 1 and not present:
        return run_import(_order(folder, paths[0], choices))._replace(files=notes)
    reader = _Reader(folder, choices, present.taken if present else ())
    igts = Spool(reader.igts(paths))
    if not reader.files:
        causes = "; ".join(f"{note.path}: {note.detail}" for note in reader.notes[:3])
        raise Refusal(f"none of the files can be read. {causes}" if paths[1:] else causes)
    convert.check_roles(choices.roles, reader.guesses)
    writing = _joined(reader.files, igts, folder.name, present)
    return judged(reader.imported(writing, notes), choices.sentences)


def _order(folder: Folder, path: str, choices: Import) -> Import:
    home, name = posixpath.split(path)
    return choices._replace(
        data=folder.read(path) or b"",
        name=name,
        beside=lambda other: folder.read(posixpath.join(home, other)),
    )


class _File(NamedTuple):
    """`writing` is without its IGTs, and only counts them."""

    path: str
    format: str
    encoding: str
    writing: Writing


def _joined(
    files: list[_File], igts: Iterable[Igt], name: str, present: Destination | None
) -> Writing:
    """A corpus that is there already keeps its languages and its settings."""
    languages = [] if present else shared_languages([file.writing.metadata for file in files])
    joiner = Joiner(present.metadata, present.texts) if present else Joiner(block(languages))
    rest = iter(igts)
    joined = Spool(
        igt
        for file in files
        for igt in joiner.add(file.path, file.writing.metadata, islice(rest, file.writing.count))
    )
    entries = [*languages, *joiner.entries, *([] if present else joiner.settings.values())]
    size = sum(len((entry.text or "").encode()) for entry in entries)
    if size + len(present.head if present else "") > MAX_IGT_BYTES * 0.7:
        raise Refusal(
            "these files say more about themselves than one Xigt file can hold; import fewer of"
            " them at a time"
        )
    attributes = {n: v for file in files[::-1] for n, v in file.writing.attributes.items()}
    return Writing(joined, name, block(entries), attributes)


class _Reader:
    """Reads one file after the other, and gathers what there is to say about them."""

    def __init__(self, folder: Folder, choices: Import, taken: Iterable[str]) -> None:
        self.files: list[_File] = []
        self.notes: list[FileNote] = []
        self.guesses: dict[str, dict[str, tuple[Guess, str]]] = {}
        """For each name its roles, each with the first file that gives it that."""
        self._folder, self._choices, self._taken = folder, choices, set(taken)
        self._remarks: list[Remark] = []
        self._doubts: dict[tuple[str, str], Doubt] = {}
        self._seen: dict[bytes, str] = {}

    def igts(self, paths: Sequence[str]) -> Iterator[Igt]:
        for at, path in enumerate(paths):
            try:
                with within(at, len(paths), sum(file.writing.count for file in self.files)):
                    igts = self._read(path)
            except Refusal as refusal:
                self.notes.append(FileNote(path, "failed", str(refusal)))
            else:
                yield from igts

    def _read(self, path: str) -> Sequence[Igt]:
        order = _order(self._folder, path, self._choices)
        if (first := self._seen.get(digest := xxh3_128_digest(order.data))) is not None:
            self.notes.append(FileNote(path, "passed", f"the same as {first}"))
            return []
        reading = Reading(order.data, order.name, order.encoding, order.roles, order.beside)
        format_ = reader_for(reading, order.format)
        igts = (writing := convert.read(format_, reading, self._taken)).spooled()
        self._taken.update(igt.id for igt in igts)
        if format_.name != "cldf":  # whose examples lie in other files
            self._seen[digest] = path
        writing.igts, writing.count = (), len(igts)
        self.files.append(_File(path, format_.name, reading.used_encoding, writing))
        self.notes.append(FileNote(path, "read", format_.title, len(igts)))
        self._gather(path, reading)
        return igts

    def _gather(self, path: str, reading: Reading) -> None:
        for remark in reading.remarks:
            place = ", ".join(filter(None, [path, remark.place]))
            self._remarks.append(remark._replace(place=place))
        for doubt in reading.doubts:
            found = doubt._replace(file=path)
            self._doubts.setdefault((doubt.name or path, doubt.role), found)
        for guess in reading.guesses.values():
            self.guesses.setdefault(guess.name, {}).setdefault(guess.role, (guess, path))

    def _disagreements(self) -> Iterator[Doubt]:
        for name, roles in self.guesses.items():
            if len(roles) > 1:
                each = (f"as {quote(ROLES[role])} in {path}" for role, (_, path) in roles.items())
                yield Doubt(f"{quote(name)} is read {', and '.join(each)}.", name)

    def imported(self, writing: Writing, notes: list[FileNote]) -> Imported:
        """Its format is the commonest."""
        disagreements = list(self._disagreements())
        return Imported(
            Counter(file.format for file in self.files).most_common()[0][0],
            ", ".join(dict.fromkeys(file.encoding for file in self.files if file.encoding)),
            [next(iter(roles.values()))[0] for roles in self.guesses.values()],
            [*(Remark("", str(doubt)) for doubt in disagreements), *self._remarks],
            [*disagreements, *self._doubts.values()],
            writing,
            files=[*self.notes, *notes],
        )
