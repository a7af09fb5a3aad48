"""The settings of each file: the nearest configuration, with the flags on top."""

from __future__ import annotations

import os

from cucaracha_lint.core.language.front_end import DEFAULT_RUN_STEPS
from cucaracha_lint.core.messages.phrases import LOCALES, Whole

from . import config
from . import wording as say
from .config import Config
from .problems import ProblemError
from .selection import chosen_warnings


class Settings:
    def __init__(self, file: Config, flags: Config) -> None:
        self.warnings = chosen_warnings([file.selection, flags.selection])
        self.strict = flags.strict or file.strict
        self.locale = flags.locale or file.locale or environment_locale()
        steps = (flags.run_steps, file.run_steps, DEFAULT_RUN_STEPS)
        self.run_steps = next(each for each in steps if each is not None)
        self._patterns = [each for each in (file.exclude, flags.exclude) if each]

    def excludes(self, path: str, *, is_folder: bool = False) -> bool:
        return any(each.verdict(path, is_folder=is_folder) for each in self._patterns)


class Resolver:
    def __init__(self, flags: Config, config_path: str | None = None) -> None:
        self._flags = flags
        self._by_folder: dict[str, Settings | ProblemError] = {}
        self._forced = None
        if config_path is not None:
            file = config.read(config_path)
            if file is None:
                raise ProblemError(say.NO_TABLE(path=Whole(config_path)))
            self._forced = Settings(file, flags)

    def of_folder(self, folder: str) -> Settings:
        """For an absolute path. A bad file raises the same `ProblemError` for all that it rules."""
        if self._forced:
            return self._forced
        climbed = []
        while folder not in self._by_folder:
            climbed.append(folder)
            parent = os.path.dirname(folder)
            try:
                file = config.find_in(folder)
                if file or parent == folder:
                    self._by_folder[folder] = Settings(file or Config(), self._flags)
                else:
                    folder = parent
            except ProblemError as problem:
                self._by_folder[folder] = problem
        found = self._by_folder[folder]
        self._by_folder.update(dict.fromkeys(climbed, found))
        if isinstance(found, ProblemError):
            raise found
        return found


def environment_locale() -> str:
    for name in ("LC_ALL", "LC_MESSAGES", "LANG"):
        value = os.environ.get(name)
        if value:
            language = value.replace("-", "_").replace(".", "_").partition("_")[0].lower()
            return language if language in LOCALES else LOCALES[0]
    return LOCALES[0]
