"""After any edits to an imported file, its export is valid and says what the editor says."""

import random
import re
import tempfile
from collections import Counter
from itertools import combinations
from pathlib import Path

import conllu
import pympi
import pytest
from lxml import etree

from tests.editing.imported_samples import SAMPLES
from tests.editing.random_edits import Commands
from tests.editing.test_properties import attempt
from tests.editor import Editor
from tests.formats.kit import Imported
from tests.formats.test_eaf import checked
from xigtedit.checks.run import problems_in
from xigtedit.model.flags import flag_of
from xigtedit.model.glossed_words import GlossedWords
from xigtedit.model.network import Network
from xigtedit.model.roles import Role, role
from xigtedit.model.times import LATEST, overlap, span_of

OPS = {
    **dict.fromkeys(["set_text", "split_item", "merge_items", "insert_item"], 3),
    **dict.fromkeys(["delete_item", "move_item"], 2),
    **dict.fromkeys(["segment", "set_head", "split_igt", "merge_igts", "duplicate_igt"], 1),
}
TIMING = {
    "set_times": 6,
    "cut_stretch": 2,
    **dict.fromkeys(["split_igt", "merge_igts", "split_item", "merge_items", "insert_item"], 1),
}
TYPED = ["mi", "ka", "ŋə", "不", "กิน"]


class TokenCommands(Commands):
    """What a person does to sentences, words and morphemes."""

    def set_text(self):
        item = self.random.choice([self._token(), *self.network.members("p")[:1]])
        text = self._retyped(item, [*TYPED, "", " ", " sa "])
        return {"item": item, "text": text.strip() or "sa"}

    def _token(self, *roles):
        roles = roles or (Role.WORDS, Role.MORPHEMES)
        return self.random.choice(
            [k for k in self.network.items if role(self.network.tier_of(k)) in roles] or ["none"]
        )

    def insert_item(self):
        text = self.random.choice(TYPED)
        return {"item": self._token(), "text": text, "before": self.random.random() < 0.5}

    def delete_item(self):
        return {"item": self._token()}

    def split_item(self):
        item = self._token()
        return {"item": item, "at": self.random.choice(self._range(item))}

    def segment(self):
        item = self._token(Role.MORPHEMES)
        return {"item": item, "text": self._retyped(item, ["-", "="])}


class Shown:
    """One IGT as the editor has it."""

    def __init__(self, igt):
        self.network = network = Network(igt)
        self.rows = GlossedWords(network)
        self.text = " ".join(" ".join(self.values(network.members("p"))).split())
        self.words = [word for word in self.rows.words if network.text(word)]
        self.is_flagged = any(map(flag_of, network.items.values()))
        self.about = tuple(igt.attributes.get(n) for n in ("start-time", "end-time", "speaker"))

    def values(self, keys):
        return [" ".join(self.network.text(key).split()) for key in keys]

    def under(self, type_, word):
        keys = [k for k, _ in self.network.referrers(word) if self.network.tier_of(k).type == type_]
        return self.values(keys)

    @property
    def glosses(self):
        """Each morpheme that has one gloss to itself, with that gloss."""
        return sorted(
            (self.network.text(key).strip("-=~"), self.network.text(notes[0]).strip("-=~"))
            for key in {k for word in self.rows.words for k in self.rows.morphemes.under(word)}
            if len(notes := self.rows.glosses.under(key)) == 1
            if self.network.targets(notes[0], "alignment") == [key]
        )


def has_all(found, wanted):
    return not Counter(wanted) - Counter(found)


def check_conllu(data, losses, shown):
    sentences = conllu.parse(data.decode())
    assert len(sentences) == len(shown)
    assert not [loss for loss in losses if re.search("enhanced dep", loss)]
    for sentence, own in zip(sentences, shown, strict=True):
        if not own.words:
            continue
        words = [token for token in sentence if isinstance(token["id"], int)]
        assert [token["id"] for token in words] == list(range(1, len(words) + 1))
        assert [token["form"] for token in words] == own.values(own.words)
        assert sentence.metadata["text"] == own.text
        ids = {0, *(token["id"] for token in sentence)}
        for token, word in zip(words, own.words, strict=True):
            assert token["head"] in {None, *ids} - {token["id"]}
            assert " " not in token["upos"]
            deps = token["deps"] or []
            assert all(head in ids - {token["id"]} for _, head in deps)
            written = "|".join(
                f"{'.'.join(map(str, h[::2])) if isinstance(h, tuple) else h}:{label}"
                for label, h in deps
            )
            assert [written or "_"] == (own.under("enhanced-dependencies", word) or ["_"])
        spelled, covered = "", 0
        for token in sentence:
            first, mark, last = (
                token["id"] if isinstance(token["id"], tuple) else (token["id"], "", 0)
            )
            if mark == "-":
                assert covered < first < last <= len(words)
            if mark != "." and first > covered:
                spelled += token["form"] + " " * ((token["misc"] or {}).get("SpaceAfter") != "No")
                covered = last
        if spelled.strip() != own.text:
            assert any("spell the whole sentence" in loss for loss in losses)
            # Punctuation typed into a sentence that has no such words is no word, and no flag.
            assert own.is_flagged or re.sub(r"\W", "", spelled) == re.sub(r"\W", "", own.text)


def check_elan(data, losses, shown):
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "out.eaf").write_bytes(data)
        document = pympi.Eaf(str(Path(folder, "out.eaf")))
    found = [
        (str(start), str(end), about.get("PARTICIPANT") or None)
        for name in document.get_tier_names()
        if "PARENT_REF" not in (about := document.get_parameters_for_tier(name))
        if not name.startswith("free")
        for start, end, _ in document.get_annotation_data_for_tier(name)
    ]
    assert Counter(found) == Counter(own.about for own in shown)
    if any("outside their sentence" in loss for loss in losses):
        assert any(own.is_flagged for own in shown)
    written = {"A": [], "B": [], "words": [], "morphs": [], "gloss": []}
    for name, tier in checked(data).items():
        written.get(re.split("[-@]", name)[0], []).extend(tier.iterfind("*/*"))
    values = {name: [a[0].text for a in own if a[0].text] for name, own in written.items()}
    assert Counter(values["A"] + values["B"]) == Counter(own.text for own in shown if own.text)
    assert Counter(values["words"]) == Counter(w for own in shown for w in own.values(own.words))
    forms = {a.get("ANNOTATION_ID"): (a[0].text or "").strip("-=~") for a in written["morphs"]}
    pairs = [(forms[a.get("ANNOTATION_REF")], a[0].text.strip("-=~")) for a in written["gloss"]]
    assert has_all(pairs, [pair for own in shown for pair in own.glosses])


def check_flex(data, losses, shown):
    phrases = list(etree.fromstring(data).iter("phrase"))
    names = "begin-time-offset", "end-time-offset", "speaker"
    assert [tuple(map(phrase.get, names)) for phrase in phrases] == [own.about for own in shown]
    guids = [phrase.get("guid") for phrase in phrases if phrase.get("guid")]
    assert len(guids) == len(set(guids))
    for phrase, own in zip(phrases, shown, strict=True):
        words = [word.findtext("item") for word in phrase.iter("word")]
        assert words == (own.values(own.words) or [""])  # FLEx takes no phrase without a word
    check_reimport(data, shown)


def check_toolbox(data, losses, shown):
    if not any("spaces inside them" in loss for loss in losses):
        check_reimport(data, shown)


def check_reimport(data, shown):
    def said(own):
        return own.text, own.about, own.values(own.words)

    found = [Shown(igt) for igt in Imported(data).igts]
    assert has_all(
        [repr(said(own)) for own in found], [repr(said(own)) for own in shown if own.words]
    )
    assert has_all(
        [p for own in found for p in own.glosses], [p for own in shown for p in own.glosses]
    )


CHECKS = {
    "conllu": check_conllu,
    "eaf": check_elan,
    "flextext": check_flex,
    "toolbox": check_toolbox,
}


def overlapping(editor):
    igts = map(editor.file.document.igt, editor.file.document.order)
    timed = [(i.key, i.attributes.get("speaker"), span_of(i.attributes)) for i in igts]
    pairs = combinations([own for own in timed if own[2]], 2)
    return {(a[0], b[0]) for a, b in pairs if a[1] == b[1] and overlap(a[2], b[2])}


def check_times(editor, overlaps, fields):
    network = editor.network
    node = network.items.get(fields.get("item"), network.igt)
    assert span_of(node.attributes) == (fields["start"], fields["end"])
    assert overlapping(editor) <= overlaps
    start, end = span_of(network.igt.attributes) or (0, LATEST)
    for key, item in network.items.items():
        if span := span_of(item.attributes):
            lineage = [key, *network.targets(key, item.selector or "alignment")]
            is_flagged = any(flag_of(network.items[own]) for own in lineage)
            assert start <= span[0] < span[1] <= end or is_flagged


def edited_at_random(rng, xml, steps=5, ops=OPS):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "corpus.xml")
        path.write_bytes(xml)
        editor, done = Editor(path, Path(folder), oracle=False), []
        for op in rng.choices(list(ops), list(ops.values()), k=steps):
            order = editor.file.document.order
            editor.key = rng.choice([order[0], rng.choice(order)])
            fields = getattr(TokenCommands(rng, editor.file.document, editor.network), op)()
            before = overlapping(editor)
            report, answers = attempt(editor, rng, op, fields)
            if report and op == "set_times":
                check_times(editor, before, fields)
            done += [(editor.key, op, fields, answers)] * bool(report)
        content = editor.content
        editor.file.close()
    print(*done, sep="\n")  # shown if a check fails
    return content


def edit_and_export(rng, xml, name, steps=5, ops=OPS):
    edited = Imported(edited_at_random(rng, xml, steps, ops))
    shown = [Shown(igt) for igt in edited.igts]
    for own in shown:
        codes = {problem.code for problem in problems_in(own.network)}
        assert not codes & {"overlapping-words", "multiword-mismatch"}
    CHECKS[name](*edited.export(name), shown)


@pytest.mark.parametrize("name", SAMPLES)
def test_the_export_of_an_edited_file_is_valid_and_says_what_the_editor_says(name):
    xml = Imported(SAMPLES[name]).xml
    for seed in range(40):
        edit_and_export(random.Random(seed), xml, name)


@pytest.mark.parametrize("name", ["eaf", "flextext", "toolbox"])
def test_changed_times_overlap_nothing_and_go_back(name):
    xml = Imported(SAMPLES[name]).xml
    for seed in range(12):
        edit_and_export(random.Random(seed), xml, name, ops=TIMING)
