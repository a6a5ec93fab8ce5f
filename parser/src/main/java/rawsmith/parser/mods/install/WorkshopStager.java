package rawsmith.parser.mods.install;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.source.io.TextFiles;
import rawsmith.parser.source.text.TextFile;
import rawsmith.parser.syntax.SyntaxTree;

/** Puts a mod in mods/mod_upload, from where the game's Mods screen publishes it. */
public final class WorkshopStager {
    private final ShippedMod mod;
    private final GameFolders game;
    private final ReplacedCopies replaced;
    private final List<String> done = new ArrayList<>();
    private final List<String> cautions = new ArrayList<>();

    private WorkshopStager(ShippedMod mod, GameFolders game, ReplacedCopies replaced) {
        this.mod = mod;
        this.game = game;
        this.replaced = replaced;
    }

    /** A failure has a message for the user, and leaves the staged folder as it was. */
    public static CopyResult stage(ShippedMod mod, GameFolders game, ReplacedCopies replaced) throws IOException {
        return replaced.alone(new WorkshopStager(mod, game, replaced)::run);
    }

    /** The number of the mod's Workshop item that the game wrote into a staged copy; empty if there is none. */
    public static String uploadedId(ShippedMod mod, GameFolders game) {
        String id = mod.identity().id();
        String found = "";
        for (Map.Entry<Path, ModIdentity> copy : game.staged(id).entrySet()) {
            String written = copy.getValue().workshopId();
            // One that was staged by hand may have another name.
            if (!written.isEmpty() && (found.isEmpty() || copy.getKey().equals(target(mod, game)))) {
                found = written;
            }
        }
        return found;
    }

    private static Path target(ShippedMod mod, GameFolders game) {
        return game.written("mods/mod_upload/" + mod.identity().id());
    }

    private CopyResult run() throws IOException {
        Path uploads = game.written("mods/mod_upload");
        if (mod.zip() == null && mod.liesIn(uploads)) {
            return new CopyResult(
                    List.of("The mod already lies in " + uploads + "."),
                    mod.leftOut().isEmpty()
                            ? List.of()
                            : List.of("The game will upload the whole folder, with "
                                    + mod.leftOut().get(0) + " and any other working files in it."),
                    List.of());
        }
        ModCopier copier = new ModCopier(mod, replaced);
        FolderSwap folder = copier.at(target(mod, game));
        copier.requireOwn(folder);
        keepWorkshopId();
        done.add(
                copier.add(folder)
                        ? "Staged the mod in " + folder.target() + "."
                        : folder.target() + " is up to date.");
        return new CopyResult(done, cautions, copier.copy());
    }

    // The game writes the number only into the staged copy. Without it, the next upload makes a second item.
    private void keepWorkshopId() throws IOException {
        String uploaded = uploadedId(mod, game);
        Path path = mod.info().path();
        TextFile info = TextFiles.read(path);
        SyntaxTree tree = SyntaxTree.parse(path, info.text());
        String own = ModIdentity.of(tree).workshopId();
        if (uploaded.isEmpty() || uploaded.equals(own)) {
            return;
        }
        if (own.isEmpty()) {
            List<TextEdit> edits = InfoEdits.setting(tree, Map.of(ModIdentity.WORKSHOP_ID, List.of(uploaded)));
            replaced.steps()
                    .save(
                            path,
                            info.withText(TextEdit.apply(info.text(), edits)).toBytes());
            done.add("Copied the Workshop item's number, " + uploaded + ", into the mod's info.txt.");
        } else {
            cautions.add("An earlier staged copy was for the Workshop item " + uploaded + ", but the mod's info.txt "
                    + "names " + own + ", which is the one that the game will update.");
        }
    }
}
