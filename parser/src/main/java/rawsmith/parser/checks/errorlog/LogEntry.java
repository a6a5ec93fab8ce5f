package rawsmith.parser.checks.errorlog;

import java.util.List;

/**
 * One message about raws. The game writes a heading only once and never ends it, so a heading may be left over from an
 * earlier message.
 *
 * @param line its line in the log, from 1
 * @param file the path in the heading above it, with forward slashes; or empty
 * @param finalized the object in the heading above it, with its type in front; or empty
 * @param owner the text that should begin with the ID of the object at fault; or empty
 * @param fields the run of fields complained of; or empty
 */
record LogEntry(
        int line, String text, LogPattern wording, String file, String finalized, String owner, List<String> fields) {
    /** Whether the owner is surely an ID, and not just the first words of the message. */
    boolean namesOwner() {
        return !wording.owner().isEmpty() || text.startsWith(owner.replaceFirst(":.*", "") + ":");
    }
}
