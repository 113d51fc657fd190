"""Make one entry or sense of two. Where the other says nothing new, the kept one stays as it is."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import TypeVar

from msgspec.structs import replace

from xigtedit.lexicon.entry import Allomorph, Entry, Part, Sense, Texts, main
from xigtedit.lexicon.index import gloss_key, gloss_keys, spelling_key
from xigtedit.model.folding import exact

P = TypeVar("P", bound=Part)
Holder = TypeVar("Holder", Entry, Sense)
IsSame = Callable[[Sense, Sense], bool]

SEVERAL = "; "


def spelling_keys(entry: Entry) -> list[str]:
    return [*dict.fromkeys(map(spelling_key, (*entry.spellings, entry.headword)))]


def _meanings(sense: Sense, language: str | None) -> set[str]:
    pairs = (*sense.glosses.items(), *sense.definitions.items())
    return {w for own, text in pairs if language in (own, None) for w in gloss_keys(text)} - {""}


def is_same_sense(one: Sense, other: Sense) -> bool:
    if one.id and one.id == other.id:
        return True
    texts, own = other.glosses or other.definitions, {*one.glosses, *one.definitions}
    if not texts or not own:
        return not texts and not own
    shared = next((language for language in texts if language in own), None)
    return not _meanings(one, shared).isdisjoint(
        gloss_keys(texts[shared] if shared else main(texts))
    )


def is_same_in_class(one: Sense, other: Sense) -> bool:
    """Within one lexicon a class has one name, so two names tell senses apart."""
    return len({one.word_class, other.word_class} - {""}) < 2 and is_same_sense(one, other)


def _sense_like(sense: Sense, among: Iterable[Sense], is_same: IsSame) -> Sense | None:
    same = (own for own in among if is_same(own, sense))
    return min(
        same, key=lambda own: (own.id != sense.id, own.word_class != sense.word_class), default=None
    )


def same_ids(kept: Entry, other: Entry, is_same: IsSame = is_same_sense) -> dict[str, str]:
    """What the ids of `other` become when it is merged into `kept`."""
    pairs = [(other.id, kept.id)] + [
        (sense.id, same.id)
        for sense in other.all_senses()
        if (same := _sense_like(sense, kept.all_senses(), is_same))
    ]
    return {old: new for old, new in pairs if old and new and old != new}


def merged_entries(
    kept: Entry, other: Entry, keeps_form: bool = True, is_same: IsSame = is_same_sense
) -> Entry:
    """With `keeps_form`, a form of the other's that would be lost becomes an allomorph."""
    own = {spelling_key(form) for form in kept.forms.values()}
    if not (own and other.forms) or spelling_key(main(other.forms)) in own:
        forms = {tag: form for tag, form in other.forms.items() if spelling_key(form) not in own}
        citation = _filled(kept.citation, other.citation)
        kept = replace(kept, forms=_filled(kept.forms, forms), citation=citation)
    lost = Allomorph(forms=other.forms, morph_type=other.morph_type)
    cited = Allomorph(forms=other.citation if other.headword != kept.headword else {})
    allomorphs = (lost, *other.allomorphs, cited) if keeps_form else other.allomorphs
    return replace(
        _with_details(kept, other),
        morph_type=kept.morph_type or other.morph_type,
        allomorphs=merged_allomorphs(kept, allomorphs),
        senses=with_more_senses(kept.senses, other.senses, is_same),
    )


def merged_allomorphs(kept: Entry, others: Iterable[Allomorph]) -> tuple[Allomorph, ...]:
    """One that was read from LIFT may say more than its form, such as where it is used."""
    present = set(spelling_keys(kept))
    new = (a for a in others if a.origins or {*map(spelling_key, a.forms.values())} - present)
    return _both(kept.allomorphs, new, lambda own: spelling_key(main(own.forms)), "forms")


def with_more_senses(
    kept: Sequence[Sense], others: Sequence[Sense], is_same: IsSame = is_same_sense
) -> tuple[Sense, ...]:
    everyone = list(Entry(senses=tuple(kept)).all_senses())
    gains, new = defaultdict[int, list[Sense]](list), list[Sense]()
    for other in others:
        (gains[id(same)] if (same := _sense_like(other, everyone, is_same)) else new).append(other)

    def merged(sense: Sense) -> Sense:
        others = gains[id(sense)]
        sense = replace(sense, subsenses=tuple(map(merged, sense.subsenses)))
        for other in others:
            sense = merged_senses(sense, other, is_same)
        return sense

    return (*map(merged, kept), *new)


def merged_senses(kept: Sense, other: Sense, is_same: IsSame = is_same_sense) -> Sense:
    # Only LIFT names the language of a gloss for certain.
    meant = set() if other.origins else _meanings(kept, None)
    glosses = {tag: text for tag, text in other.glosses.items() if gloss_key(text) not in meant}
    examples = _both(
        kept.examples, other.examples, lambda own: exact(main(own.forms)), "forms", "translations"
    )
    return replace(
        _with_details(kept, other),
        id=kept.id or other.id,
        word_class=kept.word_class or other.word_class,
        glosses=joined_texts(kept.glosses, glosses),
        definitions=joined_texts(kept.definitions, other.definitions),
        examples=examples,
        subsenses=with_more_senses(kept.subsenses, other.subsenses, is_same),
    )


def joined_texts(own: Texts, other: Texts) -> Texts:
    """Two wordings in one language stand side by side."""
    joined = dict(own)
    for language, text in other.items():
        present = gloss_keys(joined.get(language, ""))
        if language not in joined:
            joined[language] = text
        elif new := [part for part in text.split(SEVERAL) if gloss_key(part) not in present]:
            joined[language] = SEVERAL.join([joined[language], *new])
    return joined


def _filled(kept: Texts, other: Texts) -> Texts:
    return {**kept, **{tag: text for tag, text in other.items() if tag not in kept}}


def _with_details(kept: Holder, other: Holder) -> Holder:
    return replace(
        _with_origins(kept, other),
        note=joined_texts(kept.note, other.note),
        relations=_both(kept.relations, other.relations, lambda own: (own.type, own.target)),
        fields=_both(kept.fields, other.fields, lambda own: own.name, "texts"),
    )


def _with_origins(kept: P, other: P) -> P:
    new = (origin for origin in other.origins if origin not in kept.origins)
    return replace(kept, origins=(*kept.origins, *new))


def _both(
    kept: Sequence[P], others: Iterable[P], key: Callable[[P], Hashable], *texts: str
) -> tuple[P, ...]:
    """A part with the key of another gives that what is not shown, and what its `texts` add.
    A form stays as it is, since two side by side would be none."""
    parts, paired = list(kept), set[int]()
    for other in others:
        free = (at for at, own in enumerate(parts) if at not in paired and key(own) == key(other))
        at = next(free, None)
        if other.origins:  # LIFT may have two that differ only in what is not shown
            paired.add(len(parts) if at is None else at)
        if at is None:
            parts.append(other)
            continue
        for name in texts:
            join = _filled if name == "forms" else joined_texts
            both = join(getattr(parts[at], name), getattr(other, name))
            parts[at] = replace(parts[at], **{name: both})
        parts[at] = _with_origins(parts[at], other)
    return tuple(parts)
