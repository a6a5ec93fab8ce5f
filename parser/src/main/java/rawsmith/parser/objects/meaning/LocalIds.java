package rawsmith.parser.objects.meaning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.Argument;
import rawsmith.parser.language.schema.Placeholders;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.language.schema.Scope;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.assembly.Assembly;

/** The IDs that an assembled object defines within itself, and its references to them that lead nowhere. */
public final class LocalIds {
    /** A reference with no target. {@code tooEarly} if the target comes only after it. */
    public record Dangling(IdMention mention, boolean tooEarly) {}

    /** A second definition of an ID that is still in force. */
    public record Repeat(IdMention mention, AssembledToken first) {}

    private static final Scope PLAN = Schema.get().scope("body_detail_plan");

    private final Map<String, Map<String, AssembledToken>> byKind = new HashMap<>(4);
    private final List<Dangling> dangling = new ArrayList<>();
    private final List<Repeat> repeats = new ArrayList<>();

    LocalIds(Assembly assembly, ScopedTokens reading) {
        List<IdMention> open = new ArrayList<>();
        IdArguments ids = new IdArguments(reading.version());
        for (int i = 0; i < reading.size(); i++) {
            TokenSpec spec = reading.spec(i);
            if (spec != null && spec.mayUseLocalIds()) {
                read(reading.token(i), spec, ids.of(spec, reading.token(i), reading.placeholders()), open);
            }
            if (reading.token(i).name().equals("BODY_DETAIL_PLAN")) {
                readPlan(assembly.localsOfPlan(reading.token(i)), ids, open);
            }
        }
        // Most references are resolved once the whole object has been read, so they may point forward.
        for (IdMention mention : open) {
            boolean defined = has(mention.type().kind(), mention.id());
            if (!defined || mention.type().above()) {
                dangling.add(new Dangling(mention, defined));
            }
        }
    }

    private void readPlan(List<AssembledToken> planned, IdArguments ids, List<IdMention> open) {
        for (int i = 0; i < planned.size(); i++) {
            AssembledToken added = planned.get(i);
            TokenSpec spec = PLAN.token(added.name());
            if (spec != null) {
                read(added, spec, ids.of(spec, added, Placeholders.NONE), open);
            }
        }
    }

    private void read(AssembledToken token, TokenSpec spec, List<Argument> arguments, List<IdMention> open) {
        for (int i = 0; i < arguments.size(); i++) {
            Argument argument = arguments.get(i);
            if (!(argument.type() instanceof ValueType.Id id) || id.reach() != ValueType.Reach.LOCAL) {
                continue;
            }
            Map<String, AssembledToken> ids = byKind.get(id.kind());
            if (ids == null) {
                ids = new LinkedHashMap<>();
                byKind.put(id.kind(), ids);
            }
            if (id.defines()) {
                AssembledToken first = ids.putIfAbsent(argument.value(), token);
                if (first != null && !spec.reopens()) {
                    repeats.add(new Repeat(new IdMention(token, argument, id, ""), first));
                }
            } else if (!ids.containsKey(argument.value())) {
                open.add(new IdMention(token, argument, id, ""));
            } else if (spec.removes()) {
                ids.remove(argument.value());
            }
        }
    }

    public boolean has(String kind, String id) {
        return definition(kind, id) != null;
    }

    /** Whether it has the ID as one of any kind. */
    public boolean hasAny(String id) {
        return byKind.values().stream().anyMatch(ids -> ids.containsKey(id));
    }

    /** The token that defines an ID, which may be in a plan, a variation or a copied creature; null if none does. */
    public @Nullable AssembledToken definition(String kind, String id) {
        return byKind.getOrDefault(kind, Map.of()).get(id);
    }

    /** The IDs of a kind, such as CASTE, in the order of their definitions. */
    public Set<String> ids(String kind) {
        return Collections.unmodifiableSet(byKind.getOrDefault(kind, Map.of()).keySet());
    }

    public List<Dangling> dangling() {
        return Collections.unmodifiableList(dangling);
    }

    public List<Repeat> repeats() {
        return Collections.unmodifiableList(repeats);
    }
}
