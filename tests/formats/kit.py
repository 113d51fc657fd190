"""What the tests of all formats share."""

import random

from tests.editor import xigt_values
from tests.igts import corpus
from xigtedit.errors import Refusal
from xigtedit.formats import convert
from xigtedit.formats.flattening import flattened
from xigtedit.formats.reading import Reading
from xigtedit.formats.registry import reader_for, writer_for
from xigtedit.formats.sentence import GLOSS
from xigtedit.model.faults import reference_faults
from xigtedit.model.network import Network


class Imported:
    """A file as it comes out of an import: checked, written as Xigt, and read by `xigt` too."""

    def __init__(self, data, format_=None, **options):
        self.reading = Reading(data.encode() if isinstance(data, str) else data, **options)
        self.format = reader_for(self.reading, format_)
        self.writing = convert.read(self.format, self.reading)
        self.igts = self.writing.igts
        self.xml = b"".join(convert.as_chunks(convert.write(writer_for("xigt"), self.writing)))
        if not self.format.name.startswith("xigt"):
            networks = list(map(Network, self.igts))
            assert [fault for network in networks for fault in reference_faults(network)] == []
            assert xigt_values(self.xml) == {n.igt.id: _values(n) for n in networks}

    def values(self, tier, at=0):
        return _values(Network(self.igts[at]))[tier]

    @property
    def sentences(self):
        return [flattened(igt, with_guesses=True)[0] for igt in self.igts]

    def pairs(self, at=0):
        """Each morpheme with its gloss."""
        words = flattened(self.igts[at], with_guesses=True)[0].words
        return [(m.form, m.get(GLOSS)) for word in words for m in word.morphemes]

    @property
    def remarks(self):
        return list(map(str, self.reading.remarks))

    def export(self, name, as_source=True):
        """The output (bytes, or a mapping for several files), and the report of losses."""
        xml = self.xml if as_source else self.xml.replace(b"xigtedit-source", b"xigtedit-other")
        writing = Imported(xml).writing
        output = convert.write(writer_for(name), writing)
        whole = output if isinstance(output, dict) else b"".join(convert.as_chunks(output))
        return whole, writing.report()


def _values(network):
    return {t.id: [network.text(i.key) for i in t.items] for t in network.igt.tiers}


def exported(name, *igts):
    return Imported(corpus(*igts)).export(name)


def saved_forms(text):
    """One text as other programs save it."""
    crlf = text.replace("\n", "\r\n")
    return [
        crlf.encode("utf-8-sig"),
        crlf.encode("utf-16"),
        text.encode("utf-16-le"),
        text.replace("\n", "\r").encode(),
    ]


def fuzz(sample, name, rounds=150):
    """Mangled input gives a sound result or a refusal."""
    rng, data = random.Random(0), sample.encode() if isinstance(sample, str) else sample
    for _ in range(rounds):
        mangled = bytearray(data)
        for _ in range(rng.randint(1, 6)):
            at, other = rng.randrange(len(mangled) + 1), rng.randrange(len(data))
            junk = rng.choice(
                [
                    b"",
                    b"",
                    data[other : other + 40],
                    rng.randbytes(1),
                    *map(str.encode, '\n\t\\{}<>"-= 0'),
                ]
            )
            mangled[at : at + rng.choice([0, 1, 1, 12, 60])] = junk
        try:
            Imported(bytes(mangled), rng.choice([name, name, None]))
        except Refusal as refusal:
            assert str(refusal)  # noqa: PT017
