"""What a tier's name suggests, and samples of its content."""

import re
from collections.abc import Iterable, Mapping, Sequence

from xigtedit.formats.eaf.document import Annotation, Tier
from xigtedit.formats.evidence import pauses
from xigtedit.formats.evidence.line import FEW, Line, spread
from xigtedit.formats.evidence.names import suggested
from xigtedit.formats.leipzig import divided

_DASH = re.compile(r"[–‐‑](?:(?<=\S.)|(?=\S))")
_SPACES = re.compile(r"\s+")

_FLEX = re.compile(r"(?:.*_)?(phrase|word|morph)-([a-zA-Z]+)(?:-([a-z]{2,3}(?:-[\w-]+)?))?")


def stem(tier: Tier) -> str:
    """The name without its speaker, and in FLEx's scheme without level and language."""
    name = tier.name.partition("@")[0] or tier.name
    if found := _FLEX.fullmatch(name):
        return found[2]
    if tier.speaker:
        speaker = re.escape(tier.speaker)
        name = re.sub(rf"^{speaker}[-_ ]+|[-_ ]+{speaker}$", "", name) or name
    return name


def lang(tier: Tier) -> str:
    found = _FLEX.fullmatch(tier.name.partition("@")[0])
    return tier.lang if tier.lang not in ("", "und") else (found and found[3]) or ""


def named(tier: Tier) -> str:
    """The kind of tier that its name suggests."""
    if found := _FLEX.fullmatch(tier.name.partition("@")[0]):
        if found[2] == "txt":
            return {"phrase": "sentence", "word": "words", "morph": "morphemes"}[found[1]]
        if found.group(1, 2) == ("phrase", "gls"):
            return "translation"
        return suggested(found[2]) or "other"
    return suggested(stem(tier))


def hints(tiers: Sequence[Tier]) -> dict[Tier, str]:
    """A linguistic type speaks for a tier whose name does not, unless unlike tiers share it."""
    stems: dict[str, set[str]] = {}
    for tier in tiers:
        stems.setdefault(tier.type, set()).add(stem(tier))
    return {t: named(t) or t.hint or suggested(t.type) * (len(stems[t.type]) == 1) for t in tiers}


def alone(tier: Tier) -> Line:
    """A sample of the tier, with each annotation as a record."""
    return Line.of([value for value in spread(tier.values) if value not in pauses.MARKS])


def sampled(top: Tier, hints: Mapping[Tier, str]) -> dict[Tier, Line]:
    """A sample of the tier and of those below it, with each of its annotations as a record."""
    lines = dict[Tier, Line]()
    for tier in top.family():
        parent = lines.get(tier.parent) if tier.parent else None
        is_cut = parent is not None and (parent.is_cut or _cuts(tier, hints.get(tier, "")))
        lines[tier] = Line(tier.name, hints.get(tier, ""), is_cut=is_cut, parent=parent)
    seen = set[Annotation]()

    def look_at(records: Iterable[Annotation]) -> None:
        for record in records:
            if record.tier is top and record not in seen:
                seen.add(record)
                for annotation in record.family():
                    if annotation.tier in lines and annotation.value not in pauses.MARKS:
                        lines[annotation.tier].add(record, annotation.value)

    look_at(spread(top.annotations))
    for tier, line in lines.items():
        if len(line.cells) < FEW and len(seen) < len(top.annotations):
            filled = spread([a for a in tier.annotations if a.value], FEW)
            look_at(above for annotation in filled for above in annotation.lineage())
    return lines


def _cuts(tier: Tier, hint: str) -> bool:
    """Whether it divides into tokens and not clauses. It may leave the spelling to one below."""
    may_divide = tier.is_subdivision and hint not in ("translation", "note", "sentence")
    if not (may_divide or hint == "words" or tier.divides):
        return False
    for below in tier.family():
        if below is not tier and below.divides:
            return False
        if below.values and not (line := alone(below)).is_numbering:
            return not line.is_running_text
    return False


def hyphenated(text: str) -> str:
    """With plain hyphens for the dashes that word processors put between morphemes."""
    return text if text.isascii() else _DASH.sub("-", text)


def has_words(text: str) -> bool:
    return len(text.split(maxsplit=1)) > 1


def cells(line: str, count: int) -> list[str]:
    """What a line has for each of so many words. Between tabs, that may hold spaces."""
    tabbed = re.split(r"\s*\t\s*", line.strip())
    return tabbed if len(tabbed) == count > 1 else line.split()


def parts(text: str) -> list[str]:
    """What one word's annotation has for each morpheme. A gloss may hold spaces."""
    pieces = divided(_SPACES.sub("\0", hyphenated(text)))
    return [form for p in pieces if (form := p.form.replace("\0", " ").strip())]


def boundaries(tier: Tier, words: Tier | None) -> float:
    """How many morpheme boundaries the tier shows in a word, on average."""
    if words in tier.lineage():
        under = dict[Annotation, list[str]]()
        for annotation in tier.annotations[:400]:
            word = next((above for above in annotation.lineage() if above.tier is words), None)
            if word and annotation.value:
                under.setdefault(word, []).append(annotation.value)
        groups = list(under.values())
    elif words and tier.divides and len(tier.values) > len(words.values) > 0:
        return len(tier.values) / len(words.values) - 1
    else:
        groups = [[word] for value in tier.values[:200] for word in value.split()]
    counts = [sum(len(parts(value)) or 1 for value in group) - 1 for group in groups]
    return sum(counts) / (len(counts) or 1)
