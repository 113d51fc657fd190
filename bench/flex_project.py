"""How long a large FLEx backup takes, and how much memory, beside lxml parsing its XML whole."""

# The project is made by the parts that the tests use, which have no types.
# mypy: allow-untyped-calls

import random
import sys
import tempfile
import zipfile
from collections.abc import Iterator
from pathlib import Path

import click

from bench.processes import BIN, cost
from bench.rows import row
from tests.formats import flex_project as flex

_WORDS, _SENTENCES = 10, 100


def _records(entries: int, words: int) -> Iterator[str]:
    """There are twice as many wordforms as entries, and some are much commoner than others."""
    rng = random.Random(0)
    stems = ["".join(rng.choices("ptkmnslaeiou", k=8)) for _ in range(entries)]
    yield flex.LEXICON
    for at, stem in enumerate(stems):
        about = {"Definition": flex.rich(f"what people mean by {stem}")}
        yield flex.entry(stem, stem, "stem", f"gloss{at}", flex.VERB, about)
        yield flex.word(f"{stem}mi", "did", "Verb", flex.bundle(stem), flex.bundle("past"))
        yield flex.word(f"a{stem}", "doer", "Noun", flex.bundle("agent"), flex.bundle(stem))
    forms = [form for stem in stems for form in (f"{stem}mi", f"a{stem}")]
    for text in range(words // _WORDS // _SENTENCES):
        names = [f"{text} {at}" for at in range(_SENTENCES)]
        yield flex.rt("Text", f"t{text}", Contents=flex.refs(f"b{text}"))
        yield flex.rt("StText", f"b{text}", Paragraphs=flex.refs(*names))
        for name in names:
            own = [forms[int(len(forms) ** rng.random()) - 1] for _ in range(_WORDS)]
            segment = {
                "Analyses": flex.refs(*(f"{form} gloss" for form in own), "."),
                "FreeTranslation": flex.rich("They did what they do."),
            }
            yield flex.paragraph(name, flex.run(" ".join(own) + "."), segment)


@click.command()
@click.option("--entries", default=20_000)
@click.option("--words", default=100_000)
def main(entries: int, words: int) -> None:
    with tempfile.TemporaryDirectory() as name:
        data, backup, texts = (Path(name, f"p.{end}") for end in ("fwdata", "fwbackup", "xml"))
        data.write_text(flex.project(*_records(entries, words)), encoding="utf-8")
        with zipfile.ZipFile(backup, "w", zipfile.ZIP_DEFLATED) as archive:
            archive.write(data, data.name)
        print(f"{entries:,} entries, {words:,} words, {data.stat().st_size / 1e6:.0f} MB of XML")
        peer = cost([sys.executable, "-c", f"import lxml.etree as e; e.parse({str(data)!r})"])
        for what, command in {
            "Its texts": ("convert", backup, texts),
            "Its lexicon": ("lexicon", backup, texts.with_suffix(".lift")),
            "Export for FLEx": ("convert", texts, texts.with_suffix(".flex.zip")),
        }.items():
            ours = cost([BIN / "xigtedit", *command])
            row(what, ours.seconds, peer.seconds, None)
            row(what, ours.megabytes, peer.megabytes, None, "MB")


if __name__ == "__main__":
    main()
