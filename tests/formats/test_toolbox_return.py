"""A Toolbox file returns byte for byte, and after an edit only that differs."""

import re
import textwrap
from random import Random

import pytest

from tests.editing import test_imported_properties as properties
from tests.formats.kit import Imported
from tests.formats.returning import Habits, after, typed
from xigtedit.formats.sentence import GLOSS

HEADER = "\\_sh v3.0  621  Text\n\\_DateStampHasFourDigitYear\n"
FIRST = r"""
\ref 001
\tx Miká tolumi    nemi
\mb miká tolu -mi  nemi
\ge dog  run  -PST here

\tx sa kanemi.
\mb sa ka-  nemi
\ge Q  LOC- here

\ft The dog ran here,
did it?
\nt one
\nt two
"""
LAST = r"""
\ref 002
\tx Sa nemimi?
\mb sa nemi  -mi
\ge Q  sleep -PST

\ft Slept?
"""
TEXT = f"{HEADER}\n\\id Dog story\n\\au Ana\n{FIRST}{LAST}"


class Generated(Habits):
    def __init__(self, seed):
        super().__init__(seed)
        choice = self.random.choice
        self.markers = choice(["tx mb ge ps ft", "t m g p f", "txt morph gl pos tr"]).split()
        self.encoding = choice(["utf-8", "utf-8", "utf-8-sig", "cp1252", "mac-roman"])
        self.padding = choice(["bytes", "bytes", "characters", "tabs", "stops", "none"])
        self.per_bundle, self.sentences = choice([3, 9]), []

    def size(self, text):
        is_wide = self.padding == "bytes" and self.encoding.startswith("utf")
        return len(text.encode() if is_wide else text)

    def evened(self, texts):
        if self.padding == "tabs":
            most = max(text.count("\t") for text in texts)
            return [text + "\t" * (most - text.count("\t")) for text in texts]
        if self.padding == "stops":
            most = max(len(text.expandtabs()) for text in texts)
            return [text + "\t" * ((most - len(text.expandtabs())) // 8) for text in texts]
        width = max(map(self.size, texts)) * (self.padding != "none")
        return [text + " " * (width - self.size(text)) for text in texts]

    def bundle(self, words, end):
        lines, gap = ["", "", "", ""], "\t" if self.padding in ("tabs", "stops") else " "
        for word in words:
            cells = [(form, gloss, "sfx" if at else "n") for at, (form, gloss) in enumerate(word)]
            if self.always("joined"):
                cells = [["-".join(line) for line in zip(*cells, strict=True)]]
            mark = "- " if self.always("apart") and self.always("old") else "-"
            lower = ["", "", ""]
            for at, own in enumerate(cells):
                pairs = zip(lower, own, strict=True)
                lower = self.evened([line + mark * bool(at) + text + gap for line, text in pairs])
            form = "".join(form for form, _ in word) + end * (word is words[-1]) + gap
            lines = [a + b for a, b in zip(lines, self.evened([form, *lower]), strict=True)]
        count, is_trimmed = 3 + self.always("classes"), self.has("trimmed")
        pairs = zip(self.markers[:count], lines, strict=False)
        return "".join(f"\\{m} {line.rstrip() if is_trimmed else line}\n" for m, line in pairs)

    def record(self, number):
        words = self.words(2, 7)
        self.sentences.append(words)
        parts = [words[at : at + self.per_bundle] for at in range(0, len(words), self.per_bundle)]
        stop = "." * self.always("stops")
        text = f"\n\\id Text {number}\n" * (number in (1, 4) and self.always("texts"))
        text += "\\au Ana\n" * bool(text and self.has("author"))
        text += f"\n\\ref {'T.' * self.always('prefix')}{number:03}\n"
        text += f"\\ELANBegin {number}.250\n\\ELANEnd {number}.900\n" * self.always("times")
        text += "\n".join(self.bundle(part, stop * (part is parts[-1])) for part in parts)
        free = textwrap.fill(self.translation(words), 40 if self.has("wrapped") else 999)
        text += "\n" * self.has("gap") + f"\\{self.markers[4]} {free}\n"
        text += "\\nt Ask her about this again.\n" * self.has("note") * self.random.randint(1, 2)
        return text + "\\nq\n" * self.has("empty") + "\\dt 12/Jan/2004\n" * self.has("date")

    def file(self):
        text = HEADER * self.always("header") + "".join(map(self.record, range(1, 6)))
        return text.replace("\n", self.random.choice(["\n", "\r\n"])).encode(self.encoding)

    def imported(self):
        self.source = self.file()
        return Imported(self.source, encoding="mac-roman" if "mac" in self.encoding else None)


def glossed_words(sentence):
    return [[(m.form, m.get(GLOSS)) for m in word.morphemes] for word in sentence.words]


def test_generated_files_are_read_right_and_return_byte_for_byte():
    for seed in range(30):
        imported = (own := Generated(seed)).imported()
        assert list(map(glossed_words, imported.sentences)) == own.sentences, seed
        assert imported.export("toolbox") == (own.source, []), seed


def test_an_edited_file_says_what_the_editor_says():
    for seed in range(12):
        if "mac" not in (own := Generated(seed)).encoding:
            properties.edit_and_export(Random(seed), own.imported().xml, "toolbox")


@pytest.mark.parametrize(
    ("commands", "old", "new"),
    [
        ([typed("g3", "FUT")], "run  -PST", "run  -FUT"),
        (
            [typed("g1", "Hündin", 1)],
            "Sa nemimi?\n\\mb sa nemi  -mi\n\\ge Q  ",
            "Sa     nemimi?\n\\mb sa     nemi  -mi\n\\ge Hündin ",
        ),
        ([(0, "delete_igt", {})], FIRST, ""),
        (
            [(1, "split_igt", {"item": "w2"})],
            LAST,
            "\n\\ref 002\n\\tx Sa\n\\mb sa\n\\ge Q\n\n\\ft Slept?\n"
            "\n\\ref 002b\n\\tx nemimi?\n\\mb nemi  -mi\n\\ge sleep -PST\n",
        ),
        (
            [(1, "new_igt", {}), typed("p1", "Ka ni.", 2)],
            LAST,
            LAST + "\n\\ref 003\n\\tx Ka ni.\n\\mb Ka ni\n",
        ),
    ],
    ids=range(5),
)
def test_only_what_was_edited_differs(edit, commands, old, new):
    data, report = after(edit, Imported(TEXT.encode("cp1252")), *commands)
    assert (data.decode("cp1252"), report) == (TEXT.replace(old, new), [])


def test_a_texts_fields_are_written_once_when_its_first_sentence_is_split(edit):
    data, _ = after(edit, Imported(TEXT), (0, "split_igt", {"item": "w2"}))
    assert [data.count(marker) for marker in (b"\\_Date", b"\\id", b"\\au", b"\\ref")] == [
        1,
        1,
        1,
        3,
    ]


@pytest.mark.parametrize("name", ["interlinear-tuwari.txt", "unboxer-pemon-shoebox.db"])
def test_real_files_return_byte_for_byte(corpora, name):
    source = (corpora / "toolbox" / name).read_bytes()
    assert Imported(source).export("toolbox") == (source, [])


def test_the_recording_stays_when_the_last_sentence_goes(edit):
    source = f"{TEXT}\n\\ELANMediaURL file:///a.wav\n\\ELANMediaMIME audio/x-wav\n"
    data, report = after(edit, Imported(source), (1, "delete_igt", {}))
    assert (data.decode(), report) == (source.replace(LAST, ""), [])


def test_a_sentence_that_its_words_no_longer_make_comes_back(edit):
    data, _ = after(edit, Imported(TEXT), (1, "split_item", {"item": "w2", "at": 4}))
    back = Imported(data)
    assert [sentence.text for sentence in back.sentences] == [
        "Miká tolumi nemi sa kanemi.",
        "Sa nemimi?",
    ]
    assert (back.values("w", 1), back.export("toolbox")[0]) == (["Sa", "nemi", "mi?"], data)


def test_an_ignored_field_outlives_a_merge(edit):
    imported = Imported(f"{TEXT}\\xx Keep this\n", roles={"xx": "ignore"})
    data, _ = after(edit, imported, (0, "merge_igts", {}))
    assert data.decode().endswith("\\xx Keep this\n")


def test_cells_that_run_together_stay_so_when_another_is_edited(edit):
    source = (
        "\\ref 1\n\\tx tolumi    nemi  sa\n\\mb tolu -mi  nemi  sa\n"
        "\\ge run  -PST sleep Q\n\\ps v    -mrphn     q\n"
    )
    data, _ = after(edit, Imported(source), typed("g1", "walk"))
    assert data.decode() == source.replace("run ", "walk")


NUMBERED = """\\id dog

\\ref dog.1
\\tx mika tolumi
\\mb mika tolu -mi
\\ge dog  run  -PST
\\id 12   345  -4
\\ft The dog ran.

\\ref dog.2

\\ref dog.3
\\tx sara
\\mb sara
\\ge swim
\\id 7
\\ft Swim!
"""


def test_id_may_also_be_a_line_of_a_bundle(edit):
    imported = Imported(NUMBERED)
    assert [(s.label, s.text_id) for s in imported.sentences] == [
        ("dog.1", "dog"),
        ("dog.3", "dog"),
    ]
    assert imported.values("m-annotations") == ["12", "345", "4"]
    assert after(edit, imported, typed("g1", "cat"))[0].decode() == NUMBERED.replace(
        "e dog ", "e cat ", 1
    )


def test_empty_records_do_not_go_silently_with_a_deleted_igt():
    imported = Imported(NUMBERED)
    assert not imported.export("toolbox")[1]
    imported.xml = re.sub(rb'(?s)<igt id="dog.3".*?</igt>', b"", imported.xml)
    assert "it is left out too (1 in all)" in str(imported.export("toolbox")[1])
