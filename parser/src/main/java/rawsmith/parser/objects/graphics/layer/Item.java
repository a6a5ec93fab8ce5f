package rawsmith.parser.objects.graphics.layer;

/**
 * Something that an individual wears or holds.
 *
 * @param place a body part's category or ID, or WIELD, ANY_HELD or ANY_HAULED
 * @param id the item's ID, or {@link #ANY} for one that no condition names
 */
public record Item(String place, String type, String id) {
    public static final String ANY = "ANY";

    public static final String HAULED = "ANY_HAULED";

    static boolean isGrasp(String place) {
        return place.equals("WIELD") || place.equals("ANY_HELD");
    }

    /** Whether a condition on that place finds the item. A weapon on a hand is held, whichever way that is said. */
    boolean isAt(String wanted) {
        return place.equals(wanted) || (isGrasp(wanted) && isHeld());
    }

    private boolean isHeld() {
        return isGrasp(place)
                || (!place.equals(HAULED)
                        && (type.contains("WEAPON")
                                || type.contains("SHIELD")
                                || type.equals("TOOL")
                                || type.equals("CRUTCH")));
    }

    /** The place and type, which together hold any number of items. */
    public String slot() {
        return place + " " + type;
    }

    /** The item's ID, or its type where it has none. */
    public String label() {
        return id.equals(ANY) ? type : id;
    }

    String key() {
        return place + " " + label();
    }
}
