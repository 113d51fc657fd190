"""Say what a project has that is not read."""

import re
from collections import Counter
from collections.abc import Collection, Iterator, Mapping

from xigtedit.formats.fieldworks.project import Project

# What every object may have, and only FLEx has a use for.
_BOOKKEEPING = {"DateCreated", "DateModified", "Checksum", "ParseIsCurrent", "SpellingStatus"}

ABOUT_TEXTS = {
    "RnGenericRec": "records of the notebook",
    "ConstChartRow": "rows of discourse charts",
    "TextTag": "tags on stretches of text",
    "ScrScriptureNote": "notes on Scripture",
    "ScrDraft": "saved versions of Scripture",
}
ABOUT_GRAMMAR = {
    "MoInflAffixTemplate": "affix templates",
    **dict.fromkeys(("MoEndoCompound", "MoExoCompound"), "rules of compounding"),
    **dict.fromkeys(("MoAlloAdhocProhib", "MoMorphAdhocProhib"), "ad hoc rules"),
    **dict.fromkeys(("PhRegularRule", "PhMetathesisRule"), "phonological rules"),
    "PhPhoneme": "phonemes",
}


def unread(
    project: Project, classes: Mapping[str, str], read: Mapping[str, tuple[str, Collection[str]]]
) -> Counter[str]:
    """Objects of these `classes`, and the fields of others beyond those that are `read`.

    With each class come the words that people have for its objects.
    """
    found = Counter[str]()
    for kind, what in classes.items():
        found[what] += project.counts[kind]
    for kind, (what, fields) in read.items():
        for name, count in project.filled[kind].items():
            if name not in fields and name not in _BOOKKEEPING:
                found[f"the field “{spaced(name)}” of {what}"] += count
    return found


def spaced(name: str) -> str:
    return re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name)


def remarks(project: Project, counts: Counter[str]) -> Iterator[str]:
    if listed := [f"{what} ({count:,})" for what, count in counts.items() if count]:
        yield f"Not read: {', '.join(listed)}."
    if missing := sorted(project.missing):
        yield (
            f"The project refers to objects that it does not have ({len(missing):,}, such as"
            f" {missing[0]}). FLEx’s utility “Find and fix errors” may mend it."
        )
