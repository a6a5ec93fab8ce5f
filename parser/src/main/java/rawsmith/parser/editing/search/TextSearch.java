package rawsmith.parser.editing.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import rawsmith.parser.editing.Location;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.source.change.FileEdit;
import rawsmith.parser.syntax.Span;

/** Searches and replaces across the files of a workspace. Interrupting the thread cancels either. */
public final class TextSearch {
    /** One match, and its whole line to show in a list. */
    public record Hit(Location location, String lineText) {}

    private TextSearch() {}

    /** The matches in the mods, and then, if asked, in the game. */
    public static List<Hit> find(Workspace workspace, SearchQuery query, boolean inGame, int most) {
        List<Hit> hits = new ArrayList<>();
        for (RawFile file : files(workspace, inGame)) {
            for (Span span : query.find(file.text())) {
                if (hits.size() == most) {
                    return hits;
                }
                Location location = Location.of(file.tree(), span);
                hits.add(new Hit(
                        location, file.tree().lines().span(location.line()).of(file.text())));
            }
        }
        return hits;
    }

    /** The edits that replace every match in the mods. The game is never changed. */
    public static List<FileEdit> replace(Workspace workspace, SearchQuery query, String replacement) {
        return files(workspace, false).stream()
                .map(file -> new FileEdit(file.path(), query.replace(file.text(), replacement)))
                .filter(edit -> !edit.edits().isEmpty())
                .toList();
    }

    private static List<RawFile> files(Workspace workspace, boolean withGame) {
        return workspace.mods().stream()
                .filter(mod -> withGame || !mod.game())
                .sorted(Comparator.comparing(Mod::game))
                .flatMap(mod -> mod.files().stream())
                .toList();
    }
}
