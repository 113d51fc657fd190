<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-written sample. No speaker has checked it.
     Fully enriched sentences, with word classes, links, dependencies and trees. -->
<xigt-corpus>
  <metadata>
    <meta type="source">Model-written sample. No speaker has checked it.</meta>
    <meta type="language" name="Turkish" iso-639-3="tur" tiers="phrases words morphemes"/>
  </metadata>
  <igt id="i1">
    <tier id="p" type="phrases">
      <item id="p1">Çocuk-lar dün gazete-yi oku-du</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:9]"/>
      <item id="w2" segmentation="p1[10:13]"/>
      <item id="w3" segmentation="p1[14:23]"/>
      <item id="w4" segmentation="p1[24:30]"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w">
      <item id="m1" segmentation="w1[0:5]"/>
      <item id="m2" segmentation="w1[6:9]"/>
      <item id="m3" segmentation="w2[0:3]"/>
      <item id="m4" segmentation="w3[0:6]"/>
      <item id="m5" segmentation="w3[7:9]"/>
      <item id="m6" segmentation="w4[0:3]"/>
      <item id="m7" segmentation="w4[4:6]"/>
    </tier>
    <tier id="g" type="glosses" alignment="m">
      <item id="g1" alignment="m1">child</item>
      <item id="g2" alignment="m2">PL</item>
      <item id="g3" alignment="m3">yesterday</item>
      <item id="g4" alignment="m4">newspaper</item>
      <item id="g5" alignment="m5">ACC</item>
      <item id="g6" alignment="m6">read</item>
      <item id="g7" alignment="m7">PST</item>
    </tier>
    <tier id="w-pos" type="pos" alignment="w">
      <item id="w-pos1" alignment="w1">NOUN</item>
      <item id="w-pos2" alignment="w2">ADV</item>
      <item id="w-pos3" alignment="w3">NOUN</item>
      <item id="w-pos4" alignment="w4">VERB</item>
    </tier>
    <tier id="t" type="translations" alignment="p">
      <item id="t1" alignment="p1">The children read the newspaper yesterday.</item>
    </tier>
    <tier id="tw" type="words" segmentation="t">
      <item id="tw1" segmentation="t1[0:3]"/>
      <item id="tw2" segmentation="t1[4:12]"/>
      <item id="tw3" segmentation="t1[13:17]"/>
      <item id="tw4" segmentation="t1[18:21]"/>
      <item id="tw5" segmentation="t1[22:31]"/>
      <item id="tw6" segmentation="t1[32:41]"/>
    </tier>
    <tier id="tw-pos" type="pos" alignment="tw">
      <item id="tw-pos1" alignment="tw1">DT</item>
      <item id="tw-pos2" alignment="tw2">NNS</item>
      <item id="tw-pos3" alignment="tw3">VBD</item>
      <item id="tw-pos4" alignment="tw4">DT</item>
      <item id="tw-pos5" alignment="tw5">NN</item>
      <item id="tw-pos6" alignment="tw6">NN</item>
    </tier>
    <tier id="a" type="bilingual-alignments" source="tw" target="g">
      <item id="a1" source="tw2" target="g1"/>
      <item id="a2" source="tw3" target="g6"/>
      <item id="a3" source="tw5" target="g4"/>
      <item id="a4" source="tw6" target="g3"/>
    </tier>
    <tier id="w-ds" type="dependencies" dep="w" head="w">
      <item id="w-ds1" dep="w1" head="w4">nsubj</item>
      <item id="w-ds2" dep="w2" head="w4">advmod</item>
      <item id="w-ds3" dep="w3" head="w4">obj</item>
      <item id="w-ds4" dep="w4">root</item>
    </tier>
    <tier id="tw-ps" type="phrase-structure" alignment="tw" children="tw-ps" content="tw-pos">
      <item id="tw-ps1" alignment="tw1" content="tw-pos1"/>
      <item id="tw-ps2" alignment="tw2" content="tw-pos2"/>
      <item id="tw-ps3" alignment="tw3" content="tw-pos3"/>
      <item id="tw-ps4" alignment="tw4" content="tw-pos4"/>
      <item id="tw-ps5" alignment="tw5" content="tw-pos5"/>
      <item id="tw-ps6" alignment="tw6" content="tw-pos6"/>
      <item id="tw-ps7" children="tw-ps1 tw-ps2">NP</item>
      <item id="tw-ps8" children="tw-ps4 tw-ps5">NP</item>
      <item id="tw-ps9" children="tw-ps6">NP</item>
      <item id="tw-ps10" children="tw-ps3 tw-ps8 tw-ps9">VP</item>
      <item id="tw-ps11" children="tw-ps7 tw-ps10">S</item>
    </tier>
  </igt>
  <igt id="i2">
    <tier id="p" type="phrases">
      <item id="p1">Bahçe-de çay iç-ti-k</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:8]"/>
      <item id="w2" segmentation="p1[9:12]"/>
      <item id="w3" segmentation="p1[13:20]"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w">
      <item id="m1" segmentation="w1[0:5]"/>
      <item id="m2" segmentation="w1[6:8]"/>
      <item id="m3" segmentation="w2[0:3]"/>
      <item id="m4" segmentation="w3[0:2]"/>
      <item id="m5" segmentation="w3[3:5]"/>
      <item id="m6" segmentation="w3[6:7]"/>
    </tier>
    <tier id="g" type="glosses" alignment="m">
      <item id="g1" alignment="m1">garden</item>
      <item id="g2" alignment="m2">LOC</item>
      <item id="g3" alignment="m3">tea</item>
      <item id="g4" alignment="m4">drink</item>
      <item id="g5" alignment="m5">PST</item>
      <item id="g6" alignment="m6">1</item>
      <item id="g7" alignment="m6">PL</item>
    </tier>
    <tier id="w-pos" type="pos" alignment="w">
      <item id="w-pos1" alignment="w1">NOUN</item>
      <item id="w-pos2" alignment="w2">NOUN</item>
      <item id="w-pos3" alignment="w3">VERB</item>
    </tier>
    <tier id="t" type="translations" alignment="p">
      <item id="t1" alignment="p1">We drank tea in the garden.</item>
    </tier>
    <tier id="tw" type="words" segmentation="t">
      <item id="tw1" segmentation="t1[0:2]"/>
      <item id="tw2" segmentation="t1[3:8]"/>
      <item id="tw3" segmentation="t1[9:12]"/>
      <item id="tw4" segmentation="t1[13:15]"/>
      <item id="tw5" segmentation="t1[16:19]"/>
      <item id="tw6" segmentation="t1[20:26]"/>
    </tier>
    <tier id="tw-pos" type="pos" alignment="tw">
      <item id="tw-pos1" alignment="tw1">PRP</item>
      <item id="tw-pos2" alignment="tw2">VBD</item>
      <item id="tw-pos3" alignment="tw3">NN</item>
      <item id="tw-pos4" alignment="tw4">IN</item>
      <item id="tw-pos5" alignment="tw5">DT</item>
      <item id="tw-pos6" alignment="tw6">NN</item>
    </tier>
    <tier id="a" type="bilingual-alignments" source="tw" target="g">
      <item id="a1" source="tw1" target="g6"/>
      <item id="a2" source="tw1" target="g7"/>
      <item id="a3" source="tw2" target="g4"/>
      <item id="a4" source="tw3" target="g3"/>
      <item id="a5" source="tw4" target="g2"/>
      <item id="a6" source="tw6" target="g1"/>
    </tier>
    <tier id="w-ds" type="dependencies" dep="w" head="w">
      <item id="w-ds1" dep="w1" head="w3">obl</item>
      <item id="w-ds2" dep="w2" head="w3">obj</item>
      <item id="w-ds3" dep="w3">root</item>
    </tier>
    <tier id="tw-ps" type="phrase-structure" alignment="tw" children="tw-ps" content="tw-pos">
      <item id="tw-ps1" alignment="tw1" content="tw-pos1"/>
      <item id="tw-ps2" alignment="tw2" content="tw-pos2"/>
      <item id="tw-ps3" alignment="tw3" content="tw-pos3"/>
      <item id="tw-ps4" alignment="tw4" content="tw-pos4"/>
      <item id="tw-ps5" alignment="tw5" content="tw-pos5"/>
      <item id="tw-ps6" alignment="tw6" content="tw-pos6"/>
      <item id="tw-ps7" children="tw-ps1">NP</item>
      <item id="tw-ps8" children="tw-ps3">NP</item>
      <item id="tw-ps9" children="tw-ps5 tw-ps6">NP</item>
      <item id="tw-ps10" children="tw-ps4 tw-ps9">PP</item>
      <item id="tw-ps11" children="tw-ps2 tw-ps8 tw-ps10">VP</item>
      <item id="tw-ps12" children="tw-ps7 tw-ps11">S</item>
    </tier>
  </igt>
  <igt id="i3">
    <tier id="n" type="odin" state="normalized">
      <item id="n1" tag="L">Kedi-m masa-nın alt-ı-nda uyu-yor</item>
      <item id="n2" tag="G">cat-1SG.POSS table-GEN underside-3SG.POSS-LOC sleep-PROG</item>
      <item id="n3" tag="T">My cat is sleeping under the table.</item>
    </tier>
    <tier id="p" type="phrases" content="n">
      <item id="p1" content="n1"/>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:6]"/>
      <item id="w2" segmentation="p1[7:15]"/>
      <item id="w3" segmentation="p1[16:25]"/>
      <item id="w4" segmentation="p1[26:33]"/>
    </tier>
    <tier id="gw" type="glosses" alignment="w" content="n">
      <item id="gw1" alignment="w1" content="n2[0:12]"/>
      <item id="gw2" alignment="w2" content="n2[13:22]"/>
      <item id="gw3" alignment="w3" content="n2[23:45]"/>
      <item id="gw4" alignment="w4" content="n2[46:56]"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w">
      <item id="m1" segmentation="w1[0:4]"/>
      <item id="m2" segmentation="w1[5:6]"/>
      <item id="m3" segmentation="w2[0:4]"/>
      <item id="m4" segmentation="w2[5:8]"/>
      <item id="m5" segmentation="w3[0:3]"/>
      <item id="m6" segmentation="w3[4:5]"/>
      <item id="m7" segmentation="w3[6:9]"/>
      <item id="m8" segmentation="w4[0:3]"/>
      <item id="m9" segmentation="w4[4:7]"/>
    </tier>
    <tier id="g" type="glosses" alignment="m" content="gw">
      <item id="g1" alignment="m1" content="gw1[0:3]"/>
      <item id="g2" alignment="m2" content="gw1[4:12]"/>
      <item id="g3" alignment="m3" content="gw2[0:5]"/>
      <item id="g4" alignment="m4" content="gw2[6:9]"/>
      <item id="g5" alignment="m5" content="gw3[0:9]"/>
      <item id="g6" alignment="m6" content="gw3[10:18]"/>
      <item id="g7" alignment="m7" content="gw3[19:22]"/>
      <item id="g8" alignment="m8" content="gw4[0:5]"/>
      <item id="g9" alignment="m9" content="gw4[6:10]"/>
    </tier>
    <tier id="w-pos" type="pos" alignment="w">
      <item id="w-pos1" alignment="w1">NOUN</item>
      <item id="w-pos2" alignment="w2">NOUN</item>
      <item id="w-pos3" alignment="w3">NOUN</item>
      <item id="w-pos4" alignment="w4">VERB</item>
    </tier>
    <tier id="t" type="translations" alignment="p" content="n">
      <item id="t1" alignment="p1" content="n3"/>
    </tier>
    <tier id="tw" type="words" segmentation="t">
      <item id="tw1" segmentation="t1[0:2]"/>
      <item id="tw2" segmentation="t1[3:6]"/>
      <item id="tw3" segmentation="t1[7:9]"/>
      <item id="tw4" segmentation="t1[10:18]"/>
      <item id="tw5" segmentation="t1[19:24]"/>
      <item id="tw6" segmentation="t1[25:28]"/>
      <item id="tw7" segmentation="t1[29:34]"/>
    </tier>
    <tier id="tw-pos" type="pos" alignment="tw">
      <item id="tw-pos1" alignment="tw1">PRP$</item>
      <item id="tw-pos2" alignment="tw2">NN</item>
      <item id="tw-pos3" alignment="tw3">VBZ</item>
      <item id="tw-pos4" alignment="tw4">VBG</item>
      <item id="tw-pos5" alignment="tw5">IN</item>
      <item id="tw-pos6" alignment="tw6">DT</item>
      <item id="tw-pos7" alignment="tw7">NN</item>
    </tier>
    <tier id="a" type="bilingual-alignments" source="tw" target="g">
      <item id="a1" source="tw1" target="g2"/>
      <item id="a2" source="tw2" target="g1"/>
      <item id="a3" source="tw3" target="g9"/>
      <item id="a4" source="tw4" target="g8"/>
      <item id="a5" source="tw5" target="g5"/>
      <item id="a6" source="tw5" target="g7"/>
      <item id="a7" source="tw7" target="g3"/>
    </tier>
    <tier id="w-ds" type="dependencies" dep="w" head="w">
      <item id="w-ds1" dep="w1" head="w4">nsubj</item>
      <item id="w-ds2" dep="w2" head="w3">nmod:poss</item>
      <item id="w-ds3" dep="w3" head="w4">obl</item>
      <item id="w-ds4" dep="w4">root</item>
    </tier>
    <tier id="tw-ps" type="phrase-structure" alignment="tw" children="tw-ps" content="tw-pos">
      <item id="tw-ps1" alignment="tw1" content="tw-pos1"/>
      <item id="tw-ps2" alignment="tw2" content="tw-pos2"/>
      <item id="tw-ps3" alignment="tw3" content="tw-pos3"/>
      <item id="tw-ps4" alignment="tw4" content="tw-pos4"/>
      <item id="tw-ps5" alignment="tw5" content="tw-pos5"/>
      <item id="tw-ps6" alignment="tw6" content="tw-pos6"/>
      <item id="tw-ps7" alignment="tw7" content="tw-pos7"/>
      <item id="tw-ps8" children="tw-ps1 tw-ps2">NP</item>
      <item id="tw-ps9" children="tw-ps6 tw-ps7">NP</item>
      <item id="tw-ps10" children="tw-ps5 tw-ps9">PP</item>
      <item id="tw-ps11" children="tw-ps4 tw-ps10">VP</item>
      <item id="tw-ps12" children="tw-ps3 tw-ps11">VP</item>
      <item id="tw-ps13" children="tw-ps8 tw-ps12">S</item>
    </tier>
  </igt>
  <igt id="i4">
    <tier id="p" type="phrases">
      <item id="p1">Öğretmen okul-a otobüs=le gel-di</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:8]"/>
      <item id="w2" segmentation="p1[9:15]"/>
      <item id="w3" segmentation="p1[16:25]"/>
      <item id="w4" segmentation="p1[26:32]"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w">
      <item id="m1" segmentation="w1[0:8]"/>
      <item id="m2" segmentation="w2[0:4]"/>
      <item id="m3" segmentation="w2[5:6]"/>
      <item id="m4" segmentation="w3[0:6]"/>
      <item id="m5" segmentation="w3[7:9]"/>
      <item id="m6" segmentation="w4[0:3]"/>
      <item id="m7" segmentation="w4[4:6]"/>
    </tier>
    <tier id="g" type="glosses" alignment="m">
      <item id="g1" alignment="m1">teacher</item>
      <item id="g2" alignment="m2">school</item>
      <item id="g3" alignment="m3">DAT</item>
      <item id="g4" alignment="m4">bus</item>
      <item id="g5" alignment="m5">INS</item>
      <item id="g6" alignment="m6">come</item>
      <item id="g7" alignment="m7">PST</item>
    </tier>
    <tier id="w-pos" type="pos" alignment="w">
      <item id="w-pos1" alignment="w1">NOUN</item>
      <item id="w-pos2" alignment="w2">NOUN</item>
      <item id="w-pos3" alignment="w3">NOUN</item>
      <item id="w-pos4" alignment="w4">VERB</item>
    </tier>
    <tier id="t" type="translations" alignment="p">
      <item id="t1" alignment="p1">The teacher came to school by bus.</item>
    </tier>
    <tier id="tw" type="words" segmentation="t">
      <item id="tw1" segmentation="t1[0:3]"/>
      <item id="tw2" segmentation="t1[4:11]"/>
      <item id="tw3" segmentation="t1[12:16]"/>
      <item id="tw4" segmentation="t1[17:19]"/>
      <item id="tw5" segmentation="t1[20:26]"/>
      <item id="tw6" segmentation="t1[27:29]"/>
      <item id="tw7" segmentation="t1[30:33]"/>
    </tier>
    <tier id="tw-pos" type="pos" alignment="tw">
      <item id="tw-pos1" alignment="tw1">DT</item>
      <item id="tw-pos2" alignment="tw2">NN</item>
      <item id="tw-pos3" alignment="tw3">VBD</item>
      <item id="tw-pos4" alignment="tw4">TO</item>
      <item id="tw-pos5" alignment="tw5">NN</item>
      <item id="tw-pos6" alignment="tw6">IN</item>
      <item id="tw-pos7" alignment="tw7">NN</item>
    </tier>
    <tier id="a" type="bilingual-alignments" source="tw" target="g">
      <item id="a1" source="tw2" target="g1"/>
      <item id="a2" source="tw3" target="g6"/>
      <item id="a3" source="tw4" target="g3"/>
      <item id="a4" source="tw5" target="g2"/>
      <item id="a5" source="tw6" target="g5"/>
      <item id="a6" source="tw7" target="g4"/>
    </tier>
    <tier id="w-ds" type="dependencies" dep="w" head="w">
      <item id="w-ds1" dep="w1" head="w4">nsubj</item>
      <item id="w-ds2" dep="w2" head="w4">obl</item>
      <item id="w-ds3" dep="w3" head="w4">obl</item>
      <item id="w-ds4" dep="w4">root</item>
    </tier>
    <tier id="tw-ps" type="phrase-structure" alignment="tw" children="tw-ps" content="tw-pos">
      <item id="tw-ps1" alignment="tw1" content="tw-pos1"/>
      <item id="tw-ps2" alignment="tw2" content="tw-pos2"/>
      <item id="tw-ps3" alignment="tw3" content="tw-pos3"/>
      <item id="tw-ps4" alignment="tw4" content="tw-pos4"/>
      <item id="tw-ps5" alignment="tw5" content="tw-pos5"/>
      <item id="tw-ps6" alignment="tw6" content="tw-pos6"/>
      <item id="tw-ps7" alignment="tw7" content="tw-pos7"/>
      <item id="tw-ps8" children="tw-ps1 tw-ps2">NP</item>
      <item id="tw-ps9" children="tw-ps5">NP</item>
      <item id="tw-ps10" children="tw-ps4 tw-ps9">PP</item>
      <item id="tw-ps11" children="tw-ps7">NP</item>
      <item id="tw-ps12" children="tw-ps6 tw-ps11">PP</item>
      <item id="tw-ps13" children="tw-ps3 tw-ps10 tw-ps12">VP</item>
      <item id="tw-ps14" children="tw-ps8 tw-ps13">S</item>
    </tier>
  </igt>
  <igt id="i5">
    <tier id="p" type="phrases">
      <item id="p1">Anne-n-e mektup yaz-dı-n mı</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:8]"/>
      <item id="w2" segmentation="p1[9:15]"/>
      <item id="w3" segmentation="p1[16:24]"/>
      <item id="w4" segmentation="p1[25:27]"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w">
      <item id="m1" segmentation="w1[0:4]"/>
      <item id="m2" segmentation="w1[5:6]"/>
      <item id="m3" segmentation="w1[7:8]"/>
      <item id="m4" segmentation="w2[0:6]"/>
      <item id="m5" segmentation="w3[0:3]"/>
      <item id="m6" segmentation="w3[4:6]"/>
      <item id="m7" segmentation="w3[7:8]"/>
      <item id="m8" segmentation="w4[0:2]"/>
    </tier>
    <tier id="g" type="glosses" alignment="m">
      <item id="g1" alignment="m1">mother</item>
      <item id="g2" alignment="m2">2SG.POSS</item>
      <item id="g3" alignment="m3">DAT</item>
      <item id="g4" alignment="m4">letter</item>
      <item id="g5" alignment="m5">write</item>
      <item id="g6" alignment="m6">PST</item>
      <item id="g7" alignment="m7">2SG</item>
      <item id="g8" alignment="m8">Q</item>
    </tier>
    <tier id="w-pos" type="pos" alignment="w">
      <item id="w-pos1" alignment="w1">NOUN</item>
      <item id="w-pos2" alignment="w2">NOUN</item>
      <item id="w-pos3" alignment="w3">VERB</item>
      <item id="w-pos4" alignment="w4">AUX</item>
    </tier>
    <tier id="t" type="translations" alignment="p">
      <item id="t1" alignment="p1">Did you write a letter to your mother?</item>
    </tier>
    <tier id="tw" type="words" segmentation="t">
      <item id="tw1" segmentation="t1[0:3]"/>
      <item id="tw2" segmentation="t1[4:7]"/>
      <item id="tw3" segmentation="t1[8:13]"/>
      <item id="tw4" segmentation="t1[14:15]"/>
      <item id="tw5" segmentation="t1[16:22]"/>
      <item id="tw6" segmentation="t1[23:25]"/>
      <item id="tw7" segmentation="t1[26:30]"/>
      <item id="tw8" segmentation="t1[31:37]"/>
    </tier>
    <tier id="tw-pos" type="pos" alignment="tw">
      <item id="tw-pos1" alignment="tw1">VBD</item>
      <item id="tw-pos2" alignment="tw2">PRP</item>
      <item id="tw-pos3" alignment="tw3">VB</item>
      <item id="tw-pos4" alignment="tw4">DT</item>
      <item id="tw-pos5" alignment="tw5">NN</item>
      <item id="tw-pos6" alignment="tw6">TO</item>
      <item id="tw-pos7" alignment="tw7">PRP$</item>
      <item id="tw-pos8" alignment="tw8">NN</item>
    </tier>
    <tier id="a" type="bilingual-alignments" source="tw" target="g">
      <item id="a1" source="tw1" target="g6"/>
      <item id="a2" source="tw1" target="g8"/>
      <item id="a3" source="tw2" target="g7"/>
      <item id="a4" source="tw3" target="g5"/>
      <item id="a5" source="tw5" target="g4"/>
      <item id="a6" source="tw6" target="g3"/>
      <item id="a7" source="tw7" target="g2"/>
      <item id="a8" source="tw8" target="g1"/>
    </tier>
    <tier id="w-ds" type="dependencies" dep="w" head="w">
      <item id="w-ds1" dep="w1" head="w3">obl</item>
      <item id="w-ds2" dep="w2" head="w3">obj</item>
      <item id="w-ds3" dep="w3">root</item>
      <item id="w-ds4" dep="w4" head="w3">aux:q</item>
    </tier>
    <tier id="tw-ps" type="phrase-structure" alignment="tw" children="tw-ps" content="tw-pos">
      <item id="tw-ps1" alignment="tw1" content="tw-pos1"/>
      <item id="tw-ps2" alignment="tw2" content="tw-pos2"/>
      <item id="tw-ps3" alignment="tw3" content="tw-pos3"/>
      <item id="tw-ps4" alignment="tw4" content="tw-pos4"/>
      <item id="tw-ps5" alignment="tw5" content="tw-pos5"/>
      <item id="tw-ps6" alignment="tw6" content="tw-pos6"/>
      <item id="tw-ps7" alignment="tw7" content="tw-pos7"/>
      <item id="tw-ps8" alignment="tw8" content="tw-pos8"/>
      <item id="tw-ps9" children="tw-ps2">NP</item>
      <item id="tw-ps10" children="tw-ps4 tw-ps5">NP</item>
      <item id="tw-ps11" children="tw-ps7 tw-ps8">NP</item>
      <item id="tw-ps12" children="tw-ps6 tw-ps11">PP</item>
      <item id="tw-ps13" children="tw-ps3 tw-ps10 tw-ps12">VP</item>
      <item id="tw-ps14" children="tw-ps1 tw-ps9 tw-ps13">SQ</item>
    </tier>
  </igt>
  <igt id="i6">
    <tier id="n" type="odin" state="normalized">
      <item id="n1" tag="L">Köy-ümüz-ün su-yu çok soğuk</item>
      <item id="n2" tag="G">village-1PL.POSS-GEN water-3SG.POSS very cold</item>
      <item id="n3" tag="T">The water of our village is very cold.</item>
    </tier>
    <tier id="p" type="phrases" content="n">
      <item id="p1" content="n1"/>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:11]"/>
      <item id="w2" segmentation="p1[12:17]"/>
      <item id="w3" segmentation="p1[18:21]"/>
      <item id="w4" segmentation="p1[22:27]"/>
    </tier>
    <tier id="gw" type="glosses" alignment="w" content="n">
      <item id="gw1" alignment="w1" content="n2[0:20]"/>
      <item id="gw2" alignment="w2" content="n2[21:35]"/>
      <item id="gw3" alignment="w3" content="n2[36:40]"/>
      <item id="gw4" alignment="w4" content="n2[41:45]"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w">
      <item id="m1" segmentation="w1[0:3]"/>
      <item id="m2" segmentation="w1[4:8]"/>
      <item id="m3" segmentation="w1[9:11]"/>
      <item id="m4" segmentation="w2[0:2]"/>
      <item id="m5" segmentation="w2[3:5]"/>
      <item id="m6" segmentation="w3[0:3]"/>
      <item id="m7" segmentation="w4[0:5]"/>
    </tier>
    <tier id="g" type="glosses" alignment="m" content="gw">
      <item id="g1" alignment="m1" content="gw1[0:7]"/>
      <item id="g2" alignment="m2" content="gw1[8:16]"/>
      <item id="g3" alignment="m3" content="gw1[17:20]"/>
      <item id="g4" alignment="m4" content="gw2[0:5]"/>
      <item id="g5" alignment="m5" content="gw2[6:14]"/>
      <item id="g6" alignment="m6" content="gw3[0:4]"/>
      <item id="g7" alignment="m7" content="gw4[0:4]"/>
    </tier>
    <tier id="w-pos" type="pos" alignment="w">
      <item id="w-pos1" alignment="w1">NOUN</item>
      <item id="w-pos2" alignment="w2">NOUN</item>
      <item id="w-pos3" alignment="w3">ADV</item>
      <item id="w-pos4" alignment="w4">ADJ</item>
    </tier>
    <tier id="t" type="translations" alignment="p" content="n">
      <item id="t1" alignment="p1" content="n3"/>
    </tier>
    <tier id="tw" type="words" segmentation="t">
      <item id="tw1" segmentation="t1[0:3]"/>
      <item id="tw2" segmentation="t1[4:9]"/>
      <item id="tw3" segmentation="t1[10:12]"/>
      <item id="tw4" segmentation="t1[13:16]"/>
      <item id="tw5" segmentation="t1[17:24]"/>
      <item id="tw6" segmentation="t1[25:27]"/>
      <item id="tw7" segmentation="t1[28:32]"/>
      <item id="tw8" segmentation="t1[33:37]"/>
    </tier>
    <tier id="tw-pos" type="pos" alignment="tw">
      <item id="tw-pos1" alignment="tw1">DT</item>
      <item id="tw-pos2" alignment="tw2">NN</item>
      <item id="tw-pos3" alignment="tw3">IN</item>
      <item id="tw-pos4" alignment="tw4">PRP$</item>
      <item id="tw-pos5" alignment="tw5">NN</item>
      <item id="tw-pos6" alignment="tw6">VBZ</item>
      <item id="tw-pos7" alignment="tw7">RB</item>
      <item id="tw-pos8" alignment="tw8">JJ</item>
    </tier>
    <tier id="a" type="bilingual-alignments" source="tw" target="g">
      <item id="a1" source="tw2" target="g4"/>
      <item id="a2" source="tw3" target="g3"/>
      <item id="a3" source="tw4" target="g2"/>
      <item id="a4" source="tw5" target="g1"/>
      <item id="a5" source="tw7" target="g6"/>
      <item id="a6" source="tw8" target="g7"/>
    </tier>
    <tier id="w-ds" type="dependencies" dep="w" head="w">
      <item id="w-ds1" dep="w1" head="w2">nmod:poss</item>
      <item id="w-ds2" dep="w2" head="w4">nsubj</item>
      <item id="w-ds3" dep="w3" head="w4">advmod</item>
      <item id="w-ds4" dep="w4">root</item>
    </tier>
    <tier id="tw-ps" type="phrase-structure" alignment="tw" children="tw-ps" content="tw-pos">
      <item id="tw-ps1" alignment="tw1" content="tw-pos1"/>
      <item id="tw-ps2" alignment="tw2" content="tw-pos2"/>
      <item id="tw-ps3" alignment="tw3" content="tw-pos3"/>
      <item id="tw-ps4" alignment="tw4" content="tw-pos4"/>
      <item id="tw-ps5" alignment="tw5" content="tw-pos5"/>
      <item id="tw-ps6" alignment="tw6" content="tw-pos6"/>
      <item id="tw-ps7" alignment="tw7" content="tw-pos7"/>
      <item id="tw-ps8" alignment="tw8" content="tw-pos8"/>
      <item id="tw-ps9" children="tw-ps1 tw-ps2">NP</item>
      <item id="tw-ps10" children="tw-ps4 tw-ps5">NP</item>
      <item id="tw-ps11" children="tw-ps3 tw-ps10">PP</item>
      <item id="tw-ps12" children="tw-ps9 tw-ps11">NP</item>
      <item id="tw-ps13" children="tw-ps7 tw-ps8">ADJP</item>
      <item id="tw-ps14" children="tw-ps6 tw-ps13">VP</item>
      <item id="tw-ps15" children="tw-ps12 tw-ps14">S</item>
    </tier>
  </igt>
  <igt id="i7">
    <tier id="p" type="phrases">
      <item id="p1">Küçük kardeş-im okul-dan dön-ünce anne-m mutfak-ta sıcak bir çorba pişir-di ve biz-e taze ekmek ver-di</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:5]"/>
      <item id="w2" segmentation="p1[6:15]"/>
      <item id="w3" segmentation="p1[16:24]"/>
      <item id="w4" segmentation="p1[25:33]"/>
      <item id="w5" segmentation="p1[34:40]"/>
      <item id="w6" segmentation="p1[41:50]"/>
      <item id="w7" segmentation="p1[51:56]"/>
      <item id="w8" segmentation="p1[57:60]"/>
      <item id="w9" segmentation="p1[61:66]"/>
      <item id="w10" segmentation="p1[67:75]"/>
      <item id="w11" segmentation="p1[76:78]"/>
      <item id="w12" segmentation="p1[79:84]"/>
      <item id="w13" segmentation="p1[85:89]"/>
      <item id="w14" segmentation="p1[90:95]"/>
      <item id="w15" segmentation="p1[96:102]"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w">
      <item id="m1" segmentation="w1[0:5]"/>
      <item id="m2" segmentation="w2[0:6]"/>
      <item id="m3" segmentation="w2[7:9]"/>
      <item id="m4" segmentation="w3[0:4]"/>
      <item id="m5" segmentation="w3[5:8]"/>
      <item id="m6" segmentation="w4[0:3]"/>
      <item id="m7" segmentation="w4[4:8]"/>
      <item id="m8" segmentation="w5[0:4]"/>
      <item id="m9" segmentation="w5[5:6]"/>
      <item id="m10" segmentation="w6[0:6]"/>
      <item id="m11" segmentation="w6[7:9]"/>
      <item id="m12" segmentation="w7[0:5]"/>
      <item id="m13" segmentation="w8[0:3]"/>
      <item id="m14" segmentation="w9[0:5]"/>
      <item id="m15" segmentation="w10[0:5]"/>
      <item id="m16" segmentation="w10[6:8]"/>
      <item id="m17" segmentation="w11[0:2]"/>
      <item id="m18" segmentation="w12[0:3]"/>
      <item id="m19" segmentation="w12[4:5]"/>
      <item id="m20" segmentation="w13[0:4]"/>
      <item id="m21" segmentation="w14[0:5]"/>
      <item id="m22" segmentation="w15[0:3]"/>
      <item id="m23" segmentation="w15[4:6]"/>
    </tier>
    <tier id="g" type="glosses" alignment="m">
      <item id="g1" alignment="m1">little</item>
      <item id="g2" alignment="m2">sibling</item>
      <item id="g3" alignment="m3">1SG.POSS</item>
      <item id="g4" alignment="m4">school</item>
      <item id="g5" alignment="m5">ABL</item>
      <item id="g6" alignment="m6">return</item>
      <item id="g7" alignment="m7">CVB</item>
      <item id="g8" alignment="m8">mother</item>
      <item id="g9" alignment="m9">1SG.POSS</item>
      <item id="g10" alignment="m10">kitchen</item>
      <item id="g11" alignment="m11">LOC</item>
      <item id="g12" alignment="m12">hot</item>
      <item id="g13" alignment="m13">INDF</item>
      <item id="g14" alignment="m14">soup</item>
      <item id="g15" alignment="m15">cook</item>
      <item id="g16" alignment="m16">PST</item>
      <item id="g17" alignment="m17">and</item>
      <item id="g18" alignment="m18">1PL</item>
      <item id="g19" alignment="m19">DAT</item>
      <item id="g20" alignment="m20">fresh</item>
      <item id="g21" alignment="m21">bread</item>
      <item id="g22" alignment="m22">give</item>
      <item id="g23" alignment="m23">PST</item>
    </tier>
    <tier id="w-pos" type="pos" alignment="w">
      <item id="w-pos1" alignment="w1">ADJ</item>
      <item id="w-pos2" alignment="w2">NOUN</item>
      <item id="w-pos3" alignment="w3">NOUN</item>
      <item id="w-pos4" alignment="w4">VERB</item>
      <item id="w-pos5" alignment="w5">NOUN</item>
      <item id="w-pos6" alignment="w6">NOUN</item>
      <item id="w-pos7" alignment="w7">ADJ</item>
      <item id="w-pos8" alignment="w8">DET</item>
      <item id="w-pos9" alignment="w9">NOUN</item>
      <item id="w-pos10" alignment="w10">VERB</item>
      <item id="w-pos11" alignment="w11">CCONJ</item>
      <item id="w-pos12" alignment="w12">PRON</item>
      <item id="w-pos13" alignment="w13">ADJ</item>
      <item id="w-pos14" alignment="w14">NOUN</item>
      <item id="w-pos15" alignment="w15">VERB</item>
    </tier>
    <tier id="t" type="translations" alignment="p">
      <item id="t1" alignment="p1">When my little brother returned from school, my mother cooked a hot soup in the kitchen and gave us fresh bread.</item>
    </tier>
    <tier id="tw" type="words" segmentation="t">
      <item id="tw1" segmentation="t1[0:4]"/>
      <item id="tw2" segmentation="t1[5:7]"/>
      <item id="tw3" segmentation="t1[8:14]"/>
      <item id="tw4" segmentation="t1[15:22]"/>
      <item id="tw5" segmentation="t1[23:31]"/>
      <item id="tw6" segmentation="t1[32:36]"/>
      <item id="tw7" segmentation="t1[37:43]"/>
      <item id="tw8" segmentation="t1[45:47]"/>
      <item id="tw9" segmentation="t1[48:54]"/>
      <item id="tw10" segmentation="t1[55:61]"/>
      <item id="tw11" segmentation="t1[62:63]"/>
      <item id="tw12" segmentation="t1[64:67]"/>
      <item id="tw13" segmentation="t1[68:72]"/>
      <item id="tw14" segmentation="t1[73:75]"/>
      <item id="tw15" segmentation="t1[76:79]"/>
      <item id="tw16" segmentation="t1[80:87]"/>
      <item id="tw17" segmentation="t1[88:91]"/>
      <item id="tw18" segmentation="t1[92:96]"/>
      <item id="tw19" segmentation="t1[97:99]"/>
      <item id="tw20" segmentation="t1[100:105]"/>
      <item id="tw21" segmentation="t1[106:111]"/>
    </tier>
    <tier id="tw-pos" type="pos" alignment="tw">
      <item id="tw-pos1" alignment="tw1">WRB</item>
      <item id="tw-pos2" alignment="tw2">PRP$</item>
      <item id="tw-pos3" alignment="tw3">JJ</item>
      <item id="tw-pos4" alignment="tw4">NN</item>
      <item id="tw-pos5" alignment="tw5">VBD</item>
      <item id="tw-pos6" alignment="tw6">IN</item>
      <item id="tw-pos7" alignment="tw7">NN</item>
      <item id="tw-pos8" alignment="tw8">PRP$</item>
      <item id="tw-pos9" alignment="tw9">NN</item>
      <item id="tw-pos10" alignment="tw10">VBD</item>
      <item id="tw-pos11" alignment="tw11">DT</item>
      <item id="tw-pos12" alignment="tw12">JJ</item>
      <item id="tw-pos13" alignment="tw13">NN</item>
      <item id="tw-pos14" alignment="tw14">IN</item>
      <item id="tw-pos15" alignment="tw15">DT</item>
      <item id="tw-pos16" alignment="tw16">NN</item>
      <item id="tw-pos17" alignment="tw17">CC</item>
      <item id="tw-pos18" alignment="tw18">VBD</item>
      <item id="tw-pos19" alignment="tw19">PRP</item>
      <item id="tw-pos20" alignment="tw20">JJ</item>
      <item id="tw-pos21" alignment="tw21">NN</item>
    </tier>
    <tier id="a" type="bilingual-alignments" source="tw" target="g">
      <item id="a1" source="tw1" target="g7"/>
      <item id="a2" source="tw2" target="g3"/>
      <item id="a3" source="tw3" target="g1"/>
      <item id="a4" source="tw4" target="g2"/>
      <item id="a5" source="tw5" target="g6"/>
      <item id="a6" source="tw6" target="g5"/>
      <item id="a7" source="tw7" target="g4"/>
      <item id="a8" source="tw8" target="g9"/>
      <item id="a9" source="tw9" target="g8"/>
      <item id="a10" source="tw10" target="g15"/>
      <item id="a11" source="tw11" target="g13"/>
      <item id="a12" source="tw12" target="g12"/>
      <item id="a13" source="tw13" target="g14"/>
      <item id="a14" source="tw14" target="g11"/>
      <item id="a15" source="tw16" target="g10"/>
      <item id="a16" source="tw17" target="g17"/>
      <item id="a17" source="tw18" target="g22"/>
      <item id="a18" source="tw19" target="g18"/>
      <item id="a19" source="tw20" target="g20"/>
      <item id="a20" source="tw21" target="g21"/>
    </tier>
    <tier id="w-ds" type="dependencies" dep="w" head="w">
      <item id="w-ds1" dep="w1" head="w2">amod</item>
      <item id="w-ds2" dep="w2" head="w4">nsubj</item>
      <item id="w-ds3" dep="w3" head="w4">obl</item>
      <item id="w-ds4" dep="w4" head="w10">advcl</item>
      <item id="w-ds5" dep="w5" head="w10">nsubj</item>
      <item id="w-ds6" dep="w6" head="w10">obl</item>
      <item id="w-ds7" dep="w7" head="w9">amod</item>
      <item id="w-ds8" dep="w8" head="w9">det</item>
      <item id="w-ds9" dep="w9" head="w10">obj</item>
      <item id="w-ds10" dep="w10">root</item>
      <item id="w-ds11" dep="w11" head="w15">cc</item>
      <item id="w-ds12" dep="w12" head="w15">obl</item>
      <item id="w-ds13" dep="w13" head="w14">amod</item>
      <item id="w-ds14" dep="w14" head="w15">obj</item>
      <item id="w-ds15" dep="w15" head="w10">conj</item>
    </tier>
    <tier id="tw-ps" type="phrase-structure" alignment="tw" children="tw-ps" content="tw-pos">
      <item id="tw-ps1" alignment="tw1" content="tw-pos1"/>
      <item id="tw-ps2" alignment="tw2" content="tw-pos2"/>
      <item id="tw-ps3" alignment="tw3" content="tw-pos3"/>
      <item id="tw-ps4" alignment="tw4" content="tw-pos4"/>
      <item id="tw-ps5" alignment="tw5" content="tw-pos5"/>
      <item id="tw-ps6" alignment="tw6" content="tw-pos6"/>
      <item id="tw-ps7" alignment="tw7" content="tw-pos7"/>
      <item id="tw-ps8" alignment="tw8" content="tw-pos8"/>
      <item id="tw-ps9" alignment="tw9" content="tw-pos9"/>
      <item id="tw-ps10" alignment="tw10" content="tw-pos10"/>
      <item id="tw-ps11" alignment="tw11" content="tw-pos11"/>
      <item id="tw-ps12" alignment="tw12" content="tw-pos12"/>
      <item id="tw-ps13" alignment="tw13" content="tw-pos13"/>
      <item id="tw-ps14" alignment="tw14" content="tw-pos14"/>
      <item id="tw-ps15" alignment="tw15" content="tw-pos15"/>
      <item id="tw-ps16" alignment="tw16" content="tw-pos16"/>
      <item id="tw-ps17" alignment="tw17" content="tw-pos17"/>
      <item id="tw-ps18" alignment="tw18" content="tw-pos18"/>
      <item id="tw-ps19" alignment="tw19" content="tw-pos19"/>
      <item id="tw-ps20" alignment="tw20" content="tw-pos20"/>
      <item id="tw-ps21" alignment="tw21" content="tw-pos21"/>
      <item id="tw-ps22" children="tw-ps1">WHADVP</item>
      <item id="tw-ps23" children="tw-ps2 tw-ps3 tw-ps4">NP</item>
      <item id="tw-ps24" children="tw-ps7">NP</item>
      <item id="tw-ps25" children="tw-ps6 tw-ps24">PP</item>
      <item id="tw-ps26" children="tw-ps5 tw-ps25">VP</item>
      <item id="tw-ps27" children="tw-ps23 tw-ps26">S</item>
      <item id="tw-ps28" children="tw-ps22 tw-ps27">SBAR</item>
      <item id="tw-ps29" children="tw-ps8 tw-ps9">NP</item>
      <item id="tw-ps30" children="tw-ps11 tw-ps12 tw-ps13">NP</item>
      <item id="tw-ps31" children="tw-ps15 tw-ps16">NP</item>
      <item id="tw-ps32" children="tw-ps14 tw-ps31">PP</item>
      <item id="tw-ps33" children="tw-ps10 tw-ps30 tw-ps32">VP</item>
      <item id="tw-ps34" children="tw-ps19">NP</item>
      <item id="tw-ps35" children="tw-ps20 tw-ps21">NP</item>
      <item id="tw-ps36" children="tw-ps18 tw-ps34 tw-ps35">VP</item>
      <item id="tw-ps37" children="tw-ps33 tw-ps17 tw-ps36">VP</item>
      <item id="tw-ps38" children="tw-ps28 tw-ps29 tw-ps37">S</item>
    </tier>
  </igt>
  <igt id="i8">
    <tier id="p" type="phrases">
      <item id="p1">Öğretmen-in yarın gel-eceğ-i-ni bil-iyor-um</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:11]"/>
      <item id="w2" segmentation="p1[12:17]"/>
      <item id="w3" segmentation="p1[18:31]"/>
      <item id="w4" segmentation="p1[32:43]"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w">
      <item id="m1" segmentation="w1[0:8]"/>
      <item id="m2" segmentation="w1[9:11]"/>
      <item id="m3" segmentation="w2[0:5]"/>
      <item id="m4" segmentation="w3[0:3]"/>
      <item id="m5" segmentation="w3[4:8]"/>
      <item id="m6" segmentation="w3[9:10]"/>
      <item id="m7" segmentation="w3[11:13]"/>
      <item id="m8" segmentation="w4[0:3]"/>
      <item id="m9" segmentation="w4[4:8]"/>
      <item id="m10" segmentation="w4[9:11]"/>
    </tier>
    <tier id="g" type="glosses" alignment="m">
      <item id="g1" alignment="m1">teacher</item>
      <item id="g2" alignment="m2">GEN</item>
      <item id="g3" alignment="m3">tomorrow</item>
      <item id="g4" alignment="m4">come</item>
      <item id="g5" alignment="m5">FUT.NMLZ</item>
      <item id="g6" alignment="m6">3SG.POSS</item>
      <item id="g7" alignment="m7">ACC</item>
      <item id="g8" alignment="m8">know</item>
      <item id="g9" alignment="m9">PROG</item>
      <item id="g10" alignment="m10">1SG</item>
    </tier>
    <tier id="w-pos" type="pos" alignment="w">
      <item id="w-pos1" alignment="w1">NOUN</item>
      <item id="w-pos2" alignment="w2">ADV</item>
      <item id="w-pos3" alignment="w3">VERB</item>
      <item id="w-pos4" alignment="w4">VERB</item>
    </tier>
    <tier id="t" type="translations" alignment="p">
      <item id="t1" alignment="p1">I know that the teacher will come tomorrow.</item>
    </tier>
    <tier id="tw" type="words" segmentation="t">
      <item id="tw1" segmentation="t1[0:1]"/>
      <item id="tw2" segmentation="t1[2:6]"/>
      <item id="tw3" segmentation="t1[7:11]"/>
      <item id="tw4" segmentation="t1[12:15]"/>
      <item id="tw5" segmentation="t1[16:23]"/>
      <item id="tw6" segmentation="t1[24:28]"/>
      <item id="tw7" segmentation="t1[29:33]"/>
      <item id="tw8" segmentation="t1[34:42]"/>
    </tier>
    <tier id="tw-pos" type="pos" alignment="tw">
      <item id="tw-pos1" alignment="tw1">PRP</item>
      <item id="tw-pos2" alignment="tw2">VBP</item>
      <item id="tw-pos3" alignment="tw3">IN</item>
      <item id="tw-pos4" alignment="tw4">DT</item>
      <item id="tw-pos5" alignment="tw5">NN</item>
      <item id="tw-pos6" alignment="tw6">MD</item>
      <item id="tw-pos7" alignment="tw7">VB</item>
      <item id="tw-pos8" alignment="tw8">NN</item>
    </tier>
    <tier id="a" type="bilingual-alignments" source="tw" target="g">
      <item id="a1" source="tw1" target="g10"/>
      <item id="a2" source="tw2" target="g8"/>
      <item id="a3" source="tw5" target="g1"/>
      <item id="a4" source="tw6" target="g5"/>
      <item id="a5" source="tw7" target="g4"/>
      <item id="a6" source="tw8" target="g3"/>
    </tier>
    <tier id="w-ds" type="dependencies" dep="w" head="w">
      <item id="w-ds1" dep="w1" head="w3">nsubj</item>
      <item id="w-ds2" dep="w2" head="w3">advmod</item>
      <item id="w-ds3" dep="w3" head="w4">ccomp</item>
      <item id="w-ds4" dep="w4">root</item>
    </tier>
    <tier id="tw-ps" type="phrase-structure" alignment="tw" children="tw-ps" content="tw-pos">
      <item id="tw-ps1" alignment="tw1" content="tw-pos1"/>
      <item id="tw-ps2" alignment="tw2" content="tw-pos2"/>
      <item id="tw-ps3" alignment="tw3" content="tw-pos3"/>
      <item id="tw-ps4" alignment="tw4" content="tw-pos4"/>
      <item id="tw-ps5" alignment="tw5" content="tw-pos5"/>
      <item id="tw-ps6" alignment="tw6" content="tw-pos6"/>
      <item id="tw-ps7" alignment="tw7" content="tw-pos7"/>
      <item id="tw-ps8" alignment="tw8" content="tw-pos8"/>
      <item id="tw-ps9" children="tw-ps1">NP</item>
      <item id="tw-ps10" children="tw-ps4 tw-ps5">NP</item>
      <item id="tw-ps11" children="tw-ps8">NP</item>
      <item id="tw-ps12" children="tw-ps7 tw-ps11">VP</item>
      <item id="tw-ps13" children="tw-ps6 tw-ps12">VP</item>
      <item id="tw-ps14" children="tw-ps10 tw-ps13">S</item>
      <item id="tw-ps15" children="tw-ps3 tw-ps14">SBAR</item>
      <item id="tw-ps16" children="tw-ps2 tw-ps15">VP</item>
      <item id="tw-ps17" children="tw-ps9 tw-ps16">S</item>
    </tier>
  </igt>
  <igt id="i9">
    <tier id="n" type="odin" state="normalized">
      <item id="n1" tag="L">Pazar-dan al-dığ-ım elma-lar tatlı=ydı</item>
      <item id="n2" tag="G">market-ABL buy-PTCP-1SG.POSS apple-PL sweet=COP.PST</item>
      <item id="n3" tag="T">The apples that I bought from the market were sweet.</item>
    </tier>
    <tier id="p" type="phrases" content="n">
      <item id="p1" content="n1"/>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:9]"/>
      <item id="w2" segmentation="p1[10:19]"/>
      <item id="w3" segmentation="p1[20:28]"/>
      <item id="w4" segmentation="p1[29:38]"/>
    </tier>
    <tier id="gw" type="glosses" alignment="w" content="n">
      <item id="gw1" alignment="w1" content="n2[0:10]"/>
      <item id="gw2" alignment="w2" content="n2[11:28]"/>
      <item id="gw3" alignment="w3" content="n2[29:37]"/>
      <item id="gw4" alignment="w4" content="n2[38:51]"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w">
      <item id="m1" segmentation="w1[0:5]"/>
      <item id="m2" segmentation="w1[6:9]"/>
      <item id="m3" segmentation="w2[0:2]"/>
      <item id="m4" segmentation="w2[3:6]"/>
      <item id="m5" segmentation="w2[7:9]"/>
      <item id="m6" segmentation="w3[0:4]"/>
      <item id="m7" segmentation="w3[5:8]"/>
      <item id="m8" segmentation="w4[0:5]"/>
      <item id="m9" segmentation="w4[6:9]"/>
    </tier>
    <tier id="g" type="glosses" alignment="m" content="gw">
      <item id="g1" alignment="m1" content="gw1[0:6]"/>
      <item id="g2" alignment="m2" content="gw1[7:10]"/>
      <item id="g3" alignment="m3" content="gw2[0:3]"/>
      <item id="g4" alignment="m4" content="gw2[4:8]"/>
      <item id="g5" alignment="m5" content="gw2[9:17]"/>
      <item id="g6" alignment="m6" content="gw3[0:5]"/>
      <item id="g7" alignment="m7" content="gw3[6:8]"/>
      <item id="g8" alignment="m8" content="gw4[0:5]"/>
      <item id="g9" alignment="m9" content="gw4[6:13]"/>
    </tier>
    <tier id="w-pos" type="pos" alignment="w">
      <item id="w-pos1" alignment="w1">NOUN</item>
      <item id="w-pos2" alignment="w2">VERB</item>
      <item id="w-pos3" alignment="w3">NOUN</item>
      <item id="w-pos4" alignment="w4">ADJ</item>
    </tier>
    <tier id="t" type="translations" alignment="p" content="n">
      <item id="t1" alignment="p1" content="n3"/>
    </tier>
    <tier id="tw" type="words" segmentation="t">
      <item id="tw1" segmentation="t1[0:3]"/>
      <item id="tw2" segmentation="t1[4:10]"/>
      <item id="tw3" segmentation="t1[11:15]"/>
      <item id="tw4" segmentation="t1[16:17]"/>
      <item id="tw5" segmentation="t1[18:24]"/>
      <item id="tw6" segmentation="t1[25:29]"/>
      <item id="tw7" segmentation="t1[30:33]"/>
      <item id="tw8" segmentation="t1[34:40]"/>
      <item id="tw9" segmentation="t1[41:45]"/>
      <item id="tw10" segmentation="t1[46:51]"/>
    </tier>
    <tier id="tw-pos" type="pos" alignment="tw">
      <item id="tw-pos1" alignment="tw1">DT</item>
      <item id="tw-pos2" alignment="tw2">NNS</item>
      <item id="tw-pos3" alignment="tw3">WDT</item>
      <item id="tw-pos4" alignment="tw4">PRP</item>
      <item id="tw-pos5" alignment="tw5">VBD</item>
      <item id="tw-pos6" alignment="tw6">IN</item>
      <item id="tw-pos7" alignment="tw7">DT</item>
      <item id="tw-pos8" alignment="tw8">NN</item>
      <item id="tw-pos9" alignment="tw9">VBD</item>
      <item id="tw-pos10" alignment="tw10">JJ</item>
    </tier>
    <tier id="a" type="bilingual-alignments" source="tw" target="g">
      <item id="a1" source="tw2" target="g6"/>
      <item id="a2" source="tw3" target="g4"/>
      <item id="a3" source="tw4" target="g5"/>
      <item id="a4" source="tw5" target="g3"/>
      <item id="a5" source="tw6" target="g2"/>
      <item id="a6" source="tw8" target="g1"/>
      <item id="a7" source="tw9" target="g9"/>
      <item id="a8" source="tw10" target="g8"/>
    </tier>
    <tier id="w-ds" type="dependencies" dep="w" head="w">
      <item id="w-ds1" dep="w1" head="w2">obl</item>
      <item id="w-ds2" dep="w2" head="w3">acl</item>
      <item id="w-ds3" dep="w3" head="w4">nsubj</item>
      <item id="w-ds4" dep="w4">root</item>
    </tier>
    <tier id="tw-ps" type="phrase-structure" alignment="tw" children="tw-ps" content="tw-pos">
      <item id="tw-ps1" alignment="tw1" content="tw-pos1"/>
      <item id="tw-ps2" alignment="tw2" content="tw-pos2"/>
      <item id="tw-ps3" alignment="tw3" content="tw-pos3"/>
      <item id="tw-ps4" alignment="tw4" content="tw-pos4"/>
      <item id="tw-ps5" alignment="tw5" content="tw-pos5"/>
      <item id="tw-ps6" alignment="tw6" content="tw-pos6"/>
      <item id="tw-ps7" alignment="tw7" content="tw-pos7"/>
      <item id="tw-ps8" alignment="tw8" content="tw-pos8"/>
      <item id="tw-ps9" alignment="tw9" content="tw-pos9"/>
      <item id="tw-ps10" alignment="tw10" content="tw-pos10"/>
      <item id="tw-ps11" children="tw-ps1 tw-ps2">NP</item>
      <item id="tw-ps12" children="tw-ps3">WHNP</item>
      <item id="tw-ps13" children="tw-ps4">NP</item>
      <item id="tw-ps14" children="tw-ps7 tw-ps8">NP</item>
      <item id="tw-ps15" children="tw-ps6 tw-ps14">PP</item>
      <item id="tw-ps16" children="tw-ps5 tw-ps15">VP</item>
      <item id="tw-ps17" children="tw-ps13 tw-ps16">S</item>
      <item id="tw-ps18" children="tw-ps12 tw-ps17">SBAR</item>
      <item id="tw-ps19" children="tw-ps11 tw-ps18">NP</item>
      <item id="tw-ps20" children="tw-ps10">ADJP</item>
      <item id="tw-ps21" children="tw-ps9 tw-ps20">VP</item>
      <item id="tw-ps22" children="tw-ps19 tw-ps21">S</item>
    </tier>
  </igt>
  <igt id="i10">
    <tier id="p" type="phrases">
      <item id="p1">Lütfen pencere-yi aç-ma</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:6]"/>
      <item id="w2" segmentation="p1[7:17]"/>
      <item id="w3" segmentation="p1[18:23]"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w">
      <item id="m1" segmentation="w1[0:6]"/>
      <item id="m2" segmentation="w2[0:7]"/>
      <item id="m3" segmentation="w2[8:10]"/>
      <item id="m4" segmentation="w3[0:2]"/>
      <item id="m5" segmentation="w3[3:5]"/>
    </tier>
    <tier id="g" type="glosses" alignment="m">
      <item id="g1" alignment="m1">please</item>
      <item id="g2" alignment="m2">window</item>
      <item id="g3" alignment="m3">ACC</item>
      <item id="g4" alignment="m4">open</item>
      <item id="g5" alignment="m5">NEG</item>
    </tier>
    <tier id="w-pos" type="pos" alignment="w">
      <item id="w-pos1" alignment="w1">INTJ</item>
      <item id="w-pos2" alignment="w2">NOUN</item>
      <item id="w-pos3" alignment="w3">VERB</item>
    </tier>
    <tier id="t" type="translations" alignment="p">
      <item id="t1" alignment="p1">Please do not open the window.</item>
    </tier>
    <tier id="tw" type="words" segmentation="t">
      <item id="tw1" segmentation="t1[0:6]"/>
      <item id="tw2" segmentation="t1[7:9]"/>
      <item id="tw3" segmentation="t1[10:13]"/>
      <item id="tw4" segmentation="t1[14:18]"/>
      <item id="tw5" segmentation="t1[19:22]"/>
      <item id="tw6" segmentation="t1[23:29]"/>
    </tier>
    <tier id="tw-pos" type="pos" alignment="tw">
      <item id="tw-pos1" alignment="tw1">UH</item>
      <item id="tw-pos2" alignment="tw2">VB</item>
      <item id="tw-pos3" alignment="tw3">RB</item>
      <item id="tw-pos4" alignment="tw4">VB</item>
      <item id="tw-pos5" alignment="tw5">DT</item>
      <item id="tw-pos6" alignment="tw6">NN</item>
    </tier>
    <tier id="a" type="bilingual-alignments" source="tw" target="g">
      <item id="a1" source="tw1" target="g1"/>
      <item id="a2" source="tw3" target="g5"/>
      <item id="a3" source="tw4" target="g4"/>
      <item id="a4" source="tw6" target="g2"/>
    </tier>
    <tier id="w-ds" type="dependencies" dep="w" head="w">
      <item id="w-ds1" dep="w1" head="w3">discourse</item>
      <item id="w-ds2" dep="w2" head="w3">obj</item>
      <item id="w-ds3" dep="w3">root</item>
    </tier>
    <tier id="tw-ps" type="phrase-structure" alignment="tw" children="tw-ps" content="tw-pos">
      <item id="tw-ps1" alignment="tw1" content="tw-pos1"/>
      <item id="tw-ps2" alignment="tw2" content="tw-pos2"/>
      <item id="tw-ps3" alignment="tw3" content="tw-pos3"/>
      <item id="tw-ps4" alignment="tw4" content="tw-pos4"/>
      <item id="tw-ps5" alignment="tw5" content="tw-pos5"/>
      <item id="tw-ps6" alignment="tw6" content="tw-pos6"/>
      <item id="tw-ps7" children="tw-ps1">INTJ</item>
      <item id="tw-ps8" children="tw-ps5 tw-ps6">NP</item>
      <item id="tw-ps9" children="tw-ps4 tw-ps8">VP</item>
      <item id="tw-ps10" children="tw-ps2 tw-ps3 tw-ps9">VP</item>
      <item id="tw-ps11" children="tw-ps7 tw-ps10">S</item>
    </tier>
  </igt>
  <igt id="i11">
    <tier id="p" type="phrases">
      <item id="p1">Çocuk-lar uyu-r-sa ev-de kal-acağ-ız</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:9]"/>
      <item id="w2" segmentation="p1[10:18]"/>
      <item id="w3" segmentation="p1[19:24]"/>
      <item id="w4" segmentation="p1[25:36]"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w">
      <item id="m1" segmentation="w1[0:5]"/>
      <item id="m2" segmentation="w1[6:9]"/>
      <item id="m3" segmentation="w2[0:3]"/>
      <item id="m4" segmentation="w2[4:5]"/>
      <item id="m5" segmentation="w2[6:8]"/>
      <item id="m6" segmentation="w3[0:2]"/>
      <item id="m7" segmentation="w3[3:5]"/>
      <item id="m8" segmentation="w4[0:3]"/>
      <item id="m9" segmentation="w4[4:8]"/>
      <item id="m10" segmentation="w4[9:11]"/>
    </tier>
    <tier id="g" type="glosses" alignment="m">
      <item id="g1" alignment="m1">child</item>
      <item id="g2" alignment="m2">PL</item>
      <item id="g3" alignment="m3">sleep</item>
      <item id="g4" alignment="m4">AOR</item>
      <item id="g5" alignment="m5">COND</item>
      <item id="g6" alignment="m6">home</item>
      <item id="g7" alignment="m7">LOC</item>
      <item id="g8" alignment="m8">stay</item>
      <item id="g9" alignment="m9">FUT</item>
      <item id="g10" alignment="m10">1PL</item>
    </tier>
    <tier id="w-pos" type="pos" alignment="w">
      <item id="w-pos1" alignment="w1">NOUN</item>
      <item id="w-pos2" alignment="w2">VERB</item>
      <item id="w-pos3" alignment="w3">NOUN</item>
      <item id="w-pos4" alignment="w4">VERB</item>
    </tier>
    <tier id="t" type="translations" alignment="p">
      <item id="t1" alignment="p1">If the children sleep, we will stay at home.</item>
    </tier>
    <tier id="tw" type="words" segmentation="t">
      <item id="tw1" segmentation="t1[0:2]"/>
      <item id="tw2" segmentation="t1[3:6]"/>
      <item id="tw3" segmentation="t1[7:15]"/>
      <item id="tw4" segmentation="t1[16:21]"/>
      <item id="tw5" segmentation="t1[23:25]"/>
      <item id="tw6" segmentation="t1[26:30]"/>
      <item id="tw7" segmentation="t1[31:35]"/>
      <item id="tw8" segmentation="t1[36:38]"/>
      <item id="tw9" segmentation="t1[39:43]"/>
    </tier>
    <tier id="tw-pos" type="pos" alignment="tw">
      <item id="tw-pos1" alignment="tw1">IN</item>
      <item id="tw-pos2" alignment="tw2">DT</item>
      <item id="tw-pos3" alignment="tw3">NNS</item>
      <item id="tw-pos4" alignment="tw4">VBP</item>
      <item id="tw-pos5" alignment="tw5">PRP</item>
      <item id="tw-pos6" alignment="tw6">MD</item>
      <item id="tw-pos7" alignment="tw7">VB</item>
      <item id="tw-pos8" alignment="tw8">IN</item>
      <item id="tw-pos9" alignment="tw9">NN</item>
    </tier>
    <tier id="a" type="bilingual-alignments" source="tw" target="g">
      <item id="a1" source="tw1" target="g5"/>
      <item id="a2" source="tw3" target="g1"/>
      <item id="a3" source="tw4" target="g3"/>
      <item id="a4" source="tw5" target="g10"/>
      <item id="a5" source="tw6" target="g9"/>
      <item id="a6" source="tw7" target="g8"/>
      <item id="a7" source="tw8" target="g7"/>
      <item id="a8" source="tw9" target="g6"/>
    </tier>
    <tier id="w-ds" type="dependencies" dep="w" head="w">
      <item id="w-ds1" dep="w1" head="w2">nsubj</item>
      <item id="w-ds2" dep="w2" head="w4">advcl</item>
      <item id="w-ds3" dep="w3" head="w4">obl</item>
      <item id="w-ds4" dep="w4">root</item>
    </tier>
    <tier id="tw-ps" type="phrase-structure" alignment="tw" children="tw-ps" content="tw-pos">
      <item id="tw-ps1" alignment="tw1" content="tw-pos1"/>
      <item id="tw-ps2" alignment="tw2" content="tw-pos2"/>
      <item id="tw-ps3" alignment="tw3" content="tw-pos3"/>
      <item id="tw-ps4" alignment="tw4" content="tw-pos4"/>
      <item id="tw-ps5" alignment="tw5" content="tw-pos5"/>
      <item id="tw-ps6" alignment="tw6" content="tw-pos6"/>
      <item id="tw-ps7" alignment="tw7" content="tw-pos7"/>
      <item id="tw-ps8" alignment="tw8" content="tw-pos8"/>
      <item id="tw-ps9" alignment="tw9" content="tw-pos9"/>
      <item id="tw-ps10" children="tw-ps2 tw-ps3">NP</item>
      <item id="tw-ps11" children="tw-ps4">VP</item>
      <item id="tw-ps12" children="tw-ps10 tw-ps11">S</item>
      <item id="tw-ps13" children="tw-ps1 tw-ps12">SBAR</item>
      <item id="tw-ps14" children="tw-ps5">NP</item>
      <item id="tw-ps15" children="tw-ps9">NP</item>
      <item id="tw-ps16" children="tw-ps8 tw-ps15">PP</item>
      <item id="tw-ps17" children="tw-ps7 tw-ps16">VP</item>
      <item id="tw-ps18" children="tw-ps6 tw-ps17">VP</item>
      <item id="tw-ps19" children="tw-ps13 tw-ps14 tw-ps18">S</item>
    </tier>
  </igt>
  <igt id="i12">
    <tier id="n" type="odin" state="normalized">
      <item id="n1" tag="L">Baba-m gazete-yi komşu-ya ver-di</item>
      <item id="n2" tag="G">father-1SG.POSS newspaper-ACC neighbor-DAT give-PST</item>
      <item id="n3" tag="T">My father gave the newspaper to the neighbor.</item>
    </tier>
    <tier id="p" type="phrases" content="n">
      <item id="p1" content="n1"/>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:6]"/>
      <item id="w2" segmentation="p1[7:16]"/>
      <item id="w3" segmentation="p1[17:25]"/>
      <item id="w4" segmentation="p1[26:32]"/>
    </tier>
    <tier id="gw" type="glosses" alignment="w" content="n">
      <item id="gw1" alignment="w1" content="n2[0:15]"/>
      <item id="gw2" alignment="w2" content="n2[16:29]"/>
      <item id="gw3" alignment="w3" content="n2[30:42]"/>
      <item id="gw4" alignment="w4" content="n2[43:51]"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w">
      <item id="m1" segmentation="w1[0:4]"/>
      <item id="m2" segmentation="w1[5:6]"/>
      <item id="m3" segmentation="w2[0:6]"/>
      <item id="m4" segmentation="w2[7:9]"/>
      <item id="m5" segmentation="w3[0:5]"/>
      <item id="m6" segmentation="w3[6:8]"/>
      <item id="m7" segmentation="w4[0:3]"/>
      <item id="m8" segmentation="w4[4:6]"/>
    </tier>
    <tier id="g" type="glosses" alignment="m" content="gw">
      <item id="g1" alignment="m1" content="gw1[0:6]"/>
      <item id="g2" alignment="m2" content="gw1[7:15]"/>
      <item id="g3" alignment="m3" content="gw2[0:9]"/>
      <item id="g4" alignment="m4" content="gw2[10:13]"/>
      <item id="g5" alignment="m5" content="gw3[0:8]"/>
      <item id="g6" alignment="m6" content="gw3[9:12]"/>
      <item id="g7" alignment="m7" content="gw4[0:4]"/>
      <item id="g8" alignment="m8" content="gw4[5:8]"/>
    </tier>
    <tier id="w-pos" type="pos" alignment="w">
      <item id="w-pos1" alignment="w1">NOUN</item>
      <item id="w-pos2" alignment="w2">NOUN</item>
      <item id="w-pos3" alignment="w3">NOUN</item>
      <item id="w-pos4" alignment="w4">VERB</item>
    </tier>
    <tier id="t" type="translations" alignment="p" content="n">
      <item id="t1" alignment="p1" content="n3"/>
    </tier>
    <tier id="tw" type="words" segmentation="t">
      <item id="tw1" segmentation="t1[0:2]"/>
      <item id="tw2" segmentation="t1[3:9]"/>
      <item id="tw3" segmentation="t1[10:14]"/>
      <item id="tw4" segmentation="t1[15:18]"/>
      <item id="tw5" segmentation="t1[19:28]"/>
      <item id="tw6" segmentation="t1[29:31]"/>
      <item id="tw7" segmentation="t1[32:35]"/>
      <item id="tw8" segmentation="t1[36:44]"/>
    </tier>
    <tier id="tw-pos" type="pos" alignment="tw">
      <item id="tw-pos1" alignment="tw1">PRP$</item>
      <item id="tw-pos2" alignment="tw2">NN</item>
      <item id="tw-pos3" alignment="tw3">VBD</item>
      <item id="tw-pos4" alignment="tw4">DT</item>
      <item id="tw-pos5" alignment="tw5">NN</item>
      <item id="tw-pos6" alignment="tw6">TO</item>
      <item id="tw-pos7" alignment="tw7">DT</item>
      <item id="tw-pos8" alignment="tw8">NN</item>
    </tier>
    <tier id="a" type="bilingual-alignments" source="tw" target="g">
      <item id="a1" source="tw1" target="g2"/>
      <item id="a2" source="tw2" target="g1"/>
      <item id="a3" source="tw3" target="g7"/>
      <item id="a4" source="tw5" target="g3"/>
      <item id="a5" source="tw6" target="g6"/>
      <item id="a6" source="tw8" target="g5"/>
    </tier>
    <tier id="w-ds" type="dependencies" dep="w" head="w">
      <item id="w-ds1" dep="w1" head="w4">nsubj</item>
      <item id="w-ds2" dep="w2" head="w4">obj</item>
      <item id="w-ds3" dep="w3" head="w4">obl</item>
      <item id="w-ds4" dep="w4">root</item>
    </tier>
    <tier id="tw-ps" type="phrase-structure" alignment="tw" children="tw-ps" content="tw-pos">
      <item id="tw-ps1" alignment="tw1" content="tw-pos1"/>
      <item id="tw-ps2" alignment="tw2" content="tw-pos2"/>
      <item id="tw-ps3" alignment="tw3" content="tw-pos3"/>
      <item id="tw-ps4" alignment="tw4" content="tw-pos4"/>
      <item id="tw-ps5" alignment="tw5" content="tw-pos5"/>
      <item id="tw-ps6" alignment="tw6" content="tw-pos6"/>
      <item id="tw-ps7" alignment="tw7" content="tw-pos7"/>
      <item id="tw-ps8" alignment="tw8" content="tw-pos8"/>
      <item id="tw-ps9" children="tw-ps1 tw-ps2">NP</item>
      <item id="tw-ps10" children="tw-ps4 tw-ps5">NP</item>
      <item id="tw-ps11" children="tw-ps7 tw-ps8">NP</item>
      <item id="tw-ps12" children="tw-ps6 tw-ps11">PP</item>
      <item id="tw-ps13" children="tw-ps3 tw-ps10 tw-ps12">VP</item>
      <item id="tw-ps14" children="tw-ps9 tw-ps13">S</item>
    </tier>
  </igt>
</xigt-corpus>
