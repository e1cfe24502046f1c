# shellcheck shell=sh
# Sourced by the checks that need another system. Each system is a folder under $roots, made when
# it is first needed. They are removed at the end, unless REDRAFT_ROOTS names a folder to keep.
. "$(dirname -- "$0")/../scripts/_setup.sh"
cd "$root"

# Every run has the same packages, and the same order in Python's sets. pip splits at spaces.
PIP_CONSTRAINT="file://$(printf %s "$root" | sed 's/ /%20/g')/.ci/constraints.txt"
export PIP_CONSTRAINT PYTHONHASHSEED="${PYTHONHASHSEED:-0}"

# A root's mounts exist only in a namespace of their own, so removing it is safe.
work=$(mktemp -d "${TMPDIR:-/var/tmp}/redraft-ci.XXXXXX")
trap 'as_root rm -rf "$work"' EXIT
trap 'exit 130' INT TERM
roots=${REDRAFT_ROOTS:-$work}
mkdir -p "$roots"

# need NAME calls make_NAME FOLDER, unless it has been done. Checks may run side by side.
need() (
    exec 9>"$roots/$1.lock"
    flock 9
    [ ! -d "$roots/$1" ] || exit 0
    as_root rm -rf "$roots/$1.partial"
    "make_$1" "$roots/$1.partial"
    as_root mv "$roots/$1.partial" "$roots/$1"
)

quietly() { log=$("$@" 2>&1) || fail "$log"; }

# Debian 13 with Python, and no Prolog.
make_python() {
    have debootstrap || install_package debootstrap debootstrap
    # Empty on a system other than Debian, where debootstrap's own default serves.
    # shellcheck disable=SC2016
    mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | head -n 1)
    quietly as_root debootstrap --variant=minbase --include=python3-venv,ca-certificates \
        trixie "$1" ${mirror:+"$mirror"}
    # The root reaches the network as this machine does.
    as_root cp -L /etc/hosts "$1/etc/hosts"
    as_root cp -L "${PIP_CERT:-/etc/ssl/certs/ca-certificates.crt}" "$1/etc/host-ca.crt"
    as_root mkdir "$1/redraft"
}

# The same with SWI-Prolog 9.2, which janus needs.
make_janus() {
    need python
    as_root cp -a "$roots/python" "$1"
    quietly inside "$1" sh -ec '
        apt-get update
        apt-get install -y --no-install-recommends -o Dpkg::Options::=--force-unsafe-io \
            swi-prolog-nox python3-dev gcc
        python3 -m venv /venv
        /venv/bin/pip install --no-compile --editable ".[janus]"'
}

# inside ROOT COMMAND... runs it in /redraft, a private copy of the checkout. /tmp and /opt are
# private too, and /mnt shows $work.
inside() {
    system=$1
    shift
    index=$("$venv/bin/python" -m pip config get global.index-url 2>/dev/null || true)
    index=${PIP_INDEX_URL:-$index}
    git ls-files -z --cached --others --exclude-standard |
        tar -c --null --ignore-failed-read -T - -f "$work/checkout.tar"
    # shellcheck disable=SC2016
    as_root unshare --mount sh -ec '
        mount -t proc proc "$0/proc"
        mount --rbind /dev "$0/dev"
        for folder in redraft tmp opt; do mount -t tmpfs tmpfs "$0/$folder"; done
        tar -x -f "$1/checkout.tar" -C "$0/redraft"
        mount --bind "$1" "$0/mnt"
        [ -z "$2" ] || mount --bind -o ro "$2" "$0/srv"
        shift 2
        exec chroot "$0" "$@"' "$system" "$work" "${REDRAFT_CORPORA:-}" \
        env -i -C /redraft PATH=/usr/sbin:/usr/bin HOME=/root LANG=C.UTF-8 \
        DEBIAN_FRONTEND=noninteractive REDRAFT_VENV=/venv \
        PIP_CONSTRAINT=/redraft/.ci/constraints.txt PYTHONHASHSEED="$PYTHONHASHSEED" \
        PIP_CERT=/etc/host-ca.crt ${index:+"PIP_INDEX_URL=$index"} \
        http_proxy="${http_proxy:-${HTTP_PROXY:-}}" \
        https_proxy="${https_proxy:-${HTTPS_PROXY:-}}" \
        no_proxy="${no_proxy:-${NO_PROXY:-}}" ${REDRAFT_CORPORA:+REDRAFT_CORPORA=/srv} "$@"
}
