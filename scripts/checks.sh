# shellcheck shell=bash
# Part of ./tasklane: runs the checks, and gets or names the tools that they need.

: "${root:?}" "${target:?}"

# Whether at least one of these programs is on the PATH.
has() {
  command -v "$@" >/dev/null
}

# Prints a line for each thing that a check needs, that this machine lacks, and that cannot be fetched.
name_missing_tools() {
  local part=$1
  if [[ $part != web && $part != compose ]]; then
    "$root/launcher/src/main/bin/newest-java" javac >/dev/null 2>&1 || echo "a JDK, version 17 or newer"
    has mvn || echo "Maven 3.8 or newer"
  fi
  if [[ $part != java && $part != deploy ]]; then
    has npm && node -e 'const [major, minor] = process.versions.node.split("."); process.exit(major * 100 + +minor >= 2019 ? 0 : 1)' ||
      echo "Node.js 20.19 or newer, with npm"
  fi
  case $part in
    java | e2e | long | faults | bench | native) has mongod micromamba mamba conda pip3 pip || echo "a mongod, or micromamba to fetch one" ;;
    compose) docker compose version >/dev/null 2>&1 || echo "Docker with Compose" ;;
  esac
  case $part in
    e2e | long | native | deploy)
      has openssl || echo "OpenSSL 3"
      python3 -c 'import pip, sys; sys.exit(sys.version_info < (3, 10))' 2>/dev/null || echo "Python 3.10 or newer, with pip"
      ;;
  esac
  case $part in
    e2e | long | native | compose) find_chromium >/dev/null || has apt-get || echo "Chromium or Chrome, on the PATH or in TASKLANE_CHROMIUM" ;;
  esac
}

find_chromium() {
  local name
  for name in "${TASKLANE_CHROMIUM:-}" chromium chromium-browser google-chrome; do
    command -v "$name" && return
  done
}

use_chromium() {
  TASKLANE_CHROMIUM=$(find_chromium || "$root/scripts/fetch-chromium") ||
    fail "Chromium could not be fetched. Put one on the PATH, or name it in TASKLANE_CHROMIUM."
  export TASKLANE_CHROMIUM
}

npm_run() {
  install_node_modules
  (cd "$root" && npm run --silent "$1" -- "${@:2}")
}

# on_package SCRIPT ARGUMENT...: runs an npm script that drives the packaged system.
on_package() {
  package
  npm_run "$@"
}

lint_web() {
  npm_run codegen
  # Side by side, since each uses one core; and without their pre-scripts, which would generate the code again.
  npm_config_ignore_scripts=true npm_run lint &
  npm_config_ignore_scripts=true npm_run typecheck || { wait; return 1; }
  wait $!
}

# At the lowest priority, so that it takes only the time that Maven leaves idle.
lint_web_in_background() {
  mkdir -p "$target"
  # In a process group of its own, so that all of it can be ended if the Java part fails.
  set -m
  {
    sh -c 'renice -n 19 -p $PPID' || true
    lint_web
  } </dev/null >"$target/lint-web.log" 2>&1 &
  web_linter=$!
  set +m
  trap 'kill -- "-$web_linter" 2>/dev/null || true' EXIT
}

check() {
  case $1 in
    java)
      need_java
      # Two modules at a time, since a test mostly waits for its database.
      step java maven --threads 2 -Plint verify
      ;;
    web)
      if [[ -n ${web_linter:-} ]]; then
        wait "$web_linter" || { cat "$target/lint-web.log"; return 1; }
        trap - EXIT
      else
        lint_web
      fi
      npm_run test
      ;;
    e2e)
      use_chromium
      on_package e2e --grep-invert @long
      ;;
    long)
      use_chromium
      on_package e2e --grep @long
      "$root/deploy/check" native
      ;;
    faults | bench) on_package "$1" --short ;;
    deploy) "$root/deploy/check" manifests ;;
    native) (
      use_native
      use_chromium
      on_package e2e
      check faults
    ) ;;
    compose)
      use_chromium
      npm_run e2e --config compose
      ;;
  esac
}

run_checks() {
  local part missing
  (($#)) || set -- java web e2e faults bench deploy
  for part in "$@"; do
    [[ $part =~ ^(java|web|e2e|long|faults|bench|deploy|native|compose)$ ]] ||
      fail "There is no check called $part. See ./tasklane --help."
  done
  missing=$(for part in "$@"; do name_missing_tools "$part"; done | sort -u | sed 's/^/  /')
  [[ -z $missing ]] || fail "The checks need these, which they cannot fetch:"$'\n'"$missing"
  [[ "$* " != 'java web '* ]] || lint_web_in_background
  for part in "$@"; do
    echo "== $part"
    check "$part"
    echo "== $part passed, at $SECONDS s"
  done
}
