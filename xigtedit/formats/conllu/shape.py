"""How a CoNLL-U file departs from the rules of Universal Dependencies."""

import re
import unicodedata
from collections.abc import Sequence
from itertools import islice

from xigtedit.errors import Refusal
from xigtedit.formats.conllu import vocabulary as ud
from xigtedit.formats.conllu.blocks import Block, blocks, column_names, split_comment
from xigtedit.formats.conllu.keys import keys_in_place_of_ours, misc_words, translations_of
from xigtedit.formats.evidence import pairs
from xigtedit.formats.evidence.line import SAMPLED, Line, share
from xigtedit.formats.reading import Reading
from xigtedit.formats.sentence import Word
from xigtedit.formats.source.shape import Shape
from xigtedit.formats.table.notation import analysis_of
from xigtedit.model.tokens import has_letter

_SIGNS = {
    "sent_id": r"(?im)^ *# *sent_id *=",
    "text": r"(?im)^ *# *text *=",
    "SpaceAfter": "(?i)SpaceAfter=No",
}
# As `B-PER` and `O` mark names.
_SPAN_TAG = re.compile(r"[BIESLU]-\w+|O|\*|[\d\W]+")


class Treebank(Shape):
    """The default follows the rules. Records are not kept, since an IGT holds all of one."""

    formats = ("conllu",)

    columns: tuple[str, ...] = ()
    """Those of CoNLL-U Plus, as its header spells them."""
    omitted: tuple[str, ...] = ()
    """Which of `sent_id`, `text` and `SpaceAfter` it never has."""
    is_composed: bool = True
    keys: tuple[str, ...] | None = None
    """Set where glosses stand in MISC without a key, to tell `Lang=en` from the gloss `dog=DEF`."""
    own_keys: dict[str, str] = {}
    """What it has in place of `Gloss`, `MGloss` or `MSeg`."""
    repeats_forms: bool = False
    """Whether a word of one morpheme has an `MSeg` as a rule, though that is only its form."""

    def states_analysis(self, word: Word) -> bool:
        """Whether a word with morphemes is written with an `MSeg`."""
        if analysis_of(word) != word.form or not any(m.fields for m in word.morphemes):
            return True
        if said := word.attributes.get(ud.STATES_ANALYSIS):
            return said == "yes"
        return self.repeats_forms or len(word.morphemes) > 1


def shape_of(reading: Reading) -> Treebank:
    text = reading.text
    header = re.search(r"(?im)^ *#( *global\.columns *=.*)", text[:10_000])
    sample = list(islice((block for block in blocks(text) if block.nodes), 4 * SAMPLED))
    words = [word for block in sample for word in misc_words(block)]
    own_keys = keys_in_place_of_ours(sample, reading)
    seg = own_keys.get("MSeg", "MSeg")
    glossed = [(form, own) for form, own in words if own_keys.get("MGloss", "MGloss") in own]
    plain = [own for form, own in glossed if own.get(seg, form) == form]
    return Treebank(
        own_keys=own_keys,
        repeats_forms=share(plain, lambda own: seg in own) > 0.5,
        columns=tuple(column_names(header[1]) if header else ()),
        omitted=tuple(name for name, sign in _SIGNS.items() if not re.search(sign, text)),
        is_composed=unicodedata.is_normalized("NFC", text),
        keys=_keys_beside_glosses(sample, reading),
    )


def _keys_beside_glosses(sample: Sequence[Block], reading: Reading) -> tuple[str, ...] | None:
    """None unless what stands in MISC without a key is taken for glosses."""
    keyless, translations, keys = Line("MISC"), translations_of(sample), set(ud.KEYS.values())
    words = copies = 0
    for at, block in enumerate(sample):
        for node in block.nodes:
            entries = [entry for entry in node.cells.get("misc", "").split("|") if entry]
            bare = next((entry for entry in entries if "=" not in entry), "")
            words += has_letter(node.cells["form"])
            if bare:
                keyless.add(at, bare)
                keys.update(split_comment(entry)[0] for entry in entries if "=" in entry)
                others = {text.lower() for name, text in node.cells.items() if name != "misc"}
                copies += bare.lower() in others or bool(_SPAN_TAG.fullmatch(bare))
    values = [value for cells in keyless.cells.values() for value in cells]
    if 4 * len(values) <= words or not values:
        return None
    is_open = 2 * copies < len(values) and len(set(values)) > min(len(values) / 4, 40)
    is_glossing = keyless.labels > 0.3 or pairs.shared_words(translations, keyless) > 0.5
    guess = "glosses" if is_open and is_glossing else "word-field"
    role = reading.role("MISC", guess, " ".join(values[:12]))
    if role not in ("glosses", "word-field"):
        raise Refusal(f"the role of MISC can be glosses or word-field, and not {role}")
    return tuple(sorted(keys)) if role == "glosses" else None
