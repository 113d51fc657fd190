"""Read an ELAN file as sentences, with all speakers in the order of time."""

from collections.abc import Iterator

from xigtedit.formats.eaf import clues, header
from xigtedit.formats.eaf.assembly import Assembly, times
from xigtedit.formats.eaf.document import Annotation, Tier, root_of, tiers_of
from xigtedit.formats.eaf.plan import Plan, plan_for
from xigtedit.formats.reading import Reading
from xigtedit.formats.sentence import END, SPEAKER, START, Sentence, meta
from xigtedit.model.wording import quote


def read(reading: Reading) -> Iterator[Sentence]:
    root = root_of(reading)
    reading.metadata += header.read_header(root, reading)
    tiers = tiers_of(root, reading)
    plan, made_up = plan_for(tiers, reading), header.placeholders(root)
    tops = [annotation for tier in plan.speakers for annotation in tier.annotations]
    tops.sort(key=lambda top: top.span[0] if top.span else 0)
    placed, retimed, pauses = set[Annotation](), set[Tier](), []
    for top in tops:
        placed.update(top.family())
        if {annotation.value for annotation in top.family()} - {""} == {clues.PAUSE}:
            pauses.append(top)
            continue
        assembly = Assembly(top, plan, reading)
        if f"{top.start}-{top.end}" in made_up:
            del assembly.sentence.attributes[START], assembly.sentence.attributes[END]
        retimed |= assembly.retimed
        yield assembly.sentence
    if pauses:
        reading.warn(
            pauses[0].place,
            f"Pauses between sentences ({clues.PAUSE}, {len(pauses)} in all) are not made into"
            " examples. The times of the sentences show them.",
        )
    for tier in tiers:
        if tier in retimed:
            reading.warn(
                tier.annotations[0].place,
                f"The text of the tier {quote(tier.name)} is kept, but it takes the times of the"
                " sentence, word or morpheme that it goes with.",
            )
        if tier not in plan.ignored:
            _remember(tier, plan, reading)
            _keep_apart(tier, [a for a in tier.annotations if a not in placed], reading)


def _remember(tier: Tier, plan: Plan, reading: Reading) -> None:
    """So that an export can give the tier its name back."""
    top = next((above for above in tier.lineage() if above in plan.speakers), None)
    if top and (row := plan.rows.get(tier)):
        about = {"name": tier.name, "row": row.type, "lang": row.field.lang}
        about |= {SPEAKER: plan.speakers[top], "annotator": tier.annotator}
        reading.metadata.append(meta(header.TIER, None, {n: v for n, v in about.items() if v}))


def _keep_apart(tier: Tier, annotations: list[Annotation], reading: Reading) -> None:
    kept = [annotation for annotation in annotations if annotation.value]
    for annotation in kept:
        timed = next((above for above in annotation.lineage() if above.span), annotation)
        about = {"tier": tier.name, **times(timed), SPEAKER: tier.speaker}
        about = {name: value for name, value in about.items() if value}
        reading.metadata.append(meta(header.ANNOTATION, annotation.value, about))
    if kept:
        more = f" and {len(kept) - 1} more" * (len(kept) > 1)
        reading.warn(
            kept[0].place,
            f"On the tier {quote(tier.name)}, no sentence goes with {quote(kept[0].value)}{more}."
            " The text is kept in the metadata of the corpus.",
        )
