"""What tells a speaker's tier from the other top-level tiers, which comment on the speech."""

import math
from collections.abc import Mapping, Sequence
from functools import cached_property
from itertools import pairwise

from xigtedit.formats.eaf import clues
from xigtedit.formats.eaf.document import Annotation, Tier, Timeline
from xigtedit.formats.evidence import pairs
from xigtedit.formats.evidence.line import Line, share, spread
from xigtedit.formats.evidence.spellings import ranked


def speaker_of(top: Tier) -> str:
    stated = next((tier.speaker for tier in top.family() if tier.speaker), "")
    return stated or top.name.partition("@")[2].strip()


class Voice:
    """A top-level tier, judged by the line under it that is most like speech."""

    def __init__(self, top: Tier, hints: Mapping[Tier, str]) -> None:
        self.top, self.speaker = top, speaker_of(top)
        lines = list(clues.sampled(top, hints).values())
        scores = ranked([line for line in lines if line.cells])
        self._line = line = next(iter(scores), Line(""))
        rest = [other for other in scores if other is not line]
        self.has_text = bool(scores)
        self.is_closed = line.is_closed and hints[top] != "sentence"
        self.is_signed = line.is_capitals and line.vocabulary.total() > 8
        self.is_prose = line.prose > 0.5
        self.is_running_text = line.is_running_text or (line.is_cut and lines[0] not in scores)
        self.is_analysed = any(
            (line.is_cut or other.is_cut) and pairs.likeness(line, other) > 0.4 for other in rest
        )
        self.is_translated = not self.is_prose and any(
            other.is_running_text and not other.is_closed and other.prose > 0.5 for other in rest
        )
        size = math.log(len(top.annotations)) if self.is_running_text else 0
        self.rank = scores.get(line, -20) + 0.3 * (size + min(3, len(rest)))
        self.rank += 0.01 * math.log(len(top.annotations))

    @property
    def runs_on(self) -> bool:
        """Whether most annotations begin where the last one ends, as the words of speech do."""
        spans = [annotation.span for annotation in self.top.annotations[:200] if annotation.span]
        return len(spans) > 8 and share([*pairwise(spans)], lambda p: p[1][0] - p[0][1] < 30) > 0.5

    @cached_property
    def _timeline(self) -> Timeline:
        return Timeline(self.top.annotations)

    def _beside(self, others: Sequence["Voice"]) -> list[tuple[Annotation, Annotation]]:
        """Some of its annotations, each with the one of the others that covers most of it."""
        found = []
        for own in spread(self.top.annotations):
            best = (other._timeline.best(own.span) for other in others)
            if annotation := max(best, key=lambda entry: entry[1])[0]:
                found.append((own, annotation))
        return found

    def at_once_with(self, others: Sequence["Voice"]) -> float:
        """The share of its time in which the others speak."""
        spans = [a.span for a in spread(self.top.annotations) if a.span]
        moments = [a + (b - a) * step / 8 for a, b in spans for step in (1, 3, 5, 7)]
        return share(moments, lambda at: any(o._timeline.best((at, at))[0] for o in others))

    def keeps_time_with(self, others: Sequence["Voice"]) -> bool:
        """Whether its annotations begin and end about where those of the others do."""
        spans = [(a.span, b.span) for a, b in self._beside(others) if a.span and b.span]
        return share(spans, lambda pair: _are_simultaneous(*pair)) > 0.6

    def repeats(self, others: Sequence["Voice"]) -> bool:
        """Whether it spells what the others say at the time, whole or in parts."""
        ours, theirs = Line(""), Line("")
        for own, other in self._beside(others):
            ours.add(own, " ".join(annotation.value for annotation in own.family()))
            theirs.add(own, " ".join(annotation.value for annotation in other.family()))
        both = [(own, theirs.trigrams.get(r, set())) for r, own in ours.trigrams.items()]
        return share(both, lambda pair: len(pair[0] & pair[1]) * 2 > len(pair[0])) > 0.5

    def speaks_like(self, others: Sequence["Voice"]) -> bool:
        """Whether it has their words, and is not in a language of translation."""
        known = {word for other in others for word in other._line.vocabulary}
        words = [word for word in self._line.vocabulary.elements() if len(word) > 1]
        return (
            not self.is_prose and self._line.labels < 0.5 and share(words, known.__contains__) > 0.2
        )


def _are_simultaneous(one: tuple[float, float], other: tuple[float, float]) -> bool:
    both = min(one[1], other[1]) - max(one[0], other[0])
    return both >= 0.6 * (max(one[1], other[1]) - min(one[0], other[0]))
