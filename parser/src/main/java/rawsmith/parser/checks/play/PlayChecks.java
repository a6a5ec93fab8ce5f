package rawsmith.parser.checks.play;

import java.util.List;
import java.util.function.Consumer;
import rawsmith.parser.checks.Check;
import rawsmith.parser.checks.CheckContext;
import rawsmith.parser.checks.ObjectCheck;
import rawsmith.parser.checks.WorkspaceCheck;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.ProblemCode;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.meaning.ScopedTokens;
import rawsmith.parser.objects.world.World;
import rawsmith.parser.objects.world.WorldTokens;

/** The checks of the whole world, and their codes. They run as one, so as to share the world's index. */
public final class PlayChecks implements ObjectCheck, WorkspaceCheck {
    static final ProblemCode NEVER_APPEARS = new ProblemCode(
            "never-appears", "Nothing brings a creature, plant, stone, item or interaction into a world.");
    static final ProblemCode NO_SUPPLY = new ProblemCode(
            "no-supply", "Nothing can fill a reagent, give what a product takes from it, or load a weapon.");
    static final ProblemCode UNKNOWN_LABEL = new ProblemCode(
            "unknown-label", "No creature, syndrome, ammunition or ability has the class or label asked for.");
    static final ProblemCode MISSING_WORKSHOP =
            new ProblemCode("missing-workshop", "A fortress may do a reaction, but may not build its workshop.");
    static final ProblemCode NO_CROPS =
            new ProblemCode("no-crops", "A farming civilization starts where nothing can be farmed.");
    static final ProblemCode NOTHING_TO_PLAY =
            new ProblemCode("nothing-to-play", "No civilization is left that a fortress can be of.");
    static final ProblemCode DUPLICATE_NAME =
            new ProblemCode("duplicate-name", "Two things have the same name in play.");

    static final String ANOTHER_MOD = " Another mod may see to that.";

    private PlayChecks() {}

    public static List<Check> all() {
        return List.of(new PlayChecks());
    }

    public static List<ProblemCode> codes() {
        return List.of(
                NEVER_APPEARS, NO_SUPPLY, UNKNOWN_LABEL, MISSING_WORKSHOP, NO_CROPS, NOTHING_TO_PLAY, DUPLICATE_NAME);
    }

    @Override
    public boolean appliesTo(RawObject object) {
        return true;
    }

    /** Reports nothing, but gathers on all cores what the pass over the whole world will ask of the object. */
    @Override
    public void check(ObjectMeaning object, CheckContext context, Consumer<Finding> report) {
        if (object.object().fileType().folder().equals("objects")) WorldTokens.of(object);
        UnknownLabelCheck.requestsOf(object);
    }

    @Override
    public void check(Meanings meanings, Consumer<Finding> report) {
        World world = new World(meanings);
        UnknownLabelCheck labels = new UnknownLabelCheck(world);
        for (ObjectMeaning object : meanings.reported()) {
            labels.check(object, report);
            if (!object.object().fileType().folder().equals("objects")
                    || !meanings.catalog().isInForce(object.object())) continue;
            NeverAppearsCheck.check(object, world, report);
            NoSupplyCheck.check(object, world, report);
            MissingWorkshopCheck.check(object, world, report);
            NoCropsCheck.check(object, world, report);
        }
        NothingToPlayCheck.check(world, report);
        DuplicateNameCheck.check(meanings, report);
    }

    /** False if the object may have lost a token, or lacks something that it is built from. */
    static boolean isSound(ObjectMeaning object) {
        ScopedTokens tokens = object.written();
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.spec(i) == null || !tokens.token(i).source().isClosed()) return false;
        }
        return object.assembly().isComplete();
    }
}
