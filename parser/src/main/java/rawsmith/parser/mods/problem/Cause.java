package rawsmith.parser.mods.problem;

import java.util.List;
import java.util.Objects;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;

/** The mistake behind a finding. Findings with equal {@linkplain #id IDs} are shown, counted and fixed as one. */
sealed interface Cause {
    /** A short string that means nothing beyond being equal or not. */
    String id(Finding finding, Workspace workspace);

    /** The same words about the same marked text, in one mod. It serves a finding that names no other cause. */
    record SameAgain() implements Cause {
        @Override
        public String id(Finding finding, Workspace workspace) {
            Place place = finding.place();
            SyntaxTree tree =
                    Objects.requireNonNull(workspace.file(place.file())).tree();
            return of(finding.message(), place.span(tree).of(tree.text())).id(finding, workspace);
        }

        static Cause of(String message, String marked) {
            return new Facts(List.of(message, marked));
        }
    }

    /** Findings of one code, in one mod, that agree in these facts. */
    record Facts(List<String> facts) implements Cause {
        @Override
        public String id(Finding finding, Workspace workspace) {
            Mod mod = Objects.requireNonNull(workspace.modOf(finding.place().file()));
            return digest(finding.code().id(), mod, facts);
        }
    }

    /** Findings of any code, in one mod, that defining one object would cure. */
    record MissingObject(String kind, String objectId) implements Cause {
        @Override
        public String id(Finding finding, Workspace workspace) {
            Mod mod = Objects.requireNonNull(workspace.modOf(finding.place().file()));
            return digest("", mod, List.of(kind, objectId));
        }
    }

    /** Findings of any code, in any mod, that mending one token would cure. */
    record AtToken(Token token) implements Cause {
        @Override
        public String id(Finding finding, Workspace workspace) {
            int line = workspace.treeOf(token).line(token);
            return digest(
                    "",
                    workspace.modOf(token),
                    List.of(workspace.fileOf(token).relativePath(), Integer.toString(line), token.toString()));
        }
    }

    /** Whatever the cause of another finding is. */
    record SameAs(Cause cause, Finding other) implements Cause {
        @Override
        public String id(Finding finding, Workspace workspace) {
            return cause.id(other, workspace);
        }
    }

    // The folder's name tells two versions of a mod apart, and unlike its path is the same on every machine.
    private static String digest(String code, Mod mod, List<String> facts) {
        long hash = mix(0xcbf29ce484222325L, code);
        hash = mix(mix(hash, mod.id()), String.valueOf(mod.root().getFileName()));
        for (String fact : facts) {
            hash = mix(hash, fact);
        }
        String digits = Long.toHexString(hash);
        return "0".repeat(16 - digits.length()) + digits;
    }

    // FNV-1a. The length goes in too, so that ("AB", "C") is not ("A", "BC").
    private static long mix(long start, String text) {
        long prime = 0x100000001b3L;
        long hash = start;
        for (int i = 0; i < text.length(); i++) {
            hash = (hash ^ text.charAt(i)) * prime;
        }
        return (hash ^ (0x10000L + text.length())) * prime;
    }
}
