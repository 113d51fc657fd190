"""Progress is told to whoever asks, and IGTs wait in a temporary file."""

import os
import subprocess
import sys

import pytest

from tests.formats.kit import Imported
from xigtedit.formats import spool
from xigtedit.formats.progress import Progress, reporting_to

SAMPLE = "# text = mika\n1\tmika\t_\t_\t_\t_\t_\t_\t_\t_\n\n" * 4


def test_reading_and_writing_are_reported_with_their_shares():
    heard = []
    with reporting_to(heard.append, seconds=0):
        Imported(SAMPLE)
    assert heard == [
        *(Progress("reading", n, line / 13) for n, line in enumerate((1, 4, 7, 10), 1)),
        *(Progress("writing", n, n / 4) for n in (1, 2, 3, 4)),
    ]
    assert str(heard[-3]) == "Writing: 2 IGTs (50%)"


@pytest.mark.skipif(os.name != "posix", reason="needs a pseudo-terminal")
def test_only_a_terminal_is_shown_progress_and_its_line_is_left_blank(tmp_path):
    (tmp_path / "a.conllu").write_text(SAMPLE)
    script = (
        "from xigtedit.formats import progress; from xigtedit.cli import main;"
        "progress.reporting_to.__wrapped__.__defaults__ = (0,); main()"
    )
    command = [sys.executable, "-c", script, "convert", tmp_path / "a.conllu", tmp_path / "a.xml"]
    assert subprocess.run(command, capture_output=True, check=True).stderr == b""
    screen, terminal = os.openpty()
    subprocess.run(command, stderr=terminal, check=True)
    shown = os.read(screen, 9999).decode().split("\r")
    os.close(screen)
    os.close(terminal)
    assert [line.strip() for line in shown[-3:]] == ["Writing: 4 IGTs (100%)", "", ""]


def test_igts_come_back_the_same_from_the_disk(monkeypatch):
    igts = list(Imported(SAMPLE).igts)
    monkeypatch.setattr(spool, "_IN_MEMORY", 100)
    kept = spool.Spool(igts)
    assert (list(kept), kept[-1], kept[1:3]) == (igts, igts[-1], igts[1:3])
