package rawsmith.parser.checks.creature;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import rawsmith.parser.checks.CheckContext;
import rawsmith.parser.checks.ObjectCheck;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.LocalIds;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.syntax.Token;

/** Finds tissues and materials whose template names a LOCAL_CREATURE_MAT that the creature lacks. */
final class TemplateMaterialCheck implements ObjectCheck {
    private static final String TISSUE = "TISSUE";
    private static final String MATERIAL = "MATERIAL";

    private record Need(String tokenName, String material) {}

    private record Needs(List<Need> all) {}

    @Override
    public boolean appliesTo(RawObject object) {
        return object.kind().equals("CREATURE") && object.scope() != null;
    }

    @Override
    public boolean readsCopiedTokens() {
        return true;
    }

    @Override
    public void check(ObjectMeaning creature, CheckContext context, Consumer<Finding> report) {
        if (creature.assembly().isComplete()) {
            TemplateUses usage = new TemplateUses(creature, context, new CreatureFindings(creature, report));
            usage.check(TISSUE, "TISSUE_TEMPLATE");
            usage.check(MATERIAL, "MATERIAL_TEMPLATE");
        }
    }

    private static Needs needsOf(ObjectMeaning template) {
        List<Need> needs = new ArrayList<>();
        for (Token token : template.object().tokens()) {
            for (int i = 1; i + 1 < token.fieldCount(); i++) {
                if (token.field(i).equals("LOCAL_CREATURE_MAT")
                        && !token.field(i + 1).startsWith("INDEX")) {
                    needs.add(new Need(token.name(), token.field(i + 1)));
                }
            }
        }
        return new Needs(needs);
    }

    /** One creature's use of templates. */
    private static final class TemplateUses {
        private final ObjectMeaning creature;
        private final CheckContext context;
        private final CreatureFindings reporter;
        private final Set<String> overrides = new HashSet<>();
        private boolean overridesRead;

        TemplateUses(ObjectMeaning creature, CheckContext context, CreatureFindings reporter) {
            this.creature = creature;
            this.context = context;
            this.reporter = reporter;
        }

        void check(String kind, String templateKind) {
            LocalIds locals = creature.locals();
            for (String id : locals.ids(kind)) {
                AssembledToken definition = Objects.requireNonNull(locals.definition(kind, id));
                boolean templated = definition.name().startsWith("ADD_")
                        || definition.name().endsWith("_TEMPLATE");
                ObjectMeaning template = templated ? context.find(templateKind, definition.field(2)) : null;
                if (template == null) {
                    continue;
                }
                for (Need need : template.derive(Needs.class, TemplateMaterialCheck::needsOf).all) {
                    if (!locals.has(MATERIAL, need.material) && !isOverridden(kind, id, need)) {
                        report(definition, need);
                    }
                }
            }
        }

        private void report(AssembledToken definition, Need need) {
            reporter.reportWith(
                    definition,
                    2,
                    Severity.WARNING,
                    Codes.UNKNOWN_REFERENCE,
                    "The " + need.tokenName + " of " + Quote.of(definition.field(2)) + " names the material "
                            + Quote.of(need.material) + ", which " + reporter.creature()
                            + " lacks, so the game will use a default. Define that material, or remove "
                            + Quote.of(definition.field(1)) + ".",
                    finding -> finding.causedBy(definition.field(2), need.material));
        }

        private boolean isOverridden(String kind, String id, Need need) {
            if (!overridesRead) {
                readOverrides();
                overridesRead = true;
            }
            return overrides.contains(key(kind, id, need.tokenName))
                    || overrides.contains(key(kind, "ALL", need.tokenName));
        }

        private void readOverrides() {
            String tissue = "";
            String material = "";
            for (AssembledToken token : creature.assembly().tokens()) {
                switch (token.name()) {
                    case "TISSUE", "USE_TISSUE", "USE_TISSUE_TEMPLATE", "SELECT_TISSUE" -> tissue = token.field(1);
                    case "MATERIAL", "USE_MATERIAL", "USE_MATERIAL_TEMPLATE", "SELECT_MATERIAL" ->
                        material = token.field(1);
                    // Several materials are then selected; taking them for all can only hide a report.
                    case "PLUS_MATERIAL" -> material = "ALL";
                    case "TISSUE_MATERIAL" -> overrides.add(key(TISSUE, tissue, token.name()));
                    default -> overrides.add(key(MATERIAL, material, token.name()));
                }
            }
        }

        private static String key(String kind, String id, String tokenName) {
            return kind + ":" + id + ":" + tokenName;
        }
    }
}
