"""A workspace with a copy of the samples."""

from importlib.resources import files
from pathlib import Path

from xigtedit.errors import Refusal
from xigtedit.workspace.disk.atomic import reason, write_atomically
from xigtedit.workspace.workspace import Workspace

SAMPLES = ("turkish.xml", "arabic.xml", "ipa.xml", "odin-noisy.xml", "swahili.xml", "tour.xml")


def sample_workspace(state_dir: Path) -> Workspace:
    """Copies that are there already keep their edits."""
    folder = state_dir / "demo"
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise Refusal(f"{folder} cannot be made: {reason(error)}") from None
    for name in SAMPLES:
        if not (folder / name).exists():
            write_atomically(folder / name, [(files("xigtedit") / "samples" / name).read_bytes()])
    return Workspace([folder], state_dir, SAMPLES)
