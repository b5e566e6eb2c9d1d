# shellcheck shell=bash
# Sourced by the scripts here, two of which may run at once.

# Runs a command when no other script is changing the system's packages.
with_packages_locked() {
  DEBIAN_FRONTEND=noninteractive flock /run/lock/diamond-dicing-packages "$@"
}

# Installs those of these Debian packages that are missing.
need() {
  if [ "$(dpkg-query -W -f '${db:Status-Status}\n' "$@" 2>/dev/null | grep -cx installed)" != $# ]; then
    with_packages_locked sh -c 'apt-get update -qq && apt-get install -qq -y --no-install-recommends "$@"' - "$@" >/dev/null
  fi
}

# check CLAIM COMMAND...
check() {
  if "${@:2}"; then echo "ok: $1"; else echo "FAILED: $1" >&2 && exit 1; fi
}

# Whether a kappa command gives the answer for the table that .ci/make-tables writes.
finds_the_block() {
  "$@" --json >answer.json 2>messages.txt &&
    jq -e '.kappa == 6 and .cells == 36 and (.dimensions[0].values | index("東京1"))' answer.json >/dev/null &&
    return
  cat messages.txt answer.json >&2
  return 1
}
