"""Builds the wheel that needs pip alone. Run it through scripts/wheel.

The plain wheel goes in, and gains

    redraft/swipl/       the system's SWI-Prolog, less what no grammar needs
    redraft/compiled/    the bundled grammars, compiled by that Prolog
    redraft.libs/        the shared libraries that a manylinux system need not have
"""

import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from collections.abc import Iterable
from pathlib import Path

HERE = Path(__file__).resolve().parent
LIBRARY = "libswipl-redraft.so"  # Its own name, so that it is never taken for the system's.

# Whatever our own code uses is carried: needs.pl finds it. The rest is for users' grammars and the
# shell. They get these C parts, and every Prolog library that needs no other.
EXTENSIONS = {
    *("files", "memfile", "process", "prolog_stream", "readutil", "time", "unix", "uri"),
    *("double_metaphone", "porter_stem", "snowball", "unicode4pl"),
    *("json", "md54pl", "sha4pl", "libedit4pl"),
}
# Folders for the web, for documentation and for building. CLP(Q,R) is under the GPL.
LEFT_OUT = {
    *("DTD", "build", "http", "latex2html", "pldoc", "protobufs", "semweb", "tipc", "xpce"),
    *("clpq", "clpr", "clpqr"),
}
# Only whole names: code that reads grammars has patterns such as library(dcg/_).
IMPORTED = re.compile(
    rb"(?:use_module|ensure_loaded|autoload|reexport)\((library\([a-z]\w*(?:/[a-z]\w*)*\))"
)
USES_EXTENSION = re.compile(rb"^(?::-|\s)\s*use_foreign_library\(foreign\((\w+)\)", re.MULTILINE)


def run(*command: object) -> str:
    words = list(map(str, command))
    environment = os.environ | {"LC_ALL": "C.UTF-8"}
    done = subprocess.run(words, capture_output=True, encoding="utf-8", env=environment)
    if done.returncode:
        sys.exit(f"{' '.join(words)[:500]} failed:\n{done.stdout}{done.stderr}")
    return done.stdout


def tool(*command: object) -> str:
    return run(sys.executable, "-m", *command)


def only(folder: Path, pattern: str) -> Path:
    (found,) = folder.glob(pattern)
    return found


def copy(source: Path, target: Path) -> Path:
    target.parent.mkdir(parents=True, exist_ok=True)
    return Path(shutil.copy(source, target))


def ask(prolog: list[object], package: Path, goal: str, script: str, *arguments: object) -> str:
    quietly = ["-q", "-f", "none", "--no-packs", "--on-error=status", "--on-warning=status"]
    task = ["-p", f"redraft={package / 'prolog'}", "-g", goal, "-t", "halt"]
    return run(*prolog, *quietly, *task, HERE / script, "--", *arguments)


def needs(prolog: list[object], package: Path) -> set[Path]:
    """The files of that Prolog which the package's code and grammars use."""
    modules: set[str] = set()
    for file in (*package.glob("prolog/**/*.*"), *package.glob("grammars/**/*.*")):
        text = file.read_bytes()
        if file.suffix == ".pl" and re.search(rb"(?m)^:- module\(", text):
            modules.add(str(file))
        modules.update(name.decode() for name in IMPORTED.findall(text))
    found = ask(prolog, package, "print_needs", "needs.pl", *sorted(modules))
    return {Path(line) for line in found.splitlines() if line.endswith(".pl")}


def extensions_of(file: Path) -> set[str]:
    # shlib.pl is the loader itself, and shows such a line as an example.
    found = [] if file.name == "shlib.pl" else USES_EXTENSION.findall(file.read_bytes())
    return {name.decode() for name in found}


def is_wanted(library: Path, file: Path) -> bool:
    if file.suffix != ".pl" or not file.is_file():
        return False
    if LEFT_OUT.intersection(file.relative_to(library).with_suffix("").parts):
        return False
    return extensions_of(file) <= EXTENSIONS


def carry_prolog(home: Path) -> list[Path]:
    """Copies Prolog to `home`. Returns a file of each package taken from, and each library."""
    stated = dict(re.findall(r'(\w+)="(.*)";', run("swipl", "--dump-runtime-variables")))
    base, arch, core = Path(stated["PLBASE"]), stated["PLARCH"], Path(stated["PLLIBSWIPL"])
    library = base / "library"
    used = needs(["swipl"], home.parent)
    sources = [base / "boot.prc", *used, *(f for f in library.rglob("*") if is_wanted(library, f))]
    names = EXTENSIONS.union(*map(extensions_of, used))
    extensions = [base / "lib" / arch / f"{name}.so" for name in sorted(names)]
    extensions = [file for file in extensions if file.exists()]
    for file in (*sources, *extensions, *base.glob("ABI")):
        copy(file, home / file.relative_to(base))

    soname = run("patchelf", "--print-soname", core).strip()
    run("patchelf", "--set-soname", LIBRARY, copy(core, home / "lib" / LIBRARY))
    program = copy(base / "bin" / arch / "swipl", home / "bin" / "swipl")
    for file in (program, *home.glob("lib/*/*.so")):
        for needed in run("patchelf", "--print-needed", file).split():
            # That allocator is optional, and would bring the C++ library with it.
            if needed == soname or needed.startswith("libtcmalloc"):
                run("patchelf", "--remove-needed", needed, file)
        run("patchelf", "--add-needed", LIBRARY, file)
        beside = os.path.relpath(home / "lib", file.parent)
        run("patchelf", "--force-rpath", "--set-rpath", f"$ORIGIN/{beside}", file)
    return [core, sources[0], *extensions]


def compile_grammars(package: Path) -> None:
    home = package / "swipl"
    carried: list[object] = [home / "bin" / "swipl", f"--home={home}"]
    needs(carried, package)  # It fails if any module lacks a library there.
    ask(carried, package, "precompile", "precompile.pl")
    for entry in (package / "compiled").iterdir():
        if os.fsencode(package) in entry.read_bytes():
            sys.exit(f"A compiled grammar names {package}, so it would not survive a move.")


def grafted_from(unpacked: Path, binaries: Iterable[Path]) -> list[Path]:
    """The system's libraries that auditwheel copied. It puts a hash in each one's name."""
    linked = re.findall(r"=> (/\S+)", run("ldd", *(f for f in binaries if ".so" in f.name)))
    originals = {Path(path).resolve().name: Path(path) for path in linked}
    copies = (unpacked / "redraft.libs").iterdir()
    return [originals[re.sub(r"-[0-9a-f]{8}(?=\.so)", "", file.name)] for file in copies]


def owner(file: Path) -> str:
    """The Debian package of a file, which may know it as under /lib or under /usr/lib."""
    pattern = "*" + str(file.resolve()).removeprefix("/usr")
    return run("dpkg-query", "--search", pattern).split(": ")[0]


def add_licences(information: Path, files: Iterable[Path]) -> None:
    folder = information / "licenses" / "carried"
    notice = ["This wheel carries parts of these packages, changed only in how they are linked.\n"]
    for package in sorted(set(map(owner, files))):
        name = package.split(":")[0]
        terms = copy(Path("/usr/share/doc", name, "copyright"), folder / f"{name}.txt")
        for common in re.findall(r"/usr/share/common-licenses/([\w.-]*\w)", terms.read_text()):
            copy(Path("/usr/share/common-licenses", common), folder / common)
        source = run("dpkg-query", "-Wf", "${source:Package}=${source:Version}", package)
        notice.append(f"{name}: terms in {terms.name}; source from `apt-get source {source}`")
    system = re.findall(r'^PRETTY_NAME="(.*)"', Path("/etc/os-release").read_text(), re.MULTILINE)
    (folder / "NOTICE").write_text("\n".join([*notice, "", f"Built on {system[0]}.\n"]))

    listed = "".join(f"\nLicense-File: carried/{file.name}" for file in sorted(folder.iterdir()))
    rewrite(information / "METADATA", "License-Expression", f"MIT AND LicenseRef-carried{listed}")


def rewrite(file: Path, field: str, value: str) -> None:
    text, found = re.subn(f"(?m)^{field}: .*", f"{field}: {value}", file.read_text(), count=1)
    if not found:
        sys.exit(f"{file.name} has no {field}.")
    file.write_text(text)


def unpack(wheels: Path) -> Path:
    tool("wheel", "unpack", "--dest", wheels / "unpacked", only(wheels, "*.whl"))
    return only(wheels / "unpacked", "*")


def build(work: Path, destination: Path) -> Path:
    os.chdir(HERE.parents[1])
    tool("hatchling", "build", "--target", "wheel", "--directory", work / "plain")
    unpacked = unpack(work / "plain")
    taken = carry_prolog(unpacked / "redraft" / "swipl")
    compile_grammars(unpacked / "redraft")

    # Nothing is linked to Python, so one wheel serves all its versions.
    description = only(unpacked, "*.dist-info") / "WHEEL"
    rewrite(description, "Root-Is-Purelib", "false")
    rewrite(description, "Tag", "py3-none-" + sysconfig.get_platform().replace("-", "_"))
    tool("wheel", "pack", "--dest-dir", work, unpacked)
    # This adds the shared libraries, and reads the oldest glibc that will do from the binaries.
    tool("auditwheel", "repair", "--wheel-dir", work / "repaired", only(work, "*.whl"))

    unpacked = unpack(work / "repaired")
    add_licences(only(unpacked, "*.dist-info"), [*taken, *grafted_from(unpacked, taken)])
    name = only(work / "repaired", "*.whl").name
    destination.mkdir(parents=True, exist_ok=True)
    tool("wheel", "pack", "--dest-dir", destination, unpacked)
    return destination / name


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        print(build(Path(temporary).resolve(), Path(sys.argv[1]).resolve()))
