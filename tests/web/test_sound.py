"""Recordings are served in ranges, to those who may read the texts."""

import wave
from io import BytesIO

from tests.sound import timed_text, tones

SOUND, FILE = tones(), {"file": "corpus.xml", "igt": "i1"}
ADDRESS = "/api/recording?id=0/a.wav"


def test_a_team_hears_a_recording_that_an_annotator_has_supplied(serve, write, accounts):
    path = write(timed_text({"url": "https://example.org/old.wav", "time-origin": "70"}))
    server = serve(path.parent)
    reader, annotator = server.sign_in("reader"), server.sign_in("a1")
    assert reader.call("sound", **FILE)[1] == {
        "found": [],
        "missing": [{"name": "old.wav", "url": "https://example.org/old.wav", "is_remote": True}],
    }
    assert reader.call("recordings", SOUND, name="a.wav", **FILE)[0] == 403
    url = annotator.call("recordings", SOUND, name="a.wav", **FILE)[1]["url"]
    assert annotator.command(op="set_recording", url=url)[0] == 200
    [found] = reader.call("sound", **FILE)[1]["found"]
    assert (found["id"], found["duration"], found["origin"]) == ("0/a.wav", 2000, 70)
    assert reader.call("timeline", **FILE)[1][1] == ["i2", 2, 800, 1200]

    def ranged(bytes_):
        headers = {"Authorization": f"Bearer {reader.token}", "Range": f"bytes={bytes_}"}
        return reader.request(ADDRESS, headers=headers)

    status, content, headers = ranged("5000-5099")
    assert (status, content, headers["Content-Type"]) == (206, SOUND[5000:5100], "audio/x-wav")
    assert headers["Content-Range"] == f"bytes 5000-5099/{len(SOUND)}"
    assert (ranged("-9")[1], ranged("9-")[1], ranged("999999-")[0]) == (SOUND[-9:], SOUND[9:], 416)
    for address in (ADDRESS, "/api/peaks?id=0/a.wav&piece=0"):
        assert (reader.request(address)[0], server.request(address, headers={})[0]) == (200, 401)
    assert reader.request("/api/recording?id=0/corpus.xml")[0] == 422
    assert reader.request("/api/peaks?id=0/a.wav&piece=-1")[0] == 422

    assert annotator.call("undo", {}, **FILE)[0] == 200
    assert reader.call("sound", **FILE)[1]["found"] == []


def test_the_demo_speaks_and_keeps_a_visitors_recordings_small_and_private(serve):
    server, story = serve("demo", "--public"), {"file": "swahili.xml", "igt": "i1"}
    one, other = server.visitor(), server.visitor()
    [found] = one.call("sound", **story)[1]["found"]
    with wave.open(BytesIO(one.request(f"/api/recording?id={found['id']}")[1])) as sound:
        assert sound.getnframes() * 1000 // sound.getframerate() == found["duration"]
    peaks = one.request(f"/api/peaks?id={found['id']}&piece=0")[1]
    (*_, start, end), (*_, later, _) = one.call("timeline", **story)[1][:2]
    assert max(peaks[start // 5 : end // 5]) > 150
    assert max(peaks[end // 5 : later // 5]) == 0

    assert one.call("recordings", SOUND, name="x/a.wav", **story)[1]["id"] == "0/a.wav"
    assert (one.request(ADDRESS)[0], other.request(ADDRESS)[0]) == (200, 422)
    assert one.call("recordings", SOUND.ljust((1 << 20) + 1), name="b.wav", **story)[0] == 413


def test_a_hit_can_be_played_only_if_its_text_has_a_recording(serve, write):
    write(timed_text(), name="silent.xml")
    server = serve(write(timed_text("a.wav")).parent)
    for file, has_sound in (("corpus.xml", True), ("silent.xml", False)):
        lines = server.call("search", {"query": {"text": "dog"}}, file=file)[1]["lines"]
        assert {line["has_sound"] for line in lines} == {has_sound}
