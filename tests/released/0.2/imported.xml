<?xml version="1.0" encoding="UTF-8"?>
<xigt-corpus>
  <metadata>
    <meta type="media" url="file:///a b.wav" mime-type="audio/x-wav" time-origin="2000" text="a"/>
    <meta type="xigtedit-source" source="680c050b" format="eaf" file="a.eaf" encoding="utf-8" joined="{&quot;texts&quot;:{&quot;a&quot;:&quot;&quot;}}">{"tiers":[{"name":"words@Ben","attributes":{"LINGUISTIC_TYPE_REF":"many","PARTICIPANT":"Ben"},"parent":"B","constraint":"Symbolic_Subdivision","row":["word",["words","",""]],"unit":"word","stem":"words"},{"name":"B","attributes":{"LINGUISTIC_TYPE_REF":"top","PARTICIPANT":"Ben"},"row":["sentence",["phrases","",""]],"stem":"B"},{"name":"free","attributes":{"LINGUISTIC_TYPE_REF":"top","PARTICIPANT":"Ana"},"row":["sentence",["translations","",""]],"stem":"free"},{"name":"gloss","attributes":{"LINGUISTIC_TYPE_REF":"one","PARTICIPANT":"Ana"},"parent":"morphs","constraint":"Symbolic_Association","row":["morpheme",["glosses","",""]],"stem":"gloss"},{"name":"morphs","attributes":{"LINGUISTIC_TYPE_REF":"cut","PARTICIPANT":"Ana"},"parent":"words","constraint":"Time_Subdivision","row":["morpheme",["morphemes","",""]],"unit":"morpheme","stem":"morphs","marks_affixes":true},{"name":"words","attributes":{"LINGUISTIC_TYPE_REF":"cut","PARTICIPANT":"Ana"},"parent":"A","constraint":"Time_Subdivision","row":["word",["words","",""]],"unit":"word","stem":"words"},{"name":"A","attributes":{"LINGUISTIC_TYPE_REF":"top","PARTICIPANT":"Ana"},"row":["sentence",["phrases","",""]],"stem":"A"}],"voices":[{"speaker":"Ana","top":"A","tiers":["free","A","words","morphs","gloss"]},{"speaker":"Ben","top":"B","tiers":["B","words@Ben"]}],"attributes":{"AUTHOR":"","DATE":""},"elements":[{"name":"HEADER","children":[{"name":"MEDIA_DESCRIPTOR","attributes":{"MEDIA_URL":"file:///a b.wav","MIME_TYPE":"audio/x-wav","TIME_ORIGIN":"2000"}}]},{"name":"LINGUISTIC_TYPE","attributes":{"LINGUISTIC_TYPE_ID":"top"}},{"name":"LINGUISTIC_TYPE","attributes":{"LINGUISTIC_TYPE_ID":"one","CONSTRAINTS":"Symbolic_Association"}},{"name":"LINGUISTIC_TYPE","attributes":{"LINGUISTIC_TYPE_ID":"many","CONSTRAINTS":"Symbolic_Subdivision"}},{"name":"LINGUISTIC_TYPE","attributes":{"LINGUISTIC_TYPE_ID":"cut","CONSTRAINTS":"Time_Subdivision"}},{"name":"LINGUISTIC_TYPE","attributes":{"LINGUISTIC_TYPE_ID":"in","CONSTRAINTS":"Included_In"}}]}</meta>
    <meta type="xigtedit-source" source="452f6f77" format="toolbox" file="b.txt" encoding="utf-8" joined="{&quot;texts&quot;:{&quot;b&quot;:&quot;&quot;}}">{"markers":[{"name":"ref","level":"record","row":["id","",""]},{"name":"ELANBegin","level":"record","row":["start-time","",""]},{"name":"ELANEnd","level":"record","row":["end-time","",""]},{"name":"ELANParticipant","level":"record","row":["speaker","",""]},{"name":"tx","level":"word","row":["form","",""]},{"name":"mb","level":"morpheme","row":["form","",""]},{"name":"ge","level":"morpheme","row":["glosses","",""]},{"name":"ft","level":"sentence","row":["translations","",""]}],"header":"\\_sh v3.0  400  Text\n\n","saving":{"encoding":"utf-8"},"gaps":{"record":"\n\n","field":"\n"},"width":0,"widest":14,"naming":{"last":"two"}}</meta>
    <meta type="xigtedit-source" source="50148529" format="flextext" file="c.flextext" encoding="utf-8" joined="{&quot;texts&quot;:{&quot;c&quot;:&quot;&quot;}}">{"conventions":{"vernacular":"qaa","analysis":"en","kinds":{"morph":[[["orthography","qaa",""],"txt","morphemes"],[["glosses","en",""],"gls","glosses"]],"word":[[["orthography","qaa",""],"txt","words"],[["","",""],"",""]],"phrase":[[["orthography","qaa",""],"txt","sentence"],[["","",""],"",""],[["translations","en",""],"gls","translation"]]},"has_morph_guids":false},"document":{"name":"document","attributes":{"version":"2"},"children":[{"name":"*"}]},"texts":[{"name":"","differences":{"cells":{"/interlinear-text":{"children":[{"cell":{"name":"paragraphs","children":[{"name":"*"}]}}]}}},"tag":"interlinear-text"}]}</meta>
    <meta type="xigtedit-source" source="f6512060" format="conllu" file="d.conllu" encoding="utf-8" joined="{&quot;texts&quot;:{&quot;d&quot;:&quot;&quot;}}">{}</meta>
    <meta type="media" url="e.wav" relative-url="./e.wav" text="e"/>
    <meta type="xigtedit-source" source="f1449adc" format="textgrid" file="e.TextGrid" encoding="utf-8" joined="{&quot;texts&quot;:{&quot;e&quot;:&quot;&quot;}}">{"tiers":[{"name":"utterance","row":["sentence",["phrases","",""]],"stem":"utterance"},{"name":"words","row":["word",["words","",""]],"unit":"word","stem":"words"},{"name":"gloss","row":["word",["glosses","",""]],"unit":"word","stem":"gloss"},{"name":"phones","row":["sentence",["phones","",""]],"stem":"phones"},{"name":"tones","row":["sentence",["tones","",""]],"stem":"tones"},{"name":"English","row":["sentence",["translations","",""]],"stem":"English"},{"name":"to do","stem":"to do"}],"voices":[{"speaker":"","top":"utterance","tiers":["utterance","words","gloss","phones","tones","English"]}],"end":"20","saving":{"encoding":"utf-8"},"praat_tiers":{"utterance":{"name":"utterance","start":"0","end":"20","edges":"0 0.5123456789 2.0123456789 4.5123456789 6.0123456789 8.512345678900001 10.012345678900001 12.512345678900001 14.012345678900001 20"},"words":{"name":"words","start":"0","end":"20","edges":"0 0.5123456789 1.0123456789 1.5123456789 2.0123456789 4.5123456789 5.0123456789 5.5123456789 6.0123456789 8.512345678900001 9.012345678900001 9.512345678900001 10.012345678900001 12.512345678900001 13.012345678900001 13.512345678900001 14.012345678900001 20"},"gloss":{"name":"gloss","start":"0","end":"20","edges":"0 0.5123456789 1.0123456789 1.5123456789 2.0123456789 4.5123456789 5.0123456789 5.5123456789 6.0123456789 8.512345678900001 9.012345678900001 9.512345678900001 10.012345678900001 12.512345678900001 13.012345678900001 13.512345678900001 14.012345678900001 20"},"phones":{"name":"phones","start":"0","end":"20","edges":"0 0.5123456789 0.6373456789 0.7623456789 0.8873456789 1.0123456789 1.0956790122333333 1.1790123455666668 1.2623456789 1.3456790122333333 1.4290123455666668 1.5123456789 1.6373456789 1.7623456789 1.8873456789 2.0123456789 4.5123456789 4.7623456789 5.0123456789 5.1373456789 5.2623456789 5.3873456789 5.5123456789 5.6373456789 5.7623456789 5.8873456789 6.0123456789 8.512345678900001 8.595679012233335 8.679012345566667 8.762345678900001 8.845679012233335 8.929012345566667 9.012345678900001 9.262345678900001 9.512345678900001 9.637345678900001 9.762345678900001 9.887345678900001 10.012345678900001 12.512345678900001 12.762345678900001 13.012345678900001 13.137345678900001 13.262345678900001 13.387345678900001 13.512345678900001 13.637345678900001 13.762345678900001 13.887345678900001 14.012345678900001 20"},"tones":{"name":"tones","start":"0","end":"20","has_points":true,"edges":"0.6123456789 1.6123456789000001 5.1123456789 8.6123456789 9.6123456789 13.1123456789"},"English":{"name":"English","start":"0","end":"20","edges":"0 0.5123456789 2.0123456789 4.5123456789 6.0123456789 8.512345678900001 10.012345678900001 12.512345678900001 14.012345678900001 20"},"to do":{"name":"to do","start":"0","end":"20","edges":"0 20"}}}</meta>
    <meta type="title" text="f">Tolu texts</meta>
    <meta type="xigtedit-source" source="c4ffa2b0" format="csv" file="f.csv" encoding="utf-8" joined="{&quot;texts&quot;:{&quot;f&quot;:&quot;&quot;}}">{"columns":[{"name":"Nr","content":["ID",["","",""]]},{"name":"Satz","content":["Text",["","",""]]},{"name":"Morpheme","content":["Morphemes",["","",""]]},{"name":"Glosse","content":["Morpheme",["glosses","",""]]},{"name":"Übersetzung","content":["Sentence",["translations","",""]]},{"name":"Ort","content":["meta",["","","Ort"]]}],"above":"Tolu texts;;;;;\n","header":"Nr;Satz;Morpheme;Glosse;Übersetzung;Ort","asides":[["Story 1;;;;;",""],[";;;;;\nStory 2;;;;;","07"]],"naming":{"last":"09"},"width":6,"delimiter":";","saving":{"encoding":"utf-8"}}</meta>
    <meta type="xigtedit-sentences" value="transcription"/>
  </metadata>
  <igt id="i1" start-time="0" end-time="2000" speaker="Ana" text="a">
    <metadata>
      <meta type="elan-times" row="sentence/translations">100-1900:3</meta>
    </metadata>
    <tier id="p" type="phrases">
      <item id="p1">mika tolumi</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:4]" start-time="0" end-time="800"/>
      <item id="w2" segmentation="p1[5:11]" start-time="800" end-time="2000"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w">
      <item id="m1" segmentation="w1[0:4]" start-time="0" end-time="800"/>
      <item id="m2" segmentation="w2[0:4]" start-time="800" end-time="1500"/>
      <item id="m3" segmentation="w2[4:6]" type="suffix" start-time="1500" end-time="2000"/>
    </tier>
    <tier id="g" type="glosses" alignment="m">
      <item id="g1" alignment="m1">dog</item>
      <item id="g2" alignment="m2">run</item>
      <item id="g3" alignment="m3">PST</item>
    </tier>
    <tier id="t" type="translations" alignment="p">
      <item id="t1" alignment="p1">The dog ran.</item>
    </tier>
  </igt>
  <igt id="i2" start-time="2500" end-time="4000" speaker="Ana" text="a">
    <metadata>
      <meta type="elan-times" row="sentence/translations">2600-3900:1</meta>
    </metadata>
    <tier id="p" type="phrases">
      <item id="p1">sa nemi</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:2]" start-time="2500" end-time="3000"/>
      <item id="w2" segmentation="p1[3:7]" start-time="3000" end-time="4000"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w">
      <item id="m1" segmentation="w1[0:2]" start-time="2500" end-time="3000"/>
      <item id="m2" segmentation="w2[0:4]" start-time="3000" end-time="4000"/>
    </tier>
    <tier id="g" type="glosses" alignment="m">
      <item id="g1" alignment="m1">Q</item>
      <item id="g2" alignment="m2">here</item>
    </tier>
    <tier id="t" type="translations" alignment="p">
      <item id="t1" alignment="p1">Here?</item>
    </tier>
  </igt>
  <igt id="i3" start-time="4500" end-time="6000" speaker="Ben" text="a">
    <tier id="p" type="phrases">
      <item id="p1">kasa lumi</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:4]"/>
      <item id="w2" segmentation="p1[5:9]"/>
    </tier>
  </igt>
  <igt id="one" start-time="0" end-time="2000" speaker="Ana" text="b">
    <tier id="p" type="phrases">
      <item id="p1">mika tolumi</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:4]"/>
      <item id="w2" segmentation="p1[5:11]"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w">
      <item id="m1" segmentation="w1[0:4]"/>
      <item id="m2" segmentation="w2[0:4]"/>
      <item id="m3" segmentation="w2[4:6]" type="suffix"/>
    </tier>
    <tier id="g" type="glosses" alignment="m">
      <item id="g1" alignment="m1">dog</item>
      <item id="g2" alignment="m2">run</item>
      <item id="g3" alignment="m3">PST</item>
    </tier>
    <tier id="t" type="translations" alignment="p">
      <item id="t1" alignment="p1">The dog ran.</item>
    </tier>
  </igt>
  <igt id="two" start-time="2500" end-time="4000" speaker="Ben" text="b">
    <tier id="p" type="phrases">
      <item id="p1">sa kanemi</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:2]"/>
      <item id="w2" segmentation="p1[3:9]"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w">
      <item id="m1" segmentation="w1[0:2]"/>
      <item id="m2" segmentation="w2[0:2]" type="prefix"/>
      <item id="m3" segmentation="w2[2:6]"/>
    </tier>
    <tier id="g" type="glosses" alignment="m">
      <item id="g1" alignment="m1">Q</item>
      <item id="g2" alignment="m2">LOC</item>
      <item id="g3" alignment="m3">here</item>
    </tier>
    <tier id="t" type="translations" alignment="p">
      <item id="t1" alignment="p1">Here?</item>
    </tier>
  </igt>
  <igt id="i6" paragraph="1" guid="00000001-0000-0000-0000-000000000000" speaker="Ana" start-time="0" end-time="2000" text="c">
    <metadata>
      <meta type="xigtedit-source" source="50148529">{"cells":{"m1 13b2e3cf/item derived":{"is_absent":true},"w1 fc6e31fe/item derived":{"is_absent":true},"m2 209282a9/item derived":{"is_absent":true},"m3 6fb5c5d2/item derived":{"is_absent":true},"m4 a5e4dee9/item derived":{"is_absent":true},"w2 9d38344f/item derived":{"is_absent":true}}}</meta>
    </metadata>
    <tier id="p" type="phrases" lang="qaa">
      <item id="p1">mika tumolumi</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:4]"/>
      <item id="w2" segmentation="p1[5:13]"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w">
      <item id="m1" segmentation="w1[0:4]" type="stem"/>
      <item id="m2" segmentation="w2" type="infix" xigtedit-separator="&lt;">um</item>
      <item id="m3" segmentation="w2" type="stem">tolu</item>
      <item id="m4" segmentation="w2" type="suffix">mi</item>
    </tier>
    <tier id="g" type="glosses" alignment="m" lang="en">
      <item id="g1" alignment="m1">dog</item>
      <item id="g2" alignment="m2">AV</item>
      <item id="g3" alignment="m3">run</item>
      <item id="g4" alignment="m4">PST</item>
    </tier>
    <tier id="t" type="translations" alignment="p" lang="en">
      <item id="t1" alignment="p1">Something.</item>
    </tier>
  </igt>
  <igt id="i7" paragraph="1" guid="00000002-0000-0000-0000-000000000000" speaker="Ben" start-time="2500" end-time="4000" text="c">
    <metadata>
      <meta type="xigtedit-source" source="50148529">{"cells":{"m1 7f7e6904/item derived":{"is_absent":true},"w1 c56d869f/item derived":{"is_absent":true},"m2 fd65f15d/item derived":{"is_absent":true},"m3 509c9af1/item derived":{"is_absent":true},"w2 cec37286/item derived":{"is_absent":true}}}</meta>
    </metadata>
    <tier id="p" type="phrases" lang="qaa">
      <item id="p1">sa kanemi</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:2]"/>
      <item id="w2" segmentation="p1[3:9]"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w">
      <item id="m1" segmentation="w1[0:2]" type="stem"/>
      <item id="m2" segmentation="w2[0:2]" type="prefix"/>
      <item id="m3" segmentation="w2[2:6]" type="stem"/>
    </tier>
    <tier id="g" type="glosses" alignment="m" lang="en">
      <item id="g1" alignment="m1">Q</item>
      <item id="g2" alignment="m2">LOC</item>
      <item id="g3" alignment="m3">here</item>
    </tier>
    <tier id="t" type="translations" alignment="p" lang="en">
      <item id="t1" alignment="p1">Something.</item>
    </tier>
  </igt>
  <igt id="s1" text="d">
    <metadata>
      <meta type="newdoc id">visit</meta>
    </metadata>
    <tier id="p" type="phrases">
      <item id="p1">Portamelo dal medico, e tu no.</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:5]" node="1" multiword-size="2"/>
      <item id="w2" segmentation="p1[5:9]" node="2"/>
      <item id="w3" segmentation="p1[10:13]" node="3" multiword-size="2">da</item>
      <item id="w4" segmentation="p1[10:13]" node="4">il</item>
      <item id="w5" segmentation="p1[14:20]" space-after="No" node="5"/>
      <item id="w6" segmentation="p1[20:21]" node="6"/>
      <item id="w7" segmentation="p1[22:23]" node="7"/>
      <item id="w8" segmentation="p1[24:26]" node="8"/>
      <item id="w9" segmentation="p1[0:0]" node="8.1"/>
      <item id="w10" segmentation="p1[27:29]" space-after="No" node="9"/>
      <item id="w11" segmentation="p1[29:30]" node="10"/>
    </tier>
    <tier id="w-lemma" type="lemma" alignment="w">
      <item id="w-lemma1" alignment="w1">portare</item>
      <item id="w-lemma2" alignment="w2">lo</item>
      <item id="w-lemma3" alignment="w3">da</item>
      <item id="w-lemma4" alignment="w4">il</item>
      <item id="w-lemma5" alignment="w5">medico</item>
      <item id="w-lemma6" alignment="w6">,</item>
      <item id="w-lemma7" alignment="w7">e</item>
      <item id="w-lemma8" alignment="w8">tu</item>
      <item id="w-lemma9" alignment="w9">portare</item>
      <item id="w-lemma10" alignment="w10">no</item>
      <item id="w-lemma11" alignment="w11">.</item>
    </tier>
    <tier id="w-pos" type="pos" alignment="w">
      <item id="w-pos1" alignment="w1">VERB</item>
      <item id="w-pos2" alignment="w2">PRON</item>
      <item id="w-pos3" alignment="w3">ADP</item>
      <item id="w-pos4" alignment="w4">DET</item>
      <item id="w-pos5" alignment="w5">NOUN</item>
      <item id="w-pos6" alignment="w6">PUNCT</item>
      <item id="w-pos7" alignment="w7">CCONJ</item>
      <item id="w-pos8" alignment="w8">PRON</item>
      <item id="w-pos9" alignment="w9">VERB</item>
      <item id="w-pos10" alignment="w10">ADV</item>
      <item id="w-pos11" alignment="w11">PUNCT</item>
    </tier>
    <tier id="w-features" type="features" alignment="w">
      <item id="w-features1" alignment="w1">Mood=Imp</item>
      <item id="w-features2" alignment="w2">Person=3</item>
      <item id="w-features3" alignment="w4">Definite=Def</item>
      <item id="w-features4" alignment="w5">Number=Sing</item>
      <item id="w-features5" alignment="w8">Person=2</item>
    </tier>
    <tier id="w-enhanced-dependencies" type="enhanced-dependencies" alignment="w">
      <item id="w-enhanced-dependencies1" alignment="w1">0:root</item>
      <item id="w-enhanced-dependencies2" alignment="w2">1:obj</item>
      <item id="w-enhanced-dependencies3" alignment="w3">5:case</item>
      <item id="w-enhanced-dependencies4" alignment="w4">5:det</item>
      <item id="w-enhanced-dependencies5" alignment="w5">1:obl:da</item>
      <item id="w-enhanced-dependencies6" alignment="w6">8.1:punct</item>
      <item id="w-enhanced-dependencies7" alignment="w7">8.1:cc</item>
      <item id="w-enhanced-dependencies8" alignment="w8">8.1:nsubj</item>
      <item id="w-enhanced-dependencies9" alignment="w9">1:conj</item>
      <item id="w-enhanced-dependencies10" alignment="w10">8.1:advmod</item>
      <item id="w-enhanced-dependencies11" alignment="w11">1:punct</item>
    </tier>
    <tier id="w-multiword" type="multiword" alignment="w">
      <item id="w-multiword1" alignment="w1">Portamelo</item>
      <item id="w-multiword2" alignment="w3">dal</item>
    </tier>
    <tier id="w-multiword_b" type="multiword" alignment="w" name="MISC">
      <item id="w-multiword_b1" alignment="w1">Said=fast</item>
    </tier>
    <tier id="w-elided" type="elided" alignment="w">
      <item id="w-elided1" alignment="w9">porta</item>
    </tier>
    <tier id="w-misc" type="misc" alignment="w" name="CopyOf">
      <item id="w-misc1" alignment="w9">1</item>
    </tier>
    <tier id="w-ds" type="dependencies" dep="w" head="w">
      <item id="w-ds1" dep="w1">root</item>
      <item id="w-ds2" dep="w2" head="w1">obj</item>
      <item id="w-ds3" dep="w3" head="w5">case</item>
      <item id="w-ds4" dep="w4" head="w5">det</item>
      <item id="w-ds5" dep="w5" head="w1">obl</item>
      <item id="w-ds6" dep="w6" head="w8">punct</item>
      <item id="w-ds7" dep="w7" head="w8">cc</item>
      <item id="w-ds8" dep="w8" head="w1">conj</item>
      <item id="w-ds9" dep="w10" head="w8">orphan</item>
      <item id="w-ds10" dep="w11" head="w1">punct</item>
    </tier>
  </igt>
  <igt id="s2" text="d">
    <tier id="p" type="phrases">
      <item id="p1">Vado al mare</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:4]" node="1"/>
      <item id="w2" segmentation="p1[5:7]" node="2" multiword-size="2">a</item>
      <item id="w3" segmentation="p1[5:7]" node="3">il</item>
      <item id="w4" segmentation="p1[8:12]" node="4"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w">
      <item id="m1" segmentation="w1[0:3]"/>
      <item id="m2" segmentation="w1[3:4]"/>
    </tier>
    <tier id="g" type="glosses" alignment="m">
      <item id="g1" alignment="m1">go</item>
      <item id="g2" alignment="m2">1SG</item>
    </tier>
    <tier id="w-lemma" type="lemma" alignment="w">
      <item id="w-lemma1" alignment="w1">andare</item>
      <item id="w-lemma2" alignment="w2">a</item>
      <item id="w-lemma3" alignment="w3">il</item>
      <item id="w-lemma4" alignment="w4">mare</item>
    </tier>
    <tier id="w-pos" type="pos" alignment="w">
      <item id="w-pos1" alignment="w1">VERB</item>
      <item id="w-pos2" alignment="w2">ADP</item>
      <item id="w-pos3" alignment="w3">DET</item>
      <item id="w-pos4" alignment="w4">NOUN</item>
    </tier>
    <tier id="w-enhanced-dependencies" type="enhanced-dependencies" alignment="w">
      <item id="w-enhanced-dependencies1" alignment="w1">0:root</item>
      <item id="w-enhanced-dependencies2" alignment="w2">4:case</item>
      <item id="w-enhanced-dependencies3" alignment="w3">4:det</item>
      <item id="w-enhanced-dependencies4" alignment="w4">1:obl</item>
    </tier>
    <tier id="w-multiword" type="multiword" alignment="w">
      <item id="w-multiword1" alignment="w2">al</item>
    </tier>
    <tier id="w-ds" type="dependencies" dep="w" head="w">
      <item id="w-ds1" dep="w1">root</item>
      <item id="w-ds2" dep="w2" head="w4">case</item>
      <item id="w-ds3" dep="w3" head="w4">det</item>
      <item id="w-ds4" dep="w4" head="w1">obl</item>
    </tier>
  </igt>
  <igt id="s3" text="d">
    <tier id="p" type="phrases">
      <item id="p1">我吃饭</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:1]" space-after="No" node="1"/>
      <item id="w2" segmentation="p1[1:2]" space-after="No" node="2"/>
      <item id="w3" segmentation="p1[2:3]" node="3"/>
    </tier>
    <tier id="w-lemma" type="lemma" alignment="w">
      <item id="w-lemma1" alignment="w1">我</item>
      <item id="w-lemma2" alignment="w2">吃</item>
      <item id="w-lemma3" alignment="w3">饭</item>
    </tier>
    <tier id="w-pos" type="pos" alignment="w">
      <item id="w-pos1" alignment="w1">PRON</item>
      <item id="w-pos2" alignment="w2">VERB</item>
      <item id="w-pos3" alignment="w3">NOUN</item>
    </tier>
    <tier id="w-enhanced-dependencies" type="enhanced-dependencies" alignment="w">
      <item id="w-enhanced-dependencies1" alignment="w1">2:nsubj</item>
      <item id="w-enhanced-dependencies2" alignment="w2">0:root</item>
      <item id="w-enhanced-dependencies3" alignment="w3">2:obj</item>
    </tier>
    <tier id="w-ds" type="dependencies" dep="w" head="w">
      <item id="w-ds1" dep="w1" head="w2">nsubj</item>
      <item id="w-ds2" dep="w2">root</item>
      <item id="w-ds3" dep="w3" head="w2">obj</item>
    </tier>
  </igt>
  <igt id="i11" start-time="512" end-time="2012" text="e">
    <metadata>
      <meta type="elan-times" row="sentence/tones">612-613:1 1612-1613:1</meta>
      <meta type="elan-times" row="sentence/phones">512-637:1 637-762:1 762-887:1 887-1012:1 1012-1096:1 1096-1179:1 1179-1262:1 1262-1346:1 1346-1429:1 1429-1512:1 1512-1637:1 1637-1762:1 1762-1887:1 1887-2012:1</meta>
    </metadata>
    <tier id="p" type="phrases">
      <item id="p1">mika tolumi sané</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:4]" start-time="512" end-time="1012"/>
      <item id="w2" segmentation="p1[5:11]" start-time="1012" end-time="1512"/>
      <item id="w3" segmentation="p1[12:16]" start-time="1512" end-time="2012"/>
    </tier>
    <tier id="gw" type="glosses" alignment="w">
      <item id="gw1" alignment="w1">dog</item>
      <item id="gw2" alignment="w2">run-PST</item>
      <item id="gw3" alignment="w3">home</item>
    </tier>
    <tier id="t" type="translations" alignment="p">
      <item id="t1" alignment="p1">The dog ran "home".</item>
    </tier>
    <tier id="p-tones" type="tones" alignment="p">
      <item id="p-tones1" alignment="p1">H* H*</item>
    </tier>
    <tier id="p-phones" type="phones" alignment="p">
      <item id="p-phones1" alignment="p1">m i k a t o l u m i s a n é</item>
    </tier>
  </igt>
  <igt id="i12" start-time="4512" end-time="6012" text="e">
    <metadata>
      <meta type="elan-times" row="sentence/tones">5112-5113:1</meta>
      <meta type="elan-times" row="sentence/phones">4512-4762:1 4762-5012:1 5012-5137:1 5137-5262:1 5262-5387:1 5387-5512:1 5512-5637:1 5637-5762:1 5762-5887:1 5887-6012:1</meta>
    </metadata>
    <tier id="p" type="phrases">
      <item id="p1">sa nemi kalu</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:2]" start-time="4512" end-time="5012"/>
      <item id="w2" segmentation="p1[3:7]" start-time="5012" end-time="5512"/>
      <item id="w3" segmentation="p1[8:12]" start-time="5512" end-time="6012"/>
    </tier>
    <tier id="gw" type="glosses" alignment="w">
      <item id="gw1" alignment="w1">DEF</item>
      <item id="gw2" alignment="w2">child</item>
      <item id="gw3" alignment="w3">sleep</item>
    </tier>
    <tier id="t" type="translations" alignment="p">
      <item id="t1" alignment="p1">The child is asleep.</item>
    </tier>
    <tier id="p-tones" type="tones" alignment="p">
      <item id="p-tones1" alignment="p1">H*</item>
    </tier>
    <tier id="p-phones" type="phones" alignment="p">
      <item id="p-phones1" alignment="p1">s a n e m i k a l u</item>
    </tier>
  </igt>
  <igt id="i13" start-time="8512" end-time="10012" text="e">
    <metadata>
      <meta type="elan-times" row="sentence/tones">8612-8613:1 9612-9613:1</meta>
      <meta type="elan-times" row="sentence/phones">8512-8596:1 8596-8679:1 8679-8762:1 8762-8846:1 8846-8929:1 8929-9012:1 9012-9262:1 9262-9512:1 9512-9637:1 9637-9762:1 9762-9887:1 9887-10012:1</meta>
    </metadata>
    <tier id="p" type="phrases">
      <item id="p1">pelemi ku mika</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:6]" start-time="8512" end-time="9012"/>
      <item id="w2" segmentation="p1[7:9]" start-time="9012" end-time="9512"/>
      <item id="w3" segmentation="p1[10:14]" start-time="9512" end-time="10012"/>
    </tier>
    <tier id="gw" type="glosses" alignment="w">
      <item id="gw1" alignment="w1">see-PST</item>
      <item id="gw2" alignment="w2">1SG</item>
      <item id="gw3" alignment="w3">dog</item>
    </tier>
    <tier id="t" type="translations" alignment="p">
      <item id="t1" alignment="p1">I saw the dog.</item>
    </tier>
    <tier id="p-tones" type="tones" alignment="p">
      <item id="p-tones1" alignment="p1">H* H*</item>
    </tier>
    <tier id="p-phones" type="phones" alignment="p">
      <item id="p-phones1" alignment="p1">p e l e m i k u m i k a</item>
    </tier>
  </igt>
  <igt id="i14" start-time="12512" end-time="14012" text="e">
    <metadata>
      <meta type="elan-times" row="sentence/tones">13112-13113:1</meta>
      <meta type="elan-times" row="sentence/phones">12512-12762:1 12762-13012:1 13012-13137:1 13137-13262:1 13262-13387:1 13387-13512:1 13512-13637:1 13637-13762:1 13762-13887:1 13887-14012:1</meta>
    </metadata>
    <tier id="p" type="phrases">
      <item id="p1">ku sané lomi</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:2]" start-time="12512" end-time="13012"/>
      <item id="w2" segmentation="p1[3:7]" start-time="13012" end-time="13512"/>
      <item id="w3" segmentation="p1[8:12]" start-time="13512" end-time="14012"/>
    </tier>
    <tier id="gw" type="glosses" alignment="w">
      <item id="gw1" alignment="w1">1SG</item>
      <item id="gw2" alignment="w2">home</item>
      <item id="gw3" alignment="w3">go-PST</item>
    </tier>
    <tier id="t" type="translations" alignment="p">
      <item id="t1" alignment="p1">I went to the house.</item>
    </tier>
    <tier id="p-tones" type="tones" alignment="p">
      <item id="p-tones1" alignment="p1">H*</item>
    </tier>
    <tier id="p-phones" type="phones" alignment="p">
      <item id="p-phones1" alignment="p1">k u s a n é l o m i</item>
    </tier>
  </igt>
  <igt id="i15" label="07" text="f">
    <metadata>
      <meta type="Ort">Upper</meta>
      <meta type="xigtedit-source" source="c4ffa2b0">{"cells":{"":{"children":[{"cell":{"name":"aside","attributes":{"at":"0"}}},"/row"]}}}</meta>
    </metadata>
    <tier id="p" type="phrases">
      <item id="p1">Miká tolumi nemi.</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:4]"/>
      <item id="w2" segmentation="p1[5:11]"/>
      <item id="w3" segmentation="p1[12:17]"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w">
      <item id="m1" segmentation="w1">miká</item>
      <item id="m2" segmentation="w2[0:4]"/>
      <item id="m3" segmentation="w2[4:6]"/>
      <item id="m4" segmentation="w3[0:4]"/>
    </tier>
    <tier id="g" type="glosses" alignment="m">
      <item id="g1" alignment="m1">dog</item>
      <item id="g2" alignment="m2">run</item>
      <item id="g3" alignment="m3">PST</item>
      <item id="g4" alignment="m4">here</item>
    </tier>
    <tier id="t" type="translations" alignment="p">
      <item id="t1" alignment="p1">It ran; fast.</item>
    </tier>
  </igt>
  <igt id="i16" label="08" text="f">
    <metadata>
      <meta type="xigtedit-source" source="c4ffa2b0">{"cells":{"/row":{"attributes":{"width":[null,"5"]}},"":{"children":[{"cell":{"name":"aside","attributes":{"at":"1"}}},"/row"]}}}</meta>
    </metadata>
    <tier id="p" type="phrases">
      <item id="p1">Sa nemi?</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:2]"/>
      <item id="w2" segmentation="p1[3:8]"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w">
      <item id="m1" segmentation="w1">sa</item>
      <item id="m2" segmentation="w2[0:2]"/>
      <item id="m3" segmentation="w2[2:4]" xigtedit-separator="="/>
    </tier>
    <tier id="g" type="glosses" alignment="m">
      <item id="g1" alignment="m1">Q</item>
      <item id="g2" alignment="m2">sleep</item>
      <item id="g3" alignment="m3">3SG</item>
    </tier>
    <tier id="t" type="translations" alignment="p">
      <item id="t1" alignment="p1">Does it sleep?</item>
    </tier>
  </igt>
  <igt id="i17" label="09" text="f">
    <metadata>
      <meta type="Ort">Lower</meta>
      <meta type="xigtedit-source" source="c4ffa2b0">{"cells":{"/Satz":{"attributes":{"signs":[null,""]}},"/Morpheme":{"attributes":{"signs":[null,""]}},"/Glosse":{"attributes":{"signs":[null,""]}}}}</meta>
    </metadata>
    <tier id="p" type="phrases">
      <item id="p1">-mi</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:3]"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w">
      <item id="m1" segmentation="w1[1:3]"/>
    </tier>
    <tier id="g" type="glosses" alignment="m">
      <item id="g1" alignment="m1">PST</item>
    </tier>
  </igt>
</xigt-corpus>
