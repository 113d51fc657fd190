"""The source of a new IGT and of a new file."""

BLANK_IGT = """\
<igt id="{id}">
    <tier id="p" type="phrases">
      <item id="p1"/>
    </tier>
    <tier id="w" type="words" segmentation="p"/>
    <tier id="m" type="morphemes" segmentation="w"/>
    <tier id="g" type="glosses" alignment="m"/>
    <tier id="t" type="translations" alignment="p"/>
  </igt>"""

BLANK_FILE = f"""\
<?xml version="1.0" encoding="UTF-8"?>
<xigt-corpus>
  {BLANK_IGT.format(id="i1")}
</xigt-corpus>
"""
