package rawsmith.parser.mods.workspace;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.syntax.Token;

/**
 * What a mod's info.txt says of its version and of other mods, by their IDs.
 *
 * @param required all that it needs, wherever they must load
 * @param before those that must load before it
 * @param after those that must load after it
 */
public record ModRelations(
        long version, Set<String> required, Set<String> before, Set<String> after, Set<String> conflicts) {
    public static ModRelations of(Mod mod) {
        long version = 0;
        Set<String> required = new LinkedHashSet<>();
        Set<String> before = new LinkedHashSet<>();
        Set<String> after = new LinkedHashSet<>();
        Set<String> conflicts = new LinkedHashSet<>();
        RawFile info = mod.info();
        for (Token token : info == null ? List.<Token>of() : info.tree().tokens()) {
            String value = token.field(1);
            switch (token.name()) {
                case "NUMERIC_VERSION" -> version = GameNumbers.read(value);
                case "REQUIRES_ID" -> required.add(value);
                case "REQUIRES_ID_BEFORE_ME" -> before.add(value);
                case "REQUIRES_ID_AFTER_ME" -> after.add(value);
                case "CONFLICTS_WITH_ID" -> conflicts.add(value);
                default -> {}
            }
        }
        required.addAll(before);
        required.addAll(after);
        return new ModRelations(version, required, before, after, conflicts);
    }
}
