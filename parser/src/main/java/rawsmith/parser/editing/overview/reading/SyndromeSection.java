package rawsmith.parser.editing.overview.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.editing.overview.content.OverviewPart.Stretch;
import rawsmith.parser.editing.overview.content.OverviewPart.Timeline;
import rawsmith.parser.editing.overview.content.OverviewWriter;
import rawsmith.parser.editing.overview.content.Phrase;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.language.units.EffectTimes;
import rawsmith.parser.language.units.RealUnits;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.creature.TokenGroup;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.world.World;

/** A syndrome: how it is caught, whom it affects, and when its effects come and go. */
public final class SyndromeSection {
    private static final Map<String, String> ROUTES = Map.of(
            "SYN_CONTACT", "touch",
            "SYN_INGESTED", "eating or drinking",
            "SYN_INHALED", "breathing",
            "SYN_INJECTED", "getting it in the blood");

    /** Keywords of an effect that are followed by so many fields, and say nothing of what it does. */
    private static final Map<String, Integer> TIMING =
            Map.of("START", 1, "PEAK", 1, "END", 1, "DWF_STRETCH", 1, "TILE", 4, "FREQUENCY", 2);

    /** Effects whose keywords are not plain words. */
    private static final Map<String, String> EFFECT_NAMES = Map.ofEntries(
            Map.entry("CE_ADD_TAG", "gains traits"),
            Map.entry("CE_REMOVE_TAG", "loses traits"),
            Map.entry("CE_PHYS_ATT_CHANGE", "physical change"),
            Map.entry("CE_MENT_ATT_CHANGE", "mental change"),
            Map.entry("CE_CHANGE_PERSONALITY", "personality change"),
            Map.entry("CE_FEEL_EMOTION", "emotion"),
            Map.entry("CE_IMPAIR_FUNCTION", "organ failure"),
            Map.entry("CE_SKILL_ROLL_ADJUST", "luck"),
            Map.entry("CE_CAN_DO_INTERACTION", "new ability"),
            Map.entry("CE_SPECIAL_ATTACK_INTERACTION", "attacks carry"),
            Map.entry("CE_BODY_MAT_INTERACTION", "body carries"),
            Map.entry("CE_BODY_TRANSFORMATION", "transformation"),
            Map.entry("CE_BODY_APPEARANCE_MODIFIER", "changed build"),
            Map.entry("CE_BP_APPEARANCE_MODIFIER", "changed looks"),
            Map.entry("CE_MATERIAL_FORCE_MULTIPLIER", "changed force of blows"),
            Map.entry("CE_DISPLAY_NAME", "new name"),
            Map.entry("CE_DISPLAY_TILE", "new glyph"),
            Map.entry("CE_FLASH_TILE", "flashing glyph"));

    private final ObjectMeaning object;
    private final LoadedObjects loaded;
    private final TokenGroup syndrome;

    public SyndromeSection(AssembledToken head, ObjectMeaning object, LoadedObjects loaded) {
        this.object = object;
        this.loaded = loaded;
        syndrome = loaded.under(head, object);
    }

    /** A section for each syndrome that a material carries. */
    public static void writeAllOf(
            MaterialProperties material, ObjectMeaning owner, LoadedObjects loaded, OverviewWriter out) {
        for (AssembledToken head : material.tokens().all("SYNDROME")) {
            SyndromeSection section = new SyndromeSection(head, owner, loaded);
            out.section(section.title());
            out.fact("Carried by", material.name(), head);
            List<Phrase> routes = section.syndrome.members().stream()
                    .filter(token -> ROUTES.containsKey(token.name()))
                    .map(token -> Phrase.of(ROUTES.getOrDefault(token.name(), ""), token))
                    .toList();
            out.facts("Caught by", routes);
            if (routes.isEmpty()) {
                out.trouble(Phrase.of(
                        "It names no way to be caught, such as SYN_CONTACT, SYN_INGESTED, SYN_INHALED or SYN_INJECTED.",
                        head));
            }
            section.writeEffects(out);
        }
    }

    public String title() {
        AssembledToken name = syndrome.last("SYN_NAME");
        return name == null ? "Syndrome" : "Syndrome: " + name.field(1);
    }

    public void writeEffects(OverviewWriter out) {
        List<Phrase> affected = victims(syndrome, "SYN_AFFECTED", loaded);
        out.facts("Affects", affected.isEmpty() ? List.of(Phrase.plain("any creature")) : affected);
        out.facts("Spares", victims(syndrome, "SYN_IMMUNE", loaded));
        List<Stretch> stretches = new ArrayList<>();
        double last = 0;
        for (AssembledToken effect : syndrome.members()) {
            if (effect.name().startsWith("CE_")) {
                EffectTimes times = EffectTimes.of(effect);
                String details = details(effect);
                Stretch stretch = new Stretch(
                        Phrase.of(
                                EFFECT_NAMES.getOrDefault(
                                        effect.name(), Wording.of(effect.name().substring("CE_".length()))),
                                effect),
                        RealUnits.days((double) times.start()),
                        days(times.peak()),
                        days(times.end()),
                        times.describe() + (details.isEmpty() ? "" : " (" + details + ")"));
                stretches.add(stretch);
                last = Math.max(last, latest(stretch));
            }
        }
        if (stretches.isEmpty()) {
            out.fact("Effects", "none", syndrome.head());
        } else {
            out.add(new Timeline("days of fortress mode", last > 0 ? last : 1, List.of(), stretches));
        }
    }

    // An effect that never ends needs some room after its start or peak to be seen in.
    private static double latest(Stretch stretch) {
        double risen = Math.max(stretch.start(), Objects.requireNonNullElse(stretch.peak(), 0.0));
        return stretch.end() == null ? risen * 1.25 : Math.max(risen, stretch.end());
    }

    private static @Nullable Double days(@Nullable Long ticks) {
        return ticks == null ? null : RealUnits.days((double) ticks);
    }

    /** The classes and creatures that tokens such as SYN_IMMUNE_CLASS and SYN_IMMUNE_CREATURE name. */
    public static List<Phrase> victims(TokenGroup group, String prefix, LoadedObjects loaded) {
        List<Phrase> victims = new ArrayList<>();
        for (AssembledToken token : group.all(prefix + "_CLASS")) {
            long members = loaded.world().uses("CREATURE_CLASS", token.field(1)).stream()
                    .map(World.Use::object)
                    .distinct()
                    .count();
            String count = loaded.world().isWhole() ? " (" + RealUnits.count((double) members, "creature") + ")" : "";
            victims.add(Phrase.of("the class " + token.field(1) + count, token));
        }
        for (AssembledToken token : group.all(prefix + "_CREATURE")) {
            String caste =
                    token.field(2).equals("ALL") || token.field(2).isEmpty() ? "" : " of the caste " + token.field(2);
            victims.add(Phrase.of(loaded.people(token.field(1)) + caste, token));
        }
        return victims;
    }

    private String details(AssembledToken effect) {
        List<String> details = new ArrayList<>();
        for (int field = 1; field < effect.fieldCount(); field++) {
            String keyword = effect.field(field);
            String value = effect.field(field + 1);
            int arguments = TIMING.getOrDefault(keyword, 0);
            if (keyword.equals("BP")) {
                String part = effect.field(field + 2);
                String tissue = effect.field(field + 3);
                details.add(
                        part.equals("ALL")
                                ? "all over"
                                : value.equals("BY_TYPE") ? "in " + part + " parts" : "in the " + Wording.of(part));
                boolean namesTissue = !effect.name().equals("CE_SPECIAL_ATTACK_INTERACTION")
                        && !effect.name().equals("CE_BP_APPEARANCE_MODIFIER");
                if (namesTissue && !tissue.equals("ALL") && !tissue.isEmpty()) {
                    details.add(Wording.of(tissue));
                }
                arguments = namesTissue ? 3 : 2;
            } else if (keyword.equals("NAME")) {
                details.add('"' + value + '"');
                arguments = 3;
            } else if (isAttribute(keyword)) {
                long added = Wording.number(effect, field + 2, 0);
                details.add(Wording.of(keyword) + " " + value + "%"
                        + (added == 0 ? "" : String.format(Locale.ROOT, " %+d", added)));
                arguments = 2;
            } else if (keyword.equals("FACET")) {
                details.add(
                        Wording.of(value) + String.format(Locale.ROOT, " %+d", Wording.number(effect, field + 2, 0)));
                arguments = 2;
            } else {
                details.add(detail(keyword, value));
            }
            field += arguments;
        }
        for (AssembledToken member : loaded.under(effect, object).members()) {
            details.add(setting(member));
        }
        details.removeIf(String::isEmpty);
        return String.join(", ", details);
    }

    private static boolean isAttribute(String keyword) {
        return Schema.get().set("physical_attribute").contains(keyword)
                || Schema.get().set("mental_attribute").contains(keyword);
    }

    private static String detail(String keyword, String value) {
        return switch (keyword) {
            case "SEV" -> "severity " + value;
            case "PROB" -> value.equals("100") ? "" : value + "% chance";
            case "SPEED_PERC" -> value + "% of its speed";
            case "PERC" -> "rolls at " + value + "%";
            case "EMOTION" -> Wording.of(value);
            case "INTERACTION" -> value;
            case "RESISTABLE" -> "can be resisted";
            case "LOCALIZED" -> "where it was exposed";
            default -> Schema.get().set("creature_property").contains(keyword) ? keyword : "";
        };
    }

    private String setting(AssembledToken token) {
        return switch (token.field(1)) {
            case "CREATURE" -> "into " + Wording.withArticle(loaded.name("CREATURE", token.field(2)));
            case "INTERACTION" -> token.field(2);
            case "PERIODIC" -> "only in moon phases " + token.field(3) + " to " + token.field(4);
            case "COUNTER_TRIGGER" -> "only while the counter " + token.field(2) + " is in range";
            default -> "";
        };
    }
}
