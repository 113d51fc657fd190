"""An IGT as it is drawn: with the rows of its file, blank where it has no tier for one."""

from collections.abc import Sequence
from typing import NamedTuple

from xigtedit.editing.commands.blank_rows import with_blank_rows
from xigtedit.model.file_rows import FileRow, numbers_of_rows
from xigtedit.model.network import Network
from xigtedit.model.roles import Roles


class Drawn(NamedTuple):
    """`rows` has the number of each tier's row, for the tiers that are one of the file's."""

    network: Network
    roles: Roles
    rows: dict[str, int]


def drawn(network: Network, roles: Roles, rows: Sequence[FileRow]) -> Drawn:
    numbers = numbers_of_rows(network, roles, rows)
    igt, added = with_blank_rows(network.igt, rows, numbers)
    if added:
        roles = Roles(network := Network(igt))
    return Drawn(network, roles, numbers | added)
