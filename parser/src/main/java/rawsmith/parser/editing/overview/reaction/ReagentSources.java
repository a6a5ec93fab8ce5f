package rawsmith.parser.editing.overview.reaction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import rawsmith.parser.editing.overview.content.Phrase;
import rawsmith.parser.editing.overview.reading.LoadedObjects;
import rawsmith.parser.editing.overview.reading.Wording;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.world.Fact;
import rawsmith.parser.objects.world.ItemName;
import rawsmith.parser.objects.world.MaterialName;
import rawsmith.parser.objects.world.Materials;
import rawsmith.parser.objects.world.Reagent;
import rawsmith.parser.objects.world.Supply;
import rawsmith.parser.objects.world.World;
import rawsmith.parser.objects.world.WorldTokens;

/** What satisfies a reagent, in words. */
final class ReagentSources {
    private ReagentSources() {}

    /** The materials that fit what it asks for, or where the one that it names is found. Reactions are left out. */
    static List<Phrase> of(Reagent reagent, int most, LoadedObjects loaded) {
        Supply supply = loaded.world().supplyOf(reagent);
        MaterialName material = reagent.item().material();
        List<Phrase> phrases = new ArrayList<>();
        addCivilizations(reagent.item(), loaded, phrases);
        ObjectMeaning owner = material.isOfAnObject() ? loaded.find(material.kind(), material.owner()) : null;
        if (owner != null) {
            addWays(owner, loaded, phrases);
        } else if (material.kind().equals("COAL")) {
            phrases.add(Phrase.plain(material.owner().equals("COKE") ? "coke" : "charcoal from a wood furnace"));
        } else if (!reagent.wantedTraits().isEmpty()) {
            List<Materials.Found> found = supply.materials()
                    .filter(each -> canBe(reagent.item().type(), each.name(), loaded))
                    .toList();
            int total = phrases.size() + found.size();
            found.stream().limit(most).forEach(each -> phrases.add(Phrase.of(loaded.name(each.name()), each.token())));
            return withTheRest(phrases.stream().limit(most).toList(), total);
        }
        return withTheRest(phrases.stream().limit(most).toList(), phrases.size());
    }

    private static void addCivilizations(ItemName item, LoadedObjects loaded, List<Phrase> phrases) {
        ObjectMeaning subtype = loaded.find("ITEM_" + item.type(), item.subtype());
        if (subtype != null) {
            for (Fact way : loaded.world().occurrenceOf(subtype).ways()) {
                RawObject maker =
                        loaded.world().meanings().catalog().objectOf(way.token().source());
                if (maker != null && maker.kind().equals("ENTITY")) {
                    phrases.add(Phrase.of("made by " + maker.id(), way.token()));
                }
            }
        }
    }

    /** False where it is plain that no item of the type is ever of that material. */
    private static boolean canBe(String itemType, MaterialName material, LoadedObjects loaded) {
        return switch (itemType) {
            case "BOULDER", "ROUGH" -> material.kind().equals("INORGANIC");
            case "PLANT" -> isNamedByItsPlant(material, "BASIC_MAT", 1, loaded);
            case "PLANT_GROWTH" -> isNamedByItsPlant(material, "GROWTH_ITEM", 3, loaded);
            case "SEEDS" -> isNamedByItsPlant(material, "SEED", 6, loaded);
            default -> true;
        };
    }

    private static boolean isNamedByItsPlant(MaterialName material, String tokenName, int field, LoadedObjects loaded) {
        ObjectMeaning plant = material.kind().equals("PLANT") ? loaded.find("PLANT", material.owner()) : null;
        return plant != null
                && WorldTokens.of(plant).named(tokenName).stream()
                        .anyMatch(token ->
                                MaterialName.at(token, field, plant.object()).equals(material));
    }

    private static void addWays(ObjectMeaning owner, LoadedObjects loaded, List<Phrase> phrases) {
        if (!owner.object().kind().equals("INORGANIC")) {
            phrases.add(loaded.link(owner).reworded("from the " + loaded.name(owner)));
            return;
        }
        Set<String> said = new HashSet<>();
        String lastHow = "";
        for (Fact way : loaded.world().occurrenceOf(owner).ways()) {
            RawObject from =
                    loaded.world().meanings().catalog().objectOf(way.token().source());
            if (from == null || from.kind().equals("REACTION")) {
                continue;
            }
            boolean own = from.equals(owner.object());
            String how = own ? "found in the world" : way.token().name().equals("METAL_ORE") ? "smelted from" : "from";
            String what = own ? "" : loaded.name(from.kind(), from.id());
            if (said.add(how + what)) {
                phrases.add(Phrase.of(Wording.spaced(how.equals(lastHow) ? "" : how, what), way.token()));
                lastHow = how;
            }
        }
    }

    private static List<Phrase> withTheRest(List<Phrase> shown, int total) {
        List<Phrase> all = new ArrayList<>(shown);
        if (total > shown.size()) {
            all.add(Phrase.plain("and " + Wording.whole((long) total - shown.size()) + " more"));
        }
        return all;
    }

    /** The other reactions that make it, those that somebody may do first. None for a reagent that takes anything. */
    static List<World.Use> makers(Reagent reagent, ObjectMeaning user, LoadedObjects loaded) {
        Supply supply = loaded.world().supplyOf(reagent);
        if (supply.takesAnyMaterial() && reagent.item().subtype().isEmpty()) {
            return List.of();
        }
        Set<ObjectMeaning> seen = new HashSet<>(Set.of(user));
        return supply.reactions().stream()
                .filter(use -> seen.add(use.object()))
                .sorted(Comparator.comparing(
                        use -> loaded.world().permissionsOf(use.object()).isForNobody()))
                .toList();
    }
}
