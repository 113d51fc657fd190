"""Make sentences of the blocks of a CoNLL-U file."""

from collections.abc import Iterator, Sequence

from xigtedit.formats.conllu import vocabulary as ud
from xigtedit.formats.conllu.blocks import Block, Node, blocks, split_comment
from xigtedit.formats.conllu.misc import entries_of, shared_out
from xigtedit.formats.conllu.shape import Treebank, shape_of
from xigtedit.formats.leipzig import Warn, divided
from xigtedit.formats.reading import Reading
from xigtedit.formats.sentence import GLOSS, Field, Morpheme, Sentence, Word, meta
from xigtedit.formats.table.examples import language_from
from xigtedit.formats.table.notation import BLANK, one_line, row_of, word_from
from xigtedit.model.wording import quote

_COLUMN_ROWS: dict[str, Field | None] = {name: ud.ROWS.get(name) for name in ud.COLUMNS}


def read(reading: Reading) -> Iterator[Sentence]:
    reading.shape = shape = shape_of(reading)
    for block in blocks(reading.text):
        sentence = Sentence(place=block.place)
        for fault in block.faults:
            reading.warn(*fault)
        for comment in block.comments:
            _add_comment(sentence, comment)
        if block.nodes or sentence.text:
            _add_words(sentence, block, shape, reading)
            yield sentence
        else:
            reading.metadata += [meta(ud.COMMENT, comment) for comment in block.comments]


def _add_comment(sentence: Sentence, comment: str) -> None:
    key, value = split_comment(comment)
    name, row = key.lower(), ud.comment_row(key)
    if not key or not value or len(key.split()) > 2:
        sentence.metadata += [meta(ud.COMMENT, comment)] * bool(comment)
    elif name == "sent_id" and not sentence.label:
        sentence.label = value
    elif name == "text" and not sentence.text:
        sentence.text = one_line(value)
    elif name == "language" and not sentence.language:
        sentence.language = language_from(value)
    elif name == "judgment" and not sentence.judgment:
        sentence.judgment = value
    elif key in ud.ATTRIBUTES and key not in sentence.attributes:
        sentence.attributes[key] = value
    elif row and row not in sentence.fields:
        sentence.add(row, value)
    elif key.startswith(("language", "xigtedit-")):  # as types of metadata, these are taken
        sentence.metadata.append(meta(ud.COMMENT, comment))
    else:
        sentence.metadata.append(meta(key, value))


def _add_words(sentence: Sentence, block: Block, shape: Treebank, reading: Reading) -> None:
    nodes = [node for node in block.nodes if not node.last]
    words = [_word(node, shape, reading) for node in nodes]
    numbers = {"0": 0, **{node.cells["id"]: at for at, node in enumerate(nodes, 1)}}
    has_graph = any(node.is_empty or "deps" in node.cells for node in nodes)
    count = 0
    for node, word in zip(nodes, words, strict=True):
        if not node.is_empty:
            if node.first != count + 1:
                said = f"Word {node.first} follows word {count}; check for a missing row."
                reading.warn(node.place, said)
            count = node.first
        if has_graph:
            word.attributes[ud.NODE] = node.cells["id"]
        head, relation = node.cells.get("head", ""), node.cells.get("deprel", "")
        if head in numbers:
            word.head, word.relation = numbers[head], relation
            continue
        word.add(ud.RELATION, relation)
        if head:
            said = f"The head {quote(head)} is no word of this sentence, so the arc is left out."
            reading.warn(node.place, said)
    for node in block.nodes:
        if node.last and not _add_multiword(node, words, numbers, shape, reading):
            row = " ".join(node.cells.values())
            sentence.metadata.append(meta(ud.COMMENT, row))
            said = f"The words of the token {quote(row)} are missing. It is kept as a comment."
            reading.warn(node.place, said)
    sentence.text = sentence.text or _text(block.nodes)
    sentence.words = words


def _add_multiword(
    node: Node, words: Sequence[Word], numbers: dict[str, int], shape: Treebank, reading: Reading
) -> bool:
    first = numbers.get(str(node.first))
    if not first or str(node.last) not in numbers or ud.MULTIWORD in words[first - 1].fields:
        return False
    word, parts = words[first - 1], words[first - 1 : numbers[str(node.last)]]
    if "".join(part.form for part in parts) != (written := node.cells.get("form", "")):
        for part in parts:
            part.token = (first, written) if written and part.form else None
    word.attributes[ud.MULTIWORD_SIZE] = str(node.last - node.first + 1)
    cells, spoken = dict(node.cells), [part for part in parts if part.form]
    if "misc" in cells and not any(_is_glossed(part) for part in parts):
        glosses, pattern, cells["misc"] = shared_out(cells["misc"], len(spoken), shape.keys)
        word.attributes[ud.MULTIWORD_GLOSS] = pattern
        for part, gloss in zip(spoken, glosses, strict=False):
            part.fields = {GLOSS: gloss, **part.fields}
        pairs = entries_of(cells["misc"], shape.keys)[0]
        if not glosses and (whole := pairs.get("Gloss") or pairs.get("MGloss")):
            said = f"{quote(written)} has {len(spoken)} words, and its gloss {quote(whole)} has"
            reading.warn(node.place, f"{said} no part for each. It is kept with the token.")
    for name, text in cells.items():
        if name != "id":
            word.add(ud.MULTIWORD._replace(name=name.upper() * (name != "form")), text)
    return True


def _is_glossed(word: Word) -> bool:
    return any(unit.get(GLOSS) for unit in (word, *word.morphemes))


def _text(nodes: Sequence[Node]) -> str:
    parts, covered = [], 0
    for node in nodes:
        if not node.is_empty and node.first > covered:
            is_tight = "SpaceAfter=No" in node.cells.get("misc", "").split("|")
            parts.append(node.cells["form"] + " " * (not is_tight))
            covered = node.last
    return "".join(parts).strip()


def _word(node: Node, shape: Treebank, reading: Reading) -> Word:
    cells = node.cells
    pairs, others = entries_of(cells["misc"], shape.keys) if "misc" in cells else ({}, "")
    for ours, theirs in shape.own_keys.items():
        if theirs in pairs and ours not in pairs:
            pairs[ours] = pairs.pop(theirs)
    if (has_analysis := "MSeg" in pairs) or any(map(ud.morpheme_row, pairs)):
        gloss = pairs.get("MGloss", "") * ("MGloss" in shape.own_keys)
        word = _analysed(cells["form"], pairs, lambda said: reading.warn(node.place, said))
        if gloss and row_of(word, GLOSS) not in ("", gloss):
            _keep_whole(word, gloss, has_analysis)
        if word.morphemes and has_analysis != shape.states_analysis(word):
            word.attributes[ud.STATES_ANALYSIS] = "yes" if has_analysis else "no"
    else:
        word = Word(cells["form"])
    # The word's own gloss comes before an MGloss that could not be divided.
    undivided, word.fields = word.fields, {}
    fields = word.fields
    if node.is_empty:
        word.add(ud.ELIDED, word.form * (word.form != BLANK))
        word.form = ""
    if "Gloss" in pairs:
        fields[GLOSS] = pairs.pop("Gloss")
    if "SpaceAfter" in pairs:
        word.attributes[ud.SPACE_AFTER] = pairs.pop("SpaceAfter")
    fields.update(undivided)
    for name, text in cells.items():
        if row := _COLUMN_ROWS[name] if name in _COLUMN_ROWS else ud.misc_row(name.upper()):
            fields[row] = text
    for key, value in pairs.items():
        row = ud.misc_row(key)
        fields[row] = f"{fields[row]} {value}" if row in fields else value
    if others:
        word.add(ud.MISC, others)
    return word


def _keep_whole(word: Word, gloss: str, has_analysis: bool) -> None:
    """A gloss that is the morphemes' only by a guess stays on the word, if dividing changes it."""
    for morpheme in word.morphemes:
        morpheme.fields.pop(GLOSS, None)
    word.fields[GLOSS._replace(name="MGloss")] = gloss
    if not has_analysis and not any(morpheme.fields for morpheme in word.morphemes):
        word.morphemes = []


def _analysed(form: str, pairs: dict[str, str], warn: Warn) -> Word:
    """Takes the keys that it uses out of `pairs`."""
    keys = {row: key for key in sorted(pairs) if (row := ud.morpheme_row(key))}
    rows = {row: pairs.pop(key) for row, key in keys.items()}
    analysis = pairs.pop("MSeg", "")
    if not analysis and len(divided(form)) > 1 and len(divided(rows.get(GLOSS, ""))) == 1:
        return Word(form, [Morpheme(form, fields=rows)])  # its hyphen is only spelling
    word = word_from(form, analysis or form, rows, warn)
    if analysis and not word.morphemes:
        parts = divided(analysis) or [Morpheme(analysis)]
        word.morphemes = [Morpheme(part.form * (part.form != BLANK), part.mark) for part in parts]
    if GLOSS in word.fields and len(word.morphemes) < 2:
        warn(f"{quote(form)} is not divided as its gloss {quote(rows[GLOSS])} is; both are kept.")
    word.fields = {Field(row.type, name=keys[row]): text for row, text in word.fields.items()}
    return word
