package rawsmith.parser.checks.tokens;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import rawsmith.parser.checks.CheckContext;
import rawsmith.parser.checks.ObjectCheck;
import rawsmith.parser.language.schema.Scope;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.objects.assembly.Assembly;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.IdMention;
import rawsmith.parser.objects.meaning.LocalIds;
import rawsmith.parser.objects.meaning.ObjectMeaning;

/** Finds a caste, material, tissue or the like that an object defines twice. */
public final class DuplicateLocalCheck implements ObjectCheck {
    @Override
    public boolean appliesTo(RawObject object) {
        return LocalIdCheck.hasLocalIds(object);
    }

    @Override
    public boolean readsCopiedTokens() {
        return true;
    }

    @Override
    public void check(ObjectMeaning object, CheckContext context, Consumer<Finding> report) {
        Assembly assembly = object.assembly();
        for (LocalIds.Repeat repeat : object.locals().repeats()) {
            IdMention mention = repeat.mention();
            if (assembly.isWritten(mention.token())) {
                report.accept(assembly.blame(mention.token(), mention.argument().field(), place -> Finding.warning(
                                place,
                                Codes.DUPLICATE_LOCAL,
                                Quote.of(object.object().id()) + " already has the " + LocalIdCheck.name(mention) + ". "
                                        + cureOfRepeat(mention, object, context))
                        .causedBy(
                                assembly.isCopied(repeat.first())
                                        ? new String[] {object.object().id()}
                                        : new String[] {mention.type().kind(), mention.id()})
                        .seeAlso(repeat.first().source())));
            }
        }
    }

    private static String cureOfRepeat(IdMention mention, ObjectMeaning object, CheckContext context) {
        Scope scope = Objects.requireNonNull(object.object().scope());
        List<String> names = scope.names(context.version());
        String select = "SELECT_" + mention.type().kind();
        String remove = "REMOVE_" + mention.type().kind();
        return names.contains(select)
                ? "Change that one with " + select + (names.contains(remove) ? ", drop it first with " + remove : "")
                        + ", or choose another ID."
                : "Choose another ID.";
    }
}
