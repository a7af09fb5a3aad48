"""`--completions`: a script for each shell, made from the table of options."""

from collections.abc import Callable, Iterator, Sequence

from cucaracha_lint import languages
from cucaracha_lint.cli.options.table import FILE, FOLDER, OPTIONS, RULE, RULES, Option

_COMMAND = "cucaracha-lint"


def script(shell: str, locale: str) -> Iterator[str]:
    return (f"{line}\n" for line in _WRITERS[shell](locale))


def _words(option: Option) -> Sequence[str]:
    if option.value is RULES:
        return ["all", *sorted({rule for each in languages.ALL for rule in each.warnings})]
    if option.value is RULE:
        return sorted({rule for each in languages.ALL for rule in each.rules})
    return option.choices


def _bash(_: str) -> Iterator[str]:
    yield "_cucaracha_lint() {"
    yield "  local current=${COMP_WORDS[COMP_CWORD]} option=${COMP_WORDS[COMP_CWORD-1]}"
    yield "  local head= words="
    yield "  # Bash splits `--format=gcc` into three words."
    yield '  if [[ $current == "=" ]]; then current='
    yield '  elif [[ $option == "=" ]]; then option=${COMP_WORDS[COMP_CWORD-2]}; fi'
    yield "  case $option in"
    for option in OPTIONS.values():
        if option.value is RULES:
            yield f'    {option.name}) words="{" ".join(_words(option))}"'
            yield '      head=${current%"${current##*,}"} current=${current##*,} ;;'
        elif option.value:
            yield f'    {option.name}) words="{" ".join(_words(option))}" ;;'
    yield f'    *) [[ $current == -* ]] && words="{" ".join(OPTIONS)}" ;;'
    yield "  esac"
    yield '  COMPREPLY=($(compgen -P "$head" -W "$words" -- "$current"))'
    yield "}"
    yield f"complete -o default -F _cucaracha_lint {_COMMAND}"


def _zsh(locale: str) -> Iterator[str]:
    yield f"#compdef {_COMMAND}"
    yield "_cucaracha_lint() {"
    yield "  _arguments -S \\"
    for option in OPTIONS.values():
        meaning = option.meaning().word(locale).replace("'", "'\\''").replace(":", "\\:")
        if option.value:
            value = f"{option.name[2:]}:{_zsh_action(option)}"
            yield f"    '*{option.name}=[{meaning}]:{value}' \\"
        else:
            yield f"    '*{option.name}[{meaning}]' \\"
    yield "    '*:path:_files'"
    yield "}"
    # The file may be sourced, or found in `fpath` and run as the completer itself.
    yield 'if [[ $zsh_eval_context[-1] == loadautofunc ]]; then _cucaracha_lint "$@"'
    yield f"else compdef _cucaracha_lint {_COMMAND}; fi"


def _zsh_action(option: Option) -> str:
    words = " ".join(_words(option))
    if option.value is RULES:
        return f"_sequence compadd - {words}"
    if words:
        return f"({words})"
    return "_files" if option.value in (FILE, FOLDER) else " "


def _fish_value(option: Option) -> str:
    words = " ".join(_words(option))
    if option.value is RULES:
        return f" -x -a '(__cucaracha_lint_rules {words})'"
    if words:
        return f" -x -a '{words}'"
    return " -r" if option.value in (FILE, FOLDER) else " -x"


def _fish(locale: str) -> Iterator[str]:
    yield "function __cucaracha_lint_rules"
    yield "  set -l head (commandline -ct | string replace -r '^--[a-z-]*=' '' |"
    yield "    string replace -r '[^,]*$' '')"
    yield "  printf '%s\\n' \"$head\"$argv"
    yield "end"
    for option in OPTIONS.values():
        meaning = option.meaning().word(locale).replace("'", "\\'")
        short = f" -s {option.short[1:]}" if option.short else ""
        value = _fish_value(option) if option.value else ""
        yield f"complete -c {_COMMAND}{short} -l {option.name[2:]}{value} -d '{meaning}'"


def _powershell(_: str) -> Iterator[str]:
    yield f"Register-ArgumentCompleter -Native -CommandName {_COMMAND} -ScriptBlock {{"
    yield "  param($current, $command, $cursor)"
    yield "  $values = @{"
    for option in OPTIONS.values():
        yield f"    '{option.name}' = '{' '.join(_words(option))}'"
    yield "  }"
    yield "  $before = $command.ToString().PadRight($cursor)"
    yield "  $before = $before.Substring(0, $cursor - $command.Extent.StartOffset)"
    yield "  $option, $last = ($before -split '\\s+')[-2, -1]"
    yield "  $words = if ($values[$option]) { -split $values[$option] }"
    yield "    elseif ($last.StartsWith('-')) { $values.Keys | Sort-Object }"
    yield "  $stem = $last -replace '.*,', ''"
    yield "  $head = $current -replace '[^,]*$', ''"
    yield "  $words | Where-Object { $_ -and $_.StartsWith($stem) } | ForEach-Object { $head + $_ }"
    yield "}"


_WRITERS: dict[str, Callable[[str], Iterator[str]]] = {
    "bash": _bash,
    "zsh": _zsh,
    "fish": _fish,
    "powershell": _powershell,
}
