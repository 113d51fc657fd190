"""Gather files of lexicons and of glossed texts into one lexicon, and export a lexicon."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from xigtedit.errors import Refusal
from xigtedit.formats.convert import check_roles
from xigtedit.formats.lexicons.dictionary import title_for
from xigtedit.formats.lexicons.format import Lexicon
from xigtedit.formats.lexicons.morphemes import morphemes_in
from xigtedit.formats.lexicons.registry import lexicon_formats, lexicon_reader_for
from xigtedit.formats.lift.file import NEW_FRAME, read_lift
from xigtedit.formats.reading import Guess, Reading
from xigtedit.lexicon.entry import UNKNOWN_LANGUAGE, Entry
from xigtedit.lexicon.gathering import Gathering
from xigtedit.model.igt import Metadata
from xigtedit.model.orthography import orthography_of, statements
from xigtedit.workspace.exchange import Import
from xigtedit.workspace.folder_import import Folder, import_folder, passed_over


@dataclass
class Sources:
    """What has been read. `formats` are those of the lexicons, by their paths."""

    lexicons: list[Lexicon] = field(default_factory=list)
    formats: dict[str, str] = field(default_factory=dict)
    morphemes: list[Entry] = field(default_factory=list)
    corpora: list[Metadata] = field(default_factory=list)
    guesses: dict[str, Guess] = field(default_factory=dict)
    remarks: list[str] = field(default_factory=list)
    encoding: str = ""

    def add_lexicons(self, folder: Folder, choices: Import) -> Folder:
        """Returns the folder without them, and without what holds no texts."""
        passed = passed_over(folder) if len(folder.paths) > 1 else {}
        rest = [p for p in folder.paths if p in passed or not self._add_lexicon(folder, p, choices)]
        return folder._replace(paths=rest if {*rest} - {*passed} else [])

    def _add_lexicon(self, folder: Folder, path: str, choices: Import) -> bool:
        reading = Reading(folder.read(path) or b"", path, choices.encoding, choices.roles)
        try:
            if not (format_ := lexicon_reader_for(reading, choices.format)):
                return False
            assert format_.read
            self.lexicons.append(format_.read(reading))
        except Refusal as refusal:
            if len(folder.paths) > 1:  # the import of texts will name it among those left out
                self.remarks.append(f"{path}: {refusal}")
                return False
            raise Refusal(f"{path}: {refusal}") from None
        self.formats[path] = format_.name
        self.guesses |= reading.guesses
        self.encoding = reading.used_encoding
        self.remarks += [f"{path}{', ' if own.place else ': '}{own}" for own in reading.remarks]
        return True

    def add_texts(self, folder: Folder, choices: Import) -> None:
        imported = import_folder(folder, choices)
        found = list(morphemes_in(imported.writing.igts, imported.writing.metadata))
        self.morphemes += found
        self.corpora.append(imported.writing.metadata)
        self.remarks += [f"{folder.name}, {remark}" for remark in imported.remarks]
        failed = (note for note in imported.files if note.outcome == "failed")
        self.remarks += [f"{note.path} is left out: {note.detail}" for note in failed]
        if not found:
            self.remarks.append(f"{folder.name}, read as {imported.format}, has no glosses.")

    def gathered(self, language: str = "", title: str = "") -> Lexicon:
        """The first LIFT file is what the others add to. `title` is for an unnamed language."""
        first = next((own for own in self.lexicons if own.frame != NEW_FRAME), None)
        tags = Counter(self._tags())
        language = language or next((tag for tag, _ in tags.most_common()), "")
        if len(spoken := {tag.partition("-")[0] for tag in tags}) > 1 and self.morphemes:
            self.remarks.append(
                f"The entries are in several languages: {', '.join(sorted(spoken))}."
            )
        gathering = Gathering(first.entries if first else (), language)
        for lexicon in self.lexicons:
            if lexicon is not first:
                gathering.add_lexicon(lexicon.entries)
        for morpheme in self.morphemes:
            gathering.add_morpheme(morpheme)
        lexicon = Lexicon(gathering.entries, first.frame if first else NEW_FRAME)
        corpus = next(filter(statements, self.corpora), ())
        lexicon.title, lexicon.orthography = title_for(lexicon, title), orthography_of(corpus)
        return lexicon

    def _tags(self) -> Iterator[str]:
        entries = [entry for lexicon in self.lexicons for entry in lexicon.entries]
        tags = (next(iter(entry.forms), "") for entry in (*entries, *self.morphemes))
        return (tag for tag in tags if tag not in ("", UNKNOWN_LANGUAGE))


class LexiconExport(NamedTuple):
    """`data` is a LIFT file, and `corpus` the metadata of texts that it serves."""

    format: str
    name: str
    data: bytes
    corpus: Metadata


def export_lexicon(order: LexiconExport) -> tuple[str, bytes, list[str]]:
    """The file's name, its bytes, and what could not be written."""
    format_ = lexicon_formats().get(order.format)
    if not (format_ and format_.write):
        raise Refusal(f"“{order.format}” is no format in which a lexicon can be written")
    lexicon = Lexicon(*read_lift(order.data), orthography=orthography_of(order.corpus))
    lexicon.title = title_for(lexicon, order.name)
    return order.name + format_.suffixes[0], format_.write(lexicon), lexicon.report()


def read_sources(paths: Sequence[Path], choices: Import) -> Sources:
    """The roles are those of the lexicons' markers and columns, or else of the texts'."""
    sources = Sources()
    folders = [Folder.at(path) if path.is_dir() else Folder.of_one(path) for path in paths]
    texts = [rest for own in folders if (rest := sources.add_lexicons(own, choices)).paths]
    if sources.guesses or not texts:
        check_roles(choices.roles, sources.guesses)
        choices = choices._replace(roles={})
    for folder in texts:
        sources.add_texts(folder, choices)
    if not sources.lexicons and not sources.morphemes:
        cause = sources.remarks[-1] if sources.remarks else "there is no file to read."
        raise Refusal(f"{cause} If it is a dictionary, name its headwords: --role NAME=headword")
    return sources
