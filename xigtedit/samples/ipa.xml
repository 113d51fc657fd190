<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-written sample. No speaker has checked it.
     Narrow IPA with combining marks and tie bars. Some morphemes give an underlying form. -->
<xigt-corpus>
  <metadata>
    <meta type="source">Model-written sample. No speaker has checked it.</meta>
  </metadata>
  <igt id="i1">
    <metadata>
      <meta type="language" name="Polish" iso-639-3="pol" tiers="phrases words morphemes"/>
    </metadata>
    <tier id="p" type="phrases">
      <item id="p1">ˈd͡ʑɛt͡ɕi ˈjɛd̪͡z̪ɔw̃ ˈt͡ɕɛpwɨ xlɛp</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:9]"/>
      <item id="w2" segmentation="p1[10:21]"/>
      <item id="w3" segmentation="p1[22:30]"/>
      <item id="w4" segmentation="p1[31:35]"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w">
      <item id="m1" segmentation="w1[0:8]"/>
      <item id="m2" segmentation="w1[8:9]"/>
      <item id="m3" segmentation="w2[0:8]"/>
      <item id="m4" segmentation="w2[8:11]"/>
      <item id="m5" segmentation="w3[0:7]"/>
      <item id="m6" segmentation="w3[7:8]"/>
      <item id="m7" segmentation="w4[0:4]">xlɛb</item>
    </tier>
    <tier id="g" type="glosses" alignment="m">
      <item id="g1" alignment="m1">child</item>
      <item id="g2" alignment="m2">NOM.PL</item>
      <item id="g3" alignment="m3">eat</item>
      <item id="g4" alignment="m4">PRS.3PL</item>
      <item id="g5" alignment="m5">warm</item>
      <item id="g6" alignment="m6">M.ACC.SG</item>
      <item id="g7" alignment="m7">bread.ACC.SG</item>
    </tier>
    <tier id="t" type="translations" alignment="p">
      <item id="t1" alignment="p1">The children are eating warm bread.</item>
    </tier>
  </igt>
  <igt id="i2">
    <metadata>
      <meta type="language" name="Brazilian Portuguese" iso-639-3="por" tiers="phrases words morphemes"/>
    </metadata>
    <tier id="p" type="phrases">
      <item id="p1">ˈmĩj̃ɐ ˈt͡ʃiɐ kõˈpɾoʊ̯ doɪ̯s pɐ̃ɪ̯̃s ˈkẽt͡ʃis</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:7]"/>
      <item id="w2" segmentation="p1[8:14]"/>
      <item id="w3" segmentation="p1[15:24]"/>
      <item id="w4" segmentation="p1[25:30]"/>
      <item id="w5" segmentation="p1[31:38]"/>
      <item id="w6" segmentation="p1[39:48]"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w">
      <item id="m1" segmentation="w1[0:6]"/>
      <item id="m2" segmentation="w1[6:7]"/>
      <item id="m3" segmentation="w2[0:5]"/>
      <item id="m4" segmentation="w2[5:6]"/>
      <item id="m5" segmentation="w3[0:6]"/>
      <item id="m6" segmentation="w3[6:9]"/>
      <item id="m7" segmentation="w4[0:5]"/>
      <item id="m8" segmentation="w5[0:6]"/>
      <item id="m9" segmentation="w5[6:7]"/>
      <item id="m10" segmentation="w6[0:8]"/>
      <item id="m11" segmentation="w6[8:9]"/>
    </tier>
    <tier id="g" type="glosses" alignment="m">
      <item id="g1" alignment="m1">1SG.POSS</item>
      <item id="g2" alignment="m2">F</item>
      <item id="g3" alignment="m3">aunt</item>
      <item id="g4" alignment="m4">F</item>
      <item id="g5" alignment="m5">buy</item>
      <item id="g6" alignment="m6">PST.3SG</item>
      <item id="g7" alignment="m7">two.M</item>
      <item id="g8" alignment="m8">bread</item>
      <item id="g9" alignment="m9">PL</item>
      <item id="g10" alignment="m10">hot</item>
      <item id="g11" alignment="m11">PL</item>
    </tier>
    <tier id="t" type="translations" alignment="p">
      <item id="t1" alignment="p1">My aunt bought two hot bread rolls.</item>
    </tier>
  </igt>
  <igt id="i3">
    <metadata>
      <meta type="language" name="German" iso-639-3="deu" tiers="phrases words morphemes"/>
    </metadata>
    <tier id="p" type="phrases">
      <item id="p1">d̥eːɐ̯ hʊnt ʃlɛːft ˈt͡svɪʃn̩ d̥eːn ˈp͡flant͡sn̩</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:6]"/>
      <item id="w2" segmentation="p1[7:11]"/>
      <item id="w3" segmentation="p1[12:18]"/>
      <item id="w4" segmentation="p1[19:28]"/>
      <item id="w5" segmentation="p1[29:34]"/>
      <item id="w6" segmentation="p1[35:47]"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w">
      <item id="m1" segmentation="w1[0:6]"/>
      <item id="m2" segmentation="w2[0:4]">hʊnd</item>
      <item id="m3" segmentation="w3[0:5]"/>
      <item id="m4" segmentation="w3[5:6]"/>
      <item id="m5" segmentation="w4[0:9]"/>
      <item id="m6" segmentation="w5[0:5]"/>
      <item id="m7" segmentation="w6[0:10]"/>
      <item id="m8" segmentation="w6[10:12]"/>
    </tier>
    <tier id="g" type="glosses" alignment="m">
      <item id="g1" alignment="m1">DEF.M.NOM.SG</item>
      <item id="g2" alignment="m2">dog</item>
      <item id="g3" alignment="m3">sleep.PRS</item>
      <item id="g4" alignment="m4">3SG</item>
      <item id="g5" alignment="m5">between</item>
      <item id="g6" alignment="m6">DEF.DAT.PL</item>
      <item id="g7" alignment="m7">plant</item>
      <item id="g8" alignment="m8">PL</item>
    </tier>
    <tier id="t" type="translations" alignment="p">
      <item id="t1" alignment="p1">The dog is sleeping between the plants.</item>
    </tier>
  </igt>
  <igt id="i4">
    <metadata>
      <meta type="language" name="Spanish" iso-639-3="spa" tiers="phrases words morphemes"/>
    </metadata>
    <tier id="p" type="phrases">
      <item id="p1">lo̞z mũˈt͡ʃat͡ʃo̞s kãn̪ˈt̪aɾõ̞n ũm bo̞ˈle̞ɾo̞</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:4]"/>
      <item id="w2" segmentation="p1[5:19]"/>
      <item id="w3" segmentation="p1[20:34]"/>
      <item id="w4" segmentation="p1[35:38]"/>
      <item id="w5" segmentation="p1[39:49]"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w">
      <item id="m1" segmentation="w1[0:1]"/>
      <item id="m2" segmentation="w1[1:3]"/>
      <item id="m3" segmentation="w1[3:4]"/>
      <item id="m4" segmentation="w2[0:11]"/>
      <item id="m5" segmentation="w2[11:13]"/>
      <item id="m6" segmentation="w2[13:14]"/>
      <item id="m7" segmentation="w3[0:8]"/>
      <item id="m8" segmentation="w3[8:14]"/>
      <item id="m9" segmentation="w4[0:3]">un</item>
      <item id="m10" segmentation="w5[0:10]"/>
    </tier>
    <tier id="g" type="glosses" alignment="m">
      <item id="g1" alignment="m1">DEF</item>
      <item id="g2" alignment="m2">M</item>
      <item id="g3" alignment="m3">PL</item>
      <item id="g4" alignment="m4">youngster</item>
      <item id="g5" alignment="m5">M</item>
      <item id="g6" alignment="m6">PL</item>
      <item id="g7" alignment="m7">sing</item>
      <item id="g8" alignment="m8">PST.3PL</item>
      <item id="g9" alignment="m9">INDF.M.SG</item>
      <item id="g10" alignment="m10">bolero</item>
    </tier>
    <tier id="t" type="translations" alignment="p">
      <item id="t1" alignment="p1">The boys sang a bolero.</item>
    </tier>
  </igt>
  <igt id="i5">
    <metadata>
      <meta type="language" name="French" iso-639-3="fra" tiers="phrases words morphemes"/>
    </metadata>
    <tier id="p" type="phrases">
      <item id="p1">lez ɑ̃fɑ̃ ʃɑ̃t̪ɛ d̪ɑ̃ lə ʒaʁd̪æ̃</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:3]"/>
      <item id="w2" segmentation="p1[4:9]"/>
      <item id="w3" segmentation="p1[10:16]"/>
      <item id="w4" segmentation="p1[17:21]"/>
      <item id="w5" segmentation="p1[22:24]"/>
      <item id="w6" segmentation="p1[25:32]"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w">
      <item id="m1" segmentation="w1[0:2]"/>
      <item id="m2" segmentation="w1[2:3]"/>
      <item id="m3" segmentation="w2[0:5]"/>
      <item id="m4" segmentation="w3[0:5]"/>
      <item id="m5" segmentation="w3[5:6]"/>
      <item id="m6" segmentation="w4[0:4]"/>
      <item id="m7" segmentation="w5[0:2]"/>
      <item id="m8" segmentation="w6[0:7]"/>
    </tier>
    <tier id="g" type="glosses" alignment="m">
      <item id="g1" alignment="m1">DEF</item>
      <item id="g2" alignment="m2">PL</item>
      <item id="g3" alignment="m3">child</item>
      <item id="g4" alignment="m4">sing</item>
      <item id="g5" alignment="m5">PST.IPFV.3PL</item>
      <item id="g6" alignment="m6">in</item>
      <item id="g7" alignment="m7">DEF.M.SG</item>
      <item id="g8" alignment="m8">garden</item>
    </tier>
    <tier id="t" type="translations" alignment="p">
      <item id="t1" alignment="p1">The children were singing in the garden.</item>
    </tier>
  </igt>
  <igt id="i6">
    <metadata>
      <meta type="language" name="Thai" iso-639-3="tha" tiers="phrases words morphemes"/>
    </metadata>
    <tier id="p" type="phrases">
      <item id="p1">pʰɯ̂a̯n kʰɔ̌ːŋ t͡ɕʰǎn t͡ɕʰɔ̂ːp̚ kin námkʰɛ̌ŋ</item>
    </tier>
    <tier id="w" type="words" segmentation="p">
      <item id="w1" segmentation="p1[0:7]"/>
      <item id="w2" segmentation="p1[8:14]"/>
      <item id="w3" segmentation="p1[15:22]"/>
      <item id="w4" segmentation="p1[23:32]"/>
      <item id="w5" segmentation="p1[33:36]"/>
      <item id="w6" segmentation="p1[37:46]"/>
    </tier>
    <tier id="m" type="morphemes" segmentation="w">
      <item id="m1" segmentation="w1[0:7]"/>
      <item id="m2" segmentation="w2[0:6]"/>
      <item id="m3" segmentation="w3[0:7]"/>
      <item id="m4" segmentation="w4[0:9]"/>
      <item id="m5" segmentation="w5[0:3]"/>
      <item id="m6" segmentation="w6[0:4]"/>
      <item id="m7" segmentation="w6[4:9]"/>
    </tier>
    <tier id="g" type="glosses" alignment="m">
      <item id="g1" alignment="m1">friend</item>
      <item id="g2" alignment="m2">POSS</item>
      <item id="g3" alignment="m3">1SG</item>
      <item id="g4" alignment="m4">like</item>
      <item id="g5" alignment="m5">eat</item>
      <item id="g6" alignment="m6">water</item>
      <item id="g7" alignment="m7">hard</item>
    </tier>
    <tier id="t" type="translations" alignment="p">
      <item id="t1" alignment="p1">My friend likes to eat ice.</item>
    </tier>
  </igt>
</xigt-corpus>
