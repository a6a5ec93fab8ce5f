package rawsmith.parser.objects.conflict;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.ModRelations;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.catalog.Catalog;
import rawsmith.parser.objects.catalog.ObjectHistory;
import rawsmith.parser.objects.catalog.ObjectHistory.Step;
import rawsmith.parser.objects.catalog.ObjectKey;
import rawsmith.parser.syntax.Token;

/**
 * What comes of loading mods together. Making one does no I/O.
 *
 * @param conflicts the worst type first, then by kind and ID
 * @param order the same mods in the order proposed, the game's modules included
 * @param notes what is wrong with the list itself, such as a required mod that is missing
 */
public record ConflictReport(Workspace workspace, List<Conflict> conflicts, List<Mod> order, List<String> notes) {
    /**
     * Takes the mods of a workspace as one list.
     *
     * @throws CancellationException if the thread is interrupted
     */
    public static ConflictReport of(Workspace workspace) {
        Catalog catalog = Catalog.of(workspace, null);
        ProposedOrder order = new ProposedOrder(workspace.mods());
        List<Conflict> conflicts = ofObjects(workspace, catalog, order);
        conflicts.addAll(new GraphicsConflicts(workspace, catalog).find());
        conflicts.sort(Comparator.comparing(Conflict::type).thenComparing(Conflict::key));
        List<String> notes = notesOn(workspace);
        List<Mod> proposed = order.propose(notes);
        return new ConflictReport(
                workspace,
                List.copyOf(conflicts),
                proposed,
                notes.stream().distinct().toList());
    }

    /** All conflicts but those over pictures. The order is told of every object on the way. */
    private static List<Conflict> ofObjects(Workspace workspace, Catalog catalog, ProposedOrder order) {
        Map<ObjectKey, ObjectHistory> histories = ObjectHistory.of(withTheGamesIds(workspace), catalog, id -> true);
        Map<ObjectKey, List<Step>> copiers = copiersIn(histories.values());
        LoadConflicts loading = new LoadConflicts(workspace, catalog);
        ValueConflicts values = new ValueConflicts(workspace, catalog);
        List<Conflict> conflicts = new ArrayList<>();
        for (ObjectHistory history : histories.values()) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            List<Step> copying = copiers.getOrDefault(history.key(), List.of());
            if (history.steps().size() + copying.size() > 1) {
                int before = conflicts.size();
                Stream.of(loading.duplicate(history), loading.erased(history), loading.tooEarly(history, copying))
                        .filter(Objects::nonNull)
                        .forEach(conflicts::add);
                order.consider(history, copying, conflicts.size() > before);
                Optional.ofNullable(values.overwritten(history)).ifPresent(conflicts::add);
            }
        }
        return conflicts;
    }

    /** Mods are played on top of the game even where it was not loaded, so their patches of its objects still meet. */
    private static Workspace withTheGamesIds(Workspace list) {
        return list.mods().stream().anyMatch(Mod::isVanilla)
                ? list
                : new Workspace(list.mods(), list.version(), true, list.grouping());
    }

    /** For each creature, the mods' creatures that copy it. */
    private static Map<ObjectKey, List<Step>> copiersIn(Collection<ObjectHistory> histories) {
        Map<ObjectKey, List<Step>> copiers = new HashMap<>();
        for (ObjectHistory history : histories) {
            Step definition = history.definition();
            if (definition != null
                    && !definition.mod().isVanilla()
                    && history.key().kind().equals("CREATURE")) {
                for (Token token : definition.members()) {
                    if (token.name().equals(LoadConflicts.COPY)) {
                        copiers.computeIfAbsent(new ObjectKey("CREATURE", token.field(1)), key -> new ArrayList<>())
                                .add(definition);
                    }
                }
            }
        }
        return copiers;
    }

    private static List<String> notesOn(Workspace list) {
        List<String> notes = new ArrayList<>();
        Set<String> ids = list.mods().stream().map(Mod::id).collect(Collectors.toSet());
        Set<Path> roots = list.mods().stream().map(Mod::root).collect(Collectors.toSet());
        boolean hasTheGame = list.mods().stream().anyMatch(Mod::isVanilla);
        for (Mod mod : list.grouping().opened()) {
            if (!roots.contains(mod.root()) && ids.contains(mod.id())) {
                notes.add(mod.id() + " is there twice. The one in " + mod.root() + " was left out.");
            }
        }
        Set<Set<String>> rivals = new HashSet<>();
        for (Mod mod : list.mods()) {
            for (RawFile file : mod.files()) {
                String reason = file.content().whyUnreadable();
                if (reason != null) {
                    notes.add(file.path() + " was not compared, since it cannot be read: " + reason + ".");
                }
            }
            ModRelations relations = ModRelations.of(mod);
            for (String id : relations.required()) {
                if (!ids.contains(id) && (hasTheGame || !Mod.isVanillaId(id))) {
                    notes.add(mod.id() + " requires " + id + ", which " + whyAbsent(id, list) + ".");
                }
            }
            for (String id : relations.conflicts()) {
                if (ids.contains(id) && !id.equals(mod.id()) && rivals.add(Set.of(id, mod.id()))) {
                    notes.add(mod.id() + " says that it cannot be played with " + id + ".");
                }
            }
        }
        return notes;
    }

    private static String whyAbsent(String id, Workspace list) {
        return list.mods().stream()
                .filter(mod ->
                        Mod.isVanillaId(id) && ModRelations.of(mod).conflicts().contains(id))
                .map(mod -> mod.id() + " replaces")
                .findFirst()
                .orElse("is not in the list");
    }

    /** Whether the proposed order is the present one. */
    public boolean isInOrder() {
        return IntStream.range(0, order.size())
                .allMatch(place -> order.get(place).isTheSameAs(workspace.mods().get(place)));
    }

    /** How many conflicts the proposed order has. The pictures that mods share are the same in any. */
    public int leftAfterSorting() {
        if (isInOrder()) {
            return conflicts.size();
        }
        Workspace sorted = new Workspace(order, workspace.version(), workspace.usesBundledIds(), workspace.grouping());
        long pictures = conflicts.stream()
                .filter(conflict -> conflict.type() == Conflict.Type.GRAPHICS)
                .count();
        return (int) pictures
                + ofObjects(sorted, Catalog.of(sorted, null), new ProposedOrder(order))
                        .size();
    }
}
