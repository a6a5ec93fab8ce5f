package rawsmith.parser.objects.assembly;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.catalog.Catalog;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.syntax.Token;

/** Assembles the objects of one catalog. Give them to it in load order, on one thread. */
public final class Assembler {
    static final String CREATURE = "CREATURE";

    /** A longer cycle is still reported, as a copy that loads too late. Following each to its end would be quadratic. */
    private static final int LONGEST_CYCLE = 100;

    private final Catalog catalog;
    private final Workspace workspace;
    private final Map<RawObject, Assembly> creatures = new HashMap<>();
    private final Map<RawObject, Map<List<String>, Variation>> variations = new HashMap<>();
    private long work;

    public Assembler(Workspace workspace, Catalog catalog) {
        this.workspace = workspace;
        this.catalog = catalog;
    }

    /** Assembles an object, or returns its earlier assembly if nothing that went into that has changed. */
    public Assembly assemble(RawObject object, @Nullable Assembly earlier) {
        if (!object.kind().equals(CREATURE) || object.scope() == null) {
            return earlier != null ? earlier : new Assembly(object, null, null);
        }
        Assembly assembly = earlier != null && isValid(earlier) ? earlier : new CreatureEditor(this, object).run();
        creatures.put(object, assembly);
        work += assembly.tokens().size();
        return assembly;
    }

    /** From now on, whatever copies the creature gets this assembly's tokens. For trying out a change. */
    public void standIn(RawObject creature, Assembly assembly) {
        creatures.put(creature, assembly);
    }

    // An incomplete assembly may depend on things that were not recorded, such as the order of files.
    private boolean isValid(Assembly earlier) {
        if (work > ExpansionLimit.TOKENS_IN_ALL
                || (!earlier.isComplete() && !earlier.findings().isEmpty())) {
            return false;
        }
        for (Assembly.Use use : earlier.uses()) {
            Assembly.Use now = lookUp(use.kind(), use.id());
            if (!Objects.equals(now.object(), use.object()) || !Objects.equals(now.assembly(), use.assembly())) {
                return false;
            }
        }
        return true;
    }

    Assembly.Use lookUp(String kind, String id) {
        RawObject found = catalog.find(kind, id);
        return new Assembly.Use(kind, id, found, found == null ? null : creatures.get(found));
    }

    /** A variation with its arguments, made once for all the creatures that call it so. */
    Variation variation(RawObject definition, List<String> arguments) throws ExpansionLimit {
        Map<List<String>, Variation> known = variations.computeIfAbsent(definition, unused -> new HashMap<>());
        Variation variation = known.get(arguments);
        if (variation == null) {
            variation = new Variation(definition.tokens(), arguments);
            known.put(arguments, variation);
        }
        return variation;
    }

    void checkBudget() throws ExpansionLimit {
        if (work > ExpansionLimit.TOKENS_IN_ALL) {
            throw new ExpansionLimit(ExpansionLimit.TOKENS_IN_ALL, "tokens in all creatures together");
        }
    }

    /** The finding for a COPY_TAGS_FROM whose source has not been loaded yet. */
    Finding copiedTooEarly(RawObject creature, Token copy, RawObject source) {
        Place place = Place.of(copy, 1);
        if (creature.equals(source)) {
            return Finding.error(
                    place,
                    Codes.COPY_ORDER,
                    Quote.of(source.id()) + " cannot copy itself. Name a creature that is defined earlier.");
        }
        // That files of one mod load by header line, and that a patch loads with its target, is likely but not known.
        boolean certain = copy.file().equals(creature.head().file())
                && (copy.file().equals(source.head().file())
                        || !workspace
                                .modOf(copy)
                                .root()
                                .equals(workspace.modOf(source.head()).root()));
        return Finding.of(
                        place,
                        certain || leadsBackTo(creature, source) ? Severity.ERROR : Severity.WARNING,
                        Codes.COPY_ORDER,
                        Quote.of(source.id()) + " loads after " + Quote.of(creature.id())
                                + ", too late to be copied. Define it earlier: mods load in"
                                + " order, and a mod's files by their first line.")
                // A file that loads too early is one mistake, however many of its creatures are copies.
                .causedBy(certain ? source.id() : workspace.fileOf(copy).relativePath())
                .seeAlso(source.head());
    }

    private boolean leadsBackTo(RawObject creature, RawObject source) {
        Set<RawObject> seen = new HashSet<>();
        Deque<RawObject> pending = new ArrayDeque<>(List.of(source));
        while (!pending.isEmpty() && seen.size() < LONGEST_CYCLE) {
            for (Token token : pending.pop().tokens()) {
                RawObject next =
                        token.name().equals(CreatureEditor.COPY) ? catalog.find(CREATURE, token.field(1)) : null;
                if (next != null && seen.add(next)) {
                    pending.push(next);
                }
            }
        }
        return seen.contains(creature);
    }
}
