"""Work on morphemes and glosses leaves a transcription as it is, and asks nothing."""

import random
from collections import Counter

import pytest

from tests.editing.imported_samples import SAMPLES
from tests.editing.random_edits import SYLLABLES, TYPED, Commands, random_igt
from tests.formats.kit import Imported
from tests.igts import corpus, glossed, igt, tier
from xigtedit.editing.apply import WouldBreak
from xigtedit.errors import Refusal
from xigtedit.model.network import Network
from xigtedit.model.roles import Role, role
from xigtedit.workspace.commands import decode, work_out
from xigtedit.workspace.disk.index import IndexedFile
from xigtedit.workspace.document import Document

STYLES = ["spans", "standoff", "spelled"]


@pytest.fixture
def transcribed(edit):
    def transcribed(*igts, kind="transcription"):
        editor = edit(*igts)
        editor.do("set_sentence_kind", igt=None, kind=kind)
        return editor

    return transcribed


def one_word(word, *morphemes):
    return igt(
        tier("p", "phrases", [{"text": word}]),
        tier("w", "words", [{"segmentation": f"p1[0:{len(word)}]"}], segmentation="p"),
        tier("m", "morphemes", [{"segmentation": m} for m in morphemes], segmentation="w"),
    )


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize(
    ("op", "fields", "morphemes"),
    [
        ("segment", {"item": "m3", "text": "tol-li"}, "ka mi tol li"),
        ("set_text", {"item": "m3", "text": "ton-li"}, "ka mi ton li"),
        ("set_text", {"item": "m3", "text": "ton-li", "choice": "keep"}, "ka mi ton-li"),
        ("set_text", {"item": "m1", "text": "kan"}, "kan mi tolli"),
        ("set_text", {"item": "m2", "text": ""}, "ka tolli"),
        ("delete_item", {"item": "m2", "choice": "flag"}, "ka mi tolli"),
        ("insert_item", {"item": "m2", "text": "sa"}, "ka mi sa tolli"),
        ("move_item", {"item": "m1", "by": 1}, "mi ka tolli"),
        ("merge_items", {"items": ["m1", "m2"], "close_gap": True}, "ka-mi tolli"),
        (
            "replace",
            {"query": {"text": "tolli", "tier": "morphemes"}, "text": "ton-li"},
            "ka mi ton li",
        ),
        (
            "replace",
            {"query": {"text": "tolli", "finest": True}, "text": "ton-li"},
            "ka mi ton li",
        ),
    ],
)
def test_only_the_morphemes_change(transcribed, style, op, fields, morphemes):
    e = transcribed(glossed("ka-mi tolli", "LOC-dog go", style=style))
    e.do(op, **fields)
    assert (e["p"], e["w"], e["m"]) == (["ka-mi tolli"], ["ka-mi", "tolli"], morphemes.split())


@pytest.mark.parametrize(
    ("typed", "morphemes"),
    [
        ("Pita-Sione-ng", ["Pita-Sione", "ng"]),
        ("Pi-ta-Sione-ng", ["Pi", "ta-Sione", "ng"]),
        ("Peta-Siona-nga", ["Peta-Siona", "nga"]),
        ("Pita--Sione-ng", ["Pita", "Sione", "ng"]),
        ("Pita=Sioneng", ["Pita", "Sioneng"]),
        ("Pita-∅-Sioneng", ["Pita", "∅", "Sioneng"]),
        ("Pita-Sionang", ["Pita-Sionang"]),
    ],
)
def test_a_hyphen_of_the_word_is_a_letter_until_the_user_divides_there(
    transcribed, typed, morphemes
):
    filled = transcribed(one_word("Pita-Sioneng", "w1[0:12]"))
    blank = transcribed(one_word("Pita-Sioneng"))
    filled.do("set_text", item="m1", text=typed)
    blank.do("annotate", tier="m", target="w1", text=typed)
    assert filled["m"] == blank["m"] == morphemes
    assert filled["p"] == blank["p"] == ["Pita-Sioneng"]


def test_the_word_as_it_stands_is_one_morpheme_unless_it_is_sent_as_an_analysis(transcribed):
    e = transcribed(one_word("Pita-Sione"))
    e.do("annotate", tier="m", target="w1", text="Pita-Sione")
    assert e["m"] == ["Pita-Sione"]
    e.do("segment", item="m1", text="Pita-Sione")
    assert e["m"] == ["Pita", "Sione"]


@pytest.mark.parametrize(
    ("glosses", "morphemes"),
    [([], "Pita-Sione ng"), (["PN", "ERG"], "Pita-Sione ng"), (["P", "J", "ERG"], "Pita Sione ng")],
)
def test_the_glosses_of_an_analysis_say_whether_a_hyphen_divides(transcribed, glosses, morphemes):
    e = transcribed(one_word("Pita-Sioneng"))
    e.do("analyse_word", word="w1", text="Pita-Sione-ng", glosses=glosses)
    assert e["m"] == morphemes.split()


def test_the_letters_of_a_deleted_morpheme_can_be_typed_into_its_neighbour(transcribed):
    e = transcribed(one_word("tolli", "w1[0:3]", "w1[3:5]"))
    e.do("delete_item", item="m2")
    e.do("set_text", item="m1", text="to-lli")
    assert e["m.segmentation"] == ["to", "lli"]


def test_a_correction_of_the_word_reaches_its_morphemes_and_spares_underlying_forms(transcribed):
    e = transcribed(glossed("tolli"))
    e.do("set_text", item="m1", text="ton-li")
    e.do("set_text", item="w1", text="tulle")
    assert (e["p"], e["m"], e["m.segmentation"]) == (["tulle"], ["ton", "le"], ["tul", "le"])


def test_a_replacement_in_all_tiers_corrects_the_text_and_leaves_no_underlying_form(transcribed):
    e = transcribed(glossed("mika tolli"))
    e.do("replace", query={"text": "tolli"}, text="tolle")
    assert (e["p"], e["m"]) == (["mika tolle"], ["mika", "tolle"])
    assert e.network.items["m2"].text is None


def test_a_word_that_is_put_together_of_morphemes_is_not_changed_through_them(transcribed):
    e = transcribed(
        igt(
            tier("m", "morphemes", [{"text": "tol"}, {"text": "li"}]),
            tier("w", "words", [{"content": "m1+m2"}], content="m"),
        )
    )
    assert "transcription" in e.refuses("set_text", item="m1", text="ton")


def test_a_segmented_line_shows_even_its_first_boundary_and_follows_a_respelling(transcribed):
    e = transcribed(glossed("mika tolli"), kind="segmented")
    e.do("segment", item="m2", text="tol-li")
    e.do("set_text", item="m1", text="mikka")
    assert e["p"] == ["mikka tol-li"]


class AnalysisCommands(Commands):
    """Whatever the op, its item or tier is one of morphemes or glosses."""

    def _analysis(self):
        return self._tier(Role.MORPHEMES, Role.MORPHEMES, Role.GLOSSES)

    def fields(self, op):
        tier = self._analysis()
        keys = self.network.members(tier)
        at = self.random.randrange(len(keys) or 1)
        item = keys[at] if keys else "none"
        text = self.random.choice([self._retyped(item), self._retyped(item), ""])
        query = {"text": self.random.choice([*SYLLABLES, "o"]), "mode": "substring", "tier": tier}
        own = {
            "text": text,
            "item": item,
            "items": keys[at : at + 2],
            "tier": tier,
            "target": self._parent(tier, "alignment", "segmentation")[1],
            "query": query,
        }
        if op in ("analyse_word", "confirm"):
            own = {}
        elif op in ("replace", "insert_item"):
            own["text"] = self.random.choice(TYPED)
        return {name: own.get(name, value) for name, value in getattr(self, op)().items()}


OPS = [
    *["set_text", "segment", "annotate", "analyse_word", "replace", "confirm", "set_mode"],
    *["insert_item", "delete_item", "move_item", "shift_items", "split_item", "merge_items"],
    "tokenize",
]


def text_of(network):
    return {
        key: network.text(key)
        for key in network.items
        if role(network.tier_of(key)) in (Role.PHRASES, Role.WORDS)
    }


def analyse_at_random(rng, path):
    """Returns the ops that changed something. A question would end the test."""
    document, done = Document(IndexedFile(path)), []
    stating = decode({"op": "set_sentence_kind", "kind": "transcription"})
    document.apply(work_out(document, stating).changes)
    key = rng.choice(list(document.order))
    network = Network(document.igt(key))
    text = text_of(network)
    for op in rng.choices(OPS, k=10):
        if not any(role(tier) is Role.MORPHEMES for tier in network.tiers.values()):
            op = "analyse_word"
        command = {"igt": key, "op": op, **AnalysisCommands(rng, document, network).fields(op)}
        print(command)  # shown if a check fails
        try:
            changes = work_out(document, decode(command)).changes
        except Refusal as refusal:
            if isinstance(refusal, WouldBreak) or "transcription" in str(refusal):
                raise
            continue
        document.apply(changes)
        network = Network(document.igt(key))
        assert text_of(network) == text
        done += [op] * bool(changes)
    return done


def test_no_command_on_morphemes_or_glosses_changes_a_transcription_or_asks(write):
    imported, done = [Imported(sample).xml for sample in SAMPLES.values()], Counter()
    for seed in range(160):
        rng = random.Random(seed)
        data = rng.choice(imported) if seed % 3 == 0 else corpus(random_igt(rng, "i1")).encode()
        done.update(analyse_at_random(rng, write(data, name=f"{seed}.xml")))
    assert set(done) == set(OPS)


def test_replacing_a_word_leaves_a_longer_one_with_a_hyphen_alone(transcribed):
    e = transcribed(glossed("Pita-Sione Pita"))
    e.do("replace", query={"text": "Pita", "tier": "words"}, text="Peta")
    assert e["p"] == ["Pita-Sione Peta"]
