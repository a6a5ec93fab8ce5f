package rawsmith.parser.checks.play;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.meaning.ScopedTokens;
import rawsmith.parser.syntax.Token;

/** Finds two things in one file that a player cannot tell apart, as when a pasted copy has kept its name. */
final class DuplicateNameCheck {
    /** What a player sees of an object; {@code token} is null if its own text gives it no name. */
    private record Shown(@Nullable Token token, String words) {
        static Shown of(ObjectMeaning object) {
            Token name = null;
            StringBuilder qualifiers = new StringBuilder();
            ScopedTokens tokens = object.written();
            for (int i = 1; i < tokens.size(); i++) {
                Token token = tokens.token(i).source();
                if (tokens.owner(i) != 0) continue;
                switch (token.name()) {
                    case "NAME", "ALL_NAMES", "IS_GEM" -> name = token;
                    case "STATE_NAME", "STATE_NAME_ADJ" ->
                        name = token.field(1).contains("ALL") || token.field(1).equals("SOLID") ? token : name;
                    case "ADJECTIVE", "BUILDING", "CATEGORY" ->
                        qualifiers.append(':').append(token.field(1));
                    default -> {}
                }
            }
            return new Shown(name, name == null ? "" : name.field(field(name)) + qualifiers);
        }
    }

    private DuplicateNameCheck() {}

    static void check(Meanings meanings, Consumer<Finding> report) {
        Map<String, ObjectMeaning> firsts = new HashMap<>();
        Path file = null;
        for (ObjectMeaning object : meanings.reported()) {
            RawObject raw = object.object();
            if (!isNamedInPlay(raw.kind()) || !meanings.catalog().isInForce(raw)) continue;
            if (!raw.head().file().equals(file)) firsts.clear();
            file = raw.head().file();
            Shown shown = object.derive(Shown.class, Shown::of);
            Token name = shown.token;
            if (name == null || name.field(field(name)).isBlank()) continue;
            ObjectMeaning first = firsts.putIfAbsent(raw.kind() + ":" + shown.words, object);
            if (first != null) {
                report.accept(Finding.info(
                                Place.of(name, field(name)),
                                PlayChecks.DUPLICATE_NAME,
                                Quote.of(first.object().id()) + " is called " + Quote.of(name.field(field(name)))
                                        + " too, so players cannot tell the two apart. Rename one, unless that is meant.")
                        .seeAlso(first.object().head())
                        .causedBy(String.valueOf(file.getFileName())));
            }
        }
    }

    private static boolean isNamedInPlay(String kind) {
        return switch (kind) {
            case "CREATURE", "PLANT", "INORGANIC", "REACTION" -> true;
            default -> kind.startsWith("ITEM_") || kind.startsWith("BUILDING_");
        };
    }

    private static int field(Token name) {
        return name.name().startsWith("STATE_") ? 2 : 1;
    }
}
