package rawsmith.parser.checks.world;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import rawsmith.parser.checks.WorkspaceCheck;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.problem.Spelling;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.syntax.Token;

/** Finds reagents that ask for a reaction class or product that no material has, and so can never be found. */
final class UnmatchedLabelCheck implements WorkspaceCheck {
    private static final List<String> HOLDERS = List.of("MATERIAL_TEMPLATE", "INORGANIC", "PLANT", "CREATURE");

    /** The few tokens of an object that could declare a label, kept so that an edit elsewhere need not look for them. */
    private record Declarations(List<AssembledToken> tokens) {
        static Declarations of(ObjectMeaning holder) {
            List<AssembledToken> tokens = new ArrayList<>();
            for (AssembledToken token : holder.assembly().tokens()) {
                if (token.name().equals("REACTION_CLASS") || token.name().endsWith("_REACTION_PRODUCT")) {
                    tokens.add(token);
                }
            }
            return new Declarations(tokens);
        }
    }

    @Override
    public void check(Meanings meanings, Consumer<Finding> report) {
        // Without the game's materials, any label might still be matched.
        if (!meanings.workspace().usesBundledIds()
                && !meanings.catalog().defined("MATERIAL_TEMPLATE").isEmpty()) {
            check(meanings, "reaction class", Set.of("REACTION_CLASS"), Set.of("REACTION_CLASS"), report);
            check(
                    meanings,
                    "reaction product",
                    Set.of("HAS_MATERIAL_REACTION_PRODUCT", "HAS_ITEM_REACTION_PRODUCT"),
                    Set.of("MATERIAL_REACTION_PRODUCT", "ITEM_REACTION_PRODUCT"),
                    report);
        }
    }

    private static void check(
            Meanings meanings, String label, Set<String> asking, Set<String> declaring, Consumer<Finding> report) {
        List<Token> requests = requests(meanings, asking);
        Set<String> wanted = new HashSet<>();
        for (Token request : requests) {
            wanted.add(request.field(1));
        }
        Set<String> declared = new TreeSet<>();
        for (String kind : HOLDERS) {
            for (RawObject holder : meanings.catalog().defined(kind)) {
                if (wanted.isEmpty()) {
                    return;
                }
                for (AssembledToken token : meanings.of(holder).derive(Declarations.class, Declarations::of).tokens) {
                    if (declaring.contains(token.name())) {
                        declared.add(token.field(1));
                        wanted.remove(token.field(1));
                    }
                }
            }
        }
        for (Token request : requests) {
            String id = request.field(1);
            if (wanted.contains(id)) {
                report.accept(Finding.warning(
                                Place.of(request, 1),
                                WorldChecks.UNMATCHED_LABEL,
                                "No material has the " + label + " " + Quote.of(id)
                                        + ", so no item will ever do. Give it to a material.")
                        // Labels are ordinary words, of which FEATHER and LEATHER are two.
                        .guessing(() -> Spelling.nearest(
                                id,
                                declared.stream()
                                        .filter(known -> known.regionMatches(true, 0, id, 0, 1))
                                        .toList())));
            }
        }
    }

    private static List<Token> requests(Meanings meanings, Set<String> asking) {
        List<Token> requests = new ArrayList<>();
        for (ObjectMeaning meaning : meanings.reported()) {
            String type = meaning.object().fileType().object();
            if (type.equals("REACTION") || type.equals("BUILDING")) {
                for (Token token : meaning.object().tokens()) {
                    if (asking.contains(token.name()) && !token.field(1).isEmpty()) {
                        requests.add(token);
                    }
                }
            }
        }
        return requests;
    }
}
