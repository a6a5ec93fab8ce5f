package rawsmith.parser.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.List;
import rawsmith.parser.Raws;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.checks.creature.Bestiary;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.language.schema.FileType;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.workspace.ImageInfo;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;

/**
 * Any mod is assembled and checked with no failure, and the analysis after an edit equals a fresh one. Each OBJECT token
 * of the input starts a file of that type.
 */
public final class AssemblerFuzzer {
    private static final String OBJECT = "[OBJECT:";
    private static final Mod GAME = Bestiary.game().workspace().mods().get(0);

    private AssemblerFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        Workspace workspace = workspaceOf(new String(input, StandardCharsets.ISO_8859_1));
        Analysis analysis = sound(Analysis.of(workspace));
        List<RawFile> files = workspace.mods().get(1).files();
        RawFile file = files.get(input.length % files.size());
        Workspace edited = workspace.withText(file.path(), Invariant.withoutAStretch(file.text()));
        Invariant.check(
                sound(analysis.update(edited))
                        .problems()
                        .equals(sound(Analysis.of(edited)).problems()),
                "an updated analysis equals a fresh one");
    }

    private static Workspace workspaceOf(String text) {
        Raws raws = new Raws().nextMod("fuzz").image("a.png", ImageInfo.Status.READABLE, 64, 64);
        String[] pieces = text.replace('\r', ' ').split("\\" + OBJECT, -1);
        raws.file("info.txt", pieces[0]);
        for (int i = 1; i < pieces.length; i++) {
            FileType type = Schema.get().typeOfObject(pieces[i].substring(0, Math.max(0, pieces[i].indexOf(']'))));
            String name = (type == null ? "creature_" : type.prefix()) + i;
            raws.file(
                    (type == null ? "objects" : type.folder()) + "/" + name + ".txt", name + "\n" + OBJECT + pieces[i]);
        }
        return new Workspace(List.of(GAME, raws.workspace().mods().get(0)), GameVersion.NEWEST, false);
    }

    private static Analysis sound(Analysis analysis) {
        if (!analysis.failures().isEmpty()) {
            throw new AssertionError("A check failed", analysis.failures().get(0));
        }
        for (Problem problem : analysis.problems()) {
            Invariant.checkPlace(problem, analysis.workspace());
        }
        return analysis;
    }
}
