package rawsmith.parser.editing.tokens;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.editing.tokens.Refusal.Remedy;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.Parameter;
import rawsmith.parser.language.schema.Scope;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.problem.Spelling;
import rawsmith.parser.objects.creature.ObjectSections;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.syntax.Token;

/** Reads and edits tokens by name, as a script asks for them. Nothing is written: the results are text edits. */
public final class NamedEdits {
    private record Occurrence(Section section, Token token) {}

    private final NamedSections selection;

    /**
     * Finds the object in one file of the snapshot.
     *
     * @param object KIND:ID
     * @param part one of its castes, materials or other parts; null for all of the object
     */
    public NamedEdits(Meanings meanings, Path file, String object, @Nullable String part) throws Refusal {
        selection = NamedSections.of(meanings, file, object, part);
    }

    /** The arguments of each occurrence, joined by colons; for a flag, "true" or "false". */
    public List<String> get(String name) throws Refusal {
        List<Occurrence> found = occurrences(name, List.of());
        if (found.isEmpty()) return known(name, List.of()).isFlag() ? List.of("false") : List.of();
        TokenSpec spec = specOf(found.get(0));
        if (spec != null ? spec.isFlag() : found.get(0).token.fieldCount() == 1) return List.of("true");
        return found.stream()
                .map(each -> String.join(":", each.token.arguments()))
                .toList();
    }

    /** Whether the token is written here at all. */
    public boolean has(String name) {
        return !occurrences(name, List.of()).isEmpty();
    }

    /** Changes the token's one occurrence, or its one with the same key, or else adds it. A flag takes true or false too. */
    public List<TextEdit> set(TokenEdits edits, String name, List<String> values) throws Refusal {
        List<String> arguments = split(values);
        TokenSpec spec = known(name, arguments);
        if (spec.isFlag() && arguments.equals(List.of("false"))) return unset(edits, name, List.of());
        if (spec.isFlag() && arguments.equals(List.of("true"))) arguments = List.of();
        List<Occurrence> found = occurrences(name, arguments.subList(0, Math.min(keyLength(spec), arguments.size())));
        if (found.isEmpty()) return add(edits, name, arguments);
        List<String> wanted = arguments;
        Predicate<Occurrence> done = each -> each.token.arguments().equals(wanted);
        if (spec.repeats() ? found.stream().anyMatch(done) : found.stream().allMatch(done)) return List.of();
        if (found.size() > 1) {
            throw spec.repeats()
                    ? ambiguous(name, found, " You can add another, or unset one by its arguments.", Remedy.ADD_ANOTHER)
                    : ambiguous(name, found, "");
        }
        return edits.change(found.get(0).section.text(), found.get(0).token, arguments);
    }

    /** Adds an occurrence whether or not there is one. */
    public List<TextEdit> add(TokenEdits edits, String name, List<String> values) throws Refusal {
        List<String> arguments = split(values);
        Fields token = fields(name, arguments);
        TokenSpec spec = known(name, arguments);
        List<Section> homes = selection.sections().stream()
                .filter(section -> section.specOf(token) != null)
                .toList();
        if (homes.isEmpty())
            homes = inner().filter(section -> section.specOf(token) != null).toList();
        if (homes.isEmpty()) {
            throw new Refusal(name + " is a token of " + spec.scope().label() + ", and " + selection.title()
                    + " opens none in this file. Add one first.");
        }
        if (homes.size() > 1
                && homes.stream().map(NamedEdits::partName).distinct().count() > 1) {
            throw new Refusal(
                    name + " could go in " + NamedSections.list(homes) + ". Name the part that you mean.",
                    Set.of(Remedy.NAME_A_PART));
        }
        return edits.add(homes.get(homes.size() - 1), name, arguments);
    }

    /** Removes the occurrence that starts with those arguments, if there is one. */
    public List<TextEdit> unset(TokenEdits edits, String name, List<String> leading) throws Refusal {
        List<Occurrence> found = occurrences(name, split(leading));
        if (found.isEmpty()) {
            if (!has(name)) known(name, List.of());
            return List.of();
        }
        Occurrence first = found.get(0);
        if (!found.stream()
                .allMatch(each -> each.section.equals(first.section)
                        && each.token.arguments().equals(first.token.arguments()))) {
            throw ambiguous(name, found, " Leading arguments after the name narrow the choice.");
        }
        return edits.remove(
                first.section.text(), found.stream().map(Occurrence::token).toList());
    }

    /** One name can mean several things; where the selection itself takes it, only that meaning counts. */
    private List<Occurrence> occurrences(String name, List<String> leading) {
        List<Occurrence> found = new ArrayList<>();
        for (Section section : selection.sections()) {
            ObjectText text = section.text();
            TokenSpec direct = section.specOf(fields(name, leading));
            for (Token token : text.tokens()) {
                if (token.name().equals(name)
                        && Collections.indexOfSubList(token.arguments(), leading) == 0
                        && section.holds(token)
                        && (direct == null || direct.isPattern() || direct.equals(text.spec(token)))) {
                    found.add(new Occurrence(text.sectionOf(token), token));
                }
            }
        }
        return found.stream().distinct().toList();
    }

    private TokenSpec known(String name, List<String> arguments) throws Refusal {
        Section first = selection.sections().get(0);
        Fields token = fields(name, arguments);
        Optional<TokenSpec> spec = Stream.concat(selection.sections().stream(), inner())
                .map(section -> section.specOf(token))
                .filter(Objects::nonNull)
                .findFirst()
                .or(() -> occurrences(name, List.of()).stream()
                        .map(NamedEdits::specOf)
                        .filter(Objects::nonNull)
                        .findFirst());
        if (spec.isPresent()) return spec.get();
        Set<String> names = new HashSet<>();
        for (Scope scope : first.scope().reachable()) {
            TokenSpec deeper = new Section(first.text(), null, scope).specOf(token);
            if (deeper != null) return deeper;
            names.addAll(scope.names(first.text().meaning().written().version()));
        }
        String guess = Spelling.nearest(name, names);
        throw new Refusal(Quote.of(name) + " is not a token of " + first.scope().label() + "."
                + (guess == null ? "" : " Did you mean " + guess + "?"));
    }

    /** The sections inside the selected ones. */
    private Stream<Section> inner() {
        return selection.sections().stream().flatMap(outer -> outer.text().sections().stream()
                .filter(section -> section.opener() != null && outer.holds(section.opener())));
    }

    /** Sections that open and later select one part are one place; any two others are two. */
    private static Object partName(Section section) {
        Token opener = section.opener();
        if (opener == null) return "";
        ValueType.Id id =
                ObjectSections.localId(Objects.requireNonNull(section.text().spec(opener)));
        return id == null ? opener : id.kind() + ":" + opener.field(1);
    }

    /** A token that opens a part is known by that part's ID, so setting another never renames it. */
    private static int keyLength(TokenSpec spec) {
        boolean namesAPart = ObjectSections.localId(spec) != null
                || (spec.opens() != null
                        && !spec.isFlag()
                        && spec.parameters().get(0) instanceof Parameter.Slot slot
                        && slot.name().equals("id"));
        return Math.max(spec.keyLength(), namesAPart ? 1 : 0);
    }

    private static Refusal ambiguous(String name, List<Occurrence> found, String advice, Remedy... advised) {
        List<String> places = found.stream()
                .map(each -> "line " + each.section.text().tree().line(each.token) + " "
                        + Quote.shortened(each.token.toString())
                        + (each.section.opener() == null ? "" : " in " + each.section.title()))
                .toList();
        boolean apart = found.stream().map(Occurrence::section).distinct().count() > 1;
        Set<Remedy> remedies = new HashSet<>(List.of(advised));
        if (apart) remedies.add(Remedy.NAME_A_PART);
        return new Refusal(
                name + " stands " + found.size() + " times: " + NamedSections.listed(places) + "."
                        + (apart ? " Name the part that you mean." : "") + advice,
                remedies);
    }

    private static @Nullable TokenSpec specOf(Occurrence occurrence) {
        return occurrence.section.text().spec(occurrence.token);
    }

    /** A colon always parts two arguments, so what {@link #get} gives can be given back as one value. */
    private static List<String> split(List<String> values) {
        return values.stream().flatMap(value -> Stream.of(value.split(":", -1))).toList();
    }

    private static Fields fields(String name, List<String> arguments) {
        return Fields.of(Stream.concat(Stream.of(name), arguments.stream()).toList());
    }
}
