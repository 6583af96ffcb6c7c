# shellcheck shell=sh
# The last part of both shell launchers: fits the JVM to its surroundings, and starts it. It reads these variables:
# java, classpath, launcher (this file's folder), and archive (a class-data archive, if there is one).

# One collector thread leaves the other cores to the compiler. The JVM refuses to start if two collectors are chosen.
case "$JAVA_OPTS $JAVA_TOOL_OPTIONS $JDK_JAVA_OPTIONS $_JAVA_OPTIONS" in
    *+UseSerialGC* | *+UseParallelGC* | *+UseG1GC* | *+UseZGC* | *+UseShenandoahGC* | *+UseEpsilonGC*) flags= ;;
    *) flags=-XX:+UseSerialGC ;;
esac
if [ -t 2 ]; then terminal=true; else terminal=false; fi
case ${0##*/} in z3 | z3[-_.]*) named_z3=true ;; *) named_z3=false ;; esac

# The heap in megabytes, if something limits it; Z3's -memory:N does.
heap=
resident=$WHITTLE_RESIDENT
for argument; do
    case $argument in
        --resident) resident=1 ;;
        -memory:*[!0-9]* | -memory:0* | -memory: | -memory:????????*) ;;
        -memory:*) heap=$((${argument#*:} < 16 ? 16 : ${argument#*:})) ;;
    esac
done

# Left alone, the JVM reserves 1.3 GB of addresses beside its heap, and malloc 64 MB more for each thread. With these
# flags the rest fits in 450 MB. Above 2 GB the JVM's own choice, at most half of the addresses, leaves room enough.
# shellcheck disable=SC3045 # Every shell in use has it.
addresses=$(ulimit -v 2>/dev/null)
case $addresses in
    '' | *[!0-9]*) ;;
    *)
        export MALLOC_ARENA_MAX=1
        flags="$flags -XX:CompressedClassSpaceSize=32m -XX:ReservedCodeCacheSize=48m -XX:CICompilerCount=2"
        room=$((addresses / 1024 - 450))
        if [ "$room" -lt "${heap:-1600}" ]; then heap=$((room < 16 ? 16 : room)); fi
        ;;
esac
case "$JAVA_TOOL_OPTIONS $JDK_JAVA_OPTIONS" in *-Xmx*) heap= ;; esac
flags="$flags${heap:+ -Xmx${heap}m}"

# The JVM decodes arguments and file names by the locale, and loses what an ASCII one cannot hold.
case "$* $PWD $classpath" in
    *[!\ -~]*) case $(locale charmap 2>/dev/null) in '' | ANSI_X3.4-1968 | *ASCII) export LC_ALL=C.UTF-8 ;; esac ;;
esac

if [ "$1" = resident ]; then
    . "$launcher/resident.sh"
    shift
    manage_residents "$@"
    exit
elif [ "$resident" = 1 ]; then
    . "$launcher/resident.sh"
    run_resident "$@"
fi

set -f
# shellcheck disable=SC2086 # These are lists of words.
exec "$java" ${archive:+"-XX:SharedArchiveFile=$archive"} "@$launcher/jvm.options" $flags \
    -Dwhittle.terminal=$terminal -Dwhittle.z3=$named_z3 $JAVA_OPTS \
    -cp "$classpath${WHITTLE_CLASSPATH:+:$WHITTLE_CLASSPATH}" org.whittle.cli.Main "$@"
