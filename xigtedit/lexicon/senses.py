"""Find and change the senses of an entry, however deep they lie."""

from collections.abc import Callable, Iterable, Mapping
from typing import TypeVar

from msgspec.structs import replace

from xigtedit.errors import Refusal
from xigtedit.lexicon.entry import Entry, Sense
from xigtedit.model.wording import quote

SenseName = str | int
"""A sense's id; or, since it may lack one, its place among `all_senses`, from 0."""

Related = TypeVar("Related", Entry, Sense)


def sense_in(entry: Entry, name: SenseName) -> Sense:
    for at, sense in enumerate(entry.all_senses()):
        if name in (at, sense.id or at):
            return sense
    raise Refusal(f"{quote(entry.headword)} no longer has this sense")


def with_senses(entry: Entry, change: Callable[[Sense], Iterable[Sense]]) -> Entry:
    """Put what `change` makes of each sense in its place. It sees the senses themselves."""

    def changed(senses: tuple[Sense, ...]) -> tuple[Sense, ...]:
        made = (new for sense in senses for new in change(sense))
        return tuple(replace(new, subsenses=changed(new.subsenses)) for new in made)

    return replace(entry, senses=changed(entry.senses))


def with_sense(entry: Entry, old: Sense, *new: Sense) -> Entry:
    return with_senses(entry, lambda sense: new if sense is old else [sense])


def ids_in(entry: Entry) -> set[str]:
    return {entry.id, entry.guid, *(sense.id for sense in entry.all_senses())} - {""}


def refers_to(entry: Entry, ids: Mapping[str, str]) -> bool:
    parts: tuple[Entry | Sense, ...] = (entry, *entry.all_senses())
    return any(relation.target in ids for part in parts for relation in part.relations)


def redirected(entry: Entry, ids: Mapping[str, str]) -> Entry:
    """A relation goes where its target has no successor, or where it would say nothing new."""

    def follow(part: Related) -> Related:
        relations = []
        known = {(relation.type, relation.target) for relation in part.relations}
        for relation in part.relations:
            if relation.target not in ids:
                relations.append(relation)
            elif (to := ids[relation.target]) not in ("", part.id):
                relations += [replace(relation, target=to)] * ((relation.type, to) not in known)
                known.add((relation.type, to))
        return replace(part, relations=tuple(relations))

    return with_senses(follow(entry), lambda sense: [follow(sense)])
