package rawsmith.parser.mods.load;

import java.nio.file.Path;
import java.util.Set;

/**
 * A file or folder, on disk or in a zip.
 *
 * @param linked whether it is a symbolic link or was reached through one
 * @param stamp changes whenever the content does
 */
record FileEntry(Path path, String name, boolean folder, boolean linked, long stamp) {
    boolean isNamed(String wanted) {
        return name.equalsIgnoreCase(wanted);
    }

    boolean isFileEnding(String extension) {
        return !folder
                && name.regionMatches(true, name.length() - extension.length(), extension, 0, extension.length());
    }

    /** Dot files, and the folders of version control and of macOS, which hold no raws. */
    boolean isLeftByATool() {
        return folder ? Set.of(".git", ".svn", ".hg", "__MACOSX").contains(name) : name.startsWith(".");
    }

    /** Dot files, the leavings of macOS in zips, and folders that the game never loads. */
    boolean isPassedOver() {
        return name.startsWith(".")
                || (folder
                        && (name.equals("__MACOSX")
                                || isNamed("examples and notes")
                                || isNamed("interaction examples")
                                || isNamed("mod_upload")));
    }
}
