package rawsmith.app.cli;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;

/**
 * The parameters and options of one command. It fills picocli's model directly, since scanning annotations would
 * slow every start. Descriptions are plain text; {@link GivenArguments} finds values by option name or parameter label.
 */
final class CommandSyntax {
    private final CommandSpec spec = CommandSpec.create();
    private int parameters;

    CommandSyntax(String name, String summary) {
        spec.name(name).interpolateVariables(false);
        spec.usageMessage()
                .description(plain(summary))
                .sortOptions(false)
                .sortSynopsis(false)
                .width(100);
        spec.usageMessage().longOptionsMaxWidth(32);
        // Raw values such as @ and -5 are data, not files of arguments or unknown options.
        spec.parser().expandAtFiles(false).posixClusteredShortOptionsAllowed(false);
    }

    /** The next positional parameter, which must be given. */
    CommandSyntax parameter(String label, String description) {
        return positional(label, description, String.valueOf(parameters++), "1", String.class);
    }

    /** All remaining positional parameters: at least one. */
    CommandSyntax parameters(String label, String description) {
        return positional(label, description, parameters + "..*", "1..*", List.class);
    }

    /** All remaining positional parameters, if any. */
    CommandSyntax optionalParameters(String label, String description) {
        return positional(label, description, parameters + "..*", "0..*", List.class);
    }

    CommandSyntax flag(String name, String description) {
        return add(OptionSpec.builder(name).type(boolean.class), description);
    }

    CommandSyntax option(String name, String label, String description) {
        return add(valued(name, label), description);
    }

    CommandSyntax requiredOption(String name, String label, String description) {
        return add(valued(name, label).required(true), description);
    }

    CommandSyntax repeatableOption(String name, String label, String description) {
        return add(valued(name, label).type(List.class).auxiliaryTypes(String.class), description);
    }

    /** Lines for the end of the help, such as examples. */
    CommandSyntax footer(String text) {
        spec.usageMessage().footer(("\n" + plain(text)).lines().toArray(String[]::new));
        return this;
    }

    /** Reads the words that follow the command's name. Call it once, after everything is declared. */
    GivenArguments parse(List<String> words) throws CommandException {
        add(OptionSpec.builder("-h", "--help").type(boolean.class).usageHelp(true), "Show this help.");
        try {
            return new GivenArguments(new CommandLine(spec).parseArgs(words.toArray(new String[0])));
        } catch (ParameterException e) {
            String reason = String.valueOf(e.getMessage());
            throw new CommandException(reason + "; see \"" + spec.name() + " --help\"", e);
        }
    }

    String help() {
        return spec.commandLine().setSeparator(" ").getUsageMessage(Ansi.OFF);
    }

    private CommandSyntax positional(String label, String description, String index, String arity, Class<?> type) {
        spec.addPositional(PositionalParamSpec.builder()
                .paramLabel(label)
                .description(plain(description))
                .index(index)
                .arity(arity)
                .required(!arity.startsWith("0"))
                .type(type)
                .auxiliaryTypes(String.class)
                .build());
        return this;
    }

    private CommandSyntax add(OptionSpec.Builder option, String description) {
        spec.addOption(option.description(plain(description)).build());
        return this;
    }

    private static OptionSpec.Builder valued(String name, String label) {
        return OptionSpec.builder(name).paramLabel(label).arity("1").type(String.class);
    }

    /** picocli treats help text as a format string. */
    private static String plain(String text) {
        return text.replace("%", "%%");
    }
}
