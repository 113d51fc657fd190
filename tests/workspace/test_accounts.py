"""The names of accounts, and how accounts are stored."""

import sqlite3
import unicodedata
from contextlib import closing

import pytest

from tests.serving import PASSWORD
from xigtedit.errors import Refusal
from xigtedit.workspace.state.accounts import Accounts


@pytest.fixture
def store(tmp_path):
    return Accounts(tmp_path)


@pytest.mark.parametrize("name", ["राम", "Ọláyíwọ́lá", "น้ำฝน", "علی\u200cرضا", "Kaʻiulani O'Neil"])
def test_a_name_of_any_script_is_one_account_in_all_its_forms(store, name):
    store.add(unicodedata.normalize("NFD", name), "viewer", PASSWORD)
    assert store.people() == [(name, "viewer")]
    forms = {name.upper(), *(unicodedata.normalize(form, name) for form in ("NFD", "NFKC"))}
    for form in forms:
        assert store.verify(form, PASSWORD)
        assert store.person_for(store.start_session(form)) == (name, "viewer")
    with pytest.raises(Refusal, match=f"already an account {name}"):
        store.add(f"{name.upper()}\u200d", "viewer", PASSWORD)


def test_marks_tell_names_apart(store):
    for name in "राम", "रम", "Ọla", "Ola":
        store.add(name, "viewer", PASSWORD)
    assert len(store.people()) == 4


@pytest.mark.parametrize("name", ["", "\u0301a", "a ", "a\nb", "a\u202eb", "\u3164", "a" * 41])
def test_what_is_no_name_is_refused(store, name):
    with pytest.raises(Refusal, match="cannot be a name"):
        store.add(name, "viewer", PASSWORD)


def test_names_that_the_first_release_told_apart_stay_two_accounts(store, tmp_path):
    store.add("Émile", "administrator", PASSWORD)
    with closing(sqlite3.connect(tmp_path / "accounts.sqlite")) as db, db:
        db.execute("INSERT INTO accounts SELECT 'émile', 'viewer', hash FROM accounts")
    store.set_password("e\u0301mile", "another password")
    assert store.verify("Émile", PASSWORD)
    assert (store.verify("émile", PASSWORD), store.verify("émile", "another password")) == (
        False,
        True,
    )
    assert store.person_for(store.start_session("émile")) == ("émile", "viewer")


def test_a_password_that_is_changed_while_it_is_checked_lets_nobody_in(store, tmp_path):
    def meanwhile(work):
        store.set_password("a1", "another password")
        return work()

    store.add("a1", "viewer", PASSWORD)
    assert not Accounts(tmp_path, meanwhile).verify("a1", PASSWORD)


def test_the_database_asks_macos_for_a_full_sync(store):
    assert store._run("PRAGMA fullfsync") == [(1,)]
