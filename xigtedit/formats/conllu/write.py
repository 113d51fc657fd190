"""Write sentences as CoNLL-U."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence

from xigtedit.formats.building import spaced
from xigtedit.formats.conllu import vocabulary as ud
from xigtedit.formats.conllu.misc import gathered, has_key
from xigtedit.formats.conllu.shape import Treebank
from xigtedit.formats.sentence import GLOSS, POS, Field, Sentence, Word
from xigtedit.formats.table.cells import KEEPS, plain_metadata, rows_of
from xigtedit.formats.table.notation import BLANK, analysis_of, one_line, row_of
from xigtedit.formats.writing import Writing
from xigtedit.model.tokens import Grain, tokens

Cells = dict[str, str]

_NO_SPACE = "SpaceAfter=No"
_KEPT = (ud.NODE, ud.MULTIWORD_SIZE, ud.MULTIWORD_GLOSS, ud.SPACE_AFTER, ud.STATES_ANALYSIS)


def write(writing: Writing) -> Iterator[str]:
    from conllu import Token, TokenList  # slow to import

    shape = writing.shape(Treebank) or Treebank()
    blocks: Iterable[tuple[list[str], list[Cells]]] = _blocks(writing, shape)
    names: Sequence[str] = ud.COLUMNS
    if shape.columns:
        blocks, names = list(blocks), [name.lower() for name in shape.columns]
        used = {name for _, rows in blocks for row in rows for name in row if row[name]}
        added = [name for name in ud.COLUMNS if name in used and name not in names]
        yield f"# global.columns = {' '.join([*shape.columns, *map(str.upper, added)])}\n"
        names = [*names, *added]
    for comments, rows in blocks:
        cells = [{name: one_line(row.get(name, "")) or BLANK for name in names} for row in rows]
        # The library holds comments in a dictionary, which has no room for a repeated key.
        text = "".join(f"# {one_line(line)}\n" for line in comments)
        text += TokenList(list(map(Token, cells))).serialize()
        if shape.is_composed and not unicodedata.is_normalized("NFC", text):
            text = unicodedata.normalize("NFC", text)
            writing.say("Letters are composed with their accents (NFC), as CoNLL-U demands.")
        yield text


def _blocks(writing: Writing, shape: Treebank) -> Iterator[tuple[list[str], list[Cells]]]:
    labels = set[str]()
    for number, sentence in enumerate(writing.sentences([*KEEPS, "dependencies"]), 1):
        writing.lose_details(sentence, kept=_KEPT)
        text = sentence.text = sentence.text or spaced([word.form for word in sentence.words])
        words = sentence.words or [Word(text[a:b]) for a, b in tokens(text, Grain.WORD)]
        label = one_line(sentence.label) or str(number)
        while label in labels:
            label += f"-{number}"
        labels.add(label)
        rows, surface = _rows(words or [Word(BLANK)], shape, writing)
        if not _mark_spaces(surface, text, "SpaceAfter" not in shape.omitted):
            writing.lose("words that spell the whole sentence, as CoNLL-U demands")
        # What the source does without is left out for as long as it would say nothing.
        lines = []
        if "sent_id" not in shape.omitted or not re.fullmatch(r"i\d+", label):
            lines.append(f"sent_id = {label}")
        if "text" not in shape.omitted or text != _spelled(surface):
            lines.append(f"text = {text or BLANK}")
        lines += _comments(sentence, writing)
        yield sorted(lines, key=lambda line: not line.startswith(("newdoc", "newpar"))), rows


def _spelled(surface: Sequence[Cells]) -> str:
    spaces = (" " * (_NO_SPACE not in row.get("misc", "").split("|")) for row in surface)
    return "".join(row["form"] + space for row, space in zip(surface, spaces, strict=True)).strip()


def _comments(sentence: Sentence, writing: Writing) -> list[str]:
    lines = []
    keys = set(ud.OWN_KEYS)
    for row, text in sorted(sentence.fields.items(), key=lambda pair: bool(pair[0].name)):
        key = row.name if ud.comment_row(row.name) == row else _key(ud.comment_key(row))
        lines.append(f"{_free(key, row, keys)} = {text}")
    if sentence.language:
        name, code = sentence.language
        lines.append(f"language = {name} ({code})" if name and code else f"language = {name}{code}")
    if sentence.judgment:
        lines.append(f"judgment = {sentence.judgment}")
    for type_, text in [*sentence.attributes.items(), *plain_metadata(sentence, writing)]:
        key = one_line(type_.replace("=", " "))
        key = f"meta_{key}" if key.lower() in ud.OWN_KEYS else key
        lines.append(text if type_ == ud.COMMENT else f"{key} = {text}")
    return lines


def _key(name: str) -> str:
    return re.sub(r"[\s=|]+", "_", name)


def _free(key: str, row: Field, taken: set[str]) -> str:
    if key in taken:
        key = _key(f"{key}_{row.name or row.lang or 'other'}")
    while key in taken:
        key += "_"
    taken.add(key)
    return key


def _is_empty(word: Word) -> bool:
    return "." in word.attributes.get(ud.NODE, "") and not word.form


def _ids(words: Sequence[Word]) -> list[str]:
    ids, count, empty = [], 0, 0
    for word in words:
        count, empty = (count, empty + 1) if _is_empty(word) else (count + 1, 0)
        ids.append(f"{count}.{empty}" if empty else str(count))
    return ids


def _rows(
    words: Sequence[Word], shape: Treebank, writing: Writing
) -> tuple[list[Cells], list[Cells]]:
    """All the rows, and those of the tokens that the sentence is written with."""
    ids, lost = _ids(words), set[str]()
    nodes = [
        (w.attributes[ud.NODE], id_)
        for w, id_ in zip(words, ids, strict=True)
        if ud.NODE in w.attributes
    ]
    # A number that two words have does not tell which is meant.
    renumbered = {"0": "0", **dict(nodes)} if len(dict(nodes)) == len(nodes) else {}
    fine = _morpheme_keys(words)
    total = sum("." not in id_ for id_ in ids)
    rows, surface, covered = list[Cells](), list[Cells](), 0
    for at, (word, id_) in enumerate(zip(words, ids, strict=True)):
        token = _multiword(word, int(id_), total) if "." not in id_ and int(id_) > covered else None
        if token and ud.MULTIWORD_GLOSS in word.attributes:
            _move_glosses(words[at:], token, shape)
        row = {"id": id_, **_cells(word, fine, shape)}
        if word.head is not None:
            head = ids[word.head - 1] if word.head else "0"
            if "." in head + id_:
                lost.add("arcs of empty nodes")
            else:
                row |= {"head": head, "deprel": word.relation}
        if nodes and row.get("deps", BLANK) != BLANK:
            arcs = [arc.partition(":") for arc in row["deps"].split("|")]
            kept = [renumbered[a] + mark + b for a, mark, b in arcs if a in renumbered]
            row["deps"] = "|".join(kept)
            if len(kept) < len(arcs):
                lost.add("enhanced dependencies on words that have changed")
        if "." not in id_:
            if token:
                rows.append(token)
                surface.append(token)
                covered = int(token["id"].partition("-")[2])
            elif int(id_) > covered:
                surface.append(row)
            if not token and any(own.type == ud.MULTIWORD.type for own in word.fields):
                lost.add("multiword tokens whose words have changed")
        rows.append(row)
    for what in sorted(lost):
        writing.lose(what)
    return rows, surface


def _move_glosses(words: Sequence[Word], token: Cells, shape: Treebank) -> None:
    """From the first words back to their token, unless they no longer make one gloss."""
    size = int(words[0].attributes[ud.MULTIWORD_SIZE])
    parts = [word for word in words if not _is_empty(word)][:size]
    glosses = [one_line(part.fields.get(GLOSS, "")) for part in parts]
    if entry := gathered(glosses, words[0].attributes[ud.MULTIWORD_GLOSS], shape.keys):
        token["misc"] = "|".join(filter(None, [entry, token.get("misc")]))
        for part in parts:
            del part.fields[GLOSS]


def _multiword(word: Word, first: int, total: int) -> Cells | None:
    size = word.attributes.get(ud.MULTIWORD_SIZE, "")
    if ud.MULTIWORD not in word.fields or not re.fullmatch("[1-9][0-9]{0,3}", size):
        return None
    if (last := first + int(size) - 1) > total:
        return None
    own = {
        r.name.lower() or "form": t for r, t in word.fields.items() if r.type == ud.MULTIWORD.type
    }
    return {**own, "id": f"{first}-{last}", "head": ""}


def _mark_spaces(surface: Sequence[Cells], text: str, is_wanted: bool) -> bool:
    """Where the tokens spell the text, it is the text that says which have no space after them."""
    ends, cursor = [], 0
    for row in surface:
        cursor += text[cursor : cursor + 1] == " "
        if not row["form"] or not text.startswith(row["form"], cursor):
            return False
        ends.append(cursor := cursor + len(row["form"]))
    for row, end in zip(surface, ends, strict=True):
        if is_wanted and end < len(text):
            entries = [e for e in row.get("misc", "").split("|") if e and e != _NO_SPACE]
            row["misc"] = "|".join(entries + [_NO_SPACE] * (text[end] != " "))
    return cursor == len(text)


def _morpheme_keys(words: Sequence[Word]) -> dict[Field, str]:
    usual, taken = {row.type: key for key, row in ud.MORPHEME_KEYS.items()}, {"MSeg"}
    return {
        row: _free(usual.get(row.type) or _key(f"M{(row.name or row.type).title()}"), row, taken)
        for row in rows_of(morpheme for word in words for morpheme in word.morphemes)
    }


def _as_one(column: str, text: str) -> str:
    """A merged word has the annotations of both, and these columns may hold no space."""
    parts = list(dict.fromkeys(text.split()))
    if column != "feats" or len(parts) < 2:
        return "+".join(parts)
    features: dict[str, set[str]] = {}
    for name, _, values in (entry.partition("=") for entry in "|".join(parts).split("|")):
        features.setdefault(name, set()).update(filter(None, values.split(",")))
    pairs = ((name, ",".join(sorted(features[name]))) for name in sorted(features, key=str.lower))
    return "|".join("=".join(filter(None, pair)) for pair in pairs)


def _cells(word: Word, fine: dict[Field, str], shape: Treebank) -> Cells:
    fields = {row: text for row, text in word.fields.items() if row.type != ud.MULTIWORD.type}
    cells = {"form": fields.pop(ud.ELIDED, "") if _is_empty(word) else word.form}
    cells["deprel"] = fields.pop(ud.RELATION, "")
    cells |= {name: fields.pop(row) for name, row in ud.ROWS.items() if row in fields}
    for name in shape.columns:
        if name.lower() not in ud.COLUMNS:
            cells[name.lower()] = fields.pop(ud.misc_row(name.upper()), "")
    others = fields.pop(ud.MISC, "")
    pairs = {key: text for row, key in fine.items() if (text := row_of(word, row))}
    if word.morphemes and shape.states_analysis(word):
        pairs = {"MSeg": analysis_of(word), **pairs}
    own, taken = dict[str, str](), {"MSeg", "SpaceAfter", *pairs}
    for row, text in fields.items():
        if row.type == ud.MISC.type or ud.morpheme_row(row.name):
            own[_free(_key(row.name or "Misc"), row, taken)] = text
        elif row.type == POS.type and not ("upos" in cells and "xpos" in cells):
            cells["xpos" if "upos" in cells else "upos"] = text
        elif row.type == "lemma" and "lemma" not in cells:
            cells["lemma"] = text
        else:
            key = "Gloss" if row.type == GLOSS.type else _key((row.name or row.type).title())
            own[_free(key, row, taken)] = text
    cells |= {
        name: _as_one(name, cells[name]) for name in ("upos", "xpos", "feats") if name in cells
    }
    if space := word.attributes.get(ud.SPACE_AFTER):
        pairs["SpaceAfter"] = space
    every = own | pairs
    names = {ours: theirs for ours, theirs in shape.own_keys.items() if theirs not in every}
    entries = [f"{names.get(key, key)}={ud.escaped(text)}" for key, text in every.items()]
    if shape.keys is not None and "Gloss" in own and not has_key(own["Gloss"], shape.keys):
        gloss = ud.escaped(own["Gloss"])
        # Beside another entry without a known key, it could be mistaken.
        if gloss != BLANK and ("=" not in gloss or (len(entries) == 1 and not others)):
            entries = [gloss, *(entry for entry in entries if entry != f"Gloss={gloss}")]
    return {**cells, "misc": "|".join(filter(None, [*entries, others]))}
