"""Find the tiers whose annotations are sentences, and hang other top-level tiers under them."""

import re
from collections import Counter
from collections.abc import Container, Mapping
from itertools import pairwise

from xigtedit.formats.eaf import clues, rows
from xigtedit.formats.eaf.document import Annotation, Tier, Timeline
from xigtedit.formats.eaf.voices import Voice, speaker_of
from xigtedit.formats.evidence.line import share, spread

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
    if len(tops) == 1 and (tops[0].type == rows.REF.type or clues.alone(tops[0]).is_running_text):
        return tops
    voices = sorted((Voice(top, hints) for top in tops), key=lambda voice: -voice.rank)
    # Where words have a tier of their own beside that of the sentences, the sentences lead.
    whole = [voice for voice in voices if voice.is_running_text][:8]
    voices.sort(key=lambda v: not v.is_running_text and any(v.repeats([w]) for w in whole))
    # A literal translation of signs is hardly prose, and still no sentence.
    if any(voice.is_signed for voice in voices):
        voices.sort(key=lambda voice: hints[voice.top] == "translation")
    voices.sort(key=lambda voice: voice.top.hint in ("note", "other"))
    mains = [v for v in voices if v.top.type == rows.REF.type or _is_chosen(v.top, hints, settled)]
    for voice in voices:
        is_open = voice not in mains and (voice.top not in settled or hints[voice.top] == "id")
        is_words = voice.top in settled and hints[voice.top] in ("words", "morphemes")
        if (is_open or is_words) and _is_speaker(voice, mains, voices, hints[voice.top]):
            mains.append(voice)
    mains = mains or voices[:1]
    others = [voice for voice in voices if voice not in mains]
    found = [_sentences(voice, others, hints) for voice in mains]
    hints |= {t: "" for t in found if hints.get(t) in _DEPENDENT | _APART and t not in settled}
    for voice in voices:
        top = voice.top
        if top not in found and not top.parent and hints[top] not in _APART:
            _attach(top, found, hints[top] or "translation" * voice.is_prose)
    return found


def _is_chosen(top: Tier, hints: Mapping[Tier, str], settled: Container[Tier]) -> bool:
    return any(t in settled and hints[t] == "sentence" for t in top.family())


def _tops(tier: Tier, hints: Mapping[Tier, str]) -> list[Tier]:
    """The tier itself, unless it holds paragraphs or turns that another divides into sentences."""
    below = []
    for child in tier.children:
        if not (child.is_subdivision and any(a.span for a in child.annotations)):
            continue
        own, under = clues.alone(child), child.family()[1:]
        is_line = own.is_running_text or own.is_numbering or not child.values
        has_more = any(t.divides or clues.alone(t).is_running_text for t in under)
        is_named = hints[child] in ("sentence", "id", "aside")
        is_heading = hints[tier] == "aside" or not tier.values
        if is_line and (has_more or is_named) and (child.divides or is_heading):
            if hints[child] not in _DEPENDENT or (has_more and child.divides):
                below += _tops(child, hints)
    return below or [tier]


def _is_speaker(voice: Voice, mains: list[Voice], voices: list[Voice], hint: str) -> bool:
    """Whether the tier has turns of its own, and is no comment on those of the `mains`."""
    is_new = voice.speaker not in ("", *(main.speaker for main in mains))
    is_typed_alike = any(main.top.type == voice.top.type for main in mains)
    # A listener may say nothing but “mhm”.
    if not voice.has_text or (voice.is_closed and not (is_new and is_typed_alike)):
        return False
    if not mains or _is_named_alike(voice.top, [m.top for m in mains], [v.top for v in voices]):
        return True
    is_foreign = voice.is_prose and not any(main.is_prose for main in mains)
    # A speaker's initial is no abbreviation.
    is_called_other = hint in _DEPENDENT | _APART and len(clues.stem(voice.top)) > 2
    if voice.at_once_with(mains) < 0.5:
        if voice.is_analysed or voice.is_translated or voice.speaks_like(mains):
            return True
        if is_called_other:
            return is_new and not is_foreign and hint not in _APART and voice.is_running_text
        return voice.is_running_text or hint in ("sentence", "id") or (is_new and is_typed_alike)
    if voice.repeats(mains):
        return False
    if (voice.is_analysed and voice.is_running_text) or (voice.is_translated and is_new):
        return True
    if is_called_other or (is_foreign and hint != "sentence"):
        return False
    if voice.keeps_time_with(mains):
        return is_new and hint in ("sentence", "id")
    return is_new or hint in ("sentence", "id") or voice.speaks_like(mains)


def _sentences(voice: Voice, others: list[Voice], hints: dict[Tier, str]) -> Tier:
    """The tier itself, unless it has single words or signs, which are then gathered."""
    top = voice.top
    if voice.is_running_text or top.type == rows.REF.type or not _has_tokens(top):
        return top
    own = [v for v in others if v.is_running_text and v.speaker in ("", voice.speaker)]
    guides = [v.top for v in own if hints[v.top] == "translation" or v.is_prose][:1]
    is_finer = guides and len(top.annotations) > 1.5 * len(guides[0].annotations)
    is_words = hints[top] in ("words", "morphemes") or voice.is_signed
    is_words |= voice.runs_on and not top.children and not voice.is_closed
    if not (is_words or (is_finer and _covered(top, guides) > 0.5)):
        return top
    hints[top] = "morphemes" if hints[top] == "morphemes" else "words"
    return _sentences_for(top, guides)


def _has_tokens(top: Tier) -> bool:
    return bool(top.values) and not clues.alone(top).is_numbering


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
    return share(spread(top.annotations), lambda a: timeline.best(a.span)[1] > 0.6)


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
