package rawsmith.parser.editing.rename;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.editing.Location;
import rawsmith.parser.editing.navigation.Symbol;
import rawsmith.parser.editing.navigation.Symbols;
import rawsmith.parser.editing.navigation.Usages;
import rawsmith.parser.language.schema.SignatureText;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.source.change.FileEdit;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.source.text.Cp437;

/** Renames one symbol wherever it is meant, or says why that would change more than its name. */
final class Renamer {
    private final Analysis analysis;
    private final Symbol symbol;
    private final List<Usages.Usage> usages;

    Renamer(Analysis analysis, Symbol symbol) {
        this.analysis = analysis;
        this.symbol = symbol;
        this.usages = Usages.of(analysis, symbol);
    }

    @Nullable
    String obstacle() {
        Place definition = symbol.definition();
        if (definition == null && symbol.reach() != ValueType.Reach.LABEL) {
            return analysis.catalog().knows(symbol.kind(), symbol.id())
                    ? vanilla()
                    : "The " + symbol.label() + " is not defined in any loaded mod.";
        } else if (definition != null && isLocked(definition.file())) {
            return Objects.requireNonNull(analysis.workspace().modOf(definition.file()))
                            .isVanilla()
                    ? vanilla()
                    : "The " + symbol.label() + " is defined in a file that is not being edited.";
        }
        for (Usages.Usage usage : usages) {
            Location location = usage.location();
            if (isLocked(location.file())) {
                return "The " + symbol.label() + " is also needed by " + location.label()
                        + ", which cannot be changed.";
            } else if (location.span().length() != symbol.id().length()) {
                return "The ID is put together by a variation at " + location.label() + ". Change it there by hand.";
            }
        }
        return HiddenUses.of(analysis, symbol);
    }

    private String vanilla() {
        return "The " + symbol.label() + " belongs to vanilla, and the game and other mods rely on its ID.";
    }

    private boolean isLocked(Path path) {
        return Objects.requireNonNull(analysis.workspace().modOf(path)).isVanilla()
                || !Objects.requireNonNull(analysis.workspace().file(path)).reported();
    }

    Rename to(String newId) {
        String refusal = obstacle();
        refusal = refusal != null ? refusal : unfit(newId);
        refusal = refusal != null ? refusal : clash(newId);
        if (refusal != null) {
            return new Rename.Refused(refusal);
        }
        Map<Path, List<TextEdit>> byFile = new LinkedHashMap<>();
        for (Usages.Usage usage : usages) {
            byFile.computeIfAbsent(usage.location().file(), file -> new ArrayList<>())
                    .add(new TextEdit(usage.location().span(), newId));
        }
        List<FileEdit> edits = byFile.entrySet().stream()
                .map(entry -> new FileEdit(entry.getKey(), entry.getValue()))
                .toList();
        refusal = sideEffect(analysis.update(analysis.workspace().withEdits(edits)), edits.get(0), newId);
        return refusal != null ? new Rename.Refused(refusal) : new Rename.Ready(edits, usages);
    }

    private @Nullable String unfit(String newId) {
        if (newId.isBlank() || newId.equals(symbol.id())) {
            return "Type a new ID.";
        } else if (!newId.equals(newId.strip()) || newId.chars().anyMatch(c -> c < ' ' || "[]:|!".indexOf(c) >= 0)) {
            return "An ID cannot hold [ ] : | ! or a line break, or start or end with a space.";
        }
        return newId.chars().allMatch(c -> Cp437.canStore((char) c))
                ? null
                : "An ID can hold only characters that the game's character set, CP437, has.";
    }

    private @Nullable String clash(String newId) {
        boolean taken =
                symbol.reach() == ValueType.Reach.GLOBAL && analysis.catalog().knows(symbol.kind(), newId);
        for (ObjectMeaning object :
                symbol.reach() == ValueType.Reach.LOCAL ? analysis.meanings().all() : List.<ObjectMeaning>of()) {
            AssembledToken own = object.locals().definition(symbol.kind(), symbol.id());
            taken |= own != null
                    && object.locals().has(symbol.kind(), newId)
                    && own.source()
                            .equals(Objects.requireNonNull(symbol.definition()).token());
        }
        return taken ? "There is already the " + SignatureText.words(symbol.kind()) + " " + newId + "." : null;
    }

    // The trial catches whatever the rules above cannot: a keyword such as ALL, a shared template, a word that was in
    // use.
    private @Nullable String sideEffect(Analysis after, FileEdit first, String newId) {
        Optional<Symbol> renamed =
                Symbols.at(after, first.file(), first.edits().get(0).span().start());
        if (renamed.isEmpty() || Usages.of(after, renamed.get()).size() != usages.size()) {
            return newId + " already means something where this ID is used. Choose another.";
        }
        Map<String, Integer> before = new HashMap<>();
        analysis.problems().forEach(problem -> before.merge(key(problem), 1, Integer::sum));
        for (Problem problem : after.problems()) {
            if (before.merge(key(problem), -1, Integer::sum) < 0) {
                return "That would cause a problem at " + problem.file().getFileName() + ":" + problem.line() + ". "
                        + problem.message();
            }
        }
        return null;
    }

    private static String key(Problem problem) {
        return problem.file() + ":" + problem.line() + ":" + problem.code();
    }
}
