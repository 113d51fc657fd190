"""Only the user's own page gets an answer, and only about the user's own files."""

import re

import pytest

from tests.igts import enriched
from xigtedit.web.app import create_app
from xigtedit.workspace.workspace import Workspace


@pytest.fixture
def server(serve, write):
    return serve(write(enriched()).parent)


def test_every_route_and_the_socket_need_the_token(server, tmp_path):
    (folder := tmp_path / "empty").mkdir()
    rules = list(create_app(Workspace([folder], folder), "localhost", "t").url_map.iter_rules())
    paths = [
        (re.sub("<.*>", "undo", rule.rule), method) for rule in rules for method in rule.methods
    ]
    assert len(rules) > 10
    for path, method in [*paths, ("/socket.io/?EIO=4&transport=polling", "GET")]:
        for headers in ({}, {"Authorization": "Bearer wrong"}):
            assert server.request(path, method=method, headers=headers)[0] == 401, path


@pytest.mark.parametrize(
    "header", [{"Host": "other.example"}, {"Origin": "http://other.example"}, {"Origin": "null"}]
)
def test_another_host_or_origin_is_refused_even_with_the_token(server, header):
    headers = {"Authorization": f"Bearer {server.token}", **header}
    assert server.request("/api/save?file=corpus.xml", b"{}", headers)[0] == 403


def test_the_printed_address_sets_a_strict_cookie_and_a_strict_policy(server):
    status, _, headers = server.request(f"/?token={server.token}", headers={})
    assert status == 200
    assert {"HttpOnly", "SameSite=Strict"} <= set(headers["Set-Cookie"].split("; "))
    assert "default-src 'self'" in headers["Content-Security-Policy"]


def test_nothing_outside_the_folder_is_read_or_written(server, write, tmp_path):
    outside = tmp_path / "outside.xml"
    outside.write_bytes((tmp_path / "files" / "corpus.xml").read_bytes())
    (tmp_path / "files" / "link.xml").symlink_to(outside)
    for name in ("../outside.xml", str(outside), "link.xml"):
        assert server.call("download", file=name)[0] == 422
    assert server.call("upload", outside.read_bytes(), file="../written.xml")[0] == 422
    assert server.request("/assets/..%2Fapp.py")[0] == 404
    assert not (tmp_path / "written.xml").exists()
