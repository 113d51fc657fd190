"""What the tests of the way back to tables and Toolbox files share. The language is made up."""

from random import Random

from tests.formats.kit import Imported

STEMS = {
    "miká": "dog",
    "tolu": "run",
    "nemi": "sleep",
    "pélé": "river",
    "sa": "DEF",
    "öku": "go.up",
}
SUFFIXES = {"mi": "PST", "lé": "PL", "n": "3SG.POSS"}


class Habits:
    """Of one file, each of which it has always, never or now and then."""

    def __init__(self, seed):
        self.random, self._shares = Random(seed), {}

    def has(self, what):
        return self.random.random() < self._share(what, [0, 0, 0.3, 1])

    def always(self, what):
        return bool(self._share(what, [0, 1]))

    def _share(self, what, shares):
        return self._shares.setdefault(what, self.random.choice(shares))

    def words(self, least=2, most=5):
        """Each as its morphemes with their glosses."""
        random = self.random
        return [
            [random.choice([*STEMS.items()]), *random.sample([*SUFFIXES.items()], count)]
            for count in random.choices([0, 1, 1, 2], k=random.randint(least, most))
        ]

    def translation(self, words):
        first, *others = (word[0][1].lower().replace(".", " ") for word in words)
        middle = self.random.choice([",", ";", ' "so"']) * self.has("punctuation")
        return f"The {first}{middle} and the {' with a '.join(others)} were there."

    def saved(self, text):
        end = self.random.choice(["\n", "\r\n"])
        encoding = self.random.choice(["utf-8", "utf-8", "utf-8-sig", "cp1252", "utf-16"])
        return text.replace("\n", end).encode(encoding)


def after(edit, imported, *commands, to=None):
    """The export and its report. A command is the number of an IGT, an op and its fields."""
    editor = edit(imported.xml)
    for number, op, fields in commands:
        editor.key = editor.file.document.order[number]
        editor.do(op, **fields)
    return Imported(editor.content).export(to or imported.format.name)


def typed(item, text, number=0):
    return number, "set_text", {"item": item, "text": text}
