# shellcheck shell=bash
# Shared by the scripts: installs what is missing and builds. Source it from any directory.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build=$(cd "$root" && realpath -m "${BUILD_DIR:-build}")
jobs=${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}

# need PACKAGE...: installs those of these Debian packages that are missing.
need() {
  command -v apt-get >/dev/null || {
    wanted+=("$@")
    return 0
  }
  local package missing=() sudo=()
  for package in "$@"; do
    dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | grep -qx installed ||
      missing+=("$package")
  done
  ((${#missing[@]})) || return 0

  echo "Installing ${missing[*]}" >&2
  ((EUID == 0)) || sudo=(sudo)
  # A failed update may only mean that some unrelated source is down.
  "${sudo[@]}" apt-get update -qq </dev/null >&2 || true
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -qq --no-install-recommends "${missing[@]}" </dev/null >&2 || {
    echo "Could not install ${missing[*]}. Install them as root and try again." >&2
    return 1
  }
}
wanted=()

need_build_tools() {
  need g++ make cmake pkg-config libginac-dev ginac-tools libcln-dev libflint-dev
  # From version 3, FLINT includes Arb.
  [[ -e /usr/include/flint/arb.h ]] || need libflint-arb-dev
}

# quietly COMMAND...: shows the command's output only if it fails.
quietly() {
  local output
  output=$("$@" 2>&1 </dev/null) || {
    echo "$output" >&2
    return 1
  }
}

# configure DIRECTORY [CMAKE_OPTION]...
configure() {
  quietly cmake -S "$root" -B "$@" || {
    ((${#wanted[@]} == 0)) ||
      echo "There is no apt here. Install your system's equivalents of: ${wanted[*]}" >&2
    return 1
  }
}

# build TARGET...
build() {
  cmake --build "$build" --parallel "$jobs" --target "$@"
}
