"""The files of the Windows XigtEdit. The sample is model-written."""

from collections import Counter

from lxml import etree

from tests.formats.kit import Imported, fuzz, saved_forms
from xigtedit.model.network import Network

LINES = {"L": "(1) mika tolu -mi", "G": "dog run-PST", "T": "`Dogs ran.'"}


def tier(tag, type_, *parts):
    return f'<{tag} TierType="{type_}"><{tag}.Parts>{"".join(parts)}</{tag}.Parts></{tag}>\n'


def ref(name):
    return f'"{{x:Reference {name}}}"'


def part(kind, text):
    start = LINES[kind].index(text)
    place = f'FromChar="{start}" ToChar="{start + len(text)}"'
    return f'<SegPart Name="{text}" SourceTier={ref(kind)} {place}/>'


def link(source, target):
    aligned = (
        f"<AlignPart.AlignedParts><x:Reference>{target}</x:Reference></AlignPart.AlignedParts>"
    )
    return f"<AlignPart Source={ref(source)}>{aligned}</AlignPart>"


def corpus(*tiers, **edited):
    raw = "&#xD;&#xA;".join(f"line={n} tag={k}:{t}" for n, (k, t) in enumerate(LINES.items(), 7))
    lines = "".join(
        f'<TextTier Name="{kind}" Text="{text}" TierType="{kind}-{number}"/>\n'
        for number, (kind, text) in enumerate((LINES | edited).items(), 7)
    )
    return f"""<IgtCorpus xmlns="clr-namespace:xie;assembly=igt-xaml"
xmlns:x="http://schemas.microsoft.com/winfx/2006/xaml"><IgtCorpus.Items>
<Igt DocId="3" FromLine="7" ToLine="9" Language="tolu (tlu)"><Igt.Tiers>
<TextTier Text="{raw}" TierType="odin-txt"/>
<TierGroupTier><TierGroupTier.Tiers>{lines}</TierGroupTier.Tiers></TierGroupTier>
{"".join(tiers)}</Igt.Tiers></Igt></IgtCorpus.Items></IgtCorpus>"""


PIECES = f"<MergePart.Parts>{part('L', 'tolu')}{part('L', '-mi')}</MergePart.Parts>"
SAMPLE = corpus(
    tier("SegTier", "Seg", part("L", "mika"), f'<MergePart Name="v">{PIECES}</MergePart>'),
    tier("SegTier", "G", part("G", "dog"), part("G", "run-PST")),
    tier("SegTier", "T", part("T", "Dogs"), part("T", "ran")),
    tier("AlignmentTier", "L-G", link("mika", "dog"), link("v", "run-PST")),
    tier("AlignmentTier", "G-T", link("run-PST", "ran")),
    tier(
        "PosTagTier",
        "POS",
        f'<TagPart Source={ref("mika")} Text="unk"/><TagPart SourcePart={ref("v")} Text="VERB"/>',
    ),
    tier(
        "DependenciesTier",
        "Dep",
        f'<DepPart Source={ref("Dogs")} Head={ref("d")} DependencyType="nsubj"/>',
        f'<DepPart Name="d" Source={ref("ran")}/>',
    ),
)


def ends(imported, tier, *names):
    network = Network(imported.igts[0])
    return [
        [network.text(to) for name in names for to in network.targets(key, name)]
        for key in network.members(tier)
    ]


def test_words_alignments_classes_and_dependencies_are_the_annotators():
    for data in SAMPLE, *saved_forms(SAMPLE):
        imported = Imported(data)
        assert (imported.values("r"), imported.remarks) == (list(LINES.values()), [])
        assert imported.sentences[0].language == ("tolu", "tlu")
        assert imported.pairs() == [("mika", "dog"), ("tolu", "run"), ("mi", "PST")]
        assert ends(imported, "a", "source", "target") == [["ran", "run-PST"]]
        assert (imported.values("w-pos"), ends(imported, "w-pos", "alignment")) == (
            ["VERB"],
            [["tolu-mi"]],
        )
        assert ends(imported, "tw-ds", "dep", "head") == [["Dogs", "ran"], ["ran"]]
        assert imported.values("tw-ds") == ["nsubj", ""]


def test_corrected_lines_stand_beside_the_raw_ones():
    assert [tier.id for tier in Imported(corpus()).igts[0].tiers] == ["r"]
    imported = Imported(corpus(G="hound run-PST"))
    assert (imported.values("r")[1], imported.values("c")[1]) == ("dog run-PST", "hound run-PST")


def test_a_line_that_was_not_divided_is_still_read():
    imported = Imported(corpus(tier("SegTier", "L", part("L", "mika"), part("L", "tolu -mi"))))
    assert imported.values("t") == ["Dogs ran."]


def test_a_reference_to_nothing_is_named():
    remarks = Imported(SAMPLE.replace(">ran<", ">gone<")).remarks
    assert len(remarks) == 1
    assert "refers to gone, which is not in the file" in remarks[0]


def test_a_real_file_keeps_every_tag_and_alignment(corpora):
    source = (corpora / "other-xml" / "intent-bul-xaml.xml").read_bytes()
    root, imported = etree.fromstring(source), Imported(source)
    items = [(tier, item) for igt in imported.igts for tier in igt.tiers for item in tier.items]
    assert (len(imported.igts), imported.remarks) == (192, [])
    tags = Counter(item.text for tier, item in items if tier.type == "pos")
    assert tags == Counter(tag.get("Text") for tag in root.iter("{*}TagPart"))
    glossed = [item.attributes.get("alignment", "") for tier, item in items if tier.id == "gw"]
    links = sum(tier.id == "a" for tier, _ in items) + sum(ids.count("w") for ids in glossed)
    assert links == len(list(root.iter("{*}Reference")))


def test_mangled_input():
    fuzz(SAMPLE, "xaml")
