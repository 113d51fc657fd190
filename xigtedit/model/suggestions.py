"""The mark on what a program has proposed and no person has confirmed. It is saved in the file."""

from xigtedit.model.igt import Item

# The value names the program or the step.
SUGGESTED = "xigtedit-suggested"


def is_suggested(item: Item) -> bool:
    return SUGGESTED in item.attributes


def confirmed(item: Item) -> Item:
    return item.with_attributes({SUGGESTED: None}) if is_suggested(item) else item
