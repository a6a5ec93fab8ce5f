package rawsmith.parser.load;

import java.util.ArrayList;
import java.util.List;
import rawsmith.parser.syntax.Token;
import rawsmith.parser.workspace.Mod;
import rawsmith.parser.workspace.RawFile;

/** The few facts in info.txt that loading needs. */
final class ModInfo {
    private ModInfo() {}

    /** The first argument of each such token in the info.txt among the files. */
    static List<String> values(List<RawFile> files, String name) {
        List<String> values = new ArrayList<>();
        for (RawFile file : files) {
            if (file.relativePath().equalsIgnoreCase("info.txt")) {
                for (Token token : file.tree().tokens()) {
                    if (token.name().equals(name) && !token.field(1).isEmpty()) {
                        values.add(token.field(1));
                    }
                }
            }
        }
        return values;
    }

    /** Read as the game does, up to the first character that is not a digit; 0 if there is none. */
    static int numericVersion(Mod mod) {
        List<String> values = values(mod.files(), "NUMERIC_VERSION");
        String text = values.isEmpty() ? "" : values.get(0).strip();
        int digits = 0;
        while (digits < Math.min(text.length(), 9) && text.charAt(digits) >= '0' && text.charAt(digits) <= '9') {
            digits++;
        }
        return digits == 0 ? 0 : Integer.parseInt(text, 0, digits, 10);
    }
}
