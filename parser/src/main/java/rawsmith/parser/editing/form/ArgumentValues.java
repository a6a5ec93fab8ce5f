package rawsmith.parser.editing.form;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import rawsmith.parser.language.schema.Argument;
import rawsmith.parser.language.schema.Choice;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.Match;
import rawsmith.parser.language.schema.Parameter;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.meaning.ScopedTokens;

/** The arguments of a row while they are being filled in, laid against the token's slots. Immutable. */
public final class ArgumentValues {
    /** Beyond this a row of controls is harder to use than a line of text. */
    private static final int MOST_SLOTS = 8;

    private final Form form;
    private final FormRow row;
    private final List<String> values;
    private final List<Argument> slots;
    private final boolean plain;

    public ArgumentValues(Form form, FormRow row) {
        this(form, row, Objects.requireNonNullElse(row.arguments(), List.of()));
    }

    private ArgumentValues(Form form, FormRow row, List<String> given) {
        this.form = form;
        this.row = row;
        List<String> padded = new ArrayList<>(given);
        Match match = match(padded);
        while (match.missing() != null && padded.size() <= MOST_SLOTS) {
            padded.add("");
            match = match(padded);
        }
        boolean allPlaced = match.arguments().size() == padded.size();
        this.plain = !allPlaced
                || padded.size() > MOST_SLOTS
                || repeats(row.spec().parameters())
                || match.arguments().stream().anyMatch(ArgumentValues::takesTheRest);
        this.values = plain ? List.copyOf(given) : List.copyOf(padded);
        List<Argument> all = new ArrayList<>(match.arguments());
        ScopedTokens reading = reading();
        if (!plain && isComplete(match)) {
            Match.slotsAfter(row.spec(), fields(padded), reading.placeholders(), reading.version()).stream()
                    .limit(1)
                    .forEach(optional -> all.add(new Argument(padded.size() + 1, "", optional, null, "", false)));
        }
        this.slots = List.copyOf(all);
    }

    /** Whether the arguments are best edited as one line of text: a list, free text, or something that does not fit. */
    public boolean isPlainText() {
        return plain;
    }

    /** One for each argument, empty where none is given yet, and then one for the next optional argument. */
    public List<Argument> slots() {
        return slots;
    }

    public List<String> values() {
        return values;
    }

    /** With the arguments from a field on replaced. Field 1 is the first argument. */
    public ArgumentValues with(int field, List<String> replacements) {
        List<String> changed = new ArrayList<>(values);
        while (changed.size() < field - 1 + replacements.size()) changed.add("");
        for (int i = 0; i < replacements.size(); i++) changed.set(field - 1 + i, replacements.get(i));
        if (slots.get(field - 1).slot().types().get(0) instanceof Choice && !sameSlots(changed)) {
            changed.subList(field, changed.size()).clear();
        }
        while (!changed.isEmpty() && changed.get(changed.size() - 1).isEmpty()) changed.remove(changed.size() - 1);
        return new ArgumentValues(form, row, changed);
    }

    /** The same values in a later form, whose IDs may be others. */
    public ArgumentValues in(Form later) {
        return new ArgumentValues(later, row, values);
    }

    /** With all the arguments replaced by a line of text. */
    public ArgumentValues withText(String text) {
        return new ArgumentValues(form, row, text.isEmpty() ? List.of() : List.of(text.split(":", -1)));
    }

    public boolean isEmpty() {
        return values.stream().allMatch(String::isEmpty);
    }

    /** Whether every argument that the token needs is given. Whether they are right is for the edit to judge. */
    public boolean isComplete() {
        return plain ? !isEmpty() : isComplete(match(values));
    }

    /** The words and IDs that a slot could hold, the words first. May be slow for IDs. */
    public List<String> candidates(Argument argument) {
        Set<String> words = new LinkedHashSet<>(argument.slot().words());
        for (ValueType type : argument.slot().types()) {
            if (type instanceof ValueType.Id id && !id.defines())
                words.addAll(new TreeSet<>(ids(id, argument.field())));
        }
        return List.copyOf(words);
    }

    private Set<String> ids(ValueType.Id id, int field) {
        Meanings meanings = form.analysis().meanings();
        return switch (id.reach()) {
            case GLOBAL -> meanings.catalog().ids(id.kind());
            case LOCAL -> form.section().text().meaning().locals().ids(id.kind());
            case ANYWHERE -> meanings.localsAnywhere(id.kind()).keySet();
            case OWNED -> {
                String owner = field > 1
                        ? values.get(field - 2)
                        : form.section().text().meaning().object().id();
                ObjectMeaning meaning = meanings.find(id.owner(), owner);
                yield meaning == null ? Set.of() : meaning.locals().ids(id.kind());
            }
            case LABEL -> Set.of();
        };
    }

    /** Another keyword usually takes other arguments, and then the old ones mean nothing. */
    private boolean sameSlots(List<String> changed) {
        List<Parameter.Slot> now =
                match(changed).arguments().stream().map(Argument::slot).toList();
        return now.equals(match(values).arguments().stream().map(Argument::slot).toList());
    }

    private static boolean isComplete(Match match) {
        return match.missing() == null
                && match.arguments().stream()
                        .noneMatch(argument ->
                                argument.type() == null && argument.value().isEmpty());
    }

    private static boolean takesTheRest(Argument argument) {
        return argument.type() instanceof ValueType.Plain type && type.takesTheRest();
    }

    private static boolean repeats(List<Parameter> parameters) {
        return parameters.stream()
                .anyMatch(parameter -> parameter instanceof Parameter.Group group
                        ? group.repeats() || repeats(group.parameters())
                        : parameter instanceof Parameter.Compound compound && repeats(compound.parameters()));
    }

    private Match match(List<String> arguments) {
        return reading().match(row.spec(), fields(arguments));
    }

    private ScopedTokens reading() {
        return form.section().text().meaning().written();
    }

    private Fields fields(List<String> arguments) {
        return Fields.of(
                Stream.concat(Stream.of(row.name()), arguments.stream()).toList());
    }
}
