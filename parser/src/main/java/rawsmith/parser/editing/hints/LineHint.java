package rawsmith.parser.editing.hints;

/**
 * A few words to show after a line, which say its numbers in everyday units.
 *
 * @param line counted from 1
 * @param offset where the line ends
 */
public record LineHint(int line, int offset, String text) {}
