package rawsmith.parser.objects.conflict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.language.schema.Scope;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.mods.workspace.ModRelations;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.catalog.Block;
import rawsmith.parser.objects.catalog.Catalog;
import rawsmith.parser.objects.catalog.ObjectHistory;
import rawsmith.parser.objects.catalog.ObjectHistory.Step;
import rawsmith.parser.objects.catalog.ObjectKey;
import rawsmith.parser.objects.compare.TokenRules;
import rawsmith.parser.objects.conflict.Conflict.Fate;
import rawsmith.parser.objects.creature.ObjectSections;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.objects.meaning.ScopedTokens;
import rawsmith.parser.syntax.Token;

/** Finds the tokens of one object that take one value, and that two mods give different ones. */
final class ValueConflicts {
    private static final String ALL = "ALL";
    private static final Set<String> WIDENING = Set.of("SELECT_ADDITIONAL_CASTE", "PLUS_MATERIAL");

    /**
     * What a token is said of.
     *
     * @param kind CASTE, MATERIAL and the like; empty for the object itself
     */
    private record Part(String kind, String id) {}

    private record Setting(Step step, AssembledToken token, List<Part> parts) {
        boolean reaches(Part part) {
            return parts.contains(part) || parts.contains(new Part(part.kind(), ALL));
        }

        /** The fields as the game reads them, so that 03 and 3 agree. */
        List<String> value() {
            return token.fieldsFrom(0).stream()
                    .map(field -> GameNumbers.isInteger(field) ? Long.toString(GameNumbers.read(field)) : field)
                    .toList();
        }
    }

    /** The last word of each mod on one token of one part, the winner last. */
    private record Dispute(Part part, List<Setting> settings) {
        Setting winner() {
            return settings.get(settings.size() - 1);
        }
    }

    private final Workspace workspace;
    private final Catalog catalog;
    private @Nullable Meanings meanings;

    ValueConflicts(Workspace workspace, Catalog catalog) {
        this.workspace = workspace;
        this.catalog = catalog;
    }

    @Nullable
    Conflict overwritten(ObjectHistory history) {
        if (history.standing().stream()
                        .filter(step -> !step.mod().isVanilla())
                        .map(Step::place)
                        .distinct()
                        .count()
                < 2) {
            return null;
        }
        List<Dispute> disputes = new ArrayList<>();
        for (List<Setting> ofOneToken : settingsOf(history).values()) {
            disputes.addAll(disputesAmong(inOrderOfEffect(ofOneToken, history)));
        }
        return disputes.isEmpty() ? null : describe(history, disputes);
    }

    private Map<String, List<Setting>> settingsOf(ObjectHistory history) {
        List<AssembledToken> tokens = new ArrayList<>();
        List<Step> authors = new ArrayList<>();
        for (Step step : history.standing()) {
            for (Token token : tokens.isEmpty() ? step.block().tokens() : step.members()) {
                boolean carries =
                        token.name().equals("CV_NEW_TAG") || token.name().equals("CV_ADD_TAG");
                tokens.add(
                        carries && token.fieldCount() > 1
                                ? AssembledToken.of(token).carried(1)
                                : AssembledToken.of(token));
                authors.add(step);
            }
        }
        Block first = history.standing().get(0).block();
        ScopedTokens reading = new ScopedTokens(
                tokens, first.fileType().scope(), catalog.objectOf(first).scope(), workspace.version());
        Predicate<AssembledToken> changedByDefinition = changesOfTheDefinition(history);
        Map<Integer, List<Part>> selections = selectionsOf(reading);
        Map<String, List<Setting>> bySlot = new LinkedHashMap<>();
        for (int i = 1; i < reading.size(); i++) {
            TokenSpec spec = reading.spec(i);
            Step author = authors.get(i);
            if (spec != null
                    && TokenRules.takesOneValue(spec)
                    && !author.mod().isVanilla()
                    && (author.is(TokenSpec.Role.SELECTS) || changedByDefinition.test(tokens.get(i)))) {
                Part whole = TokenRules.isOfCastes(spec) ? new Part("CASTE", ALL) : new Part("", "");
                bySlot.computeIfAbsent(TokenRules.slotOf(tokens.get(i), spec), slot -> new ArrayList<>())
                        .add(new Setting(
                                author, tokens.get(i), selections.getOrDefault(reading.owner(i), List.of(whole))));
            }
        }
        return bySlot;
    }

    /**
     * A patch is meant to override the definition that it was written for. But a mod that replaces an object has changed
     * values of its own, and a patch that does not know of that mod undoes them by accident.
     */
    private static Predicate<AssembledToken> changesOfTheDefinition(ObjectHistory history) {
        Step definition = history.definition();
        Step original = history.steps().stream()
                .filter(step -> step.is(TokenSpec.Role.DEFINES))
                .findFirst()
                .orElse(null);
        if (definition == null
                || original == null
                || original.place() == definition.place()
                || history.standing().stream()
                        .allMatch(step -> step.place() == definition.place()
                                || ModRelations.of(step.mod())
                                        .required()
                                        .contains(definition.mod().id()))) {
            return token -> false;
        }
        Set<String> unchanged = original.members().stream().map(Token::toString).collect(Collectors.toSet());
        return token -> !unchanged.contains(token.source().toString());
    }

    /** For each token that opens a scope, the parts that the tokens under it reach. */
    private static Map<Integer, List<Part>> selectionsOf(ScopedTokens reading) {
        Map<Integer, List<Part>> selections = new HashMap<>();
        Map<String, List<Part>> lastOfKind = new HashMap<>();
        for (int i = 1; i < reading.size(); i++) {
            TokenSpec spec = reading.spec(i);
            if (spec == null || spec.opens() == null) {
                continue;
            }
            AssembledToken token = reading.token(i);
            ValueType.Id id = ObjectSections.localId(spec);
            List<Part> parts = new ArrayList<>();
            if (id != null) {
                parts.addAll(
                        WIDENING.contains(token.name()) ? lastOfKind.getOrDefault(id.kind(), List.of()) : List.of());
                parts.add(new Part(id.kind(), token.field(1)));
                lastOfKind.put(id.kind(), parts);
            } else if (token.name().startsWith("SELECT_") || token.name().startsWith("SET_")) {
                parts.add(new Part(token.name(), String.join(":", token.fieldsFrom(1))));
            } else {
                // Each ATTACK or SYNDROME is a new one.
                parts.add(new Part(token.name(), spec.keyLength() > 0 ? token.field(1) : "#" + i));
            }
            selections.put(i, parts);
        }
        return selections;
    }

    /** Load order, unless GO_TO_START or GO_TO_TAG has put a later mod's token before an earlier one's. */
    private List<Setting> inOrderOfEffect(List<Setting> settings, ObjectHistory history) {
        Step definition = history.definition();
        if (settings.size() < 2
                || definition == null
                || settings.stream()
                        .flatMap(setting -> setting.step().members().stream())
                        .noneMatch(token -> token.name().startsWith("GO_TO_"))) {
            return settings;
        }
        if (meanings == null) {
            meanings = new Meanings(workspace, catalog, null);
        }
        ScopedTokens assembled =
                meanings.of(catalog.objectOf(definition.block())).assembled();
        return settings.stream()
                .sorted(Comparator.comparing(
                        setting -> assembled.indexOf(setting.token().source())))
                .toList();
    }

    private static List<Dispute> disputesAmong(List<Setting> settings) {
        List<Dispute> disputes = new ArrayList<>();
        for (Part part : settings.stream()
                .flatMap(setting -> setting.parts().stream())
                .distinct()
                .toList()) {
            Map<Integer, Setting> lastOfMod = new LinkedHashMap<>();
            for (Setting setting : settings) {
                if (setting.reaches(part)) {
                    lastOfMod.remove(setting.step().place());
                    lastOfMod.put(setting.step().place(), setting);
                }
            }
            Dispute dispute = new Dispute(part, List.copyOf(lastOfMod.values()));
            if (dispute.settings().stream().map(Setting::value).distinct().count() > 1
                    && !ObjectHistory.arbitrates(
                            dispute.winner().step().mod(),
                            dispute.settings().stream().map(Setting::step).toList())) {
                disputes.add(dispute);
            }
        }
        // So that a patch speaks of all castes before it speaks of one.
        disputes.sort(Comparator.comparing(dispute -> !dispute.part().id().equals(ALL)));
        return disputes;
    }

    private Conflict describe(ObjectHistory history, List<Dispute> disputes) {
        Map<Token, Fate> fates = new HashMap<>();
        Map<Integer, List<String>> patches = new HashMap<>();
        Set<Step> steps = new HashSet<>();
        for (Dispute dispute : disputes) {
            for (Setting setting : dispute.settings()) {
                boolean wins = setting.value().equals(dispute.winner().value());
                fates.merge(
                        setting.token().source(),
                        wins ? Fate.WINS : Fate.LOSES,
                        (one, other) -> one == other ? one : Fate.DISPUTED);
                steps.add(setting.step());
                patches.computeIfAbsent(setting.step().place(), place -> new ArrayList<>())
                        .addAll(patchFor(history.key(), dispute.part(), setting.token()));
            }
        }
        Claims claims = new Claims(workspace, catalog);
        history.standing().stream()
                .filter(steps::contains)
                .forEach(step -> claims.add(step, token -> fates.getOrDefault(token, Fate.UNCONTESTED)));
        Token select =
                history.standing().get(history.standing().size() - 1).block().head();
        patches.forEach((place, lines) -> {
            if (!lines.isEmpty()) {
                claims.addToPatch(place, List.of(Fields.of(select).text()));
                claims.addToPatch(place, withoutRepeatedSelections(lines));
            }
        });
        String names = Claims.listed(disputes.stream()
                .map(dispute -> dispute.winner().token().name())
                .toList());
        return claims.toConflict(
                Conflict.Type.OVERWRITTEN,
                history.key(),
                Claims.listed(claims.modIds()) + " disagree on " + names + ". Only the last value counts.");
    }

    /** Empty for a part that a patch cannot return to, such as an attack. */
    private static List<String> patchFor(ObjectKey key, Part part, AssembledToken token) {
        if (part.kind().isEmpty()) {
            return List.of("\t" + token.text());
        }
        Scope scope = Schema.get().scope(key.kind().equals("PLANT") ? "plant" : "creature");
        String selector = "SELECT_" + part.kind();
        return Set.of("CREATURE", "PLANT").contains(key.kind()) && scope.token(selector) != null
                ? List.of("\t[" + selector + ":" + part.id() + "]", "\t\t" + token.text())
                : List.of();
    }

    private static List<String> withoutRepeatedSelections(List<String> lines) {
        List<String> kept = new ArrayList<>();
        String selection = "";
        for (String line : lines) {
            if (!line.equals(selection)) {
                kept.add(line);
            }
            selection = line.startsWith("\t\t") ? selection : line;
        }
        return kept;
    }
}
