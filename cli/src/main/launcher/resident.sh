# shellcheck shell=sh disable=SC2154,SC3013,SC3045,SC3067 # Every shell in use has -ef, -O and ulimit.
# The client of the resident solver, which start.sh reads when asked to. ResidentClient.java describes the conversation.
#
# Opening one end of a named pipe waits for the other, for ever if that process has died. Opening both ends never waits,
# so each pipe is first opened both ways, on descriptor 9, then one way, and 9 is closed again.

# Sets private, a folder that only this user can enter.
find_private_folder() {
    private=${XDG_RUNTIME_DIR:-${TMPDIR:-/tmp}}
    case $private in /*) ;; *) private=/tmp ;; esac
    private=$private/whittle-${USER:-$(id -u)}
    [ -d "$private" ] || mkdir -m 700 "$private" 2>/dev/null
    case $(ls -ldn "$private" 2>/dev/null) in drwx--[-S]---*) [ -O "$private" ] && return ;; esac
    echo "whittle: no resident solver, since $private is not a folder for this user alone" >&2
    return 1
}

# Sets pipes, the start of their names. This process alone holds 3, so the JVM learns from its end that the client died.
make_pipes() {
    pipes=$private/$$
    while [ -e "$pipes.reply" ]; do pipes=$pipes+; done
    mkfifo "$pipes.reply" "$pipes.request" "$pipes.in" "$pipes.out" "$pipes.err" 2>/dev/null || return
    exec 9<>"$pipes.request" 3>"$pipes.request" 9<>"$pipes.reply" 4<"$pipes.reply" 9>&-
}

remove_pipes() {
    exec 3>&- 4<&-
    rm -f "$pipes.reply" "$pipes.request" "$pipes.in" "$pipes.out" "$pipes.err"
}

# knock DOOR PURPOSE sets answer, and fails if no JVM lives there. A helper keeps the reply pipe open for as long as the
# JVM lives, so the wait ends even if the JVM dies before it has opened that pipe.
knock() {
    exec 8<>"$pipes.reply"
    (
        exec </dev/null >/dev/null 2>&1 3>&- 4<&- 5<>"$1" 9<>"${1%.door}.alive" 6<"${1%.door}.alive" 9>&-
        echo "$2 ${pipes##*/}" >&5
        read -r answer <&6
    ) &
    exec 8>&-
    IFS= read -r answer <&4
    { kill -s KILL $! && wait $!; } 2>/dev/null
    [ -n "$answer" ]
}

# Sets pool, the folder of the JVMs that were started as this run's would be, and cpu_seconds.
find_pool() {
    case :$WHITTLE_CLASSPATH in *:[!/]*) anchor=$PWD ;; *) anchor= ;; esac
    pool=$(
        ulimit -S -t
        {
            umask
            printf '%s\n' "$java" "$launcher" "$classpath" "$WHITTLE_CLASSPATH" "$anchor" "$flags" "$addresses" \
                "$JAVA_OPTS" "$JAVA_TOOL_OPTIONS" "$JDK_JAVA_OPTIONS" "$_JAVA_OPTIONS" "$LC_ALL" "$LC_CTYPE" "$LANG"
        } | cksum
    )
    cpu_seconds=${pool%%[!0-9a-z]*}
    pool=${pool#"$cpu_seconds"?}
    pool=$private/pool-${pool%%[!0-9]*}
}

# The new JVM inherits the reply pipe, so the wait ends if it cannot start or finds every place taken. A limit on
# processor time would add up over its runs, and end it in the middle of one. A client that is held to such a limit can
# therefore start no JVM, which is why one that a run has spoilt is replaced here, when it asks with status 75.
start_jvm() {
    exec 8<>"$pipes.reply"
    (
        exec </dev/null >/dev/null 2>&1 3>&8
        [ "$(ulimit -H -t)" = unlimited ] && ulimit -S -t unlimited || exit
        set -f
        # shellcheck disable=SC2016,SC2086 # The script is for the new shell, and the flags are lists of words.
        exec sh "$launcher/detach.sh" sh -c '"$@" "$0"; while [ $? = 75 ]; do exec 3>&-; "$@"; done' "${pipes##*/}" \
            "$java" ${archive:+"-XX:SharedArchiveFile=$archive"} "@$launcher/jvm.options" $flags $JAVA_OPTS \
            -cp "$classpath${WHITTLE_CLASSPATH:+:$WHITTLE_CLASSPATH}" org.whittle.cli.resident.ResidentServer "$pool" "$launcher"
    ) &
    exec 8>&-
    read -r answer <&4 && [ "$answer" = accepted ]
}

find_jvm() {
    vacancy=
    for door in "$pool"/*.door; do
        if [ -p "$door" ] && knock "$door" run; then
            [ "$answer" != accepted ] || return 0
        else
            vacancy=yes
        fi
    done
    [ -n "$vacancy" ] && start_jvm
}

pass_signal() {
    signalled=$1 woken=yes
    echo >&3
} 2>/dev/null

# Hands the run to the JVM that accepted it, and exits as the run does.
relay() {
    exec 9<>"$pipes.in" 5>"$pipes.in" 9<>"$pipes.out" 6<"$pipes.out" 9<>"$pipes.err" 7<"$pipes.err" 9>&-
    # Where both outputs go to one place, one pipe keeps their order.
    if [ /dev/fd/1 -ef /dev/fd/2 ]; then merged=true; else merged=false; fi
    cat <&6 2>/dev/null 3>&- 5>&- 7<&- &
    output=$!
    cat <&7 >&2 3>&- 5>&- 6<&- &
    errors=$!
    exec 6<&- 7<&-
    trap : PIPE
    printf '%s\000' "$PWD" "$terminal" "$named_z3" "$merged" "$cpu_seconds" $# "$@" >&3 2>/dev/null

    input='' status='' signalled='' woken=''
    trap 'pass_signal 129' HUP
    trap 'pass_signal 130' INT
    trap 'pass_signal 143' TERM
    while [ -z "$status" ]; do
        if read -r answer <&4; then
            case $answer in
                # Only now, since a run that reads a file must leave standard input to whoever comes next.
                read)
                    { cat <&8 >&5 3>&- 4<&- & input=$!; } 2>/dev/null 8<&0
                    exec 5>&-
                    ;;
                exit\ *) status=${answer#* } ;;
            esac
        elif [ -n "$woken" ]; then
            woken=
        else
            status=died
        fi
    done
    trap - HUP INT TERM
    [ -z "$input" ] || { kill -s KILL "$input" && wait "$input"; } 2>/dev/null
    wait "$errors" 2>/dev/null
    if ! wait "$output" 2>/dev/null && [ "$status" != 1 ] && [ -z "$signalled" ]; then
        echo "whittle: cannot write to standard output" >&2
        status=1
    fi
    case $status in
        died)
            remove_pipes
            echo "whittle: the resident JVM died during this run" >&2
            exit 1
            ;;
        XCPU)
            # This process has used no time that would show its parent why it ends.
            echo "whittle: interrupted by timeout" >&2
            kill -s XCPU $$
            ;;
    esac
    exit "${signalled:-$status}"
}

# Returns only if the run is to go cold.
run_resident() {
    for argument; do
        # These need the client's own environment or descriptors.
        case $argument in
            --backend | --backend=* | */dev/std* | */dev/fd/* | */dev/tty* | */proc/self/*) return ;;
        esac
    done
    find_private_folder && find_pool && make_pipes || return
    if find_jvm; then relay "$@"; fi
    remove_pipes
}

manage_residents() {
    case $* in
        status | stop) ;;
        *) echo "whittle: expected 'resident status' or 'resident stop'" >&2 && return 2 ;;
    esac
    find_private_folder && make_pipes || return 1
    found=
    for door in "$private"/pool-*/*.door; do
        if [ -p "$door" ] && knock "$door" "$1"; then
            found=yes
            printf '%s\n' "$answer"
            # The JVM closes the pipe when it has done what it said.
            read -r answer <&4
        fi
    done
    remove_pipes
    [ -n "$found" ] || echo "no resident JVM is running"
}
