<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-written sample. No speaker has checked it.
     Text lines that imitate PDF extraction. They come from no document, and not from ODIN. -->
<xigt-corpus>
  <metadata>
    <meta type="source">Model-written sample. No speaker has checked it.</meta>
  </metadata>
  <igt id="i1">
    <metadata>
      <meta type="language" name="German" iso-639-3="deu" tiers="phrases words morphemes"/>
    </metadata>
    <tier id="r" type="odin" state="raw">
      <item id="r1" line="41" tag="L">    (3)   Die         Kind-er   spiel-en      heute  im               Garten</item>
      <item id="r2" line="42" tag="G">          DEF.NOM.PL  child-PL  play-PRS.3PL  today  in.DEF.M.DAT.SG  garden</item>
      <item id="r3" line="43" tag="T">          `The children are playing in the garden today.'</item>
    </tier>
    <tier id="c" type="odin" state="cleaned" alignment="r">
      <item id="c1" alignment="r1" line="41" tag="L">(3)   Die         Kind-er   spiel-en      heute  im               Garten</item>
      <item id="c2" alignment="r2" line="42" tag="G">      DEF.NOM.PL  child-PL  play-PRS.3PL  today  in.DEF.M.DAT.SG  garden</item>
      <item id="c3" alignment="r3" line="43" tag="T">      `The children are playing in the garden today.'</item>
    </tier>
    <tier id="n" type="odin" state="normalized" alignment="c">
      <item id="n1" alignment="c1" line="41" tag="L">Die Kind-er spiel-en heute im Garten</item>
      <item id="n2" alignment="c2" line="42" tag="G">DEF.NOM.PL child-PL play-PRS.3PL today in.DEF.M.DAT.SG garden</item>
      <item id="n3" alignment="c3" line="43" tag="T">The children are playing in the garden today.</item>
    </tier>
  </igt>
  <igt id="i2">
    <metadata>
      <meta type="language" name="Japanese" iso-639-3="jpn" tiers="phrases words morphemes"/>
    </metadata>
    <tier id="r" type="odin" state="raw">
      <item id="r1" line="118" tag="M+LN">  (12) Japanese</item>
      <item id="r2" line="119" tag="L">       a.  Ane=ga           eki=de      kasa=o       kat-ta</item>
      <item id="r3" line="120" tag="G">           older.sister=NOM station=LOC umbrella=ACC buy-PST</item>
      <item id="r4" line="121" tag="T">           `My older sister bought an umbrella at the station.'</item>
    </tier>
    <tier id="c" type="odin" state="cleaned" alignment="r">
      <item id="c1" alignment="r1" line="118" tag="M+LN">(12) Japanese</item>
      <item id="c2" alignment="r2" line="119" tag="L">     a.  Ane=ga           eki=de      kasa=o       kat-ta</item>
      <item id="c3" alignment="r3" line="120" tag="G">         older.sister=NOM station=LOC umbrella=ACC buy-PST</item>
      <item id="c4" alignment="r4" line="121" tag="T">         `My older sister bought an umbrella at the station.'</item>
    </tier>
    <tier id="n" type="odin" state="normalized" alignment="c">
      <item id="n1" alignment="c1" line="118" tag="M+LN">Japanese</item>
      <item id="n2" alignment="c2" line="119" tag="L">Ane=ga eki=de kasa=o kat-ta</item>
      <item id="n3" alignment="c3" line="120" tag="G">older.sister=NOM station=LOC umbrella=ACC buy-PST</item>
      <item id="n4" alignment="c4" line="121" tag="T">My older sister bought an umbrella at the station.</item>
    </tier>
  </igt>
  <igt id="i3">
    <metadata>
      <meta type="language" name="Spanish" iso-639-3="spa" tiers="phrases words morphemes"/>
    </metadata>
    <tier id="r" type="odin" state="raw">
      <item id="r1" line="203" tag="L">   (7) b. *Las        vecina-s        compr-ó       pan</item>
      <item id="r2" line="204" tag="G">           DEF.F.PL   neighbor.F-PL   buy-PST.3SG   bread</item>
      <item id="r3" line="205" tag="T">           Intended: `The neighbors bought bread.'</item>
    </tier>
    <tier id="c" type="odin" state="cleaned" alignment="r">
      <item id="c1" alignment="r1" line="203" tag="L">(7) b. *Las        vecina-s        compr-ó       pan</item>
      <item id="c2" alignment="r2" line="204" tag="G">        DEF.F.PL   neighbor.F-PL   buy-PST.3SG   bread</item>
      <item id="c3" alignment="r3" line="205" tag="T">        Intended: `The neighbors bought bread.'</item>
    </tier>
    <tier id="n" type="odin" state="normalized" alignment="c">
      <item id="n1" alignment="c1" line="203" tag="L" judgment="*">Las vecina-s compr-ó pan</item>
      <item id="n2" alignment="c2" line="204" tag="G">DEF.F.PL neighbor.F-PL buy-PST.3SG bread</item>
      <item id="n3" alignment="c3" line="205" tag="T">The neighbors bought bread.</item>
    </tier>
  </igt>
  <igt id="i4">
    <metadata>
      <meta type="language" name="Russian" iso-639-3="rus" tiers="phrases words morphemes"/>
    </metadata>
    <tier id="r" type="odin" state="raw">
      <item id="r1" line="356" tag="L">  (21)  Včera     moj-a       sestr-a       kupi-l-a  nov-uju      knig-u</item>
      <item id="r2" line="357" tag="G">        yesterday my-F.NOM.SG sister-NOM.SG buy-PST-F new-F.ACC.SG book-ACC.SG</item>
      <item id="r3" line="358" tag="B"/>
      <item id="r4" line="359" tag="L">        v  malen'k-om     magazin-e   okolo vokzal-a</item>
      <item id="r5" line="360" tag="G">        in small-M.LOC.SG shop-LOC.SG near  station-GEN.SG</item>
      <item id="r6" line="361" tag="T">        `Yesterday my sister bought a new book in a small shop</item>
      <item id="r7" line="362" tag="T">        near the station.'</item>
    </tier>
    <tier id="c" type="odin" state="cleaned" alignment="r">
      <item id="c1" alignment="r1" line="356" tag="L">(21)  Včera     moj-a       sestr-a       kupi-l-a  nov-uju      knig-u</item>
      <item id="c2" alignment="r2" line="357" tag="G">      yesterday my-F.NOM.SG sister-NOM.SG buy-PST-F new-F.ACC.SG book-ACC.SG</item>
      <item id="c3" alignment="r4" line="359" tag="L">      v  malen'k-om     magazin-e   okolo vokzal-a</item>
      <item id="c4" alignment="r5" line="360" tag="G">      in small-M.LOC.SG shop-LOC.SG near  station-GEN.SG</item>
      <item id="c5" alignment="r6" line="361" tag="T">      `Yesterday my sister bought a new book in a small shop</item>
      <item id="c6" alignment="r7" line="362" tag="T">      near the station.'</item>
    </tier>
    <tier id="n" type="odin" state="normalized" alignment="c">
      <item id="n1" alignment="c1,c3" line="356 359" tag="L">Včera moj-a sestr-a kupi-l-a nov-uju knig-u v malen'k-om magazin-e okolo vokzal-a</item>
      <item id="n2" alignment="c2,c4" line="357 360" tag="G">yesterday my-F.NOM.SG sister-NOM.SG buy-PST-F new-F.ACC.SG book-ACC.SG in small-M.LOC.SG shop-LOC.SG near station-GEN.SG</item>
      <item id="n3" alignment="c5,c6" line="361 362" tag="T">Yesterday my sister bought a new book in a small shop near the station.</item>
    </tier>
  </igt>
  <igt id="i5">
    <metadata>
      <meta type="language" name="Finnish" iso-639-3="fin" tiers="phrases words morphemes"/>
    </metadata>
    <tier id="r" type="odin" state="raw">
      <item id="r1" line="77" tag="L+CR">     (5)  Tyttö  juo                        keittiö-ssä</item>
      <item id="r2" line="78" tag="L+CR">                                kahvi-a</item>
      <item id="r3" line="79" tag="G">          girl   drink.PRS.3SG  coffee-PTV  kitchen-INE</item>
      <item id="r4" line="80" tag="T">          `The girl is drinking coffee in the kitchen.'</item>
    </tier>
    <tier id="c" type="odin" state="cleaned" alignment="r">
      <item id="c1" alignment="r1,r2" line="77 78" tag="L">(5)  Tyttö  juo            kahvi-a     keittiö-ssä</item>
      <item id="c2" alignment="r3" line="79" tag="G">     girl   drink.PRS.3SG  coffee-PTV  kitchen-INE</item>
      <item id="c3" alignment="r4" line="80" tag="T">     `The girl is drinking coffee in the kitchen.'</item>
    </tier>
    <tier id="n" type="odin" state="normalized" alignment="c">
      <item id="n1" alignment="c1" line="77 78" tag="L">Tyttö juo kahvi-a keittiö-ssä</item>
      <item id="n2" alignment="c2" line="79" tag="G">girl drink.PRS.3SG coffee-PTV kitchen-INE</item>
      <item id="n3" alignment="c3" line="80" tag="T">The girl is drinking coffee in the kitchen.</item>
    </tier>
  </igt>
  <igt id="i6">
    <metadata>
      <meta type="language" name="German" iso-639-3="deu" tiers="phrases words morphemes"/>
    </metadata>
    <tier id="r" type="odin" state="raw">
      <item id="r1" line="512" tag="L+LN">   14.  Mein-em      Bruder   ist         kalt          (German)</item>
      <item id="r2" line="513" tag="G">        my-M.DAT.SG  brother  be.PRS.3SG  cold</item>
      <item id="r3" line="514" tag="T+LT">        ``My brother feels cold.''  (lit. `To my brother is cold.')</item>
    </tier>
    <tier id="c" type="odin" state="cleaned" alignment="r">
      <item id="c1" alignment="r1" line="512" tag="L+LN">14.  Mein-em      Bruder   ist         kalt          (German)</item>
      <item id="c2" alignment="r2" line="513" tag="G">     my-M.DAT.SG  brother  be.PRS.3SG  cold</item>
      <item id="c3" alignment="r3" line="514" tag="T+LT">     ``My brother feels cold.''  (lit. `To my brother is cold.')</item>
    </tier>
    <tier id="n" type="odin" state="normalized" alignment="c">
      <item id="n1" alignment="c1" line="512" tag="L">Mein-em Bruder ist kalt</item>
      <item id="n2" alignment="c2" line="513" tag="G">my-M.DAT.SG brother be.PRS.3SG cold</item>
      <item id="n3" alignment="c3" line="514" tag="T">My brother feels cold.</item>
      <item id="n4" alignment="c3" line="514" tag="T+LT">To my brother is cold.</item>
      <item id="n5" alignment="c1" line="512" tag="M+LN">German</item>
    </tier>
  </igt>
  <igt id="i7">
    <metadata>
      <meta type="language" name="Italian" iso-639-3="ita" tiers="phrases words morphemes"/>
    </metadata>
    <tier id="r" type="odin" state="raw">
      <item id="r1" line="264" tag="L">      (9) a.   I          ragazz-i   mangia-no     una         mela</item>
      <item id="r2" line="265" tag="G">               DEF.M.PL   boy-PL     eat-PRS.3PL   INDF.F.SG   apple</item>
      <item id="r3" line="266" tag="T">               `The boys are eating an apple.'</item>
    </tier>
  </igt>
  <igt id="i8">
    <metadata>
      <meta type="language" name="Hungarian" iso-639-3="hun" tiers="phrases words morphemes"/>
    </metadata>
    <tier id="r" type="odin" state="raw">
      <item id="r1" line="630" tag="L+LN">  (30)   A    macska  a    kert-ben    alsz-ik        [Hungarian]</item>
      <item id="r2" line="631" tag="G">         DEF  cat     DEF  garden-INE  sleep-PRS.3SG</item>
      <item id="r3" line="632" tag="T">         ‘The cat is sleeping in the garden.’</item>
    </tier>
  </igt>
</xigt-corpus>
