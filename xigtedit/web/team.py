"""Routes for signing in, for managing accounts, and for assigning work."""

from flask import Blueprint, Response, request
from msgspec import Struct

from xigtedit.errors import Refusal
from xigtedit.view.listing import UNRATED, Filter, listed, stretch
from xigtedit.web.access import SIGN_IN
from xigtedit.web.context import body, guard, live, needs, reply, session, site
from xigtedit.web.rate_limit import RateLimit
from xigtedit.web.sites import Denied
from xigtedit.workspace.state.accounts import Accounts, Assignment, Role, folded

routes = Blueprint("team", __name__)

_by_name, _by_address = RateLimit(6, 60), RateLimit(30, 20)


def _accounts() -> Accounts:
    if not (accounts := site().accounts):
        raise Refusal("this server has no accounts")
    return accounts


class Credentials(Struct):
    name: str
    password: str


def _verify(name: str, password: str) -> None:
    """An attempt counts before it is checked, so that many at once get no further."""
    limits = (_by_address, request.remote_addr or ""), (_by_name, folded(name)[:40])
    if not all(rate.take(key) for rate, key in limits):
        raise Denied(429, "There have been too many attempts. Try again in a minute.")
    if not _accounts().verify(name, password):
        raise Denied(403, "The name or the password is wrong.")
    for rate, key in limits:
        rate.give_back(key)


@routes.post(SIGN_IN)
@needs(None)
def sign_in() -> Response:
    given = body(Credentials, most_bytes=4096)
    _verify(given.name.strip(), given.password)
    response = reply({"token": (token := _accounts().start_session(given.name.strip()))})
    guard().set_cookie(request, response, token)
    return response


@routes.post("/api/sign-out")
@needs("viewer")
def sign_out() -> Response:
    _accounts().end_session(session().secret)
    guard().set_cookie(request, response := reply({}), "")
    return response


@routes.get("/api/me")
def me() -> Response:
    name, role = session().person
    return reply(
        {
            "name": name,
            "role": role,
            "is_demo": site().is_demo,
            "is_temporary": site().is_temporary,
            "most_bytes": site().most_bytes,
        }
    )


class NewPassword(Struct):
    old: str
    new: str


@routes.post("/api/password")
@needs("viewer")
def change_password() -> Response:
    given, (person, _, secret) = body(NewPassword), session()
    _verify(person.name, given.old)
    _accounts().set_password(person.name, given.new, keep=secret)
    return reply({})


def _progress(assignment: Assignment) -> dict[str, object]:
    found: dict[str, object] = {
        **assignment._asdict(),
        "total": 0,
        "left": 0,
        "next": None,
        "trouble": None,
    }
    try:
        file = live().open(assignment.file)
        live().background(assignment.file).catalogue(wait=1)
        keys = stretch(file, assignment.first, assignment.last)
    except Refusal as refusal:
        return {**found, "trouble": str(refusal)}
    left = listed(
        file, Filter(rating=UNRATED, first=assignment.first or "", last=assignment.last or "")
    )
    return {**found, "total": len(keys), "left": len(left), "next": next(iter(left or keys), None)}


@routes.get("/api/queue")
def queue() -> Response:
    name = session().person.name
    return reply([_progress(found) for found in _accounts().assignments() if found.account == name])


@routes.get("/api/team")
@needs("administrator")
def team() -> Response:
    return reply(
        {
            "people": _accounts().people(),
            "assignments": list(map(_progress, _accounts().assignments())),
        }
    )


class Account(Struct):
    """What is left out stays as it is."""

    name: str
    role: Role | None = None
    password: str | None = None


@routes.post("/api/team/<any(add, change, remove):action>")
@needs("administrator")
def manage(action: str) -> Response:
    given, accounts, (person, _, secret) = body(Account), _accounts(), session()
    if action == "add":
        accounts.add(given.name, given.role or "annotator", given.password or "")
    elif accounts.named(given.name) == person and (action == "remove" or given.role):
        raise Refusal("you cannot remove or demote yourself; another administrator can")
    elif action == "remove":
        accounts.remove(given.name)
    else:
        if given.password is not None:
            accounts.set_password(given.name, given.password, keep=secret)
        if given.role:
            accounts.set_role(given.name, given.role)
    live().room.broadcast("team", None)
    return reply({})


class Work(Struct):
    name: str
    file: str
    first: str | None = None
    last: str | None = None


@routes.post("/api/team/assign")
@needs("administrator")
def assign() -> Response:
    work = body(Work)
    if not stretch(live().open(work.file), work.first, work.last):
        raise Refusal(f"that range of {work.file} has no IGTs")
    _accounts().assign(work.name, work.file, work.first or None, work.last or None)
    live().room.broadcast("team", None)
    return reply({})


@routes.post("/api/team/unassign")
@needs("administrator")
def unassign() -> Response:
    _accounts().unassign(min(max(request.args.get("id", 0, int), 0), 1 << 62))
    live().room.broadcast("team", None)
    return reply({})
