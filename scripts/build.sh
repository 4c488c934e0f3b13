# shellcheck shell=bash
# Part of ./tasklane: builds what is stale.

: "${root:?}"
version=$(sed -n 's|^  <version>\(.*\)</version>|\1|p' "$root/pom.xml")
target=$root/target
dist=$target/tasklane-$version
services=(gateway auth-service comms-service task-service)

fail() {
  echo "tasklane: $1" >&2
  exit 1
}

need() {
  command -v "$1" >/dev/null || fail "$2"
}

# is_stale STAMP PATH...: whether anything there, a folder that lost a file included, is newer than the stamp.
is_stale() {
  local stamp=$target/$1.built
  shift
  [[ ! -f $stamp || -n $(cd "$root" && find "$@" -name generated -prune -o -newer "$stamp" -print | head -1) ]]
}

# step STAMP COMMAND...: runs a build step. The stamp has the time of its start, so an edit made meanwhile counts.
step() {
  local stamp=$target/$1.built
  shift
  mkdir -p "$target"
  rm -f "$stamp"
  touch "$stamp.next"
  (cd "$root" && "$@") || return
  mv "$stamp.next" "$stamp"
}

quietly() {
  echo "$1" >&2
  shift
  "$@" >"$target/build.log" 2>&1 || { tail -30 "$target/build.log" >&2; fail "The build failed. See $target/build.log"; }
}

maven() {
  # Maven copies resources again on every run, but leaves behind those that an update has removed.
  find "$root"/*/target/classes "$root"/common/*/target/classes -type f ! -name '*.class' -delete 2>/dev/null || true
  JAVA_HOME=$java_home mvn --batch-mode --no-transfer-progress "$@"
}

need_java() {
  java_home=$("$root/launcher/src/main/bin/newest-java" javac)
  need mvn "Building needs Maven 3.8 or newer. Install it, or run a ready-made package."
}

install_node_modules() {
  need npm "Building the web app needs Node.js 20.19 or newer. Install it, or run a ready-made package."
  if [[ ! -d $root/node_modules ]] || is_stale npm package-lock.json; then
    step npm quietly "Installing the web app's dependencies" npm ci
  fi
}

lock_build() {
  mkdir -p "$target"
  if command -v flock >/dev/null; then
    exec 9>"$target/build.lock"
    flock 9
  fi
}

# shellcheck disable=SC2046 # The paths are the project's own, and hold no space.
build() {
  lock_build
  if is_stale java pom.xml $(cd "$root" && echo ./*/pom.xml common/*/pom.xml ./*/src/main common/*/src/main); then
    need_java
    step java quietly "Building the services (a few minutes the first time)" maven package -Dmaven.test.skip
  fi
  if is_stale web package-lock.json gateway/schema.graphql $(cd "$root" && echo web/*.* web/src web/worker web/public); then
    install_node_modules
    mkdir -p "$root/web/src/shared/api/generated"
    step web quietly "Building the web app" npm run build
  fi
  if [[ ! -d $dist ]] || is_stale dist target/java.built target/web.built; then
    step dist assemble
  fi
  exec 9>&-
}

# For commands that run beside a live installation, whose files a build would replace.
build_if_missing() {
  [[ -x $dist/bin/tasklane ]] || build
}

assemble() {
  local next=$dist.next
  rm -rf "$next"
  mkdir -p "$next/lib/launcher"
  for service in "${services[@]}"; do
    cp -R "$service/target/quarkus-app" "$next/lib/$service" || return
  done
  cp "launcher/target/tasklane-launcher-$version.jar" launcher/target/dependency/*.jar "$next/lib/launcher/" &&
    cp -R launcher/src/main/bin LICENSE README.md CONTRIBUTING.md docs "$next/" &&
    cp -R web/dist "$next/web" || return
  share_libraries "$next/lib" || return
  echo "$version" >"$next/VERSION"
  # Whatever the umask, since a package is often unpacked by one user and run by another.
  chmod -R a+rX "$next"
  rm -rf "$dist"
  mv "$next" "$dist"
}

# The services have most of their libraries in common. As hard links, each takes room once, in the archive too.
share_libraries() {
  local jar first
  for jar in "$1"/*/lib/*/*.jar; do
    for first in "$1"/*/lib/*/"${jar##*/}"; do break; done
    if [[ $first != "$jar" ]] && cmp -s "$first" "$jar"; then
      ln -f "$first" "$jar" || return
    fi
  done
}

package() {
  build
  if [[ ! $dist.tar.gz -nt $target/dist.built ]]; then
    tar -C "$target" -czf "$dist.tar.gz.next" "tasklane-$version"
    mv "$dist.tar.gz.next" "$dist.tar.gz"
  fi
}

find_native_image() {
  if [[ -x ${GRAALVM_HOME:-}/bin/native-image ]]; then
    echo "$GRAALVM_HOME/bin/native-image"
  else
    command -v native-image
  fi
}

is_native_stale() {
  local modules=(proto common/core "$1")
  [[ $1 == gateway ]] || modules+=(common/service)
  [[ ! -x $target/native/$1 ]] || is_stale "native-$1" pom.xml "${modules[@]/%//pom.xml}" "${modules[@]/%//src/main}"
}

# One service after the other, because each takes gigabytes of memory.
build_native() {
  local service native_image stale=() count=0
  lock_build
  for service in "${services[@]}"; do
    if is_native_stale "$service"; then stale+=("$service"); fi
  done
  for service in ${stale[@]+"${stale[@]}"}; do
    native_image=$(find_native_image) ||
      fail "Native executables need GraalVM or Mandrel 25. Set GRAALVM_HOME, or put native-image on the PATH."
    need_java
    echo "== Building $service natively ($((++count)) of ${#stale[@]}; each takes minutes)" >&2
    step "native-$service" compile_natively "$service" "$native_image" || fail "The native build of $service failed."
  done
  exec 9>&-
}

# compile_natively SERVICE NATIVE_IMAGE: as the Dockerfile does it.
compile_natively() {
  quietly "Preparing it with Quarkus" \
    maven package -Dmaven.test.skip --also-make --projects "$1" -Dnative -Dquarkus.native.sources-only=true
  mkdir -p "$target/native"
  cd "$1/target/native-sources" && "$2" @native-image.args >&2 && mv ./*-runner "$target/native/$1"
}

use_native() {
  build_native
  export TASKLANE_NATIVE_DIR=$target/native
}
