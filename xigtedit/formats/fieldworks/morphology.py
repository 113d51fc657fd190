"""How FLEx writes the form of a morph, and its grammatical information."""

from collections.abc import Iterator

from xigtedit.formats.fieldworks.project import DEEPEST, Project
from xigtedit.formats.fieldworks.records import Record

Trait = tuple[str, str]

_AFFIX_TYPES = {
    "MoInflAffMsa": "inflAffix",
    "MoDerivAffMsa": "derivAffix",
    "MoDerivStepMsa": "derivStepAffix",
    "MoUnclassifiedAffixMsa": "affix",
}
# The fields of a morphosyntactic analysis (MSA), with their traits in LIFT. The braces stand for
# the word class that an item belongs to.
_TRAITS = {
    "FromPartOfSpeech": "from-part-of-speech",
    "FromPartsOfSpeech": "from-part-of-speech",
    "Slots": "{}-slot",
    "InflectionClass": "{}-infl-class",
    "ToInflectionClass": "{}-infl-class",
    "FromInflectionClass": "from-{}-infl-class",
    "FromStemName": "from-stem-name",
    "ProdRestrict": "exception-feature",
    "ToProdRestrict": "exception-feature",
    "FromProdRestrict": "exception-feature",
    "MsFeatures": "inflection-feature",
    "InflFeats": "inflection-feature",
    "ToMsFeatures": "inflection-feature",
    "FromMsFeatures": "from-inflection-feature",
}
MSA_FIELDS = {*_TRAITS, "PartOfSpeech", "ToPartOfSpeech"}


def morph_type(project: Project, form: Record) -> str:
    """Files name it in English, whatever the project's language is."""
    kind = project.one(form, "MorphType")
    return kind.texts("Name").get("en") or project.name(kind)


def spellings(project: Project, form: Record, first: str = "") -> dict[str, str]:
    """With the markers of its morph type. In a writing system for sound it is a file's name."""
    kind = project.one(form, "MorphType")
    before, after = kind.plain("Prefix"), kind.plain("Postfix")
    texts = project.ordered(form.texts("Form"), first).items()
    return {lang: text if "-x-audio" in lang else before + text + after for lang, text in texts}


def word_class(project: Project, msa: Record) -> Record:
    """That of a stem, or the one that an affix inflects or derives."""
    return project.one(msa, "ToPartOfSpeech" if msa.kind == "MoDerivAffMsa" else "PartOfSpeech")


def interlinear_label(project: Project, msa: Record) -> str:
    """Such as `n`, `v:Tense` or `v>n`."""
    own = project.abbreviation(word_class(project, msa))
    if msa.kind == "MoDerivAffMsa":
        source = project.abbreviation(project.one(msa, "FromPartOfSpeech"))
        return f"{source or '???'}>{own or '???'}"
    if msa.kind == "MoInflAffMsa":
        slots = (
            f"({project.name(slot)})" if slot.plain("Optional") else project.name(slot)
            for slot in project.each(msa, "Slots")
        )
        return f"{own}:{'/'.join(slots) or 'Any'}" if own else "Inflects any category"
    unknown = "Attaches to any category" if msa.kind == "MoUnclassifiedAffixMsa" else "<Not Sure>"
    return own or unknown * bool(msa)


def msa_traits(project: Project, msa: Record) -> Iterator[Trait]:
    if msa.kind in _AFFIX_TYPES:
        yield "type", _AFFIX_TYPES[msa.kind]
    for field in filter(_TRAITS.__contains__, msa.fields):
        is_from = field == "FromProdRestrict" and msa.kind == "MoDerivAffMsa"
        for item in project.each(msa, field):
            home = next((own for own in project.owners(item) if own.kind == "PartOfSpeech"), item)
            name = "from-" * is_from + _TRAITS[field].format(project.name(home))
            if value := project.name(item) or _features(project, item):
                yield name, value


def _features(project: Project, structure: Record, depth: int = 0) -> str:
    """Such as `{nagr}[num:pl gen:f]`."""
    pairs = []
    for own in project.each(structure, "FeatureSpecs") if depth < DEEPEST else ():
        value = project.one(own, "Value")
        text = project.abbreviation(value) or _features(project, value, depth + 1)
        pairs.append(f"{project.abbreviation(project.one(own, 'Feature'))}:{text}")
    kind = project.abbreviation(project.one(structure, "Type"))
    return f"{{{kind}}}" * bool(kind) + f"[{' '.join(pairs)}]" if pairs else ""
