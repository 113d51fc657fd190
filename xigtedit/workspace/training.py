"""Learn from a document what the steps of enrichment go by."""

from collections.abc import Callable, Sequence
from functools import partial

from xigtedit.enrich.align.affinities import learn
from xigtedit.enrich.steps import Setting
from xigtedit.enrich.survey import learn_usage
from xigtedit.model.languages import language
from xigtedit.odin.labels import learn_labels
from xigtedit.workspace.document import Batch, Document, networks
from xigtedit.workspace.survey import metadata_of

SAMPLE = 2000
_BYTES_EACH = 12_000

Call = Callable[[Callable[[Batch], Setting], Batch], Setting]


def stated_setting(document: Document) -> Setting:
    """With nothing learnt."""
    return Setting(translation_language=language(metadata_of(document), "translation"))


def sampled_setting(document: Document, keys: Sequence[str], call: Call) -> Setting:
    """With what the text of these IGTs shows. `call` says in which process that is found out."""
    return call(partial(_learn, stated_setting(document)), _sample(document, keys))


def labelled_setting(document: Document, keys: Sequence[str], call: Call) -> Setting:
    """With only their labels, which is all that source lines need."""
    return call(partial(_learn_labels, stated_setting(document)), _sample(document, keys))


def _learn_labels(setting: Setting, batch: Batch) -> Setting:
    return setting._replace(labels=learn_labels(networks(batch)))


def _sample(document: Document, keys: Sequence[str]) -> Batch:
    """IGTs that are evenly spread, and fewer if they are large."""
    spread, room = keys[:: -(-len(keys) // SAMPLE) or 1], SAMPLE * _BYTES_EACH
    found: Batch = []
    for at in range(0, len(spread), 20):
        for key, source in document.batch(spread[at : at + 20]):
            if (room := room - len(source)) < 0:
                return found
            found.append((key, source))
    return found


def _learn(setting: Setting, batch: Batch) -> Setting:
    sample = list(networks(batch))
    return setting._replace(
        affinities=learn(sample), usage=learn_usage(sample), labels=learn_labels(sample)
    )
