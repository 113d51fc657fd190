"""Find the tiers whose annotations are sentences, and hang other top-level tiers under them."""

import re
from collections import Counter
from collections.abc import Container, Mapping
from itertools import pairwise

from xigtedit.formats.eaf import clues, rows
from xigtedit.formats.eaf.document import Annotation, Tier, Timeline

_DEPENDENT = {"translation", "note", "glosses", "pos", "words", "morphemes", "language"}
_DEPENDENT |= {"other", "word-field", "morpheme-field"}
_APART = {"aside", "metadata"}
_PAUSE_MS = 500


def utterance_tiers(
    tiers: list[Tier], hints: dict[Tier, str], settled: Container[Tier]
) -> list[Tier]:
    """As a rule, one for each speaker. A hint that proves wrong is taken back."""
    tops = [top for tier in tiers if not tier.parent for top in _tops(tier, hints)]
    tops = [top for top in tops if any(annotation.span for annotation in top.annotations)]
    tops.sort(key=lambda top: _rank(top, hints), reverse=True)
    mains, others = list[Tier](), list[Tier]()
    for top in tops:
        is_chosen = top in settled and hints[top] == "sentence"
        is_main = is_chosen or _is_main(top, mains, hints) or _is_named_alike(top, mains, tops)
        (mains if is_main else others).append(top)
    if not mains and others:
        words = [top for top in others if hints[top] in ("words", "morphemes")]
        speakers = {speaker_of(top): top for top in reversed(words)}
        guides = [top for top in others if hints[top] == "translation"]
        mains = [_sentences_for(top, guides) for top in speakers.values()] or [others.pop(0)]
    for top in others:
        # Speech that goes with nobody else's is a speaker's, even on a tier called F or M.
        is_speech = hints[top] not in (*_APART, "note") and clues.is_running_text(top)
        is_short = len(clues.stem(top)) < 4 or speaker_of(top) not in ("", *map(speaker_of, mains))
        if is_speech and is_short and top not in settled and _covered(top, mains) < 0.3:
            mains.append(top)
    hints |= {t: "" for t in mains if hints.get(t) in _DEPENDENT and t not in settled}
    for top in others:
        if top not in mains and not top.parent and hints[top] not in _APART:
            _attach(top, mains, hints[top])
    return mains


def speaker_of(top: Tier) -> str:
    stated = next((tier.speaker for tier in top.family() if tier.speaker), "")
    return stated or top.name.partition("@")[2].strip()


def _tops(tier: Tier, hints: Mapping[Tier, str]) -> list[Tier]:
    """The tier itself, unless it holds paragraphs or turns that another divides into sentences."""
    if tier.values and hints[tier] != "aside" and not tier.children:
        return [tier]
    below = []
    for child in tier.children:
        if not (child.is_subdivision and any(a.span for a in child.annotations)):
            continue
        is_line = clues.is_running_text(child) or clues.is_numbering(child) or not child.values
        has_words = any(t.divides for t in child.family()[1:])
        is_named = hints[child] in ("sentence", "id", "aside")
        if is_line and hints[child] not in _DEPENDENT and (has_words or is_named):
            if child.divides or hints[tier] == "aside" or not tier.values:
                below += _tops(child, hints)
    return below or [tier]


def _rank(top: Tier, hints: Mapping[Tier, str]) -> tuple[object, ...]:
    filled = [tier for tier in top.family() if tier.values]
    is_line = clues.is_running_text(top)
    is_named = hints[top] in ("sentence", "id")
    return any(t.divides for t in filled) and is_line, is_named, is_line, len(filled)


def _is_main(top: Tier, mains: list[Tier], hints: Mapping[Tier, str]) -> bool:
    hint, filled = hints[top], [tier for tier in top.family() if tier.values]
    if top.type == rows.REF.type:
        return True
    is_analysed = any(tier.divides for tier in filled)
    if hint in ("words", "morphemes", "other") and clues.is_running_text(top) and not mains:
        return True
    if not filled or (
        hint in _DEPENDENT | _APART and not (is_analysed and clues.is_running_text(top))
    ):
        return False
    speaker = speaker_of(top)
    peers = [main for main in mains if not speaker or speaker_of(main) in ("", speaker)]
    if not peers:
        return not mains or bool(hint) or len(filled) > 1 or _is_like(top, mains)
    if _covered(top, peers) > 0.7:
        return is_analysed and clues.is_running_text(top)
    return is_analysed or hint in ("sentence", "id") or _is_like(top, mains)


def _is_like(top: Tier, mains: list[Tier]) -> bool:
    is_typed_alike = any(main.type == top.type for main in mains)
    is_varied = len(set(top.values)) > len(top.values) / 2
    is_new_voice = top.speaker not in ("", *map(speaker_of, mains))
    return (is_varied and clues.is_running_text(top)) or (is_typed_alike and is_new_voice)


def _qualifier(tier: Tier, host: Tier) -> set[str]:
    """What `Mary English` has beside the name `Mary`. Nothing, unless it has all of that."""
    ours, theirs = (set(re.findall(r"[^\W_]+", t.name.casefold())) for t in (tier, host))
    return ours - theirs if theirs and theirs < ours else set()


def _is_named_alike(top: Tier, mains: list[Tier], tops: list[Tier]) -> bool:
    """Beside `Mary` and `Mary English`, `John English` shows that `John` is a speaker."""
    usual = [_qualifier(tier, main) for main in mains for tier in tops]
    if any(_qualifier(top, main) for main in mains):
        return False
    return any((own := _qualifier(tier, top)) and own in usual for tier in tops)


def _covered(top: Tier, mains: list[Tier]) -> float:
    timeline = Timeline([annotation for main in mains for annotation in main.annotations])
    return sum(timeline.best(a.span)[1] > 0.6 for a in top.annotations) / len(top.annotations)


def _attach(top: Tier, mains: list[Tier], hint: str) -> None:
    """One tier may serve several speakers, so each annotation finds its own sentence."""
    speaker = speaker_of(top)
    hosts = [main for main in mains if speaker and speaker_of(main) == speaker]
    hosts = hosts or [main for main in mains if _qualifier(top, main)] or mains
    if not hint and _covered(top, hosts) <= 0.7:
        return
    timeline = Timeline([annotation for host in hosts for annotation in host.annotations])
    reached = Counter[Tier]()
    for annotation in top.annotations:
        if sentence := timeline.best(annotation.span)[0]:
            sentence.adopt(annotation)
            reached[sentence.tier] += 1
    for host, _ in reached.most_common(1):
        top.parent = host
        host.children.append(top)


def _sentences_for(words: Tier, guides: list[Tier]) -> Tier:
    """Sentences for words that have none: as the translation has them, or else between pauses."""
    tier = Tier("", speaker=speaker_of(words))
    timeline = Timeline([annotation for guide in guides for annotation in guide.annotations])
    timed = [(a, a.span, timeline.best(a.span)[0]) for a in words.annotations if a.span]
    groups = [[timed[0]]]
    for (last, before, old), (word, span, new) in pairwise(timed):
        has_ended = span[0] - before[1] >= _PAUSE_MS or last.value.endswith((".", "?", "!"))
        if old is not new or (not new and (has_ended or len(groups[-1]) >= 100)):
            groups.append([])
        groups[-1].append((word, span, new))
    for (first, start, _), (last, end, _) in ((group[0], group[-1]) for group in groups):
        whole = start[0], end[1]
        tier.annotations.append(Annotation(tier, "", first.place, first.start, last.end, whole))
    return tier
