"""One glossed, timed sentence through every format: what does not survive is listed."""

import io
import subprocess
import zipfile

import pytest

from tests.formats.kit import Imported
from tests.igts import corpus, enriched
from tests.serving import XIGTEDIT
from xigtedit.formats.building import block, igt_from
from xigtedit.formats.convert import as_chunks
from xigtedit.formats.registry import formats
from xigtedit.formats.sentence import (
    END,
    GLOSS,
    POS,
    START,
    TRANSLATION,
    Morpheme,
    Sentence,
    Word,
    meta,
)
from xigtedit.formats.writing import Writing
from xigtedit.model import ratings
from xigtedit.model.languages import Language

TIMED = corpus(enriched().replace('<igt id="i1"', '<igt id="i1" start-time="0" end-time="900"'))


@pytest.mark.parametrize("name", [f.name for f in formats().values() if f.read and f.write])
def test_text_glosses_and_times_survive_or_are_listed(name):
    output, losses = Imported(TIMED).export(name)
    back = Imported(b"".join(as_chunks(output)))
    [sentence], said = back.sentences, " ".join(losses)
    assert back.format.name == name
    assert back.pairs() == [("mika", "dog"), ("tolu", "run"), ("mi", "PST"), ("sa", "Q")]
    assert sentence.text == "mika tolu-mi sa"
    assert "Did the dog run?" in sentence.fields.values() or "translations" in said
    assert sentence.attributes.get("end-time") == "900" or "times" in said or b"900" in back.xml


MARK = "7007007"
# Each puts the mark in one place of a sentence.
ADDITIONS = {
    "spelling": lambda s: (setattr(s, "text", f"{MARK} sa"), setattr(s.words[0], "form", MARK)),
    "sentence": lambda s: setattr(s, "text", f"tonli sa {MARK}"),
    "word": lambda s: setattr(s.words[1], "form", MARK),
    "only morpheme": lambda s: setattr(s.words[1].morphemes[0], "form", MARK),
    "word's gloss": lambda s: s.words[0].add(GLOSS, MARK),
    "word's translation": lambda s: s.words[0].add(TRANSLATION, MARK),
    "gloss line": lambda s: s.add(GLOSS, MARK),
    "morpheme's class": lambda s: (
        s.words[0].add(POS, "V"),
        s.words[0].morphemes[0].add(POS, MARK),
    ),
    "language": lambda s: setattr(s, "language", Language(MARK, "qaa")),
    "rating": lambda s: s.metadata.append(meta(ratings.TYPE, MARK, {"value": "bad"})),
    "word's time": lambda s: s.words[0].attributes.update({START: MARK, END: "9000000"}),
    "morpheme's attribute": lambda s: s.words[0].morphemes[0].attributes.update(tone=MARK),
}
WRITERS = "odin text toolbox flextext emeld eaf latex csv cldf igt-xml tab html docx"


def written(name, addition=None, metadata=()):
    ton, li, sa = (
        Morpheme(form, fields={GLOSS: gloss})
        for form, gloss in [("ton", "run"), ("li", "PST"), ("sa", "Q")]
    )
    sentence = Sentence("tonli sa", [Word("tonli", [ton, li]), Word("sa", [sa])])
    if addition:
        addition(sentence)
    writing = Writing([igt_from(sentence, "i1")], metadata=metadata)
    data = b"".join(as_chunks(formats()[name].write(writing)))
    if zipfile.is_zipfile(io.BytesIO(data)):
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            data = b"".join(map(archive.read, archive.namelist()))
    return MARK.encode() in data, set(writing.losses)


@pytest.mark.parametrize("name", WRITERS.split())
def test_whatever_a_sentence_has_is_written_or_listed(name):
    is_marked, usual = written(name)
    assert not is_marked
    results = {what: written(name, addition) for what, addition in ADDITIONS.items()}
    results["corpus"] = written(name, metadata=block([meta("author", MARK)]))
    assert [what for what, (is_in, lost) in results.items() if not is_in and lost <= usual] == []


def test_convert_tells_formats_by_content_and_name_and_spares_the_original(write, tmp_path):
    def convert(*arguments):
        return subprocess.run([*XIGTEDIT, "convert", *arguments], capture_output=True, text=True)

    source = write(TIMED.encode())
    assert "Not written: phrase" in convert(source, tmp_path / "set", "--to", "cldf").stderr
    assert (
        convert(tmp_path / "set", tmp_path / "back.xml", "--role", "Gloss=ignore").returncode == 0
    )
    assert b'type="glosses"' not in (tmp_path / "back.xml").read_bytes()
    for target, cause in (source, "never changed"), (tmp_path / "a.bin", "choose one of"):
        done = convert(source, target)
        assert (done.returncode, cause in done.stderr) == (2, True)
