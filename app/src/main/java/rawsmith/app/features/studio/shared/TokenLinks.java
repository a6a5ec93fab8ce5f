package rawsmith.app.features.studio.shared;

import rawsmith.app.workbench.Workbench;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.Token;

/** Takes the editor to a token that a preview knows from an analysis that may be a few keys old. */
public final class TokenLinks {
    private TokenLinks() {}

    /** Does nothing if the token's line has been changed since. */
    public static void reveal(Workbench workbench, Token token) {
        workbench.analyses().whenFresh(analysis -> {
            RawFile file = analysis.workspace().file(token.file());
            if (file != null && file.tree().indexOf(token) >= 0) {
                int start = file.tree().span(token).start() + 1;
                workbench
                        .editors()
                        .reveal(
                                token.file(),
                                new Span(start, start + token.name().length()));
            }
        });
    }
}
