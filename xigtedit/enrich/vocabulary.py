"""The usual class of an English content word, out of context. The lists are model-written."""

from functools import lru_cache

from xigtedit.enrich.english import can_be_verb, lemmas

# A word that is as often a noun, such as “work” or “fish”, is in no list.
_LISTS = {
    "VERB": """accept accompany add admit agree allow announce appear approach argue arise arrange
    arrive ask attach avoid awake bake bathe beat become beg begin believe belong bend betray bind
    bite bleed bless blow boil borrow break breathe bring build burn burst bury buy call carry carve
    catch cease change chase chew choose chop climb close collect come compare complain consider
    contain continue count cover crawl create cross crush cry cut deceive decide defeat defend
    deliver deny depart depend descend describe destroy develop die dig disappear discover discuss
    dive divide drag draw drink drive drop drown dwell earn eat emerge enjoy enter escape establish
    examine exist exit expect explain extinguish fail fall feed feel fetch fight fill find finish
    flee float flow fly fold follow forbid forget forgive freeze frighten fry gather get give go
    grab grasp greet grind grow hang happen hate heal hear help hide hit hold hunt hurry hurt
    imagine improve include inform insert insult introduce invite join jump keep kick kill kiss
    kneel knock know laugh lay lead lean learn leave lend let lick lie lift listen live look lose
    make marry meet melt mix move need obey obtain offer open owe participate pass pay peel perform
    persuade pick pierce pluck pound pour pray prefer prepare pretend prevent produce protect
    prove provide pull punish pursue push put raise reach read realize receive recognize refuse
    release remain remember remind remove repair repeat reply require resemble return ride rise
    roast rob roll rub run save say scare scatter scold scrape scratch scream search see seek seem
    seize sell send separate serve set settle sew shake shave shine shoot shout show shut sing sink
    sit slaughter sleep slide slip smash sneeze sow speak spend spill spit split spoil spread
    squeeze stab stand start stay steal stir stop strike study succeed suck suffer suggest suppose
    surround swallow swear sweep swell swim take talk teach tear tell thank think throw tie touch
    translate tremble try turn understand untie use visit vomit wait wake walk wander want warn wash
    watch wear weave weep win wipe wish worry wrap write yell""",
    "ADJ": """good bad big small little large long short tall high low old young new red green blue
    black white yellow brown grey gray hot cold warm cool happy sad sick ill tired hungry thirsty
    angry afraid rich poor strong weak heavy full empty dead alive nice pretty ugly easy hard fast
    slow loud quiet dark dry wet sweet true wrong same other many few much several first second
    third fourth fifth last next own whole ready able sure fat thin deep wide clever smart better
    best worse worst ancient bitter blind blunt brave bright broad busy certain cheap clean clear
    common correct crazy cruel deaf dear different difficult dirty dull entire evil expensive false
    fine flat foreign free fresh friendly general gentle glad great healthy holy honest huge
    important lazy local lonely lovely lucky mad main modern naked narrow national natural necessary
    normal political popular pregnant private proper proud public pure rare raw real ripe rotten
    rough round sacred safe sharp shy silent similar simple smooth social soft sour special straight
    strange stupid tasty thick tight tiny traditional various wild wise""",
    "ADV": """later earlier early late afterwards afterward forward backward upward downward upwards
    downwards upstream downstream uphill downhill nearby anyway therefore otherwise meanwhile
    forever enough alone less least yonder hence anymore nevertheless ahead abroad apart aside""",
    "INTJ": """ah aha eh er uh uhm um hm hmm mm mhm huh ha oops ouch wow yeah yep ok alas hi bye
    goodbye thanks ooh""",
}
LISTED = {word: tag for tag, words in _LISTS.items() for word in words.split()}

_ADJECTIVE_ENDINGS = ("ful", "ous", "less", "ible", "ical")
_DERIVED = ("age", "ledge", "er", "ion", "ment", "al")
_NOT_ADVERBS = ("family", "belly", "jelly", "butterfly", "apply", "supply", "assembly")
_NOT_PARTICIPLES = ("morning", "evening", "ground", "wound", "building", "wedding", "ceiling")


@lru_cache(maxsize=20_000)
def usual_class(form: str) -> str:
    """The class of a plain word as far as the word itself shows it, or ""."""
    if form[0].isdigit():
        return "NUM"
    if form in LISTED:
        return LISTED[form]
    if form[5:] and form.endswith(_ADJECTIVE_ENDINGS):
        return "ADJ"
    if form[4:] and form.endswith("ly") and form not in _NOT_ADVERBS:
        return "ADV"
    others = {LISTED.get(lemma) for lemma in lemmas(form) - {form}}
    if "ADJ" in others and form.endswith(("er", "est")):
        return "ADJ"
    if form in _NOT_PARTICIPLES:
        return ""
    is_made = form[5:] and form.endswith(("ize", "ify", "ate")) and can_be_verb(form)
    is_inflected = others and form.endswith(("ed", "ing"))
    is_irregular = "VERB" in others and not form.endswith(_DERIVED)
    return "VERB" if is_made or is_inflected or is_irregular else ""
