package rawsmith.app.features.studio.gallery;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.load.GameChoice;
import rawsmith.parser.mods.load.WorkspaceLoader;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.graphics.SpriteIndex;
import rawsmith.parser.objects.graphics.SpriteUse;
import rawsmith.parser.objects.graphics.SpriteVariant;
import rawsmith.parser.objects.graphics.VariantChooser;

/**
 * The game's own sprites, loaded with no mod. The workspace will not do, since a reskin often keeps the game's graphics
 * out of it with CONFLICTS_WITH_ID.
 */
record GameSprites(SpriteIndex sprites) {
    /** Slow: not for the JavaFX thread. */
    static GameSprites load(Path folder) throws IOException {
        Workspace game = new WorkspaceLoader().load(List.of(), new GameChoice.Folder(folder), null);
        return new GameSprites(SpriteIndex.of(Analysis.of(game, List.of()).meanings(), null));
    }

    /** The sprite for the same use, or else for every caste where the mod's is for one; null if the game has neither. */
    @Nullable
    SpriteVariant replacedBy(SpriteVariant variant) {
        SpriteUse use = variant.use();
        VariantChooser chooser = sprites.chooser(variant.owner());
        SpriteVariant same = chooser.best(use);
        return same != null ? same : chooser.best(new SpriteUse("", use.role(), use.state()));
    }
}
