"""The entries of the column MISC, and the gloss that a multiword token has there for its words."""

import re
from collections.abc import Collection, Sequence

from xigtedit.formats.conllu import vocabulary as ud

# From the widest joint to the narrowest, since `run-PST=3SG` may be of two words or of three.
_JOINTS = (r"( )", r"(\+)", r"(=)", r"([ +=])", r"([ +=-])", r"([ +=.-])")
_PART = "_"


def entries_of(cell: str, keys: Collection[str] | None) -> tuple[dict[str, str], str]:
    """The pairs, and the rest. With `keys`, an entry that has none of them is the `Gloss`."""
    entries, pairs, others = cell.split("|"), dict[str, str](), []
    if keys is not None and cell and not re.search(r"(?i)(^|\|)Gloss=", cell):
        unknown = [entry for entry in entries if entry and not has_key(entry, keys)]
        if gloss := min(unknown, key=lambda entry: "=" in entry, default=""):
            entries[entries.index(gloss)] = f"Gloss={gloss}"
    for entry in entries:
        key, _, value = entry.partition("=")
        key, value = key.strip(), value.strip()
        key = ud.KEYS.get(key.lower(), key)
        if key and value and key not in pairs:
            pairs[key] = ud.unescaped(value) if "&" in value else value
        elif entry:
            others.append(entry)
    return pairs, "|".join(others)


def has_key(entry: str, keys: Collection[str]) -> bool:
    key, equals, _ = entry.partition("=")
    return bool(equals) and (key.strip() in keys or key.strip().lower() in ud.KEYS)


def shared_out(cell: str, count: int, keys: Collection[str] | None) -> tuple[list[str], str, str]:
    """A gloss for each word of a token, their pattern such as `Gloss=_-_`, and the rest of MISC.

    There are none if the token's gloss does not have that many parts.
    """
    entries = cell.split("|")
    for at, entry in enumerate(entries):
        key, gloss = (
            found.groups() if (found := re.match("(?i)(M?Gloss=)(.*)", entry)) else ("", "")
        )
        if not key and keys is not None and not has_key(entry, keys):
            gloss = entry
        for joint in _JOINTS if gloss else ():
            pieces = re.split(joint, ud.unescaped(gloss))
            if len(parts := pieces[::2]) == count and all(p and p == p.strip() for p in parts):
                pattern = key + _PART + "".join(mark + _PART for mark in pieces[1::2])
                return parts, pattern, "|".join(entries[:at] + entries[at + 1 :])
    return [], "", cell


def gathered(glosses: Sequence[str], pattern: str, keys: Collection[str] | None) -> str:
    """The reverse of `shared_out`. Empty if the entry would not be read as these glosses."""
    key, *marks = pattern.split(_PART)
    if len(marks) != len(glosses):
        return ""
    entry = key + ud.escaped("".join(map(str.__add__, glosses, marks)))
    return entry if shared_out(entry, len(glosses), keys)[0] == list(glosses) else ""
