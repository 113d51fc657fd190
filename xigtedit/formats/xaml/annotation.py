"""Give an IGT the words, alignments, word classes and dependencies that its annotator made."""

import re
from collections.abc import Iterator
from itertools import count

from msgspec.structs import replace

from xigtedit.formats.plain_xml import Xml, place_of, tag_of
from xigtedit.formats.reading import Reading
from xigtedit.formats.xaml.objects import Objects, value
from xigtedit.model.igt import Igt, Item, Tier
from xigtedit.model.lines import main_tag
from xigtedit.model.wording import quote
from xigtedit.odin.clean import clean
from xigtedit.odin.segment import segment

_KIND = re.compile(r"([LGT])(?:[-+].*|ang.*|loss.*|ransl.*)?")
_ORDER = "LGT"
_NO_TAG = "unk"


def kind_of(objects: Objects, tier: Xml) -> str:
    """L, G or T: by its own type, that of the lines which it is made of, or that of a group."""
    parts = [inner for part in objects.of(tier, "Parts") for inner in part.iter()]
    lines = [line for part in parts for line in objects.of(part, "SourceTier")]
    for line in [tier, *objects.of(tier, "Lines"), *lines]:
        for holder in (line, *objects.of(line, "Lines"), *line.iterancestors()):
            if found := _KIND.fullmatch(value(holder, "TierType")):
                return found[1]
    return ""


class Annotator:
    """One serves one IGT. A divided line becomes a normalized one, which its parts select from."""

    def __init__(self, objects: Objects, reading: Reading) -> None:
        self._objects, self._reading = objects, reading
        self._tiers: dict[str, tuple[dict[str, str], list[dict[str, str]], list[str]]] = {}
        self._items: dict[Xml, tuple[str, dict[str, str]]] = {}
        """For each part, the tier and the attributes of its item."""

    def _tier(self, id_: str, type_: str, **parents: str) -> str:
        self._tiers.setdefault(id_, ({"id": id_, "type": type_, **parents}, [], []))
        return id_

    def _further_tier(self, usual: str, type_: str, **parents: str) -> str:
        ids = (f"{usual}_{number}_" if number > 1 else usual for number in count(1))
        return self._tier(next(id_ for id_ in ids if id_ not in self._tiers), type_, **parents)

    def _add(self, tier: str, text: str = "", **attributes: str) -> dict[str, str]:
        _, items, texts = self._tiers[tier]
        own = {name: text for name, text in attributes.items() if text}
        items.append({"id": f"{tier}{len(items) + 1}", **own})
        texts.append(text)
        return items[-1]

    def annotated(self, igt: Igt, tiers: list[Xml]) -> Igt:
        lines = clean(igt).tiers
        usual = lines[-1].items if lines[-1].id == "n" else ()
        divided = [(kind_of(self._objects, t), t) for t in tiers if tag_of(t) == "segtier"]
        self._tier("n", "odin", state="normalized")
        self._add_lines(usual, divided)
        for tier in sorted(tiers, key=lambda tier: tag_of(tier) != "alignmenttier"):
            if tag_of(tier) == "alignmenttier":
                self._add_alignments(tier)
            elif tag_of(tier) == "dependenciestier":
                self._add_arcs(tier)
            elif tag_of(tier) != "segtier":
                self._add_tags(tier)
        self._pair_glosses()
        kept = tuple(tier for tier in lines if tier.id != "n")
        return segment(replace(igt, tiers=(*kept, *self._finished())))

    def _finished(self) -> Iterator[Tier]:
        for id_, (declared, items, texts) in self._tiers.items():
            pairs = zip(items, texts, strict=True)
            if made := tuple(Item(own["id"], own, text or None) for own, text in pairs):
                yield Tier(id_, declared, made)

    def _add_lines(self, usual: tuple[Item, ...], divided: list[tuple[str, Xml]]) -> None:
        """The second divided line of each kind makes a second example, and so on."""
        by_kind = {kind: [tier for own, tier in divided if own == kind] for kind in _ORDER}
        for at in range(max(1, *map(len, by_kind.values()))):
            sentence = ""
            for kind, tiers in by_kind.items():
                if tiers[at:]:
                    sentence = self._add_divided(tiers[at], kind, sentence)
                for line in usual if not (tiers or at) else ():
                    if main_tag(line) == kind:
                        self._copy(line)
        for line in usual:
            if main_tag(line) not in by_kind:
                self._copy(line)
        for tier in (tier for kind, tier in divided if not kind):
            id_ = self._further_tier("s", "segments", name=value(tier, "TierType") or "Seg")
            for part in self._objects.of(tier, "Parts"):
                self._note(part, id_, self._add(id_, self._objects.text(part)))

    def _copy(self, line: Item) -> None:
        own = {n: v for n, v in line.attributes.items() if n not in ("id", "alignment")}
        self._add("n", line.text or "", **own)

    def _add_divided(self, tier: Xml, kind: str, sentence: str) -> str:
        """Returns the id of the sentence that the line is or belongs to."""
        parts = self._objects.of(tier, "Parts")
        forms = [self._objects.text(part).strip() for part in parts]
        whole = self._add("n", " ".join(filter(None, forms)), tag=kind)["id"]
        if kind == "L":
            whole = sentence = self._add(self._tier("p", "phrases", content="n"), content=whole)[
                "id"
            ]
            id_, attribute = self._tier("w", "words", segmentation="p"), "segmentation"
        elif kind == "T":
            parents = {"alignment": "p"} if sentence else {}
            self._tier("t", "translations", **parents, content="n")
            whole = self._add("t", alignment=sentence, content=whole)["id"]
            id_, attribute = self._tier("tw", "words", segmentation="t"), "segmentation"
        else:
            parents = {"alignment": "w"} if sentence else {}
            id_, attribute = self._tier("gw", "glosses", **parents, content="n"), "content"
        start = 0
        for part, form in zip(parts, forms, strict=True):
            span = f"{whole}[{start}:{start + len(form)}]" if form else f"{whole}[0:0]"
            self._note(part, id_, self._add(id_, **{attribute: span}))
            start += len(form) + bool(form)
        return sentence

    def _note(self, part: Xml, tier: str, item: dict[str, str]) -> None:
        """The pieces of a merged part, and the original of a copy, mean this item too."""
        self._items[part] = tier, item
        for inner in (*part.iter(), *self._objects.sources(part)):
            self._items.setdefault(inner, (tier, item))

    def _item(self, part: Xml) -> tuple[str, dict[str, str]] | None:
        chain = self._objects.sources(part)
        return next((self._items[source] for source in chain if source in self._items), None)

    def _lose(self, part: Xml, what: str) -> None:
        message = f"The {what} of {quote(self._objects.text(part))} is left out, since"
        self._reading.warn(place_of(part), f"{message} one of its ends is in no divided line.")

    def _add_alignments(self, tier: Xml) -> None:
        made: dict[tuple[str, str], str] = {}
        for part in self._objects.of(tier, "Parts"):
            for other in self._objects.of(part, "AlignedParts", "Target"):
                if not (one := self._item(part)) or not (two := self._item(other)):
                    self._lose(part, "alignment")
                    continue
                # A link leads from the translation, and a gloss stands under its word.
                (low, source), (high, target) = sorted((one, two), key=lambda e: _rank(e[0]))
                if (low, high) == ("gw", "w"):
                    ids = [*source.get("alignment", "").split(","), target["id"]]
                    source["alignment"] = ",".join(filter(None, dict.fromkeys(ids)))
                    continue
                if (low, high) not in made:
                    made[low, high] = self._further_tier(
                        "a", "bilingual-alignments", source=low, target=high
                    )
                self._add(made[low, high], source=source["id"], target=target["id"])

    def _pair_glosses(self) -> None:
        """Where none was aligned, as many glosses as words stand under them in turn."""
        words, glosses = (self._tiers[id_][1] if id_ in self._tiers else [] for id_ in ("w", "gw"))
        if len(words) == len(glosses) and not any("alignment" in gloss for gloss in glosses):
            for word, gloss in zip(words, glosses, strict=True):
                gloss["alignment"] = word["id"]

    def _add_tags(self, tier: Xml) -> None:
        is_pos, made = tag_of(tier) == "postagtier", dict[str, str]()
        for part in self._objects.of(tier, "Parts"):
            text = value(part, "Text") if is_pos else self._objects.text(part)
            if not text or (is_pos and text == _NO_TAG):
                continue
            parent, item = self._item(part) or ("", {})
            if parent not in made:
                parents = {"alignment": parent} if parent else {}
                type_ = "pos" if is_pos and parent else "tags"
                made[parent] = self._further_tier(f"{parent or 'x'}-{type_}", type_, **parents)
            self._add(made[parent], text, alignment=item.get("id", ""))

    def _add_arcs(self, tier: Xml) -> None:
        """A part without a head is a root only if something depends on it or it has a label."""
        parts, made = self._objects.of(tier, "Parts"), dict[str, str]()
        heads = {part: self._objects.of(part, "Head")[:1] for part in parts}
        for part in parts:
            label = value(part, "DependencyType")
            if not (heads[part] or label or [part] in heads.values()):
                continue
            ends = [found for end in (part, *heads[part]) if (found := self._item(end))]
            if len(ends) <= len(heads[part]):
                self._lose(part, "dependency")
                continue
            (parent, item), *above = ends
            if parent not in made:
                made[parent] = self._further_tier(
                    f"{parent}-ds", "dependencies", dep=parent, head=parent
                )
            self._add(made[parent], label, dep=item["id"], head=above[0][1]["id"] if above else "")


def _rank(tier: str) -> int:
    return {"tw": 0, "gw": 1, "w": 2}.get(tier, 3)
