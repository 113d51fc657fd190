"""Routes for what other programs do to a file: clashes, alerts, earlier versions, and Save as."""

from collections.abc import Callable

from flask import Blueprint, Response, request

from xigtedit.editing.report import Report
from xigtedit.errors import Refusal
from xigtedit.view.files import file_view
from xigtedit.view.history import clash_view
from xigtedit.web.context import argument, author, body, live, needs, reply, requested_file
from xigtedit.web.edits import ChangeRequest, idle_file, is_repeat, on_lexicon, result
from xigtedit.web.files import attachment
from xigtedit.workspace.open_file import Keep, OpenFile, Origin
from xigtedit.workspace.state.versions import version_id

routes = Blueprint("versions", __name__, url_prefix="/api")

_KEPT = {"mine": "your version", "theirs": "the file’s version", "both": "both versions"}


class Request(ChangeRequest, kw_only=True):
    of_lexicon: bool = False


class Decision(Request):
    igt: str
    keep: Keep


class Answer(Request):
    alert: int
    bring_back: bool = False


class Restore(Request):
    version: str


def _meant() -> OpenFile:
    """The file that is asked for; or, with the argument `of_lexicon`, its lexicon."""
    file = requested_file()[1]
    return live().workspace.lexicons.needed(file) if request.args.get("of_lexicon") else file


def _act(file: OpenFile, asked: Request, act: Callable[[OpenFile, Origin], object]) -> None:
    if asked.of_lexicon:
        on_lexicon(file, asked.origin, act)
    else:
        act(file, asked.origin)


@routes.get("/clash")
def clash() -> Response:
    return reply(clash_view(_meant().document, argument("igt")))


@routes.post("/resolve")
def resolve() -> Response:
    decision, (name, file) = body(Decision), idle_file()
    if not is_repeat(file, decision):
        _act(file, decision, lambda own, by: own.resolve(decision.igt, decision.keep, by))
    return result(name, file, None, Report(f"Kept {_KEPT[decision.keep]}."), decision.igt)


@routes.post("/alert")
def answer_alert() -> Response:
    answer, (name, file) = body(Answer), idle_file()
    said = ["Brought back your edits."] * answer.bring_back

    def act(own: OpenFile, origin: Origin) -> None:
        if left := own.answer_alert(answer.alert, answer.bring_back, origin):
            where = "; History has your version" * (own is file)
            said.append(f"Later changes stand in {own.document.names(left)}{where}.")

    _act(file, answer, act)
    return result(name, file, None, Report(" ".join(said)))


@routes.get("/versions")
def list_versions() -> Response:
    file = _meant()
    present = None if file.trouble else version_id(file.document.file.checksum)
    return reply([{**v._asdict(), "is_present": v.id == present} for v in file.versions])


@routes.get("/version")
def download_version() -> Response:
    file = _meant()
    version = file.earlier_version(argument("version"))
    return attachment(f"{file.path.stem}-earlier{file.path.suffix}", version.patched())


@routes.post("/restore-version")
@needs("administrator")
def restore_version() -> Response:
    wanted, (name, file) = body(Restore), idle_file()
    if is_repeat(file, wanted):
        return result(name, file, None, Report())

    def act(own: OpenFile, origin: Origin) -> None:
        if not own.restore_version(wanted.version, origin):
            raise Refusal(f"that version has the same {own.kind.plural} as this one")

    _act(file, wanted, act)
    return result(name, file, None, Report("Restored the earlier version."))


@routes.get("/save-as")
def suggest_name() -> Response:
    name, file = requested_file()
    if file.path.exists() and not file.is_abandoned:
        return reply({"name": f"{file.path.stem}-copy{file.path.suffix}", "is_renamed": False})
    live().workspace.folders.rescan()
    renamed = live().workspace.renamed(file.path)
    return reply({"name": renamed or name.rpartition("/")[2], "is_renamed": bool(renamed)})


@routes.post("/rewrite-lexicon")
@needs("administrator")
def rewrite_lexicon() -> Response:
    """Put it back where another program has removed it, or has spoilt it, which is then kept."""
    name, file = idle_file()
    (lexicon := live().workspace.lexicons.needed(file)).save_as(lexicon.path)
    live().announce_lexicon(lexicon)
    return result(name, file, [], Report(f"Saved {lexicon.name}."))


@routes.post("/save-as")
@needs("administrator")
def save_as() -> Response:
    name = live().save_as(idle_file()[0], argument("name"))
    try:
        return reply(file_view(name, live().open(name), author()))
    except Refusal as refusal:
        raise Refusal(f"{name} has been saved with all your edits, but {refusal}") from None
