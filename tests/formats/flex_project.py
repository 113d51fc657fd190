"""A model-written FLEx project of an invented language, after FieldWorks' MasterLCModel.xml."""

import re
from uuid import NAMESPACE_URL, uuid5
from xml.sax.saxutils import escape

from lxml import etree

from tests.formats.office_files import packed
from xigtedit.formats.flex.morphs import GUIDS, MARKERS

TALU, IPA = "qaa-x-talu", "qaa-fonipa-x-talu"


def guid(name):
    return GUIDS.get(name) or str(uuid5(NAMESPACE_URL, name))


def refs(*names):
    return "".join(f'<objsur guid="{guid(name)}" t="r" />' for name in names)


def uni(text):
    return f"<Uni>{escape(text)}</Uni>"


def multi(text="", lang=TALU, **others):
    pairs = sorted({lang: text, **others}.items())
    return "".join(f'<AUni ws="{ws}">{escape(own)}</AUni>' for ws, own in pairs if own)


def english(text, **others):
    return multi(text, "en", **others)


def run(text, lang=TALU, looks=""):
    return f'<Run ws="{lang}" {looks}>{escape(text)}</Run>'


def rich(text, lang="en"):
    return f'<AStr ws="{lang}">{run(text, lang)}</AStr>'


def rt(kind, name, owner="", custom="", **fields):
    inner = "".join(
        f"<{tag}>{own}</{tag}>\n" if str(own).startswith("<") else f'<{tag} val="{own}" />\n'
        for tag, own in sorted(fields.items())
        if own != ""
    )
    owned = f' ownerguid="{guid(owner)}"' * bool(owner)
    return f'<rt class="{kind}" guid="{guid(name)}"{owned}>\n{inner}{custom}</rt>\n'


def named(kind, name, short="", owner="lists", **fields):
    return rt(kind, name, owner, Name=english(name), Abbreviation=english(short), **fields)


def entry(name, form, kind, gloss="", msa=("MoStemMsa", {}), sense=None, **fields):
    own = rt(
        "LexEntry",
        name,
        LexemeForm=refs(f"{name} form"),
        Senses=refs(f"{name} sense") * bool(gloss),
        DateCreated="2021-3-4 5:06:07.89",
        **fields,
    )
    own += rt("MoStemAllomorph", f"{name} form", name, Form=multi(form), MorphType=refs(kind))
    if gloss:
        about = {"Gloss": english(gloss), "MorphoSyntaxAnalysis": refs(f"{name} msa")}
        own += rt("LexSense", f"{name} sense", name, **about | (sense or {}))
        own += rt(msa[0], f"{name} msa", name, **msa[1])
    return own


def bundle(name, **links):
    usual = {"Morph": f"{name} form", "Sense": f"{name} sense", "Msa": f"{name} msa"}
    return {field: refs(own) for field, own in (usual | links).items()}


def word(form, gloss, category, *bundles, **others):
    names = [f"{form} {at}" for at in range(len(bundles))]
    about = {"Category": refs(category), "MorphBundles": refs(*names)}
    return "".join(
        [
            rt("WfiWordform", form, Form=multi(form, **others)),
            rt("WfiAnalysis", f"{form} analysis", form, **about),
            rt("WfiGloss", f"{form} gloss", f"{form} analysis", Form=english(gloss)),
            *(rt("WfiMorphBundle", n, **own) for n, own in zip(names, bundles, strict=True)),
        ]
    )


def paragraph(name, runs, *segments, kind="StTxtPara"):
    names = [f"{name}.{at}" for at in range(len(segments))]
    own = rt(kind, name, Contents=f"<Str>{runs}</Str>" * bool(runs), Segments=refs(*names))
    return own + "".join(rt("Segment", n, **s) for n, s in zip(names, segments, strict=True))


def project(*records):
    return (
        '<?xml version="1.0" encoding="utf-8"?>\n<languageproject version="7000072">\n'
        '<AdditionalFields><CustomField class="LexSense" name="Plural" type="String"'
        ' wsSelector="-2" /><CustomField class="Segment" name="Gesture" type="String" />'
        f"</AdditionalFields>\n{LISTS}{''.join(records)}</languageproject>\n"
    )


def _morph_type(kind):
    before, after = MARKERS[kind].split("{}")
    marks = {"Prefix": uni(before) * bool(before), "Postfix": uni(after) * bool(after)}
    return named("MoMorphType", kind, **marks)


NOUN = "MoStemMsa", {"PartOfSpeech": refs("Noun")}
VERB = "MoStemMsa", {"PartOfSpeech": refs("Verb")}
LISTS = "".join(
    [
        rt(
            "LangProject",
            "project",
            CurVernWss=uni(f"{TALU} {IPA}"),
            CurAnalysisWss=uni("en de"),
            PartsOfSpeech=refs("lists"),
        ),
        *map(_morph_type, ("stem", "prefix", "suffix", "enclitic")),
        named("PartOfSpeech", "Noun", "n"),
        named("PartOfSpeech", "Verb", "v"),
        named("MoInflAffixSlot", "Tense", owner="Verb", Optional=True),
        named("LexEntryType", "Compound"),
        named(
            "LexEntryInflType", "Past", ReverseAbbr=english("pst. of"), GlossAppend=english(".pst")
        ),
        named("LexRefType", "Part", MappingType=3, ReverseName=english("Whole")),
        named("CmSemanticDomain", "Animal", "1.6"),
        named("CmPossibility", "Narrative"),
        named("CmPerson", "Ana"),
        rt("PunctuationForm", ".", Form=f"<Str>{run('.')}</Str>"),
    ]
)
LEXICON = "".join(
    [
        entry(
            "dog",
            "míka",
            "stem",
            "dog",
            NOUN,
            {
                "Gloss": english("dog", de="Hund"),
                "Definition": '<AStr ws="en">'
                + run("a ", "en")
                + run("tame", "en", 'namedStyle="Emphasis"')
                + run(" dog & its pups", "en")
                + "</AStr>",
                "Examples": refs("example"),
                "Senses": refs("scoundrel"),
                "SemanticDomains": refs("Animal"),
                "SemanticsNote": rich("never of wolves"),
                "custom": f'<Custom name="Plural">{rich("míkala", TALU)}</Custom>',
            },
            HomographNumber=1,
            AlternateForms=refs("mik"),
            Etymology=refs("etymology"),
            Pronunciations=refs("sound"),
            Comment=rich("common"),
            LiftResidue=uni('<lift-residue><trait name="from" value="WeSay"/></lift-residue>'),
            DoNotShowMainEntryIn=refs("Narrative"),
        ),
        rt("MoStemAllomorph", "mik", "dog", Form=multi("mík"), MorphType=refs("stem")),
        rt("LexSense", "scoundrel", "dog sense", Gloss=english("scoundrel")),
        rt(
            "LexExampleSentence",
            "example",
            Example=rich("Míka tolu.", TALU),
            Translations=refs("t"),
        ),
        rt("CmTranslation", "t", Translation=rich("A dog runs.")),
        rt("LexEtymology", "etymology", Form=rich("mikka", "fi"), Gloss=rich("hound")),
        rt("LexPronunciation", "sound", Form=multi("ˈmika", IPA), MediaFiles=refs("medium")),
        rt("CmMedia", "medium", MediaFile=refs("file")),
        rt("CmFile", "file", InternalPath=uni("AudioVisual\\mika [1].wav")),
        rt("ReversalIndexEntry", "hound", ReversalForm=english("hound"), Senses=refs("dog sense")),
        entry("tail", "míka", "stem", "tail", NOUN, HomographNumber=2),
        rt("LexReference", "parts", "Part", Targets=refs("dog sense", "tail sense")),
        entry("run", "tolu", "stem", "run fast", VERB, CitationForm=multi("toluna")),
        entry("ran", "tela", "stem", EntryRefs=refs("variant")),
        rt("LexEntryRef", "variant", ComponentLexemes=refs("run"), VariantEntryTypes=refs("Past")),
        entry("greyhound", "tolumíka", "stem", "greyhound", NOUN, EntryRefs=refs("complex")),
        rt(
            "LexEntryRef",
            "complex",
            RefType=1,
            ComponentLexemes=refs("run", "dog sense"),
            PrimaryLexemes=refs("dog sense"),
            ComplexEntryTypes=refs("Compound"),
        ),
        entry("past", "mi", "suffix", "PST", ("MoInflAffMsa", VERB[1] | {"Slots": refs("Tense")})),
        entry(
            "agent",
            "a",
            "prefix",
            "AGT",
            ("MoDerivAffMsa", {"FromPartOfSpeech": refs("Verb"), "ToPartOfSpeech": refs("Noun")}),
        ),
        entry("topic", "ka", "enclitic", "TOP", ("MoUnclassifiedAffixMsa", {})),
    ]
)
WORDS = "".join(
    [
        word("míka", "dog", "Noun", bundle("dog"), **{IPA: "ˈmika"}),
        word("tolumi", "ran", "Verb", bundle("run"), bundle("past")),
        word("atoluka", "runner", "Noun", bundle("agent"), bundle("run"), bundle("topic")),
        word("tela", "ran", "Verb", bundle("run", Morph="ran form", InflType="Past")),
        word(
            "míkso",
            "rogue",
            "Noun",
            bundle("dog", Morph="mik", Sense="scoundrel"),
            {"Form": rich("so", TALU)},
        ),
        rt("WfiWordform", "𐐨a", Form=multi("𐐨a")),
    ]
)
TEXTS = "".join(
    [
        rt(
            "Text",
            "story",
            Name=multi("Míka", en="The dog"),
            Description=rich("Told at night."),
            Genres=refs("Narrative"),
            Contents=refs("story body"),
            MediaFiles=refs("media"),
        ),
        rt("CmMediaContainer", "media", MediaURIs=refs("tape")),
        rt("CmMediaURI", "tape", MediaURI=uni("file:///C:/Talu/LinkedFiles/AudioVisual/dog.wav")),
        rt("StText", "story body", Paragraphs=refs("p1", "p2", "p3")),
        paragraph(
            "p1",
            run("Míka 𐐀a tolumi. Atoluka tela míkso."),
            {
                "Analyses": refs("míka gloss", "𐐨a", "tolumi gloss", "."),
                "FreeTranslation": rich("Der Hund lief.", "de") + rich("The dog ran."),
                "LiteralTranslation": rich("Dog then ran."),
                "Notes": refs("note"),
                "Speaker": refs("Ana"),
                "MediaURI": refs("tape"),
                "BeginTimeOffset": uni("200"),
                "EndTimeOffset": uni("900"),
                "custom": f'<Custom name="Gesture"><Str>{run("points", "en")}</Str></Custom>',
            },
            # The accent and the letter beyond the basic plane count two units each.
            {
                "BeginOffset": 18,
                "Analyses": refs("atoluka analysis", "tela gloss", "míkso gloss", "."),
            },
        ),
        rt("Note", "note", Content=rich("Whispered.")),
        paragraph("p2", ""),
        paragraph("p3", run("Sa mu, ne. Ko?")),
        rt("RnGenericRec", "diary"),
    ]
)
FWDATA = project(LEXICON, WORDS, TEXTS)


def backup(data=FWDATA, **files):
    return packed({"Talu.fwdata": data, "BackupSettings/BackupSettings.xml": "<x/>", **files})


def linked(lift, flextext):
    """For each glossed morph: its form and gloss, and the entry of the sense that FLEx
    would give it, by the rules of CreateWordformWithWfiAnalysis in BIRDInterlinearImporter.cs."""
    entries = etree.fromstring(lift).findall("entry")

    def lexeme(entry, lang):
        form = entry.findtext(f"lexical-unit/form[@lang='{lang}']/text")
        kind = next(iter(entry.xpath("trait[@name='morph-type']/@value")), None)
        return form and (
            MARKERS[kind].format(re.sub(r"^[-=*~]|[-=~]$", "", form)) if kind else form
        )

    found = []
    for morph in etree.fromstring(flextext).iter("morph"):
        items = {own.get("type"): (own.get("lang"), own.text) for own in morph.iter("item")}
        if "gls" not in items or morph.getparent().get("analysisStatus"):
            continue
        lang, cited = items.get("cf", ("", None))
        alike = [own for own in entries if cited and lexeme(own, lang) == cited]
        number = items.get("hn", ("", "0"))[1]
        alike = [own for own in alike if own.get("order", "0") == number] or alike
        gloss = f"gloss[@lang='{items['gls'][0]}']/text"
        senses = [
            s for e in alike for s in e.findall("sense") if s.findtext(gloss) == items["gls"][1]
        ]
        own = senses and f"{cited}{senses[0].getparent().get('order', '')}"
        found.append((items["txt"][1], items["gls"][1], own or None))
    return found
