"""Read the lexicon of a project, with the header by which FLEx knows its classes and fields."""

from collections.abc import Iterator

from xigtedit.formats.fieldworks.backup import project_in
from xigtedit.formats.fieldworks.lift import PLACES, Entries, element, plain_forms
from xigtedit.formats.fieldworks.morphology import MSA_FIELDS
from xigtedit.formats.fieldworks.project import Project
from xigtedit.formats.fieldworks.unread import ABOUT_GRAMMAR, remarks, unread
from xigtedit.formats.lexicons.format import Lexicon
from xigtedit.formats.lift.file import NEW_HEAD, NEW_TAIL, read_lift
from xigtedit.formats.reading import Reading

_ALLOMORPHS = "allomorphs", "Form MorphType"
_MSAS = "grammatical information", " ".join(MSA_FIELDS)
# The fields that are read besides those with a plain place.
_READ = {
    "LexEntry": (
        "entries",
        "HomographNumber LexemeForm AlternateForms Pronunciations Etymology EntryRefs Senses"
        " MorphoSyntaxAnalyses",
    ),
    "LexSense": ("senses", "Gloss MorphoSyntaxAnalysis Examples Senses Pictures ReversalEntries"),
    "LexExampleSentence": ("examples", "Example Translations"),
    "LexPronunciation": ("pronunciations", "Form MediaFiles"),
    "LexEtymology": ("etymologies", "Form Gloss Source"),
    "LexEntryRef": ("variants and complex forms", "RefType ComponentLexemes PrimaryLexemes"),
    "LexReference": ("relations", "Targets"),
    **dict.fromkeys(("MoStemAllomorph", "MoAffixAllomorph", "MoAffixProcess"), _ALLOMORPHS),
    **dict.fromkeys(("MoStemMsa", "MoInflAffMsa", "MoDerivAffMsa", "MoDerivStepMsa"), _MSAS),
}
_IN_LIFT = ("LexEntry", "LexSense", "LexExampleSentence", "MoForm")
_SELECTORS = {
    "-1": "kwsAnal",
    "-2": "kwsVern",
    "-3": "kwsAnals",
    "-4": "kwsVerns",
    "-5": "kwsAnalVerns",
    "-6": "kwsVernAnals",
}
_TYPES = {"OA": "OwningAtomic", "RA": "ReferenceAtomic", "RC": "ReferenceCollection"}
_DESTINATIONS = {"7": "CmPossibility", "14": "StText"}


def read(reading: Reading) -> Lexicon:
    project = project_in(reading.data)
    ranges = [element("range", {"id": "grammatical-info"}, _word_classes(project))]
    header = [element("ranges", {}, ranges), element("fields", {}, _custom_fields(project))]
    pieces = (f"{NEW_HEAD}\n{element('header', {}, header)}", *Entries(project))
    data = b"\n".join(piece.encode() for piece in pieces) + NEW_TAIL.encode()
    custom = {"LiftResidue", *(own.get("name", "") for own in project.custom_fields)}
    fields = {
        kind: (what, {*names.split(), *PLACES.get(kind, ()), *custom})
        for kind, (what, names) in _READ.items()
    }
    counts = unread(project, ABOUT_GRAMMAR, fields)
    for remark in remarks(project, counts):
        reading.warn("", remark)
    return Lexicon(*read_lift(data))


def _word_classes(project: Project) -> Iterator[str]:
    """Those of the reversal indexes are in lists of their own, and are left out."""
    lists = {guid for own in project.all("LangProject") for guid in own.guids("PartsOfSpeech")}
    for own in project.all("PartOfSpeech"):
        if any(above.owner in lists for above in project.owners(own)):
            parent = project[own.owner]
            attributes = {"id": project.name(own), "guid": own.guid}
            attributes |= {"parent": project.name(parent)} if parent.kind == own.kind else {}
            parts = (
                (tag, project.ordered(own.texts(name), project.analysis[0]))
                for tag, name in (("label", "Name"), ("abbrev", "Abbreviation"))
            )
            children = (element(tag, {}, plain_forms(t)) for tag, t in parts if t)
            yield element("range-element", attributes, children)


def _custom_fields(project: Project) -> Iterator[str]:
    for own in project.custom_fields:
        if own.get("class") in _IN_LIFT:
            kind = own.get("type", "String")
            about = {
                "Class": own["class"],
                "Type": _TYPES.get(kind, kind),
                "WsSelector": _SELECTORS.get(own.get("wsSelector", "")),
                "DstCls": _DESTINATIONS.get(own.get("destclass", "")),
                "range": project.name(project[own.get("listRoot", "").lower()]),
            }
            spec = "; ".join(f"{name}={value}" for name, value in about.items() if value)
            forms = plain_forms({"en": own.get("helpString", ""), "qaa-x-spec": spec})
            yield element("field", {"tag": own.get("name", "")}, forms)
