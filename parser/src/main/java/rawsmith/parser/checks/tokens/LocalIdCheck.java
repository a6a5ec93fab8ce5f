package rawsmith.parser.checks.tokens;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import rawsmith.parser.checks.CheckContext;
import rawsmith.parser.checks.ObjectCheck;
import rawsmith.parser.language.schema.Placeholders;
import rawsmith.parser.language.schema.Scope;
import rawsmith.parser.language.schema.SignatureText;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.mods.problem.Spelling;
import rawsmith.parser.objects.assembly.Assembly;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.IdMention;
import rawsmith.parser.objects.meaning.LocalIds;
import rawsmith.parser.objects.meaning.ObjectMeaning;

/** Finds references to castes, materials, reagents and the like that the object lacks. */
public final class LocalIdCheck implements ObjectCheck {
    @Override
    public boolean appliesTo(RawObject object) {
        return hasLocalIds(object);
    }

    // Templates, plans and variations name the local IDs of whatever will use them.
    static boolean hasLocalIds(RawObject object) {
        Scope scope = object.scope();
        return scope != null && scope.placeholders() == Placeholders.NONE && scope.hasLocalIds();
    }

    @Override
    public boolean readsCopiedTokens() {
        return true;
    }

    @Override
    public void check(ObjectMeaning object, CheckContext context, Consumer<Finding> report) {
        Assembly assembly = object.assembly();
        for (LocalIds.Dangling dangling : object.locals().dangling()) {
            IdMention mention = dangling.mention();
            if (assembly.isComplete()
                    && isNew(mention, object, context)
                    && isOnlyLocal(mention, object, context)
                    && !RemovedLocals.contains(object, mention.token())) {
                report.accept(assembly.blame(
                        mention.token(), mention.argument().field(), place -> finding(place, dangling, object)));
            }
        }
    }

    /** False if the creature that this one copies has the same mistake, and so reports it. */
    private static boolean isNew(IdMention mention, ObjectMeaning object, CheckContext context) {
        Assembly copied = object.assembly().copied();
        ObjectMeaning source = copied == null || !object.assembly().isCopied(mention.token())
                ? null
                : context.find("CREATURE", copied.object().id());
        return source == null
                || source.locals().dangling().stream()
                        .noneMatch(other -> other.mention().token().equals(mention.token()));
    }

    private static boolean isOnlyLocal(IdMention mention, ObjectMeaning object, CheckContext context) {
        for (ValueType type : mention.alternatives()) {
            boolean settled = type instanceof ValueType.Id id
                    && (id.reach() == ValueType.Reach.LOCAL
                            ? Objects.requireNonNull(object.object().scope()).canDefineLocal(id.kind())
                            : id.reach() == ValueType.Reach.GLOBAL
                                    && !context.usesBundledIds()
                                    && context.find(id.kind(), mention.id()) == null);
            if (!settled) {
                return false;
            }
        }
        return true;
    }

    private static Finding finding(Place place, LocalIds.Dangling dangling, ObjectMeaning object) {
        IdMention mention = dangling.mention();
        boolean inherited = !object.assembly().isWritten(mention.token())
                && !mention.token().isRewritten();
        Severity severity =
                mention.type().soft() || mention.argument().unsure() || inherited ? Severity.WARNING : Severity.ERROR;
        if (dangling.tooEarly()) {
            return Finding.of(
                    place,
                    severity,
                    Codes.UNKNOWN_REFERENCE,
                    "The " + name(mention) + " is defined only after this line. Define it first.");
        }
        return Finding.of(
                        place,
                        severity,
                        Codes.UNKNOWN_REFERENCE,
                        Quote.of(object.object().id()) + " has no " + name(mention) + "."
                                + (mention.id().equals("ALL")
                                        ? " The word ALL is not accepted here: name each one in turn."
                                        : ""))
                .causedBy(mention.type().kind(), mention.id())
                .guessing(() -> Spelling.nearest(mention.id(), candidates(mention, object)));
    }

    private static List<String> candidates(IdMention mention, ObjectMeaning object) {
        List<String> candidates =
                new ArrayList<>(object.locals().ids(mention.type().kind()));
        candidates.addAll(mention.argument().slot().words());
        return candidates;
    }

    static String name(IdMention mention) {
        return SignatureText.words(mention.type().kind()) + " " + Quote.of(mention.id());
    }
}
