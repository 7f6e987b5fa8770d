# shellcheck shell=bash
# Shared by the scripts: installs what is missing and builds. Source it from any directory.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build=$(cd "$root" && realpath -m "${BUILD_DIR:-build}")
jobs=${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}

# shellcheck disable=SC2034  # The scripts use them.
{
  test_packages=(ginac-tools libboost-test-dev python3 z3)
  packaging_packages=(git dpkg-dev file groff-base)
  lint_packages=(ginac-tools libboost-test-dev python3 git clang-format clang-tidy clang-tools
    libclang-rt-dev flake8 mypy shellcheck)
}

wanted=()
updated=  # What apt-get update said, and a newline, once it has run.

install_packages() {
  local sudo=()
  ((EUID == 0)) || sudo=(sudo)
  # A failed update may only mean that some unrelated source is down.
  [[ $updated ]] || updated="$("${sudo[@]}" apt-get update -qq </dev/null 2>&1 || true)"$'\n'
  quietly "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -qq --no-install-recommends "$@" || {
    echo "${updated#$'\n'}Could not install $*. Install them as root and try again." >&2
    return 1
  }
}

is_installed() {
  dpkg-query -W -f '${db:Status-Status}\n' "$1" 2>/dev/null | grep -qx installed
}

# need PACKAGE...: installs those of these Debian packages that are missing, and says so in one line.
need() {
  command -v apt-get >/dev/null || {
    wanted+=("$@")
    return 0
  }
  local package missing=()
  for package in "$@"; do
    [[ " ${missing[*]} " == *" $package "* ]] || is_installed "$package" || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  echo "Installing ${missing[*]}, with what they need." >&2
  install_packages "${missing[@]}"
}

# need_build_tools [PACKAGE]...: these too.
need_build_tools() {
  need g++ make cmake pkg-config libginac-dev libcln-dev libflint-dev "$@"
  # Before version 3, FLINT needs Arb beside it. The line above, if there was one, covers that.
  if [[ -e /usr/include/flint/arb.h ]]; then
    return 0
  elif [[ ! $updated ]]; then
    need libflint-arb-dev
  elif ! is_installed libflint-arb-dev; then
    install_packages libflint-arb-dev
  fi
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

# build_quietly TARGET...: shows the progress on a terminal, and the output only if the build fails.
build_quietly() {
  [[ -t 2 ]] || {
    quietly build "$@"
    return
  }
  local output status=0
  output=$(build "$@" 2>&1 </dev/null | show_progress) || status=$?
  printf '\r%30s\r' '' >&2
  ((status == 0)) || echo "$output" >&2
  return "$status"
}

# Passes its input on, and keeps make's "[ 42%]" or Ninja's "[42/100]" on one line of the terminal.
show_progress() {
  local line
  while IFS= read -r line; do
    [[ $line =~ ^\[([ 0-9%/]+)\]\ (Building|Linking) ]] &&
      printf '\rBuilding: %-20s' "${BASH_REMATCH[1]}" >&2
    echo "$line"
  done
}
