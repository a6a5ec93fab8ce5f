package rawsmith.parser.source.text;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A file's text, with LF line ends only, and all that is needed to turn it back into the same bytes. Immutable.
 */
public final class TextFile {
    private final String text;
    private final Encoding encoding;
    private final LineEnds lineEnds;
    private final @Nullable MixedLineEnds mixed;
    private final int controlGlyphs;
    private final EndOfFileBytes endOfFileBytes;
    private final boolean knownPlain;
    private final @Nullable String whyUnreadable;
    private volatile @Nullable Boolean plain;

    private TextFile(
            String text,
            Encoding encoding,
            LineEnds lineEnds,
            @Nullable MixedLineEnds mixed,
            int controlGlyphs,
            EndOfFileBytes endOfFileBytes,
            boolean knownPlain) {
        this.text = text;
        this.encoding = encoding;
        this.lineEnds = lineEnds;
        this.mixed = mixed;
        this.controlGlyphs = controlGlyphs;
        this.endOfFileBytes = endOfFileBytes;
        this.knownPlain = knownPlain;
        this.whyUnreadable = null;
    }

    private TextFile(String whyUnreadable) {
        this.text = "";
        this.encoding = Encoding.CP437;
        this.lineEnds = LineEnds.LF;
        this.mixed = null;
        this.controlGlyphs = 0;
        this.endOfFileBytes = EndOfFileBytes.NONE;
        this.knownPlain = true;
        this.whyUnreadable = whyUnreadable;
    }

    /** Stands, empty, for a file of a mod that could not be read, so that the cause can be reported in its place. */
    public static TextFile unreadable(String reason) {
        return new TextFile(reason);
    }

    /** A new file: CP437 with LF line ends. */
    public static TextFile of(String text) {
        return new TextFile(LineEnds.normalise(text), Encoding.CP437, LineEnds.LF, null, 0, EndOfFileBytes.NONE, false);
    }

    /** Reads any bytes, detecting the encoding. Plain ASCII counts as CP437. */
    public static TextFile decode(byte[] bytes) {
        if (isPlain(bytes)) {
            return split(new String(bytes, StandardCharsets.ISO_8859_1), Encoding.CP437, 0, true);
        }
        return decode(bytes, EncodingGuess.of(bytes));
    }

    /** Reads the bytes in the given encoding, or in the detected one if it {@linkplain Encoding#canRead cannot}. */
    public static TextFile decode(byte[] bytes, Encoding encoding) {
        String decoded = encoding.decode(bytes);
        if (decoded == null) {
            return decode(bytes);
        }
        int glyphs = encoding == Encoding.CP437 ? 0 : ControlGlyphs.showable(decoded);
        TextFile file = split(ControlGlyphs.show(decoded, glyphs), encoding, glyphs, false);
        EndOfFileBytes found = new EndOfFileBytes(file.text, file.allEndOfFileBytes());
        return new TextFile(file.text, encoding, file.lineEnds, file.mixed, glyphs, found, false);
    }

    private static TextFile split(String decoded, Encoding encoding, int glyphs, boolean plain) {
        if (decoded.indexOf('\r') < 0) {
            return new TextFile(decoded, encoding, LineEnds.LF, null, glyphs, EndOfFileBytes.NONE, plain);
        } else if (decoded.indexOf('\n') < 0) {
            return new TextFile(
                    decoded.replace('\r', '\n'), encoding, LineEnds.CR, null, glyphs, EndOfFileBytes.NONE, plain);
        }
        String text = joinCrLf(decoded);
        if (text != null) {
            return new TextFile(text, encoding, LineEnds.CRLF, null, glyphs, EndOfFileBytes.NONE, plain);
        }
        return new TextFile(
                LineEnds.normalise(decoded),
                encoding,
                LineEnds.MIXED,
                MixedLineEnds.of(decoded),
                glyphs,
                EndOfFileBytes.NONE,
                plain);
    }

    /** The text with LF for each CRLF, or null if it has a line end of another kind. */
    private static @Nullable String joinCrLf(String decoded) {
        char[] characters = decoded.toCharArray();
        int length = 0;
        for (int i = 0; i < characters.length; i++) {
            char character = characters[i];
            if (character == '\n' || (character == '\r' && (++i == characters.length || characters[i] != '\n'))) {
                return null;
            }
            characters[length++] = characters[i];
        }
        return new String(characters, 0, length);
    }

    private static boolean isPlain(byte[] bytes) {
        for (byte each : bytes) {
            if (each < ' ' ? each != '\t' && each != '\n' && each != '\r' : each == 127) {
                return false;
            }
        }
        return true;
    }

    public String text() {
        return text;
    }

    /** The cause in plain words if this stands for a file that could not be read; else null. */
    public @Nullable String whyUnreadable() {
        return whyUnreadable;
    }

    public Encoding encoding() {
        return encoding;
    }

    public LineEnds lineEnds() {
        return lineEnds;
    }

    /** How one line, counted from 0, ends on disk. Never {@link LineEnds#MIXED}. */
    public LineEnds lineEnd(int line) {
        return mixed == null ? lineEnds : mixed.at(line);
    }

    /** The end that a new line gets. Never {@link LineEnds#MIXED}. */
    public LineEnds usualLineEnd() {
        return mixed == null ? lineEnds : mixed.usual();
    }

    /** Whether the text is all printable ASCII, tabs and line ends. */
    public boolean isPlain() {
        Boolean known = plain;
        if (known == null) {
            known = knownPlain || isPlain(text);
            plain = known;
        }
        return known;
    }

    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (character < ' ' ? character != '\t' && character != '\n' : character >= 127) {
                return false;
            }
        }
        return true;
    }

    /** Whether the file can be saved when this code point is added to it. */
    public boolean canStore(int character) {
        return !isEndOfFileByte(character)
                && (encoding.canStore(character) || (encoding != Encoding.CP437 && storesAsTheGameReads(character)));
    }

    /** Whether this file stores the character as {@link Cp437#END_OF_FILE}. */
    public boolean isEndOfFileByte(int character) {
        return character == Cp437.END_OF_FILE
                || (character == Cp437.glyph(Cp437.END_OF_FILE) && storesAsTheGameReads(character));
    }

    /** The offsets of the end-of-file bytes that the file was read with. Unlike new ones, these are saved. */
    public Set<Integer> ownEndOfFileBytes() {
        return endOfFileBytes.among(text, allEndOfFileBytes());
    }

    private List<Integer> allEndOfFileBytes() {
        List<Integer> offsets = new ArrayList<>();
        if (text.indexOf(Cp437.END_OF_FILE) >= 0 || text.indexOf(Cp437.glyph(Cp437.END_OF_FILE)) >= 0) {
            for (int i = 0; i < text.length(); i++) {
                if (isEndOfFileByte(text.charAt(i))) {
                    offsets.add(i);
                }
            }
        }
        return offsets;
    }

    /** Why {@link #canStore} refuses a character, in words for users: "CP437 has no € (U+20AC)". */
    public String whyUnsavable(int character) {
        return isEndOfFileByte(character)
                ? Characters.describe(character)
                        + " is saved as byte 26, at which the game on Windows probably stops reading"
                : encoding.label() + " has no " + Characters.describe(character);
    }

    /** Whether this file stores the character as the byte that the game draws it for. */
    public boolean storesAsTheGameReads(int character) {
        if (character < 128 || encoding == Encoding.CP437) {
            return true;
        }
        int code = Cp437.code(character);
        return code > 0 && code < ' ' && (controlGlyphs >> code & 1) != 0;
    }

    /** What the game would draw for a piece of this file's text. */
    public String asTheGameReads(String piece) {
        return Cp437.decode((encoding.isUtf8() ? Encoding.UTF_8 : encoding).encode(piece));
    }

    /** The same file with other text. The encoding stays, and each line that survives keeps its own end. */
    public TextFile withText(String newText) {
        String next = LineEnds.normalise(newText);
        if (next.equals(text)) {
            return this;
        }
        return new TextFile(
                next,
                encoding,
                lineEnds,
                mixed == null ? null : mixed.edited(text, next),
                controlGlyphs,
                endOfFileBytes,
                false);
    }

    /** The same text, to be saved in another encoding. */
    public TextFile withEncoding(Encoding newEncoding) {
        return new TextFile(text, newEncoding, lineEnds, mixed, controlGlyphs, endOfFileBytes, knownPlain);
    }

    /** The same text with one kind of line end throughout. Asking for {@link LineEnds#MIXED} changes nothing. */
    public TextFile withLineEnds(LineEnds newEnds) {
        return newEnds == LineEnds.MIXED
                ? this
                : new TextFile(text, encoding, newEnds, null, controlGlyphs, endOfFileBytes, knownPlain);
    }

    /** The bytes to save: for a file that was not changed, those it was read from. */
    public byte[] toBytes() throws UnsavableCharacterException {
        String stored = ControlGlyphs.hide(text, controlGlyphs);
        Set<Integer> kept = ownEndOfFileBytes();
        int line = 1;
        for (int i = 0; i < stored.length(); ) {
            int character = stored.codePointAt(i);
            if (!encoding.canStore(character) && !kept.contains(i)) {
                throw new UnsavableCharacterException(text.codePointAt(i), i, line, this);
            }
            line += character == '\n' ? 1 : 0;
            i += Character.charCount(character);
        }
        return encoding.encode(mixed == null ? stored.replace("\n", lineEnds.characters()) : mixed.restore(stored));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TextFile file
                && encoding == file.encoding
                && lineEnds == file.lineEnds
                && controlGlyphs == file.controlGlyphs
                && text.equals(file.text)
                && Objects.equals(mixed, file.mixed)
                && Objects.equals(whyUnreadable, file.whyUnreadable);
    }

    @Override
    public int hashCode() {
        return Objects.hash(text, encoding, lineEnds);
    }

    @Override
    public String toString() {
        return encoding.label() + ", " + lineEnds.label() + ", " + text.length() + " characters";
    }
}
