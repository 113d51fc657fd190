"""Files with long lines or many lines, and too little memory to read them."""

import random
import re
import subprocess
import sys

import pytest

from tests.formats.kit import Imported, exported
from tests.igts import glossed
from xigtedit.errors import Refusal
from xigtedit.formats.decoding import lines_of
from xigtedit.formats.xml_parsing import line_of, parsed

COUNT = 4
# Letters of three bytes, so that the end of the head falls inside one.
TRANSLATION = "跑" * 24_000
IGTS = [glossed("miká tolu-mi", "dog run-PST", TRANSLATION, id_=f"i{n}") for n in range(COUNT)]
PAIRS = [("miká", "dog"), ("tolu", "run"), ("mi", "PST")]


@pytest.mark.parametrize("name", ["flextext", "emeld", "eaf", "igt-xml", "xigt", "xigt-json"])
def test_a_long_file_may_be_one_line(name):
    text = exported(name, *IGTS)[0].decode()
    one_line = re.sub(r"\n *", "", text)
    for data in one_line, one_line.replace("?>", "?>\n", 1), one_line.encode("utf-16"):
        imported = Imported(data)
        assert (imported.format.name, len(imported.igts)) == (name, COUNT)
        assert imported.pairs(-1) == PAIRS


@pytest.mark.parametrize("name", ["toolbox", "text", "latex", "conllu", "csv", "odin", "tab"])
def test_a_long_file_may_end_its_lines_with_carriage_returns(name):
    word = "跑" * 2500
    igts = [glossed(f"{word} tolu-mi", "dog run-PST", "It ran.", id_=f"i{n}") for n in range(9)]
    text = exported(name, *igts)[0].decode().replace("\r\n", "\n")
    expected = [sentence.text for sentence in Imported(text).sentences]
    text = text.replace("\n", "\r")
    assert len(text.encode()) > 1 << 16
    for data in text.encode(), text.encode("utf-16"):
        imported = Imported(data)
        assert imported.format.name == name
        assert [sentence.text for sentence in imported.sentences] == expected


def test_json_may_begin_with_long_metadata():
    metadata = f'[{{"metas": [{{"type": "note", "text": "{TRANSLATION}"}}]}}]'
    assert Imported(f'{{"metadata": {metadata}, "igts": [{{"id": "a"}}]}}').igts[0].id == "a"


def test_a_bad_byte_is_placed_by_carriage_returns_too():
    with pytest.raises(Refusal, match="line 3: the byte 0xF6"):
        Imported(b"\\t a\r\\m a\r\\g \xf6\r", encoding="utf-8")


@pytest.mark.parametrize("gap", [3, 64_990, 64_993, 65_527, 140_000])
def test_remarks_and_refusals_name_their_line_however_late(gap):
    def elan(value):
        slots = f'<TIME_SLOT TIME_SLOT_ID="x" TIME_VALUE="{value}"/>'
        filler = "<!-- <a> -->" + "\n" * gap
        return (
            exported("eaf", glossed("mika", "dog"))[0]
            .decode()
            .replace("<TIME_ORDER>", f"<TIME_ORDER>{filler}{slots}\n\n")
        )

    def line(text, part):
        return text[: text.index(part)].count("\n") + 1

    text = "\n\n" + elan("soon")
    assert Imported(text).reading.remarks[0].place == f"line {line(text, 'soon')}"
    text = "\n\n" + elan("<soon")
    with pytest.raises(Refusal, match=f"^line {line(text, 'soon')}: this is not well-formed"):
        Imported(text)
    text = '<!DOCTYPE document [<!ENTITY e "<b/>">]>\n<document><interlinear-text>' + "\n" * gap
    text += "<item>\n&e;</item></interlinear-text></document>"
    with pytest.raises(Refusal, match=f"^line {line(text, '&e;')}: XigtEdit does not expand"):
        Imported(text)


def test_a_text_beyond_the_parsers_limit_is_no_lack_of_memory():
    with pytest.raises(Refusal, match="line 1: a single text"):
        Imported(f"<ANNOTATION_DOCUMENT>{'a' * 11_000_000}</ANNOTATION_DOCUMENT>")


# There is room for two copies of the text, and not for what the parser makes of it.
STARVED = """
import resource, psutil
from xigtedit.formats.xigt.markup import parse
from xigtedit.formats.xml_parsing import parsed

text = {text}
room = psutil.Process().memory_info().vms + 2 * len(text)
resource.setrlimit(resource.RLIMIT_AS, (room, room))
try:
    {function}(text)
except MemoryError:
    print("out of memory")
"""


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux limits a process's memory")
@pytest.mark.parametrize(
    ("function", "text"),
    [
        ("parsed", """ b"<a>" + b"<b c='d'/>" * 1_000_000 + b"</a>" """),
        ("parse", """ "<a b='" + "c" * 8_000_000 + "'/>" """),
    ],
)
def test_a_lack_of_memory_is_not_taken_for_ill_formed_xml(function, text):
    script = STARVED.format(function=function, text=text)
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert (done.stdout, done.stderr) == ("out of memory\n", "")


def test_every_element_knows_its_line_in_a_long_file():
    rng, pieces, line = random.Random(0), [], 1
    for depth in [*range(9), *range(9, 0, -1)] * 5:
        line += (gap := rng.choice([0, 0, 1, 9000]))
        tag = f'<a n="{line}"'
        closing = "</a>" if len(pieces) % 18 > 8 else f"{tag}>"
        pieces.append("\n" * gap + closing + f"{tag}/><!-- <b> -->" * (depth > 1))
        pieces[-1] += "<![CDATA[<c>]]>" * (depth > 2)
    root = parsed(f'<r n="1">{"".join(pieces)}</r>'.encode())
    assert line > 140_000
    assert [line_of(e) for e in root.iter()] == [int(e.get("n")) for e in root.iter()]


def test_a_long_text_is_given_line_by_line_as_it_is():
    for text in "", "\n", "a\n" * 100_000, "\n".join(["a" * (1 << 16), "", "b" * 70_000, ""]):
        assert list(lines_of(text)) == text.split("\n")
