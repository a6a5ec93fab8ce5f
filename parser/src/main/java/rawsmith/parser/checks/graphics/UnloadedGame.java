package rawsmith.parser.checks.graphics;

import rawsmith.parser.checks.CheckContext;
import rawsmith.parser.objects.graphics.layer.LayerSet;
import rawsmith.parser.objects.graphics.sprite.SharedDefinitions;
import rawsmith.parser.syntax.Token;

/** What may come from the game when it is known by its IDs only, and so must not be reported as missing. */
public final class UnloadedGame {
    private UnloadedGame() {}

    /** Whether the set uses a template that is not loaded, which could bring it any palette. */
    public static boolean lendsTemplate(LayerSet set, CheckContext context) {
        for (Token use : set.uses()) {
            if (context.findShared(SharedDefinitions.TEMPLATE, use.field(1), use) == null) {
                return true;
            }
        }
        return false;
    }
}
