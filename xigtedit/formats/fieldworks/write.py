"""Write the lexicon and the texts together, for FLEx to import one after the other."""

import dataclasses
from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from functools import partial
from pathlib import PurePosixPath

from xigtedit.errors import Refusal
from xigtedit.formats import convert
from xigtedit.formats.fieldworks.linking import Linker
from xigtedit.formats.flex import FLEXTEXT
from xigtedit.formats.flex.write import write as write_texts
from xigtedit.formats.lexicons import lift
from xigtedit.formats.lexicons.format import Lexicon
from xigtedit.formats.lexicons.morphemes import morphemes_in
from xigtedit.formats.lift.file import Frame, read_lift
from xigtedit.formats.plain_xml import text_of
from xigtedit.formats.writing import Writing
from xigtedit.formats.xml_parsing import parsed, prepared
from xigtedit.model.paths import relative_path
from xigtedit.model.wording import quote

_README = """\
Back up the FLEx project first. Then import these files in this order.

1. {lexicon}
   In the Lexicon area, choose File > Import > LIFT Lexicon. If the project has these entries
   already, let the imported data overwrite what conflicts with it.

2. {texts}
   In the Texts & Words area, choose File > Import > FLExText Interlinear. If the project has a
   text already, FLEx asks whether to merge the two.

FLEx makes no entries when it imports a text, and drops the gloss of a morpheme that its lexicon
lacks. So the lexicon has an entry for each glossed morpheme, and must come first.
"""
_SHOWN = 3


def write(writing: Writing) -> dict[str, bytes]:
    lexicon = Lexicon(*read_lift(writing.lexicon)) if writing.lexicon else Lexicon([])
    linker = Linker(lexicon.entries, _abbreviations(lexicon.frame))
    # First all entries are made, since a later one may give an earlier one its number.
    for morpheme in morphemes_in(writing.spooled(), writing.metadata, with_words=False):
        linker.gather(morpheme)
    linked = partial(write_texts, for_flex=True, amend=linker.link)
    output = convert.write(dataclasses.replace(FLEXTEXT, write=linked), writing)
    stem = relative_path(writing.name.replace("/", "-")).name
    if not isinstance(output, Mapping):
        output = {f"{stem}.flextext": b"".join(convert.as_chunks(output))}
    texts = {str("texts" / PurePosixPath(name)): data for name, data in output.items()}
    # FLEx copies the whole folder of a LIFT file that it imports.
    name = f"lexicon/{stem}.lift"
    readme = _README.format(lexicon=name, texts="\n   ".join(texts))
    writing.source = None
    writing.remarks[:0] = _remarks(linker, lexicon)
    return {
        "README.txt": readme.replace("\n", "\r\n").encode(),
        name: lift.write(Lexicon(linker.entries, lexicon.frame)),
        **texts,
    }


def _abbreviations(frame: Frame) -> dict[str, str]:
    """Of the word classes, where the header has them. A text has `n` for a lexicon's `Noun`."""
    with suppress(Refusal):
        classes = "header/ranges/range[@id='grammatical-info']/range-element"
        found = parsed(prepared(frame.head.lstrip("\ufeff") + frame.tail)).iterfind(classes)
        pairs = ((own.get("id", ""), own.find("abbrev/form/text")) for own in found)
        return {name: text_of(short) for name, short in pairs if short is not None}
    return {}


def _some(examples: Collection[str]) -> str:
    more = f" and {len(examples) - _SHOWN:,} more" * (len(examples) > _SHOWN)
    return ", ".join([*examples][:_SHOWN]) + more


def _remarks(linker: Linker, before: Lexicon) -> Iterator[str]:
    yield "In FLEx, import the lexicon first, and then the texts."
    new = len(linker.entries) - len(before.entries)
    changed = sum(old is not now for old, now in zip(before.entries, linker.entries, strict=False))
    counts = {"made": new, "added to": changed}
    if done := ", ".join(f"{count:,} {how}" for how, count in counts.items() if count):
        yield f"Entries for the morphemes of the texts: {done}."
    if pairs := [f"{quote(new)} for {quote(old)}" for old, new in linker.reworded.items()]:
        yield f"Glosses are written as the lexicon has them: {_some(pairs)}."
    if signs := [*map(quote, linker.signs)]:
        yield f"A gloss of mere signs makes no entry, so FLEx will drop it: {_some(signs)}."
    if lifted := [*map(quote, linker.lifted)]:
        yield f"FLEx’s import finds no subsense, so these are senses too: {_some(lifted)}."
    if unlinked := [*map(quote, linker.unlinked)]:
        yield (
            "FLEx’s import finds no subsense, so only the project that these came from keeps them"
            f" in the texts: {_some(unlinked)}."
        )
