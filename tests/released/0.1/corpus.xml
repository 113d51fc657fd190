<?xml version="1.0" encoding="UTF-8"?>
<xigt-corpus>
  <igt id="i1">
    <metadata>
      <meta type="xigtedit-rating" value="unsure" reason="Wrong structure" by="a1">ask</meta>
    </metadata>
    <tier id="p" type="phrases">
      <item id="p1">sorohe tolu-mi sa</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:6]"/>
      <item id="w2" segmentation="p1[7:14]"/>
      <item id="w3" segmentation="p1[15:17]"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w">
      <item id="m1" segmentation="w1[0:6]"/>
      <item id="m2" segmentation="w2[0:4]"/>
      <item id="m3" segmentation="w2[5:7]"/>
      <item id="m4" segmentation="w3[0:2]"/>
    </tier>
    <tier id="g" type="glosses" alignment="m">
      <item id="g1" alignment="m1" xigtedit-flag="changed" xigtedit-was="mika">dog</item>
      <item id="g2" alignment="m2">run</item>
      <item id="g3" alignment="m3">PST</item>
      <item id="g4" alignment="m4">Q</item>
    </tier>
    <tier id="t" type="translations" alignment="p">
      <item id="t1" alignment="p1">Did the dog run?</item>
    </tier>
    <tier id="tw" type="words" segmentation="t">
      <item id="tw1" segmentation="t1[0:3]"/>
      <item id="tw2" segmentation="t1[4:7]"/>
      <item id="tw3" segmentation="t1[8:11]"/>
      <item id="tw4" segmentation="t1[12:15]"/>
    </tier>
    <tier id="pos" type="pos" alignment="w">
      <item id="pos1" alignment="w1" xigtedit-flag="changed" xigtedit-was="mika">N</item>
      <item id="pos2" alignment="w2">V</item>
      <item id="pos3" alignment="w3">PART</item>
    </tier>
    <tier id="ds" type="dependencies" dep="w" head="w">
      <item id="ds1" dep="w1" head="w2" xigtedit-flag="changed" xigtedit-was="mika">nsubj</item>
      <item id="ds2" dep="w2">root</item>
      <item id="ds3" dep="w3" head="w2">discourse</item>
    </tier>
    <tier id="a" type="bilingual-alignments" source="tw" target="g">
      <item id="a1" source="tw3" target="g1"/>
      <item id="a2" source="tw4" target="g2"/>
    </tier>
    <tier id="ps" type="phrase-structure" alignment="tw" children="ps">
      <item id="ps1" alignment="tw1">AUX</item>
      <item id="ps2" alignment="tw2">D</item>
      <item id="ps3" alignment="tw3">N</item>
      <item id="ps4" alignment="tw4">V</item>
      <item id="ps5" children="ps2 ps3">NP</item>
      <item id="ps6" children="ps1 ps5 ps4">S</item>
    </tier>
  </igt>
  <igt id="i2">
    <tier id="p" type="phrases">
      <item id="p1">kamika</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:6]"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w">
      <item id="m2" segmentation="w1[0:2]" xigtedit-suggested="gloss"/>
      <item id="m3" segmentation="w1[2:6]" xigtedit-separator="=" xigtedit-suggested="gloss"/>
    </tier>
    <tier id="g" type="glosses" alignment="m">
      <item id="g1" alignment="m2" xigtedit-suggested="gloss">DEF</item>
      <item id="g2" alignment="m3" xigtedit-suggested="gloss">dog</item>
    </tier>
  </igt>
</xigt-corpus>
