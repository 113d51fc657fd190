"""Work out the shape of a file's tiers: what each annotation stands for, and how it is written."""

import re
from collections import Counter
from collections.abc import Callable, Sequence

from xigtedit.formats.eaf import clues, rows
from xigtedit.formats.eaf.document import Tier
from xigtedit.formats.eaf.plan import Plan
from xigtedit.formats.eaf.rows import MORPHEME, MORPHEMES, SENTENCE, WORD, WORDS, Row
from xigtedit.formats.eaf.tiers import (
    ASSOCIATION,
    DEPTHS,
    IN_TIME,
    INCLUDED,
    SUBDIVISION,
    TYPE,
    TierShape,
    Voice,
)
from xigtedit.formats.sentence import GLOSS, NOTE, Field

_ATTRIBUTES = ("PARTICIPANT", "ANNOTATOR", TYPE, "DEFAULT_LOCALE", "EXT_REF", "LANG_REF")
_CONSTRAINTS = {name.lower(): name for name in (ASSOCIATION, SUBDIVISION, IN_TIME, INCLUDED)}
_MAIN_TYPES = {row.type for row in rows.MAIN_ROWS.values()}
_SAMPLE = 500
_BOUNDARY = re.compile(r"(?<=\S)([ \t]*)[-–‐‑=]([ \t]*)(?=\S)")
_DIVIDED, _AFFIX = (
    re.compile(r"\S[-–‐‑=~]\S").search,
    re.compile(r"^[-–‐‑=]\S+$|^\S+[-–‐‑=]$").search,
)


def surveyed(tiers: Sequence[Tier], plan: Plan) -> tuple[list[TierShape], list[Voice]]:
    """`tiers` has parents first. The shapes are in the order of the file."""
    survey = _Survey(plan)
    members = {top: dict.fromkeys(top.family()) for top in plan.speakers}
    for tier in tiers:
        # One tier of translations may serve several speakers.
        for host in {a.parent.tier for a in tier.annotations if a.parent and not tier.above}:
            for top in members.keys() & host.lineage():
                members[top] |= dict.fromkeys(tier.family())
    for tier in tiers:
        survey.add(tier)
    voices = [
        Voice(plan.speakers[top], top.name, [tier.name for tier in tiers if tier in own])
        for top, own in members.items()
    ]
    return [survey.shapes[tier] for tier in sorted(tiers, key=lambda t: t.position)], voices


def _share(tier: Tier, test: Callable[[str], object]) -> float:
    values = tier.values[:_SAMPLE]
    return sum(bool(test(value)) for value in values) / (len(values) or 1)


def _spacing(tier: Tier) -> tuple[str, str]:
    """What its lines have between words as a rule, and between an affix and its host."""
    text = "\n".join(tier.values[:_SAMPLE])
    gaps = Counter(re.findall(r"(?<=\S)[ \t]+(?=\S)", _BOUNDARY.sub("-", text)))
    affix_gaps = Counter(before or after for before, after in _BOUNDARY.findall(text))
    return max(" \t", key=gaps.__getitem__), max(["", " ", "\t"], key=affix_gaps.__getitem__)


def _is_spread(tier: Tier, shape: TierShape, holders: int) -> bool:
    assert shape.row
    if shape.unit or shape.is_timed or shape.row.type in _MAIN_TYPES or not tier.above:
        return False
    is_mostly = len(tier.values) > 1.5 * holders and shape.row.field.type != GLOSS.type
    is_beside = shape.constraint == ASSOCIATION and shape.row.level == SENTENCE
    is_many = tier.above.divides if is_beside else is_mostly and shape.constraint == SUBDIVISION
    return is_many and bool(tier.values) and not any(map(clues.has_words, tier.values))


def _constraint(tier: Tier) -> str:
    """What the annotations are counts for more than what the type says."""
    stated = _CONSTRAINTS.get(tier.constraint, "")
    is_timed = stated not in (ASSOCIATION, SUBDIVISION)
    if not tier.above:
        return ""
    if tier.annotations and is_timed != any(a.span for a in tier.annotations):
        return SUBDIVISION if is_timed else INCLUDED
    return stated or INCLUDED


class _Survey:
    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        self.shapes: dict[Tier, TierShape] = {}

    def add(self, tier: Tier) -> None:
        about = {name: value for name, value in tier.attributes.items() if name in _ATTRIBUTES}
        shape = TierShape(tier.name, about, "", _constraint(tier), stem=clues.stem(tier))
        parent = tier.above
        if parent and tier.named_parent and tier.named_parent in parent.lineage()[1:]:
            about["PARENT_REF"] = tier.named_parent.name
        while parent and shape.is_timed and not self.shapes[parent].is_timed:
            about.setdefault("PARENT_REF", parent.name)
            parent = parent.above
        shape.parent = parent.name if parent else ""
        self.shapes[tier] = shape
        if tier not in self._plan.rows:
            return
        shape.row = self._plan.rows[tier] if tier.values else self._awaited(tier, shape)
        holder = self._holder(tier, shape.row.level)
        grain = self.shapes[holder].unit if holder else SENTENCE
        if tier not in self._plan.speakers and DEPTHS[shape.row.level] > DEPTHS[grain]:
            shape.unit = self._unit(tier, shape, holder, grain)
        shape.is_segmented = tier in self._plan.segmented
        if shape.row.level == MORPHEME or shape.is_segmented:
            text = "".join(tier.values[:_SAMPLE])
            shape.dash = max("-–‐‑", key=text.count)
            shape.marks_affixes = self._marks_affixes(tier, shape)
        if shape.row.level != SENTENCE and not shape.unit:
            shape.space, shape.affix_gap = _spacing(tier)
        count = len(
            holder.annotations if holder else tier.parent.annotations if tier.parent else ()
        )
        blanks, absent = len(tier.annotations) - len(tier.values), count - len(tier.annotations)
        shape.is_spread = _is_spread(tier, shape, count)
        shape.has_blanks = not shape.is_timed and blanks > max(absent, 0)

    def _marks_affixes(self, tier: Tier, shape: TierShape) -> bool:
        """Whether its affixes have a hyphen as a rule."""
        own = [annotation for annotation in tier.annotations[:_SAMPLE] if annotation.value]
        marked = sum(bool(_AFFIX(annotation.value)) for annotation in own)
        if shape.holds(MORPHEMES):
            return 4 * marked >= len(own) - len({annotation.parent for annotation in own})
        return 2 * marked > sum(any(_AFFIX(a.value) for a in one.lineage()) for one in own)

    def _holder(self, tier: Tier, level: str) -> Tier | None:
        above = tier.above
        while above and not 0 < DEPTHS.get(self.shapes[above].unit, 0) <= DEPTHS[level]:
            above = above.above
        return above

    def _awaited(self, tier: Tier, shape: TierShape) -> Row:
        """What a tier without values is there for, which only its name and place can tell."""
        row, lang = self._plan.rows[tier], clues.lang(tier)
        top = next((above for above in tier.lineage() if above in self._plan.speakers), tier)
        taken = [self._plan.rows[t] for t in top.family() if t.values and t in self._plan.rows]
        taken += [own for t in top.family() if t in self.shapes and (own := self.shapes[t].row)]
        holder = self._holder(tier, MORPHEME)
        level, kind = self.shapes[holder].unit if holder else SENTENCE, clues.named(tier)
        if rows.declared(tier.type) or tier is top:
            return row
        if tier.annotations and shape.constraint != ASSOCIATION:
            # It only marks off the words or morphemes that a tier below it spells.
            for child in tier.children:
                own = self._plan.rows.get(child)
                if own and own.type in (WORDS.type, MORPHEMES.type) and not child.divides:
                    return Row(own.level, row.field)
        if main := rows.MAIN_ROWS.get(kind):
            is_free = all(own.type != main.type for own in taken)
            is_placed = DEPTHS[main.level] == DEPTHS[level] + (main.level != SENTENCE)
            is_line = main == WORDS and shape.constraint == ASSOCIATION
            if is_free and is_placed and not is_line and not tier.annotations:
                return Row(main.level, main.field._replace(lang=lang))
        elif type_ := rows.ROW_TYPES.get(kind, NOTE.type * (kind == "note")):
            parent = self.shapes[tier.above].row if tier.above else None
            if parent and type_ in ("glosses", "pos"):
                level = parent.level if DEPTHS[parent.level] > DEPTHS[level] else level
                level = MORPHEME if tier.above in self._plan.segmented and type_ != "pos" else level
            wanted = Row(level, Field(type_, lang))
            if wanted not in taken and (level != SENTENCE or type_ not in ("glosses", "pos")):
                return wanted
        return row

    def _unit(self, tier: Tier, shape: TierShape, holder: Tier | None, grain: str) -> str:
        """For a row that is finer than the annotations that it hangs under."""
        assert shape.row
        between = tier.lineage()[: tier.lineage().index(holder) if holder else None]
        between = [own for own in between if own not in self._plan.speakers]
        is_many = any(own.divides for own in between)
        is_main, is_divided = shape.row.type in _MAIN_TYPES, _share(tier, _DIVIDED) > 0.1
        if not is_many and shape.constraint == ASSOCIATION:
            return ""
        if grain == WORD:
            is_whole = not is_many and (_share(tier, _DIVIDED) or (tier.values and not is_main))
            return "" if is_whole else MORPHEME
        if _share(tier, clues.has_words) > 0.4 and not (is_main and is_many):
            return ""
        return WORD if is_divided or tier in self._plan.segmented else shape.row.level
