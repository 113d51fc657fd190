<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-written sample. No speaker has checked it.
     One sentence with three deliberate faults, which the tour has the visitor mend. -->
<xigt-corpus>
  <metadata>
    <meta type="source">Model-written sample. No speaker has checked it.</meta>
    <meta type="language" name="Turkish" iso-639-3="tur" tiers="phrases words morphemes"/>
  </metadata>
  <igt id="i1">
    <tier id="p" type="phrases">
      <item id="p1">Çocuk-lar dün gazte-yi oku-du</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:9]"/>
      <item id="w2" segmentation="p1[10:13]"/>
      <item id="w3" segmentation="p1[14:22]"/>
      <item id="w4" segmentation="p1[23:29]"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w">
      <item id="m1" segmentation="w1[0:4]"/>
      <item id="m2" segmentation="w1[6:9]"/>
      <item id="m3" segmentation="w2[0:3]"/>
      <item id="m4" segmentation="w3[0:5]"/>
      <item id="m5" segmentation="w3[6:8]"/>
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
      <item id="tw-ps9" children="tw-ps6">NP</item>
      <item id="tw-ps10" children="tw-ps3 tw-ps4 tw-ps5 tw-ps9">VP</item>
      <item id="tw-ps11" children="tw-ps7 tw-ps10">S</item>
    </tier>
  </igt>
</xigt-corpus>
