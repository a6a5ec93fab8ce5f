package rawsmith.parser.checks.creature;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import rawsmith.parser.checks.WorkspaceCheck;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.objects.catalog.Catalog;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.source.text.Bundled;
import rawsmith.parser.syntax.Span;

/**
 * Finds bodies, plans, templates and variations that the game's generated creatures need and that are gone. They cannot
 * be cut, so they are lost only when the vanilla file that holds them is edited or, in 0.47, overwritten.
 */
final class MissingRequiredObjectCheck implements WorkspaceCheck {
    private static final int MOST_NAMED = 5;

    /** Each row is a file's name, a kind, then IDs. Read on first use. */
    private static final class Required {
        static final List<List<String>> ROWS = read();

        private static List<List<String>> read() {
            List<List<String>> rows = new ArrayList<>();
            for (String line : Bundled.text(MissingRequiredObjectCheck.class, "required-objects.txt")
                    .split("\n", -1)) {
                if (!line.isBlank() && !line.startsWith("#")) {
                    rows.add(List.of(line.strip().split(" ", -1)));
                }
            }
            return rows;
        }
    }

    @Override
    public void check(Meanings meanings, Consumer<Finding> report) {
        for (Mod mod : meanings.workspace().mods()) {
            if (mod.layout() == Mod.Layout.RAW_FOLDER || mod.isVanilla()) {
                for (RawFile file : mod.files()) {
                    if (file.reported() && file.content().whyUnreadable() == null) {
                        check(file, meanings.catalog(), report);
                    }
                }
            }
        }
    }

    private static void check(RawFile file, Catalog catalog, Consumer<Finding> report) {
        String name = file.name();
        List<String> missing = new ArrayList<>();
        for (List<String> row : Required.ROWS) {
            for (int i = 2; row.get(0).equals(name) && i < row.size(); i++) {
                if (catalog.find(row.get(1), row.get(i)) == null) {
                    missing.add(row.get(i));
                }
            }
        }
        if (!missing.isEmpty()) {
            String more = missing.size() > MOST_NAMED ? " and " + (missing.size() - MOST_NAMED) + " more" : "";
            report.accept(Finding.warning(
                    new Place.Offsets(
                            file.path(), Objects.requireNonNullElse(file.tree().header(), Span.at(0))),
                    CreatureChecks.MISSING_REQUIRED_OBJECT,
                    "The game cannot generate its beasts without "
                            + String.join(", ", missing.subList(0, Math.min(MOST_NAMED, missing.size()))) + more
                            + ", which vanilla defines in this file. Restore what is missing, here or in another"
                            + " file."));
        }
    }
}
