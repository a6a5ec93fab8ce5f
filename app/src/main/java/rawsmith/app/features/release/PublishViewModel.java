package rawsmith.app.features.release;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.release.WorkshopLimitCheck;
import rawsmith.parser.mods.install.InfoEdits;
import rawsmith.parser.mods.install.ModIdentity;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.syntax.SyntaxTree;

/** The fields of the Publish dialog, and the edits to info.txt that they come to. */
final class PublishViewModel {
    private static final String TAG = "STEAM_TAG";
    private static final String VERSION = "NUMERIC_VERSION";
    private static final String DISPLAYED_VERSION = "DISPLAYED_VERSION";

    /** One token's text as the user sees it, and as it was when the dialog opened. */
    private record Row(String token, String label, String original, StringProperty text) {
        boolean isChanged() {
            return !text.get().equals(original);
        }

        /** A token should not span lines, but one that its author wrote so is left so. */
        List<String> values() {
            String line = original.contains("\n") ? text.get() : text.get().replaceAll("\\s*\\R\\s*", " ");
            return Stream.of(token.equals(TAG) ? line.split(",", -1) : new String[] {line})
                    .map(String::strip)
                    .filter(value -> !value.isEmpty())
                    .distinct()
                    .toList();
        }
    }

    private final RawFile info;
    private final ModIdentity identity;
    private final List<Row> rows = new ArrayList<>();

    final StringProperty title;
    final StringProperty tags;
    final StringProperty description;
    final StringProperty changes;
    final StringProperty version;
    final StringProperty displayedVersion;

    PublishViewModel(RawFile info) {
        this.info = info;
        identity = ModIdentity.of(info.tree());
        title = row("STEAM_TITLE", "The title");
        tags = row(TAG, "A tag");
        description = row("STEAM_DESCRIPTION", "The description");
        changes = row("STEAM_CHANGELOG", "The list of changes");
        version = row(VERSION, "The version");
        displayedVersion = row(DISPLAYED_VERSION, "The version that players see");
        // An item that was uploaded has a title already, which this would replace.
        if (title.get().isEmpty() && !isOnTheWorkshop()) {
            title.set(name());
        }
    }

    private StringProperty row(String token, String label) {
        String value = token.equals(TAG) ? String.join(", ", InfoEdits.values(info.tree(), TAG)) : last(token);
        Row row = new Row(token, label, value, new SimpleStringProperty(value));
        rows.add(row);
        return row.text();
    }

    private String last(String token) {
        List<String> values = InfoEdits.values(info.tree(), token);
        return values.isEmpty() ? "" : values.get(values.size() - 1);
    }

    String name() {
        return last("NAME").isBlank() ? identity.id() : last("NAME");
    }

    boolean isOnTheWorkshop() {
        return !identity.workshopId().isEmpty();
    }

    /** Why what was typed cannot be written; null if it can. */
    @Nullable
    String refusal() {
        for (Row row : rows) {
            String fault = row.isChanged() ? faultOf(row) : null;
            if (fault != null) {
                return row.label() + fault;
            }
        }
        return null;
    }

    private @Nullable String faultOf(Row row) {
        String text = String.join("", row.values());
        OptionalInt foreign = text.codePoints()
                .filter(character -> character != '\n' && !info.content().canStore(character))
                .findFirst();
        int lowest = Math.max(0, identity.earliestCompatible());
        if (text.contains("[") || text.contains("]")) {
            return " cannot hold brackets, since a bracket ends the token.";
        } else if (foreign.isPresent()) {
            return " holds " + Character.toString(foreign.getAsInt()) + ", which is not among the game's characters.";
        } else if (row.token().equals(VERSION) && (!text.matches("\\d{1,9}") || Integer.parseInt(text) < lowest)) {
            return " must be a whole number, and no lower than the earliest compatible version, " + lowest + ".";
        } else if (row.token().equals(DISPLAYED_VERSION) && (text.isEmpty() || text.contains(":"))) {
            return " cannot be empty or hold a colon.";
        }
        return null;
    }

    /** Why the Workshop would not take the fields as they are; null if it would. */
    @Nullable
    String workshopRefusal() {
        if (title.get().isBlank() && !isOnTheWorkshop()) {
            return "The Workshop needs a title.";
        }
        RawFile edited = info.withText(TextEdit.apply(info.text(), edits(info.tree())));
        return WorkshopLimitCheck.ofInfo(edited, true).stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .map(Finding::message)
                .findFirst()
                .orElse(null);
    }

    /** Only the fields that were changed are written. */
    List<TextEdit> edits(SyntaxTree current) {
        Map<String, List<String>> values = new LinkedHashMap<>();
        rows.stream().filter(Row::isChanged).forEach(row -> values.put(row.token(), row.values()));
        return InfoEdits.setting(current, values);
    }
}
