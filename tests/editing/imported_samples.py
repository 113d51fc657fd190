"""Model-written files of each format, with what an import keeps beside words and glosses."""

import re

from tests.formats.test_eaf_shapes import eaf


def tabbed(text):
    return re.sub(r"^\d.*", lambda row: row[0].replace(" ", "\t"), text, flags=re.M)


CONLLU = tabbed("""# newdoc id = visit
# sent_id = s1
# text = Portamelo dal medico, e tu no.
1-2 Portamelo _ _ _ _ _ _ _ Said=fast
1 Porta portare VERB _ Mood=Imp 0 root 0:root _
2 melo lo PRON _ Person=3 1 obj 1:obj _
3-4 dal _ _ _ _ _ _ _ _
3 da da ADP _ _ 5 case 5:case _
4 il il DET _ Definite=Def 5 det 5:det _
5 medico medico NOUN _ Number=Sing 1 obl 1:obl:da SpaceAfter=No
6 , , PUNCT _ _ 8 punct 8.1:punct _
7 e e CCONJ _ _ 8 cc 8.1:cc _
8 tu tu PRON _ Person=2 1 conj 8.1:nsubj _
8.1 porta portare VERB _ _ _ _ 1:conj CopyOf=1
9 no no ADV _ _ 8 orphan 8.1:advmod SpaceAfter=No
10 . . PUNCT _ _ 1 punct 1:punct _

# sent_id = s2
# text = Vado al mare
1 Vado andare VERB _ _ 0 root 0:root MSeg=Vad-o|MGloss=go-1SG
2-3 al _ _ _ _ _ _ _ _
2 a a ADP _ _ 4 case 4:case _
3 il il DET _ _ 4 det 4:det _
4 mare mare NOUN _ _ 1 obl 1:obl _

# sent_id = s3
# text = 我吃饭
1 我 我 PRON _ _ 2 nsubj 2:nsubj SpaceAfter=No
2 吃 吃 VERB _ _ 0 root 0:root SpaceAfter=No
3 饭 饭 NOUN _ _ 2 obj 2:obj _

""")

ELAN = eaf(
    ("A", "top", "", [(0, 2000, "mika tolumi"), (2500, 4000, "sa nemi")], "Ana"),
    (
        "words",
        "cut",
        "A",
        [(0, 800, "mika"), (800, 2000, "tolumi"), (2500, 3000, "sa"), (3000, 4000, "nemi")],
        "Ana",
    ),
    (
        "morphs",
        "cut",
        "words",
        [
            *[(0, 800, "mika"), (800, 1500, "tolu"), (1500, 2000, "-mi")],
            *[(2500, 3000, "sa"), (3000, 4000, "nemi")],
        ],
        "Ana",
    ),
    ("gloss", "one", "morphs", ["dog", "run", "PST", "Q", "here"], "Ana"),
    ("free", "top", "", [(100, 1900, "The dog ran."), (2600, 3900, "Here?")], "Ana"),
    ("B", "top", "", [(4500, 6000, "kasa lumi")], "Ben"),
    ("words@Ben", "many", "B", ["kasa|lumi"], "Ben"),
)

TOOLBOX = r"""\_sh v3.0  400  Text

\ref one
\ELANBegin 0.000
\ELANEnd 2.000
\ELANParticipant Ana
\tx mika tolumi
\mb mika tolu -mi
\ge dog  run  -PST
\ft The dog ran.

\ref two
\ELANBegin 2.500
\ELANEnd 4.000
\ELANParticipant Ben
\tx sa kanemi
\mb sa ka-  nemi
\ge Q  LOC- here
\ft Here?
"""


def _phrase(number, start, end, speaker, *words):
    def item(type_, text):
        return f'<item type="{type_}" lang="{"en" if type_ == "gls" else "qaa"}">{text}</item>'

    def word(form, *morphs):
        parts = (
            f'<morph type="{t}">{item("txt", m)}{item("gls", g)}</morph>' for t, m, g in morphs
        )
        return f"<word>{item('txt', form)}<morphemes>{''.join(parts)}</morphemes></word>"

    return (
        f'<phrase guid="0000000{number}-0000-0000-0000-000000000000" speaker="{speaker}"'
        f' begin-time-offset="{start}" end-time-offset="{end}">'
        f"{item('txt', ' '.join(form for form, *_ in words))}"
        f"<words>{''.join(word(*w) for w in words)}</words>{item('gls', 'Something.')}</phrase>"
    )


FLEX = (
    '<document version="2"><interlinear-text><paragraphs><paragraph><phrases>'
    + _phrase(
        *(1, 0, 2000, "Ana"),
        ("mika", ("stem", "mika", "dog")),
        ("tumolumi", ("infix", "-um-", "AV"), ("stem", "tolu", "run"), ("suffix", "-mi", "PST")),
    )
    + _phrase(
        *(2, 2500, 4000, "Ben"),
        ("sa", ("stem", "sa", "Q")),
        ("kanemi", ("prefix", "ka-", "LOC"), ("stem", "nemi", "here")),
    )
    + "</phrases></paragraph></paragraphs></interlinear-text></document>"
)

SAMPLES = {"conllu": CONLLU, "eaf": ELAN, "flextext": FLEX, "toolbox": TOOLBOX}
