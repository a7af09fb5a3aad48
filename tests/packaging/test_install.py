"""Each way to install gives a command that works outside the checkout."""

import os
import subprocess
import sys
import tarfile
import venv
import zipfile

import pytest

from tests.support.samples import ERROR, ROOT, git, posix_only

pytestmark = pytest.mark.install

LEFT_BY_MAKE_VSCODE = {
    f"editors/vscode/{name}" for name in ("node_modules/a.js", "out/a.js", "server/a.gz", "LICENSE")
}


def run(*command, **options):
    return subprocess.run(command, capture_output=True, text=True, **options)


def install(folder, requirement, **options):
    # With links, as `python -m venv` has it: some of macOS's Pythons do not start from a copy.
    venv.create(folder, symlinks=os.name != "nt")
    scripts = folder / ("Scripts" if os.name == "nt" else "bin")
    # Our own pip, since giving each environment one takes as long as the install.
    pip = (sys.executable, "-m", "pip", "--python", folder)
    done = run(*pip, "install", "--quiet", requirement, **options)
    assert done.returncode == 0, done.stderr
    return scripts / "cucaracha-lint"


def assert_works(command, write):
    write("a.cuca", ERROR)
    write("b.tiny", "num a; num b && a = 1")
    done = run(command)
    assert "b.tiny:1:12: warning:" in done.stdout
    assert (done.returncode, done.stdout[:19]) == (1, "a.cuca:2:10: error:")
    assert run(command, "--explain").returncode == 0
    if os.name == "posix":
        assert " 28 " in run(command, "--judge", "--checker=true", "--random=0").stdout


@pytest.fixture(scope="module")
def dist(repository, tmp_path_factory):
    source, built = tmp_path_factory.mktemp("source"), tmp_path_factory.mktemp("dist")
    subprocess.run(["git", "clone", "--quiet", repository.as_uri(), source], check=True)
    for name in LEFT_BY_MAKE_VSCODE:
        (source / name).parent.mkdir(exist_ok=True)
        (source / name).touch()
    done = run(sys.executable, "-m", "build", "--outdir", built, source)
    assert done.returncode == 0, done.stdout + done.stderr
    return built


# The wheel is built from the source archive, so it stands for both.
@pytest.mark.parametrize(
    "pattern", ["*-abi3-*.whl", pytest.param("*.tar.gz", marks=pytest.mark.exhaustive)]
)
def test_from_an_archive(dist, tmp_path, write, pattern):
    [archive] = dist.glob(pattern)
    assert_works(install(tmp_path / "venv", archive), write)


@pytest.mark.exhaustive
def test_from_a_git_url(repository, tmp_path, write):
    assert_works(install(tmp_path / "venv", f"git+{repository.as_uri()}"), write)


def test_the_archives_are_complete(dist):
    with zipfile.ZipFile(next(dist.glob("*.whl"))) as wheel:
        in_wheel = set(wheel.namelist())
    with tarfile.open(next(dist.glob("*.tar.gz"))) as sdist:
        in_sdist = {name.partition("/")[2] for name in sdist.getnames()}
    package = {
        path.relative_to(ROOT).as_posix()
        for path in (ROOT / "cucaracha_lint").rglob("*")
        if path.suffix in (".py", ".md", ".typed")
    }
    queries = {f"tree_sitter_{name}/queries/highlights.scm" for name in ("cucaracha", "tiny")}
    folder = ROOT / "examples" / "conformance"
    suite = {
        f"cucaracha_lint/conformance/{path.relative_to(folder).as_posix()}"
        for path in folder.rglob("*.*")
        if path.suffix != ".md"
    }
    assert package | queries | suite <= in_wheel
    assert any(name.endswith("/LICENSE") for name in in_wheel)
    assert package | {"tree-sitter-cucaracha/grammar.js", "tests/conftest.py"} <= in_sdist
    cases = (ROOT / "tests" / "languages" / "cucaracha" / "recovery" / "cases").iterdir()
    assert {path.relative_to(ROOT).as_posix() for path in cases} <= in_sdist


def test_the_source_archive_has_every_tracked_file_and_nothing_built(dist, repository):
    with tarfile.open(next(dist.glob("*.tar.gz"))) as sdist:
        in_sdist = {name.partition("/")[2] for name in sdist.getnames()}
    tracked = git("ls-files", "-z", cwd=repository).stdout.decode().rstrip("\0").split("\0")
    assert set(tracked) - in_sdist == set()
    assert in_sdist & LEFT_BY_MAKE_VSCODE == set()


@pytest.fixture
def no_compiler(tmp_path):
    (tmp_path / "empty").mkdir()
    environment = {
        name: value for name, value in os.environ.items() if name not in ("CC", "LDSHARED")
    }
    return environment | {"PATH": str(tmp_path / "empty")}


@posix_only
def test_with_no_compiler_on_the_path(clone, tmp_path, write, no_compiler):
    command = install(tmp_path / "venv", clone, env=no_compiler)
    assert_works(command, write)
    assert not list((tmp_path / "venv").rglob("ziglang*"))


def backend(clone, script, **options):
    prelude = "import sys; sys.path.insert(0, 'build_support'); import backend, sysconfig\n"
    return run(sys.executable, "-c", prelude + script, cwd=clone, **options)


def test_with_a_compiler_nothing_more_is_fetched(clone):
    assert backend(clone, "print(backend.get_requires_for_build_wheel())").stdout.endswith("[]\n")


def test_without_pythons_headers_one_line_says_what_to_install(clone):
    done = backend(clone, "sysconfig.get_path = str; backend.get_requires_for_build_wheel()")
    assert (done.returncode, done.stderr.count("\n")) == (1, 1)
    assert "-dev (Debian, Ubuntu)" in done.stderr


@posix_only
def test_without_any_compiler_the_last_line_says_what_to_install(clone, no_compiler):
    done = backend(clone, "backend.build_wheel('dist')", env=no_compiler)
    assert done.returncode == 1
    assert done.stderr.splitlines()[-1].startswith("cucaracha-lint needs a C compiler: install ")
