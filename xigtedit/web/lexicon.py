"""Routes that read a file's lexicon, and those that fill it from the texts or from its history."""

from functools import partial
from heapq import nsmallest
from typing import get_args

from flask import Blueprint, Response, request

from xigtedit.editing.report import Report
from xigtedit.errors import Refusal
from xigtedit.lexicon.dictionary import LACKING, Dictionary, Kind
from xigtedit.lexicon.entry import Entry, Sense, bare, main
from xigtedit.lexicon.growing import AddMorphemes, pair_of
from xigtedit.lexicon.index import Index, commonest, gloss_key, has_gloss, spelling_key
from xigtedit.lexicon.slips import unknown_labels
from xigtedit.lexicon.usage import glosses_of, spellings_of
from xigtedit.model.abbreviations import declared
from xigtedit.model.iso639 import look_up, tag_of
from xigtedit.view.history import history
from xigtedit.view.lexicon import article_of, entry_in_text, lacking_article, rows_of, written_gloss
from xigtedit.web.attested import Attested, Pair
from xigtedit.web.background import offload
from xigtedit.web.context import argument, body, live, reply, requested_file
from xigtedit.web.edits import ChangeRequest, edit_lexicon, idle_file, is_repeat, on_lexicon, result
from xigtedit.workspace.lexicons.open_lexicon import OpenLexicon
from xigtedit.workspace.open_file import OpenFile, Origin

routes = Blueprint("lexicon", __name__, url_prefix="/api/lexicon")

_MOST_ROWS, _MOST_OCCURRENCES, _MOST_LABELS, _MOST_COMPLETIONS = 400, 2000, 200, 9


def _attested(is_early: bool = False, entry: str | None = None) -> Attested:
    """With `is_early`, a lexicon that is still being read will do, if it has the `entry`."""
    lexicon = live().lexicons.begun(requested_file()[1]) if is_early else None
    is_early = bool(lexicon and (not entry or entry in lexicon.index.entries))
    attested = Attested(live(), argument("file"), is_early=is_early)
    attested.choose_language(request.args.get("language", ""), request.args.get("igt", ""))
    return attested


def _number(name: str, most: int = 1 << 30) -> int:
    return min(max(request.args.get(name, 0, int), 0), most)


def _lexicon(file: OpenFile) -> OpenLexicon:
    if not (lexicon := live().lexicons.of(file)):
        raise Refusal(f"{file.path.name} has no lexicon")
    return lexicon


@routes.get("")
def listing() -> Response:
    """Without a `kind`, it has the entries; or the morphemes of the texts, if there are none."""
    asked = request.args
    text, by_count, keep = asked.get("text", ""), bool(asked.get("by_count")), asked.get("keep")
    start, count = _number("start"), _number("count", _MOST_ROWS)
    wanted = next((kind for kind in get_args(Kind) if kind == asked.get("kind")), None)
    attested = _attested(not (text or by_count or start) and wanted in (None, "entries"), keep)

    def page(dictionary: Dictionary) -> dict[str, object]:
        is_bare = dictionary.entries and not dictionary.index.entries
        kind: Kind = wanted or ("lacking" if is_bare else "entries")
        keys = dictionary.listed(kind, text, by_count)
        return {
            "kind": kind,
            "total": len(keys),
            "rows": rows_of(keys[start : start + count], dictionary),
            "kept": {"entry": keep, "at": keys.index(keep)} if keep and keep in keys else None,
        }

    about = {"language": attested.language, "languages": attested.languages}
    return reply(attested.read(page) | about | {"may_add": attested.may_add})


@routes.get("/findings")
def findings() -> Response:
    """How many there are of each kind, and the labels that are unknown in the file."""
    attested = _attested()
    glosses, known = [use[1:] for use in attested.all_uses()], set(declared(attested.corpus))

    def found(dictionary: Dictionary) -> dict[str, object]:
        counts = {kind: len(dictionary.of_kind(kind)) for kind in get_args(Kind)}
        return {"counts": counts, "unknown": unknown_labels(glosses, known)[:_MOST_LABELS]}

    # The first time this takes long, and the dictionary is free for others meanwhile.
    offload(attested.read(lambda dictionary: dictionary.duplicates).keys)
    return reply(attested.read(found) | {"doubt": live().workspace.lexicons.doubt(attested.file)})


@routes.get("/entry")
def article() -> Response:
    attested = _attested(is_early=True, entry=(key := argument("entry")))
    if key.startswith(LACKING):

        def lacking(dictionary: Dictionary) -> object:
            if key not in dictionary.entries:
                raise Refusal("no morpheme with this form lacks an entry any longer")
            return lacking_article(key, dictionary)

        return reply(attested.read(lacking))
    entry = _lexicon(attested.file).entry(key)
    examples = (main(x.forms) for sense in entry.all_senses() for x in sense.examples)
    sentences = {text: found for text in examples if (found := attested.sentence(text))}
    return reply(attested.read(partial(article_of, key, entry, sentences=sentences)))


@routes.get("/occurrences")
def occurrences() -> Response:
    """Of an `entry`'s `sense`, which is named by its place; or of a `form` with a `gloss`."""
    attested = _attested()
    if "entry" in request.args:
        entry = _lexicon(attested.file).entry(argument("entry"))
        senses = list(entry.all_senses())[_number("sense") :][:1]
        pairs = {(f, g) for f in spellings_of(entry) for s in senses for g in glosses_of(s)}
    else:
        pairs = {(spelling_key(argument("form")), gloss_key(argument("gloss")))}
    places, count = attested.places_of(pairs), _number("count", _MOST_OCCURRENCES)
    shown = list(attested.occurrences_at(places[:count]))[:count]
    return reply({"total": len(places), "occurrences": shown})


def _gloss_language(index: Index) -> str:
    return request.args.get("lang") or commonest(index.gloss_languages)


@routes.get("/morpheme")
def entries_of_morpheme() -> Response:
    """Its counts are of the files that are open. Those that have its `gloss` come first."""
    attested, gloss = Attested(live(), argument("file"), opens_files=False), argument("gloss")
    index = attested.lexicon.index if attested.lexicon else Index()
    entries = {key: index.entries[key] for key in index.spelled(argument("form"))}
    spellings = {spelling for entry in entries.values() for spelling in spellings_of(entry)}
    uses, found = attested.uses_of(spellings) if entries else [], []
    for key, entry in entries.items():
        own = [use for use in uses if spelling_key(use.form) in spellings_of(entry)]
        senses = entry.all_senses()
        counts = [sum(u.times for u in own if has_gloss(s.glosses, u.gloss)) for s in senses]
        found.append(entry_in_text(key, entry, counts, gloss, _gloss_language(index)))
    found.sort(key=lambda one: (not any(s.is_used for s in one.senses), -one.row.count))
    return reply(found)


@routes.get("/completions")
def completions() -> Response:
    """As (text, description): the glosses of a `form`, or the forms that begin with `begun`."""
    index = lexicon.index if (lexicon := live().lexicons.of(requested_file()[1])) else Index()
    language = _gloss_language(index)

    def senses(form: str) -> list[Sense]:
        return [sense for key in index.spelled(form) for sense in index.entries[key].all_senses()]

    if "form" in request.args:
        found = [
            (gloss, sense.word_class)
            for sense in senses(argument("form"))
            if (gloss := written_gloss(sense, language))
        ]
        return reply(found)
    begun = spelling_key(argument("begun"))
    forms = [form for form in index.by_spelling if form.startswith(begun)] if begun else []
    return reply(
        [
            (_as_entered(form, index), "; ".join(written_gloss(s, language) for s in senses(form)))
            for form in nsmallest(_MOST_COMPLETIONS, forms, lambda form: (len(form), form))
        ]
    )


def _as_entered(spelling: str, index: Index) -> str:
    """With the capital and the apostrophes that the lexicon has."""
    entry = index.entries[index.by_spelling[spelling][0]]
    return next(bare(f) for f in (*entry.spellings, entry.headword) if spelling_key(f) == spelling)


@routes.get("/languages")
def languages() -> Response:
    """As (name, tag)."""
    return reply([(name, tag_of(name) or code) for name, code in look_up(argument("query"))])


class Addition(ChangeRequest):
    """By default of all forms, and with all their glosses."""

    form: str = ""
    gloss: str = ""


@routes.post("/add")
def add_from_texts() -> Response:
    asked, (name, file) = body(Addition), requested_file()
    if is_repeat(file, asked):
        return result(name, file, None, Report())
    attested = Attested(live(), name)
    if not attested.may_add:
        raise Refusal(f"{name} has examples of many languages, and a lexicon has one")

    def lacking(dictionary: Dictionary) -> dict[Pair, Entry]:
        return {
            (spelling, gloss_key(gloss)): AddMorphemes.plain(morpheme.form, gloss)
            for spelling, morpheme in dictionary.morphemes.items()
            if not asked.form or spelling == spelling_key(asked.form)
            for gloss in morpheme.lacking
            if asked.gloss in ("", gloss)
        }

    wanted = attested.read(lacking)
    found = {pair_of(morpheme): morpheme for morpheme in attested.morphemes(wanted)}
    morphemes = tuple(found.get(pair, plain) for pair, plain in wanted.items())
    return edit_lexicon(name, file, AddMorphemes(morphemes), asked.origin)


@routes.get("/history")
def entry_history() -> Response:
    older_than = request.args.get("before", None, int)
    return reply(history(_lexicon(requested_file()[1]), argument("entry"), older_than))


class Restore(ChangeRequest):
    entry: str
    step: int
    before: bool = False


@routes.post("/restore")
def restore() -> Response:
    wanted, (name, file) = body(Restore), idle_file()

    def act(lexicon: OpenFile, origin: Origin) -> None:
        change = lexicon.restore(wanted.entry, wanted.step, wanted.before)
        lexicon.commit("Restore an entry", [change] * (change.before != change.after), origin)

    if not is_repeat(file, wanted):
        on_lexicon(file, wanted.origin, act)
    return result(name, file, [], Report("Restored the entry. The texts are as they were."))
