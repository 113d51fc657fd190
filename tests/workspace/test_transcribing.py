"""From a recording to stretches, sentences and clips. The sound is synthesized."""

import io
import tracemalloc

import numpy as np
import pytest
import soundfile

from tests.formats.kit import Imported
from tests.formats.test_eaf import checked
from xigtedit.errors import Refusal
from xigtedit.formats.progress import reporting_to
from xigtedit.formats.xigt.blank import blank_file
from xigtedit.model.times import is_untyped, span_of
from xigtedit.workspace.recordings.clips import clip
from xigtedit.workspace.recordings.pauses import stretches_of

SAID = [(1000, 3000), (3700, 4100), (5000, 8200)]


def speech(spans=SAID, length=10_000, rate=8000, noise=0.01):
    """Five syllables a second, with short gaps between them."""
    time = np.arange(length * rate // 1000) / rate
    voice = sum(np.sin(2 * np.pi * pitch * time) for pitch in (300, 700, 1500)) / 6
    is_said = sum((a <= 1000 * time) & (1000 * time < b) for a, b in spans) * (time % 0.2 < 0.15)
    return voice * is_said + noise * np.random.default_rng(0).standard_normal(len(time))


@pytest.fixture
def recorded(tmp_path):
    def recorded(samples, rate=8000, name="a.wav", **options):
        soundfile.write(path := tmp_path / name, samples, rate, **options)
        return path

    return recorded


def holds(stretches, said):
    """Each has all of its speech, and little else."""
    assert len(stretches) == len(said)
    for (start, end), (first, last) in zip(stretches, said, strict=True):
        assert first - 250 <= start <= first + 20
        assert last - 60 <= end <= last + 250


def _time(rate=8000):
    return np.arange(10 * rate) / rate


RECORDINGS = {
    "plain": lambda: speech(),
    "quiet": lambda: speech() / 100,
    "noisy": lambda: speech(noise=0.08),
    "digital silence": lambda: speech(noise=0),
    "hum and an offset": lambda: speech() / 4 + 0.4 * np.sin(2 * np.pi * 50 * _time()) + 0.2,
    "a click": lambda: speech() + 0.9 * (np.abs(_time() - 9) < 0.002),
    "channels in opposite phase": lambda: np.outer(speech(), [1, -1]),
    "one dead channel": lambda: np.outer(speech(), [0, 1]),
}


@pytest.mark.parametrize("name", RECORDINGS)
def test_a_recording_is_cut_at_its_pauses(recorded, name):
    holds(stretches_of(recorded(RECORDINGS[name]())), SAID)


def test_noise_that_begins_midway_is_not_taken_for_speech(recorded):
    said = [(start, start + 2000) for start in range(1000, 100_000, 3000)]
    samples = speech(said, 100_000, noise=0.001)
    samples[400_000:] += 0.05 * np.random.default_rng(1).standard_normal(400_000)
    stretches = stretches_of(recorded(samples))
    holds(stretches[-14:], said[-14:])
    holds(stretches[:14], said[:14])


def test_a_long_recording_keeps_time_tells_its_progress_and_is_not_held_in_memory(recorded):
    path = recorded(speech([(297_000, 299_000)], 300_000, rate=11025) / 2, 11025)
    told = []
    tracemalloc.start()
    with reporting_to(told.append, seconds=0):
        stretches = stretches_of(path)
    assert tracemalloc.get_traced_memory()[1] < path.stat().st_size / 2
    tracemalloc.stop()
    holds(stretches, [(297_000, 299_000)])
    assert str(told[30]) == "Finding pauses (50%)"
    with pytest.raises(Refusal, match="longer than 4 minutes"):
        stretches_of(path, most_minutes=4)


@pytest.mark.parametrize("samples", [speech([(0, 30_000)], 30_000), np.zeros(240_000)])
def test_sound_without_a_pause_is_cut_into_parts_that_can_be_typed(recorded, samples):
    stretches = stretches_of(recorded(samples))
    assert [start for start, _ in stretches[1:]] == [end for _, end in stretches[:-1]]
    assert (stretches[0][0], stretches[-1][1]) == (0, 30_000)
    assert all(2000 <= end - start <= 10_200 for start, end in stretches)


@pytest.mark.parametrize(
    ("name", "subtype", "written"),
    [("a.wav", "PCM_16", "PCM_16"), ("a.flac", "PCM_24", "PCM_24"), ("a.wav", "FLOAT", "PCM_32")],
)
def test_a_clip_has_the_very_samples_of_its_stretch(recorded, name, subtype, written):
    path = recorded(np.outer(speech(), [1, 0.5]), name=name, subtype=subtype)
    with soundfile.SoundFile(io.BytesIO(b"".join(clip(path, 1001, 20_000)))) as sound:
        assert (sound.subtype, sound.samplerate) == (written, 8000)
        assert np.abs(sound.read() - soundfile.read(path)[0][8008:]).max() < 1e-9
    with pytest.raises(Refusal, match=r"ends at 0:10\.000"):
        next(clip(path, 10_000, 11_000))


@pytest.fixture
def started(edit):
    editor = edit(blank_file())
    editor.do("new_recorded_text", url="./Fox 1.wav", stretches=SAID)
    editor.key = editor.file.document.order[0]
    return editor


def contents(editor):
    igts = list(map(editor.file.document.igt, editor.file.document.order))
    return [(span_of(igt.attributes), [i.text for i in igt.tiers[0].items]) for igt in igts]


def test_stretches_are_typed_joined_and_cut(started):
    assert is_untyped(started.network.igt)
    started.do("merge_igts")
    assert contents(started) == [((1000, 4100), [None]), ((5000, 8200), [None])]
    started.do("set_text", item="p1", text="Mika tolumi.")
    started.do("cut_stretch", time=2000)
    assert contents(started)[:2] == [((1000, 2000), ["Mika tolumi."]), ((2000, 4100), [None])]
    assert (started["w"], is_untyped(started.network.igt)) == (["Mika", "tolumi"], False)
    assert "cut it between" in started.refuses("cut_stretch", time=2000)
    data, losses = Imported(started.content).export("eaf")
    assert (bool(checked(data)), losses) == (True, [])
    assert b'RELATIVE_MEDIA_URL="./Fox 1.wav"' in data
    assert [span_of(s.attributes) for s in Imported(data).sentences] == [
        span for span, _ in contents(started)
    ]


@pytest.mark.parametrize("typed", [0, 1])
def test_an_empty_stretch_joins_a_typed_one(started, typed):
    first, second, _ = started.file.document.order
    started.key = [first, second][typed]
    started.do("set_text", item="p1", text="sa nemi")
    started.key = first
    started.do("merge_igts")
    assert (contents(started)[0], started["w"]) == (((1000, 4100), ["sa nemi"]), ["sa", "nemi"])
    assert not started.problems


def test_stretches_out_of_order_are_refused(started):
    assert "out of order" in started.refuses("new_recorded_text", url="a.wav", stretches=SAID[::-1])


@pytest.mark.parametrize("name", ["eaf", "textgrid"])
def test_an_export_tells_when_it_puts_two_recordings_on_one_time_line(started, name):
    started.do("new_recorded_text", url="./Hare.wav", stretches=SAID)
    assert "one text at a time" in Imported(started.content).export(name)[1][-1]


def test_the_morphemes_of_a_transcribed_sentence_can_be_deleted_as_a_tier(started):
    started.do("set_text", item="p1", text="tolumi")
    started.do("analyse_word", word="w1", text="tolu-mi", glosses=["run", "PST"])
    started.do("delete_tier", tier="m", choice="keep")
    assert ("m" in started.network.tiers, started["w"]) == (False, ["tolumi"])
