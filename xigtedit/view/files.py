"""The state of the files, as the top bar and the files panel show it."""

from msgspec import Struct

from xigtedit.model.igt import Metadata
from xigtedit.model.sentence_kind import stated_kind
from xigtedit.model.sources import sources_in
from xigtedit.view.texts import has_texts
from xigtedit.workspace.lexicons.open_lexicon import OpenLexicon
from xigtedit.workspace.open_file import Job, OpenFile
from xigtedit.workspace.state.journal import Alert
from xigtedit.workspace.survey import metadata_of
from xigtedit.workspace.workspace import Workspace


class WayBack(Struct):
    """To `count` imported files, of which `file` is the first."""

    programs: list[str]
    file: str
    count: int


class LexiconView(Struct):
    """The lexicon that serves a file. `version` grows with every change, and when `is_indexed`
    becomes true. One that `is_new` is not on disk until it is saved."""

    name: str
    version: int
    count: int
    unsaved: int
    is_new: bool
    is_indexed: bool
    clashes: list[str]
    alerts: list[Alert]
    trouble: str | None
    save_failure: str | None


class FileView(Struct):
    """`unsaved` counts edits. `trouble` says why the file on disk cannot be saved to at present.

    `undo` and `redo` are those of `author`; with None there, each page keeps what it knows.
    `catalog` changes whenever the catalog does, and `uncatalogued` counts the IGTs that it lacks.
    `sentences` is their kind as the file states it, else as it is judged, else empty.
    """

    name: str
    version: int
    count: int
    first: str | None
    has_texts: bool
    unsaved: int
    author: str | None
    undo: str | None
    redo: str | None
    clashes: list[str]
    alerts: list[Alert]
    trouble: str | None
    save_failure: str | None
    job: Job | None
    waiting_jobs: list[Job]
    catalog: int
    uncatalogued: int
    sentences: str
    sentences_stated: bool
    way_back: WayBack | None
    lexicon: LexiconView | None


class FilesView(Struct):
    open: list[FileView]
    closed: list[str]
    lexicons: list[str]


def file_view(name: str, file: OpenFile, author: str | None = None) -> FileView:
    document, undo, redo = (
        file.document,
        file.journal.to_undo(author or ""),
        file.journal.to_redo(author or ""),
    )
    stated = stated_kind(metadata := metadata_of(document))
    return FileView(
        name=name,
        version=file.version,
        count=len(document.order),
        first=next(iter(document.order), None),
        has_texts=has_texts(document),
        unsaved=_unsaved(file),
        author=author,
        save_failure=file.save_failure,
        undo=undo.label if undo else None,
        redo=redo.label if redo else None,
        clashes=sorted(document.clashes),
        alerts=file.journal.alerts(),
        trouble=file.trouble,
        job=file.job,
        waiting_jobs=file.jobs[1:],
        catalog=file.catalog.revision,
        uncatalogued=len(file.catalog.stale),
        sentences=stated or file.judged_kind or "",
        sentences_stated=bool(stated),
        way_back=_way_back(metadata),
        lexicon=_lexicon_view(file.lexicon) if isinstance(file.lexicon, OpenLexicon) else None,
    )


def _unsaved(file: OpenFile) -> int:
    return max(file.journal.unsaved_steps(), 1) if file.document.pending else 0


def _lexicon_view(lexicon: OpenLexicon) -> LexiconView:
    return LexiconView(
        name=lexicon.name,
        version=lexicon.version,
        count=len(lexicon.index.entries if lexicon.is_indexed else lexicon.document.order),
        unsaved=_unsaved(lexicon),
        is_new=lexicon.is_new,
        is_indexed=lexicon.is_indexed,
        clashes=sorted(lexicon.document.clashes),
        alerts=lexicon.journal.alerts(),
        trouble=lexicon.trouble,
        save_failure=lexicon.save_failure,
    )


def _way_back(corpus: Metadata) -> WayBack | None:
    own = [source for source in sources_in(corpus) if source.program]
    programs = list(dict.fromkeys(source.program for source in own))
    return WayBack(programs, own[0].path.name, len(own)) if own else None


def files_view(workspace: Workspace, author: str | None = None) -> FilesView:
    return FilesView(
        [file_view(name, file, author) for name, file in workspace.open_files.items()],
        [name for name in workspace.folders.files if name not in workspace.open_files],
        workspace.lexicons.names,
    )
