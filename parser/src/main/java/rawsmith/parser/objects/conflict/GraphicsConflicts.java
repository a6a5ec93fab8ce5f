package rawsmith.parser.objects.conflict;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.catalog.Block;
import rawsmith.parser.objects.catalog.Catalog;
import rawsmith.parser.objects.catalog.ObjectHistory.Step;
import rawsmith.parser.objects.catalog.ObjectKey;
import rawsmith.parser.objects.compare.DrawnThings;
import rawsmith.parser.objects.conflict.Conflict.Fate;
import rawsmith.parser.objects.conflict.Conflict.Line;
import rawsmith.parser.objects.meaning.ScopedTokens;
import rawsmith.parser.syntax.Token;

/** Finds what two mods both draw. One may well draw a creature and another its portrait. */
final class GraphicsConflicts {
    private static final String NO_WINNER = " Which picture the game shows is not known.";

    private final Workspace workspace;
    private final Catalog catalog;

    GraphicsConflicts(Workspace workspace, Catalog catalog) {
        this.workspace = workspace;
        this.catalog = catalog;
    }

    List<Conflict> find() {
        Map<ObjectKey, List<Step>> blocks = new LinkedHashMap<>();
        Map<ObjectKey, Map<Integer, List<Token>>> loose = new LinkedHashMap<>();
        for (int i = 0; i < workspace.mods().size(); i++) {
            int place = i;
            Mod mod = workspace.mods().get(place);
            for (Block block : mod.isVanilla() ? List.<Block>of() : catalog.blocksOf(mod)) {
                if (block.role() == TokenSpec.Role.STARTS && !block.id().isEmpty()) {
                    blocks.computeIfAbsent(new ObjectKey(block.kind(), block.id()), key -> new ArrayList<>())
                            .add(new Step(place, mod, block));
                }
                if (DrawnThings.isGraphics(block)) {
                    DrawnThings.looseIn(block)
                            .forEach((key, tokens) -> loose.computeIfAbsent(key, unused -> new TreeMap<>())
                                    .computeIfAbsent(place, unused -> new ArrayList<>())
                                    .addAll(tokens));
                }
            }
        }
        List<Conflict> conflicts = new ArrayList<>();
        blocks.forEach((key, steps) -> addOfBlocks(key, steps, conflicts));
        loose.forEach((key, byMod) -> {
            if (byMod.size() > 1) {
                Claims claims = new Claims(workspace, catalog);
                byMod.forEach((place, tokens) ->
                        tokens.forEach(token -> claims.add(place, new Line(token, 0, Fate.DISPUTED))));
                conflicts.add(conflict(key, claims, ""));
            }
        });
        return conflicts;
    }

    private void addOfBlocks(ObjectKey key, List<Step> steps, List<Conflict> conflicts) {
        if (steps.get(0).place() == steps.get(steps.size() - 1).place()) {
            return;
        }
        Map<Token, String> pictures = new LinkedHashMap<>();
        Map<String, Set<Integer>> painters = new LinkedHashMap<>();
        for (Step step : steps) {
            ScopedTokens reading = DrawnThings.read(step.block(), workspace.version());
            for (int i = DrawnThings.drawsInItsHead(step.block()) ? 0 : 1; i < reading.size(); i++) {
                if (reading.depth(i) <= 1 && reading.spec(i) != null) {
                    String picture = i == 0 ? "DEFAULT" : DrawnThings.pictureOf(reading.token(i), reading.spec(i));
                    pictures.put(reading.token(i).source(), picture);
                    painters.computeIfAbsent(picture, unused -> new HashSet<>()).add(step.place());
                }
            }
        }
        painters.values().removeIf(mods -> mods.size() < 2);
        pictures.values().retainAll(painters.keySet());
        if (!painters.isEmpty()) {
            Claims claims = new Claims(workspace, catalog);
            steps.stream()
                    .filter(step -> step.block().tokens().stream().anyMatch(pictures::containsKey))
                    .forEach(step ->
                            claims.add(step, token -> pictures.containsKey(token) ? Fate.DISPUTED : Fate.UNCONTESTED));
            conflicts.add(conflict(key, claims, " (" + Quote.shortened(String.join(", ", painters.keySet())) + ")"));
        }
    }

    private static Conflict conflict(ObjectKey key, Claims claims, String pictures) {
        return claims.toConflict(
                Conflict.Type.GRAPHICS,
                key,
                "It is drawn by " + Claims.listed(claims.modIds()) + pictures + "." + NO_WINNER);
    }
}
