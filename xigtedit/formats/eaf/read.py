"""Read an ELAN file as sentences, with all speakers in the order of time."""

from collections.abc import Container, Iterator, Sequence, Set

from xigtedit.formats.eaf import elements, header, own_times, vocabularies
from xigtedit.formats.eaf.assembly import Assembly
from xigtedit.formats.eaf.document import Annotation, Tier, padded_times, root_of, tiers_of
from xigtedit.formats.eaf.plan import Plan, plan_for
from xigtedit.formats.eaf.records import Recorder
from xigtedit.formats.eaf.rows import REF
from xigtedit.formats.eaf.shape import ElanShape
from xigtedit.formats.eaf.survey import surveyed
from xigtedit.formats.evidence import pauses
from xigtedit.formats.reading import Reading
from xigtedit.formats.sentence import END, START, Sentence
from xigtedit.model.imported import SENTENCE_TIER
from xigtedit.model.wording import quote


def read(reading: Reading) -> Iterator[Sentence]:
    root = root_of(reading)
    reading.metadata += header.read_header(root, reading)
    attributes, kept = elements.taken_from(root)
    tiers, made_up = tiers_of(root, reading), header.placeholders(root)
    padded = padded_times(root)
    del root  # it is several times the size of all that is made of it
    shape = ElanShape(attributes=attributes, elements=kept, padded=padded)
    yield from sentences_of(tiers, shape, reading, made_up)


def sentences_of(
    tiers: list[Tier], shape: ElanShape, reading: Reading, made_up: Container[str] = ()
) -> Iterator[Sentence]:
    """The shape gets its tiers. Stretches that are `made_up`, as `0-2000`, are no times."""
    plan = plan_for(tiers, reading)
    shape.tiers, shape.voices = surveyed(tiers, plan)
    shape.entry_ids = vocabularies.entry_ids(shape, tiers)
    every = [annotation for tier in plan.speakers for annotation in tier.annotations]
    every.sort(key=lambda top: top.span[0] if top.span else 0)
    silent = _pauses(every, plan)
    tops = dict.fromkeys(top for top in every if top not in silent)
    recorder = Recorder(shape, tiers)
    shape.apart = recorder.apart(tiers, tops)
    reading.shape = shape
    voice_of = dict(zip(plan.speakers, shape.voices, strict=True))
    for top in tops:
        sentence, voice = Assembly(top, plan, reading).sentence, voice_of[top.tier]
        if f"{top.start}-{top.end}" in made_up:
            del sentence.attributes[START], sentence.attributes[END]
        if shape.hierarchy.voice(sentence) is not voice:
            sentence.attributes[SENTENCE_TIER] = voice.top
        own_times.forget_unfit(sentence)
        sentence.record = recorder.record(top, voice)
        yield sentence
    if first := next(iter(silent), None):
        reading.warn(
            first.place,
            f"Pauses between sentences ({silent[first]}, {len(silent)} in all) are not made into"
            f" examples. They go back to {shape.program}, and to no other format.",
        )
    _mention_apart(tiers, plan, set(every), reading, shape.program)


def _pauses(tops: Sequence[Annotation], plan: Plan) -> dict[Annotation, str]:
    """Each with its mark. Numbers are lengths only if they keep coming between sentences."""
    names = {tier for tier, row in plan.rows.items() if row.type == REF.type}

    def values(top: Annotation) -> Iterator[str]:
        return (own.value for own in top.family() if own.value and own.tier not in names)

    marked, measured = list[Annotation](), list[Annotation]()
    for top in tops:
        own = list(values(top))
        if pauses.is_marked(own):
            marked.append(top)
        elif pauses.is_measured(own):
            measured.append(top)
    is_usual = max(2, len(tops) / 20) < len(measured) < 0.6 * len(tops)
    return {top: next(values(top)) for top in marked + measured * is_usual}


def _mention_apart(
    tiers: list[Tier], plan: Plan, tops: Set[Annotation], reading: Reading, program: str
) -> None:
    placed = {annotation for top in tops for annotation in top.family()}
    for tier in tiers:
        kept = [a for a in tier.annotations if a.value and a not in placed]
        if kept and tier not in plan.ignored:
            more = f" and {len(kept) - 1} more" * (len(kept) > 1)
            reading.warn(
                kept[0].place,
                f"On the tier {quote(tier.name)}, no sentence goes with {quote(kept[0].value)}"
                f"{more}. Such annotations go back to {program}, and to no other format.",
            )
