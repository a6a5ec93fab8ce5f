package rawsmith.parser.editing.assist;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import rawsmith.parser.editing.CaretContext;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.FileType;
import rawsmith.parser.language.schema.Match;
import rawsmith.parser.language.schema.Scope;
import rawsmith.parser.language.schema.SignatureText;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.language.vanilla.TokenFrequency;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.objects.catalog.FileOutline;
import rawsmith.parser.objects.meaning.GameUsage;

/** The token names that are legal at a caret, the commonest first. */
final class TokenProposals {
    /** By open scopes, file type and version, of which only a few combinations occur. */
    private static final Map<Object, List<Completion>> LISTS = new ConcurrentHashMap<>();

    private TokenProposals() {}

    static List<Completion> at(CaretContext cursor) {
        FileOutline outline = cursor.analysis.catalog().outline(cursor.tree.file());
        FileType type = outline.type();
        List<Completion> items = new ArrayList<>();
        if (outline.objectTokens().stream().allMatch(token -> token.equals(cursor.token))
                && (type == null || !type.isModInfo())) {
            items.add(new Completion("OBJECT", Completion.Kind.TOKEN, ":type", Hovers.OBJECT_DESCRIPTION, null));
        }
        if (type != null) {
            items.addAll(of(cursor.walker().scopes(), type.object(), cursor.version));
            items.addAll(beyondTheSchema(cursor));
        }
        return items;
    }

    /** The tokens that only the loaded game, or the mod's rawsmith.toml, knows of at a caret. */
    static List<Completion> beyondTheSchema(CaretContext cursor) {
        FileType type = cursor.analysis.catalog().outline(cursor.tree.file()).type();
        Mod mod = cursor.analysis.workspace().modOf(cursor.tree.file());
        if (type == null || mod == null) {
            return List.of();
        }
        List<Completion> items =
                newInTheGame(cursor, cursor.object == null ? type.scope() : GameUsage.placeOf(cursor.object.object()));
        for (String name : new TreeSet<>(mod.settings().tokens())) {
            items.add(new Completion(name, Completion.Kind.FLAG, "", "This mod's rawsmith.toml declares this.", null));
        }
        return items;
    }

    /** The tokens that the loaded game has in a place and the schema lacks. */
    static List<Completion> newInTheGame(CaretContext cursor, Scope place) {
        List<Completion> items = new ArrayList<>();
        cursor.analysis
                .meanings()
                .gameUsage()
                .newTokens(place)
                .forEach((name, example) -> items.add(new Completion(
                        name,
                        example.fieldCount() > 1 ? Completion.Kind.TOKEN : Completion.Kind.FLAG,
                        "",
                        "The game's own files use this, as in " + example.text() + ".",
                        null)));
        return items;
    }

    /** The tokens of some scopes, ranked by their use in vanilla's files of one type. */
    static List<Completion> of(List<Scope> scopes, String fileObject, GameVersion version) {
        return LISTS.computeIfAbsent(
                List.of(Set.copyOf(scopes), scopes.get(0), fileObject, version),
                key -> list(scopes, fileObject, version));
    }

    private static List<Completion> list(List<Scope> scopes, String fileObject, GameVersion version) {
        Map<String, Completion> items = new LinkedHashMap<>();
        for (Scope scope : scopes) {
            for (String name : scope.names(version)) {
                TokenSpec spec = scope.token(name, version);
                for (TokenSpec pattern : scope.patterns()) {
                    spec = spec == null && pattern.matchesName(Fields.of(List.of(name))) ? pattern : spec;
                }
                if (spec != null) {
                    boolean needsArguments =
                            Match.of(spec, Fields.of(List.of(name))).missing() != null;
                    items.putIfAbsent(
                            name,
                            new Completion(
                                    name,
                                    needsArguments ? Completion.Kind.TOKEN : Completion.Kind.FLAG,
                                    SignatureText.of(spec.parameters()),
                                    spec.description(),
                                    null));
                }
            }
        }
        List<Completion> sorted = new ArrayList<>(items.values());
        sorted.sort(Comparator.comparingInt(item -> -TokenFrequency.of(fileObject, item.label())));
        return List.copyOf(sorted);
    }
}
