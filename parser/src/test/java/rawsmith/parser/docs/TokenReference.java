package rawsmith.parser.docs;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import rawsmith.parser.language.FixedList;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.language.schema.Choice;
import rawsmith.parser.language.schema.FileType;
import rawsmith.parser.language.schema.Parameter;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.language.schema.Scope;
import rawsmith.parser.language.schema.SignatureText;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.language.schema.ValueSet;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.language.schema.Versions;

/** Writes the pages of docs/manual/tokens from the schema. A scope is described on the page of the first file type to use it. */
final class TokenReference {
    private static final String NOTICE = "Generated from the schema; see the [index](README.md) for how to read it.\n";
    private static final int MOST_WORDS_SHOWN = 400;

    private final Schema schema = Schema.get();
    private final Map<Scope, FileType> homes = new LinkedHashMap<>();
    private final Map<String, ValueSet> sets = new TreeMap<>();
    private final Map<String, Choice> choices = new TreeMap<>();

    TokenReference() {
        schema.fileTypes().forEach(type -> claim(type.scope(), type));
    }

    private void claim(Scope scope, FileType type) {
        if (homes.putIfAbsent(scope, type) == null) {
            for (TokenSpec spec : all(scope)) {
                claim(spec.scope(), type);
            }
            for (TokenSpec spec : scope.ownTokens()) {
                if (spec.opens() != null) {
                    claim(spec.opens(), type);
                }
            }
        }
    }

    private static List<TokenSpec> all(Scope scope) {
        List<TokenSpec> specs = new ArrayList<>(scope.tokens());
        specs.addAll(scope.patterns());
        return specs;
    }

    Set<Scope> describedScopes() {
        return homes.keySet();
    }

    static String pageOf(FileType type) {
        return (type.isModInfo() ? "info" : SignatureText.words(type.object()).replace(' ', '-')) + ".md";
    }

    /** Every page but the index, by file name. */
    Map<String, String> pages() {
        Map<String, String> pages = new LinkedHashMap<>();
        for (FileType type : schema.fileTypes()) {
            StringBuilder page = new StringBuilder("# " + nameOf(type) + "\n\n" + NOTICE);
            homes.forEach((scope, home) -> page.append(home.equals(type) ? section(scope) : ""));
            pages.put(pageOf(type), page.toString());
        }
        pages.put("values.md", values());
        return pages;
    }

    static String nameOf(FileType type) {
        return type.isModInfo() ? "info.txt" : type.folder() + "/" + type.prefix() + "*.txt";
    }

    private String section(Scope scope) {
        StringBuilder text = new StringBuilder("\n## " + scope.name() + "\n\nThe tokens of " + scope.label() + ".");
        List<String> included = all(scope).stream()
                .map(TokenSpec::scope)
                .filter(other -> !other.equals(scope))
                .distinct()
                .map(this::link)
                .toList();
        text.append(included.isEmpty() ? "\n" : " It also takes those of " + String.join(", ", included) + ".\n");
        String group = null;
        for (TokenSpec spec : scope.ownTokens()) {
            if (!spec.group().equals(group)) {
                group = spec.group();
                text.append(group.isEmpty() ? "" : "\n### " + group + "\n");
                text.append("\n| token | arguments | meaning |\n|---|---|---|\n");
            }
            String notes = (spec.opens() == null ? "" : " Opens " + link(spec.opens()) + ".")
                    + (spec.isRequired() ? " Required." : "")
                    + (spec.isUnsure() ? " Its arguments are not certain." : "")
                    + versions(spec.versions())
                    + spec.advice().stream()
                            .map(advice -> "<br>" + prose(advice))
                            .collect(joining());
            text.append(row(code(spec.name()), arguments(spec.parameters()), prose(spec.description()) + notes));
        }
        return text.toString();
    }

    private String link(Scope scope) {
        return "[" + scope.name() + "](" + pageOf(homes.get(scope)) + "#" + scope.name() + ")";
    }

    private String arguments(List<Parameter> parameters) {
        return parameters.stream().map(this::argument).collect(joining(", "));
    }

    private String argument(Parameter parameter) {
        if (parameter instanceof Parameter.Slot slot) {
            return "*" + slot.name() + "*: "
                    + slot.types().stream().map(this::type).collect(joining(" or "));
        } else if (parameter instanceof Parameter.Compound compound) {
            return arguments(compound.parameters());
        }
        Parameter.Group group = (Parameter.Group) parameter;
        String how = !group.repeats() ? "optional" : group.optional() ? "any number of" : "one or more of";
        return how + " (" + arguments(group.parameters()) + ")";
    }

    private String type(ValueType type) {
        if (type instanceof ValueType.OneOf oneOf) {
            sets.put(oneOf.set().name(), oneOf.set());
            return valueLink(oneOf.set().name());
        } else if (type instanceof Choice choice) {
            choices.put(choice.name(), choice);
            return valueLink(choice.name());
        } else if (type instanceof ValueType.WholeNumber number) {
            return describe(type).replace("a whole number", "number")
                    + (number.unit().isEmpty() ? "" : " (" + number.unit() + ")");
        } else if (type instanceof ValueType.Id id) {
            return (id.defines() ? "new " : "")
                    + SignatureText.words(id.kind())
                    + (id.reach() == ValueType.Reach.LABEL ? " label" : " ID");
        }
        return type == ValueType.Plain.TILE ? "tile" : describe(type);
    }

    private static String describe(ValueType type) {
        return SignatureText.describe(new Parameter.Slot("", FixedList.copyOf(List.of(type))));
    }

    private static String valueLink(String name) {
        return "[" + name + "](values.md#" + name + ")";
    }

    private String values() {
        // Describing one choice can bring in others.
        Map<String, String> sections = new TreeMap<>();
        while (sections.size() < choices.size()) {
            List.copyOf(choices.values()).forEach(choice -> sections.put(choice.name(), table(choice)));
        }
        sets.forEach((name, set) -> sections.put(name, words(set)));
        StringBuilder page = new StringBuilder("# Values\n\n" + NOTICE);
        sections.forEach((name, text) -> page.append("\n## " + name + "\n\n" + text));
        return page.toString();
    }

    private String table(Choice choice) {
        Map<List<String>, List<String>> keysByArm = new LinkedHashMap<>();
        for (String key : choice.keys()) {
            keysByArm
                    .computeIfAbsent(cells(choice.arm(key)), arm -> new ArrayList<>())
                    .add(key);
        }
        StringBuilder text = new StringBuilder("| keyword | then | meaning |\n|---|---|---|\n");
        keysByArm.forEach((cells, keys) -> text.append(row(listed(keys), cells.get(0), cells.get(1))));
        if (choice.fallback() != null) {
            List<String> cells = cells(choice.fallback());
            text.append(row("none", cells.get(0), cells.get(1)));
        }
        return text.toString();
    }

    private List<String> cells(Choice.Arm arm) {
        return List.of(arguments(arm.parameters()), prose(arm.description()) + versions(arm.versions()));
    }

    private static String words(ValueSet set) {
        Map<String, List<String>> byVersions = new TreeMap<>();
        for (String word : new TreeSet<>(set.words())) {
            byVersions
                    .computeIfAbsent(versions(set.versionsOf(word)), note -> new ArrayList<>())
                    .add(word);
        }
        return byVersions.entrySet().stream()
                .map(words -> listed(words.getValue()) + "." + words.getKey() + "\n")
                .collect(joining("\n"));
    }

    private static String listed(List<String> words) {
        boolean many = words.size() > MOST_WORDS_SHOWN;
        return words.stream()
                        .limit(many ? 5 : words.size())
                        .map(TokenReference::code)
                        .collect(joining(", "))
                + (many ? " and " + (words.size() - 5) + " more, which completion lists" : "");
    }

    private static String versions(Versions versions) {
        return (versions.since() == GameVersion.OLDEST ? "" : " Since " + versions.since() + ".")
                + (versions.until() == GameVersion.NEWEST ? "" : " Up to " + versions.until() + ".");
    }

    private static String code(String text) {
        return "`" + text.replace("|", "\\|") + "`";
    }

    private static String prose(String text) {
        return text.replace("|", "\\|").replace("<", "&lt;").replace("*", "\\*");
    }

    private static String row(String... cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }
}
