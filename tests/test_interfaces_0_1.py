"""A program written against docs/interfaces.md of release 0.1. It uses nothing else of XigtEdit.

A case here changes only if its result was wrong. What a later release adds is tested elsewhere.
"""

import json
import subprocess
from importlib.resources import files

import pytest

import xigtedit
from tests.igts import enriched, glossed, igt, tier
from tests.serving import PASSWORD, XIGTEDIT, until


def raw(*lines):
    return igt(tier("r", "odin", [{"tag": x[0], "text": x[2:]} for x in lines], state="raw"))


def bare(text, id_="i1"):
    return igt(tier("p", "phrases", [{"text": text}]), id_=id_)


def do(op, **fields):
    return {"igt": "i1", "op": op, **fields}


def on_file(op, **fields):
    return {"op": op, **fields}


# mika tolu-mi sa / dog run-PST Q / Did the dog run?, with word classes, arcs, links and a tree.
FULL = [enriched(), glossed("Míka pelu", "dog eat", "A dog eats", id_="i2")]
LINED = [enriched("standoff")]
UNGLOSSED = [glossed("mika tolu-mi sa", "dog")]
BARE = [bare("k'a, tolu-mi")]
RAW = [raw("L mika tolu-mi", "G dog run-PST", "T 'The dog ran.'")]
STACKED = [raw("L mika", "G dog", "T 'a dog'", "L pelu", "G eat", "T 'to eat'")]
BESIDE = [raw("L mika     pelu", "G dog      eat", "T 'a dog'  'to eat'")]
BROKEN = [enriched().replace('alignment="m1"', 'alignment="m9"')]
MISNUMBERED = [enriched().replace('alignment="p1"', 'alignment="p0"')]
REMARK = '<metadata><meta type="xigtedit-remark">Look here</meta></metadata>'
REMARKED = [enriched().replace('<igt id="i1">', f'<igt id="i1">{REMARK}')]
FLAGGED_TIER = [enriched().replace('type="pos"', 'type="pos" xigtedit-flag="outdated"')]

CLEAN = do("enrich", steps=["clean"])
WORDS = do("add_tier", type="words", id="w", parents={"segmentation": "p"})
REPLACE_WORD = do("set_text", item="w1", text="pelu")
SHORTEN = do("set_text", item="p1", text="sa", choice="delete")
GUESS = do("analyse_word", word="w2", text="tolu-mi", glosses=["go", "PST"], suggested=True)
NOTE = [{"tag": "metadata", "children": [{"tag": "meta", "attributes": {"n": "1"}, "text": "hi"}]}]
MIKA = {"text": "mika", "tier": "words", "ignore_case": True, "ignore_accents": True}

# The IGTs, the commands, and what then holds. See `read` for the keys.
# fmt: off
CASES = [
    (FULL, [do("set_text", item="m2", text="tolo")],
     {"p": "mika tolo-mi sa", "w": "mika|tolo-mi|sa"}),
    (FULL, [do("set_text", item="m2", text="tol", shadow=True)],
     {"p": "mika tolu-mi sa", "m": "mika|tol|mi|sa"}),
    (FULL, [do("set_text", item="p1", text="mikka tolu-mi sa", propagate=False)],
     {"p": "mikka tolu-mi sa", "w": "mika|tolu-mi|sa"}),
    ([glossed("sa sa", "A B")], [{**SHORTEN, "range": [0, 3]}], {"g": "B"}),
    ([glossed("sa sa", "A B")], [{**SHORTEN, "range": [2, 5]}], {"g": "A"}),
    (FULL, [do("set_text", item="w1", text="mi ka", choice=["split"])], {"w": "mi|ka|tolu-mi|sa"}),
    ([enriched().replace('id="g2"', 'id="g1"')], [do("set_text", item="g1~2", text="ran")],
     {"g": "dog|ran|PST|Q"}),
    (UNGLOSSED, [do("annotate", tier="g", target="m4", text="Q", propagate=False)],
     {"g": "dog|Q", "g@alignment": "m1|m4"}),
    (UNGLOSSED, [do("annotate", tier="g", target="m2", text="go-PST", spread=True)],
     {"g": "dog|go|PST"}),
    (UNGLOSSED, [do("annotate", tier="g", text="Q")], {"g": "dog|Q", "g@alignment": "m1|"}),
    (FULL, [REPLACE_WORD], {"g@xigtedit-was": "mika|||"}),
    (FULL, [REPLACE_WORD, do("accept", item="g1")], {"g@xigtedit-was": "|||"}),
    (FLAGGED_TIER, [do("accept", tier="pos")], {"not in file": "xigtedit-flag"}),
    (REMARKED, [do("accept")], {"not in file": "Look here"}),
    (FULL, [do("set_reference", item="m2", attribute="segmentation", expression="w2[0:1+2:3]")],
     {"m": "mika|tl|mi|sa"}),
    (FULL, [do("set_mode", item="w1", mode="shadows")], {"in file": '"p1[0:4]">mika<'}),
    (FULL, [do("set_mode", item="w1", mode="shadows"), do("set_mode", item="w1", mode="selects")],
     {"in file": '"p1[0:4]"/>'}),
    (LINED, [do("set_mode", item="t1", mode="owns")], {"t": "Did the dog run?", "t@content": ""}),
    (BARE, [WORDS, do("add_item", tier="w", expression="p1[0:3]")], {"w": "k'a"}),
    (UNGLOSSED, [do("add_item", tier="g", expression="m2", attribute="alignment", text="go")],
     {"g": "dog|go", "g@alignment": "m1|m2"}),
    (UNGLOSSED, [do("segment", item="m4", text="s-a")],
     {"m": "mika|tolu|mi|s|a"}),
    (UNGLOSSED, [do("add_tier", type="pos", id="c", parents={"alignment": "m"}),
                 do("analyse_word", word="w3", text="s-a", glosses=["A", "B"], classes=["x", "y"])],
     {"m": "mika|tolu|mi|s|a", "g": "dog|A|B", "c": "x|y"}),
    (BARE, [{**WORDS, "tokenize": "spaces"},
            do("analyse_word", word="w2", text="tolu-mi", glosses=["ran"], by_word=True)],
     {"in file": 'alignment="w2">ran<'}),
    (UNGLOSSED, [GUESS], {"g": "dog|go|PST", "g@xigtedit-suggested": "|gloss|gloss"}),
    (UNGLOSSED, [GUESS, do("confirm", items=["g2"])], {"g@xigtedit-suggested": "||gloss"}),
    (UNGLOSSED, [GUESS, do("confirm")], {"g": "dog|go|PST", "not in file": "suggested"}),
    (BARE, [WORDS, do("tokenize", tier="w")], {"w": "k'a|,|tolu-mi"}),
    (BARE, [WORDS, do("tokenize", tier="w", method="words", letters=",-'")], {"w": "k'a,|tolu-mi"}),
    (BARE, [WORDS, do("tokenize", tier="w", punctuation=False)], {"w": "k'a|tolu-mi"}),
    (BARE, [WORDS, do("tokenize", tier="w", method="spaces")], {"w": "k'a,|tolu-mi"}),
    (BARE, [WORDS, do("tokenize", tier="w", method="leipzig")], {"w": "k'a,|tolu|mi"}),
    ([bare("a\u0301b")], [WORDS, do("tokenize", tier="w", method="graphemes")], {"w": "a\u0301|b"}),
    (BARE, [WORDS, do("tokenize", tier="w", method="pattern", pattern="[a-z]{2}")],
     {"w": "to|lu|mi"}),
    (FULL, [do("split_item", item="w1", at=2)], {"w": "mi|ka|tolu-mi|sa", "p": "mika tolu-mi sa"}),
    (FULL, [do("merge_items", items=["w1", "w2"])], {"w": "mika tolu-mi|sa"}),
    (FULL, [do("merge_items", items=["m2", "m3"], close_gap=True)], {"p": "mika tolumi sa"}),
    (FULL, [do("insert_item", item="w1", text="na")], {"p": "mika na tolu-mi sa"}),
    (FULL, [do("insert_item", item="w1", text="na", before=True)], {"w": "na|mika|tolu-mi|sa"}),
    (FULL, [do("delete_item", item="w3", choice="delete")],
     {"p": "mika tolu-mi", "g": "dog|run|PST"}),
    (FULL, [do("delete_item", item="w3", keep_text=True, choice="delete")],
     {"p": "mika tolu-mi sa", "w": "mika|tolu-mi"}),
    (FULL, [do("move_item", item="w3", by=-1)], {"p": "mika sa tolu-mi", "g": "dog|Q|run|PST"}),
    (UNGLOSSED, [do("shift_items", item="g1", by=1)], {"g@alignment": "m2"}),
    (FULL, [do("set_head", tier="ds", dep="w3", head="w1", label="det")],
     {"ds@head": "w2||w1", "ds": "nsubj|root|det"}),
    (FULL, [do("set_head", tier="ds", dep="w1")], {"ds@head": "|w1|w2"}),
    (FULL, [do("set_head", tier="ds", dep="w3", head="w1", add=True),
            do("set_head", tier="ds", dep="w3", head="w1", arc="ds4", label="det")],
     {"ds@head": "w2||w2|w1", "ds": "nsubj|root|discourse|det"}),
    (FULL, [do("link", tier="a", source="tw1", target="g3")],
     {"a@source": "tw3|tw4|tw1", "a@target": "g1|g2|g3"}),
    (FULL, [do("group_nodes", tier="ps", nodes=["ps4"], label="VP")],
     {"children": {"S": "AUX NP VP", "NP": "D N", "VP": "V"}}),
    (FULL, [do("ungroup_node", node="ps5")], {"children": {"S": "AUX D N V"}}),
    (FULL, [do("move_node", node="ps1", parent="ps5", index=0)],
     {"children": {"S": "NP V", "NP": "AUX D N"}}),
    (FULL, [do("move_node", node="ps1")], {"children": {"S": "NP V", "NP": "D N"}}),
    (FULL, [do("add_node", tier="ps", label="PRO", parent="ps6", index=1)],
     {"children": {"S": "AUX PRO NP V", "NP": "D N"}}),
    (FULL, [do("set_tree", tier="ps", text="(S (N dog))"),
            do("add_node", tier="ps", label="V", word="tw4")],
     {"children": {"S": "N"}, "in file": 'alignment="tw4">V<'}),
    (FULL, [do("add_tier", type="notes")], {"types": "phrases words morphemes glosses translations "
                                            "words pos dependencies bilingual-alignments "
                                            "phrase-structure notes"}),
    (BARE, [do("duplicate_tier", tier="p")], {"types": "phrases phrases"}),
    (UNGLOSSED, [do("delete_tier", tier="g")], {"types": "phrases words morphemes"}),
    (UNGLOSSED, [do("move_tier", tier="g", before="w")],
     {"types": "phrases glosses words morphemes"}),
    (UNGLOSSED, [do("move_tier", tier="p")], {"types": "words morphemes glosses phrases"}),
    (FULL, [do("set_attributes", attributes={"doc-id": "7"})], {"in file": 'id="i1" doc-id="7">'}),
    (FULL, [do("set_attributes", tier="t", attributes={"lang": "en"})], {"in file": 'lang="en">'}),
    (FULL, [do("set_attributes", item="g1", attributes={"alignment": None})],
     {"g@alignment": "|m2|m3|m4"}),
    (FULL, [do("set_attributes", igt=None, attributes={"id": "tales"})],
     {"in file": '<xigt-corpus id="tales">'}),
    (BARE, [do("set_metadata", metadata=NOTE)],
     {"in file": '<igt id="i1"><metadata><meta n="1">hi</meta>'}),
    (BARE, [do("set_metadata", tier="p", metadata=NOTE)], {"in file": '"phrases"><metadata>'}),
    (BARE, [do("set_metadata", igt=None, metadata=NOTE)], {"in file": "<xigt-corpus><metadata>"}),
    (BARE, [do("set_language", name="Welsh", code="cym")],
     {"in file": 'name="Welsh" iso-639-3="cym"'}),
    (BARE, [do("set_language", igt=None, name="French", of="translation")],
     {"in file": 'corpus><metadata><meta type="language" name="French" tiers="translations"'}),
    (FULL, [do("new_igt", id="new")], {"igts": "i1 new i2"}),
    (FULL, [on_file("new_igt")], {"igts": "i1 i2 i3"}),
    (FULL, [do("duplicate_igt")], {"sentences": "mika tolu-mi sa|mika tolu-mi sa|Míka pelu"}),
    (FULL, [do("delete_igt")], {"igts": "i2"}),
    (FULL, [do("merge_igts")], {"igts": "i1", "g": "dog|run|PST|Q|dog|eat"}),
    (FULL, [do("move_igt", after="i2")], {"igts": "i2 i1"}),
    (FULL, [do("move_igt", igt="i2")], {"igts": "i2 i1"}),
    (UNGLOSSED, [do("split_igt", item="w2")], {"sentences": "mika|tolu-mi sa"}),
    (FULL, [do("set_source", source=bare("na"))], {"sentences": "na|Míka pelu"}),
    (RAW, [CLEAN, do("add_line", tier="n", text="na", tag="L", judgment="*", after="n1")],
     {"n@tag": "L|L|G|T", "n@judgment": "|*||", "n": "mika tolu-mi|na|dog run-PST|The dog ran."}),
    (RAW, [CLEAN, do("split_line", item="n3", at=4)],
     {"n": "mika tolu-mi|dog run-PST|The|dog ran."}),
    (RAW, [CLEAN, do("add_line", tier="n", text="Yes.", tag="T"), do("join_lines", item="n3")],
     {"n": "mika tolu-mi|dog run-PST|The dog ran. Yes."}),
    (RAW, [CLEAN, do("restore_line", item="n3")], {"n": "mika tolu-mi|dog run-PST|'The dog ran.'"}),
    (RAW, [CLEAN, do("delete_item", item="n2"), do("restore_line", item="c2", tier="n")],
     {"n": "mika tolu-mi|dog run-PST|The dog ran."}),
    (STACKED, [do("split_example", item="r4")], {"igts": "i1 i2", "r": "mika|dog|'a dog'"}),
    (BESIDE, [do("enrich", steps=["clean"]), do("delete_tier", tier="n"),
              do("split_example", item="c1", at=9)],
     {"igts": "i1 i2", "c": "mika|dog|'a dog'"}),
    (BARE, [do("rate", rating="unsure", reason="Other", comment="ask", author="Ana")],
     {"in file": 'value="unsure" reason="Other" by="Ana">ask<'}),
    (BARE, [do("rate", rating="good"), do("rate", rating="bad"), do("rate", rating=None)],
     {"not in file": "rating"}),
    (FULL, [do("several", label="Two", commands=[do("set_text", item="g1", text="cat"),
                                                 do("set_text", item="g4", text="INT")])],
     {"g": "cat|run|PST|INT"}),
    (BARE, [do("declare_labels", igt=None, labels=["EVID"])], {"in file": 'abbreviations">EVID<'}),
    (MISNUMBERED, [on_file("repair", fix="reconnect")], {"t@alignment": "p1"}),
    (FULL, [on_file("replace", query=MIKA, text="miko")],
     {"sentences": "miko tolu-mi sa|miko pelu"}),
    (FULL, [on_file("replace", query=MIKA, text="miko", igts=["i2"])],
     {"sentences": "mika tolu-mi sa|miko pelu"}),
    (FULL, [on_file("replace", query=MIKA, text="miko", skip=[["i2", "w1", 0]])],
     {"sentences": "miko tolu-mi sa|Míka pelu"}),
    (FULL, [do("replace", text="o", query={"text": "[ai]$", "mode": "pattern", "tier": "morphemes",
                                           "where": [{"text": "PST", "tier": "glosses"}]})],
     {"p": "mika tolu-mo sa"}),
    (FULL, [do("replace", query={"text": "ol", "mode": "substring", "finest": True}, text="oll")],
     {"p": "mika tollu-mi sa"}),
    (RAW, [on_file("enrich", steps=["clean", "segment", "align"])],
     {"m": "mika|tolu|mi", "g": "dog|run|PST", "a@source": "tw2|tw3", "a@target": "g1|g2"}),
    (RAW, [CLEAN, do("set_text", item="n3", text="No."), {**CLEAN, "afresh": True}],
     {"n": "mika tolu-mi|dog run-PST|The dog ran."}),
    ([bare("tolu-mi"), enriched(id_="i2")], [on_file("gloss")], {"g": "run|PST"}),
]
# fmt: on


def read(path, key):
    """`g` is the values of that tier in i1, and `g@alignment` that attribute of its items."""
    corpus = xigtedit.Corpus(path)
    if key == "igts":
        return " ".join(each.id for each in corpus)
    if key == "sentences":
        return "|".join(each.values("p")[0] for each in corpus)
    tiers = {each.id: each for each in corpus["i1"].tiers}
    if key == "types":
        return " ".join(each.type for each in tiers.values())
    if key == "children":
        label = {node.id: node.value for node in tiers["ps"].items}
        below = {n.value: n.attributes.get("children", "").split() for n in tiers["ps"].items}
        return {name: " ".join(map(label.get, ids)) for name, ids in below.items() if ids}
    id_, _, name = key.partition("@")
    return "|".join(i.attributes.get(name, "") if name else i.value for i in tiers[id_].items)


@pytest.mark.parametrize(("igts", "commands", "holds"), CASES, ids=[c[1][-1]["op"] for c in CASES])
def test_a_command(write, igts, commands, holds):
    corpus = xigtedit.Corpus(path := write(*igts))
    for command in commands:
        corpus.apply(command)
    corpus.save()
    text = "".join(map(str.strip, path.read_text().splitlines()))
    for key, expected in holds.items():
        if key.endswith("in file"):
            assert (expected in text) == (key == "in file"), text
        else:
            assert read(path, key) == expected


def test_the_python_names(write, tmp_path):
    corpus = xigtedit.Corpus(path := write(*FULL, '<igt id="i3"><tier></igt>'))
    assert (len(corpus), "i2" in corpus, "i9" in corpus) == (3, True, False)
    assert [bool(each.error) for each in corpus] == [False, False, True]
    first = corpus["i1"]
    words, word = first.tiers[1], first.tiers[1].items[0]
    assert list(map(type, (first, words, word))) == [xigtedit.Igt, xigtedit.Tier, xigtedit.Item]
    assert (first.attributes["id"], words.attributes["segmentation"]) == ("i1", "p")
    assert (word.id, word.text, word.value) == ("w1", None, "mika")

    with pytest.raises(xigtedit.Refusal, match="w9"):
        corpus.apply(do("set_text", item="w9", text="na"))
    with pytest.raises(xigtedit.Question) as asked:
        corpus.apply(do("set_text", item="w1", text="mi ka"))
    assert "mika" in asked.value.message
    assert [choice.id for choice in asked.value.choices] == ["split", "keep", "flag"]
    split = asked.value.choices[0]
    assert (type(split), list(split.preview)) == (xigtedit.Choice, ["mi", "ka"])
    assert "split" in split.label.lower()

    report = corpus.apply(do("set_text", item="w1", text="pelunta"))
    assert (type(report), "sentence" in report.summary) == (xigtedit.Report, True)
    assert (set(report.changed), set(report.moved)) == ({"p1", "w1", "m1"}, {"w2", "w3"})
    assert "g1" in report.flagged
    added = corpus.apply(do("insert_item", item="w3", text="na")).added
    assert set(corpus.apply(do("delete_item", item="w4")).removed) == set(added) == {"w4", "m5"}
    corpus.save(tmp_path / "copy.xml")
    assert (read(tmp_path / "copy.xml", "w"), read(path, "w")) == (
        "pelunta|tolu-mi|sa",
        "mika|tolu-mi|sa",
    )


def test_saving_over_what_another_program_changed_is_refused(write, tmp_path):
    corpus = xigtedit.Corpus(path := write(bare("mika")))
    corpus.apply(do("set_text", item="p1", text="ours"))
    write(bare("theirs"))
    with pytest.raises(xigtedit.Refusal):
        corpus.save()
    corpus.save(tmp_path / "copy.xml")
    assert (read(path, "p"), read(tmp_path / "copy.xml", "p")) == ("theirs", "ours")


def run(*arguments, status=0, stdin=""):
    done = subprocess.run(
        [*XIGTEDIT, *map(str, arguments)], input=stdin, capture_output=True, encoding="utf-8"
    )
    assert done.returncode == status, done.stderr
    return done.stderr if status == 2 else done.stdout


def test_edit_applies_all_or_none(write, tmp_path):
    path, out, script = write(*FULL), tmp_path / "out.xml", tmp_path / "script.jsonl"
    good = json.dumps(do("set_text", item="g4", text="INT")) + "\n"

    def then(status, **fields):
        lines = good + json.dumps(do("set_text", **fields))
        return run("edit", path, out, "--commands", "-", status=status, stdin=lines)

    assert "w9" in then(2, item="w9", text="na")
    question = json.loads(then(3, item="w1", text="mi ka"))
    assert (question["line"], "mika" in question["message"], out.exists()) == (2, True, False)
    assert [c["id"] for c in question["choices"] if c["label"]] == ["split", "keep", "flag"]
    script.write_text(good)
    run("edit", path, out, "--commands", script)
    assert out.read_text() == path.read_text().replace(">Q<", ">INT<")


def test_check_lists_problems(write):
    good, bad = write(*FULL), write(*BROKEN, name="bad.xml")
    assert "0 errors" in run("check", good)
    problems = json.loads(run("check", good, bad, "--json", status=1))
    [error] = [problem for problem in problems if problem["severity"] == "error"]
    assert "m9" in error.pop("message")
    place = {"file": str(bad), "igt": "i1", "tier": "g", "item": "g1"}
    assert error.items() >= {**place, "code": "dangling-reference"}.items()


def test_search_lists_hits(write):
    path = write(*FULL)

    def hits(*arguments):
        found = json.loads(run("search", *arguments, path.parent, "--json"))
        assert {hit["file"] for hit in found} == {str(path)}
        return [(hit["igt"], hit["tier"], hit["item"], hit["value"]) for hit in found]

    assert hits("mika", "--tier", "w", "--mode", "word", "--ignore-case", "--ignore-accents") == [
        ("i1", "w", "w1", "mika"),
        ("i2", "w", "w1", "Míka"),
    ]
    where = "--tier", "morphemes", "--where", "glosses=PST"
    assert hits("i", "--mode", "substring", *where) == [("i1", "m", "m3", "mi")]
    assert "g3: PST" in run("search", "^P.T$", path, "--mode", "pattern", "--tier", "glosses")


@pytest.mark.parametrize(
    ("kind", "tiers"),
    {
        "lines": "n",
        "sentences": "p",
        "words": "w",
        "morphemes": "m",
        "glosses": "g",
        "classes": "pos",
        "translations": "t",
        "translation-words": "tw",
        "translation-classes": "tpos",
        "links": "a",
        "dependencies": "ds",
        "trees": "ps",
        "other": "x",
    }.items(),
)
def test_a_query_names_a_kind_of_tier(write, kind, tiers):
    item = [{"text": "na"}]
    path = write(
        igt(
            tier("n", "odin", item, state="normalized"),
            *(tier(i, t, item) for i, t in [("p", "phrases"), ("t", "translations"), ("x", "odd")]),
            *(
                tier(id_, type_, [{"text": "na", how: f"{parent}1"}], **{how: parent})
                for id_, type_, how, parent in [
                    ("w", "words", "alignment", "p"),
                    ("m", "morphemes", "alignment", "w"),
                    ("g", "glosses", "alignment", "m"),
                    ("pos", "pos", "alignment", "w"),
                    ("tw", "words", "alignment", "t"),
                    ("tpos", "pos", "alignment", "tw"),
                    ("a", "bilingual-alignments", "source", "tw"),
                    ("ds", "dependencies", "dep", "w"),
                    ("ps", "phrase-structure", "alignment", "m"),
                ]
            ),
        )
    )
    corpus = xigtedit.Corpus(path)
    corpus.apply(do("replace", query={"text": "na", "tier": kind}, text="no"))
    changed = {each.id for each in corpus["i1"].tiers if each.items[0].value == "no"}
    # Words and morphemes spell their parent, which so changes with them.
    assert changed == next((row for row in [{"p", "w", "m"}, {"t", "tw"}] if tiers in row), {tiers})


def test_convert_takes_formats_an_encoding_and_roles(tmp_path):
    (source := tmp_path / "in.dat").write_bytes("a,b\nмика,dog\n".encode("koi8-r"))
    roles = "--role", "a=sentence", "--role", "b=translation"
    out = tmp_path / "out.dat"
    run("convert", source, out, "--from", "csv", "--to", "xigt", "--encoding", "koi8-r", *roles)
    assert "мика" in (text := out.read_text(encoding="utf-8"))
    assert 'type="translations"' in text


def test_enrich_and_gloss_write_a_new_file(write, tmp_path):
    corpus, out = xigtedit.Corpus(path := write(*RAW)), tmp_path / "out.xml"
    corpus.apply(CLEAN)
    corpus.apply(do("set_text", item="n2", text="cat run-PST"))
    corpus.save()
    run("enrich", path, out, "--steps", "clean,segment,pos", "--afresh")
    assert (read(out, "g"), read(out, "w-pos")) == ("dog|run|PST", "NOUN|VERB")
    others = "--learn-from", out, "--learn-from", write(*FULL, name="full.xml")
    run("gloss", write(bare("tolu-mi pelu")), tmp_path / "glossed.xml", *others)
    assert read(tmp_path / "glossed.xml", "g") == "run|PST|eat"


def test_user_manages_the_accounts_that_sign_in(write, serve, tmp_path):
    def user(*arguments, **options):
        return run("user", *arguments, "--state-dir", tmp_path / "state", **options)

    user("add", "ana", stdin="the first password\n")
    user("add", "ben", "--role", "viewer", stdin=PASSWORD)
    assert user("list").split() == ["ana", "administrator", "ben", "viewer"]
    user("role", "ben", "administrator")
    user("remove", "ana")
    user("password", "ben", stdin="another password\n")
    assert user("list").split() == ["ben", "administrator"]
    server = serve("serve", write(*FULL), "--host", "127.0.0.1")
    assert server.call("files")[0] == 401
    assert server.sign_in("ben", "another password").call("files")[1]["open"][0]["count"] == 2


def test_the_routes(write, serve):
    path = write(*FULL)
    write(*BARE, name="other.xml")
    server = serve(cwd=path.parent)

    def post(route, **body):
        return server.call(route, body, file="corpus.xml")

    def state():
        [file] = [each for each in server.call("files")[1]["open"] if each["name"] == "corpus.xml"]
        return file["count"], file["unsaved"], file["job"]

    def download():
        return server.request("/api/download?file=corpus.xml")[1].decode()

    assert "other.xml" in server.call("files")[1]["closed"]
    for _ in range(2):
        status, answer = post("command", id="a", command=do("insert_item", item="w3", text="na"))
        assert (status, "report" in answer, state()) == (200, True, (2, 1, None))
    assert ">mika tolu-mi sa na<" in download()
    assert ("report" in post("undo", id="b")[1], download()) == (True, path.read_text())
    assert ("report" in post("redo", id="c")[1], "sa na<" in download()) == (True, True)
    assert ("report" in post("save", id="d")[1], state()) == (True, (2, 0, None))
    assert read(path, "p") == "mika tolu-mi sa na"

    assert "p1" in post("command", command=REPLACE_WORD)[1]["report"]["changed"]
    status, answer = post("command", command=do("set_text", item="w9", text="na"))
    assert (status, "w9" in answer["message"]) == (422, True)
    status, answer = post("command", command=do("set_text", item="w1", text="pe lu"))
    assert (status, "pelu" in answer["message"], answer["choices"][0]["id"]) == (409, True, "split")

    assert post("job", command=on_file("replace", query={"text": "eat"}, text="dine"))[0] == 200
    until(lambda: state()[2] is None)
    assert ">dine<" in download()


def test_demo_serves_a_copy_of_the_samples(serve):
    edit = {"command": do("set_text", item="w2", text="bugün")}
    server = serve("demo")
    assert "p1" in server.call("command", edit, file="turkish.xml")[1]["report"]["changed"]
    assert server.call("save", {}, file="turkish.xml")[0] == 200
    assert "|dün|" in read(str(files("xigtedit") / "samples/turkish.xml"), "w")


def test_the_public_demo_gives_each_visitor_a_copy(serve):
    server = serve("demo", "--public")
    one, other = server.visitor(), server.visitor()
    one.call("command", {"command": do("set_text", item="g1", text="zebra")}, file="turkish.xml")
    copies = [each.request("/api/download?file=turkish.xml")[1] for each in (one, other)]
    assert [b">zebra<" in copy for copy in copies] == [True, False]


def test_url_is_the_printed_address(write, tmp_path):
    options = "--url", "https://example.org/igt/", "--port", "0", "--no-browser", "--state-dir"
    command = [*XIGTEDIT, write(*BARE), *options, tmp_path / "state"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        line = server.stdout.readline()
        server.kill()
    assert "https://example.org/igt/?token=" in line
