package rawsmith.parser.editing.overview;

import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.language.schema.Argument;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.Match;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.creature.ObjectSections;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.meaning.ScopedTokens;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;

/**
 * What an overview is of: an object, or one material of a creature or a plant.
 *
 * @param caste the caste whose figures a creature's overview gives; empty for its commonest
 * @param material the ID of a creature's or a plant's material; empty for the whole object
 */
public record OverviewSubject(RawObject object, String caste, String material) {
    private static final Set<String> KINDS =
            Set.of("CREATURE", "INORGANIC", "MATERIAL_TEMPLATE", "REACTION", "ENTITY", "PLANT", "INTERACTION");

    public static OverviewSubject of(RawObject object) {
        return new OverviewSubject(object, "", "");
    }

    public static boolean hasOverview(RawObject object) {
        String kind = object.kind();
        return object.scope() != null
                && object.fileType().folder().equals("objects")
                && (KINDS.contains(kind) || kind.startsWith("ITEM_") || kind.startsWith("BUILDING_"));
    }

    /** Null if the offset is neither in an object that has an overview nor in the graphics of one. */
    public static @Nullable OverviewSubject at(Analysis analysis, Path file, int offset) {
        RawObject object = analysis.catalog().objectAt(file, offset);
        RawFile raw = analysis.workspace().file(file);
        if (object == null || raw == null) {
            return null;
        }
        if (!hasOverview(object)) {
            return object.fileType().folder().equals("graphics") ? picturedBy(object, analysis) : null;
        }
        ObjectMeaning meaning = analysis.meaning(object);
        ScopedTokens written = meaning.written();
        String caste = "";
        String material = "";
        for (int i = tokenAt(written, raw.tree(), offset); i > 0; i = written.owner(i)) {
            TokenSpec spec = written.spec(i);
            ValueType.Id part = spec == null ? null : ObjectSections.localId(spec);
            String id = written.token(i).field(1);
            if (part != null && meaning.locals().ids(part.kind()).contains(id)) {
                caste = part.kind().equals("CASTE") ? id : caste;
                material = part.kind().equals(ObjectSections.MATERIAL) ? id : material;
            }
        }
        return new OverviewSubject(object, material.isEmpty() ? caste : "", material);
    }

    private static @Nullable OverviewSubject picturedBy(RawObject graphics, Analysis analysis) {
        ScopedTokens written = analysis.meaning(graphics).written();
        TokenSpec head = written.size() == 0 ? null : written.spec(0);
        if (head == null) {
            return null;
        }
        OverviewSubject found = null;
        for (Argument argument : Match.of(head, Fields.of(graphics.head())).arguments()) {
            if (!(argument.type() instanceof ValueType.Id id)) {
                continue;
            }
            if (found == null) {
                RawObject named = analysis.catalog().find(id.kind(), argument.value());
                found = named != null && hasOverview(named) ? of(named) : null;
            } else if (analysis.meaning(found.object).locals().ids("CASTE").contains(argument.value())) {
                found = new OverviewSubject(found.object, argument.value(), "");
            }
        }
        return found;
    }

    /** The last token that starts by the offset, or the first on the offset's line if that is later. */
    private static int tokenAt(ScopedTokens written, SyntaxTree tree, int offset) {
        int line = tree.lines()
                .lineAt(Math.min(offset, tree.lines().span(tree.lines().count()).end()));
        int found = 0;
        for (int i = 1; i < written.size(); i++) {
            Token token = written.token(i).source();
            if (token.file().equals(tree.file())) {
                boolean opensTheLine = tree.line(token) == line
                        && (found == 0 || tree.line(written.token(found).source()) < line);
                found = tree.span(token).start() <= offset || opensTheLine ? i : found;
            }
        }
        return found;
    }

    /** The same subject in a later analysis; null if its object is gone. */
    public @Nullable OverviewSubject in(Analysis analysis) {
        RawObject now = analysis.catalog().objects().contains(object)
                ? object
                : analysis.catalog().find(object.kind(), object.id());
        return now == null ? null : new OverviewSubject(now, caste, material);
    }

    /** As the command line names it, such as CREATURE:DOG or PLANT_MAT:APPLE:WOOD. */
    public String label() {
        return material.isEmpty() ? object.toString() : object.kind() + "_MAT:" + object.id() + ":" + material;
    }
}
