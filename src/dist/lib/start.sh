# What the Unix launchers share. They set $lib and source this file, then set $classpath, $native
# (where Z3 is unpacked) and $archives (where class-data archives are kept), and call `start`.

fail() {
  printf 'induct: %s\n' "$1" >&2
  exit 4
}

leave() {
  unlock
  trap - EXIT
  exit "$1"
}

say() {
  [ ! -t 2 ] || printf '%s\n' "$1" >&2
}

writable() {
  mkdir -p "$1" 2>/dev/null && [ -w "$1" ]
}

# Takes the lock of a folder and sets $scratch to a private folder in it, or returns 1. The lock
# only saves work: what is made in $scratch is published by renaming, which is safe without it.
lock() {
  if ! ln -s "$$" "$1/lock" 2>/dev/null && holder=$(readlink "$1/lock"); then
    [ "$holder" != "$$" ] && kill -0 "$holder" 2>/dev/null && is_recent "$1/lock" && return 1
    rm -f "$1/lock"
    ln -s "$$" "$1/lock" 2>/dev/null || return 1
  fi
  locked=$1
  find "$1" -maxdepth 1 -name 'scratch.*' -mmin +60 -exec rm -rf {} + 2>/dev/null
  scratch=$(mktemp -d "$1/scratch.XXXXXX") || fail "cannot write to $1"
}

# The number of a killed holder may have gone to another process.
is_recent() {
  [ -n "$(find "$1" -mmin -15 2>/dev/null)" ]
}

unlock() {
  [ -z "$locked" ] || rm -rf "$locked/lock" ${scratch:+"$scratch"}
  locked='' scratch=''
}

# The same rules as in induct.host.UserCache.
find_cache() {
  case ${XDG_CACHE_HOME-} in
    /*) cache=$XDG_CACHE_HOME/induct ;;
    *) if [ -d /System/Library ]; then cache=~/Library/Caches/induct; else cache=~/.cache/induct; fi ;;
  esac
  cache=${INDUCT_CACHE:-$cache}
  case $cache in /*) ;; *) cache=$PWD/$cache ;; esac
}

# Java names files in the locale's encoding, and so cannot open an accented path under the C locale
# or under one that is not installed.
choose_locale() {
  locale=${LC_ALL:-${LC_CTYPE:-${LANG:-C}}}
  case $locale in
    *[Uu][Tt][Ff]*8*) [ -d /usr/lib/locale/C.utf8 ] || [ -d /usr/lib/locale/C.UTF-8 ] || return 0 ;;
    C | POSIX) ;;
    *) [ "$(locale charmap 2>/dev/null)" = ANSI_X3.4-1968 ] || return 0 ;;
  esac
  [ -d /System/Library ] || export LC_ALL=C.UTF-8
}

find_java() {
  java=${JAVA_HOME:+$JAVA_HOME/bin/}java
  [ -n "${JAVA_HOME-}" ] || java=$(command -v java)
  [ -x "$java" ] || fail "Java 17 or later is needed: put java on the PATH, or set JAVA_HOME"
  collector=-XX:+UseSerialGC
  case "${INDUCT_JAVA_OPTS-} ${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-} ${_JAVA_OPTIONS-}" in
    *-XX:+Use*GC*) collector='' ;; # The JVM refuses to start with two.
  esac
}

# Sets $archive to a class-data archive, making it if need be. The JVM ignores one that does not
# fit, so the name only has to change often enough for speed.
find_archive() {
  archive=''
  [ "${INDUCT_CDS-}" != off ] || return 0
  stamp=$(LC_ALL=C TZ=UTC ls -lnLi "$java" "${classpath%%:*}" | cksum)
  stamp=$archives/${stamp%%[!0-9]*}.jsa
  if [ ! -f "$stamp" ] && writable "$archives" && lock "$archives"; then
    [ -f "$stamp" ] || train
    unlock
  fi
  [ ! -s "$stamp" ] || archive=$stamp
}

# Archives the classes that a check of some small modules loads. An empty file records a failure.
train() {
  say "induct: preparing for quick starts, once"
  {
    INDUCT_CACHE=$scratch "$java" "@$lib/jvm.options" $collector -Xshare:off \
      "-XX:DumpLoadedClassList=$scratch/classes" "-Dinduct.native=$native" -Dinduct.exitBase=80 \
      -cp "$classpath" induct.cli.Main check "$lib/training" --timeout 5 --json "$scratch/json"
    "$java" -Xshare:dump "-XX:SharedClassListFile=$scratch/classes" \
      "-XX:SharedArchiveFile=$scratch/archive" -cp "$classpath" || : >"$scratch/archive"
  } </dev/null >/dev/null 2>&1
  mv -f "$scratch/archive" "$stamp"
  ls -t "$archives" | grep '\.jsa$' | tail -n +4 | while read -r old; do rm -f "$archives/$old"; done
}

describe_terminal() {
  terminals=''
  [ ! -t 2 ] || terminals=2
  [ -t 1 ] || return 0
  terminals=1$terminals
  if [ -z "${COLUMNS-}" ]; then
    size=$(stty size 2>/dev/null </dev/tty)
    COLUMNS=${size#* }
  fi
  export COLUMNS
}

# The JVM runs as a child, because its own failures exit with 1, which means "refuted". It is asked
# to exit with 80 to 84 instead; every other code is a failure.
start() {
  find_archive
  describe_terminal
  set -f
  if [ "${1-}" = lsp ]; then
    exec 3<&0 # A child in the background gets no input, unless another descriptor hands it over.
    trimming=-XX:TrimNativeHeapInterval=5000 # glibc would keep what Z3 has freed, for each thread.
  else
    exec 3</dev/null
    trimming=''
    # Each solver takes 16 MB at once. So glibc keeps them for the next, which saves page faults.
    export MALLOC_MMAP_THRESHOLD_="${MALLOC_MMAP_THRESHOLD_:-33554432}"
    export MALLOC_TRIM_THRESHOLD_="${MALLOC_TRIM_THRESHOLD_:-67108864}"
  fi
  trap 'stopped=1 woken=1; [ -z "$child" ] || kill -TERM "$child" 2>/dev/null' INT TERM HUP
  "$java" "@$lib/jvm.options" $collector $trimming ${archive:+"-XX:SharedArchiveFile=$archive"} \
    "-XX:ErrorFile=${TMPDIR:-/tmp}/induct-crash-%p.log" "-Dinduct.native=$native" \
    "-Dinduct.locale=$locale" "-Dinduct.terminals=$terminals" "-Dinduct.launcher=$script" \
    -Dinduct.exitBase=80 ${INDUCT_JAVA_OPTS-} -cp "$classpath" induct.cli.Main "$@" <&3 3<&- &
  child=$!
  [ -z "$stopped" ] || kill -TERM "$child"
  woken=1
  while [ -n "$woken" ]; do # A signal ends the wait, but not yet the child.
    woken=''
    wait "$child"
    status=$?
  done
  case $status:$stopped in
    8[0-4]:*) leave $((status - 80)) ;;
    *:1 | 130: | 143:) leave 3 ;;
    *) fail "internal error: the JVM crashed or could not start (status $status); there is no verdict" ;;
  esac
}

locked='' scratch='' child='' stopped=''
trap 'unlock; exit 4' EXIT
trap 'leave 3' INT TERM HUP
find_cache
choose_locale
find_java
