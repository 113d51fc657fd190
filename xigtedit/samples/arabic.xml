<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-written sample. No speaker has checked it.
     Vocalized script and romanization, with roots and vowel patterns as discontiguous morphemes. -->
<xigt-corpus>
  <metadata>
    <meta type="source">Model-written sample. No speaker has checked it.</meta>
    <meta type="language" name="Standard Arabic" iso-639-3="arb" tiers="phrases words morphemes"/>
  </metadata>
  <igt id="i1">
    <tier id="p" type="phrases">
      <item id="p1">فَتَحَ الْجَارُ بَابَ الْحَدِيقَةِ</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:6]"/>
      <item id="w2" segmentation="p1[7:15]"/>
      <item id="w3" segmentation="p1[16:21]"/>
      <item id="w4" segmentation="p1[22:34]"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w">
      <item id="m1" segmentation="w1[0:1+2:3+4:5]"/>
      <item id="m2" segmentation="w1[1:2,3:4]"/>
      <item id="m3" segmentation="w1[5:6]"/>
      <item id="m4" segmentation="w2[0:3]"/>
      <item id="m5" segmentation="w2[3:8]"/>
      <item id="m6" segmentation="w3[0:5]"/>
      <item id="m7" segmentation="w4[0:3]"/>
      <item id="m8" segmentation="w4[3:12]"/>
    </tier>
    <tier id="g" type="glosses" alignment="m">
      <item id="g1" alignment="m1">open</item>
      <item id="g2" alignment="m2">PST.ACT</item>
      <item id="g3" alignment="m3">3SG.M</item>
      <item id="g4" alignment="m4">DEF</item>
      <item id="g5" alignment="m5">neighbor.NOM</item>
      <item id="g6" alignment="m6">gate.ACC</item>
      <item id="g7" alignment="m7">DEF</item>
      <item id="g8" alignment="m8">garden.GEN</item>
    </tier>
    <tier id="w-pos" type="pos" alignment="w">
      <item id="w-pos1" alignment="w1">VERB</item>
      <item id="w-pos2" alignment="w2">NOUN</item>
      <item id="w-pos3" alignment="w3">NOUN</item>
      <item id="w-pos4" alignment="w4">NOUN</item>
    </tier>
    <tier id="t" type="translations" alignment="p">
      <item id="t1" alignment="p1">The neighbor opened the gate of the garden.</item>
    </tier>
    <tier id="tw" type="words" segmentation="t">
      <item id="tw1" segmentation="t1[0:3]"/>
      <item id="tw2" segmentation="t1[4:12]"/>
      <item id="tw3" segmentation="t1[13:19]"/>
      <item id="tw4" segmentation="t1[20:23]"/>
      <item id="tw5" segmentation="t1[24:28]"/>
      <item id="tw6" segmentation="t1[29:31]"/>
      <item id="tw7" segmentation="t1[32:35]"/>
      <item id="tw8" segmentation="t1[36:42]"/>
    </tier>
    <tier id="a" type="bilingual-alignments" source="tw" target="g">
      <item id="a1" source="tw1" target="g4"/>
      <item id="a2" source="tw2" target="g5"/>
      <item id="a3" source="tw3" target="g1"/>
      <item id="a4" source="tw3" target="g2"/>
      <item id="a5" source="tw5" target="g6"/>
      <item id="a6" source="tw7" target="g7"/>
      <item id="a7" source="tw8" target="g8"/>
    </tier>
    <tier id="w-ds" type="dependencies" dep="w" head="w">
      <item id="w-ds1" dep="w1">root</item>
      <item id="w-ds2" dep="w2" head="w1">nsubj</item>
      <item id="w-ds3" dep="w3" head="w1">obj</item>
      <item id="w-ds4" dep="w4" head="w3">nmod</item>
    </tier>
  </igt>
  <igt id="i2">
    <tier id="p" type="phrases">
      <item id="p1">كَتَبَتْ مَرْيَمُ رِسَالَةً طَوِيلَةً</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:8]"/>
      <item id="w2" segmentation="p1[9:17]"/>
      <item id="w3" segmentation="p1[18:27]"/>
      <item id="w4" segmentation="p1[28:37]"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w">
      <item id="m1" segmentation="w1[0:1+2:3+4:5]"/>
      <item id="m2" segmentation="w1[1:2,3:4]"/>
      <item id="m3" segmentation="w1[5:8]"/>
      <item id="m4" segmentation="w2[0:8]"/>
      <item id="m5" segmentation="w3[0:9]"/>
      <item id="m6" segmentation="w4[0:9]"/>
    </tier>
    <tier id="g" type="glosses" alignment="m">
      <item id="g1" alignment="m1">write</item>
      <item id="g2" alignment="m2">PST.ACT</item>
      <item id="g3" alignment="m3">3SG.F</item>
      <item id="g4" alignment="m4">Maryam.NOM</item>
      <item id="g5" alignment="m5">letter.ACC.INDF</item>
      <item id="g6" alignment="m6">long.F.ACC.INDF</item>
    </tier>
    <tier id="w-pos" type="pos" alignment="w">
      <item id="w-pos1" alignment="w1">VERB</item>
      <item id="w-pos2" alignment="w2">PROPN</item>
      <item id="w-pos3" alignment="w3">NOUN</item>
      <item id="w-pos4" alignment="w4">ADJ</item>
    </tier>
    <tier id="t" type="translations" alignment="p">
      <item id="t1" alignment="p1">Maryam wrote a long letter.</item>
    </tier>
  </igt>
  <igt id="i3">
    <tier id="p" type="phrases">
      <item id="p1">كُسِرَ الْكُوبُ فِي الْمَطْبَخِ</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:6]"/>
      <item id="w2" segmentation="p1[7:15]"/>
      <item id="w3" segmentation="p1[16:19]"/>
      <item id="w4" segmentation="p1[20:31]"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w">
      <item id="m1" segmentation="w1[0:1+2:3+4:5]"/>
      <item id="m2" segmentation="w1[1:2,3:4]"/>
      <item id="m3" segmentation="w1[5:6]"/>
      <item id="m4" segmentation="w2[0:3]"/>
      <item id="m5" segmentation="w2[3:8]"/>
      <item id="m6" segmentation="w3[0:3]"/>
      <item id="m7" segmentation="w4[0:3]"/>
      <item id="m8" segmentation="w4[3:11]"/>
    </tier>
    <tier id="g" type="glosses" alignment="m">
      <item id="g1" alignment="m1">break</item>
      <item id="g2" alignment="m2">PST.PASS</item>
      <item id="g3" alignment="m3">3SG.M</item>
      <item id="g4" alignment="m4">DEF</item>
      <item id="g5" alignment="m5">cup.NOM</item>
      <item id="g6" alignment="m6">in</item>
      <item id="g7" alignment="m7">DEF</item>
      <item id="g8" alignment="m8">kitchen.GEN</item>
    </tier>
    <tier id="w-pos" type="pos" alignment="w">
      <item id="w-pos1" alignment="w1">VERB</item>
      <item id="w-pos2" alignment="w2">NOUN</item>
      <item id="w-pos3" alignment="w3">ADP</item>
      <item id="w-pos4" alignment="w4">NOUN</item>
    </tier>
    <tier id="t" type="translations" alignment="p">
      <item id="t1" alignment="p1">The cup was broken in the kitchen.</item>
    </tier>
  </igt>
  <igt id="i4">
    <tier id="p" type="phrases">
      <item id="p1">بَيْتُنَا قَرِيبٌ مِنَ الْبَحْرِ</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:9]"/>
      <item id="w2" segmentation="p1[10:17]"/>
      <item id="w3" segmentation="p1[18:22]"/>
      <item id="w4" segmentation="p1[23:32]"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w">
      <item id="m1" segmentation="w1[0:6]"/>
      <item id="m2" segmentation="w1[6:9]"/>
      <item id="m3" segmentation="w2[0:7]"/>
      <item id="m4" segmentation="w3[0:4]"/>
      <item id="m5" segmentation="w4[0:3]"/>
      <item id="m6" segmentation="w4[3:9]"/>
    </tier>
    <tier id="g" type="glosses" alignment="m">
      <item id="g1" alignment="m1">house.NOM</item>
      <item id="g2" alignment="m2">1PL.POSS</item>
      <item id="g3" alignment="m3">near.M.NOM.INDF</item>
      <item id="g4" alignment="m4">from</item>
      <item id="g5" alignment="m5">DEF</item>
      <item id="g6" alignment="m6">sea.GEN</item>
    </tier>
    <tier id="w-pos" type="pos" alignment="w">
      <item id="w-pos1" alignment="w1">NOUN</item>
      <item id="w-pos2" alignment="w2">ADJ</item>
      <item id="w-pos3" alignment="w3">ADP</item>
      <item id="w-pos4" alignment="w4">NOUN</item>
    </tier>
    <tier id="t" type="translations" alignment="p">
      <item id="t1" alignment="p1">Our house is near the sea.</item>
    </tier>
  </igt>
  <igt id="i5">
    <tier id="p" type="phrases">
      <item id="p1">šarib-nā l-qahwat-a fī l-ḥadīqat-i</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:8]"/>
      <item id="w2" segmentation="p1[9:19]"/>
      <item id="w3" segmentation="p1[20:22]"/>
      <item id="w4" segmentation="p1[23:34]"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w">
      <item id="m1" segmentation="w1[0:1+2:3+4:5]"/>
      <item id="m2" segmentation="w1[1:2,3:4]"/>
      <item id="m3" segmentation="w1[6:8]"/>
      <item id="m4" segmentation="w2[0:1]"/>
      <item id="m5" segmentation="w2[2:8]"/>
      <item id="m6" segmentation="w2[9:10]"/>
      <item id="m7" segmentation="w3[0:2]"/>
      <item id="m8" segmentation="w4[0:1]"/>
      <item id="m9" segmentation="w4[2:9]"/>
      <item id="m10" segmentation="w4[10:11]"/>
    </tier>
    <tier id="g" type="glosses" alignment="m">
      <item id="g1" alignment="m1">drink</item>
      <item id="g2" alignment="m2">PST.ACT</item>
      <item id="g3" alignment="m3">1PL</item>
      <item id="g4" alignment="m4">DEF</item>
      <item id="g5" alignment="m5">coffee</item>
      <item id="g6" alignment="m6">ACC</item>
      <item id="g7" alignment="m7">in</item>
      <item id="g8" alignment="m8">DEF</item>
      <item id="g9" alignment="m9">garden</item>
      <item id="g10" alignment="m10">GEN</item>
    </tier>
    <tier id="w-pos" type="pos" alignment="w">
      <item id="w-pos1" alignment="w1">VERB</item>
      <item id="w-pos2" alignment="w2">NOUN</item>
      <item id="w-pos3" alignment="w3">ADP</item>
      <item id="w-pos4" alignment="w4">NOUN</item>
    </tier>
    <tier id="t" type="translations" alignment="p">
      <item id="t1" alignment="p1">We drank the coffee in the garden.</item>
    </tier>
    <tier id="tw" type="words" segmentation="t">
      <item id="tw1" segmentation="t1[0:2]"/>
      <item id="tw2" segmentation="t1[3:8]"/>
      <item id="tw3" segmentation="t1[9:12]"/>
      <item id="tw4" segmentation="t1[13:19]"/>
      <item id="tw5" segmentation="t1[20:22]"/>
      <item id="tw6" segmentation="t1[23:26]"/>
      <item id="tw7" segmentation="t1[27:33]"/>
    </tier>
    <tier id="a" type="bilingual-alignments" source="tw" target="g">
      <item id="a1" source="tw1" target="g3"/>
      <item id="a2" source="tw2" target="g1"/>
      <item id="a3" source="tw2" target="g2"/>
      <item id="a4" source="tw3" target="g4"/>
      <item id="a5" source="tw4" target="g5"/>
      <item id="a6" source="tw5" target="g7"/>
      <item id="a7" source="tw6" target="g8"/>
      <item id="a8" source="tw7" target="g9"/>
    </tier>
    <tier id="w-ds" type="dependencies" dep="w" head="w">
      <item id="w-ds1" dep="w1">root</item>
      <item id="w-ds2" dep="w2" head="w1">obj</item>
      <item id="w-ds3" dep="w3" head="w4">case</item>
      <item id="w-ds4" dep="w4" head="w1">obl</item>
    </tier>
  </igt>
  <igt id="i6">
    <tier id="p" type="phrases">
      <item id="p1">ġusil-at malābis-u-nā ʾamsi</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:8]"/>
      <item id="w2" segmentation="p1[9:21]"/>
      <item id="w3" segmentation="p1[22:27]"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w">
      <item id="m1" segmentation="w1[0:1+2:3+4:5]"/>
      <item id="m2" segmentation="w1[1:2,3:4]"/>
      <item id="m3" segmentation="w1[6:8]"/>
      <item id="m4" segmentation="w2[0:7]"/>
      <item id="m5" segmentation="w2[8:9]"/>
      <item id="m6" segmentation="w2[10:12]"/>
      <item id="m7" segmentation="w3[0:5]"/>
    </tier>
    <tier id="g" type="glosses" alignment="m">
      <item id="g1" alignment="m1">wash</item>
      <item id="g2" alignment="m2">PST.PASS</item>
      <item id="g3" alignment="m3">3SG.F</item>
      <item id="g4" alignment="m4">clothes</item>
      <item id="g5" alignment="m5">NOM</item>
      <item id="g6" alignment="m6">1PL.POSS</item>
      <item id="g7" alignment="m7">yesterday</item>
    </tier>
    <tier id="w-pos" type="pos" alignment="w">
      <item id="w-pos1" alignment="w1">VERB</item>
      <item id="w-pos2" alignment="w2">NOUN</item>
      <item id="w-pos3" alignment="w3">ADV</item>
    </tier>
    <tier id="t" type="translations" alignment="p">
      <item id="t1" alignment="p1">Our clothes were washed yesterday.</item>
    </tier>
  </igt>
</xigt-corpus>
