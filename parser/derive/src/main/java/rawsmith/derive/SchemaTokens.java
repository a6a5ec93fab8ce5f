package rawsmith.derive;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The little of the schema that a model needs: a scope's tokens and the Java shapes of their arguments. The parser's
 * own reader is not compiled yet when this runs; SchemaDriftTest holds the two to the same result.
 */
final class SchemaTokens {
    private static final String FOLDER = "/rawsmith/parser/language/schema/";
    private static final Pattern LINE = Pattern.compile("(\\S+)(.*?)(?: ; (.*?))?(?: -- (.*))?");
    private static final Pattern INCLUDE = Pattern.compile("\".*\".* include=(\\S+)");
    private static final Set<String> TAKE_THE_REST = Set.of("rest", "token", "prefix");

    /** One line of a scope. {@code names} are the token and its other spellings. */
    record Token(List<String> names, List<Shape.Part> arguments, Map<String, String> attributes, String description) {
        boolean repeats() {
            return attributes.containsKey("repeats") || attributes.containsKey("key");
        }
    }

    /** By keyword and name, such as "scope tissue": the rest of the first line, then the lines below. */
    private final Map<String, List<String>> declarations = new HashMap<>();

    SchemaTokens(String schema) {
        List<String> lines = new ArrayList<>();
        for (String line : schema.lines().toList()) {
            if (line.isBlank() || line.strip().startsWith("#")) continue;
            if (line.startsWith(" ")) {
                lines.add(line.strip());
            } else {
                String[] head = (line + " ").split(" ", 3);
                lines = new ArrayList<>(List.of(head[2].strip()));
                declarations.put(head[0] + " " + head[1], lines);
            }
        }
    }

    static String bundledText() {
        return resource("index.txt").lines().map(SchemaTokens::resource).collect(Collectors.joining("\n"));
    }

    private static String resource(String name) {
        try (InputStream in = SchemaTokens.class.getResourceAsStream(FOLDER + name)) {
            if (in == null) throw new IllegalStateException("The processor's class path lacks " + FOLDER + name);
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The tokens that hold a value, those of included scopes last. Empty if there is no such scope. */
    List<Token> of(String scope) {
        List<String> lines = declarations.get("scope " + scope);
        if (lines == null) return List.of();
        List<Token> all = new ArrayList<>();
        for (String line : lines.subList(1, lines.size())) {
            if (!line.startsWith("group ")) token(line).ifPresent(all::add);
        }
        Matcher include = INCLUDE.matcher(lines.get(0));
        if (include.find()) Stream.of(include.group(1).split(",")).forEach(other -> all.addAll(of(other)));
        Map<String, Token> byName = new LinkedHashMap<>();
        all.forEach(token -> byName.putIfAbsent(token.names().get(0), token));
        return List.copyOf(byName.values());
    }

    /** A family of names is no field, and a token that opens a scope, such as SYNDROME, is an entry and not a value. */
    private Optional<Token> token(String line) {
        Matcher parts = LINE.matcher(line);
        if (!parts.matches() || line.startsWith("<") || parts.group(1).endsWith("*")) return Optional.empty();
        Map<String, String> attributes = new HashMap<>();
        for (String word : words(Optional.ofNullable(parts.group(3)).orElse(""))) {
            String[] pair = word.split("=", 2);
            attributes.put(pair[0], pair.length > 1 ? pair[1] : "");
        }
        if (attributes.containsKey("opens")) return Optional.empty();
        List<Shape.Part> arguments = new ArrayList<>();
        addArguments(words(parts.group(2)), false, arguments);
        String description = Optional.ofNullable(parts.group(4)).orElse("");
        return Optional.of(new Token(List.of(parts.group(1).split(",")), arguments, attributes, description));
    }

    /** From where positions stop being fixed, all that follows is one text. */
    private void addArguments(List<String> words, boolean optional, List<Shape.Part> found) {
        for (int i = 0; i < words.size(); i++) {
            if (found.stream().anyMatch(part -> part.shape() == Shape.Simple.REST)) return;
            String word = words.get(i);
            if (word.equals("[") || word.equals("(")) {
                int end = groupEnd(words, i);
                boolean last = end == words.size() - 1;
                if (last && word.equals("[")) {
                    addArguments(words.subList(i + 1, end), true, found);
                } else {
                    boolean mayLack = optional || (last && words.get(end).equals(")*"));
                    found.add(new Shape.Part("rest", Shape.Simple.REST, mayLack));
                }
                return;
            }
            String[] nameAndType = word.split(":", 2);
            String alias = alias(nameAndType[1]);
            if (alias.contains(":")) {
                addArguments(words(alias), optional, found);
            } else {
                found.add(new Shape.Part(Names.field(nameAndType[0]), shape(nameAndType[1]), optional));
            }
        }
    }

    private static int groupEnd(List<String> words, int start) {
        int depth = 0;
        for (int i = start; i < words.size(); i++) {
            String word = words.get(i);
            if (word.equals("[") || word.equals("(")) depth++;
            if ((word.equals("]") || word.startsWith(")")) && --depth == 0) return i;
        }
        throw new IllegalStateException("A group in the schema is not closed: " + String.join(" ", words));
    }

    private Shape.Simple shape(String union) {
        List<String> types = alternatives(union).toList();
        if (declarations.containsKey("choice " + types.get(0)) || TAKE_THE_REST.contains(types.get(0))) {
            return Shape.Simple.REST;
        }
        long numbers = types.stream()
                .filter(type -> type.equals("int") || type.startsWith("int("))
                .count();
        if (numbers == types.size()) return Shape.Simple.INT;
        return numbers > 0 || types.contains("tile") ? Shape.Simple.SCALAR : Shape.Simple.TEXT;
    }

    private Stream<String> alternatives(String union) {
        return Stream.of(union.split("\\|"))
                .flatMap(type -> alias(type).isEmpty() ? Stream.of(type) : alternatives(alias(type)));
    }

    /** What a {@code type} stands for; empty if the name is no such thing. */
    private String alias(String name) {
        List<String> lines = declarations.get("type " + name);
        return lines == null ? "" : String.join(" ", lines).substring(1).strip();
    }

    private static List<String> words(String text) {
        return Stream.of(text.split(" ")).filter(word -> !word.isEmpty()).toList();
    }
}
