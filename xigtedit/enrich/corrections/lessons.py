"""What one IGT teaches: a person's classes and arcs, beside what the rules would have guessed."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from msgspec.structs import replace

from xigtedit.enrich.align.verdicts import Verdict, verdicts_in
from xigtedit.enrich.bitext import Bitext, Row
from xigtedit.enrich.corrections.sentence import Sentence
from xigtedit.enrich.trees.arcs import NONE, read_arcs
from xigtedit.model.flags import is_in_doubt
from xigtedit.model.igt import Igt, Tier
from xigtedit.model.roles import Role
from xigtedit.model.suggestions import is_guess
from xigtedit.model.tokens import has_letter

_SIDE = (Role.POS, Role.DEPENDENCIES, Role.TREE)
_LONGEST = 150
_MOST_OF = 0.85


class Lesson(NamedTuple):
    """The classes, heads and relations are by the number of the word."""

    sentence: Sentence = Sentence("", ())
    classes: Mapping[int, str] = {}
    heads: Mapping[int, int] = {}
    relations: Mapping[int, str] = {}
    links: tuple[Verdict, ...] = ()

    def covers_sentence(self, answers: Mapping[int, object]) -> bool:
        """If not, a person has picked the words that the rules got wrong, and they show nothing
        about the usual word."""
        lettered = [at for at, word in enumerate(self.sentence.words) if has_letter(word.form)]
        return sum(at in answers for at in lettered) >= _MOST_OF * len(lettered)


def lesson_of(bitext: Bitext, by_rules: Callable[[Igt], Sentence] | None) -> Lesson | None:
    """Without a way to guess `by_rules`, only the links are learnt from."""
    lesson, source = Lesson(links=verdicts_in(bitext)), bitext.source
    if by_rules and source and len(source.keys) <= _LONGEST:
        classes, heads, relations = _answers(bitext, source)
        if classes or heads:
            sentence = by_rules(_without_answers(bitext, source))
            if len(sentence.words) == len(source.keys):
                return Lesson(sentence, classes, heads, relations, lesson.links)
    return lesson if lesson.links else None


def _answers(bitext: Bitext, source: Row) -> tuple[dict[int, str], dict[int, int], dict[int, str]]:
    def vouched(kind: Role) -> Tier | None:
        if not (tier := bitext.tier_on(kind, source.tier)):
            return None
        items = (item for item in tier.items if not (is_guess(tier, item) or is_in_doubt(item)))
        return replace(tier, items=tuple(items))

    tags, arcs, network = vouched(Role.POS), vouched(Role.DEPENDENCIES), bitext.network
    numbers = {key: at for at, key in enumerate(source.keys)}
    classes = {
        numbers[word]: tag
        for item in (tags.items if tags else ())
        if (tag := network.text(item.key).strip())
        for word in network.targets(item.key, "alignment")
        if word in numbers
    }
    found, labels = read_arcs(bitext, arcs, source) if arcs else ([], [])
    heads = {at: head for at, head in enumerate(found) if head not in (NONE, at)}
    return classes, heads, {at: labels[at].strip() for at in heads if labels[at].strip()}


def _without_answers(bitext: Bitext, source: Row) -> Igt:
    anchors = ((t, bitext.roles.anchor(t.key)) for kind in _SIDE for t in bitext.usable(kind))
    hidden = {tier.key for tier, anchor in anchors if anchor and anchor[1].key == source.tier.key}
    return replace(bitext.igt, tiers=tuple(t for t in bitext.igt.tiers if t.key not in hidden))
