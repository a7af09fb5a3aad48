"""The settings of each file: the nearest configuration, with the flags on top."""

from __future__ import annotations

import os
from contextlib import suppress

from cucaracha_lint import languages
from cucaracha_lint.core.language.front_end import DEFAULT_RUN_STEPS
from cucaracha_lint.core.messages.phrases import Message, Whole

from . import config_files
from . import wording as say
from .config import Config
from .problems import ProblemError
from .selection import chosen_warnings
from .system_locale import system_locale


class Settings:
    def __init__(self, file: Config, flags: Config) -> None:
        self.warnings = chosen_warnings([file.selection, flags.selection])
        is_strict = flags.strict or file.strict
        self.failing = (
            frozenset(self.warnings.on)
            if is_strict
            else file.selection.failing | flags.selection.failing
        )
        self.chosen_locale = flags.locale or file.locale
        self.locale = self.chosen_locale or system_locale()
        steps = (flags.run_steps, file.run_steps, DEFAULT_RUN_STEPS)
        self.run_steps = next(each for each in steps if each is not None)
        self.indent = file.indent
        self.includes = [each for each in (file.include, flags.include) if each]
        self.excludes = [each for each in (file.exclude, flags.exclude) if each]


class Resolver:
    def __init__(self, flags: Config, config_path: str | None = None) -> None:
        self.flags = flags
        self._by_folder: dict[str, Settings | ProblemError] = {}
        self._with_own_file: set[str] = set()
        self._forced = None
        # Settings that were probably meant for us, and were not read.
        self.notices: list[Message] = []
        if config_path is not None:
            file = config_files.read(config_path, self.notices.append)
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
                file = config_files.find_in(folder, self.notices.append)
                self._with_own_file.update([folder] if file else [])
                if file or parent == folder:
                    self._by_folder[folder] = Settings(file or Config(), self.flags)
                else:
                    folder = parent
            except ProblemError as problem:
                self._by_folder[folder] = problem
        found = self._by_folder[folder]
        self._by_folder.update(dict.fromkeys(climbed, found))
        if isinstance(found, ProblemError):
            raise found
        return found

    def has_own_file(self, folder: str) -> bool:
        with suppress(ProblemError):
            self.of_folder(folder)
        return folder in self._with_own_file

    def is_source(self, path: str) -> bool:
        """Whether a search takes the file at this absolute path, by its name."""
        if path.lower().endswith(languages.SUFFIXES):
            return True
        try:
            return any(
                each.verdict(path) for each in self.of_folder(os.path.dirname(path)).includes
            )
        except ProblemError:
            # With no program to report them for, broken settings would pass in silence.
            return os.path.basename(path) in config_files.FILE_NAMES
