"""Work in other processes, and how it fails."""

import os
import re
from contextlib import closing
from functools import partial

import psutil
import pytest

from tests.igts import glossed
from xigtedit.errors import Refusal
from xigtedit.workspace.disk.atomic import directly
from xigtedit.workspace.disk.index import IndexedFile
from xigtedit.workspace.document import Document
from xigtedit.workspace.limited import LimitedWorkers
from xigtedit.workspace.workers import Workers

ALL_MEMORY = 1 << 60


@pytest.fixture
def limited():
    with closing(LimitedWorkers(directly, os.getpid)) as workers:
        yield workers


def test_one_process_is_kept_until_its_work_passes_the_time(limited):
    process = limited.call(os.getpid)
    assert limited.call(os.getpid) == process != os.getpid()
    endless = partial(re.fullmatch, "(a+)+", "a" * 99 + "b")  # which no signal handler interrupts
    with pytest.raises(Refusal, match=r"longer than the limit of 0\.1 seconds"):
        limited.call(endless, 0.1)
    assert not psutil.pid_exists(process)
    assert limited.call(partial(abs, -1)) == 1


def test_a_process_that_dies_is_reported_and_replaced(limited):
    with pytest.raises(Refusal, match="ended early"):
        limited.call(partial(os._exit, 1))
    assert limited.call(partial(abs, -1)) == 1


def test_lack_of_memory_in_a_worker_is_a_refusal(limited):
    with pytest.raises(Refusal, match="not enough memory"):
        limited.call(partial(bytearray, ALL_MEMORY))
    with pytest.raises(Refusal, match="more memory than the limit of 200 MB"):
        limited.call(partial(bytearray, 300 << 20), most_bytes=200 << 20)
    with closing(Workers(processes=1)) as workers:
        with pytest.raises(Refusal, match="not enough memory"):
            workers.call(bytearray, ALL_MEMORY)
        assert workers.call(abs, -1) == 1


def process_of(_batch):
    return os.getpid()


def test_a_very_large_igt_is_worked_on_in_another_process(write):
    igts = [glossed("sa", id_=f"i{number}") for number in range(12)]
    document = Document(IndexedFile(write(*igts, glossed("a" * 400_000, id_="large"))))
    with closing(Workers(processes=1)) as workers:
        done = list(workers.map(process_of, document, document.order))
    assert [(len(batch), by == os.getpid()) for batch, by in done] == [(12, True), (1, False)]
