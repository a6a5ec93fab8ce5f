package rawsmith.parser.editing.assist;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.editing.CaretContext;
import rawsmith.parser.editing.Location;
import rawsmith.parser.editing.TokenMeaning;
import rawsmith.parser.editing.navigation.Symbol;
import rawsmith.parser.editing.navigation.Symbols;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.language.schema.Argument;
import rawsmith.parser.language.schema.Choice;
import rawsmith.parser.language.schema.DisplayColors;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.language.schema.SignatureText;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.language.schema.Versions;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.Token;

/** Explains the token or argument at a position. */
public final class Hovers {
    static final String OBJECT_DESCRIPTION =
            "Says what type of object the file holds. It goes once, below the header line.";

    private Hovers() {}

    /** The offset that a caret asks about: its own or, when it stands just after a token, that of the token's name. */
    public static int meantBy(Analysis analysis, Path file, int caret) {
        RawFile raw = analysis.workspace().file(file);
        if (raw == null || caret == 0 || raw.text().charAt(caret - 1) != ']') {
            return caret;
        }
        Token token = raw.tree().tokenAt(caret - 1);
        return token != null && raw.tree().span(token).end() == caret
                ? raw.tree().fieldSpan(token, 0).start()
                : caret;
    }

    public static Optional<Hover> at(Analysis analysis, Path file, int offset) {
        CaretContext cursor = CaretContext.at(analysis, file, offset);
        TokenMeaning meaning = cursor == null ? null : cursor.meaning();
        if (cursor == null || meaning == null) {
            return Optional.empty();
        }
        Span span = cursor.tree.fieldSpan(meaning.token(), cursor.field);
        TokenSpec spec = meaning.spec();
        if (spec == null) {
            return meaning.token().name().equals("OBJECT")
                    ? Optional.of(new Hover(span, "[OBJECT:type]", OBJECT_DESCRIPTION, List.of(), null))
                    : TokenProposals.beyondTheSchema(cursor).stream()
                            .filter(known ->
                                    known.label().equals(meaning.token().name()))
                            .findFirst()
                            .map(known ->
                                    new Hover(span, "[" + known.label() + "]", known.description(), List.of(), null));
        }
        String title = "[" + meaning.token().field(meaning.nameField()) + SignatureText.of(spec.parameters()) + "]";
        List<String> notes = new ArrayList<>();
        Argument argument = meaning.argumentAt(cursor.field);
        Completion.Picture picture = null;
        if (argument != null) {
            notes.add(argument.name() + ": " + SignatureText.describe(argument.slot()));
            picture = explain(cursor, meaning, argument, notes);
        } else {
            for (Argument each : meaning.match().arguments()) {
                String familiar = Units.familiar(each);
                if (!familiar.isEmpty()) {
                    notes.add(each.name() + ": " + familiar);
                }
            }
        }
        if (argument == null) {
            notes.addAll(spec.briefAdvice(AssembledToken.of(meaning.token()).carried(meaning.nameField())));
        }
        if (!spec.versions().equals(Versions.ALL)) {
            Versions versions = spec.versions();
            notes.add(
                    versions.until() == GameVersion.NEWEST
                            ? "Since version " + versions.since() + "."
                            : "Up to version " + versions.until() + ".");
        }
        return Optional.of(new Hover(span, title, spec.description(), notes, picture));
    }

    private static Completion.@Nullable Picture explain(
            CaretContext cursor, TokenMeaning meaning, Argument argument, List<String> notes) {
        String familiar = Units.familiar(argument);
        Choice.Arm arm = argument.type() instanceof Choice choice ? choice.arm(argument.value(), cursor.version) : null;
        int number = GameNumbers.readInt(argument.value());
        if (!familiar.isEmpty()) {
            notes.add(familiar);
        } else if (arm != null) {
            notes.add((argument.value() + SignatureText.of(arm.parameters()) + "  " + arm.description()).strip());
        } else if (argument.type() instanceof ValueType.Id) {
            return explainTarget(cursor, notes);
        } else if (argument.type() == ValueType.Plain.TILE && GameNumbers.tile(argument.value()) >= 0) {
            notes.add("Tile " + GameNumbers.tile(argument.value()) + ".");
            return new Completion.Glyph(GameNumbers.tile(argument.value()));
        } else if (argument.type() == ValueType.Plain.IMAGE) {
            return PreviewIcons.ofImage(
                    meaning.token(), cursor.analysis.workspace().modOf(meaning.token()));
        } else if (PreviewIcons.isSchemeColor(argument.slot()) && number >= 0 && number < DisplayColors.NAMES.size()) {
            Argument bright = meaning.match().named("bright");
            boolean lit =
                    argument.name().endsWith("foreground") && bright != null && GameNumbers.read(bright.value()) != 0;
            int index = lit ? number | 8 : number;
            notes.add(DisplayColors.NAMES.get(index));
            return new Completion.SchemeColor(index);
        }
        return null;
    }

    private static Completion.@Nullable Picture explainTarget(CaretContext cursor, List<String> notes) {
        Symbol symbol = Symbols.at(cursor);
        Workspace workspace = cursor.analysis.workspace();
        Place definition = symbol == null ? null : symbol.definition();
        if (symbol == null || definition == null) {
            return null;
        }
        RawObject target = symbol.reach() == ValueType.Reach.GLOBAL
                ? cursor.analysis.catalog().find(symbol.kind(), symbol.id())
                : null;
        String summary = target == null ? "" : ObjectSummary.of(target);
        if (!summary.isEmpty()) {
            notes.add(summary);
        }
        notes.add("Defined at " + Location.of(workspace, definition).label() + " in "
                + Objects.requireNonNull(workspace.modOf(definition.file())).id() + ".");
        return target == null ? null : PreviewIcons.of(target, workspace);
    }
}
