package rawsmith.parser.objects.scaffold.art;

import java.util.List;
import java.util.Locale;
import rawsmith.parser.source.change.WorkspaceEdit;

/**
 * What a command will do to a mod's art.
 *
 * @param summary a sentence that says it
 * @param notes what the user should know before agreeing, a sentence each
 */
public record ArtChange(WorkspaceEdit edit, String summary, List<String> notes) {
    static String count(int number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }
}
