package rawsmith.parser.editing.rename;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.editing.navigation.Symbol;
import rawsmith.parser.editing.navigation.Symbols;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.assembly.Assembly;
import rawsmith.parser.objects.catalog.Catalog;
import rawsmith.parser.objects.meaning.ObjectMeaning;

/** Finds where an ID may be used out of sight of {@link Usages}, so that a rename would leave it behind. */
final class HiddenUses {
    private HiddenUses() {}

    /** Why the symbol may have such a use; null if it cannot. */
    static @Nullable String of(Analysis analysis, Symbol symbol) {
        boolean local = symbol.reach() == ValueType.Reach.LOCAL;
        List<ObjectMeaning> users =
                local ? holders(analysis, symbol) : analysis.meanings().reported();
        for (ObjectMeaning user : users) {
            if (isPassedToTheUnloaded(symbol.id(), user, analysis.catalog())
                    || (local && mayBeNamedByTheUnloaded(symbol.kind(), user, analysis.catalog()))) {
                return user.object().id() + " is built from a creature, plan, variation or template that is not loaded"
                        + " and may name this ID. Choose the game folder first, or open the mod that has it.";
            }
        }
        for (Mod mod : analysis.workspace().mods()) {
            // A local ID such as SKIN means this one only together with the ID of its object.
            if (mod.scripts().mention(symbol.id())
                    && (!local
                            || users.stream().anyMatch(user -> mod.scripts()
                                    .mention(user.object().id())))) {
                return "A Lua script of " + mod.id() + " names this ID. Change it there first.";
            }
        }
        return null;
    }

    /** The objects that have a local symbol as their own: several, if it is copied or comes from a plan. */
    private static List<ObjectMeaning> holders(Analysis analysis, Symbol symbol) {
        List<ObjectMeaning> holders = new ArrayList<>();
        for (ObjectMeaning object : analysis.meanings().all()) {
            AssembledToken own = object.locals().definition(symbol.kind(), symbol.id());
            if (own != null && Symbols.placeOfDefinition(own, symbol.id()).equals(symbol.definition())) {
                holders.add(object);
            }
        }
        return holders;
    }

    private static boolean isPassedToTheUnloaded(String id, ObjectMeaning user, Catalog catalog) {
        for (AssembledToken call : user.assembly().written()) {
            String kind =
                    switch (call.name()) {
                        case "BODY_DETAIL_PLAN" -> "BODY_DETAIL_PLAN";
                        case "APPLY_CREATURE_VARIATION" -> "CREATURE_VARIATION";
                        default -> null;
                    };
            if (kind != null
                    && call.fieldCount() > 2
                    && call.fieldsFrom(2).contains(id)
                    && catalog.find(kind, call.field(1)) == null) {
                return true;
            }
        }
        return false;
    }

    // Plans and variations name tissues and materials outright, and a tissue template names its material.
    private static boolean mayBeNamedByTheUnloaded(String kind, ObjectMeaning holder, Catalog catalog) {
        Assembly assembly = holder.assembly();
        if (!kind.equals("MATERIAL")) {
            return kind.equals("TISSUE") && !assembly.isComplete();
        }
        return !assembly.isComplete()
                || assembly.tokens().stream()
                        .flatMap(token -> Stream.concat(Stream.of(token), assembly.localsOfPlan(token).stream()))
                        .filter(token -> token.name().equals("USE_TISSUE_TEMPLATE")
                                || token.name().equals("ADD_TISSUE"))
                        .anyMatch(token -> catalog.find("TISSUE_TEMPLATE", token.field(2)) == null);
    }
}
