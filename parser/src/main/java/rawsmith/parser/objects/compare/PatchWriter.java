package rawsmith.parser.objects.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.language.schema.FileType;
import rawsmith.parser.language.schema.Scope;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.assembly.Assembly;
import rawsmith.parser.objects.catalog.Catalog;
import rawsmith.parser.objects.catalog.ObjectKey;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.meaning.ScopedTokens;
import rawsmith.parser.source.text.TextFile;

/**
 * Writes the patch that turns one assembled object into another. It tries the plainest way first, and accepts a patch
 * only once it has assembled it and found the object that was wanted.
 */
final class PatchWriter {
    private static final int MOST_NAMED = 3;

    /**
     * @param lines the patch, the SELECT first; empty if none is needed, or none was found
     * @param result the object with the patch; null if none was found
     * @param obstacles what no patch could get right, as in "taking away [FLIER]"
     */
    record Written(List<String> lines, @Nullable Assembly result, List<String> obstacles) {}

    private enum Way {
        /** Selects a caste or material at the end, and lets the last value win. */
        APPENDING,
        /** Inserts each token where it stands. */
        IN_PLACE,
        /** Also rewrites changed values where they stand. */
        CONVERTING
    }

    private final RawObject object;
    private final @Nullable TokenSpec selector;
    private final Assembly base;
    private final ScopedTokens wanted;
    private final boolean isCreature;

    /** Prepares to patch {@code base} so that it becomes {@code goal}. */
    PatchWriter(Assembly base, Assembly goal, GameVersion version) {
        this.base = base;
        object = base.object();
        selector = object.fileType().selectorOf(object.kind());
        wanted = read(goal, version);
        isCreature = object.kind().equals("CREATURE");
    }

    /** @param start what the patch is worked out from: the base, or something much like it */
    Written write(Assembly start) {
        ScopedTokens original = read(start, wanted.version());
        ScopedTokens unpatched = read(base, wanted.version());
        if (selector == null) {
            boolean same = TokenRules.sorted(object.kind(), TokenTree.membersOf(unpatched))
                    .equals(TokenRules.sorted(object.kind(), TokenTree.membersOf(wanted)));
            return new Written(List.of(), same ? base : null, List.of());
        }
        Map<ObjectKey, List<TokenTree>> goal = EffectiveTokens.of(wanted);
        if (EffectiveTokens.of(unpatched).equals(goal)) {
            return new Written(List.of(), base, List.of());
        }
        List<String> differences = obstacles(EffectiveTokens.of(unpatched), goal);
        List<String> fewest = null;
        for (Way way : isCreature ? List.of(Way.values()) : List.of(Way.APPENDING)) {
            List<String> lines = new ArrayList<>(List.of("[" + selector.name() + ":" + object.id() + "]"));
            lines.addAll(isCreature ? edits(original, way) : List.of());
            // A removal may take more than was meant, so the additions start from what is really left.
            lines.addAll(additions(assemble(original, lines).assembled(), way));
            ObjectMeaning result = assemble(unpatched, lines);
            Map<ObjectKey, List<TokenTree>> reached = EffectiveTokens.of(result.assembled());
            if (reached.equals(goal)) {
                return new Written(lines, result.assembly(), List.of());
            }
            // What the attempt itself has spoilt would mean nothing to the author.
            List<String> obstacles = obstacles(reached, goal).stream()
                    .filter(differences::contains)
                    .toList();
            obstacles = obstacles.isEmpty() ? differences : obstacles;
            fewest = fewest == null || obstacles.size() < fewest.size() ? obstacles : fewest;
        }
        return new Written(List.of(), null, named(Objects.requireNonNull(fewest)));
    }

    private static ScopedTokens read(Assembly assembly, GameVersion version) {
        return new ScopedTokens(
                assembly.tokens(),
                assembly.object().fileType().scope(),
                assembly.object().scope(),
                version);
    }

    /** The CV tokens that remove or rewrite tokens of a creature. */
    private List<String> edits(ScopedTokens original, Way way) {
        TokenAlignment alignment = new TokenAlignment(original, wanted);
        List<Integer> added = alignment.runs.stream()
                .flatMap(run -> IntStream.range(run.start(), run.end()).boxed())
                .collect(Collectors.toCollection(ArrayList::new));
        Set<String> removals = new LinkedHashSet<>();
        List<String> conversions = new ArrayList<>();
        for (int old : alignment.removed) {
            AssembledToken token = original.token(old);
            Integer successor = added.stream()
                    .filter(each -> replaces(each, original, old))
                    .findFirst()
                    .orElse(null);
            added.remove(successor);
            if (successor != null && way != Way.CONVERTING && TokenRules.takesOneValue(original.spec(old))) {
                continue;
            }
            String from = String.join(":", token.fieldsFrom(1));
            String to = successor == null
                    ? ""
                    : String.join(":", wanted.token(successor).fieldsFrom(1));
            if (from.isEmpty() || to.isEmpty() || from.equals(to)) {
                removals.add("\t[CV_REMOVE_TAG:" + TokenTree.textOf(token) + "]");
            } else {
                conversions.addAll(List.of(
                        "\t[CV_CONVERT_TAG]",
                        "\t\t[CVCT_MASTER:" + TokenTree.textOf(token) + "]",
                        "\t\t[CVCT_TARGET:" + from + "]",
                        "\t\t[CVCT_REPLACEMENT:" + to + "]"));
            }
        }
        List<String> lines = new ArrayList<>(removals);
        lines.addAll(conversions);
        if (!lines.isEmpty()) {
            lines.add("\t[APPLY_CURRENT_CREATURE_VARIATION]");
        }
        return lines;
    }

    private boolean replaces(int added, ScopedTokens original, int old) {
        TokenSpec spec = original.spec(old);
        return spec != null
                && spec.equals(wanted.spec(added))
                && TokenRules.slotOf(original.token(old), spec).equals(TokenRules.slotOf(wanted.token(added), spec))
                && original.token(original.owner(old))
                        .text()
                        .equals(wanted.token(wanted.owner(added)).text());
    }

    private List<String> additions(ScopedTokens present, Way way) {
        List<String> atTheEnd = new ArrayList<>();
        Map<String, List<String>> bySelection = new LinkedHashMap<>(Map.of("", new ArrayList<>()));
        List<String> inserted = new ArrayList<>();
        for (TokenAlignment.Run run : new TokenAlignment(present, wanted).runs) {
            List<String> inPlace = new ArrayList<>();
            List<String> target = inPlace;
            int indent = 0;
            for (int i = run.start(); i < run.end(); i++) {
                if (wanted.owner(i) < run.start()) {
                    String selection = way == Way.APPENDING ? selectionFor(i) : null;
                    target = selection == null
                            ? inPlace
                            : bySelection.computeIfAbsent(selection, key -> new ArrayList<>());
                    indent = (selection != null && selection.isEmpty() ? 1 : 2) - wanted.depth(i);
                }
                target.add("\t".repeat(Math.max(1, wanted.depth(i) + indent))
                        + wanted.token(i).text());
            }
            String anchor = inPlace.isEmpty() || !isCreature ? null : anchorAt(present, run.before());
            if (anchor == null) {
                atTheEnd.addAll(inPlace);
            } else {
                // From the bottom up, so that no insertion hides the next anchor.
                inserted.addAll(0, inPlace);
                inserted.add(0, "\t[GO_TO_TAG:" + anchor + "]");
            }
        }
        List<String> lines = new ArrayList<>(atTheEnd);
        bySelection.forEach((selection, tokens) -> {
            if (!selection.isEmpty()) {
                lines.add("\t[" + selection + "]");
            }
            lines.addAll(tokens);
        });
        lines.addAll(inserted);
        if (!inserted.isEmpty()) {
            lines.add("\t[GO_TO_END]");
        }
        return lines;
    }

    /** The token that leads back to a wanted token's place from the end: empty if none is needed, null if none can. */
    private @Nullable String selectionFor(int index) {
        int owner = wanted.owner(index);
        if (owner <= 0) {
            return TokenRules.isOfCastes(wanted.spec(index)) ? "SELECT_CASTE:ALL" : "";
        }
        ValueType.Id part = EffectiveTokens.partOpenedBy(wanted.spec(owner));
        Scope scope = object.scope();
        return part != null && scope != null && scope.token("SELECT_" + part.kind()) != null
                ? "SELECT_" + part.kind() + ":" + wanted.token(owner).field(1)
                : null;
    }

    /** GO_TO_TAG finds the first token that starts alike, so this is the nearest that no earlier one resembles. */
    private static @Nullable String anchorAt(ScopedTokens present, int index) {
        for (int at = index; at < present.size(); at++) {
            String text = TokenTree.textOf(present.token(at));
            if (IntStream.range(1, at)
                    .noneMatch(earlier -> present.token(earlier).text().startsWith(text, 1))) {
                return text;
            }
        }
        return null;
    }

    /** The original is already assembled, so it and the patch need nothing else to be loaded. */
    private ObjectMeaning assemble(ScopedTokens original, List<String> patch) {
        FileType type = object.fileType();
        StringBuilder text = new StringBuilder("patch\n[OBJECT:" + type.object() + "]\n");
        for (int i = 0; i < original.size(); i++) {
            text.append(original.token(i).text()).append('\n');
        }
        text.append(String.join("\n", patch));
        String name = type.prefix() + "patch.txt";
        Path path = object.head().file().resolveSibling(name);
        RawFile file = RawFile.parse(path, name, TextFile.of(text.toString()), false);
        Workspace alone = new Workspace(
                List.of(new Mod("patch", path, Mod.Layout.FLAT, false, List.of(file), Map.of())),
                wanted.version(),
                false);
        return new Meanings(alone, Catalog.of(alone, null), null).all().get(0);
    }

    private static List<String> obstacles(
            Map<ObjectKey, List<TokenTree>> reached, Map<ObjectKey, List<TokenTree>> goal) {
        Map<List<String>, Integer> balance = new LinkedHashMap<>();
        reached.forEach((part, trees) -> count(part.toString(), trees, -1, balance));
        goal.forEach((part, trees) -> count(part.toString(), trees, 1, balance));
        List<String> obstacles = balance.entrySet().stream()
                .filter(entry -> entry.getValue() != 0)
                .map(entry -> (entry.getValue() < 0 ? "taking away " : "adding ")
                        + Quote.shortened("[" + entry.getKey().get(1) + "]"))
                .distinct()
                .toList();
        return obstacles.isEmpty() ? List.of("the new order of its tokens") : obstacles;
    }

    private static void count(String place, List<TokenTree> trees, int sign, Map<List<String>, Integer> balance) {
        for (TokenTree tree : trees) {
            balance.merge(List.of(place, tree.text()), sign, Integer::sum);
            count(place + " " + tree.text(), tree.children(), sign, balance);
        }
    }

    private static List<String> named(List<String> obstacles) {
        int more = obstacles.size() - MOST_NAMED;
        return more <= 0
                ? obstacles
                : Stream.concat(obstacles.stream().limit(MOST_NAMED), Stream.of(more + " more"))
                        .toList();
    }
}
