package rawsmith.parser.checks.world;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import rawsmith.parser.checks.CheckedFile;
import rawsmith.parser.checks.FileCheck;
import rawsmith.parser.language.schema.FileType;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.language.schema.Scope;
import rawsmith.parser.language.schema.SignatureText;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Fix;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.mods.problem.Spelling;
import rawsmith.parser.objects.catalog.NamedTokens;
import rawsmith.parser.objects.scaffold.NewNames;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.Token;

/** Finds fields that info.txt lacks, and values that the game or the Workshop refuses. */
final class ModInfoCheck implements FileCheck {
    private static final String VERSION = "NUMERIC_VERSION";
    private static final String EARLIEST = "EARLIEST_COMPATIBLE_NUMERIC_VERSION";
    private static final int LONGEST_STEAM_DESCRIPTION = 8000;

    @Override
    public void check(CheckedFile file, Consumer<Finding> report) {
        FileType type = file.outline().type();
        if (type == null || !type.isModInfo()) {
            return;
        }
        List<Token> tokens = file.tree().tokens();
        checkRequired(file, type.scope(), report);
        Token version = NamedTokens.last(tokens, VERSION);
        Token earliest = NamedTokens.last(tokens, EARLIEST);
        if (version != null
                && earliest != null
                && GameNumbers.read(earliest.field(1)) > GameNumbers.read(version.field(1))) {
            String current = Long.toString(GameNumbers.read(version.field(1)));
            report.accept(Finding.error(
                            Place.of(earliest, 1),
                            Codes.OUT_OF_RANGE,
                            EARLIEST + " may not be above " + VERSION + ", which the game reads as " + current + ".")
                    .suggesting(current));
        }
        Token description = NamedTokens.last(tokens, "STEAM_DESCRIPTION");
        if (description != null && String.join(":", description.arguments()).length() > LONGEST_STEAM_DESCRIPTION) {
            report.accept(Finding.warning(
                    Place.of(description, 0),
                    Codes.OUT_OF_RANGE,
                    "The Workshop takes at most " + LONGEST_STEAM_DESCRIPTION + " bytes of description. Shorten it."));
        }
    }

    // Sources agree only that the ID is needed, so the lack of any other field is a warning.
    private static void checkRequired(CheckedFile file, Scope scope, Consumer<Finding> report) {
        List<Token> tokens = file.tree().tokens();
        // A misspelt field has its own problem.
        Set<String> misspelt = new HashSet<>();
        for (Token token : tokens) {
            if (scope.token(token.name()) == null) {
                misspelt.add(
                        Objects.requireNonNullElse(Spelling.nearest(token.name(), scope.names(file.version())), ""));
            }
        }
        List<String> missing = new ArrayList<>();
        for (TokenSpec spec : scope.requiredTokens()) {
            if (!NamedTokens.has(tokens, spec.name()) && !misspelt.contains(spec.name())) {
                missing.add(spec.name());
            }
        }
        if (missing.isEmpty()) {
            return;
        }
        StringBuilder lines = new StringBuilder();
        for (String name : missing) {
            lines.append('[')
                    .append(name)
                    .append(':')
                    .append(startingValue(name, file))
                    .append("]\n");
        }
        Place place = tokens.isEmpty() ? file.place(Span.at(0)) : Place.of(tokens.get(0));
        Fix fix = new Fix.Edit(
                "Add " + String.join(", ", missing), file.file().path(), TextEdit.insert(0, lines.toString()));
        report.accept(Finding.of(
                        place,
                        missing.contains("ID") ? Severity.ERROR : Severity.WARNING,
                        Codes.MISSING_TOKEN,
                        "info.txt has no " + SignatureText.either(missing) + ", so the game may not list the mod. Add "
                                + (missing.size() == 1 ? "it." : "them."))
                .withFix(workspace -> fix));
    }

    private static String startingValue(String name, CheckedFile file) {
        if (name.endsWith("_VERSION")) {
            Token known = NamedTokens.last(file.tree().tokens(), name.equals(VERSION) ? EARLIEST : VERSION);
            return known == null ? "1" : Long.toString(GameNumbers.read(known.field(1)));
        }
        String stem = NewNames.stem(file.mod().id());
        return name.equals("AUTHOR") ? "unknown" : stem.isEmpty() ? "my_mod" : stem;
    }
}
