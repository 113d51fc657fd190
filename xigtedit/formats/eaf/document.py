"""The tiers of an ELAN file as a forest, with each annotation under its parent."""

import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import accumulate

from lxml.etree import _Element as XmlElement

from xigtedit.errors import Refusal
from xigtedit.formats.plain_xml import place_of
from xigtedit.formats.reading import Reading
from xigtedit.model.wording import quote

_MAX_LEVELS = 50
_IS_PADDED = re.compile("0[0-9]{1,12}").fullmatch
_LINKS = frozenset(["CVE_REF", "EXT_REF", "LANG_REF", "SVG_REF"])


@dataclass(eq=False, slots=True)
class Annotation:
    """`start` and `end` are what the file says. `span` has estimates where it says nothing.

    `above` is its parent in the file, whatever adopts it later. `written` is the value with the
    space around it, and `links` are its references to vocabularies, languages and so on.
    """

    tier: "Tier"
    value: str
    place: str = ""
    start: int | None = None
    end: int | None = None
    span: tuple[float, float] | None = None
    parent: "Annotation | None" = None
    children: "list[Annotation]" = field(default_factory=list)
    above: "Annotation | None" = None
    written: str = ""
    links: dict[str, str] | None = None

    def adopt(self, child: "Annotation") -> None:
        child.parent = self
        self.children.append(child)

    def lineage(self) -> Iterator["Annotation"]:
        found: Annotation | None = self
        while found:
            yield found
            found = found.parent

    def family(self) -> list["Annotation"]:
        found = [self]
        for child in self.children:
            found += child.family() if child.children else (child,)
        return found


@dataclass(eq=False)
class Tier:
    """`above` is its parent in the file, whatever it is joined to later.

    That is the tier that its annotations refer to, where its `named_parent` is another.
    """

    name: str
    type: str = ""
    is_subdivision: bool = False
    speaker: str = ""
    lang: str = ""
    annotator: str = ""
    parent: "Tier | None" = None
    children: "list[Tier]" = field(default_factory=list)
    annotations: list[Annotation] = field(default_factory=list)
    above: "Tier | None" = None
    named_parent: "Tier | None" = None
    constraint: str = ""
    attributes: dict[str, str] = field(default_factory=dict)
    position: int = 0
    hint: str = ""
    """What it seems to hold, where its name does not say."""

    @cached_property
    def values(self) -> list[str]:
        return [annotation.value for annotation in self.annotations if annotation.value]

    @property
    def divides(self) -> bool:
        """Whether some parent has several annotations here, whatever the tier's type allows."""
        parents = [a.parent for a in self.annotations if a.parent]
        return len(set(parents)) < len(parents)

    def lineage(self) -> list["Tier"]:
        found = {self: None}
        tier = self
        while tier.parent and tier.parent not in found and len(found) <= _MAX_LEVELS:
            found[tier := tier.parent] = None
        return list(found)

    def family(self) -> list["Tier"]:
        return [self, *(tier for child in self.children for tier in child.family())]


class Timeline:
    """Finds which of some annotations goes with a stretch of time."""

    def __init__(self, annotations: Sequence[Annotation]) -> None:
        self._timed = sorted(((a.span, a) for a in annotations if a.span), key=lambda e: e[0])
        self._starts = [span[0] for span, _ in self._timed]
        self._reach = list(accumulate((span[1] for span, _ in self._timed), max))

    def best(self, span: tuple[float, float] | None) -> tuple[Annotation | None, float]:
        """The one that covers most of the span, and the share that it covers."""
        if not span:
            return None, 0
        (start, end), found, most = span, None, (0.0, 0.0)
        at = bisect_right(self._starts, end) - 1
        while at >= 0 and self._reach[at] >= start:
            (a, b), annotation = self._timed[at]
            share = (min(b, end) - max(a, start)) / (end - start) if end > start else b >= end
            if share > 0 and (share, a - b) > most:
                found, most = annotation, (share, a - b)
            at -= 1
        return found, most[0]


def root_of(reading: Reading) -> XmlElement:
    """With all names in capitals and without namespaces, as ELAN writes them."""
    root = reading.xml()
    for element in root.iter():
        if not (tag := str(element.tag)).isupper() or "}" in tag:
            element.tag = tag.rpartition("}")[2].rpartition(":")[2].upper()
        for name, value in element.items():
            if not name.isupper() and ":" not in name and "}" not in name:
                element.set(name.upper(), value)
    if root.tag != "ANNOTATION_DOCUMENT":
        raise Refusal(f"this is no ELAN file: its root element is <{root.tag!s}>")
    return root


def milliseconds(text: str | None) -> int | None:
    try:
        number = round(float(text or ""))
    except (ValueError, OverflowError):
        return None
    return number if 0 <= number < 2**32 else None


def padded_times(root: XmlElement) -> dict[int, str]:
    texts = (slot.get("TIME_VALUE", "") for slot in root.iter("TIME_SLOT"))
    return {int(text): text for text in texts if _IS_PADDED(text)}


def tiers_of(root: XmlElement, reading: Reading) -> list[Tier]:
    """Parents come before their children, and annotations are in the order of the text."""
    constraints = {
        kind.get("LINGUISTIC_TYPE_ID", ""): kind.get("CONSTRAINTS", "").lower()
        for kind in root.iter("LINGUISTIC_TYPE")
    }
    elements: dict[Tier, XmlElement] = {}
    sources: dict[Annotation, XmlElement] = {}
    by_id: dict[str | None, list[Annotation]] = {}
    linked = {
        id_
        for link in root.iterfind("REF_LINK_SET/*")
        for name in ("REF1", "REF2", "REFS")
        for id_ in link.get(name, "").split()
    }
    for element in root.iter("TIER"):
        type_ = element.get("LINGUISTIC_TYPE_REF", "")
        tier = Tier(
            element.get("TIER_ID") or f"tier {len(elements) + 1}",
            type_,
            constraints.get(type_, "").endswith(("subdivision", "included_in")),
            speaker=element.get("PARTICIPANT", "").strip(),
            lang=element.get("LANG_REF", "").strip(),
            annotator=element.get("ANNOTATOR", "").strip(),
            constraint=constraints.get(type_, ""),
            attributes=dict(element.items()),
            position=len(elements),
        )
        elements[tier] = element
        for source in element.iter("ALIGNABLE_ANNOTATION", "REF_ANNOTATION"):
            annotation = _annotation(tier, source, linked)
            tier.annotations.append(annotation)
            sources[annotation] = source
            by_id.setdefault(source.get("ANNOTATION_ID", ""), []).append(annotation)
    named = {tier.name.casefold(): tier for tier in elements} | {t.name: t for t in elements}
    for tier, element in elements.items():
        wanted = element.get("PARENT_REF", "")
        referred = Counter(
            target.tier
            for annotation in tier.annotations
            for target in by_id.get(sources[annotation].get("ANNOTATION_REF"), ())[:5]
        )
        parent = tier.named_parent = named.get(wanted) or named.get(wanted.casefold())
        if referred and parent not in referred:
            parent = referred.most_common(1)[0][0]
        if parent and tier in parent.lineage():
            reading.warn(
                place_of(element),
                f"The tier {quote(tier.name)} depends on itself. It is read as a top-level tier.",
            )
        elif parent:
            tier.parent = tier.above = parent
            parent.children.append(tier)
    if deep := next((tier for tier in elements if len(tier.lineage()) > _MAX_LEVELS), None):
        raise Refusal(f"the tier {quote(deep.name)} has more than {_MAX_LEVELS} tiers above it")
    tiers = [tier for top in elements if not top.parent for tier in top.family()]
    clock = _Clock(root, reading)
    for tier in tiers:
        clock.time(tier, sources)
        _link(tier, sources, by_id)
    return tiers


def _annotation(tier: Tier, source: XmlElement, linked: set[str]) -> Annotation:
    """Only an id that a reference link names is kept."""
    if len(source) == 1 and not len(value := source[0]):
        written = value.text or ""
    else:
        written = "".join(map(str, source.itertext())).strip()
    annotation = Annotation(tier, written.strip(), place_of(source), written=written)
    if not _LINKS.isdisjoint(source.keys()):
        annotation.links = {name: value for name, value in source.items() if name in _LINKS}
    if linked and (id_ := source.get("ANNOTATION_ID", "")) in linked:
        annotation.links = {**(annotation.links or {}), "ANNOTATION_ID": id_}
    return annotation


class _Clock:
    def __init__(self, root: XmlElement, reading: Reading) -> None:
        self._stated: dict[str, int] = {}
        self._before: dict[str, int] = {}
        last = 0
        for slot in root.iter("TIME_SLOT"):
            name, text = slot.get("TIME_SLOT_ID", ""), slot.get("TIME_VALUE")
            if (value := milliseconds(text)) is not None:
                self._stated[name] = last = value
            elif text:
                reading.warn(
                    place_of(slot),
                    f"{quote(text)} is no time in milliseconds, and is left out.",
                )
            self._before[name] = last
        self._known: dict[str, float] = dict(self._stated)

    def time(self, tier: Tier, sources: dict[Annotation, XmlElement]) -> None:
        slots = {
            a: (sources[a].get("TIME_SLOT_REF1", ""), sources[a].get("TIME_SLOT_REF2", ""))
            for a in tier.annotations
            if sources[a].tag == "ALIGNABLE_ANNOTATION"
        }
        self._spread(dict(slots.values()))
        for annotation, ends in slots.items():
            annotation.start, annotation.end = map(self._stated.get, ends)
            start, end = (self._known.get(slot, self._before.get(slot)) for slot in ends)
            if start is not None:
                annotation.span = start, max(start, end or 0)

    def _spread(self, following: dict[str, str]) -> None:
        """Slots without a time share out the stretch between two that have one, as in ELAN."""
        for first in [slot for slot in following if slot in self._known]:
            chain, slot = [], following.pop(first)
            while slot not in self._known and slot in following:
                chain.append(slot)
                slot = following.pop(slot)
            start = self._known[first]
            step = (self._known.get(slot, start + 1) - start) / (len(chain) + 1)
            self._known.update({name: start + step * n for n, name in enumerate(chain, 1)})


def _link(
    tier: Tier,
    sources: dict[Annotation, XmlElement],
    by_id: dict[str | None, list[Annotation]],
) -> None:
    if any(annotation.span for annotation in tier.annotations):
        tier.annotations.sort(key=lambda annotation: annotation.span or (0, 0))
    else:
        tier.annotations = _chained(tier.annotations, sources)
    if not tier.parent or not tier.annotations:
        return
    above = tier.parent.lineage()
    timed = next((t.annotations for t in above if any(a.span for a in t.annotations)), [])
    timeline = Timeline(timed if any(a.span for a in tier.annotations) else [])
    divided = _dividing(tier.annotations, timed, sources) if tier.annotations[0].span else {}
    if len(divided) == len(tier.annotations):
        tier.annotations = list(divided)
    for annotation in tier.annotations:
        if annotation.span:
            parent = divided.get(annotation) or timeline.best(annotation.span)[0]
        else:
            targets = by_id.get(sources[annotation].get("ANNOTATION_REF"), ())
            parent = next((target for target in targets if target.tier in above), None)
        if parent:
            parent.adopt(annotation)
            annotation.above = parent


def _dividing(
    parts: list[Annotation], wholes: list[Annotation], sources: dict[Annotation, XmlElement]
) -> dict[Annotation, Annotation]:
    """The whole of each part, where the parts lead from its first time slot to its last.

    Estimates for slots without a time might put a part under the wrong one.
    """
    starting = {sources[part].get("TIME_SLOT_REF1"): part for part in parts}
    found = {}
    for whole in wholes:
        slot, last = (sources[whole].get(f"TIME_SLOT_REF{n}") for n in (1, 2))
        run = []
        while slot != last and (part := starting.pop(slot, None)):
            run.append(part)
            slot = sources[part].get("TIME_SLOT_REF2")
        if slot == last:
            found.update(dict.fromkeys(run, whole))
    return found


def _chained(
    annotations: list[Annotation], sources: dict[Annotation, XmlElement]
) -> list[Annotation]:
    """Each after the one it names as previous. Where the chain is broken, the file's order."""
    if not any(sources[annotation].get("PREVIOUS_ANNOTATION") for annotation in annotations):
        return annotations
    by_id = {sources[a].get("ANNOTATION_ID", ""): a for a in annotations}
    ordered: dict[Annotation, None] = {}
    for annotation in annotations:
        run: dict[Annotation, None] = {}
        link: Annotation | None = annotation
        while link and link not in ordered and link not in run:
            run[link] = None
            link = by_id.get(sources[link].get("PREVIOUS_ANNOTATION") or "\0")
        ordered.update(dict.fromkeys(reversed(run)))
    return list(ordered)
