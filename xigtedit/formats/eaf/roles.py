"""Guess what each tier under one speaker's sentences is for."""

import re
from collections.abc import Iterable, Mapping

from xigtedit.formats.eaf import clues
from xigtedit.formats.eaf.document import Tier

_ALIKE = 0.3
_FORMS = ("", "sentence", "words", "morphemes")


def guessed(top: Tier, hints: Mapping[Tier, str], settled: Mapping[Tier, str]) -> dict[Tier, str]:
    """`settled` are the roles that are not in doubt. The others are guessed to fit them."""
    return _Guesser(top, hints, settled).roles()


def _bundle(tier: Tier) -> list[Tier]:
    """The tier, and those below it that stand one to one with it."""
    return [tier, *(t for child in tier.children if not child.divides for t in _bundle(child))]


class _Guesser:
    def __init__(self, top: Tier, hints: Mapping[Tier, str], settled: Mapping[Tier, str]) -> None:
        self.top, self.tiers = top, top.family()
        self.hints = {tier: hints.get(tier, "") for tier in self.tiers}
        self.found = {tier: settled[tier] for tier in self.tiers if tier in settled}

    def _having(self, role: str) -> Tier | None:
        return next((tier for tier, found in self.found.items() if found == role), None)

    def _open(self, tiers: Iterable[Tier], *hints: str) -> list[Tier]:
        return [t for t in tiers if t not in self.found and t.values and self.hints[t] in hints]

    def _give(self, role: str, candidates: list[Tier]) -> Tier | None:
        if candidates and not self._having(role):
            self.found[candidates[0]] = role
        return self._having(role)

    def _alike(self, one: Tier, other: Tier | None) -> bool:
        return other is not None and clues.likeness(one, other, self.top) > _ALIKE

    def roles(self) -> dict[Tier, str]:
        words = self._words()
        morphemes = self._morphemes(words)
        small = {t for above in (words, morphemes) if above for t in above.family()}
        lines = [tier for tier in self.tiers if tier not in small]
        self._lines(lines, words or morphemes)
        under = morphemes.family() if morphemes else []
        self._rows(under, morphemes, "morpheme-field")
        self._rows([t for t in self.tiers if t in small], words, "word-field")
        return self.found

    def _cuts(self) -> list[Tier]:
        """The tiers that cut the sentence into tokens."""
        lines = {self.top}
        for tier in self.tiers[1:]:
            # Clauses may stand between the sentence and its words.
            is_line = not tier.divides or clues.is_running_text(tier) or clues.is_numbering(tier)
            if tier.parent in lines and (is_line or not tier.values):
                lines.add(tier)
        return [
            tier
            for tier in self.tiers[1:]
            if tier.parent in lines
            and (tier.divides or tier.is_subdivision or self.hints[tier] == "words")
            and not clues.is_running_text(tier)
            and not clues.is_numbering(tier)
        ]

    def _words(self) -> Tier | None:
        # A tier may only divide, and leave the spelling to one below it.
        cuts = [next((t for t in _bundle(cut) if t.values), cut) for cut in self._cuts()]
        cuts = self._open(cuts, *_FORMS) or [
            t for t in self._open(cuts, "other", "id") if any(b.values for b in t.children)
        ]
        cuts = [t for t in cuts if self.hints[t] or not _is_labels(t)]
        cuts.sort(key=lambda t: (self.hints[t] != "words", -len(t.family()), len(t.values)))

        def is_morphemes(tier: Tier) -> bool:
            if self.hints[tier] == "words" or any(
                self._open([t], *_FORMS) and t.divides for t in tier.children
            ):
                return False
            is_named = self.hints[tier] == "morphemes" and clues.boundaries(tier, tier) < 0.1
            return is_named or clues.has_affixes(tier)

        self._give("morphemes", [tier for tier in cuts if is_morphemes(tier)])
        return self._give("words", self._open(cuts, *_FORMS, "other", "id"))

    def _morphemes(self, words: Tier | None) -> Tier | None:
        if not words:
            return self._having("morphemes")
        head = (
            words.parent
            if words.parent and not words.parent.values and words.parent.divides
            else words
        )
        near = _bundle(words if head is self.top else head)
        below = [t for t in self.tiers if t.parent in near]
        below = [next((t for t in _bundle(cut) if t.values), cut) for cut in below]

        def score(tier: Tier) -> int:
            is_alike = self._alike(tier, words)
            is_finer = clues.boundaries(tier, words) > clues.boundaries(words, words)
            is_sounds = clues.share(tier, lambda value: len(value) == 1) > 0.8 and not tier.children
            signs = [is_finer, is_alike, tier.divides and bool(tier.children)]
            return 2 * (self.hints[tier] == "morphemes") + sum(signs) - 2 * is_sounds

        fit = [tier for tier in self._open(below, *_FORMS) if score(tier) >= 2]
        return self._give("morphemes", sorted(fit, key=score, reverse=True))

    def _lines(self, lines: list[Tier], tokens: Tier | None) -> None:
        labels = [
            t
            for t in self._open(lines, "id")
            if clues.share(t, re.compile(r"\d").search) > 0.9 or not clues.is_running_text(t)
        ]
        self._give("id", labels + [t for t in self._open(lines, *_FORMS) if clues.is_numbering(t)])
        texts = self._open(lines, *_FORMS, "id")
        texts.sort(key=lambda tier: (self.hints[tier] != "sentence", tier.divides))
        if tokens:
            above = [t for t in texts if t in tokens.lineage() or self.hints[t] == "sentence"]
            spelled = self._open(lines, *_FORMS, "id", "other", "translation", "glosses")
            alike = [t for t in dict.fromkeys(texts + spelled) if self._alike(t, tokens)]
            texts = (
                [t for t in alike if t in above] + [t for t in alike if t in texts] + above + alike
            )
        elif not texts:
            texts = self._open(lines, "other") or self._open([self.top], self.hints[self.top])
        text = self._give("sentence", texts)
        if text and not tokens:
            segmented = [
                tier
                for tier in self._open(lines, *_FORMS)
                if self.hints[tier] == "morphemes"
                or (
                    self._alike(tier, text)
                    and clues.boundaries(tier, None) > clues.boundaries(text, None) + 0.1
                )
            ]
            tokens = self._give("morphemes", segmented)
        model = tokens or text
        for tier in self._open(lines, "glosses", "pos", "", "morphemes"):
            hint = self.hints[tier]
            is_even = model and clues.has_as_many_words(tier, model, self.top)
            has_labels = _is_labels(tier) if tier.divides else clues.share(tier, _has_labels) > 0.4
            if hint == "pos" or (is_even and clues.is_word_classes(tier)):
                self.found[tier] = "pos"
            elif hint == "glosses":
                self.found[tier] = (
                    "glosses" if is_even or has_labels or tier.divides else "translation"
                )
            elif (is_even or tier.divides) and has_labels and not self._alike(tier, model):
                self.found[tier] = "glosses"
        self.found |= {
            t: "translation"
            for t in lines
            if t not in self.found and self.hints[t] == "translation"
        }
        prose = [
            tier
            for tier in self._open(lines, *_FORMS)
            if (clues.is_running_text(tier) or not (text and clues.is_running_text(text)))
            and not self._alike(tier, text or tokens)
            and len(tier.values) >= len(self.top.annotations) / 3
        ]
        self._give("translation", sorted(prose, key=lambda tier: -len(tier.values)))
        self.found |= {tier: "note" for tier in lines if tier not in self.found}

    def _rows(self, tiers: list[Tier], forms: Tier | None, other: str) -> None:
        for tier in tiers:
            if tier not in self.found and self.hints[tier] in ("glosses", "translation", "pos"):
                self.found[tier] = "pos" if self.hints[tier] == "pos" else "glosses"
        for tier in self._open(tiers, *_FORMS):
            if clues.is_word_classes(tier):
                self.found[tier] = "pos"
        if not any(self.found.get(tier) == "glosses" and tier.values for tier in self.tiers):
            meanings = [
                tier
                for tier in self._open(tiers, *_FORMS)
                if not self._alike(tier, forms) and not clues.is_numbering(tier)
            ]
            if meanings:
                self.found[max(meanings, key=lambda tier: len(set(tier.values)))] = "glosses"
        self.found |= {tier: other for tier in tiers if tier not in self.found}


def _is_labels(tier: Tier) -> bool:
    """Whether a tier of tokens holds glosses or word classes rather than forms."""
    capitals = clues.share(tier, lambda value: _has_labels(f"a {value}"))
    return 0.2 < capitals < 0.95 or (clues.is_word_classes(tier) and not tier.children)


def _has_labels(text: str) -> bool:
    """Whether some word has a grammatical label in it, as `run-PST` and `1SG` do."""
    pieces = [p for word in text.split() for part in clues.parts(word) for p in part.split(".")]
    return not text.isupper() and any(len(piece) > 1 and piece.isupper() for piece in pieces)
