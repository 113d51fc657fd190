"""Learn in the background what enrichment goes by, so that no request waits for training."""

from collections import Counter
from collections.abc import Iterable, Iterator

from xigtedit.enrich.steps import Setting
from xigtedit.web.background import workers
from xigtedit.web.background_learner import BackgroundLearner
from xigtedit.workspace.open_file import OpenFile
from xigtedit.workspace.training import SAMPLE, sampled_setting, stated_setting
from xigtedit.workspace.workspace import Workspace

_SHARE = 0.1


class EnrichmentLearner(BackgroundLearner[str]):
    """It does nothing for a file until its setting is first asked for."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._settings: dict[str, Setting | None] = {}
        self._changes = Counter[str]()

    def setting(self, name: str, wait: bool = False) -> Setting:
        """What has been learnt so far from an open file, for all steps.

        With `wait`, other requests are answered until the first training has ended.
        """
        stated = stated_setting(self._workspace.open(name).document)
        self._settings.setdefault(name, None)
        self._start()
        while wait and self._task and not self._settings.get(name, stated):
            self._task.join()
        found = self._settings.get(name) or stated
        return found._replace(translation_language=stated.translation_language)

    def touch(self, name: str, keys: list[str] | None) -> None:
        super().touch(name, keys)
        if name not in self._workspace.open_files:
            self._settings.pop(name, None)
        self._changes[name] += SAMPLE if keys is None else len(keys)

    def _names(self) -> Iterable[str]:
        return self._settings

    def _worth_reading(self, file: OpenFile, keys: Iterable[str]) -> list[str]:
        return []

    def _lessons(self, name: str, file: OpenFile, keys: list[str]) -> Iterator[tuple[str, None]]:
        return iter(())

    def _due(self) -> list[str]:
        files = self._workspace.open_files
        return [
            name
            for name, setting in self._settings.items()
            if not setting
            or self._changes[name] > _SHARE * min(SAMPLE, len(files[name].document.order))
        ]

    def _is_training_due(self) -> bool:
        return bool(self._due())

    def _train(self) -> None:
        for name in self._due():
            if file := self._workspace.open_files.get(name):
                del self._changes[name]
                found = sampled_setting(file.document, file.document.order, workers.call)
                if name in self._settings:
                    self._settings[name] = found
