package rawsmith.parser.objects.compare;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.mods.load.ComparedVersions;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.catalog.ObjectKey;
import rawsmith.parser.objects.compare.ObjectChange.Change;
import rawsmith.parser.objects.compare.ObjectChange.Line;
import rawsmith.parser.objects.compare.ObjectVersions.Version;

/**
 * Compares objects after copies, variations and patches are applied. Layout, remarks, the file that holds an object and
 * the order of unrelated tokens make no difference.
 */
public final class Differences {
    /** Siblings are matched whole, then by their own token, then by what that token is about. */
    private static final List<Function<TokenTree, Object>> LIKENESSES =
            List.of(tree -> tree, TokenTree::text, TokenTree::slot);

    private final List<Line> lines = new ArrayList<>();

    private Differences() {}

    /** The objects that differ, by kind and ID. */
    public static List<ObjectChange> between(Workspace old, Workspace current) {
        Map<ObjectKey, Version> before = ObjectVersions.in(old);
        Map<ObjectKey, Version> after = ObjectVersions.in(current);
        Set<ObjectKey> keys = new TreeSet<>(before.keySet());
        keys.addAll(after.keySet());
        if (hasUnaskedFiles(old) || hasUnaskedFiles(current)) {
            keys.removeIf(key -> !isInWhatWasAsked(before.get(key), old) && !isInWhatWasAsked(after.get(key), current));
        }
        List<ObjectChange> changes = new ArrayList<>();
        for (ObjectKey key : keys) {
            ObjectChange change = compare(key, before.get(key), after.get(key));
            if (change != null) {
                changes.add(change);
            }
        }
        return changes;
    }

    public static List<ObjectChange> between(ComparedVersions both) {
        return between(both.old(), both.current());
    }

    /** Such as "2 added, 0 removed, 5 changed". */
    public static String summary(List<ObjectChange> changes) {
        List<String> counts = new ArrayList<>();
        for (Change kind : Change.values()) {
            long count =
                    changes.stream().filter(change -> change.change() == kind).count();
            counts.add(String.format(Locale.ROOT, "%,d %s", count, kind.label()));
        }
        return String.join(", ", counts);
    }

    /** A file of a mod is loaded with all its neighbours, whose objects the user did not ask about. */
    private static boolean hasUnaskedFiles(Workspace workspace) {
        return workspace.mods().stream()
                .filter(mod -> !mod.game())
                .flatMap(mod -> mod.files().stream())
                .anyMatch(file -> !file.reported());
    }

    private static boolean isInWhatWasAsked(@Nullable Version version, Workspace workspace) {
        return version != null
                && version.mentions().stream()
                        .anyMatch(head -> workspace.fileOf(head).reported());
    }

    private static @Nullable ObjectChange compare(ObjectKey key, @Nullable Version before, @Nullable Version after) {
        boolean was = exists(before, after);
        boolean is = exists(after, before);
        if (was == is
                && (!is || (before != null && after != null && before.written().equals(after.written())))) {
            return null;
        }
        Differences found = new Differences();
        found.align(membersOf(before), membersOf(after), 0, 0);
        if (was == is && found.lines.isEmpty()) {
            return null;
        }
        return new ObjectChange(
                key,
                was == is ? Change.CHANGED : is ? Change.ADDED : Change.REMOVED,
                before == null ? null : before.head(),
                after == null ? null : after.head(),
                List.copyOf(found.lines));
    }

    private static boolean exists(@Nullable Version version, @Nullable Version other) {
        return version != null ? version.exists() : other != null && other.elsewhere();
    }

    private static List<TokenTree> membersOf(@Nullable Version version) {
        return version == null ? List.of() : version.members().get();
    }

    private void align(List<TokenTree> before, List<TokenTree> after, int depth, int likeness) {
        if (before.isEmpty() || after.isEmpty() || likeness == LIKENESSES.size()) {
            before.forEach(tree -> addWhole(Change.REMOVED, tree, depth));
            after.forEach(tree -> addWhole(Change.ADDED, tree, depth));
            return;
        }
        Function<TokenTree, Object> key = LIKENESSES.get(likeness);
        int oldAt = 0;
        int newAt = 0;
        for (AbstractDelta<Object> delta : DiffUtils.diff(
                        before.stream().map(key).toList(),
                        after.stream().map(key).toList())
                .getDeltas()) {
            while (oldAt < delta.getSource().getPosition()) {
                addPair(before.get(oldAt++), after.get(newAt++), depth);
            }
            int oldEnd = oldAt + delta.getSource().size();
            int newEnd = newAt + delta.getTarget().size();
            align(before.subList(oldAt, oldEnd), after.subList(newAt, newEnd), depth, likeness + 1);
            oldAt = oldEnd;
            newAt = newEnd;
        }
        while (oldAt < before.size()) {
            addPair(before.get(oldAt++), after.get(newAt++), depth);
        }
    }

    private void addPair(TokenTree before, TokenTree after, int depth) {
        if (before.equals(after)) {
            return;
        } else if (before.text().equals(after.text())) {
            add(Change.CHANGED, after, depth);
        } else {
            add(Change.REMOVED, before, depth);
            add(Change.ADDED, after, depth);
        }
        align(before.children(), after.children(), depth + 1, 0);
    }

    private void addWhole(Change change, TokenTree tree, int depth) {
        add(change, tree, depth);
        tree.children().forEach(child -> addWhole(change, child, depth + 1));
    }

    private void add(Change change, TokenTree tree, int depth) {
        lines.add(new Line(change, depth, tree.text(), tree.isPhrase(), tree.source()));
    }
}
