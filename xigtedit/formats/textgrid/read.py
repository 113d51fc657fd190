"""Read a TextGrid as sentences, with all speakers in the order of time."""

from collections import Counter
from collections.abc import Iterator
from pathlib import PurePosixPath

from xigtedit.formats.eaf.document import Annotation, Tier
from xigtedit.formats.eaf.naming import free_name
from xigtedit.formats.eaf.read import sentences_of
from xigtedit.formats.reading import Reading
from xigtedit.formats.sentence import Sentence, meta
from xigtedit.formats.source.saving import saving_of
from xigtedit.formats.textgrid import clues
from xigtedit.formats.textgrid.grid import GridTier, parsed
from xigtedit.formats.textgrid.shape import PraatShape, PraatTier, in_milliseconds
from xigtedit.model.imported import MEDIA
from xigtedit.model.wording import listing, quote


def read(reading: Reading) -> Iterator[Sentence]:
    grid = parsed(reading.text)
    saving = saving_of(reading.data, reading.used_encoding)
    shape = PraatShape(start=grid.start, end=grid.end, is_short=grid.is_short, saving=saving)
    if stem := PurePosixPath(reading.name).stem:
        link = {"url": f"{stem}.wav", "relative-url": f"./{stem}.wav"}
        reading.metadata.append(meta(MEDIA, None, link))
    tiers, pauses = list[Tier](), Counter[str]()
    for own, speaker in zip(grid.tiers, clues.speakers([t.name for t in grid.tiers]), strict=True):
        name = free_name(own.name.strip() or f"tier {len(tiers) + 1}", shape.praat_tiers)
        about = {"PARTICIPANT": speaker} if speaker else {}
        tiers.append(tier := Tier(name, speaker=speaker, attributes=about, position=len(tiers)))
        shape.praat_tiers[name] = filled = _fill(tier, own)
        tier.hint = "other" if own.has_points else clues.kind_of(tier)
        pauses.update(label for _, _, label in filled.blanks if label.strip())
    for tier in tiers:
        if not tier.hint and any(clues.classifies(tier, other) for other in tiers):
            tier.hint = "note"
    yield from sentences_of(tiers, shape, reading)
    if pauses:
        reading.warn(
            "",
            f"Labels of pauses ({listing(list(map(quote, pauses)))}, {pauses.total()} in all) are"
            " not shown. They go back to Praat, and to no other format.",
        )


def _fill(tier: Tier, source: GridTier) -> PraatTier:
    """Give the tier its annotations. A point takes a millisecond, since ELAN has no points."""
    times = in_milliseconds(edge for own in source.intervals for edge in own[:2])
    kept = PraatTier(source.name, source.start, source.end, source.has_points, " ".join(times))
    pauses, texts = clues.pauses(source), [own.text for own in source.intervals]
    for at, own in enumerate(source.intervals):
        start, end = times[own.start], times[own.end] + source.has_points
        if own.text.strip() and own.text not in pauses:
            value, place = own.text.strip(), f"line {own.line}"
            annotation = Annotation(tier, value, place, start, end, (start, end), written=own.text)
            tier.annotations.append(annotation)
        elif own.text or source.has_points or (at and not texts[at - 1]):
            kept.blanks.append((start, end, own.text))
    tier.annotations.sort(key=lambda annotation: annotation.span or (0, 0))
    return kept
