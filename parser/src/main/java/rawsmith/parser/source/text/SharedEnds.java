package rawsmith.parser.source.text;

/** How many characters two texts have in common at their start, and then at their end. */
public record SharedEnds(int head, int tail) {
    public static SharedEnds of(String one, String other) {
        int most = Math.min(one.length(), other.length());
        int head = 0;
        while (head < most && one.charAt(head) == other.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (tail < most - head && one.charAt(one.length() - 1 - tail) == other.charAt(other.length() - 1 - tail)) {
            tail++;
        }
        return new SharedEnds(head, tail);
    }
}
