<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-written sample. No speaker has checked it.
     A short story, half glossed. CL is a noun class and FV the final vowel. -->
<xigt-corpus>
  <metadata>
    <meta type="source">Model-written sample. No speaker has checked it.</meta>
    <meta type="language" name="Swahili" iso-639-3="swh" tiers="phrases words morphemes"/>
  </metadata>
  <igt id="i1">
    <tier id="p" type="phrases">
      <item id="p1">Asha aliamka mapema.</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:4]"/>
      <item id="w2" segmentation="p1[5:12]"/>
      <item id="w3" segmentation="p1[13:19]"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w">
      <item id="m1" segmentation="w1[0:4]"/>
      <item id="m2" segmentation="w2[0:1]"/>
      <item id="m3" segmentation="w2[1:3]"/>
      <item id="m4" segmentation="w2[3:6]"/>
      <item id="m5" segmentation="w2[6:7]"/>
      <item id="m6" segmentation="w3[0:6]"/>
    </tier>
    <tier id="g" type="glosses" alignment="m">
      <item id="g1" alignment="m1">Asha</item>
      <item id="g2" alignment="m2">3SG.SBJ</item>
      <item id="g3" alignment="m3">PST</item>
      <item id="g4" alignment="m4">wake</item>
      <item id="g5" alignment="m5">FV</item>
      <item id="g6" alignment="m6">early</item>
    </tier>
    <tier id="t" type="translations" alignment="p">
      <item id="t1" alignment="p1">Asha woke up early.</item>
    </tier>
  </igt>
  <igt id="i2">
    <tier id="p" type="phrases">
      <item id="p1">Mama alimpa kikapu kikubwa.</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:4]"/>
      <item id="w2" segmentation="p1[5:11]"/>
      <item id="w3" segmentation="p1[12:18]"/>
      <item id="w4" segmentation="p1[19:26]"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w">
      <item id="m1" segmentation="w1[0:4]"/>
      <item id="m2" segmentation="w2[0:1]"/>
      <item id="m3" segmentation="w2[1:3]"/>
      <item id="m4" segmentation="w2[3:4]"/>
      <item id="m5" segmentation="w2[4:5]"/>
      <item id="m6" segmentation="w2[5:6]"/>
      <item id="m7" segmentation="w3[0:2]"/>
      <item id="m8" segmentation="w3[2:6]"/>
      <item id="m9" segmentation="w4[0:2]"/>
      <item id="m10" segmentation="w4[2:7]"/>
    </tier>
    <tier id="g" type="glosses" alignment="m">
      <item id="g1" alignment="m1">mother</item>
      <item id="g2" alignment="m2">3SG.SBJ</item>
      <item id="g3" alignment="m3">PST</item>
      <item id="g4" alignment="m4">3SG.OBJ</item>
      <item id="g5" alignment="m5">give</item>
      <item id="g6" alignment="m6">FV</item>
      <item id="g7" alignment="m7">CL7</item>
      <item id="g8" alignment="m8">basket</item>
      <item id="g9" alignment="m9">CL7</item>
      <item id="g10" alignment="m10">big</item>
    </tier>
    <tier id="t" type="translations" alignment="p">
      <item id="t1" alignment="p1">Mother gave her a big basket.</item>
    </tier>
  </igt>
  <igt id="i3">
    <tier id="p" type="phrases">
      <item id="p1">Asha na kaka yake walienda sokoni.</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:4]"/>
      <item id="w2" segmentation="p1[5:7]"/>
      <item id="w3" segmentation="p1[8:12]"/>
      <item id="w4" segmentation="p1[13:17]"/>
      <item id="w5" segmentation="p1[18:26]"/>
      <item id="w6" segmentation="p1[27:33]"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w">
      <item id="m1" segmentation="w1[0:4]"/>
      <item id="m2" segmentation="w2[0:2]"/>
      <item id="m3" segmentation="w3[0:4]"/>
      <item id="m4" segmentation="w4[0:1]"/>
      <item id="m5" segmentation="w4[1:4]"/>
      <item id="m6" segmentation="w5[0:2]"/>
      <item id="m7" segmentation="w5[2:4]"/>
      <item id="m8" segmentation="w5[4:7]"/>
      <item id="m9" segmentation="w5[7:8]"/>
      <item id="m10" segmentation="w6[0:4]"/>
      <item id="m11" segmentation="w6[4:6]"/>
    </tier>
    <tier id="g" type="glosses" alignment="m">
      <item id="g1" alignment="m1">Asha</item>
      <item id="g2" alignment="m2">and</item>
      <item id="g3" alignment="m3">brother</item>
      <item id="g4" alignment="m4">CL9</item>
      <item id="g5" alignment="m5">3SG.POSS</item>
      <item id="g6" alignment="m6">3PL.SBJ</item>
      <item id="g7" alignment="m7">PST</item>
      <item id="g8" alignment="m8">go</item>
      <item id="g9" alignment="m9">FV</item>
      <item id="g10" alignment="m10">market</item>
      <item id="g11" alignment="m11">LOC</item>
    </tier>
    <tier id="t" type="translations" alignment="p">
      <item id="t1" alignment="p1">Asha and her brother went to the market.</item>
    </tier>
  </igt>
  <igt id="i4">
    <tier id="p" type="phrases">
      <item id="p1">Watoto walinunua ndizi na machungwa.</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:6]"/>
      <item id="w2" segmentation="p1[7:16]"/>
      <item id="w3" segmentation="p1[17:22]"/>
      <item id="w4" segmentation="p1[23:25]"/>
      <item id="w5" segmentation="p1[26:35]"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w">
      <item id="m1" segmentation="w1[0:2]"/>
      <item id="m2" segmentation="w1[2:6]"/>
      <item id="m3" segmentation="w2[0:2]"/>
      <item id="m4" segmentation="w2[2:4]"/>
      <item id="m5" segmentation="w2[4:8]"/>
      <item id="m6" segmentation="w2[8:9]"/>
      <item id="m7" segmentation="w3[0:5]"/>
      <item id="m8" segmentation="w4[0:2]"/>
      <item id="m9" segmentation="w5[0:2]"/>
      <item id="m10" segmentation="w5[2:9]"/>
    </tier>
    <tier id="g" type="glosses" alignment="m">
      <item id="g1" alignment="m1">CL2</item>
      <item id="g2" alignment="m2">child</item>
      <item id="g3" alignment="m3">3PL.SBJ</item>
      <item id="g4" alignment="m4">PST</item>
      <item id="g5" alignment="m5">buy</item>
      <item id="g6" alignment="m6">FV</item>
      <item id="g7" alignment="m7">CL10.banana</item>
      <item id="g8" alignment="m8">and</item>
      <item id="g9" alignment="m9">CL6</item>
      <item id="g10" alignment="m10">orange</item>
    </tier>
    <tier id="t" type="translations" alignment="p">
      <item id="t1" alignment="p1">The children bought bananas and oranges.</item>
    </tier>
  </igt>
  <igt id="i5">
    <tier id="p" type="phrases">
      <item id="p1">Njiani walimwona mtoto mdogo.</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:6]"/>
      <item id="w2" segmentation="p1[7:16]"/>
      <item id="w3" segmentation="p1[17:22]"/>
      <item id="w4" segmentation="p1[23:28]"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w">
      <item id="m1" segmentation="w1[0:4]"/>
      <item id="m2" segmentation="w1[4:6]"/>
      <item id="m3" segmentation="w2[0:2]"/>
      <item id="m4" segmentation="w2[2:4]"/>
      <item id="m5" segmentation="w2[4:6]"/>
      <item id="m6" segmentation="w2[6:8]"/>
      <item id="m7" segmentation="w2[8:9]"/>
      <item id="m8" segmentation="w3[0:1]"/>
      <item id="m9" segmentation="w3[1:5]"/>
      <item id="m10" segmentation="w4[0:1]"/>
      <item id="m11" segmentation="w4[1:5]"/>
    </tier>
    <tier id="g" type="glosses" alignment="m">
      <item id="g1" alignment="m1">path</item>
      <item id="g2" alignment="m2">LOC</item>
      <item id="g3" alignment="m3">3PL.SBJ</item>
      <item id="g4" alignment="m6">see</item>
      <item id="g5" alignment="m8">CL1</item>
      <item id="g6" alignment="m11">small</item>
    </tier>
    <tier id="t" type="translations" alignment="p">
      <item id="t1" alignment="p1">On the way they saw a small child.</item>
    </tier>
  </igt>
  <igt id="i6">
    <tier id="p" type="phrases">
      <item id="p1">Mtoto alitaka ndizi.</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:5]"/>
      <item id="w2" segmentation="p1[6:13]"/>
      <item id="w3" segmentation="p1[14:19]"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w">
      <item id="m1" segmentation="w1[0:1]"/>
      <item id="m2" segmentation="w1[1:5]"/>
      <item id="m3" segmentation="w2[0:1]"/>
      <item id="m4" segmentation="w2[1:3]"/>
      <item id="m5" segmentation="w2[3:6]"/>
      <item id="m6" segmentation="w2[6:7]"/>
    </tier>
    <tier id="g" type="glosses" alignment="m">
      <item id="g1" alignment="m1">CL1</item>
      <item id="g2" alignment="m2">child</item>
      <item id="g3" alignment="m5">want</item>
    </tier>
    <tier id="t" type="translations" alignment="p">
      <item id="t1" alignment="p1">The child wanted a banana.</item>
    </tier>
  </igt>
  <igt id="i7">
    <tier id="p" type="phrases">
      <item id="p1">Asha alimpa ndizi mbili.</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:4]"/>
      <item id="w2" segmentation="p1[5:11]"/>
      <item id="w3" segmentation="p1[12:17]"/>
      <item id="w4" segmentation="p1[18:23]"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w"/>
    <tier id="g" type="glosses" alignment="m"/>
    <tier id="t" type="translations" alignment="p">
      <item id="t1" alignment="p1">Asha gave him two bananas.</item>
    </tier>
  </igt>
  <igt id="i8">
    <tier id="p" type="phrases">
      <item id="p1">Mtoto alifurahi sana.</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:5]"/>
      <item id="w2" segmentation="p1[6:15]"/>
      <item id="w3" segmentation="p1[16:20]"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w"/>
    <tier id="g" type="glosses" alignment="m"/>
    <tier id="t" type="translations" alignment="p">
      <item id="t1" alignment="p1">The child was very happy.</item>
    </tier>
  </igt>
  <igt id="i9">
    <tier id="p" type="phrases">
      <item id="p1">Asha na kaka yake walirudi nyumbani.</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:4]"/>
      <item id="w2" segmentation="p1[5:7]"/>
      <item id="w3" segmentation="p1[8:12]"/>
      <item id="w4" segmentation="p1[13:17]"/>
      <item id="w5" segmentation="p1[18:26]"/>
      <item id="w6" segmentation="p1[27:35]"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w"/>
    <tier id="g" type="glosses" alignment="m"/>
    <tier id="t" type="translations" alignment="p"/>
  </igt>
  <igt id="i10">
    <tier id="p" type="phrases">
      <item id="p1">Mama alipika chakula na wote walikula pamoja.</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:4]"/>
      <item id="w2" segmentation="p1[5:12]"/>
      <item id="w3" segmentation="p1[13:20]"/>
      <item id="w4" segmentation="p1[21:23]"/>
      <item id="w5" segmentation="p1[24:28]"/>
      <item id="w6" segmentation="p1[29:37]"/>
      <item id="w7" segmentation="p1[38:44]"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w"/>
    <tier id="g" type="glosses" alignment="m"/>
    <tier id="t" type="translations" alignment="p"/>
  </igt>
</xigt-corpus>
