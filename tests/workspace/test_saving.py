"""Saving changes the edit and nothing else, in files as people really have them."""

import fcntl
import os

import pytest

from tests.igts import corpus, enriched, glossed
from xigtedit import Corpus, Refusal
from xigtedit.workspace.disk import filesystem

TEXT = corpus(glossed("çay içti", "tea drank"), glossed("mika", "dog", id_="i2"))
COMMAND = {"igt": "i1", "op": "set_text", "item": "g1", "text": "thé"}


@pytest.mark.parametrize(
    ("encoding", "declared", "mark"),
    [
        ("utf-8", "UTF-8", ""),
        ("utf-8", "UTF-8", "\ufeff"),
        ("utf-16-le", "UTF-16", "\ufeff"),
        ("utf-16-be", "UTF-16", "\ufeff"),
        ("utf-16-le", "UTF-16LE", ""),
        ("utf-8", "utf-16", ""),
        ("iso-8859-9", "ISO-8859-9", ""),
        ("cp1252", "windows-1252", ""),
    ],
)
@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_a_file_is_saved_as_it_came(write, encoding, declared, mark, newline):
    text = mark + TEXT.replace("UTF-8", declared).replace("\n", newline)
    opened = Corpus(path := write(text.encode(encoding)))
    assert opened["i1"].values("w") == ["çay", "içti"]
    opened.apply(COMMAND)
    opened.save()
    assert path.read_bytes() == text.replace(">tea<", ">thé<").encode(encoding)


def test_a_letter_that_the_encoding_lacks_becomes_a_reference(write):
    opened = Corpus(path := write(TEXT.replace("UTF-8", "latin-1").encode("latin-1")))
    opened.apply(COMMAND | {"text": "ŋ"})
    opened.save()
    assert Corpus(path)["i1"].values("g")[0] == "ŋ"


def test_comments_quotes_cdata_and_prefixes_stay(write):
    text = """<!-- <igt id="ghost"> --><x:xigt-corpus xmlns:x="urn:x">
<x:igt id='i1'><x:tier id='g' type = 'glosses'>
\t<x:item id='g1'  note='a "b" >'>tea</x:item> <!-- sure? -->
\t<x:item id='g2'><![CDATA[</x:igt>]]></x:item>
</x:tier></x:igt></x:xigt-corpus>"""
    opened = Corpus(path := write(text.encode()))
    assert [igt.values("g") for igt in opened] == [["tea", "</x:igt>"]]
    opened.apply(COMMAND)
    opened.save()
    assert path.read_text("utf-8") == text.replace(">tea<", ">thé<")


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (b"mi\fka", "form feed"),
        (b"mi & ka", "stray"),
        (b"mi\xe7ka", "0xE7"),
        (b"&nbsp;", "&nbsp;"),
        (b"<b>", "end tag"),
    ],
)
def test_an_ill_formed_igt_names_its_line_and_spares_the_rest(write, damage, cause):
    data = TEXT.encode().replace(b">mika<", b">%s<" % damage)
    opened = Corpus(path := write(data))
    line = data[: data.index(damage)].count(b"\n") + 1
    assert f"line {line}: " in opened["i2"].error
    assert cause in opened["i2"].error
    opened.apply(COMMAND)
    opened.save()
    assert path.read_bytes() == data.replace(b">tea<", ">thé<".encode())


@pytest.mark.parametrize(
    ("data", "name"),
    [
        (b"", "empty"),
        (b"%PDF-1.4", "PDF"),
        (b"<html/>", "web page"),
        (b"<a><b/></a>", "<a>"),
        (b"\0\1\2", "binary"),
    ],
)
def test_another_kind_of_file_is_named(write, data, name):
    with pytest.raises(Refusal, match=name):
        Corpus(write(data))


def test_entities_are_never_expanded(write, tmp_path):
    (secret := tmp_path / "secret").write_text("hidden")
    doctype = (
        f'<!DOCTYPE x [<!ENTITY e SYSTEM "{secret.as_uri()}"><!ENTITY f "&e;&e;">]>\n<xigt-corpus>'
    )
    opened = Corpus(write(TEXT.replace("<xigt-corpus>", doctype).replace("dog", "&f;").encode()))
    assert "does not expand" in opened["i2"].error


@pytest.mark.parametrize(
    ("inside", "limit"),
    [
        ("<a>" * 300 + "</a>" * 300, "256"),
        (" " * 6_000_000, "5 MB"),
        ("<tier>" + "<item/>" * 20_001 + "</tier>", "20,000"),
    ],
    ids=["depth", "size", "items"],
)
def test_a_limit_is_stated(write, inside, limit):
    assert limit in Corpus(write(f'<igt id="i1">{inside}</igt>'))["i1"].error


def test_saving_follows_a_link_and_keeps_the_permissions(write, tmp_path):
    (path := write(enriched())).chmod(0o640)
    (link := tmp_path / "link.xml").symlink_to(path)
    opened = Corpus(link)
    opened.apply(COMMAND)
    opened.save()
    assert (link.is_symlink(), path.stat().st_mode & 0o777) == (True, 0o640)
    assert [entry.name for entry in path.parent.iterdir()] == [path.name]


def test_the_python_interface_never_overwrites_another_programs_change(write):
    opened = Corpus(path := write(enriched()))
    opened.apply(COMMAND)
    path.write_text(TEXT, "utf-8")
    with pytest.raises(Refusal, match="another program"):
        opened.save()
    assert path.read_text("utf-8") == TEXT


def test_edits_in_python_outlive_another_programs_change(write, tmp_path):
    opened = Corpus(path := write(TEXT.encode()))
    opened.apply(COMMAND)
    path.write_text(TEXT.replace(">tea<", ">chai<"), "utf-8")
    with pytest.raises(Refusal, match="another program"):
        opened.save()
    opened.save(tmp_path / "rescued.xml")
    assert Corpus(tmp_path / "rescued.xml")["i1"].values("g")[0] == "thé"


def test_saving_keeps_extended_attributes(write):
    opened = Corpus(path := write(enriched()))
    try:
        os.setxattr(path, "user.xdg.tags", b"fieldwork")
    except (OSError, AttributeError):
        pytest.skip("this file system has no extended attributes")
    opened.apply(COMMAND)
    opened.save()
    assert os.getxattr(path, "user.xdg.tags") == b"fieldwork"


def test_a_save_is_tried_again_while_another_program_holds_the_file(write, monkeypatch):
    """As on Windows, which cannot swap files, and replaces none that is open."""
    replace, refusals = os.replace, [PermissionError(13, "Access is denied")] * 3

    def held(source, target):
        if refusals:
            raise refusals.pop()
        replace(source, target)

    monkeypatch.setattr(filesystem, "swap", lambda *_: False)
    monkeypatch.setattr(os, "replace", held)
    opened = Corpus(path := write(enriched()))
    opened.apply(COMMAND)
    opened.save()
    assert (Corpus(path)["i1"].values("g")[0], refusals) == ("thé", [])


def test_where_the_system_has_a_full_sync_it_is_used(edit, monkeypatch):
    """As on macOS."""
    editor, synced, control = edit(enriched()), [], fcntl.fcntl
    editor.do(**COMMAND)
    monkeypatch.setattr(fcntl, "F_FULLFSYNC", 51, raising=False)
    monkeypatch.setattr(
        fcntl,
        "fcntl",
        lambda fd, op, *rest: (
            synced.append(os.fstat(fd).st_ino) if op == 51 else control(fd, op, *rest)
        ),
    )
    editor.file.save()
    assert synced == [editor.path.stat().st_ino, editor.path.parent.stat().st_ino]
    assert editor.file.journal._db.execute("PRAGMA fullfsync").fetchone() == (1,)
