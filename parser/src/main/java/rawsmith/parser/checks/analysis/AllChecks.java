package rawsmith.parser.checks.analysis;

import java.util.ArrayList;
import java.util.List;
import rawsmith.parser.checks.Check;
import rawsmith.parser.checks.creature.CreatureChecks;
import rawsmith.parser.checks.file.FileChecks;
import rawsmith.parser.checks.graphics.GraphicsChecks;
import rawsmith.parser.checks.holes.HoleChecks;
import rawsmith.parser.checks.play.PlayChecks;
import rawsmith.parser.checks.release.ReleaseChecks;
import rawsmith.parser.checks.rules.RuleChecks;
import rawsmith.parser.checks.tokens.CutStillUsedCheck;
import rawsmith.parser.checks.tokens.DuplicateLocalCheck;
import rawsmith.parser.checks.tokens.ErasedPatchCheck;
import rawsmith.parser.checks.tokens.HeaderMismatchCheck;
import rawsmith.parser.checks.tokens.LocalIdCheck;
import rawsmith.parser.checks.tokens.MisplacedTokenCheck;
import rawsmith.parser.checks.tokens.MissingObjectCheck;
import rawsmith.parser.checks.tokens.MissingTokenCheck;
import rawsmith.parser.checks.tokens.SkippedFileCheck;
import rawsmith.parser.checks.tokens.TokenInCommentCheck;
import rawsmith.parser.checks.tokens.TokenInHeaderCheck;
import rawsmith.parser.checks.tokens.UnclosedBracketCheck;
import rawsmith.parser.checks.tokens.UnknownReferenceCheck;
import rawsmith.parser.checks.tokens.WrongObjectCheck;
import rawsmith.parser.checks.world.WorldChecks;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.ProblemCode;

/** Every check, and every code that an analysis can report. */
public final class AllChecks {
    private AllChecks() {}

    public static List<Check> all() {
        List<Check> all = new ArrayList<>(List.of(
                new TokenInHeaderCheck(),
                new HeaderMismatchCheck(),
                new WrongObjectCheck(),
                new MissingObjectCheck(),
                new SkippedFileCheck(),
                new UnclosedBracketCheck(),
                new TokenInCommentCheck(),
                new MisplacedTokenCheck(),
                new MissingTokenCheck(),
                new DuplicateLocalCheck(),
                new LocalIdCheck(),
                new UnknownReferenceCheck(),
                new CutStillUsedCheck(),
                new ErasedPatchCheck(),
                new BadSettingCheck()));
        all.addAll(FileChecks.all());
        all.addAll(CreatureChecks.all());
        all.addAll(WorldChecks.all());
        all.addAll(RuleChecks.all());
        all.addAll(PlayChecks.all());
        all.addAll(GraphicsChecks.all());
        all.addAll(HoleChecks.all());
        return all;
    }

    public static List<ProblemCode> codes() {
        List<ProblemCode> all = new ArrayList<>(Codes.all());
        all.add(BadSettingCheck.CODE);
        all.add(ErasedPatchCheck.CODE);
        all.addAll(FileChecks.codes());
        all.addAll(CreatureChecks.codes());
        all.addAll(WorldChecks.codes());
        all.addAll(RuleChecks.codes());
        all.addAll(PlayChecks.codes());
        all.addAll(GraphicsChecks.codes());
        all.addAll(HoleChecks.codes());
        all.addAll(ReleaseChecks.codes());
        return all;
    }
}
