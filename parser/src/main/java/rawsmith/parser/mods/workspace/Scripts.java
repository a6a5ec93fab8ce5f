package rawsmith.parser.mods.workspace;

/**
 * The text of a mod's Lua scripts, which can make objects when a world is created. They are never run, only searched.
 */
public record Scripts(String text) {
    public static final Scripts NONE = new Scripts("");

    /** Whether the ID stands anywhere in them as a whole word. */
    public boolean mention(String id) {
        for (int at = text.indexOf(id); at >= 0 && !id.isEmpty(); at = text.indexOf(id, at + 1)) {
            if (!isWordCharacter(at - 1) && !isWordCharacter(at + id.length())) {
                return true;
            }
        }
        return false;
    }

    /** Whether they write the opening token of that kind, perhaps with an ID that they piece together. */
    public boolean open(String kind) {
        return text.contains("[" + kind + ":");
    }

    private boolean isWordCharacter(int at) {
        return at >= 0 && at < text.length() && (Character.isLetterOrDigit(text.charAt(at)) || text.charAt(at) == '_');
    }
}
