"""Files that a release has imported still go back to their tools. They are model-written."""

import subprocess
from pathlib import Path

import pytest

from tests.formats.kit import Imported
from tests.serving import XIGTEDIT

RELEASED = Path(__file__).parent / "released"


def as_read(path):
    imported = Imported(path.read_bytes())
    roles = {name: guess.role for name, guess in imported.reading.guesses.items()}
    return imported.format.name, roles, imported.sentences


@pytest.mark.parametrize(
    "corpus", sorted(RELEASED.glob("*/imported.xml")), ids=lambda p: p.parent.name
)
def test_each_original_returns(corpus, tmp_path):
    subprocess.run([*XIGTEDIT, "convert", corpus, tmp_path, "--to", "source"], check=True)
    originals = sorted(corpus.with_name("originals").iterdir())
    assert [path.name for path in sorted(tmp_path.iterdir())] == [path.name for path in originals]
    for original in originals:
        assert as_read(tmp_path / original.name) == as_read(original)
