<?xml version="1.0" encoding="UTF-8"?>
<xigt-corpus>
<metadata><meta type="xigtedit-sentences" value="transcription"/></metadata>
  <igt id="i1">
    <tier id="p" type="phrases">
      <item id="p1">mika tolu</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:4]"/>
      <item id="w2" segmentation="p1[5:9]"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w">
      <item id="m1" segmentation="w1[0:4]"/>
      <item id="m2" segmentation="w2[0:4]"/>
    </tier>
    <tier id="g" type="glosses" alignment="m">
      <item id="g1" alignment="m1">dog</item>
      <item id="g2" alignment="m2"/>
    </tier>
  </igt>
</xigt-corpus>
