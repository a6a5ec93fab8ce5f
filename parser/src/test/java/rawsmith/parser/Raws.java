package rawsmith.parser;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.language.schema.FileType;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.mods.problem.CauseGroup;
import rawsmith.parser.mods.problem.Fix;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.problem.ProblemCode;
import rawsmith.parser.mods.workspace.ImageInfo;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Scripts;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.source.text.TextFile;

/** Small workspaces for tests, made from text with no files on disk. */
public final class Raws {
    private final List<Mod> mods = new ArrayList<>();
    private GameVersion version = GameVersion.NEWEST;
    private boolean bundledIds;

    public static Raws mod() {
        return new Raws().nextMod("trial");
    }

    /** Starts the next mod in load order. One named "game" is not reported. */
    public Raws nextMod(String id) {
        mods.add(new Mod(
                id, Path.of("/mods", id).toAbsolutePath(), Mod.Layout.MODULE, id.equals("game"), List.of(), Map.of()));
        return this;
    }

    /** Adds a file such as objects/creature_trial.txt with its header and OBJECT line, so that the body starts on line 4. */
    public Raws with(String object, String body) {
        FileType type = Schema.get().typeOfObject(object);
        return file(
                type.folder() + "/" + type.prefix() + "trial.txt",
                type.prefix() + "trial\n\n[OBJECT:" + object + "]\n" + body);
    }

    public Raws file(String relativePath, String text) {
        Mod mod = mods.remove(mods.size() - 1);
        List<RawFile> files = new ArrayList<>(mod.files());
        files.add(RawFile.parse(mod.root().resolve(relativePath), relativePath, TextFile.of(text), !mod.game()));
        mods.add(mod.withFiles(files));
        return this;
    }

    public Raws image(String pathUnderGraphics, ImageInfo.Status status, int width, int height) {
        Mod mod = mods.remove(mods.size() - 1);
        Map<String, ImageInfo> images = new HashMap<>(mod.images());
        images.put(
                pathUnderGraphics,
                new ImageInfo(mod.root().resolve("graphics/" + pathUnderGraphics), status, width, height));
        mods.add(new Mod(mod.id(), mod.root(), mod.layout(), mod.game(), mod.files(), images));
        return this;
    }

    public Raws version(GameVersion chosen) {
        version = chosen;
        return this;
    }

    /** The bundled list of vanilla IDs stands in for the game. */
    public Raws withBundledIds() {
        bundledIds = true;
        return this;
    }

    public Raws script(String lua) {
        Mod mod = mods.remove(mods.size() - 1);
        mods.add(new Mod(mod.id(), mod.root(), mod.layout(), mod.game(), mod.files(), mod.images(), new Scripts(lua)));
        return this;
    }

    public Workspace workspace() {
        return new Workspace(mods, version, bundledIds);
    }

    public Analysis analysis() {
        Analysis analysis = Analysis.of(workspace());
        assertThat(analysis.failures()).isEmpty();
        return analysis;
    }

    /** The problems with those codes, each as {@code severity «underlined text» message}. */
    public List<String> problems(ProblemCode... codes) {
        Analysis analysis = analysis();
        return analysis.problems().stream()
                .filter(problem -> List.of(codes).contains(problem.code()))
                .map(problem -> problem.severity().label() + " «"
                        + problem.span()
                                .of(analysis.workspace().file(problem.file()).text()) + "» " + problem.message())
                .toList();
    }

    /** For each cause of the problems with those codes, the number of its places. */
    public List<Integer> placesByCause(ProblemCode... codes) {
        return CauseGroup.of(analysis().problems().stream()
                        .filter(problem -> List.of(codes).contains(problem.code()))
                        .toList())
                .stream()
                .map(cause -> cause.problems().size())
                .toList();
    }

    /** The text of the file with the first problem of a code, after that problem's first fix. */
    public String fixed(ProblemCode code) {
        Analysis analysis = analysis();
        Problem problem = analysis.problems().stream()
                .filter(each -> each.code().equals(code))
                .findFirst()
                .orElseThrow();
        return analysis.workspace()
                .withEdits(((Fix.Edit) problem.fixes().get(0)).edits())
                .file(problem.file())
                .text();
    }
}
