# shellcheck shell=sh
# Sourced by the other scripts. `set_up [EXTRAS]` installs what is missing and says so on stderr.
# When nothing is missing it starts no other program.

root=$(CDPATH='' cd -- "$(dirname -- "$0")/.." && pwd)
venv=${REDRAFT_VENV:-$root/.venv}

say() { printf '%s\n' "$*" >&2; }
fail() { say "$*"; exit 2; }
have() { command -v "$1" >/dev/null 2>&1; }

as_root() {
    if [ "$(id -u)" = 0 ]; then
        "$@"
    elif have sudo; then
        sudo "$@"
    else
        fail "There is no sudo here. Run this as root, then try again: $*"
    fi
}

# install_package NAME APT_PACKAGE [BREW_PACKAGE]
install_package() {
    if have apt-get; then
        say "$1 is missing: installing $2 with apt."
        # One unreachable source must not stop an install from the others.
        as_root apt-get update -qq || true
        as_root env DEBIAN_FRONTEND=noninteractive \
            apt-get install -y -qq --no-install-recommends "$2"
    elif have brew && [ $# = 3 ]; then
        say "$1 is missing: installing $3 with Homebrew."
        brew install "$3"
    else
        fail "$1 is missing, and neither apt nor Homebrew can install it here. Install it first."
    fi </dev/null >&2
}

create_venv() {
    python=${PYTHON:-python3}
    have "$python" || install_package Python python3 python
    "$python" -c 'import sys; sys.exit(sys.version_info < (3, 10))' ||
        fail "Redraft needs Python 3.10 or later. Set PYTHON to the path of one."
    "$python" -c 'import ensurepip' 2>/dev/null || install_package "Python's venv" python3-venv
    say "Creating a virtual environment in $venv."
    "$python" -m venv "$venv" >&2
}

set_up() {
    have swipl || install_package SWI-Prolog swi-prolog-nox swi-prolog
    # The stamp names the checkout, because an editable install breaks when the folder moves.
    stamp=$venv/.redraft-${1:-base}
    if [ -x "$venv/bin/python" ] && [ "$stamp" -nt "$root/pyproject.toml" ] &&
        read -r installed_from <"$stamp" && [ "$installed_from" = "$root" ]; then
        return
    fi
    "$venv/bin/python" -m pip --version >/dev/null 2>&1 || create_venv
    say "Installing Redraft and its Python dependencies."
    # Python compiles what it imports, which is a small part of what is installed.
    "$venv/bin/python" -m pip install --quiet --no-compile --editable "$root${1:+[$1]}" \
        </dev/null >&2
    # The extra `german`. Only its table is read, and what it depends on may need a C compiler.
    "$venv/bin/python" -m pip install --quiet --no-compile --no-deps 'german-nouns>=1.2.5,<2' \
        </dev/null >&2 || say "Going on without the dictionary of German nouns."
    printf '%s\n' "$root" >"$stamp"
}
