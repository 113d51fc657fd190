"""A model-written lexicon of an invented language, laid out as FLEx writes one."""

DOG = """<entry dateCreated="2024-01-02T10:00:00Z" id="mika_1" guid="g-1" order="1">
<lexical-unit>
<form lang="qaa"><text>mika</text></form>
</lexical-unit>
<trait  name="morph-type" value="stem"/>
<variant>
<form lang="qaa"><text>mik</text></form>
</variant>
<etymology type="borrowed" source="">
<gloss lang="en"><text>from <span lang="qab">mikka</span>, hound</text></gloss>
</etymology>
<sense id="s-1" order="0">
<grammatical-info value="Noun">
<trait name="inflection-class" value="I"/></grammatical-info>
<gloss lang="en"><text>dog</text></gloss>
<gloss lang='es'><text>perro</text></gloss>
<definition>
<form lang="en"><text>a <span class="Emphasis">tame</span> dog &amp; its pups</text></form>
</definition>
<note type="semantics">
<form lang="en"><text>never of wolves</text></form>
</note>
</sense>
<sense id="s-2" order="1">
<gloss lang="en"><text>scoundrel</text></gloss>
</sense>
</entry>"""
PAST = """<entry id="-mi_2" guid="g-2">
<lexical-unit>
<form lang="qaa"><text>-mi</text></form>
</lexical-unit>
<trait  name="morph-type" value="suffix"/>
<sense id="s-3">
<gloss lang="en"><text>PST</text></gloss>
</sense>
</entry>"""
LIFT = f"""<?xml version="1.0" encoding="UTF-8" ?>
<lift producer="a model" version="0.13">
<header>
</header>
{DOG}
<!-- affixes -->
{PAST}
</lift>
"""
