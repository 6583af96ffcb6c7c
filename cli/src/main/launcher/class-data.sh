# shellcheck shell=sh
# class-data.sh JAVA CLASSPATH FOLDER makes FOLDER/classes.jsa, a class-data archive. It holds what two training runs
# load, with their lambdas, and the classes that standard input names.

java=$1 classpath=$2 folder=$3 training=${0%/*}/training.smt2
"$java" -XX:DumpLoadedClassList="$folder/script.list" -cp "$classpath" org.whittle.cli.Main \
    --stats --timeout 5 "$training" </dev/null
"$java" -XX:DumpLoadedClassList="$folder/simplify.list" -cp "$classpath" org.whittle.cli.Main \
    simplify --tactic standard --timeout 5 "$training" </dev/null >/dev/null
cat "$folder/script.list" "$folder/simplify.list" - | sed 's/ id: .*//' | awk '!seen[$0]++' >"$folder/classes.list"

# A JVM that met half an archive could crash.
"$java" -Xshare:dump -XX:SharedClassListFile="$folder/classes.list" -XX:SharedArchiveFile="$folder/unfinished.jsa" \
    -cp "$classpath" && mv -f "$folder/unfinished.jsa" "$folder/classes.jsa"
