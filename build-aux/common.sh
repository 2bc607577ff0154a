# shellcheck shell=bash
# What the scripts in this folder share. They source it.

set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# install_packages TASK...: installs what is missing of the tasks' lines in "packages".
install_packages() {
  local task names name missing=() as_root=()

  if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian: install the equivalents of build-aux/packages yourself." >&2
    return
  fi
  while read -r task names; do
    [[ " $* " == *" $task "* ]] || continue
    for name in $names; do
      [[ $(dpkg-query -W -f '${db:Status-Abbrev}' "$name" 2>/dev/null) == ?i* ]] || missing+=("$name")
    done
  done <"$root/build-aux/packages"
  ((${#missing[@]} > 0)) || return 0

  echo "Installing: ${missing[*]}" >&2
  if ((EUID != 0)); then
    as_root=(sudo)
    command -v sudo >/dev/null || {
      echo "There is no sudo. As root, run: apt-get install ${missing[*]}" >&2
      return 1
    }
  fi
  # One unreachable source should not stop the others from serving.
  "${as_root[@]}" apt-get update -qq >&2 || true
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq \
    --no-install-recommends -o DPkg::Lock::Timeout=300 "${missing[@]}" >&2
}

# compile FOLDER [TARGET...]: shows its progress on a terminal only.
compile() {
  local quiet=(--quiet)

  [[ ! -t 2 ]] || quiet=()
  echo "Building in $1/" >&2
  ninja -C "$root/$1" "${quiet[@]}" "${@:2}" >&2
}

# configure FOLDER [MESON OPTION...]: sets up a build folder, unless that is done already.
configure() {
  local folder=$root/$1 log

  shift
  if [[ -f $folder/build.ninja ]]; then
    (($# == 0)) || meson configure "$folder" "$@"
  elif ! log=$(meson setup "$folder" "$root" "$@" 2>&1); then
    echo "$log" >&2
    return 1
  fi
}
