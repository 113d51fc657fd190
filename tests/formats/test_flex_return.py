"""Generated FLEx files return whole, and after edits are valid and say what the editor says."""

import re
from random import Random

import pytest
from lxml import etree

from tests.editing import test_imported_properties as properties
from tests.formats import test_emeld
from tests.formats.kit import Imported
from tests.formats.test_flex import SAMPLE, document, item, morphs, txt, word, words


def outline(data):
    """All of a file but its comments and indentation."""

    def walk(element):
        text = etree.tostring(element, method="text", encoding="unicode", with_tail=False)
        is_text = element.tag == "item" or not len(element)
        children = list(map(walk, element.iterchildren("*")))
        return element.tag, dict(element.attrib), text if is_text else "", children

    return walk(etree.fromstring(data.encode() if isinstance(data, str) else data))


class Generated:
    """A file with habits of its own. Unless it `is_valid`, it also has what the schema lacks."""

    def __init__(self, seed, is_valid):
        self.random, self.is_valid = Random(seed), is_valid
        self.habits = {}

    def has(self, what):
        """Always, never or now and then."""
        share = self.habits.setdefault(what, self.random.choice([0, 0.3, 1, 1]))
        return self.random.random() < share

    def odd(self, what):
        return not self.is_valid and self.has(what) and self.random.random() < 0.3

    def some(self, make, least, most):
        return [make() for _ in range(self.random.randint(least, most))]

    def guid(self, what):
        return f' guid="{self.random.getrandbits(64):x}"' * self.has(f"{what} guid")

    def item(self, type_, text, lang="en", is_needed=False):
        if not is_needed and not self.has(f"{type_} {lang}"):
            return ""
        if not is_needed and self.random.random() < 0.15:
            text = self.random.choice(["", " ", f" {text} ", f"{text} &amp; &lt;b>"])
        elif self.odd("runs"):
            text = f'<run lang="{lang}">{text[:2]}</run><run style="Emphasis">{text[2:]}</run>'
        status = self.random.choice(["guess", "humanApproved"]) * self.odd("status")
        return item(type_, text, lang, status).replace(">", ' groupid="1"' * self.odd("a") + ">", 1)

    def morph(self, kind, form, gloss):
        rows = [
            self.item("txt", form, "qaa", not self.odd("no form")),
            self.item("cf", form, "qaa"),
            self.item("hn", "2", "qaa"),
            self.item("gls", gloss),
            self.item("gls", "otro", "es"),
            self.item("msa", "v:Any"),
        ]
        own = f' type="{kind}"' * self.has("type") + ' Tone="H"' * self.odd("tone")
        return f"<morph{own}>{''.join(rows)}</morph>"

    def word(self):
        if self.random.random() < 0.2:
            return (mark := self.random.choice(",.?")), f"<word>{txt(mark, 'punct')}</word>"
        parts = [
            *self.some(lambda: ("prefix", "ka-", "LOC"), 0, 1),
            self.random.choice([("stem", "tolu", "run"), ("bound root", "*mí", "big dog")]),
            *self.random.sample([("suffix", "-ni", "PL"), ("enclitic", "=sa", "=Q")], 1),
        ][: self.random.randint(1, 3)]
        form = re.sub("[-=*]", "", "".join(part[1] for part in parts))
        status = ' analysisStatus="guess"' * (self.has("guess") and self.random.random() < 0.3)
        inner = "".join(self.morph(*part) for part in parts)
        rows = [
            self.item("txt", form, "qaa", True),
            self.item("txt", form.upper(), "qaa-fonipa"),
            f"<morphemes{status}>{inner}</morphemes>" * self.has("morphemes"),
            self.item("gls", "some thing"),
            self.item("pos", "n"),
        ]
        return form, f"<word{self.guid('word')}>{''.join(rows)}</word>" + "<word/>" * self.odd("w")

    def phrase(self):
        found = self.some(self.word, 0, 4)
        text = " ".join(form for form, _ in found) or "sa ni"
        verse = '<scrMilestone chapter="1" verse="2"/>' * self.has("verse")
        rows = [
            self.item("txt", text, "qaa"),
            self.item("segnum", str(self.random.randint(1, 9))),
            words(verse, *(markup for _, markup in found)) * (not self.odd("no words")),
            self.item("gls", "It ran."),
            self.item("lit", "Run it.", "es"),
            *self.some(lambda: self.item("note", "Ask\nagain."), 0, 2),
            self.item("Gesture", "points"),
            "<aside by='Ana'>whispered</aside>" * self.odd("aside"),
        ]
        if self.odd("order"):
            self.random.shuffle(rows)
        times = ' begin-time-offset="0" end-time-offset="900" speaker="Ana"' * self.has("times")
        own = self.guid("phrase") + times + ' media-file="9f"' * self.has("media")
        tag = "word" if self.odd("generic") else "phrase"
        return f"<{tag}{own}>{''.join(rows)}</{tag}>"

    def paragraph(self):
        inner = "".join(self.some(self.phrase, 0, 3))
        inner = f"<phrases>{inner}</phrases>" * bool(inner or not self.odd("bare"))
        return f"<paragraph{self.guid('paragraph')}>{inner}</paragraph>"

    def text(self, first=""):
        rows = [
            self.item("title", "Dogs", "qaa"),
            self.item("title", "Dogs"),
            self.item("date", "2020"),
            f'<objects><object guid="1">{item("name", "Ana")}</object></objects>' * self.odd("o"),
            f"<paragraphs>{first}{''.join(self.some(self.paragraph, 0, 3))}</paragraphs>",
            '<languages><language lang="qaa" vernacular="true"/></languages>' * self.has("langs"),
            '<media-files><media guid="9f" location="a.wav"/></media-files>' * self.has("files"),
        ]
        return f"<interlinear-text{self.guid('text')}>{''.join(rows)}</interlinear-text>"

    def file(self):
        texts = self.some(self.text, 0, 2)
        full = self.text(f"<paragraph><phrases>{self.phrase()}</phrases></paragraph>")
        texts.insert(self.random.randint(0, len(texts)), full)
        return f'<document version="2">{"".join(texts)}</document>'


def test_generated_files_return_whole_and_nothing_is_reported_as_lost():
    for seed in range(24):
        source = Generated(seed, is_valid=not seed % 3).file()
        data, report = Imported(source).export("flextext")
        assert outline(data) == outline(source), seed
        assert [line for line in report if "recording" not in line] == [], seed


def test_an_edited_file_is_valid_and_says_what_the_editor_says(corpora, monkeypatch):
    schema = etree.XMLSchema(file=str(corpora / "flextext" / "llodifier-FlexInterlinear.xsd"))

    def check(data, losses, shown):
        schema.assertValid(root := etree.fromstring(data))
        assert len(guids := root.xpath("//phrase/@guid|//paragraph/@guid")) == len(set(guids))
        found = [properties.Shown(igt) for igt in Imported(data).igts]
        for back, own in zip(found, shown, strict=True):
            assert (back.text, back.about) == (own.text, own.about)
            assert back.values(back.words) == own.values(own.words) or not own.words
            assert properties.has_all(back.glosses, own.glosses)

    monkeypatch.setitem(properties.CHECKS, "flextext", check)
    for seed in range(10):
        schema.assertValid(etree.fromstring(source := Generated(seed, is_valid=True).file()))
        properties.edit_and_export(Random(seed), Imported(source).xml, "flextext")


@pytest.mark.parametrize(
    "source",
    [
        SAMPLE.replace("<document", '<document xmlns="urn:x" xmlns:y="urn:y" y:by="a"'),
        SAMPLE.replace("<phrases>", "").replace("</phrases>", ""),
        SAMPLE.replace('guid="2b"', 'guid="2a"'),
        test_emeld.SAMPLE,
        test_emeld.SAMPLE.replace("phrase", "sentence"),
        re.sub("</?(morphemes|words)>", "", test_emeld.SAMPLE),
        f"<texts><by>Ana</by>{test_emeld.SAMPLE * 2}</texts>",
    ],
    ids=range(7),
)
def test_other_tags_and_wrappers_return(source):
    imported = Imported(source)
    data, report = imported.export(imported.format.name)
    assert (outline(data), report) == (outline(source), [])


def test_a_regular_record_stores_nothing(corpora):
    for name in "cldflex-apalai", "sil-FullyAnalyzed":
        sentences = Imported((corpora / f"flextext/{name}.flextext").read_bytes()).sentences
        assert sum(bool(sentence.differences) for sentence in sentences) <= len(sentences) / 4


def exported_after(edit, source, op, to="flextext", **fields):
    editor = edit(Imported(source).xml)
    editor.do(op, **fields)
    return Imported(editor.content).export(to)[0]


@pytest.mark.parametrize(
    ("key", "text", "old", "new"),
    [
        ("g2", "PRS", ">=PST<", ">=PRS<"),
        ("g1", "walk", ">run<", ">walk<"),
        ("m-pos1", "vi", ">v<", ">vi<"),
    ],
)
def test_a_corrected_analysis_costs_only_its_words_guid(edit, key, text, old, new):
    data = exported_after(edit, SAMPLE, "set_text", item=key, text=text)
    assert outline(data) == outline(SAMPLE.replace(old, new).replace(' guid="3b"', ""))


def test_a_corrected_word_gets_what_flex_needs_of_a_new_one(edit):
    root = etree.fromstring(exported_after(edit, SAMPLE, "set_text", item="w2", text="tollumi"))
    assert root.xpath("//word/@guid") == ["3a"]
    assert root.xpath("//word[item='tollumi']/item[@type='gls']/text()") == ["run=PST"]


def test_styles_follow_an_edit(edit):
    source = document(txt("mika") + item("gls", '<run>The </run><run style="b">dog</run> ran.'))
    data = exported_after(edit, source, "set_text", item="t1", text="The hound ran.")
    assert outline(data) == outline(source.replace("dog", "hound"))


def test_a_changed_title_and_a_new_date_go_into_the_text(edit):
    source = document(words(word("tolumi", morphs(("tolu", "run"), ("-mi", "PST")))))
    data = exported_after(edit, source, "set_text_details", name="Cats", date="2020")
    title = item("title", "Cats") + item("comment", "date: 2020")
    assert outline(data) == outline(source.replace(item("title", "Dogs"), title))


def test_a_gloss_that_emeld_spreads_over_items_stays_spread(edit):
    source = test_emeld.SAMPLE
    data = exported_after(edit, source, "set_text", "emeld", item="g2", text="PST.1SG")
    assert outline(data) == outline(source.replace("3SG", "1SG"))
