"""Name and type the tiers that a file did not have, after the pattern of those that it has."""

import re
from collections.abc import Container
from itertools import count

from msgspec.structs import replace

from xigtedit.formats.eaf import clues, elements, rows
from xigtedit.formats.eaf.document import Tier
from xigtedit.formats.eaf.rows import MORPHEME, SENTENCE, WORD, Row
from xigtedit.formats.eaf.shape import ElanShape
from xigtedit.formats.eaf.tiers import ASSOCIATION, TYPE, TierShape, Voice

_FLEX = re.compile(r"(.*_)?(?:phrase|word|morph)-[a-zA-Z]+(?:-([^@]+))?(@.*)?")
_FLEX_LEVELS = {SENTENCE: "phrase", WORD: "word", MORPHEME: "morph"}
# For each type of row: its kind of tier, and its name as a marker, in full and in FLEx.
_NAMES = {
    "phrases": ("sentence", "tx", "text", "txt"),
    "words": ("words", "wd", "words", "txt"),
    "morphemes": ("morphemes", "mb", "morphemes", "txt"),
    "glosses": ("glosses", "ge", "gloss", "gls"),
    "pos": ("pos", "ps", "pos", "pos"),
    "translations": ("translation", "ft", "translation", "gls"),
    "notes": ("note", "nt", "note", "note"),
}
_OWN_NAMES = {rows.REF: "ref", rows.TEXT: "text", rows.WORDS: "word", rows.MORPHEMES: "morph"}


def own_name(row: Row) -> str:
    """In a file whose tiers are all XigtEdit's."""
    level, (type_, lang, name) = {WORD: "word", MORPHEME: "morph"}.get(row.level), row.field
    return _OWN_NAMES.get(row) or "-".join(filter(None, [level, type_.lstrip("@#"), name, lang]))


def lang_id(lang: str) -> str:
    return re.sub(r"^(?=[^A-Za-z_]|(?:a|ts)\d+$)|[^\w.-]", "_", lang, flags=re.ASCII)


def free_name(wanted: str, taken: Container[str]) -> str:
    name, at, speaker = wanted.partition("@")
    numbered = (f"{name}-{number}{at}{speaker}" for number in count(2))
    return next(n for n in numbered if n not in taken) if wanted in taken else wanted


class Namer:
    """`tiers` has the file's own and those that have been asked for, by their names in records."""

    def __init__(self, shape: ElanShape) -> None:
        self._shape, self._hierarchy = shape, shape.hierarchy
        self.tiers = {tier.name: tier for tier in shape.tiers}
        self._types = elements.named(shape.elements, "LINGUISTIC_TYPE", "LINGUISTIC_TYPE_ID")
        for tier in shape.tiers:
            tier.attributes[TYPE] = self._declared(tier.attributes.get(TYPE) or tier.name, tier)

    def _declared(self, name: str, tier: TierShape) -> str:
        if name not in self._types:
            self._types[name] = elements.linguistic_type(name, tier.constraint)
            self._shape.elements.append(self._types[name])
        return name

    def add(self, key: str) -> TierShape:
        if key not in self.tiers:
            tier = self._hierarchy.tiers[key]
            parent = self.add(tier.parent) if tier.parent else None
            model = self._hierarchy.copied.get(key)
            named = self._copy(tier, self.add(model)) if model else self._new(tier, parent)
            named.name = free_name(named.name, {own.name for own in self.tiers.values()})
            self.tiers[key] = named
        return self.tiers[key]

    def _copy(self, tier: TierShape, model: TierShape) -> TierShape:
        """For another speaker, or for the same one's overlapping speech."""
        old = model.attributes.get("PARTICIPANT") or model.name.partition("@")[2]
        new, name = tier.attributes.get("PARTICIPANT", ""), model.name
        if new and new != old:
            found = re.search(rf"(?<![^\W_]){re.escape(old)}(?![^\W_])", name) if old else None
            if found:
                name = name[: found.start()] + new + name[found.end() :]
            elif flex := _FLEX.fullmatch(name):
                name = f"{new}_{name.removeprefix(flex[1] or '')}"
            else:
                name = f"{name.partition('@')[0]}@{new}"
        about = {n: v for n, v in model.attributes.items() if n != "PARENT_REF"} | tier.attributes
        return replace(tier, name=name, stem=model.stem, attributes=about)

    def _new(self, tier: TierShape, parent: TierShape | None) -> TierShape:
        assert tier.row
        row, voice = tier.row, self._hierarchy.added[tier.name]
        model = parent or self.add(voice.tiers[0])
        about = {
            n: v for n, v in model.attributes.items() if n in ("PARTICIPANT", "DEFAULT_LOCALE")
        }
        if model.name == voice.speaker:
            model = self._beside(model, voice)
        if row.field.lang:
            about["LANG_REF"] = lang_id(row.field.lang)
        peers = [t for t in self.tiers.values() if t.row == row and t.constraint == tier.constraint]
        names = _NAMES.get(row.field.type)
        kind, marker, word, item = names or ("", *[row.field.type.lstrip("@#")] * 3)
        stem = marker if len(model.stem) < 4 else word
        if flex := _FLEX.fullmatch(model.name):
            lang = row.field.lang or self._usual_lang(item) or (flex[2] if item == "txt" else "en")
            level, item = _FLEX_LEVELS[row.level], "lit" if row.field.name == "literal" else item
            name = f"{flex[1] or ''}{level}-{item}{f'-{lang}' if lang else ''}{flex[3] or ''}"
            stem = level + "-item" * (tier.constraint == ASSOCIATION)
        else:
            if rows.declared(model.attributes[TYPE]):
                stem = own_name(row)
            elif peers:
                stem = peers[0].stem
            else:
                stem = stem.capitalize() if re.match("[A-Z][a-z]", model.stem) else stem
                stem = "-".join(filter(None, [stem, row.field.name]))
            name = self._like(model, stem, row)
        wanted = row.type if rows.declared(model.attributes[TYPE]) else stem
        about[TYPE] = peers[0].attributes[TYPE] if peers else self._type(tier, wanted, kind)
        return replace(tier, name=name, stem=stem, attributes=about)

    def _beside(self, top: TierShape, voice: Voice) -> TierShape:
        """A tier that is named just for its speaker shows no pattern, so another must."""
        others = (self.tiers.get(name) for name in voice.tiers)
        patterned = (t for t in others if t and t.stem != t.name and voice.speaker in t.name)
        return next(patterned, replace(top, name=f"text@{voice.speaker}", stem="text"))

    def _like(self, model: TierShape, stem: str, row: Row) -> str:
        """A name that is taken gets the row's language, or else its level."""
        before, found, after = model.name.partition(model.stem or "\0")
        if not found:
            before, after = "", "".join(model.name.partition("@")[1:])
        stems = [stem, *[f"{stem}-{row.field.lang}"] * bool(row.field.lang), f"{row.level}-{stem}"]
        taken, names = {t.name for t in self.tiers.values()}, [before + s + after for s in stems]
        return next((name for name in names if name not in taken), names[0])

    def _usual_lang(self, item: str) -> str:
        """Forms are in the language of the other forms, and the rest in that of the glosses."""
        part = "-txt-" if item == "txt" else "-gls-"
        found = (_FLEX.fullmatch(own.name) for own in self.tiers.values() if part in own.name)
        return next((flex[2] for flex in found if flex and flex[2]), "")

    def _type(self, tier: TierShape, wanted: str, kind: str) -> str:
        """One named for this kind of tier, or else one that serves several kinds, or a new one."""
        fit = {
            name: own.attributes
            for name, own in self._types.items()
            if own.attributes.get("CONSTRAINTS", "") == tier.constraint
        }
        if wanted in fit:
            return wanted
        if not rows.declared(wanted) and not wanted.endswith("-item"):
            kinds = {name: clues.named(Tier(name)) for name in fit}
            used = {own.attributes[TYPE] for own in self.tiers.values()}
            for name in sorted(fit, key=lambda name: (not kinds[name], name not in used)):
                is_bound = bool(fit[name].keys() & {"CONTROLLED_VOCABULARY_REF", "LEXICON_REF"})
                is_general = not kinds[name] and not is_bound and self._is_general(name)
                if is_general or (kind and kinds[name] == kind):
                    return name
        return self._declared(free_name(wanted, set(self._types)), tier)

    def _is_general(self, type_: str) -> bool:
        held = {
            t.row and t.row.field.type for t in self._shape.tiers if t.attributes[TYPE] == type_
        }
        return len(held) > 1 or bool(re.search("assoc|subdiv|symb", type_, re.IGNORECASE))
