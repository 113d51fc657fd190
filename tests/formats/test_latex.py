"""Examples in LaTeX."""

import re

import pytest

from tests.formats.kit import Imported, exported, fuzz, saved_forms
from tests.igts import enriched, glossed, igt, tags, tier
from xigtedit.errors import Refusal
from xigtedit.formats.sentence import GLOSS, NOTE, TRANSLATION

GB4E = r"""\newcommand{\past}{\textsc{pst}} \def\lex#1{\textit{#1}}
Some prose. % \gll no\\ no\\
\begin{exe}\ex \langinfo{Mika}{}{notes} \begin{xlist}
\ex[*]{\label{dog}\gll mik\'a \lex{tolu}-mi\\ % a comment
  dog\is{dogs} run-\past\\
\glt `The dog ran.'\footnote{Or so.}}
\end{xlist}\end{exe}
"""
LANGSCI = r"""\ea Miká tolumi.\\ \gll *miká tolu-mi\\ dog run-{\sc pst}\\ \glt ‘The dog ran.’ \z"""
EXPEX = r"""\pex<x> \a \begingl \gla \ljudge{*}mik\'{a} + tolu @ -mi //
\glb dog run -\Pst{} // \glft `The dog ran.' // \endgl \xe"""
NLEVEL = r"""\ex\begingl[glstyle=nlevel] miká[dog] tolu-mi[run-PST] \glft The dog ran.\endgl\xe"""
LINGUEX = "\\ex. \\ag. *miká tolu-mi\\\\\ndog run{\\sc -pst}\\\\\n`The dog ran.'\n\nProse."
WRITERS = ["latex", "latex-expex", "latex-linguex", "gb4e", "expex", "linguex"]


def gll(top, bottom, before=""):
    return Imported(f"{before}\\ea\\gll {top}\\\\\n{bottom}\\\\\n\\glt `x'\\z")


@pytest.mark.parametrize("text", [GB4E, LANGSCI, EXPEX, NLEVEL, LINGUEX])
def test_every_package_gives_the_same_example_however_it_was_saved(text):
    for data in [text, *saved_forms(text)]:
        imported = Imported(data)
        assert imported.pairs() == [("miká", "dog"), ("tolu", "run"), ("mi", "PST")]
        (sentence,) = imported.sentences
        assert sentence.get(TRANSLATION) == "The dog ran."
        assert sentence.judgment == "*" * (text != NLEVEL)


def test_a_part_has_its_label_its_footnote_and_the_language_of_its_heading():
    (sentence,) = (imported := Imported(GB4E)).sentences
    assert (sentence.label, sentence.language.name, sentence.get(NOTE)) == ("dog", "Mika", "Or so.")
    assert sum("skipped" in remark for remark in imported.remarks) == 1


def test_groups_slots_and_characters():
    imported = gll(r"{sa lu} \ng a\v{s}\'{\i} \textipa{NO:} t\super{h}a", "{the one} {} b c")
    assert imported.pairs() == [("sa lu", "the one"), ("ŋaší", ""), ("ŋɔː", "b"), ("tʰa", "c")]


def test_a_no_break_space_divides_words_only_where_the_lines_then_agree():
    assert gll("sa\xa0mika", "Q\xa0dog").pairs() == [("sa", "Q"), ("mika", "dog")]
    assert gll("sa mika", "Q big\xa0dog").pairs() == [("sa", "Q"), ("mika", "big dog")]


def test_brackets_use_up_no_gloss():
    assert gll("[ sa mika ] tolu", "DEF dog run").pairs()[0] == ("sa", "DEF")


def test_an_unknown_macro_keeps_its_text_and_is_reported_once():
    imported = gll(r"\own{sa} \own{mika}", r"\Odd dog")
    assert imported.pairs() == [("sa", "ODD"), ("mika", "dog")]
    assert sum("\\own" in remark for remark in imported.remarks) == 1


def test_a_gloss_line_of_another_length_is_kept_whole():
    imported = gll("sa mika tolu", "DEF dog", "\n\n")
    assert imported.sentences[0].get(GLOSS) == "DEF dog"
    assert imported.remarks[0].startswith("line 3")
    for name in WRITERS:
        (again,) = Imported(imported.export(name)[0], "latex").sentences
        assert (again.get(GLOSS), again.get(TRANSLATION)) == ("DEF dog", "x")


def test_the_user_overrules_the_guessed_roles():
    text = r"\ea\glll tolli\\ ton-li\\ run-PST\\ \z"
    assert Imported(text).pairs() == [("ton", "run"), ("li", "PST")]
    assert Imported(text, roles={"glll-3": "ignore"}).pairs() == [("ton", ""), ("li", "")]


def test_endless_macros_and_deep_braces():
    assert "by itself" in gll(r"sa\x", "a", r"\def\x{\x\x}").remarks[0]
    assert gll("{" * 5000 + "sa" + "}" * 5000, "a").pairs() == [("sa", "a")]
    assert gll("sa" + r"\footnote{" * 2000 + "}" * 2000, "a").pairs() == [("sa", "a")]
    with pytest.raises(Refusal, match="grows without end"):
        gll(r"\x{a}", "a", r"\def\x#1{\x{#1#1}}")


@pytest.mark.parametrize("name", WRITERS)
def test_special_characters_are_escaped_and_come_back(name):
    said = '5% & #1 {a} ^ $ -- // "b"'
    data, _ = exported(name, glossed("[sa] @ tolu-mi", "go_out foot\\PL run-IPFV", said))
    assert rb"go\_out foot\textbackslash{}\textsc{pl}" in data
    assert (b"\\documentclass" in data) == name.startswith("latex")
    again = Imported(data)
    assert again.pairs()[:2] == [("[sa]", "go_out"), ("@", "foot\\PL")]
    assert again.values("t") == [said]


@pytest.mark.parametrize("name", WRITERS)
def test_extra_tiers_are_further_lines(name):
    def row(text):
        return [{"alignment": "w1", "text": text}]

    parts = [{"segmentation": "w1", "text": text} for text in ("ton", "li")]
    glosses = [{"alignment": f"m{n}", "text": text} for n, text in enumerate(["run", "PST"], 1)]
    data, losses = exported(
        name,
        igt(
            tier("p", "phrases", [{"text": "tolli"}]),
            tier("w", "words", [{"segmentation": "p1[0:5]"}], segmentation="p"),
            tier("x", "phonetic", row("tolːi"), alignment="w"),
            tier("m", "morphemes", parts, segmentation="w"),
            tier("g", "glosses", glosses, alignment="m"),
        ),
    )
    again = Imported(data)
    assert (again.values("w"), again.values("w-phonetic"), losses) == (["tolli"], ["tolːi"], [])
    assert again.pairs() == [("ton", "run"), ("li", "PST")]


@pytest.mark.parametrize("name", WRITERS[3:])
def test_an_example_with_no_translation_has_no_blank_line(name):
    for example in (glossed("sa", "Q"), glossed("sa"), glossed("sa", more=[tags("N")])):
        data, _ = exported(name, example)
        assert b"\n\n" not in data.strip()
        (again,) = Imported(data, "latex").sentences
        assert again.text == "sa"
        assert all(m.get(GLOSS) != "N" for word in again.words for m in word.morphemes)


def test_what_is_not_written_is_listed():
    assert "Not written: dependencies (1 IGT)." in exported("latex", enriched())[1]


@pytest.mark.parametrize(
    ("name", "count", "pattern"),
    [
        ("ayeri-examples-expex", 34, r"(?s)\\glb(.*?)//\s*\\glc(.*?)//"),
        ("langsci157-alorpantar-wl09", 127, r"\\gll(.*)\\\\\s*(.*)\\\\"),
        ("langsci66-yakkha-simpleclause", 66, r"\\[ab]g\.(.*)\\\\\s*(.*)\\\\"),
    ],
)
def test_real_files_agree_with_a_simple_reading(corpora, name, count, pattern):
    path = corpora / "latex" / f"{name}.tex"
    imported = Imported(path.read_bytes())
    glossed_at = [at for at, sentence in enumerate(imported.sentences) if sentence.words]
    assert len(glossed_at) == count
    found = {(m, g.lower()) for at in glossed_at for m, g in imported.pairs(at)}
    expected = set()
    for lines in re.findall(pattern, path.read_text("utf-8")):
        top, bottom = (re.sub(r"\\textsc|\\sc |[{}]|\\(?=_)|^\s*\*", "", n).split() for n in lines)
        for word, gloss in zip(top, bottom, strict=True) if len(top) == len(bottom) else ():
            bare = word.rstrip(".,;!?").lstrip(".") or word
            bare = bare.strip("[]") if ("[" in bare) != ("]" in bare) else bare
            parts = [re.findall("[^-=]+", text) for text in (bare, gloss.lower())]
            if len(parts[0]) == len(parts[1]) and "<" not in word:
                expected |= {p for p in zip(*parts, strict=True) if "\\" not in "".join(p)}
    assert len(expected) > 80
    assert len(expected - found) <= 1, expected - found


def test_mangled_input():
    fuzz("\n".join([GB4E, LANGSCI, EXPEX, NLEVEL, LINGUEX]), "latex", 300)


def test_punctuation_and_brackets_are_no_part_of_a_morpheme():
    found = Imported(r"\ea \gll {\ob}mika, tolu-mi{\cb}.\\ {\db}dog run-PST\\ \glt `x' \z")
    assert found.pairs() == [("mika", "dog"), ("tolu", "run"), ("mi", "PST")]


def test_one_example_may_have_word_classes_where_the_others_have_glosses():
    usual = r"\ea \glll mikaka tolumi\\ mika-ka tolu-mi\\ dog-NOM run-PST\\ \glt `a' \z"
    other = r"\ea \glll mika-ka tolu-mi\\ dog-NOM run-PST\\ N V\\ \glt `b' \z"
    found = Imported(usual + other + usual)
    assert found.pairs(1) == found.pairs(0)
    assert found.values("w-pos", 1) == ["N", "V"]


def test_a_long_document_keeps_every_example_under_its_heading():
    example = r"\ex Heading %d \ea \gll \w{} tolu-mi\\ dog run-PST\\ \glt `Ran.' \z" + "\n"
    body = "".join(example % n for n in range(150))
    preamble = r"\newcommand{\w}{mika} \ea unseen \z \ea unseen \z \begin{document}"
    sentences = Imported(preamble + r"\begin{exe}" + body + r"\end{exe}", "latex").sentences
    assert [(s.text, *s.fields.values(), s.words[0].form) for s in sentences] == [
        ("mika tolu-mi", f"Heading {n}", "Ran.", "mika") for n in range(150)
    ]


def test_covingtons_glosses():
    imported = Imported(
        "\\digloss[ex]{mika tolu-mi}{dog run-\\textsc{pst}}{The dog ran.}\n"
        "\\trigloss{Weti sobeta}{weti sobe-ta}{child sleep-PRS}{The child sleeps.}"
    )
    assert imported.pairs(0) == [("mika", "dog"), ("tolu", "run"), ("mi", "PST")]
    assert imported.pairs(1) == [("weti", "child"), ("sobe", "sleep"), ("ta", "PRS")]
    assert (imported.values("t", 1), imported.remarks) == (["The child sleeps."], [])


def test_markdown_is_latex_only_if_its_examples_are():
    example = "\\gll mika tolu-mi\\\\\ndog run-PST\\\\\n"
    assert Imported(f"Write `{example}`.", name="a.md").format.name == "markdown"
    imported = Imported(f"# Verbs\n\n\\ea {example}\\z\n", name="a.md")
    assert imported.pairs()[0] == ("mika", "dog")
    assert "--from markdown" in imported.remarks[0]
