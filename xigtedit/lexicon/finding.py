"""Find entries by form or by meaning, whatever the capitals and accents."""

import re
from collections.abc import Iterable, Mapping

from xigtedit.lexicon.entry import Entry, bare
from xigtedit.model.folding import loose

# What stands on both sides of a headword, another form, a gloss and a definition.
_HEAD, _FORM, _GLOSS, _DEFINITION = "\x01\x02\x03\x04"
_SPACING = re.compile(r"[\s._,()]+")


def _folded(text: str) -> str:
    return _SPACING.sub(" ", loose(text))


def searchable(entry: Entry) -> str:
    """All that it is found by, in one text."""
    senses = list(entry.all_senses())
    parts = {
        _HEAD: [bare(entry.headword)],
        _FORM: entry.spellings,
        _GLOSS: [
            g for sense in senses for text in sense.glosses.values() for g in text.split("; ")
        ],
        _DEFINITION: [text for sense in senses for text in sense.definitions.values()],
    }
    return _folded("".join(f"{mark}{text}{mark}" for mark in parts for text in parts[mark]))


def found(query: str, keys: Iterable[str], texts: Mapping[str, str]) -> list[str]:
    """Those that are the query come first, then those that begin with it, then the rest. A form
    goes before a meaning, and otherwise their order stays."""
    if not (wanted := _folded(bare(query)).strip()):
        return list(keys)
    ranks = [f"{mark}{wanted}{mark}" for mark in (_HEAD, _FORM, _GLOSS)]
    ranks += [f"{mark}{wanted}" for mark in (_HEAD, _FORM, _GLOSS, " ", _DEFINITION)]
    rest, best = [(key, text) for key in keys if wanted in (text := texts[key])], list[str]()
    # Few have it right after a mark, and only those need be tried for each of the first ranks.
    begun = re.compile(f"[{_HEAD}{_FORM}{_GLOSS}{_DEFINITION} ]{re.escape(wanted)}").search
    likely = {key: text for key, text in rest if begun(text)}
    last = [key for key, _ in rest if key not in likely]
    for rank in ranks:
        best += (own := [key for key, text in likely.items() if rank in text])
        for key in own:
            del likely[key]
    return best + last
