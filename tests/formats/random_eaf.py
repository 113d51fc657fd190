"""Random ELAN files that are valid: any hierarchy, in an invented language."""

from dataclasses import dataclass, field
from itertools import count, pairwise

from lxml import etree
from lxml.etree import SubElement

from tests.formats.test_eaf_shapes import TYPES

SYLLABLES = [c + v for c in "ptkmnsl" for v in "aiuo"]


@dataclass
class Part:
    """A sentence, a word or a morpheme, or an annotation of one. A slot is (id, time)."""

    form: str
    parts: list = field(default_factory=list)
    id: str = ""
    slots: tuple = ()


class RandomFile:
    """Every gloss, translation and note is unlike all others, so that it can be traced."""

    def __init__(self, rng):
        self.rng, self.numbers, self.roles = rng, count(1), {}
        self.root = etree.Element("ANNOTATION_DOCUMENT", AUTHOR="Ana", DATE="2001-02-03T04:05:06Z")
        self.root.attrib.update({"FORMAT": "3.0", "VERSION": "3.0"})
        SubElement(SubElement(self.root, "HEADER"), "PROPERTY", NAME="URN").text = "urn:x"
        self.order = SubElement(self.root, "TIME_ORDER")
        for speaker in ["Ana", "Bo"][: rng.randint(1, 2)]:
            self.speaker = speaker
            self._speak()
        gestures = [self._timed(Part(""), 3000 * n, 3000 * n + 2500) for n in range(2)]
        self._write(self._tier("gesture", "top", None, "metadata"), gestures, self._label)
        for name, constraint in TYPES.items():
            about = {"CONSTRAINTS": constraint} if constraint else {}
            SubElement(self.root, "LINGUISTIC_TYPE", about, LINGUISTIC_TYPE_ID=name)
        for constraint in filter(None, TYPES.values()):
            SubElement(self.root, "CONSTRAINT", STEREOTYPE=constraint)
        self.data = etree.tostring(self.root, encoding="utf-8")

    def _label(self, _=None):
        letters = "".join("bdfghjrvwz"[int(digit)] for digit in str(next(self.numbers)))
        return f"x{letters}x"

    def _sentence(self):
        rng = self.rng
        words = []
        for _ in range(rng.randint(1, 4)):
            forms = [
                "".join(rng.choices(SYLLABLES, k=2)),
                *rng.choices(SYLLABLES, k=rng.randint(0, 2)),
            ]
            marked = [forms[0], *(rng.choice(["-", "-", "-", "=", ""]) + f for f in forms[1:])]
            words.append(Part("".join(forms), [*map(Part, marked)]))
        return Part(" ".join(word.form for word in words), words)

    def _slot(self, time):
        about = {} if time is None else {"TIME_VALUE": str(time)}
        SubElement(self.order, "TIME_SLOT", about, TIME_SLOT_ID=(id_ := f"ts{next(self.numbers)}"))
        return id_, time

    def _timed(self, part, start, end):
        return Part(part.form, part.parts, "", (self._slot(start), self._slot(end)))

    def _tier(self, name, kind, parent, role):
        name = f"{name}@{self.speaker}"
        about = {"PARENT_REF": parent.get("TIER_ID")} if parent is not None else {}
        about |= {"LINGUISTIC_TYPE_REF": kind, "PARTICIPANT": self.speaker}
        self.roles[name] = role
        return SubElement(self.root, "TIER", about, TIER_ID=name)

    def _write(self, tier, parts, value, parent=None):
        for previous, part in pairwise([None, *parts]):
            part.id = f"a{next(self.numbers)}"
            about = {f"TIME_SLOT_REF{n}": slot[0] for n, slot in enumerate(part.slots, 1)}
            if not about:
                about = {"ANNOTATION_REF": parent.id}
                about |= {"PREVIOUS_ANNOTATION": previous.id} if previous else {}
            tag = "ALIGNABLE_ANNOTATION" if part.slots else "REF_ANNOTATION"
            own = SubElement(SubElement(tier, "ANNOTATION"), tag, about, ANNOTATION_ID=part.id)
            SubElement(own, "ANNOTATION_VALUE").text = value(part)
        return parts

    def _under(self, parent, wholes, name, role, divide, value, kinds=("many", "cut", "in")):
        """A tier of any constraint that its parent allows, and its annotations."""
        times = [time for whole in wholes for _, time in whole.slots]
        allowed = {"one": True, "many": True, "cut": times, "in": times and None not in times}
        kind = self.rng.choice([kind for kind in kinds if allowed[kind]])
        tier, found, unaligned = self._tier(name, kind, parent, role), [], self.rng.choice([0, 0.5])
        for whole in wholes:
            parts = [Part(part.form, part.parts) for part in divide(whole)]
            parts = parts[:1] if kind == "one" else parts
            if parts and kind in ("cut", "in"):
                (_, start), (_, end) = whole.slots
                step = 0 if None in (start, end) else (end - start) // len(parts)
                inner = [
                    start + n * step if step and self.rng.random() >= unaligned else None
                    for n in range(1, len(parts))
                ]
                slots = [whole.slots[0], *map(self._slot, inner * (kind == "cut")), whole.slots[1]]
                for n, part in enumerate(parts):
                    if kind == "cut":
                        part.slots = slots[n], slots[n + 1]
                    else:
                        gap = self.rng.choice([0, step // 9])
                        ends = start + n * step + gap, start + (n + 1) * step
                        part.slots = tuple(map(self._slot, ends))
            found += self._write(tier, parts, value, whole)
        return tier, found

    def _rows(self, tier, parts, *names):
        """Rows with gaps, blanks, several annotations under one, and rows under those."""
        rng = self.rng
        for name, role in names:
            if rng.random() < 0.25:
                continue
            counts = rng.choice([[1], [1], [1, 1, 0], [1, 1, 2], [0]])
            below = self._under(
                *(tier, parts, name, rng.choice([role] * 6 + ["ignore"])),
                lambda whole, counts=counts: [whole] * rng.choice(counts),
                lambda _: rng.choice(["{}"] * 9 + ["", " {} ", "-{}", "{} & <so>"]).format(
                    self._label()
                ),
                ("one", "one", "one", "many", "cut", "in"),
            )
            if rng.random() < 0.2 and len(name) < 3:
                self._rows(*below, (f"{name}-note", "note" if role == "translation" else role))

    def _speak(self):
        rng, offset = self.rng, 700 * (self.speaker == "Bo")
        said = [self._sentence() for _ in range(rng.randint(2, 3))]
        said.insert(1, Part("<p:>")) if rng.random() < 0.3 else None
        if rng.random() < 0.2:
            tier = self._tier("paragraph", "top", None, "metadata")
            whole = self._write(tier, [self._timed(Part("", said), offset, 12000)], lambda _: "")
            parts = self._under(tier, whole, "tx", "sentence", _parts, _form, ("cut", "in"))
            top, sentences = parts
        else:
            has_labels = rng.random() < 0.4
            top = self._tier(
                *(("ref", "top", None, "id") if has_labels else ("tx", "top", None, "sentence"))
            )
            sentences = [
                self._timed(s, offset + 3000 * n, offset + 3000 * n + 2700)
                for n, s in enumerate(said)
            ]
            self._write(top, sentences, lambda s: s.id if has_labels and s.parts else s.form)
            if has_labels:
                text = self._under(top, sentences, "tx", "sentence", lambda s: [s], _form, ["one"])
                top, sentences = rng.choice([text, (top, sentences)])
        spoken = [sentence for sentence in sentences if sentence.parts]
        self._rows(top, spoken, ("ft", "translation"), ("nt", "note"))
        if rng.random() < 0.3:
            spans = [(offset + 3000 * n + 100, offset + 3000 * n + 2600) for n in (0, 1, 7)]
            free = self._tier("free", "top", None, "translation")
            self._write(free, [self._timed(Part(""), *span) for span in spans], self._label)
        if rng.random() < 0.2:
            top, spoken = self._under(top, spoken, "clause", "note", _clauses, self._label)
        if rng.random() < 0.85:
            self._analyse(top, spoken)

    def _analyse(self, top, sentences):
        rng = self.rng
        role = rng.choice(["words"] * 9 + ["ignore"])
        tier, words = self._under(top, sentences, "wd", role, _parts, _form)
        self._rows(tier, words, ("wg", "word-field"))
        way = rng.choice(["under", "under", "under", "beside", "joined", "none"])
        if way == "joined":
            tier, words = self._under(
                tier, words, "mb", "morphemes", lambda w: [w], _joined, ["one"]
            )
            gloss = lambda word: "-".join(map(self._label, word.parts))  # noqa: E731
            self._under(tier, words, "ge", "glosses", lambda word: [word], gloss, ["one"])
        elif way != "none":
            if way == "beside":
                tier = top
                words = [
                    Part("", [m for w in s.parts for m in w.parts], s.id, s.slots)
                    for s in sentences
                ]
            below = self._under(tier, words, "mb", "morphemes", _parts, _form)
            self._rows(*below, ("ge", "glosses"), ("ps", "pos"))


def _parts(whole):
    return whole.parts


def _form(part):
    return part.form


def _joined(word):
    return "-".join(part.form.strip("-=") for part in word.parts)


def _clauses(sentence):
    return [Part("", words) for words in (sentence.parts[:2], sentence.parts[2:]) if words]
