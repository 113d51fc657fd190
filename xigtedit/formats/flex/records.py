"""A `<phrase>` as the cells that it is made of."""

from collections.abc import Container

from xigtedit.formats.flex.conventions import item_name
from xigtedit.formats.flex.markup import TAG, bare_cell, text_cell, whole_cell
from xigtedit.formats.flex.nesting import (
    PART_LEVELS,
    PART_TAGS,
    WRAPPERS,
    ItemRoles,
    inside,
    type_and_lang,
)
from xigtedit.formats.flex.vocabulary import ORTHOGRAPHY, Level, row_for
from xigtedit.formats.plain_xml import Xml, own_text, tag_of
from xigtedit.formats.sentence import Field
from xigtedit.formats.source.shape import Cell


class Recorder:
    """Cells get the names that ours have, whatever their tags, and a unit's parts one wrapper.

    `empty` has the words that the sentence does without.
    """

    def __init__(self, roles: ItemRoles, empty: Container[Xml]) -> None:
        self._roles, self._empty = roles, empty

    def cell(self, element: Xml, level: Level, lang: str) -> Cell:
        """`lang` is the writing system of a form that names none."""
        cell, wrapper = bare_cell(element, level), None
        if text := own_text(element):
            cell.children.append(Cell(item_name(Field(ORTHOGRAPHY, lang)), text, {TAG: ""}))
        for child in element:
            if (tag := tag_of(child)) == "item":
                cell.children += self._item(child, level, lang)
            elif tag in WRAPPERS[level] or tag in PART_TAGS[level]:
                is_wrapper, name = tag in WRAPPERS[level], WRAPPERS[level][0]
                if not wrapper:
                    wrapper = bare_cell(child, name) if is_wrapper else Cell(name, "", {TAG: ""})
                    cell.children.append(wrapper)
                for part in inside(child, WRAPPERS[level]) if is_wrapper else [child]:
                    if tag_of(part) == "item":
                        cell.children += self._item(part, level, lang)
                    elif tag_of(part) not in PART_TAGS[level]:
                        wrapper.children.append(whole_cell(part))
                    else:
                        wrapper.children.append(self.cell(part, PART_LEVELS[level], lang))
            else:
                cell.children.append(whole_cell(child))
        if element in self._empty:
            cell.name += " empty"
        return cell

    def _item(self, item: Xml, level: Level, usual_lang: str) -> list[Cell]:
        type_, lang = type_and_lang(item)
        if (role := self._roles.of(level, type_, item)) == "ignore":
            return []
        row = row_for(level, type_, role, lang)
        if not lang and row.type == ORTHOGRAPHY:
            row = row._replace(lang=usual_lang)
        return [text_cell(item, item_name(row))]
