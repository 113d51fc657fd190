"""A sign that a role was guessed wrongly, with the role that may be right."""

from typing import NamedTuple


class Doubt(NamedTuple):
    """If the `condition` holds, the tier, marker or column `name` should have the `role`.

    The name is empty if none suggests itself, and the role if none would help.
    """

    finding: str
    name: str = ""
    role: str = ""
    condition: str = "so"
    file: str = ""
    """Which of several it is about."""

    def __str__(self) -> str:
        if not self.role:
            return self.finding
        option = f"{self.name.lstrip(chr(92)) or 'NAME'}={self.role}"
        option = option if option.replace("=", "").replace("@", "").isalnum() else f'"{option}"'
        advice = f"set its role in the preview, or with --role {option}"
        return f"{self.finding} If {self.condition}, {advice}."
