package rawsmith.parser.language.schema;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Every token of the raws, read from the data files beside this class. Immutable, and safe on any thread. */
public final class Schema {
    private static final class Bundled {
        static final Schema INSTANCE = new Schema(SchemaBlock.readBundled());
    }

    private final Map<String, Scope> scopes = new LinkedHashMap<>();
    private final Map<String, ValueSet> sets = new LinkedHashMap<>();
    private final Map<String, Choice> choices = new LinkedHashMap<>();
    private final Map<String, String> aliases = new HashMap<>();
    private final Map<String, List<String>> kindGroups = new HashMap<>();
    private final List<FileType> fileTypes = new ArrayList<>();

    private final List<SchemaBlock> ruleBlocks = new ArrayList<>();
    private final Rules rules = new Rules(this, ruleBlocks);

    private Schema(List<SchemaBlock> declarations) {
        Set<String> declared = new HashSet<>();
        for (SchemaBlock declaration : declarations) {
            String name = declaration.name();
            String space =
                    List.of("set", "choice", "type").contains(declaration.keyword()) ? "type" : declaration.keyword();
            if (!declared.add(space + " " + name)) {
                throw new IllegalStateException("The schema declares " + space + " " + name + " twice");
            }
            switch (declaration.keyword()) {
                case "scope" -> scopes.put(name, new Scope(this, declaration));
                case "set" -> sets.put(name, new ValueSet(this, declaration));
                case "choice" -> choices.put(name, new Choice(this, declaration));
                case "type" ->
                    aliases.put(name, declaration.joined().substring(1).trim());
                case "kind" -> kindGroups.put(name, List.copyOf(SchemaLine.split(declaration.joined(), ' ')));
                case "rules" -> ruleBlocks.add(declaration);
                case "file" -> {}
                default ->
                    throw new IllegalStateException("Unknown declaration in the schema: " + declaration.keyword());
            }
        }
        for (SchemaBlock declaration : declarations) {
            if (declaration.keyword().equals("file")) {
                addFileType(declaration);
            }
        }
        fileTypes.add(new FileType("info.txt", "", scope("info"), "", Versions.ALL, fileTypes.size()));
    }

    private void addFileType(SchemaBlock declaration) {
        List<String> words = SchemaLine.split(declaration.rest(), ' ');
        Attributes attributes = Attributes.of(words.subList(1, words.size()));
        fileTypes.add(new FileType(
                declaration.name(),
                words.get(0),
                scope(attributes.required("scope")),
                attributes.required("folder"),
                attributes.versions(),
                fileTypes.size()));
    }

    public static Schema get() {
        return Bundled.INSTANCE;
    }

    /** Reads the whole schema on another thread, for a command that is still starting and will soon need most of it. */
    public static void readInBackground() {
        Thread reader = new Thread("rawsmith-schema") {
            @Override
            public void run() {
                for (Scope scope : get().scopes()) {
                    for (TokenSpec spec : scope.tokens()) {
                        spec.parameters();
                        spec.rules();
                    }
                }
            }
        };
        reader.setDaemon(true);
        reader.start();
    }

    /** The scope of that name, which must exist. */
    public Scope scope(String name) {
        return declared(scopes.get(name), "scope", name);
    }

    /** The set of that name, which must exist. */
    public ValueSet set(String name) {
        return declared(sets.get(name), "set", name);
    }

    private static <T> T declared(@Nullable T found, String what, String name) {
        if (found == null) {
            throw new IllegalStateException("The schema has no " + what + " named " + name);
        }
        return found;
    }

    public @Nullable Choice choice(String name) {
        return choices.get(name);
    }

    @Nullable
    String alias(String name) {
        return aliases.get(name);
    }

    public Collection<Scope> scopes() {
        return Collections.unmodifiableCollection(scopes.values());
    }

    /** For the schema's tests, which go through them all. */
    public Collection<ValueSet> sets() {
        return Collections.unmodifiableCollection(sets.values());
    }

    /** For the schema's tests, which go through them all. */
    public Collection<Choice> choices() {
        return Collections.unmodifiableCollection(choices.values());
    }

    /** Every rule, read afresh. To check a token, ask its {@link TokenSpec#rules()}. */
    public List<Rule> rules() {
        return rules.all();
    }

    List<Rule> rulesAbout(TokenSpec spec) {
        return rules.about(spec);
    }

    /** The kinds that a group such as ITEM stands for; for any other kind, just itself. */
    public List<String> kindsIn(String kind) {
        List<String> group = kindGroups.get(kind);
        return group != null ? group : List.of(kind);
    }

    /** The file types in the order the game reads them, then info.txt. */
    public List<FileType> fileTypes() {
        return Collections.unmodifiableList(fileTypes);
    }

    /** The type that the game gives a file of that name, by the longest prefix; null if it skips the file. */
    public @Nullable FileType typeOfName(String fileName) {
        FileType best = null;
        for (FileType type : fileTypes) {
            boolean matches =
                    type.isModInfo() ? fileName.equalsIgnoreCase(type.prefix()) : fileName.startsWith(type.prefix());
            if (matches
                    && (best == null || type.prefix().length() > best.prefix().length())) {
                best = type;
            }
        }
        return best;
    }

    /** The type with that argument of OBJECT, or null. */
    public @Nullable FileType typeOfObject(String object) {
        for (FileType type : fileTypes) {
            if (!type.isModInfo() && type.object().equals(object)) {
                return type;
            }
        }
        return null;
    }
}
