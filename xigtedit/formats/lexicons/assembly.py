"""Make entries of lines with roles. The reverse of `lines`."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import date

from msgspec.structs import replace

from xigtedit.formats.lexicons.lines import OF_ENTRY, PART_OF, Line, names_in, usual_type
from xigtedit.lexicon.entry import (
    MORPH_TYPES,
    Allomorph,
    Entry,
    Example,
    Field,
    Relation,
    Sense,
    main,
)
from xigtedit.lexicon.making import completed
from xigtedit.lexicon.merging import SEVERAL, Holder
from xigtedit.model.folding import exact

MONTHS = ("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec")
_MORPH_TYPE = re.compile("|".join([*MORPH_TYPES, r"\w+ (interfix|phrase)|simulfix|suprafix"]))


@dataclass
class _Draft:
    """A part of an entry. `texts` are by role and name, and then by language.

    An example has its source as `number`, and an allomorph its morph type as `word_class`.
    """

    number: str = ""
    word_class: str | None = None
    texts: dict[tuple[str, str], dict[str, str]] = field(default_factory=dict)
    items: list["_Draft"] = field(default_factory=list)
    """The allomorphs of an entry, or the examples of a sense."""
    relations: list[Relation] = field(default_factory=list)

    def add(self, line: Line) -> None:
        own = self.texts.setdefault((line.role, line.name * (line.role == "field")), {})
        own[line.language] = SEVERAL.join(filter(None, [own.get(line.language), line.text]))

    def get(self, role: str) -> dict[str, str]:
        return self.texts.get((role, ""), {})

    @property
    def has_meaning(self) -> bool:
        return bool(self.get("gloss") or self.get("definition") or self.items)

    @property
    def is_blank(self) -> bool:
        has_items = any(not item.is_blank for item in self.items)
        return not (self.number or self.word_class or self.texts or self.relations or has_items)

    @property
    def fields(self) -> tuple[Field, ...]:
        return tuple(
            Field(name=n, texts=t) for (role, n), t in self.texts.items() if role == "field"
        )


class _Assembler:
    """Of one entry. A word class before a sense's number holds for the senses that follow, as in
    MDF's standard hierarchy, and one after it for that sense alone, as in the alternate."""

    def __init__(self) -> None:
        self._own = _Draft()
        self.senses: list[_Draft] = []
        self._inherited: str | None = None
        self._is_class_first = False
        self._last = Line("")

    def add(self, line: Line) -> None:
        if line.role == "sense":
            self._add_number(line.text.rstrip(".)"))
        elif line.role == "pos":
            self._add_class(line.text)
        elif line.role == "reference":
            self._sense().items.append(_Draft(line.text))
        elif not line.text:
            return
        elif line.role in OF_ENTRY:
            self._add_to_entry(line)
        elif line.role in ("example", "translation"):
            self._add_to_example(line)
        elif line.role in ("gloss", "definition"):
            self._add_meaning(line)
        else:
            is_entry = line.level == "entry" or not (line.level or self.senses)
            self._add_detail(self._own if is_entry else self._sense(), line)
        self._last = line

    def _sense(self, is_new: bool = False) -> _Draft:
        if is_new or not self.senses:
            self.senses.append(_Draft())
        return self.senses[-1]

    def _add_number(self, number: str) -> None:
        sense = self._sense()
        if sense.number or sense.has_meaning:
            sense = self._sense(is_new=True)
        elif sense.word_class is not None:
            self._inherited = sense.word_class
        sense.number = number
        if sense.word_class is None:
            sense.word_class = self._inherited

    def _add_class(self, text: str) -> None:
        sense = self._sense()
        if sense.has_meaning or (sense.number and self._last.role != "sense"):
            sense = self._sense(is_new=sense.word_class is not None)
        elif self._last.role == "pos":
            text = ", ".join(filter(None, [sense.word_class, text]))
        sense.word_class, self._is_class_first = text, not sense.has_meaning

    def _add_meaning(self, line: Line) -> None:
        """Where senses have no numbers, one begins when the glosses begin again."""
        sense = self._sense()
        if line.language in sense.get(line.role) and not sense.number:
            if self._last.role != line.role or self._last.language != line.language:
                self._sense(is_new=True).word_class = (
                    sense.word_class if self._is_class_first else None
                )
        self._sense().add(line)

    def _add_to_example(self, line: Line) -> None:
        examples = self._sense().items
        is_full = examples and (
            line.language in examples[-1].get("example") or examples[-1].get("translation")
        )
        if not examples or (line.role == "example" and is_full):
            examples.append(_Draft())
        examples[-1].add(line)

    def _add_detail(self, part: _Draft, line: Line) -> None:
        if line.role != "relation":
            part.add(line)
            return
        targets = filter(None, map(str.strip, line.text.split(";")))
        part.relations += [Relation(type=line.name, target=target) for target in targets]

    def _add_to_entry(self, line: Line) -> None:
        own, forms = self._own, self._own.get("headword")
        if line.role == "headword" and line.text in forms.values() and line.language in forms:
            return
        if line.role == "allomorph" or (line.role == "headword" and line.language in forms):
            # One in another script is another spelling of the last.
            taken = own.items[-1].get("allomorph") if own.items else {line.language: ""}
            if line.language in taken or line.language == next(iter(forms), ""):
                own.items.append(_Draft())
            own.items[-1].add(line._replace(role="allomorph"))
        elif not (text := _checked(line)):
            own.add(line._replace(role="field", language="en"))
        elif line.role == "morph-type" and own.items and self._last.role == "allomorph":
            own.items[-1].word_class = text
        elif line.role in ("headword", "citation") or not own.get(line.role):
            own.add(line._replace(text=text))
        elif text != main(own.get(line.role)):
            own.add(line._replace(role="field", language="en"))

    def entry(self) -> Entry:
        own = self._own
        kind = main(own.get("morph-type")) or usual_type(main(own.get("headword")))
        spellings = ((item.get("allomorph"), item.word_class) for item in own.items)
        return Entry(
            forms=own.get("headword"),
            citation=own.get("citation"),
            homograph=int(main(own.get("homograph")) or 0),
            morph_type=kind,
            allomorphs=tuple(
                Allomorph(forms=forms, morph_type=given or usual_type(main(forms), kind))
                for forms, given in spellings
            ),
            senses=_nested([sense for sense in self.senses if not sense.is_blank]),
            note=own.get("note"),
            relations=tuple(own.relations),
            fields=own.fields,
            modified=main(own.get("date")),
        )


def _checked(line: Line) -> str:
    """The text as an entry holds it, or nothing if it is not what its role asks for."""
    text = line.text
    if line.role == "homograph":
        return text * (text.isdecimal() and len(text) < 6)
    if line.role == "morph-type":
        return text.lower() * bool(_MORPH_TYPE.fullmatch(text.lower()))
    if line.role != "date":
        return text
    if found := re.fullmatch(rf"(\d\d?)/({'|'.join(MONTHS)})/(\d{{4}})", text):
        text = f"{found[3]}-{MONTHS.index(found[2]) + 1:02}-{found[1]:0>2}"
    with suppress(ValueError):
        if "-" in text:
            return f"{date.fromisoformat(text)}T00:00:00Z"
    return ""


def _nested(drafts: list[_Draft]) -> tuple[Sense, ...]:
    """Sense 2.1, or 2a, is below sense 2."""
    senses, at = list[Sense](), 0
    while at < len(drafts):
        own, start = drafts[at], (at := at + 1)
        below = re.compile(rf"{re.escape(own.number)}(\.\d|\.?[a-z]\b)")
        while own.number and at < len(drafts) and below.match(drafts[at].number):
            at += 1
        examples = (
            Example(forms=x.get("example"), translations=x.get("translation"), reference=x.number)
            for x in own.items
            if not x.is_blank
        )
        sense = Sense(
            word_class=own.word_class or "",
            glosses=own.get("gloss"),
            definitions=own.get("definition"),
            note=own.get("note"),
            examples=tuple(examples),
            relations=tuple(own.relations),
            fields=own.fields,
            subsenses=_nested(drafts[start:at]),
        )
        senses.append(sense)
    return tuple(senses)


def _with_subentries(lines: Iterable[Line]) -> Iterator[Entry]:
    """In the alternate hierarchy, the entry's next sense follows the subentries of its last."""
    parts = [current := _Assembler()]
    for line in lines:
        if line.role == "subentry" and line.text:
            parts.append(current := _Assembler())
            line = line._replace(role="headword")
        elif line.role == "sense" and current is not parts[0]:
            last = parts[0].senses[-1].number if parts[0].senses else ""
            if _follows(line.text, last) and not any(
                _follows(line.text, s.number) for s in current.senses[-1:]
            ):
                current = parts[0]
        (parts[0] if line.role == "date" else current).add(line)
    yield (whole := completed(parts[0].entry()))
    for entry in (part.entry() for part in parts[1:]):
        relations = (Relation(type=PART_OF, target=whole.id), *entry.relations)
        yield completed(replace(entry, relations=relations, modified=whole.modified))


def _follows(number: str, last: str) -> bool:
    return last.isdecimal() and len(last) < 6 and number.rstrip(".)") == str(int(last) + 1)


def assembled(records: Iterable[Iterable[Line]]) -> list[Entry]:
    """Each record has the lines of one entry and its subentries."""
    entries = [entry for lines in records for entry in _with_subentries(lines)]
    names = [(id_, exact(name)) for id_, name in names_in(entries)]
    counts = Counter(name for _, name in names)
    ids = {name: id_ for id_, name in names if counts[name] == 1} | {id_: id_ for id_, _ in names}
    return [_linked(entry, ids) for entry in entries]


def _linked(part: Holder, ids: dict[str, str]) -> Holder:
    """A relation that names no one entry is kept as a field."""
    relations, loose = list[Relation](), _Draft()
    for own in part.fields:
        loose.texts["field", own.name] = dict(own.texts)
    for relation in part.relations:
        if id_ := ids.get(relation.target) or ids.get(exact(relation.target)):
            relations.append(replace(relation, target=id_))
        else:
            loose.add(Line("field", relation.target, "en", relation.type))
    name = "senses" if isinstance(part, Entry) else "subsenses"
    senses = tuple(_linked(sense, ids) for sense in getattr(part, name))
    return replace(part, relations=tuple(relations), fields=loose.fields, **{name: senses})
