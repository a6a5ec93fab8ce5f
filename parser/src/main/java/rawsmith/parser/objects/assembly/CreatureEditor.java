package rawsmith.parser.objects.assembly;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.FixedList;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.problem.Spelling;
import rawsmith.parser.objects.catalog.Block;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.syntax.Token;

/** Runs one creature's editing tokens, which change its list of tokens as text before anything is interpreted. */
final class CreatureEditor {
    static final String COPY = "COPY_TAGS_FROM";
    static final String APPLY_CURRENT = "APPLY_CURRENT_CREATURE_VARIATION";

    private static final long MOST_STEPS = 200_000_000;

    private final Assembler assembler;
    private final RawObject creature;
    private final List<AssembledToken> tokens = new ArrayList<>();
    private final List<Token> pendingEdits = new ArrayList<>();
    private final Map<Object, Assembly.Use> uses = new LinkedHashMap<>();
    private final List<Finding> findings = new ArrayList<>();
    private int insertAt = 1;
    private long steps;
    private boolean complete = true;
    private @Nullable Token copy;

    CreatureEditor(Assembler assembler, RawObject creature) {
        this.assembler = assembler;
        this.creature = creature;
    }

    Assembly run() {
        List<AssembledToken> written = Assembly.wrap(creature);
        complete = creature.role() != TokenSpec.Role.SELECTS;
        tokens.add(written.get(0));
        int index = 1;
        try {
            for (Block block : creature.blocks()) {
                // A patch is appended to the end of the definition.
                insertAt = tokens.size();
                for (int left = block.tokens().size() - 1; left > 0; left--) {
                    step(written.get(index));
                    index++;
                }
            }
            finish();
        } catch (ExpansionLimit limit) {
            findings.add(Finding.error(
                    Place.of(written.get(index).source()),
                    Codes.EXPANSION_LIMIT,
                    "This takes " + Quote.of(creature.id()) + " past " + limit.getMessage()
                            + ", so it was not assembled."));
            tokens.subList(1, tokens.size()).clear();
            complete = false;
        }
        return new Assembly(
                creature,
                written,
                new Assembly.Edited(
                        FixedList.copyOf(tokens),
                        complete,
                        copy,
                        FixedList.copyOf(uses.values()),
                        List.copyOf(findings)));
    }

    private void step(AssembledToken token) throws ExpansionLimit {
        Token source = token.source();
        String name = source.name();
        switch (name) {
            case COPY -> copy(source);
            case "GO_TO_START" -> insertAt = 1;
            case "GO_TO_END" -> insertAt = tokens.size();
            case "GO_TO_TAG" -> goToTag(token);
            case "APPLY_CREATURE_VARIATION" -> {
                RawObject definition =
                        use("CREATURE_VARIATION", source.field(1)).object();
                if (definition != null) {
                    apply(assembler.variation(definition, token.fieldsFrom(2)), source, source);
                }
            }
            case APPLY_CURRENT -> {
                apply(new Variation(pendingEdits, token.fieldsFrom(1)), source, null);
                pendingEdits.clear();
            }
            default -> {
                if (name.startsWith("CV_") || name.startsWith("CVCT_")) {
                    pendingEdits.add(source);
                } else {
                    tokens.add(insertAt++, token);
                }
            }
        }
    }

    private Assembly.Use use(String kind, String id) {
        Assembly.Use use = assembler.lookUp(kind, id);
        uses.putIfAbsent(use.object() != null ? use.object() : kind + ":" + id, use);
        complete &= use.object() != null;
        return use;
    }

    private void copy(Token token) throws ExpansionLimit {
        Assembly.Use source = use(Assembler.CREATURE, token.field(1));
        Assembly assembly = source.assembly();
        if (assembly != null) {
            insert(assembly.tokens().subList(1, assembly.tokens().size()));
            complete &= assembly.isComplete();
            copy = token;
        } else if (source.object() != null) {
            findings.add(assembler.copiedTooEarly(creature, token, source.object()));
            complete = false;
        }
    }

    private void insert(List<AssembledToken> more) throws ExpansionLimit {
        assembler.checkBudget();
        if (tokens.size() + more.size() > ExpansionLimit.TOKENS_IN_A_CREATURE) {
            throw new ExpansionLimit(ExpansionLimit.TOKENS_IN_A_CREATURE, "tokens in one creature");
        }
        tokens.addAll(insertAt, more);
        insertAt += more.size();
    }

    private void countSteps(int passes) throws ExpansionLimit {
        steps += (long) passes * tokens.size();
        if (steps > MOST_STEPS) {
            throw new ExpansionLimit(MOST_STEPS, "comparisons while editing one creature");
        }
    }

    private void goToTag(AssembledToken token) throws ExpansionLimit {
        countSteps(1);
        List<String> leading = token.fieldsFrom(1);
        insertAt = 1;
        // The game compares the start of the text, so the last field need not be whole.
        String start = "[" + String.join(":", leading);
        while (insertAt < tokens.size() && !tokens.get(insertAt).text().startsWith(start)) {
            insertAt++;
        }
        if (insertAt == tokens.size() && complete && !leading.isEmpty()) {
            findings.add(Finding.warning(
                            new Place.Fields(token.source(), 1, leading.size()),
                            Codes.IDLE_EDIT,
                            "No token of this creature starts with " + Quote.of(String.join(":", leading))
                                    + ", so what follows goes to the end. Name one that it has.")
                    .didYouMean(leading.size() == 1 ? nearestName(leading.get(0)) : null));
        }
    }

    private @Nullable String nearestName(String written) {
        Set<String> names = new HashSet<>();
        for (AssembledToken token : tokens) {
            names.add(token.name());
        }
        return names.contains(written) ? null : Spelling.nearest(written, names);
    }

    /** Removes, converts, then adds. {@code addedBy} is null where the additions are written in the creature itself. */
    private void apply(Variation variation, Token call, @Nullable Token addedBy) throws ExpansionLimit {
        AssembledToken.Origin changed = new AssembledToken.Origin(call, creature);
        AssembledToken.Origin unchanged = new AssembledToken.Origin(addedBy, creature);
        if (variation.passes() > 0) {
            countSteps(variation.passes());
            int kept = 1;
            int oldInsertAt = insertAt;
            for (int i = 1; i < tokens.size(); i++) {
                AssembledToken token = tokens.get(i);
                if (!variation.removes(token)) {
                    tokens.set(kept++, variation.convert(token, changed));
                } else if (i < oldInsertAt) {
                    insertAt--;
                }
            }
            tokens.subList(kept, tokens.size()).clear();
        }
        List<AssembledToken> added = new ArrayList<>(variation.additions().size());
        for (AssembledToken addition : variation.additions()) {
            added.add(addition.from(addition.isRewritten() ? changed : unchanged));
        }
        insert(added);
    }

    private void finish() {
        if (!pendingEdits.isEmpty()) {
            findings.add(Finding.warning(
                            Place.of(pendingEdits.get(0), 0),
                            Codes.IDLE_EDIT,
                            "This edit is never applied. Put [APPLY_CURRENT_CREATURE_VARIATION] after the CV tokens.")
                    .causedBy("never applied"));
        }
        for (int i = 1; i < tokens.size(); i++) {
            if (tokens.get(i).name().equals(Expansions.PLAN)) {
                use(Expansions.PLAN, tokens.get(i).field(1));
            }
        }
    }
}
