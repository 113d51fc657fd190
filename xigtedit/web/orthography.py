"""Routes for the form that edits an orthography, and for the character palette."""

from flask import Blueprint, Response, request
from msgspec import Struct

from xigtedit.model.orthography import orthography_of
from xigtedit.view.orthography import own_letters, preview, sample
from xigtedit.web.context import body, reply, requested_file
from xigtedit.workspace.commands.orthography import SetOrthography
from xigtedit.workspace.survey import metadata_of

routes = Blueprint("orthography", __name__, url_prefix="/api")


@routes.get("/orthography")
def orthography() -> Response:
    file = requested_file()[1]
    found = sample(file, request.args.get("igt", ""), request.args.get("language"))
    own = orthography_of(metadata_of(file.document), found.language)
    return reply(
        {"sample": found, "orthography": own, "letters": own_letters(own, found.sentences)}
    )


class Trial(Struct):
    command: SetOrthography
    sentences: list[str]


@routes.post("/orthography-preview")
def orthography_preview() -> Response:
    trial, corpus = body(Trial, most_bytes=500_000), metadata_of(requested_file()[1].document)
    return reply(preview(trial.command.result(corpus), trial.sentences))
