"""Keep true what names words by their number or order, and so is no reference that an edit follows.

Each step compares the draft with the IGT as it was, mends what is certain and flags the rest.
"""

from xigtedit.editing.draft import Draft
from xigtedit.editing.imported.enhanced import update_enhanced
from xigtedit.editing.imported.infixes import update_infixes
from xigtedit.editing.imported.multiwords import update_multiwords
from xigtedit.editing.imported.times import flag_reordered

STEPS = (update_infixes, update_multiwords, update_enhanced, flag_reordered)


def update_imported(draft: Draft) -> None:
    for step in STEPS:
        step(draft)
