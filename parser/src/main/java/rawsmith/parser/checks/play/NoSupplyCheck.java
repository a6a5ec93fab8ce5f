package rawsmith.parser.checks.play;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.catalog.NamedTokens;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.world.Fact;
import rawsmith.parser.objects.world.ItemName;
import rawsmith.parser.objects.world.MaterialName;
import rawsmith.parser.objects.world.MaterialTraits;
import rawsmith.parser.objects.world.Materials;
import rawsmith.parser.objects.world.Reagent;
import rawsmith.parser.objects.world.Supply;
import rawsmith.parser.objects.world.World;
import rawsmith.parser.objects.world.WorldTokens;
import rawsmith.parser.syntax.Token;

/** Finds reagents that nothing can fill, products that ask a reagent for what it lacks, and weapons with no ammunition. */
final class NoSupplyCheck {
    private static final String CURE = ", so the product will not be of the material meant. Add the"
            + " MATERIAL_REACTION_PRODUCT, or write NONE for the reagent's own material.";

    private NoSupplyCheck() {}

    static void check(ObjectMeaning object, World world, Consumer<Finding> report) {
        String kind = object.object().kind();
        if (kind.equals("ENTITY")) checkAmmunition(object, world, report);
        if (!(kind.equals("REACTION") || kind.startsWith("BUILDING_")) || !world.isWhole()) return;
        for (Reagent reagent : Reagent.allOf(object)) {
            Supply supply = world.supplyOf(reagent);
            Fact misfit = isPlainlyMet(reagent, world) ? null : supply.misfit();
            if (misfit != null && areDeclared(reagent.wantedTraits(), world)) {
                report.accept(finding(reagent, Severity.WARNING, "No item will ever do. " + misfit.text(), misfit));
            }
            checkToolUse(reagent, world, report);
            Fact lack = misfit == null ? supply.lackOfSource() : null;
            if (lack != null) {
                report.accept(finding(
                        reagent, Severity.INFO, "This cannot be had. " + lack.text() + PlayChecks.ANOTHER_MOD, lack));
            }
        }
        for (AssembledToken product : WorldTokens.of(object).named("PRODUCT")) {
            checkProduct(object, product, world, report);
        }
    }

    // Reading every material is slow, and most reagents ask for one label, or for what one template gives.
    private static boolean isPlainlyMet(Reagent reagent, World world) {
        List<String> traits = reagent.wantedTraits();
        if (!reagent.item().material().kind().isEmpty()) return false;
        if (traits.isEmpty()
                || (traits.size() == 1
                        && !traits.get(0).startsWith("METAL_ORE")
                        && traits.get(0).contains(":"))) return true;
        for (RawObject template : world.meanings().catalog().defined("MATERIAL_TEMPLATE")) {
            if (world.meanings()
                    .of(template)
                    .derive(TemplateTraits.class, TemplateTraits::of)
                    .all
                    .containsAll(traits)) return true;
        }
        return false;
    }

    private record TemplateTraits(Set<String> all) {
        static TemplateTraits of(ObjectMeaning template) {
            return new TemplateTraits(MaterialTraits.of(template.assembly().tokens(), true));
        }
    }

    private static void checkToolUse(Reagent reagent, World world, Consumer<Finding> report) {
        for (AssembledToken condition : reagent.conditions()) {
            String use = condition.field(1);
            if (condition.name().equals("HAS_TOOL_USE")
                    && Schema.get().set("tool_use").contains(use)
                    && world.uses("TOOL_USE", use).isEmpty()) {
                report.accept(Finding.warning(
                        Place.of(condition.source(), 1),
                        PlayChecks.NO_SUPPLY,
                        "No item will ever do. No tool has the TOOL_USE " + use + "." + PlayChecks.ANOTHER_MOD));
            }
        }
    }

    // An entity with no AMMO at all breaks a rule of the schema.
    private static void checkAmmunition(ObjectMeaning entity, World world, Consumer<Finding> report) {
        Set<String> classes = new HashSet<>();
        for (AssembledToken token : WorldTokens.of(entity).named("AMMO")) {
            ObjectMeaning ammo = world.meanings().find("ITEM_AMMO", token.field(1));
            if (ammo == null) return;
            AssembledToken declared = WorldTokens.of(ammo).last("CLASS");
            classes.add(declared == null ? "BOLT" : declared.field(1));
        }
        if (classes.isEmpty() || !PlayChecks.isSound(entity)) return;
        for (AssembledToken token : WorldTokens.of(entity).named("WEAPON")) {
            ObjectMeaning weapon = world.meanings().find("ITEM_WEAPON", token.field(1));
            Token ranged =
                    weapon == null ? null : NamedTokens.last(weapon.object().tokens(), "RANGED");
            if (ranged != null && !classes.contains(ranged.field(2))) {
                report.accept(Finding.warning(
                        Place.of(token.source(), 1),
                        PlayChecks.NO_SUPPLY,
                        "This weapon shoots the class " + Quote.of(ranged.field(2)) + ", and no AMMO of this entity is"
                                + " of that class, so its archers have nothing to shoot. Add one below."));
            }
        }
    }

    private static Finding finding(Reagent reagent, Severity severity, String message, Fact cause) {
        return Finding.of(Place.of(reagent.token().source()), severity, PlayChecks.NO_SUPPLY, message)
                .causedBy(cause.text());
    }

    private static void checkProduct(
            ObjectMeaning reaction, AssembledToken product, World world, Consumer<Finding> report) {
        MaterialName taken = ItemName.at(product, 3, reaction.object()).material();
        if (!taken.kind().endsWith("_FROM_REAGENT") || taken.id().isEmpty()) return;
        String trait = MaterialTraits.PRODUCT + taken.id();
        if (!areDeclared(List.of(trait), world)) {
            // Where a reagent asks for the same label, that is reported.
            if (Reagent.allOf(reaction).stream()
                            .noneMatch(reagent -> reagent.wantedTraits().contains(trait))
                    && !world.isScripted(taken.id())) {
                report.accept(Finding.warning(
                                Place.of(product.source()),
                                PlayChecks.NO_SUPPLY,
                                "No material has the reaction product " + Quote.of(taken.id()) + CURE)
                        .causedBy(taken.id()));
            }
            return;
        }
        for (Reagent reagent : Reagent.allOf(reaction)) {
            MaterialName material = reagent.item().material();
            if (!reagent.token().field(1).equals(taken.owner()) || !material.isOfAnObject()) continue;
            List<Materials.Found> named = world.materials().named(material).toList();
            if (!named.isEmpty() && !named.get(0).traits().contains(trait)) {
                report.accept(Finding.warning(
                                Place.of(product.source()),
                                PlayChecks.NO_SUPPLY,
                                "The reagent " + Quote.of(taken.owner()) + " is of " + material.label()
                                        + ", which has no reaction product " + Quote.of(taken.id()) + CURE)
                        .causedBy(material.label(), taken.id()));
            }
        }
    }

    // A label that nothing at all has is an unmatched-label.
    private static boolean areDeclared(List<String> traits, World world) {
        for (String trait : traits) {
            String label = trait.substring(trait.indexOf(':') + 1);
            if (trait.startsWith("REACTION_CLASS:") && !isDeclared("REACTION_CLASS", label, world)) return false;
            if (trait.startsWith(MaterialTraits.PRODUCT)
                    && !isDeclared("MATERIAL_REACTION_PRODUCT", label, world)
                    && !isDeclared("ITEM_REACTION_PRODUCT", label, world)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isDeclared(String name, String label, World world) {
        for (World.Use use : world.uses(name, label)) {
            String type = use.object().object().fileType().object();
            if (use.token().field(1).equals(label) && !type.equals("REACTION") && !type.equals("BUILDING")) return true;
        }
        return false;
    }
}
