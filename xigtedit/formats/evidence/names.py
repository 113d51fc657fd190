"""What the name of a tier, marker or column suggests, in any format."""

import re

# In order: "morpheme gloss" is a gloss, and "translation notes" are notes.
_NAMES = {
    "aside": r"title|paragraph|gest\w*|gaze|noise|background|topic|episode",
    "note": r"notes?|notas?|nt|nq|cm|cmt|com|comm?ent\w*|kommentar\w*|remar\w+|anm\w*|прим\w*",
    "other": r"cf|hn|type|lemma|lexeme|lx|ph|phon\w*|ipa|graid|refind|isnref|algn|syll\w*"
    r"|participant|speaker|date|dt|translit\w*|punct|tones?|prosod\w+|context|source",
    "pos": r"pos|ps|p|rx|msa|cat|categor\w+|class\w*|wortart|part of speech|mc",
    "glosses": r"g|gl|gls|g[enrsfp]|glos\w*|глосс\w*|meaning",
    "translation": r"f|ft\w?|f[enrg]|mft|tl\w?|tf\w?|lit|literal|free|transl\w*|tradu\w+|trad"
    r"|übers\w*|перевод|terjemahan|en|eng|english|spanish|español|french|français|german|deutsch"
    r"|russian|rus|portugu\w+|indonesian|chinese|mandarin|cmn|nepali|nep|hindi|tok pisin|tpi",
    "id": r"ref|refs|reference|id|segnum|num|number|nr",
    "morphemes": r"m|mb|mph|mor[pf]\w*|морф\w*",
    "words": r"w|wd|words?|wort|wörter|mots?|palabras?|palavras?|tok|tokens?|слов\w*",
    "sentence": r"t|tx|txt|text\w*|transcri\w+|transkri\w+|utt\w*|sentences?|phrases?|speech|spch"
    r"|orth\w*|äußerung|frase|текст",
}


def suggested(name: str) -> str:
    """A role, `aside` for what goes with no sentence, `other` for a further row, or nothing."""
    words = re.findall(r"[^\W\d_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name).casefold())
    # A lone letter beside other words is a speaker's initial.
    words = [" ".join(words), *(word for word in words if len(word) > 1)]
    kinds = (k for k, pattern in _NAMES.items() if any(re.fullmatch(pattern, w) for w in words))
    kind = next(kinds, "")
    return "translation" if kind == "glosses" and {"free", "translation"} & set(words) else kind
