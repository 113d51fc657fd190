"""Routes for what other programs do to a file: clashes, alerts, earlier versions, and Save as."""

from flask import Blueprint, Response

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


class Decision(ChangeRequest):
    igt: str
    keep: Keep
    of_lexicon: bool = False


class Answer(ChangeRequest):
    alert: int
    bring_back: bool = False
    of_lexicon: bool = False


class Restore(ChangeRequest):
    version: str


@routes.get("/clash")
def clash() -> Response:
    return reply(clash_view(requested_file()[1].document, argument("igt")))


@routes.post("/resolve")
def resolve() -> Response:
    decision, (name, file) = body(Decision), idle_file()
    if decision.of_lexicon and not is_repeat(file, decision):
        on_lexicon(
            file, decision.origin, lambda own, by: own.resolve(decision.igt, decision.keep, by)
        )
    elif not is_repeat(file, decision):
        file.resolve(decision.igt, decision.keep, decision.origin)
    return result(name, file, None, Report(f"Kept {_KEPT[decision.keep]}."), decision.igt)


@routes.post("/alert")
def answer_alert() -> Response:
    answer, (name, file) = body(Answer), idle_file()
    said = ["Brought back your edits."] * answer.bring_back

    def act(own: OpenFile, origin: Origin) -> None:
        if left := own.answer_alert(answer.alert, answer.bring_back, origin):
            where = "; History has your version" * (own is file)
            said.append(f"Later changes stand in {own.document.names(left)}{where}.")

    if answer.of_lexicon:
        on_lexicon(file, answer.origin, act)
    else:
        act(file, answer.origin)
    return result(name, file, None, Report(" ".join(said)))


@routes.get("/versions")
def list_versions() -> Response:
    file = requested_file()[1]
    present = None if file.trouble else version_id(file.document.file.checksum)
    return reply([{**v._asdict(), "is_present": v.id == present} for v in file.versions])


@routes.get("/version")
def download_version() -> Response:
    file = requested_file()[1]
    version = file.earlier_version(argument("version"))
    return attachment(f"{file.path.stem}-earlier{file.path.suffix}", version.patched())


@routes.post("/restore-version")
@needs("administrator")
def restore_version() -> Response:
    wanted, (name, file) = body(Restore), idle_file()
    if is_repeat(file, wanted):
        return result(name, file, None, Report())
    if not file.restore_version(wanted.version, wanted.origin):
        raise Refusal("that version has the same IGTs as this one")
    return result(name, file, None, Report("Restored the earlier version."))


@routes.get("/save-as")
def suggest_name() -> Response:
    name, file = requested_file()
    if file.path.exists() and not file.is_abandoned:
        return reply({"name": f"{file.path.stem}-copy{file.path.suffix}", "is_renamed": False})
    live().workspace.folders.rescan()
    renamed = live().workspace.renamed(file.path)
    return reply({"name": renamed or name.rpartition("/")[2], "is_renamed": bool(renamed)})


@routes.post("/save-as")
@needs("administrator")
def save_as() -> Response:
    name = live().save_as(idle_file()[0], argument("name"))
    try:
        return reply(file_view(name, live().open(name), author()))
    except Refusal as refusal:
        raise Refusal(f"{name} has been saved with all your edits, but {refusal}") from None
