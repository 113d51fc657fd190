"""What the header of a column says about it, and the header to write for a row of annotation."""

import re
import unicodedata
from typing import NamedTuple

from xigtedit.formats.sentence import END, GLOSS, NOTE, POS, SPEAKER, START, TRANSLATION, Field
from xigtedit.formats.table import times

ID, LANGUAGE, TEXT, WORDS, MORPHEMES = "ID", "Language", "Text", "Words", "Morphemes"
JUDGMENT, ATTRIBUTE, META = "judgment", "attribute", "meta"
# The roles of the columns that can give the sentence itself.
SPELLINGS = ("sentence", "words", "morphemes")

_HEADERS = {
    "id": "id, no, nr, num, number, n°, nº, #, ref, reference, label, example id, example no,"
    " example number, ex id, ex no, sentence id, sentence no, sentence number, sent id, numero",
    "sentence": "text, sentence, primary text, primary, phrase, utterance, example, transcription,"
    " transcript, orthography, orthographic, original, original text, source text, vernacular,"
    " baseline, object language, surface, surface form, tx, txt, t, texte, texto, oracion, frase,"
    " satz, beispiel, exemple, ejemplo, текст, пример, предложение",
    "words": "words, word, tokens, tokenized, wd, mots, palabras, worter, слова",
    "morphemes": "morphemes, morpheme, morphs, morph, analyzed word, analysed word, analyzed,"
    " analysed, analyzed text, analysed text, analysis, segmentation, segmented, segmented text,"
    " morpheme break, morpheme breaks, morpheme breakdown, morphemic, morphology, parse, parsed,"
    " morphological segmentation, morphological analysis, morpheme segmentation, mb, m,"
    " morfemas, segmentacion, морфемы",
    "glosses": "gloss, glosses, glossing, glossed, morpheme gloss, morpheme glosses, morph gloss,"
    " interlinear, interlinear gloss, ge, gl, gls, g, glose, gloses, glosa, glosas, glosse,"
    " glossen, глоссы, глосса",
    "pos": "pos, part of speech, parts of speech, word class, word classes, pos tags, ps",
    "translation": "translation, translations, translated text, free translation, free, trans,"
    " transl, meaning, free gloss, ft, tr, traduction, traduccion, traducao, ubersetzung,"
    " traduzione, terjemahan, перевод",
    "language": "language, language id, language name, language code, lang, iso, iso code,"
    " iso 639 3, iso639p3code, langue, lengua, idioma, sprache, язык",
    "note": "note, notes, comment, comments, remark, remarks, nt, notas, kommentar, commentaire",
}
_LANGUAGES = {
    "en": "english, eng, en",
    "es": "spanish, espanol, spa",
    "fr": "french, francais, fra",
    "de": "german, deutsch, deu",
    "pt": "portuguese, portugues",
    "ru": "russian, русский, rus",
    "id": "indonesian",
    "zh": "chinese, mandarin",
}
_ROWS = {"glosses": GLOSS, "pos": POS, "translation": TRANSLATION, "note": NOTE}
_ASIDE = ("metadata", "note")
_LEVELS = {"morpheme": "morpheme-field", "word": "word-field", "sentence": "note"}
_NAMES = {GLOSS.type: "gloss", POS.type: "POS", TRANSLATION.type: "translation", NOTE.type: "note"}
_JUDGMENTS = ("judgment", "judgement", "grammaticality", "grammaticality judgement")
_PARTS = re.compile(r"(.*?)(?: ?[\[(]([a-z]{2,3}(?:-[\w-]+)?)[\])])?(?:: (.+))?")


class Column(NamedTuple):
    """`row` is where its cells go. For metadata, that has the kind as `type`, and a `name`."""

    name: str
    role: str
    row: Field

    @property
    def is_known(self) -> bool:
        return self.row.type != META

    @property
    def is_fixed(self) -> bool:
        """Whether its header is ours or ELAN's, and so says for certain what it holds."""
        is_ours = self.name.startswith((f"{META.title()} ", "Sentence ")) and self.role in _ASIDE
        if times.HEADER.fullmatch(self.name):
            return True
        return is_ours or self.role.endswith("-field") or self.row.type in (JUDGMENT, ATTRIBUTE)

    def as_role(self, role: str) -> "Column":
        if role == self.role:
            return self
        if role == "metadata":
            return Column(self.name, role, Field(META, name=self.name))
        if role in _ROWS and role != "note":
            return Column(self.name, role, _ROWS[role]._replace(lang=self.row.lang))
        type_ = NOTE.type if role == "note" else "annotations"
        return Column(self.name, role, Field(type_, name=self.name))


def _key(header: str) -> str:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z][a-zD])", " ", header)
    letters = (c for c in unicodedata.normalize("NFD", spaced) if not unicodedata.combining(c))
    return " ".join(re.findall(r"[^\W_]+°?|^#$", "".join(letters).casefold()))


_ROLE_OF = {_key(name): role for role, names in _HEADERS.items() for name in names.split(", ")}
_CODE_OF = {_key(name): code for code, names in _LANGUAGES.items() for name in names.split(", ")}


def column(header: str) -> Column:
    """Beside the usual names, `Word lemma [en]: name` gives level, type, language and name."""
    header = " ".join(header.split())
    parts = _PARTS.fullmatch(header[:200])
    assert parts
    base, lang, name = parts[1], parts[2] or "", parts[3] or ""
    key, (first, _, rest) = _key(base), base.replace("_", " ", " " not in base).partition(" ")
    if edge := times.attribute(header):
        return Column(header, "metadata", Field(ATTRIBUTE, name=edge))
    if key in _JUDGMENTS:
        return Column(header, "metadata", Field(JUDGMENT))
    if (attribute := key.replace(" ", "-")) in (START, END, SPEAKER, "doc-id"):
        return Column(header, "metadata", Field(ATTRIBUTE, name=attribute))
    if first in (ATTRIBUTE.title(), META.title()) and rest and key != "meta language id":
        return Column(header, "metadata", Field(first.lower(), name=header[len(first) + 1 :]))
    if role := _ROLE_OF.get(key):
        return Column(header, role, Field(_ROWS.get(role, Field(role)).type, lang, name))
    if first.lower() in _LEVELS and rest and _key(rest) not in ("id", "count", "order", "type"):
        known = _ROWS.get(_ROLE_OF.get(_key(rest), ""))
        row = Field(known.type if known else rest.lower(), lang, name)
        is_translation = row.type == TRANSLATION.type and first.lower() == "sentence"
        return Column(header, "translation" if is_translation else _LEVELS[first.lower()], row)
    return _qualified(header, key) or Column(header, "metadata", Field(META, name=header))


def _qualified(header: str, key: str) -> Column | None:
    """Such as `English`, `Gloss (Spanish)`, `Literal translation` and `Swahili sentence`."""
    words = key.split()
    lang = next((_CODE_OF[word] for word in words if word in _CODE_OF), "")
    rest = [word for word in words if word not in _CODE_OF]
    if lang and _ROLE_OF.get(" ".join(rest), "" if rest else "sentence") == "sentence":
        return Column(header, "translation", TRANSLATION._replace(lang=lang))
    roles = {_ROLE_OF[word] for word in rest if len(word) > 3 and word in _ROLE_OF}
    role = _ROLE_OF.get(" ".join(rest)) or (roles.pop() if len(roles) == 1 else "")
    if not role or len(rest) > 3 or role in ("id", "language", "words"):
        return None
    if {"id", "source", "author", "by", "type", "title", "name", "date"} & set(rest):
        return None
    name = "" if " ".join(rest) in _ROLE_OF else "literal" if "literal" in rest else header
    return Column(header, role, Field(_ROWS.get(role, Field(role)).type, lang, name))


def header_for(level: str, row: Field) -> str:
    """The reverse of `column`. `level` is `Morpheme`, `Word` or `Sentence`."""
    name = _NAMES.get(row.type, row.type)
    usual = (GLOSS.type,) if level == "Morpheme" else (TRANSLATION.type, NOTE.type)
    base = name.title() if row.type in usual and level != "Word" else f"{level} {name}"
    return base + f" [{row.lang}]" * bool(row.lang) + f": {row.name}" * bool(row.name)


def header_for_meta(kind: str, name: str) -> str:
    """The bare name, unless it would be taken for something else."""
    return name if name and column(name).row == Field(kind, name=name) else f"{kind.title()} {name}"
