"""A model-written story in an invented language, and the lines that files make of it."""

import re

_STORY = """
mika tolu-mi sara-ke | dog run-PST river-ALL | The dog ran to the river. | El perro corrió al río.
nu pela-ni kota-mi | 1SG fish-PL catch-PST | I caught some fish. | Pesqué unos peces.
weti sara-ko lume-ta bo | child river-LOC swim-PRS now | The child is swimming in the river now. | \
El niño está nadando en el río ahora.
ee | yes | Yes. | Sí.
mika-ni doru hana-mi | dog-PL meat eat-PST | The dogs ate the meat. | Los perros comieron la carne.
ama weti-ni gasu-mi pe tiru-ke tolu-mi | mother child-PL call-PST and house-ALL run-PST | \
Mother called the children, and they ran to the house. | \
La madre llamó a los niños, y ellos corrieron para la casa.
nu doru hana-ta | 1SG meat eat-PRS | I am eating meat. | Estoy comiendo carne.
ki sobe-ra | 2SG sleep-Q | Are you asleep? | ¿Estás dormido?
wanu ondo-ko sobe-mi pe mika wanu yeli-mi | man hill-LOC sleep-PST and dog man see-PST | \
A man was sleeping on the hill, and the dog saw him. | \
Un hombre dormía en el cerro, y el perro lo vio.
ama pela kota-su | mother fish catch-NEG | Mother did not catch any fish. | La madre no pescó nada.
weti-ni tolu-mi | child-PL run-PST | The children ran. | Los niños corrieron.
bo nu tiru-ko sobe-ta | now 1SG house-LOC sleep-PRS | Now I sleep in the house. | \
Ahora duermo en la casa.
"""
_ROWS = [line.split(" | ") for line in _STORY.strip().split("\n")]
SEGMENTED, GLOSSED, ENGLISH, SPANISH = map(list, zip(*_ROWS, strict=True))
TEXT = [line.replace("-", "").capitalize() + "." for line in SEGMENTED]
NAMES = [f"story.{at:03}" for at in range(1, len(TEXT) + 1)]
PAIRS = [
    list(zip(re.split("[- ]", forms), re.split("[- ]", glosses), strict=True))
    for forms, glosses in zip(SEGMENTED, GLOSSED, strict=True)
]
NOTES = ["", "She laughs here.", "", "", "Check this with the speaker.", *[""] * 7]
_CLASSES = dict.fromkeys(["run", "catch", "swim", "eat", "call", "sleep", "see"], "v")


def classes(line):
    return re.sub(r"\w+", lambda m: _CLASSES.get(m[0], "sfx" if m[0].isupper() else "n"), line)


def loose(lines):
    """With affixes as tokens of their own."""
    return [line.replace("-", " -") for line in lines]


def cyrillic(lines):
    table = str.maketrans("abdegiklmnoprstuwy", "абдегиклмнопрстувй")
    return [line.lower().translate(table) for line in lines]
