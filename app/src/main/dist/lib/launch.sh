# shellcheck shell=sh disable=SC2154,SC3013,SC3067
# What every launcher does: find Java, keep the start-up cache fresh, and start the JVM. The caller sets $home to the
# folder that holds lib/. A usual start runs shell builtins only, since each process costs a millisecond.

fail() {
  printf 'lectern: %s\n' "$1" >&2
  exit 1
}

# Sets $java if the folder holds Java 25 or later.
try_java() {
  [ -x "$1/bin/java" ] && [ -r "$1/release" ] || return 1
  while read -r line; do
    case $line in
      JAVA_VERSION=\"2[5-9]* | JAVA_VERSION=\"[3-9][0-9]*)
        java=$1/bin/java
        return 0
        ;;
      # The shell reads byte by byte, and the next lines are long.
      JAVA_VERSION=*) break ;;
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

# The JVM decodes arguments and file names by the locale, and knows only ASCII if any part of that is not installed.
# Asking takes a process, so a locale that claims to be UTF-8 is replaced as well wherever C.UTF-8 is known to exist.
# $user_locale tells lectern.source.UserLocale what the programs that Lectern starts should get back.
choose_locale() {
  user_locale=
  case ${LC_ALL:-${LC_CTYPE:-${LANG-}}} in
    '' | C | POSIX) ;;
    *[Uu][Tt][Ff]*8*) [ -d /usr/lib/locale/C.utf8 ] || [ -d /usr/lib/locale/C.UTF-8 ] || return 0 ;;
    # Someone who has a working Latin-1 locale has file names in Latin-1.
    *) case $(locale charmap 2>&1) in '' | *ANSI* | *ASCII* | *' '*) ;; *) return 0 ;; esac ;;
  esac
  user_locale=-Dlectern.locale=${LC_ALL-}
  # Where there is no such locale, bash would warn.
  { export LC_ALL=C.UTF-8; } 2>/dev/null
}

prepare() {
  case $home in *:*) fail "Java cannot load classes from a path with a colon in it: rename or move ${home%/bin/..}" ;; esac
  find_java
  choose_locale
}

# Takes a lock, which is a link to the holder's process id, unless a living process holds it. An id may have been given
# to another process since, so no lock counts for longer than a quarter of an hour.
lock() {
  ln -s "$$" "$1" 2>/dev/null && return
  holder=$(readlink "$1")
  [ "$holder" != "$$" ] && kill -0 "$holder" 2>/dev/null && [ -z "$(find "$1" -mmin +15 2>/dev/null)" ] && return 1
  [ -n "$holder" ] && rm -f "$1" 2>/dev/null && ln -s "$$" "$1" 2>/dev/null
}

unlock() {
  rm -f "$1"
}

# The start-up cache is the file startup.aot in the folder $cache. The JVM passes over one that was made for other jars
# or another Java, which is slow, and crashes on one that was damaged. So beside it stand empty files with the times
# that it and its ingredients had when it was made, and it counts only while all of these agree.
for_each_stamp() {
  "$1" "$home/lib/lectern.jar" "$cache/jar.stamp" && "$1" "$home/lib/jvm.options" "$cache/options.stamp" &&
    "$1" "$java" "$cache/java.stamp" && "$1" "$cache/startup.aot" "$cache/startup.stamp"
}

has_stamp() {
  [ -r "$1" ] && [ -f "$2" ] && ! [ "$1" -nt "$2" ] && ! [ "$2" -nt "$1" ]
}

stamp() {
  touch -r "$1" "$2"
}

own_cache() {
  cache=$home/lib/cache
}

# The installation's real path is the key, so no two share a cache. A cache is code: only the user's own folder will do.
user_cache() {
  case ${XDG_CACHE_HOME-} in /*) caches=$XDG_CACHE_HOME ;; *) caches=${HOME-}/.cache ;; esac
  if [ -e "$caches/lectern" ]; then [ -O "$caches/lectern" ]; else [ -O "$caches" ] || [ -O "${caches%/*}" ]; fi &&
    cache=$caches/lectern$(cd -P "$home" && pwd)
}

# Records the classes of a rehearsal, and fails only if $cache cannot be written. Whatever else goes wrong, runs merely
# start more slowly: while a parallel run is at work here, or after a failure, which an empty file remembers.
make_cache() {
  mkdir -p "$cache" && [ -w "$cache" ] || return 1
  lock "$cache/lock" || return 0
  if ! for_each_stamp has_stamp; then
    rm -rf "$cache"/startup.* "$cache"/*.stamp "$cache"/new.*
    new=$cache/new.$$
    # Adapters are machine code, which Java 25 runs unchecked: another processor that shares the folder would crash.
    if ! "$java" "@$home/lib/jvm.options" "-XX:AOTCacheOutput=$new" -XX:+UnlockDiagnosticVMOptions \
      -XX:-AOTAdapterCaching -cp "$home/lib/lectern.jar" lectern.cli.Rehearsal; then
      rm -f "$new" "$new".*
      touch "$new"
    fi
    sync "$new"
    mv -f "$new" "$cache/startup.aot" && for_each_stamp stamp
  fi
  unlock "$cache/lock"
  return 0
} </dev/null >/dev/null 2>&1

# Succeeds if $cache holds a cache that may be used.
find_cache() {
  # The JVM refuses to start with both a cache and one of these options.
  case ${JAVA_TOOL_OPTIONS-}${JDK_JAVA_OPTIONS-}${_JAVA_OPTIONS-} in *-Xshare* | *-XX:Shared*) return 1 ;; esac
  { own_cache && for_each_stamp has_stamp; } || { user_cache && for_each_stamp has_stamp; } || {
    { own_cache && [ -w "$home/lib" ] && make_cache; } || { user_cache && (umask 077 && make_cache); } &&
      for_each_stamp has_stamp
  } && [ -s "$cache/startup.aot" ]
} 2>/dev/null

# launch SCRIPT ARGUMENT...: SCRIPT is the command that generated scripts should call.
launch() {
  script=$1
  shift
  terminals=
  for stream in 0 1 2; do
    [ -t "$stream" ] && terminals=$terminals$stream
  done
  case ${1-} in run | battle | asm | disasm | link | as) brief=@$home/lib/brief.options ;; *) brief= ;; esac
  set -- ${brief:+"$brief"} "-Dlectern.terminals=$terminals" "-Dlectern.command=$script" ${user_locale:+"$user_locale"} \
    -cp "$home/lib/lectern.jar" lectern.cli.Main "$@"
  find_cache && set -- "-XX:AOTCache=$cache/startup.aot" "$@"
  exec "$java" "@$home/lib/jvm.options" "$@"
}
