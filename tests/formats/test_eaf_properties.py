"""Any ELAN file returns whole. After any edits it is valid, and says what the editor says."""

import random
import re
from collections import Counter

import pytest
from lxml import etree

from tests.editing.test_imported_properties import edited_at_random
from tests.editor import Editor
from tests.formats.kit import Imported
from tests.formats.random_eaf import RandomFile
from tests.formats.test_eaf import checked
from xigtedit.model.network import Network

LABEL = re.compile(r"x[bdfghjrvwz]+x")


def facts(data):
    """Each tier's attributes, and each annotation's value by its times or its place in a parent."""
    root = etree.fromstring(data)
    times = {slot.get("TIME_SLOT_ID"): slot.get("TIME_VALUE") for slot in root.iter("TIME_SLOT")}
    annotations = {own.get("ANNOTATION_ID"): own for own in root.iterfind("TIER/*/*")}

    def place(own):
        if own.tag == "ALIGNABLE_ANNOTATION":
            return times[own.get("TIME_SLOT_REF1")], times[own.get("TIME_SLOT_REF2")]
        if previous := own.get("PREVIOUS_ANNOTATION"):
            return (*place(annotations[previous]), "next")
        return (*place(annotations[own.get("ANNOTATION_REF")]), "under")

    return {
        tier.get("TIER_ID"): (
            dict(tier.attrib),
            [(place(a), a[0].text or "") for a in tier.iterfind("*/*")],
        )
        for tier in root.iter("TIER")
    }


def shown(imported):
    networks = map(Network, imported.igts)
    return [(n.igt.id, key, n.text(key)) for n in networks for key in n.items]


def labels(texts):
    return Counter(LABEL.findall(" ".join(texts)))


def written(data):
    return [value for _, own in facts(data).values() for _, value in own]


def check_return(seed, folder):
    rng = random.Random(seed)
    file = RandomFile(rng)
    imported = Imported(file.data, roles=file.roles if seed % 3 else {})
    data, losses = imported.export("eaf")
    assert (facts(data), losses) == (facts(file.data), [])
    checked(data)

    counts = labels(text for _, _, text in shown(imported))
    single = [own for own in shown(imported) if [*labels(own[2:]).values()] == [1]]
    for igt, item, text in rng.sample(single, min(len(single), 1)):
        old = LABEL.findall(text)[0]
        (path := folder / f"{seed}.xml").write_bytes(imported.xml)
        editor = Editor(path, folder, oracle=False)
        editor.key = igt
        editor.do("set_text", item=item, text=text.replace(old, "zebra"))
        data = Imported(editor.content).export("eaf")[0]
        editor.file.close()
        assert facts(data) == facts(file.data.replace(old.encode(), b"zebra"))

    edited = Imported(edited_at_random(rng, imported.xml))
    data, losses = edited.export("eaf")
    checked(data)
    now, found = labels(text for _, _, text in shown(edited)), labels(written(data))
    if not any("part of the" in loss for loss in losses):
        assert now.keys() <= found.keys()
    assert not (counts.keys() - now.keys()) & found.keys()
    letters = re.sub(r"\W", "", "".join(written(data)))
    for sentence in edited.sentences:
        assert all(re.sub(r"\W", "", word.form) in letters for word in sentence.words)


@pytest.mark.parametrize("seed", range(30))
def test_a_random_file_returns_whole_and_takes_any_edits(seed, tmp_path):
    check_return(seed, tmp_path)
