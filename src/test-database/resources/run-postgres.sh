#!/bin/sh
# Runs a throwaway PostgreSQL until the standard input ends, which it also does when the tests are killed outright.
# Arguments: the folder of PostgreSQL's programs, and a port. Prints "Ready in" and its directory once it answers.
set -eu

home=$(mktemp -d "${TMPDIR:-/tmp}/pagewise-postgres.XXXXXX")
programs=$1
stop() {
  [ ! -e "$home/data/postmaster.pid" ] || "$programs/pg_ctl" stop -s -D "$home/data" -m immediate >/dev/null 2>&1 || true
  rm -rf "$home"
}
trap stop EXIT
trap 'exit 1' HUP INT PIPE TERM

"$programs/initdb" -D "$home/data" -U postgres -A trust -E UTF8 --no-locale --no-sync
cat >>"$home/data/postgresql.conf" <<SETTINGS
listen_addresses = '127.0.0.1'
port = $2
unix_socket_directories = ''
max_connections = 300
timezone = 'UTC'
fsync = off
synchronous_commit = off
SETTINGS
"$programs/pg_ctl" start -w -D "$home/data" -l "$home/server.log" || {
  cat "$home/server.log"
  exit 1
}
echo "Ready in $home"
cat >/dev/null
