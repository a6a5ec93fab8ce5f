package rawsmith.parser.checks.play;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.mods.problem.Spelling;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.meaning.IdMention;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.world.World;
import rawsmith.parser.objects.world.WorldTokens;
import rawsmith.parser.syntax.Token;

/** Finds a class or another free label that is asked for, but that nothing has. */
final class UnknownLabelCheck {
    /**
     * One kind of label.
     *
     * @param declarer the token that gives it
     * @param generated those that only things made by world generation have
     */
    private record Label(String words, String holder, String declarer, String effect, Set<String> generated) {}

    private static final Map<String, Label> LABELS = Map.of(
            "CREATURE_CLASS",
            new Label("class", "creature", "CREATURE_CLASS", "this picks none", Set.of()),
            "SYN_CLASS",
            new Label(
                    "class",
                    "syndrome",
                    "SYN_CLASS",
                    "this is never met",
                    Set.of(
                            "WERECURSE",
                            "VAMPCURSE",
                            "DISTURBANCE_CURSE",
                            "NECROMANCER",
                            "RAISED_UNDEAD",
                            "RAISED_GHOST",
                            "GHOUL",
                            "DISTURBED_DEAD",
                            "ZOMBIE")),
            "SYN_IDENTIFIER",
            new Label("identifier", "syndrome", "SYN_IDENTIFIER", "nothing is diluted", Set.of()),
            "AMMO_CLASS",
            new Label("class", "ammunition", "CLASS", "the weapon has nothing to shoot", Set.of()),
            "CDI_TOKEN",
            new Label("CDI:TOKEN", "ability", "CDI", "the game logs this and shows the icon for none", Set.of()),
            "REACTION_CATEGORY",
            new Label("category", "reaction", "CATEGORY", "this submenu has no menu to stand in", Set.of()));

    /** To spare or to shun a class that is not loaded does no harm, and is how mods allow for each other. */
    private static final Set<String> ONLY_RULE_OUT = Set.of(
            "SYN_IMMUNE_CLASS",
            "IT_IMMUNE_CLASS",
            "IT_CANNOT_HAVE_SYNDROME_CLASS",
            "ANIMAL_FORBIDDEN_CLASS",
            "REJECTED_CLASS",
            "SYNDROME_DILUTION_FACTOR",
            "CONDITION_SYN_CLASS");

    /** The labels that an object asks for, kept so that an edit elsewhere need not look for them. */
    private record Requests(List<IdMention> all) {
        static Requests of(ObjectMeaning object) {
            List<IdMention> found = new ArrayList<>();
            for (IdMention mention : object.mentions()) {
                ValueType.Id type = mention.type();
                if (type.reach() == ValueType.Reach.LABEL && !type.defines() && LABELS.containsKey(type.kind())) {
                    found.add(mention);
                }
            }
            return new Requests(List.copyOf(found));
        }
    }

    private final World world;
    private final Map<String, Set<String>> declared = new HashMap<>();
    private @Nullable Set<String> namedCategories;

    UnknownLabelCheck(World world) {
        this.world = world;
    }

    static List<IdMention> requestsOf(ObjectMeaning object) {
        return object.derive(Requests.class, Requests::of).all;
    }

    void check(ObjectMeaning object, Consumer<Finding> report) {
        if (!world.isWhole()) return;
        if (object.object().kind().equals("REACTION")) checkCategories(object, report);
        for (IdMention request : requestsOf(object)) {
            Label label = Objects.requireNonNull(LABELS.get(request.type().kind()));
            String id = request.id();
            Set<String> known = declared.computeIfAbsent(label.declarer, unused -> declarations(label));
            if (id.isEmpty() || id.contains("ARG") || known.contains(id) || world.isScripted(id)) continue;
            boolean harmless = ONLY_RULE_OUT.contains(request.token().name());
            report.accept(Finding.of(
                            Place.of(request.token().source(), request.sourceField()),
                            harmless || hasAlternative(object, request, known) ? Severity.INFO : Severity.WARNING,
                            PlayChecks.UNKNOWN_LABEL,
                            "No " + label.holder + " has the " + label.words + " " + Quote.of(id) + ", so "
                                    + label.effect + ". Give it to one, unless another mod does.")
                    .causedBy(request.type().kind(), id)
                    .guessing(() -> Spelling.nearest(id, known)));
        }
    }

    // Any one reaction may name a category for all.
    private void checkCategories(ObjectMeaning reaction, Consumer<Finding> report) {
        for (AssembledToken category : WorldTokens.of(reaction).named("CATEGORY")) {
            String id = category.field(1);
            Set<String> named = namedCategories();
            if (!named.contains(id) && !world.isScripted(id)) {
                report.accept(Finding.info(
                                Place.of(category.source(), 1),
                                PlayChecks.UNKNOWN_LABEL,
                                "No reaction gives the category " + Quote.of(id)
                                        + " a CATEGORY_NAME, so its submenu is blank. Add one below.")
                        .causedBy("CATEGORY", id)
                        .guessing(() -> Spelling.nearest(id, named)));
            }
        }
    }

    private Set<String> namedCategories() {
        if (namedCategories == null) {
            // The game makes these two for the instruments that it invents.
            namedCategories = new HashSet<>(Set.of("INSTRUMENT", "INSTRUMENT_PIECE"));
            for (World.Use use : world.uses("CATEGORY_NAME")) {
                List<AssembledToken> tokens = WorldTokens.of(use.object()).all();
                int above = tokens.indexOf(use.token());
                while (above >= 0 && !tokens.get(above).name().equals("CATEGORY")) above--;
                if (above >= 0) namedCategories.add(tokens.get(above).field(1));
            }
        }
        return namedCategories;
    }

    // A list of classes takes whoever has any one of them, and so does a list of creatures beside it.
    private static boolean hasAlternative(ObjectMeaning object, IdMention request, Set<String> known) {
        String name = request.token().name();
        if (!name.endsWith("_CLASS")) return false;
        for (Token token : object.object().tokens()) {
            if (token.name().equals(name.replace("_CLASS", "_CREATURE"))
                    || (token.name().equals(name) && known.contains(token.field(1)))) {
                return true;
            }
        }
        return false;
    }

    private Set<String> declarations(Label label) {
        Set<String> ids = new HashSet<>(label.generated);
        for (World.Use use : world.uses(label.declarer)) {
            AssembledToken token = use.token();
            if (!label.declarer.equals("CDI")) {
                ids.add(token.field(1));
            } else if (token.field(1).equals("TOKEN")) {
                ids.add(token.field(2));
            }
        }
        // Ammunition that names no class is of this one.
        if (label.declarer.equals("CLASS")) ids.add("BOLT");
        return ids;
    }
}
