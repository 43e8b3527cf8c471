# shellcheck shell=sh disable=SC2154,SC3013
# What every launcher does: find Java, keep the start-up cache fresh, and start the JVM. The caller sets $home to the
# folder that holds lib/. A usual start runs shell builtins only, since each process costs a millisecond.

fail() {
  echo "lectern: $1" >&2
  exit 1
}

# Sets $java if the folder holds Java 25 or later.
try_java() {
  [ -x "$1/bin/java" ] && [ -r "$1/release" ] || return 1
  while read -r line; do
    case $line in JAVA_VERSION=\"2[5-9]* | JAVA_VERSION=\"[3-9][0-9]*)
      java=$1/bin/java
      return 0
      ;;
    esac
  done <"$1/release"
  return 1
}

find_java() {
  try_java "$home/runtime" || try_java "${JAVA_HOME-}" && return
  rest=$PATH:
  while [ -n "$rest" ]; do
    folder=${rest%%:*} rest=${rest#*:}
    try_java "${folder%/bin}" && return
  done
  for folder in /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/java/* /opt/*jdk* "${HOME-}"/.sdkman/candidates/java/* \
    "${HOME-}"/.jdks/* /Library/Java/JavaVirtualMachines/*/Contents/Home \
    "${HOME-}"/Library/Java/JavaVirtualMachines/*/Contents/Home \
    /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home; do
    try_java "$folder" && return
  done
  folder=$(readlink -f "$(command -v java)" 2>/dev/null)
  try_java "${folder%/bin/java}" && return
  fail "Java 25 was not found: install a JDK 25 (such as Temurin 25 or openjdk-25-jdk), or set JAVA_HOME to one"
}

# Takes a lock, which is a link to the holder's process id, unless a living process holds it.
lock() {
  ln -s "$$" "$1" 2>/dev/null && return
  holder=$(readlink "$1") || return 1
  kill -0 "$holder" 2>/dev/null && return 1
  rm -f "$1" 2>/dev/null && ln -s "$$" "$1" 2>/dev/null
}

unlock() {
  rm -f "$1"
}

# Records the classes of a rehearsal in $cache. Whatever goes wrong, the run only starts more slowly; an empty file
# marks a failed attempt, so that it is not repeated on every run.
make_cache() {
  [ -w "${cache%/*}" ] && lock "$cache.lock" || return
  "$java" "@$home/lib/jvm.options" "-XX:AOTCacheOutput=$cache.new" -cp "$home/lib/lectern.jar" lectern.cli.Rehearsal \
    </dev/null || : >"$cache.new"
  mv -f "$cache.new" "$cache"
  unlock "$cache.lock"
} >/dev/null 2>&1

# launch SCRIPT ARGUMENT...: SCRIPT is the command that generated scripts should call.
launch() {
  script=$1
  shift
  cache=$home/lib/startup.aot
  [ "$cache" -nt "$home/lib/lectern.jar" ] && [ "$cache" -nt "$java" ] || make_cache
  terminals=
  for stream in 0 1 2; do
    [ -t "$stream" ] && terminals=$terminals$stream
  done
  set -- "-Dlectern.terminals=$terminals" "-Dlectern.command=$script" \
    -cp "$home/lib/lectern.jar" lectern.cli.Main "$@"
  [ -s "$cache" ] && set -- "-XX:AOTCache=$cache" "$@"
  exec "$java" "@$home/lib/jvm.options" "$@"
}
