"""Several people on one server."""

import json
import subprocess

import pytest

from tests.igts import enriched, glossed
from tests.serving import PASSWORD, XIGTEDIT, until
from xigtedit.web.app import create_app
from xigtedit.web.sites import PrivateSite
from xigtedit.workspace.workspace import Workspace

FILE = "corpus.xml"


@pytest.fixture
def path(write):
    return write(enriched(), glossed("sa", id_="i2"), glossed("ka", id_="i3"))


@pytest.fixture
def server(serve, path, accounts):
    return serve(path.parent)


def undo(person):
    return person.call("undo", {}, file=FILE)


def test_accounts_are_managed_from_the_command_line_and_count_at_once(serve, path, tmp_path):
    def user(*arguments, password=""):
        command = [*XIGTEDIT, "user", *arguments, "--state-dir", tmp_path / "state"]
        return subprocess.run(command, input=password, capture_output=True, text=True)

    server = serve(path)
    assert "8 characters" in user("add", "first", password="short").stderr
    for name in "first", "second":
        assert user("add", name, password=f"{PASSWORD}\n").returncode == 0
    assert user("list").stdout == "first\tadministrator\nsecond\tannotator\n"
    stored = (tmp_path / "state/accounts.sqlite").read_bytes()
    assert (b"scrypt:" in stored, PASSWORD.encode() in stored) == (True, False)
    second = server.sign_in("second")
    user("role", "second", "viewer")
    assert second.command(item="g1", text="cur")[0] == 403
    user("remove", "second")
    assert second.call("files")[0] == 401


def test_attempts_to_sign_in_are_limited(server):
    def attempt(password):
        return server.request(
            "/sign-in", json.dumps({"name": "a1", "password": password}).encode(), {}
        )[0]

    assert [attempt("a guess") for _ in range(7)] == [403] * 6 + [429]
    assert attempt(PASSWORD) == 429
    assert server.sign_in("a2").call("files")[0] == 200


def test_undo_takes_back_ones_own_edit_and_leaves_the_others(server):
    a1, a2 = server.sign_in("a1"), server.sign_in("a2")
    a1.command(item="w1", text="mikka")
    a2.command(item="g2", text="walk")
    assert undo(a1)[0] == 200
    assert (a1.value("p1"), a1.value("g2")) == ("mika tolu-mi sa", "walk")
    assert "nothing to undo" in undo(a1)[1]["message"]
    a1.call("redo", {}, file=FILE)
    undo(a2)
    assert (a1.value("p1"), a1.value("g2")) == ("mikka tolu-mi sa", "run")


def test_undo_says_who_stands_in_its_way(server):
    a1, a2 = server.sign_in("a1"), server.sign_in("a2")
    a1.command(item="g1", text="hound")
    a2.command(item="g1", text="cur")
    assert "a2 has changed the gloss “cur” in i1 since" in undo(a1)[1]["message"]
    assert a1.value("g1") == "cur"


def test_undo_never_takes_away_what_another_has_built_on(server):
    a1, a2 = server.sign_in("a1"), server.sign_in("a2")
    a1.command(igt="i2", item="p1", text="sa nemi")
    a2.command(igt="i2", op="annotate", tier="g", target="m2", text="eat")
    assert undo(a1)[0] == 422
    assert a1.value("g1", igt="i2") == "eat"


def test_history_and_ratings_carry_their_author_and_the_file_saves_itself(server, path):
    a1 = server.sign_in("a1")
    a1.command(op="rate", rating="bad", comment="odd", author="somebody else")
    assert [step["author"] for step in a1.call("history", file=FILE, igt="i1")[1]] == ["a1"]
    until(lambda: 'by="a1">odd<' in path.read_text())
    a1.command(item="g1", text="hound")
    server.process.terminate()
    server.process.wait()
    assert ">hound<" in path.read_text()


def test_a_queue_counts_what_is_left_of_a_range(server):
    admin, a1 = server.sign_in("admin"), server.sign_in("a1")
    assert admin.call("team/assign", {"name": "a1", "file": FILE, "first": "i2"})[0] == 200
    a1.command(igt="i2", op="rate", rating="good")
    [work] = a1.call("queue")[1]
    assert (work["total"], work["left"], work["next"]) == (2, 1, "i3")
    assert admin.call("team/remove", {"name": "ADMIN"})[0] == 422


def test_behind_a_proxy_the_outer_address_counts(tmp_path, path):
    site = PrivateSite(Workspace([path], tmp_path / "state"))
    client = create_app(site, "127.0.0.1", "https://igt.example/edit/").test_client()
    page = client.get(f"https://igt.example/edit/{site.query}")
    assert {"Secure", "Path=/edit/"} <= set(page.headers["Set-Cookie"].split("; "))
    for origin, status in ("https://igt.example", 200), ("https://other.example", 403):
        answer = client.get("https://igt.example/edit/api/me", headers={"Origin": origin})
        assert answer.status_code == status
    site.close()


def test_a_range_outlives_the_igts_at_its_ends(server):
    admin, a1 = server.sign_in("admin"), server.sign_in("a1")
    admin.call("team/assign", {"name": "a1", "file": FILE, "first": "i1", "last": "i3"})
    for key in ("i1", "i3"):
        a1.command(igt=key, op="delete_igt")
    [work] = a1.call("queue")[1]
    assert (work["total"], work["next"]) == (1, "i2")


def test_a_comment_keeps_its_author_under_another_rating(server):
    server.sign_in("a1").command(op="rate", rating="bad", reason="Noise", comment="Sure?")
    for name in ("a2", "admin"):
        _, answer = server.sign_in(name).command(op="rate", rating="good")
        assert answer["igt"]["rating"] == ["good", "", "a1 (bad, Noise): Sure?", name]


def test_undo_of_a_gloss_leaves_another_in_the_same_line(serve, write, accounts):
    server = serve(write(enriched("standoff")).parent)
    a1, a2 = server.sign_in("a1"), server.sign_in("a2")
    a1.command(item="g1", text="hound")
    a2.command(item="g2", text="walk")
    assert undo(a1)[0] == 200
    assert a1.value("n2") == "dog walk-PST Q"


def test_another_form_of_a_name_gives_no_more_attempts_or_rights(server, accounts):
    accounts.add("Ọlá", "administrator", PASSWORD)
    forms = ["Ọlá", "O\u0323la\u0301", "ọLÁ", "Ọｌá"]
    assert (
        "yourself" in server.sign_in(forms[1]).call("team/remove", {"name": forms[1]})[1]["message"]
    )
    attempts = (json.dumps({"name": name, "password": "a guess"}).encode() for name in forms * 2)
    assert [server.request("/sign-in", body, {})[0] for body in attempts] == [403] * 6 + [429] * 2
