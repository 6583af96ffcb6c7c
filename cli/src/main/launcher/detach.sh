# shellcheck shell=sh
# Runs a command that outlives the launcher, with descriptors 0 to 3 only. A client may signal the launcher's whole
# process group, or wait for the end of a pipe that it let the launcher inherit, and neither must involve the command.

exec 4>&- 5>&- 6>&- 7>&- 8>&- 9>&-
if command -v bash >/dev/null; then
    # A POSIX shell cannot name a descriptor above 9.
    # shellcheck disable=SC2016 # It is for bash to expand.
    set -- bash -c 'shopt -s nullglob; for fd in /dev/fd/??*; do eval "exec ${fd##*/}>&-"; done; exec "$@"' bash "$@"
fi
if command -v setsid >/dev/null; then
    setsid "$@" &
else
    set -m
    nohup "$@" &
fi
