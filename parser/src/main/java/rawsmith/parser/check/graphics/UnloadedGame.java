package rawsmith.parser.check.graphics;

import rawsmith.parser.check.CheckContext;
import rawsmith.parser.graphics.layer.LayerSet;
import rawsmith.parser.graphics.sprite.SharedDefinitions;
import rawsmith.parser.syntax.Token;
import rawsmith.parser.vanilla.VanillaIds;

/** What may come from the game when it is known by its IDs only, and so must not be reported as missing. */
final class UnloadedGame {
    private UnloadedGame() {}

    static boolean defines(String kind, String id, CheckContext context) {
        return context.usesBundledIds()
                && VanillaIds.defined(kind, context.version()).contains(id);
    }

    /** Whether the set uses a template that is not loaded, which could bring it any palette. */
    static boolean lendsTemplate(LayerSet set, CheckContext context) {
        for (Token use : set.uses()) {
            if (context.find(SharedDefinitions.TEMPLATE, use.field(1)) == null) {
                return true;
            }
        }
        return false;
    }
}
