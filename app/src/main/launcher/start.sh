# shellcheck shell=sh disable=SC2154
# Starts the JVM. The checkout's ./rawsmith and the installed one both source this, after setting:
#   java    the java program
#   dist    the folder that holds rawsmith.jar and this file
#   javafx  the folder of JavaFX's modules, or nothing if the runtime has them
#   cache   a writable folder for the window's class-data archive

# In an ASCII locale the JVM cannot name a file with an accent.
allow_accents() {
    if [ "$(locale charmap 2>/dev/null)" = ANSI_X3.4-1968 ]; then
        export LC_ALL=C.UTF-8
    fi
}

# The rule of CommandTable, which needs no list of today's commands. Those of release 1.0 always win.
# Any other word is a command, perhaps a mistyped one, unless it and all after it are files or folders.
is_command() {
    case ${1-} in
        check | show | get | set | unset | export | render | -h | --help | --version) return 0 ;;
        '' | -* | *[!a-z-]*) return 1 ;;
    esac
    for word; do
        [ "$word" = -- ] || [ -e "$word" ] || return 0
    done
    return 1
}

# heap_options COMMAND: sets "heap" to the file of options that sizes its heap, or to nothing for a small one.
heap_options() {
    case "${_JAVA_OPTIONS-} ${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-}" in
        *-Xm[xsn]* | *GC* | *HeapSize=* | *NewSize=* | *RAM* | *@* | *Flags=* | *OptionsFile=*) heap=growing-heap.options ;;
        *) heap=large-heap.options ;;
    esac
    case $1 in
        get | set | unset | -h | --help | --version) heap= ;;
        lsp) heap=growing-heap.options ;;
    esac
}

# An archive fits one JVM and one build in one place, so these go into its name.
name_archives() {
    key=$(cksum "$java" "$dist/build-id" | cksum)
    command_archive=$dist/command-${key%% *}.jsa
    window_archive=$cache/window-${key%% *}.jsa
}

# dump_archive ARCHIVE CLASS_LIST JVM_OPTION...: the rename hides a half-written archive from other starts.
dump_archive() {
    archive=$1 classes=$2
    shift 2
    "$java" -Xshare:dump "-XX:SharedArchiveFile=$archive.$$" "-XX:SharedClassListFile=$classes" "$@" \
        -cp "$dist/rawsmith.jar" </dev/null >/dev/null 2>&1 && mv -f "$archive.$$" "$archive"
    rm -f "$archive.$$" "$classes"
}

# Archives the classes that real commands load. Failing only makes starts slower,
# and leaves an empty archive, so that a JVM that cannot make one is not asked again.
train_commands() {
    "$java" "@$dist/command.options" "-XX:DumpLoadedClassList=$command_archive.list$$" \
        -cp "$dist/rawsmith.jar" rawsmith.app.ClassListTraining </dev/null >/dev/null 2>&1
    dump_archive "$command_archive" "$command_archive.list$$"
    [ -f "$command_archive" ] || : >"$command_archive"
}

start_command() {
    heap_options "$1"
    set -- -cp "$dist/rawsmith.jar" rawsmith.app.Main "$@"
    if [ -s "$command_archive" ]; then
        set -- "-XX:SharedArchiveFile=$command_archive" "$@"
    fi
    exec "$java" "@$dist/command.options" ${heap:+"@$dist/$heap"} "$@"
}

# Takes several seconds of one core, so a start during that time leaves it to the one before.
archive_window() {
    maker=$window_archive.maker
    if holder=$(readlink "$maker"); then
        kill -0 "$holder" && return
        rm -f "$maker" "$window_archive.$holder" "$window_archive.list$holder"
    fi
    ln -s "$$" "$maker" || return
    # The last line is cut short if that run was killed.
    sed '$d' "$window_archive.list" >"$window_archive.list$$"
    # The serial collector and a roomy heap save a quarter of the time.
    dump_archive "$window_archive" "$window_archive.list$$" ${javafx:+"--module-path=$javafx"} \
        --add-modules=javafx.controls -XX:+NeverActAsServerClassMachine -XX:InitialRAMPercentage=4
    rm -f "$maker"
}

# The window cannot be rehearsed without a display. So its first run lists the classes that it loads,
# its second archives them in the background, and later runs use the archive.
start_window() {
    set -- -cp "$dist/rawsmith.jar" rawsmith.app.Main "$@"
    list=$window_archive.list
    if [ -f "$window_archive" ]; then
        set -- "-XX:SharedArchiveFile=$window_archive" "$@"
    elif grep -q '^javafx/stage/Stage' "$list" 2>/dev/null; then
        # In a session of its own where that can be had, so that it outlasts a short run in a terminal.
        # shellcheck disable=SC2016
        java=$java dist=$dist javafx=$javafx window_archive=$window_archive \
            $(command -v setsid) sh -c '. "$dist/start.sh" && archive_window' </dev/null >/dev/null 2>&1 &
    elif mkdir -p "$cache" 2>/dev/null && [ -w "$cache" ]; then
        rm -f "$cache"/window-*.jsa*
        set -- "-XX:DumpLoadedClassList=$list" "$@"
    fi
    for options in "$dist/window.options" "$dist/driftfx.options"; do
        [ -f "$options" ] && set -- "@$options" "$@"
    done
    exec "$java" ${javafx:+"--module-path=$javafx"} "$@"
}
