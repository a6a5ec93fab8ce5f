package rawsmith.app.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.ParseResult;

/** What was given on the command line, by option name ({@code --out}) or parameter label ({@code FILE}). */
final class GivenArguments {
    private final ParseResult parsed;

    GivenArguments(ParseResult parsed) {
        this.parsed = parsed;
    }

    /** Whether a flag or option was given. */
    boolean has(String option) {
        return parsed.hasMatchedOption(option);
    }

    /** Every value given, in order. */
    List<String> all(String name) {
        return List.copyOf(declared(name).stringValues());
    }

    @Nullable
    String optional(String name) {
        List<String> values = all(name);
        return values.isEmpty() ? null : values.get(0);
    }

    /** The value of a required parameter or option. */
    String text(String name) {
        return all(name).get(0);
    }

    /** The value of a required parameter or option, or of one that {@link #has} confirmed. */
    Path path(String name) throws CommandException {
        return toPath(name, text(name));
    }

    List<Path> paths(String name) throws CommandException {
        List<Path> paths = new ArrayList<>();
        for (String value : all(name)) {
            paths.add(toPath(name, value));
        }
        return paths;
    }

    int number(String name, int min, int max, int absent) throws CommandException {
        String value = optional(name);
        if (value == null) {
            return absent;
        }
        String refusal = name + " takes a whole number from " + min + " to " + max + ", not \"" + value + '"';
        try {
            int number = Integer.parseInt(value);
            if (number < min || number > max) {
                throw new CommandException(refusal);
            }
            return number;
        } catch (NumberFormatException e) {
            throw new CommandException(refusal, e);
        }
    }

    /** One constant of an enum, spelled in lower case with hyphens. */
    <E extends Enum<E>> E choice(String name, E absent) throws CommandException {
        String value = optional(name);
        if (value == null) {
            return absent;
        }
        List<String> spellings = new ArrayList<>();
        for (E constant : absent.getDeclaringClass().getEnumConstants()) {
            String spelling = constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
            if (spelling.equalsIgnoreCase(value)) {
                return constant;
            }
            spellings.add(spelling);
        }
        throw new CommandException(name + " takes one of " + String.join(", ", spellings) + ", not \"" + value + '"');
    }

    private ArgSpec declared(String name) {
        for (ArgSpec parameter : parsed.commandSpec().positionalParameters()) {
            if (parameter.paramLabel().equals(name)) {
                return parameter;
            }
        }
        ArgSpec option = parsed.commandSpec().findOption(name);
        if (option == null) {
            throw new IllegalArgumentException(name + " was not declared");
        }
        return option;
    }

    private static Path toPath(String name, String value) throws CommandException {
        // An unset shell variable must not quietly stand for the working folder.
        if (value.isEmpty()) {
            throw new CommandException(name + " is empty");
        }
        try {
            return Path.of(value);
        } catch (InvalidPathException e) {
            throw new CommandException('"' + value + "\" is not a usable path: " + e.getReason(), e);
        }
    }
}
