package rawsmith.parser.checks.holes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rawsmith.parser.checks.CheckContext;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.ProblemCode;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.objects.graphics.Wardrobe;
import rawsmith.parser.objects.graphics.layer.Condition;
import rawsmith.parser.objects.graphics.layer.Item;
import rawsmith.parser.objects.graphics.layer.ItemCondition;
import rawsmith.parser.objects.graphics.layer.ItemLikeness;
import rawsmith.parser.objects.graphics.layer.Layer;
import rawsmith.parser.objects.graphics.layer.LayerGroup;
import rawsmith.parser.objects.graphics.layer.LayerSet;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.syntax.Token;

/** Something that a creature's civilization wears or wields, and that no layer for its adults asks for. */
final class UndrawnItemCheck extends HoleCheck {
    static final ProblemCode CODE = new ProblemCode(
            "undrawn-item", "No layer draws something that the creature's civilization wears or wields.");

    /** The items that one set draws, by type and then by ID. */
    private record Drawn(CasteAtAge figure, Token opener, Map<String, Map<String, Item>> items) {
        Map<String, Item> ofType(String type) {
            return items.getOrDefault(type, Map.of());
        }

        /** A portrait shows only the upper body, so it need not draw a type of which it draws none. */
        boolean misses(Wardrobe.Entry entry) {
            Map<String, Item> same = ofType(entry.type());
            return !same.containsKey(entry.id())
                    && !same.containsKey(Item.ANY)
                    && (figure.isOnTheMap() || !same.isEmpty());
        }
    }

    private record Worn(String civilization, Wardrobe.Entry entry) {}

    @Override
    String sourceKind() {
        return "ENTITY";
    }

    /** Drawing an item like another mends it for every creature at once. */
    @Override
    String causeOf(Hole hole) {
        return hole.item() == null ? super.causeOf(hole) : hole.subject();
    }

    @Override
    List<Hole> holesOf(LayeredCreature creature) {
        List<Worn> wardrobe = wardrobeOf(creature);
        List<Drawn> sets = wardrobe.isEmpty() ? List.of() : setsOf(creature);
        Map<String, List<Worn>> bySubject = new LinkedHashMap<>();
        for (Worn worn : wardrobe) {
            List<Drawn> missing = missing(sets, worn.entry());
            if (!missing.isEmpty()) {
                Drawn first = missing.get(0);
                String type = worn.entry().type();
                String subject = first.items().isEmpty()
                        ? "Everything worn or wielded"
                        : first.ofType(type).isEmpty()
                                ? "All " + type + " items"
                                : worn.entry().id();
                bySubject.computeIfAbsent(subject, key -> new ArrayList<>()).add(worn);
            }
        }
        List<Hole> holes = new ArrayList<>();
        bySubject.forEach((subject, same) -> holes.add(hole(creature, subject, same, sets)));
        return holes;
    }

    /** Each item once, by the mod's own line if it has one. An unknown item is another check's business. */
    private static List<Worn> wardrobeOf(LayeredCreature creature) {
        CheckContext context = creature.context();
        Map<String, Worn> byId = new LinkedHashMap<>();
        for (ObjectMeaning entity : creature.civilizations()) {
            for (Wardrobe.Entry entry : Wardrobe.of(entity, context).entries()) {
                String kind = "ITEM_" + entry.type();
                Worn known = byId.get(entry.id());
                if ((context.find(kind, entry.id()) != null || context.isBundled(kind, entry.id()))
                        && (known == null
                                || (!context.isReported(known.entry().token()) && context.isReported(entry.token())))) {
                    byId.put(entry.id(), new Worn(entity.object().id(), entry));
                }
            }
        }
        return List.copyOf(byId.values());
    }

    private static List<Drawn> setsOf(LayeredCreature creature) {
        Map<Token, Drawn> byOpener = new LinkedHashMap<>();
        for (CasteAtAge figure : creature.figures()) {
            LayerSet set = figure.set();
            if (set != null && figure.isAdult() && !byOpener.containsKey(set.opener())) {
                byOpener.put(set.opener(), new Drawn(figure, set.opener(), itemsIn(set)));
            }
        }
        return List.copyOf(byOpener.values());
    }

    private static Map<String, Map<String, Item>> itemsIn(LayerSet set) {
        Map<String, Map<String, Item>> items = new HashMap<>();
        for (LayerGroup group : set.groups()) {
            for (Layer layer : group.refusal() == null ? group.layers() : List.<Layer>of()) {
                for (Condition condition : layer.conditions()) {
                    if (condition instanceof ItemCondition worn
                            && !worn.forbidden()
                            && !worn.place().equals(Item.HAULED)) {
                        Map<String, Item> same = items.computeIfAbsent(worn.type(), type -> new LinkedHashMap<>());
                        for (String id : worn.ids()) {
                            if (!same.containsKey(id) && !layer.isShutOffBy(new Item(worn.place(), worn.type(), id))) {
                                same.put(id, new Item(worn.place(), worn.type(), id));
                            }
                        }
                    }
                }
            }
        }
        return items;
    }

    private static List<Drawn> missing(List<Drawn> sets, Wardrobe.Entry entry) {
        List<Drawn> missing = new ArrayList<>();
        for (Drawn set : sets) {
            if (set.misses(entry)) {
                missing.add(set);
            }
        }
        return missing;
    }

    private static Hole hole(LayeredCreature creature, String subject, List<Worn> same, List<Drawn> sets) {
        Worn worn = same.get(0);
        Wardrobe.Entry entry = worn.entry();
        List<Drawn> missing = missing(sets, entry);
        Drawn first = missing.get(0);
        Set<String> names = new LinkedHashSet<>();
        Token anchor = first.opener();
        for (Drawn set : missing) {
            names.add(String.join(":", set.opener().arguments()));
            anchor = creature.context().isReported(anchor) ? anchor : set.opener();
        }
        List<String> ids = new ArrayList<>();
        same.forEach(each -> ids.add(Quote.of(each.entry().id())));
        Item like = ItemLikeness.nearest(entry.id(), first.ofType(entry.type()).values());
        boolean held = entry.type().equals("WEAPON") || entry.type().equals("SHIELD");
        String message = "No layer in the " + String.join(" or ", names) + " set of " + Quote.of(creature.id())
                + " draws " + Hole.listed(ids) + ", which the people of " + Quote.of(worn.civilization())
                + (same.size() > 1 && first.items().isEmpty() ? " wear or wield." : held ? " wield." : " wear.")
                + (like == null
                        ? " Add layers with a CONDITION_ITEM_WORN."
                        : " Add layers for it, or draw it like " + Quote.of(like.id()) + ".");
        Item item = new Item(like == null ? "ANY_HELD" : like.place(), entry.type(), entry.id());
        return new Hole(
                CODE,
                creature.id(),
                same.size() == 1 ? entry.id() : subject,
                message,
                Place.of(entry.token(), 1),
                anchor,
                wearing(first.figure(), item),
                like == null ? null : wearing(first.figure(), like),
                like == null ? null : item);
    }

    private static Hole.Sample wearing(CasteAtAge figure, Item item) {
        return figure.sample(
                item.id().replaceFirst("^ITEM_" + item.type() + "_", ""),
                figure.individual().with(item, true));
    }
}
