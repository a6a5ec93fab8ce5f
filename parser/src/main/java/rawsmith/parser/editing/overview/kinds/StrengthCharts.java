package rawsmith.parser.editing.overview.kinds;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.editing.overview.content.OverviewPart.Amount;
import rawsmith.parser.editing.overview.content.OverviewPart.BarRow;
import rawsmith.parser.editing.overview.content.OverviewPart.Bars;
import rawsmith.parser.editing.overview.content.OverviewPart.Row;
import rawsmith.parser.editing.overview.content.OverviewPart.Table;
import rawsmith.parser.editing.overview.content.OverviewWriter;
import rawsmith.parser.editing.overview.content.Phrase;
import rawsmith.parser.editing.overview.reading.LoadedObjects;
import rawsmith.parser.editing.overview.reading.MaterialProperties;
import rawsmith.parser.editing.overview.reading.MaterialProperties.Measure;
import rawsmith.parser.editing.overview.reading.Wording;
import rawsmith.parser.language.units.RealUnits;
import rawsmith.parser.objects.meaning.ObjectMeaning;

/** A material's strengths beside those of the metals that vanilla makes weapons and armor of. */
final class StrengthCharts {
    /** A metal this many times as strong as the next would flatten all the other bars. */
    private static final int OFF_THE_SCALE = 3;

    private static final List<Map.Entry<String, String>> STRESSES = List.of(
            Map.entry("SHEAR", "cutting"),
            Map.entry("IMPACT", "blunt blows"),
            Map.entry("COMPRESSIVE", "squeezing"),
            Map.entry("TENSILE", "pulling"),
            Map.entry("TORSION", "twisting"),
            Map.entry("BENDING", "bending"));

    private StrengthCharts() {}

    static void write(MaterialProperties material, ObjectMeaning owner, LoadedObjects loaded, OverviewWriter out) {
        out.section("Strength");
        List<MaterialProperties> metals = new ArrayList<>();
        for (ObjectMeaning other : loaded.vanilla("INORGANIC")) {
            MaterialProperties metal = loaded.material(other, "");
            if (metal != null
                    && !other.equals(owner)
                    && metal.tokens().has("IS_METAL")
                    && (metal.tokens().has("ITEMS_WEAPON") || metal.tokens().has("ITEMS_ARMOR"))) {
                metals.add(metal);
            }
        }
        STRESSES.subList(0, 2).forEach(stress -> writeChart(stress, material, metals, out));
        List<Row> rows = new ArrayList<>();
        for (Map.Entry<String, String> stress : STRESSES) {
            List<Amount> amounts = amounts(material, stress.getKey());
            if (amounts.stream().anyMatch(amount -> amount.words().source() != null)) {
                rows.add(new Row(
                        List.of(
                                Phrase.plain(stress.getValue()),
                                amounts.get(0).words(),
                                amounts.get(1).words()),
                        false));
            }
        }
        if (!rows.isEmpty()) {
            out.add(new Table(List.of("Under", "Deforms at", "Breaks at"), rows));
        }
        Measure edge = material.measure("MAX_EDGE");
        if (edge != null) {
            out.fact("Keenest edge", Wording.whole(edge.value()), edge.source());
        }
    }

    private static void writeChart(
            Map.Entry<String, String> stress,
            MaterialProperties own,
            List<MaterialProperties> metals,
            OverviewWriter out) {
        List<BarRow> rows = new ArrayList<>(List.of(row(own, stress.getKey(), false)));
        if (strength(rows.get(0)) <= 0 || metals.isEmpty()) {
            return;
        }
        metals.forEach(metal -> rows.add(row(metal, stress.getKey(), true)));
        rows.sort(Comparator.comparingDouble(StrengthCharts::strength).reversed());
        BarRow strongest = rows.get(0);
        boolean dropped =
                rows.size() > 2 && strongest.compared() && strength(strongest) > OFF_THE_SCALE * strength(rows.get(1));
        out.add(new Bars(
                "MPa of " + stress.getValue(),
                List.of("deforms at", "breaks at"),
                List.copyOf(rows.subList(dropped ? 1 : 0, rows.size()))));
        if (dropped) {
            Phrase breaks = strongest.amounts().get(1).words();
            out.facts(
                    "Off this scale",
                    List.of(breaks.reworded(strongest.name().text() + " breaks at " + breaks.text())));
        }
    }

    private static double strength(BarRow row) {
        return row.amounts().stream().mapToDouble(Amount::value).max().orElse(0);
    }

    private static BarRow row(MaterialProperties material, String stress, boolean compared) {
        return new BarRow(Phrase.of(material.name(), material.tokens().head()), compared, amounts(material, stress));
    }

    private static List<Amount> amounts(MaterialProperties material, String stress) {
        return List.of(amount(material.measure(stress + "_YIELD")), amount(material.measure(stress + "_FRACTURE")));
    }

    private static Amount amount(@Nullable Measure kilopascals) {
        if (kilopascals == null) {
            return new Amount(0, Phrase.plain("not given"));
        }
        double value = kilopascals.value() / 1000.0;
        return new Amount(value, Phrase.of(RealUnits.number(value) + " MPa", kilopascals.source()));
    }
}
