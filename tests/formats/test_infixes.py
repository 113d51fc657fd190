"""An infix stays one through every format, and is printed inside its host."""

import pytest

from tests.formats.kit import Imported
from xigtedit.formats.convert import as_chunks
from xigtedit.formats.leipzig import annotation, segmented
from xigtedit.formats.registry import formats

WORDS = [
    ("libil", "li<b>il", "<HPL>all"),
    ("Tumolu", "t<um>olu", "<PFV>run"),
    ("tumulli", "t<um>ol-li", "<PFV>run-PST"),
    ("katumolumi", "ka-t<um>olu-mi", "DEF-<PFV>run-PST"),
    ("satumolu", "sa=t<um>olu", "Q=<PFV>run"),
    ("totumolu", "to~t<um>olu", "IPFV~<PFV>run"),
    ("tumolinu", "t<um>ol<in>u", "<PFV><PASS>run"),
    ("umalu", "<um>alu", "<PFV>go"),
    ("mikaumalu", "mika-<um>alu", "dog-<PFV>go"),
    ("t<um>olu=sa", "t<um>olu=sa", "<PFV>run=Q"),
]
TEXT, ANALYSES, GLOSSES = (" ".join(line) for line in zip(*WORDS, strict=True))
TABLE = f"Text,Morphemes,Gloss,Translation\n{TEXT},{ANALYSES},{GLOSSES},They all ran.\n"


def lines(imported):
    words = imported.sentences[0].words
    return " ".join(map(segmented, words)), " ".join(map(annotation, words))


def through(imported, name):
    return Imported(b"".join(as_chunks(imported.export(name)[0])))


@pytest.mark.parametrize("name", [f.name for f in formats().values() if f.read and f.write])
def test_infixes_come_back_from_every_format(name):
    assert lines(through(Imported(TABLE), name)) == (ANALYSES, GLOSSES)


@pytest.mark.parametrize("name", ["toolbox", "eaf"])
def test_an_infix_that_came_back_is_printed_in_angle_brackets(name):
    back = through(Imported("libil sa\nli<b>il sa\nall<HPL> Q\n‘All of them?’\n"), name)
    assert {"li<b>il", "<HPL>all"} <= set(back.export("text")[0].decode().split())
    printed = back.export("latex")[0].decode()
    assert r"li\textless{}b\textgreater{}il" in printed
    assert r"\textless{}\textsc{hpl}\textgreater{}all" in printed


@pytest.mark.parametrize(
    ("text", "morphemes", "glosses", "printed"),
    [
        ("tumolu", "-um-  tolu", "-PFV- run", ("t<um>olu", "<PFV>run")),
        ("tumolu", "<um>  tolu", "<PFV> run", ("t<um>olu", "<PFV>run")),
        ("tumolumi", "tolu -um-  -mi", "run  -PFV- -PST", ("t<um>olu-mi", "run<PFV>-PST")),
        ("katumolu", "ka-  t<um>olu", "DEF- <PFV>run", ("ka-t<um>olu", "DEF-<PFV>run")),
        (
            "tolli tumolu",
            "ton -li -um- tolu",
            "go -PST -PFV- run",
            ("ton-li t<um>olu", "go-PST <PFV>run"),
        ),
        # A bound root and a linking element are written like an infix.
        ("katolumi", "ka-  -tolu- -mi", "DEF- -run-  -PST", ("ka-tolu-mi", "DEF-run-PST")),
        ("mikastolu", "mika -s-   tolu", "dog  -LNK- run", ("mika-s-tolu", "dog-LNK-run")),
    ],
)
def test_toolbox_lists_an_infix_on_either_side_of_its_host(text, morphemes, glosses, printed):
    record = f"\\ref 1\n\\t {text}\n\\m {morphemes}\n\\g {glosses}\n\\f It ran.\n"
    assert lines(Imported(record)) == printed
