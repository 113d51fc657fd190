"""CoNLL-U."""

import re
import unicodedata
from pathlib import Path

import conllu
import pytest

from tests.formats import story
from tests.formats.kit import Imported, exported, fuzz, saved_forms
from tests.igts import enriched
from xigtedit.formats import convert
from xigtedit.formats.building import igt_from
from xigtedit.formats.registry import writer_for
from xigtedit.formats.sentence import (
    END,
    GLOSS,
    NOTE,
    START,
    TRANSLATION,
    Morpheme,
    Sentence,
    Word,
    meta,
)
from xigtedit.formats.writing import Writing

SAMPLE = """# newdoc id = tales
# sent_id = s1
# text = Kamiká tolli, sa.
# text_en = The dog ran, didn't it?
# text[spa] = El perro corrió.
# told twice
# source = a = b
# source = notebook
1-2 Kamiká _ _ _ _ _ _ _ Said=fast
1 Ka ka DET d _ 2 det 2:det MGloss=DEF
2 miká mika NOUN _ Case=Nom|Number=Sing 3 nsubj 3:nsubj|4.1:nsubj Gloss=dog
3 tolli ton VERB _ _ 0 root 0:root Gloss=ran|MSeg=ton=li|MGloss=run=PST|SpaceAfter=No
4 , , PUNCT _ _ 3 punct 3:punct _
4.1 tolli ton VERB _ _ _ _ 3:conj CopyOf=3
5 sa sa PART _ _ 3 discourse 4.1:discourse Odd|K=1|K=2|SpaceAfter=No
6 . . PUNCT _ _ 3 punct 3:punct _

# sent_id = s2
# text = Nemi
1 Nemi _ _ _ _ _ _ _ MSeg=ne-mi|MGloss=sleep-PST

"""
SAMPLE = re.sub(r"^\d.*", lambda row: row[0].replace(" ", "\t"), SAMPLE, flags=re.M)
TREEBANKS = {"pashto-sikaram": 155, "tagalog-trg": 128, "warlpiri-ufal": 55}


def contents(text):
    """Each sentence's comments and rows, whatever the order of comments and of keys in MISC."""
    blocks = [block.split("\n") for block in text.strip().split("\n\n")]
    return [
        (
            sorted(" ".join(line.split()) for line in lines if line[0] == "#"),
            [
                (r[:9], sorted(r[9].split("|")))
                for line in lines
                if (r := line.split("\t"))[0][0] != "#"
            ],
        )
        for lines in blocks
    ]


def test_words_morphemes_arcs_and_translations_become_tiers():
    imported = Imported(SAMPLE)
    assert imported.values("w") == ["Ka", "miká", "tolli", ",", "", "sa", "."]
    assert imported.pairs() == [("Ka", "DEF"), ("ton", "run"), ("li", "PST")]
    assert imported.values("gw") == ["dog", "ran"]
    assert [word.head for word in imported.sentences[0].words] == [2, 3, 0, 3, None, 3, 3]
    assert imported.sentences[0].fields[TRANSLATION._replace(lang="spa")] == "El perro corrió."
    assert imported.remarks == []


def test_a_round_trip_keeps_everything():
    data, losses = Imported(SAMPLE).export("conllu")
    assert (contents(data.decode()), losses) == (contents(SAMPLE), [])


def test_the_way_a_file_was_saved_makes_no_difference():
    edited = [
        SAMPLE.replace("\n\n", "\n"),
        SAMPLE.replace("\n", "\n\n"),
        SAMPLE.replace("\n", "\t\t\n"),
        SAMPLE.replace("\t", "    "),
        SAMPLE.replace("MGloss", "mgloss"),
    ]
    for data in [*saved_forms(SAMPLE), SAMPLE.encode("cp1252"), *edited]:
        assert Imported(data).igts == Imported(SAMPLE).igts


def test_glosses_in_a_second_language_stay_on_the_morphemes():
    text = SAMPLE.replace("sleep-PST", "sleep-PST|MGloss_es=dormir-PAS")
    imported = Imported(text)
    assert imported.values("g_b", 1) == ["dormir", "PAS"]
    assert contents(imported.export("conllu")[0].decode()) == contents(text)


def test_without_a_text_the_tokens_make_it():
    assert Imported(re.sub("# text =.*\n", "", SAMPLE)).values("p") == ["Kamiká tolli, sa."]


def test_faults_are_named_by_line_and_the_rest_is_read():
    text = SAMPLE.replace("\t2\tdet", "\t9\tdet").replace("sleep-PST", "slept") + "stray words\n"
    imported = Imported(text)
    assert [remark.place for remark in imported.reading.remarks] == [
        "line 10",
        "line 20",
        "line 22",
    ]
    assert b"MGloss=slept" in imported.export("conllu")[0]
    assert b"stray words" in imported.xml


def test_enhanced_dependencies_follow_their_words_when_one_is_added():
    sentence = Imported(SAMPLE).sentences[0]
    sentence.words.insert(0, Word("o"))
    text = "".join(convert.write(writer_for("conllu"), Writing([igt_from(sentence, "i1")])))
    assert "\t4:nsubj|5.1:nsubj\t" in text
    assert "\n2-3\tKamiká\t" in text


def test_text_that_looks_like_notation_stays_text():
    glosses = [("a|b", "father-in-law"), ("c d", "foot\\pl|x=y &#124;")]
    word = Word("a|b\tc d", [Morpheme(form, fields={GLOSS: gloss}) for form, gloss in glosses])
    sentence = Sentence(words=[word], fields={NOTE: "one\n\n1\ttwo"}, metadata=[meta("text", "x")])
    text = "".join(convert.write(writer_for("conllu"), Writing([igt_from(sentence, "i1")])))
    [parsed] = conllu.parse(text)
    assert (parsed.metadata["text"], list(parsed[0]["misc"])) == ("a|b c d", ["MSeg", "MGloss"])
    assert Imported(text).pairs() == glosses


def test_what_has_no_place_is_reported():
    data, losses = exported("conllu", enriched("standoff"))
    assert Imported(data).pairs() == [("mika", "dog"), ("tolu", "run"), ("mi", "PST"), ("sa", "Q")]
    assert "Not written: phrase structure (1 IGT)." in losses


@pytest.mark.parametrize("path", sorted(Path("xigtedit/samples").glob("*.xml")), ids=str)
def test_the_library_parses_what_is_written(path):
    imported = Imported(path.read_bytes())
    assert len(conllu.parse(imported.export("conllu")[0].decode())) == len(imported.igts)


@pytest.mark.parametrize(("name", "count"), TREEBANKS.items())
def test_real_treebanks(corpora, name, count):
    text = (corpora / "conllu" / f"ud-{name}.conllu").read_text(encoding="utf-8")
    imported, expected = Imported(text), []
    for row in (line.split("\t") for line in text.split("\n") if re.match(r"\d+\t", line)):
        misc = dict(entry.split("=", 1) for entry in row[9].split("|") if "=" in entry)
        forms, glosses = misc.get("MSeg", row[1]).split("-"), misc.get("MGloss", "").split("-")
        if any(glosses) and len(forms) == len(glosses):
            expected += zip(forms, glosses, strict=True)
    assert len(imported.igts) == count
    assert [pair for at in range(count) for pair in imported.pairs(at) if pair[1]] == expected
    assert contents(imported.export("conllu")[0].decode()) == contents(text)


def test_mangled_input():
    fuzz(SAMPLE, "conllu")


def test_the_words_of_a_contraction_stand_for_its_place():
    rows = ["1\tVoy", "2-3\tal", "2\ta", "3\tel", "4\tmar"]
    found = Imported("".join(row + "\t_" * 8 + "\n" for row in rows), "conllu")
    words = found.igts[0].tiers[1].items
    assert [word.attributes["segmentation"] for word in words[1:3]] == ["p1[4:6]"] * 2
    assert found.values("w") == ["Voy", "a", "el", "mar"]


def test_the_times_of_words_are_reported_as_not_written():
    word = Word("mika", attributes={START: "0", END: "400"})
    writing = Writing([igt_from(Sentence(text="mika", words=[word]), "i1")])
    list(convert.as_chunks(convert.write(writer_for("conllu"), writing)))
    assert writing.report() == ["Not written: times of words and morphemes (1 IGT)."]


def rows(*pairs, comments=""):
    """A sentence of numbered forms, such as `3-4 al`, each with its MISC."""
    lines = ("\t".join([*word.split(), *"_" * 7, misc]) for word, misc in pairs)
    return comments + "\n".join(lines) + "\n\n"


def glosses(imported):
    return [word.get(GLOSS) for sentence in imported.sentences for word in sentence.words]


def back(imported, old="", new=""):
    xml = imported.xml.replace(old.encode(), new.encode())
    return Imported(xml).export("conllu")[0].decode()


def test_glosses_without_a_key_are_glosses_and_return_without_one():
    text = rows(
        ("1 Mikala", "dog=DEF"), ("2 tolumi", "run-PST|Said=fast"), ("3 sa", "3SG|SpaceAfter=No")
    )
    imported = Imported(text)
    assert glosses(imported) == ["dog=DEF", "run-PST", "3SG"]
    assert back(imported) == text
    assert back(imported, ">run-PST<", ">walk-PST<") == text.replace("run", "walk")
    assert glosses(Imported(back(imported, ">3SG<", ">Said=Q<")))[2] == "Said=Q"
    assert glosses(Imported(text, roles={"misc": "word-field"})) == ["", "", ""]


@pytest.mark.parametrize("values", ["B-PER I-PER O", "mika tolumi sa", "0:4 5:11 12:14"])
def test_other_things_without_a_key_are_no_glosses_unless_the_user_says_so(values):
    text = rows(*zip(["1 мика", "2 толуми", "3 са"], values.split(), strict=True))
    assert glosses(Imported(text)) == ["", "", ""]
    assert back(Imported(text)) == text
    assert glosses(Imported(text, roles={"MISC": "glosses"})) == values.split()


@pytest.mark.parametrize(
    ("misc", "parts"),
    [
        ("Gloss=river-ALL", ["river", "ALL"]),
        ("Gloss=river-PL=ALL|Said=fast", ["river-PL", "ALL"]),
        ("MGloss=big.river+to", ["big.river", "to"]),
        ("Gloss=riverwards", ["", ""]),
    ],
)
def test_the_gloss_of_a_token_goes_to_its_words_and_back(misc, parts):
    text = rows(("1-2 sarake", misc), ("1 sara", "_"), ("2 ke", "_"))
    imported = Imported(text)
    assert (glosses(imported), back(imported)) == (parts, text)
    assert [remark.place for remark in imported.reading.remarks] == ["line 1"] * (not any(parts))


def test_an_edited_gloss_returns_to_its_token_only_if_it_will_be_read_the_same():
    text = rows(("1-2 sarake", "Gloss=river-ALL"), ("1 sara", "_"), ("2 ke", "_"))
    assert back(Imported(text), ">river<", ">lake<") == text.replace("river", "lake")
    assert glosses(Imported(back(Imported(text), ">river<", ">river-PL<"))) == ["river-PL", "ALL"]


def test_letters_are_composed_unless_the_source_had_them_apart():
    text = rows(("1 tolu\u0301mi", "_"), comments="# sent_id = a\n# text = tolu\u0301mi\n")
    assert back(Imported(text)) == text
    data, report = Imported(text).export("conllu", as_source=False)
    assert data.decode() == unicodedata.normalize("NFC", text)
    assert report == ["Letters are composed with their accents (NFC), as CoNLL-U demands."]


def test_the_columns_of_conllu_plus_return_with_any_that_an_edit_needs():
    text = "# global.columns = ID FORM UPOS PARSEME:MWE\n# text = Nemi\n1\tNemi\tVERB\t1:VID\n\n"
    assert back(Imported(text)) == text
    wider = text.replace("MWE", "MWE LEMMA").replace("VERB\t1:VID", "_\t1:VID\tVERB")
    assert back(Imported(text), 'type="pos"', 'type="lemma"') == wider


def treebank(misc):
    blocks = []
    for at, (forms, glosses) in enumerate(zip(story.SEGMENTED, story.GLOSSED, strict=True)):
        rows = [
            "\t".join([str(n), form.replace("-", ""), *"_" * 7, misc.format(form, gloss)]) + "\n"
            for n, (form, gloss) in enumerate(zip(forms.split(), glosses.split(), strict=True), 1)
        ]
        blocks.append(f"# text_en = {story.ENGLISH[at]}\n{''.join(rows)}\n")
    return "".join(blocks)


@pytest.mark.parametrize(
    "misc", ["MSeg={}|MGloss={}", "MSeg={}|Gloss={}", "MSeg={}|GE={}", "Morphs={}|Sense={}"]
)
def test_glosses_of_morphemes_are_found_under_any_key_and_return_under_it(misc):
    imported = Imported(text := treebank(misc))
    assert [imported.pairs(at) for at in range(len(story.PAIRS))] == story.PAIRS
    assert imported.export("conllu")[0].decode() == text


def test_a_key_is_no_gloss_if_the_user_says_so():
    text = treebank("GE={1}")
    assert Imported(text).values("gw") == ["dog", "run-PST", "river-ALL"]
    assert Imported(text, roles={"GE": "word-field"}).values("w-misc")[0] == "dog"


@pytest.mark.parametrize("odd", ["GE=dog=", "GE=dog", "MSeg=mika|GE=a-dog", "MSeg=mi=ka|GE=a-dog"])
def test_an_odd_word_among_them_returns_as_it_was(odd):
    text = treebank("MSeg={}|GE={}").replace("MSeg=mika|GE=dog", odd, 1)
    written = Imported(text).export("conllu")[0].decode()
    assert sorted(re.split(r"[\s|]", written)) == sorted(re.split(r"[\s|]", text))
