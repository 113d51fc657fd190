"""The command that fills in missing morphemes and glosses, marked as suggestions."""

from collections.abc import Iterable, Iterator
from functools import partial
from typing import TYPE_CHECKING

from xigtedit.glossing.fill_in import filled
from xigtedit.glossing.observation import Observation, observed
from xigtedit.model.igt import Igt
from xigtedit.model.languages import Language, language
from xigtedit.workspace.commands.sweep import Revised, Reviser, Sweep
from xigtedit.workspace.commands.tally import counted
from xigtedit.workspace.document import Batch, Document, networks
from xigtedit.workspace.survey import metadata_of
from xigtedit.workspace.workers import Workers

if TYPE_CHECKING:
    from xigtedit.glossing.glosser import Glosser


class Gloss(Sweep, tag="gloss", frozen=True):
    title = "Suggest glosses"
    may_gloss = False

    def learning_from(self, documents: Iterable[Document]) -> "Gloss":
        """The same command, taught by these documents too. JSON has no way to say this."""
        return _Taught(tuple(documents), igt=self.igt, igts=self.igts)

    def teachers(self) -> tuple[Document, ...]:
        return ()

    def reviser(self, document: Document, workers: Workers) -> Reviser:
        # Imported here, so that other commands start without numpy.
        from xigtedit.glossing.glosser import Glosser
        from xigtedit.glossing.training import TRAINERS, Model

        lessons = [
            (f"{number} {key}", observation, str(number))
            for number, teacher in enumerate([document, *self.teachers()])
            for key, observation in observations_of(teacher, workers)
            if observation
        ]
        observations = [observation for _, observation, _ in lessons]
        training = [workers.start(trainer, observations) for trainer in TRAINERS]
        glosser = Glosser()
        for count, lesson in enumerate(lessons):
            glosser.learn(*lesson)
            if not count % 10:
                workers.offload(lambda: None)
        glosser.model = Model(*(result() for result in training))
        return partial(_gloss, glosser, language_of(document))

    def summary(self, igts: str, done: int) -> str:
        if not done:
            return "There was nothing to suggest."
        return f"Made suggestions for {counted(done, 'word')} in {igts}."


class _Taught(Gloss, frozen=True):
    others: tuple[Document, ...] = ()

    def teachers(self) -> tuple[Document, ...]:
        return self.others


def language_of(document: Document) -> Language | None:
    """The language of those IGTs that name none."""
    return language(metadata_of(document))


def observations_of(
    document: Document, workers: Workers, keys: list[str] | None = None
) -> Iterator[tuple[str, Observation | None]]:
    """The key of each IGT, with what it teaches."""
    work = partial(_observe, language_of(document))
    for batch, found in workers.map(work, document, list(document.order) if keys is None else keys):
        yield from zip((key for key, _ in batch), found, strict=True)


def _observe(default: Language | None, batch: Batch) -> list[Observation | None]:
    return [observed(network, default) if network else None for network in networks(batch)]


def _gloss(glosser: "Glosser", default: Language | None, igt: Igt) -> Revised:
    return Revised(*filled(igt, partial(glosser.suggest, default=default, file="0")))
