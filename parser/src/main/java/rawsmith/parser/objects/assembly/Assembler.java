package rawsmith.parser.objects.assembly;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.catalog.Catalog;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.syntax.Token;

/** Assembles the objects of one catalog. Give them to it in load order, on one thread. */
public final class Assembler {
    static final String CREATURE = "CREATURE";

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

    Finding copiedTooEarly(RawObject creature, Token copy, RawObject source) {
        return CopyOrderCheck.finding(creature, copy, source, workspace, catalog);
    }
}
