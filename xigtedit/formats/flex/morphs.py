"""FLEx's kinds of morph, and the markers with which it spells them."""

from collections.abc import Sequence

from xigtedit.formats.sentence import GLOSS, Morpheme, as_affixes, from_affixes
from xigtedit.model.separators import INFIX
from xigtedit.model.tokens import SEPARATORS

# Where version 0.1 kept a morph's spelling, if it had other markers than the usual ones.
WRITTEN = "written"

MARKERS = {
    "prefix": "{}-",
    "suffix": "-{}",
    "infix": "-{}-",
    "prefixing interfix": "{}-",
    "suffixing interfix": "-{}",
    "infixing interfix": "-{}-",
    "proclitic": "{}=",
    "enclitic": "={}",
    "simulfix": "={}=",
    "suprafix": "~{}~",
    "bound root": "*{}",
    "bound stem": "*{}",
    **dict.fromkeys(
        ("root", "stem", "particle", "clitic", "circumfix", "phrase", "discontiguous phrase"), "{}"
    ),
}
# A morph's guid names its kind, and is the same in every project.
GUIDS = {
    kind: f"d7f713{digits}-e8cf-11d3-9764-00c04f186933"
    for kind, digits in {
        "infix": "da",
        "prefix": "db",
        "suffix": "dd",
        "enclitic": "e1",
        "proclitic": "e2",
        "bound root": "e4",
        "root": "e5",
        "bound stem": "e7",
        "stem": "e8",
    }.items()
}


def unmark(morphemes: Sequence[Morpheme]) -> None:
    """Take the markers out of the forms of one word's morphemes, which are as the file has them."""
    tokens = [morpheme.form for morpheme in morphemes]
    bare = [
        (token.removeprefix("*") or token) if _kind(morpheme).startswith("bound") else token
        for token, morpheme in zip(tokens, morphemes, strict=True)
    ]
    previous = ""
    for morpheme, found in zip(morphemes, from_affixes(t or " " for t in bare), strict=True):
        morpheme.form, morpheme.mark = found.form.strip(), found.mark
        morpheme.attributes = found.attributes | morpheme.attributes
        kind = _kind(morpheme)
        if kind == "infix":
            morpheme.mark = INFIX
        elif morpheme.mark == "-" and (kind in ("enclitic", "clitic") or previous == "proclitic"):
            morpheme.mark = "="
        if morpheme.attributes.get("guid", "").lower() == GUIDS.get(kind):
            del morpheme.attributes["guid"]
        previous = kind


def marked(morphemes: Sequence[Morpheme]) -> list[str]:
    """The spellings of one word's morphemes."""
    tokens = as_affixes(_with_prefixes(morphemes))
    for at, morpheme in enumerate(morphemes):
        written, kind = morpheme.attributes.get(WRITTEN, ""), _kind(morpheme)
        if not morpheme.form:
            tokens[at] = ""
        elif morpheme.form in (written, written.removeprefix("*").strip(SEPARATORS)):
            tokens[at] = written
        elif kind in MARKERS and not (kind in ("prefix", "suffix") and "~" in tokens[at]):
            tokens[at] = MARKERS[kind].format(morpheme.form)
    return tokens


def _kind(morpheme: Morpheme) -> str:
    return morpheme.attributes.get("type", "")


def _with_prefixes(morphemes: Sequence[Morpheme]) -> list[Morpheme]:
    """FLEx tells affixes by their markers. Where no kind is given, the first morpheme with a
    lexical gloss is taken for the stem."""
    if any(map(_kind, morphemes)):
        return list(morphemes)
    glosses = [morpheme.get(GLOSS) for morpheme in morphemes]
    stem = next((at for at, gloss in enumerate(glosses) if gloss[:1].islower() or gloss == "I"), 0)
    return [
        Morpheme(m.form, m.mark, attributes={"type": "prefix"}) if at < stem else m
        for at, m in enumerate(morphemes)
    ]
