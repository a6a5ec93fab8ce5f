package rawsmith.parser.mods.workspace;

import java.util.regex.Pattern;

/** Recognises an info.txt that the game will not find because of its name. */
public final class MisnamedInfo {
    private static final Pattern NAME = Pattern.compile(
            "(mod[ _-]?)?(info|infos|ifno|inof)(\\.\\w+| ?\\(\\d+\\)| - copy| )?\\.txt", Pattern.CASE_INSENSITIVE);

    private MisnamedInfo() {}

    /** Whether a path within a mod is such as info.txt.txt or modinfo.txt. */
    public static boolean is(String relativePath) {
        return NAME.matcher(relativePath).matches() && !relativePath.equalsIgnoreCase("info.txt");
    }
}
