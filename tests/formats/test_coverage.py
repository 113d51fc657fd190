"""One glossed, timed sentence through every format: what does not survive is listed."""

import subprocess

import pytest

from tests.formats.kit import Imported
from tests.igts import corpus, enriched
from tests.serving import XIGTEDIT
from xigtedit.errors import Refusal
from xigtedit.formats.convert import as_chunks
from xigtedit.formats.registry import formats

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


@pytest.mark.parametrize(
    ("name", "kind"), [("intent-bul-xaml", "XAML"), ("poio-typecraft-mandinka", "TypeCraft")]
)
def test_a_format_that_cannot_be_read_is_named(corpora, name, kind):
    with pytest.raises(Refusal, match=kind):
        Imported((corpora / f"other-xml/{name}.xml").read_bytes())


def test_convert_tells_formats_by_content_and_name_and_spares_the_original(write, tmp_path):
    def convert(*arguments):
        return subprocess.run([*XIGTEDIT, "convert", *arguments], capture_output=True, text=True)

    source = write(TIMED.encode())
    assert "Not written: phrase" in convert(source, tmp_path / "set", "--to", "cldf").stderr
    assert (
        convert(tmp_path / "set", tmp_path / "back.xml", "--role", "Gloss=ignore").returncode == 0
    )
    assert b"PST" not in (tmp_path / "back.xml").read_bytes()
    for target, cause in (source, "never changed"), (tmp_path / "a.bin", "choose one of"):
        done = convert(source, target)
        assert (done.returncode, cause in done.stderr) == (2, True)
