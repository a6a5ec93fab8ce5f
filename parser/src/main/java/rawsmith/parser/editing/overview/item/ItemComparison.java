package rawsmith.parser.editing.overview.item;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import rawsmith.parser.editing.overview.content.OverviewPart.Row;
import rawsmith.parser.editing.overview.content.OverviewPart.Table;
import rawsmith.parser.editing.overview.content.OverviewWriter;
import rawsmith.parser.editing.overview.content.Phrase;
import rawsmith.parser.editing.overview.reading.LoadedObjects;
import rawsmith.parser.editing.overview.reading.Wording;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.creature.TokenGroup;
import rawsmith.parser.objects.meaning.ObjectMeaning;

/** An item's attacks or cover, above those of vanilla's items of its kind. */
final class ItemComparison {
    private static final int COMPARED_WEAPONS = 3;

    private final ObjectMeaning item;
    private final LoadedObjects loaded;

    ItemComparison(ObjectMeaning item, LoadedObjects loaded) {
        this.item = item;
        this.loaded = loaded;
    }

    void write(OverviewWriter out) {
        switch (item.object().kind()) {
            case "ITEM_ARMOR", "ITEM_HELM", "ITEM_GLOVES", "ITEM_PANTS", "ITEM_SHOES" -> {
                out.section("Cover");
                out.add(table(List.of("", "Covers", "Layer", "Bulk", "Room", "Reach"), others(), this::cover));
                out.note("Room is the bulk that fits beneath it. Reach counts the limb parts that it covers"
                        + (item.object().kind().equals("ITEM_ARMOR") ? ", on the arms and then on the legs." : "."));
            }
            case "ITEM_SHIELD" -> {
                out.section("Cover");
                out.add(table(
                        List.of("", "Chance to block"),
                        others(),
                        shield -> List.of(List.of(loaded.link(shield), figure(tokens(shield), "BLOCKCHANCE", "")))));
            }
            default -> writeAttacks(out);
        }
    }

    private TokenGroup tokens(ObjectMeaning any) {
        return loaded.tokens(any).root();
    }

    private List<ObjectMeaning> others() {
        return loaded.vanilla(item.object().kind()).stream()
                .filter(other -> !other.equals(item))
                .toList();
    }

    private Table table(
            List<String> columns, List<ObjectMeaning> others, Function<ObjectMeaning, List<List<Phrase>>> rowsOf) {
        List<Row> rows = new ArrayList<>();
        rowsOf.apply(item).forEach(cells -> rows.add(new Row(cells, false)));
        others.forEach(other -> rowsOf.apply(other).forEach(cells -> rows.add(new Row(cells, true))));
        return new Table(columns, rows);
    }

    private List<List<Phrase>> cover(ObjectMeaning garment) {
        TokenGroup tokens = tokens(garment);
        List<Phrase> reach = Stream.of("UBSTEP", "LBSTEP", "UPSTEP")
                .filter(tokens::has)
                .map(name -> figure(tokens, name, ""))
                .toList();
        return List.of(List.of(
                loaded.link(garment),
                figure(tokens, "COVERAGE", "%"),
                figure(tokens, "LAYER", ""),
                figure(tokens, "LAYER_SIZE", ""),
                figure(tokens, "LAYER_PERMIT", ""),
                reach.isEmpty() ? Phrase.plain("–") : reach.get(0).reworded(Phrase.joined(reach))));
    }

    private static Phrase figure(TokenGroup tokens, String name, String unit) {
        AssembledToken token = tokens.last(name);
        return token == null
                ? Phrase.plain("–")
                : Phrase.of((token.field(1).equals("MAX") ? "all" : Wording.of(token.field(1))) + unit, token);
    }

    private void writeAttacks(OverviewWriter out) {
        if (!tokens(item).has("ATTACK")) {
            return;
        }
        out.section("Attacks");
        List<ObjectMeaning> alike = others().stream()
                .filter(other -> tokens(other).has("ATTACK")
                        && tokens(other).has("TRAINING") == tokens(item).has("TRAINING"))
                .sorted(Comparator.comparing((ObjectMeaning other) ->
                                tokens(other).has("RANGED") != tokens(item).has("RANGED"))
                        .thenComparing(other -> !skill(other).equals(skill(item)))
                        .thenComparingLong(other -> Math.abs(size(other) - size(item))))
                .limit(COMPARED_WEAPONS)
                .toList();
        out.add(table(List.of("", "Attack", "Contact", "Depth", "Speed"), alike, this::attacks));
        out.note(
                "A small area of contact pierces armor better, and a large one severs more. Blunt attacks have no depth.");
    }

    private String skill(ObjectMeaning weapon) {
        return figure(tokens(weapon), "SKILL", "").text();
    }

    private long size(ObjectMeaning weapon) {
        return Wording.number(ItemWeights.sizeOf(tokens(weapon)), 1, 0);
    }

    private List<List<Phrase>> attacks(ObjectMeaning weapon) {
        List<List<Phrase>> rows = new ArrayList<>();
        for (AssembledToken attack : tokens(weapon).all("ATTACK")) {
            boolean edged = attack.field(1).equals("EDGE");
            String part =
                    attack.field(6).equals("NO_SUB") || attack.field(6).isEmpty() ? "" : " (" + attack.field(6) + ")";
            rows.add(List.of(
                    rows.isEmpty() ? loaded.link(weapon) : Phrase.plain(""),
                    Phrase.of(attack.field(4) + part, attack),
                    Phrase.of(Wording.whole(Wording.number(attack, 2, 0)), attack),
                    Phrase.of(edged ? Wording.whole(Wording.number(attack, 3, 0)) : "blunt", attack),
                    Phrase.of(
                            "×"
                                    + BigDecimal.valueOf(Wording.number(attack, 7, 0), 3)
                                            .stripTrailingZeros()
                                            .toPlainString(),
                            attack)));
        }
        return rows;
    }
}
