"""Running out of memory is a refusal, and changes nothing."""

import resource
import subprocess

import psutil
import pytest

from tests.igts import enriched, glossed
from tests.serving import XIGTEDIT
from xigtedit.errors import OUT_OF_MEMORY


def with_little_memory(*arguments, megabytes, **options):
    def limit():
        resource.setrlimit(resource.RLIMIT_DATA, (megabytes << 20, megabytes << 20))

    done = subprocess.run(
        [*XIGTEDIT, *arguments], capture_output=True, text=True, preexec_fn=limit, **options
    )
    return done.returncode, done.stderr


@pytest.mark.parametrize("command", ["convert", "edit"])
def test_a_command_is_refused_and_writes_nothing(write, tmp_path, command):
    large, target = write(b"mika tolu-mi\n" * 100, name="large.txt"), tmp_path / "out.xml"
    with large.open("ab") as file:
        file.truncate(1 << 30)
    given = {"convert": [large], "edit": ["--commands", large, write(enriched())]}[command]
    outcome = with_little_memory(command, *given, target, megabytes=300)
    assert (outcome, target.exists()) == ((2, f"xigtedit: {OUT_OF_MEMORY}\n"), False)


def test_a_command_that_has_no_room_for_its_workers_is_refused(write):
    path = write(*(glossed("sa", id_=f"i{number}") for number in range(1600)))
    outcome = with_little_memory("check", path, megabytes=45, timeout=120)
    assert outcome == (2, f"xigtedit: {OUT_OF_MEMORY}\n")


def test_a_route_is_refused_and_the_server_goes_on(serve, write):
    server = serve(write(enriched()))
    assert server.value("g1") == "dog"
    used = psutil.Process(server.process.pid).memory_info().data
    resource.prlimit(server.process.pid, resource.RLIMIT_DATA, (used + (80 << 20), -1))
    status, answer = server.preview(b"a" * (120 << 20))
    assert (status, answer["message"]) == (422, OUT_OF_MEMORY)
    assert server.command(item="g1", text="hound")[0] == 200
