"""Fixtures for the unit tests and the browser tests alike."""

import os
from pathlib import Path

import pytest

pytest.register_assert_rewrite("tests.editor")

from tests.editor import Editor  # noqa: E402
from tests.igts import corpus  # noqa: E402
from tests.serving import PASSWORD, Server  # noqa: E402
from xigtedit.workspace.state.accounts import Accounts  # noqa: E402


@pytest.fixture
def corpora():
    if not (folder := os.environ.get("XIGTEDIT_CORPORA")):
        pytest.skip("XIGTEDIT_CORPORA does not name a folder of real corpora")
    return Path(folder)


@pytest.fixture
def write(tmp_path):
    """Write IGTs, or the bytes of a whole file, into the folder `files`."""

    def write(*igts, name="corpus.xml"):
        path = tmp_path / "files" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(igts[0] if igts and isinstance(igts[0], bytes) else corpus(*igts).encode())
        return path

    return write


@pytest.fixture
def edit(tmp_path, write):
    editors = []

    def edit(*igts, oracle=True):
        path = write(*igts, name=f"corpus{len(editors) or ''}.xml")
        editors.append(Editor(path, tmp_path / "state", oracle))
        return editors[-1]

    yield edit
    for editor in editors:
        editor.file.close()


@pytest.fixture
def serve(tmp_path):
    servers = []

    def serve(*arguments, **options):
        servers.append(Server(tmp_path / "state", *arguments, **options))
        return servers[-1]

    yield serve
    for server in servers:
        server.kill()


@pytest.fixture
def accounts(tmp_path):
    """Makes the server a shared one. Each account is named for its role."""
    store = Accounts(tmp_path / "state")
    for name, role in {
        "admin": "administrator",
        "a1": "annotator",
        "a2": "annotator",
        "reader": "viewer",
    }.items():
        store.add(name, role, PASSWORD)
    return store
