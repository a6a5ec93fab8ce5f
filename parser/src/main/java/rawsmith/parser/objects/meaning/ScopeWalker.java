package rawsmith.parser.objects.meaning;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.language.schema.Argument;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.Match;
import rawsmith.parser.language.schema.Scope;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.language.schema.ValueType;

/**
 * Follows the scopes through a run of tokens. Nothing in a raw closes a scope, so each stays open until it is opened
 * again, and a token may return to any of them.
 */
public final class ScopeWalker {
    /** What a token turned out to be. */
    public enum Fit {
        FITS,
        /** Its scope was not open. The walk goes on as if it had been, so that one slip is one problem. */
        MISPLACED,
        UNKNOWN
    }

    private static final class Frame {
        final Scope scope;
        final int opener;
        final int depth;
        final @Nullable Frame parent;

        Frame(Scope scope, int opener, int depth, @Nullable Frame parent) {
            this.scope = scope;
            this.opener = opener;
            this.depth = depth;
            this.parent = parent;
        }

        boolean isWithin(Scope other) {
            return scope.equals(other) || (parent != null && parent.isWithin(other));
        }
    }

    /** The page, x and y. */
    private static final int FIELDS_OF_A_CELL = 3;

    private final GameVersion version;
    private final Frame root;
    private final @Nullable Scope objectScope;
    private final List<Frame> open = new ArrayList<>();
    private Frame current;
    private int index = -1;
    private @Nullable TokenSpec spec;
    private Frame home;

    /**
     * Starts at the opening token of an object, or at loose tokens.
     *
     * @param objectScope what the first token opens, where that token alone does not tell; otherwise null
     */
    public ScopeWalker(Scope fileScope, @Nullable Scope objectScope, GameVersion version) {
        this.version = version;
        this.objectScope = objectScope;
        root = new Frame(fileScope, -1, 0, null);
        current = root;
        home = root;
    }

    public Fit next(Fields token) {
        index++;
        String name = token.name();
        for (Frame frame = current; frame != null; frame = frame.parent) {
            if (take(frame, frame.scope.token(name, version))) {
                return Fit.FITS;
            }
        }
        for (int i = open.size() - 1; i >= 0; i--) {
            if (take(open.get(i), open.get(i).scope.token(name, version))) {
                return Fit.FITS;
            }
        }
        if (takeFromUnopened(name)) {
            return Fit.MISPLACED;
        }
        for (Frame frame = current; frame != null; frame = frame.parent) {
            if (take(frame, pattern(frame.scope, token))) {
                return Fit.FITS;
            }
        }
        for (Frame frame = current; frame != null; frame = frame.parent) {
            if (take(frame, patternWithASlip(frame.scope, token))) {
                return Fit.FITS;
            }
        }
        spec = null;
        home = current;
        return Fit.UNKNOWN;
    }

    private boolean take(Frame offering, @Nullable TokenSpec found) {
        if (found == null) {
            return false;
        }
        // A creature includes the caste tokens, but once a caste is selected they go to that.
        Frame frame = offering;
        for (int i = 0; !found.scope().equals(offering.scope) && i < open.size(); i++) {
            if (open.get(i).scope.equals(found.scope()) && offering.equals(open.get(i).parent)) {
                frame = open.get(i);
            }
        }
        spec = found;
        home = frame;
        current = frame;
        Scope closed = found.closes();
        if (closed != null) {
            close(closed);
        }
        Scope opened = index == 0 && objectScope != null ? objectScope : found.opens();
        if (opened != null) {
            current = open(opened, index, frame);
        }
        return true;
    }

    private Frame open(Scope scope, int opener, Frame from) {
        close(scope);
        // A scope that opens itself again replaces itself, rather than nesting without end.
        Frame parent = from;
        while (parent.parent != null && parent.isWithin(scope)) {
            parent = parent.parent;
        }
        Frame frame = new Frame(scope, opener, parent.depth + 1, parent);
        open.add(frame);
        return frame;
    }

    private void close(Scope scope) {
        for (int i = open.size() - 1; i >= 0; i--) {
            if (open.get(i).isWithin(scope)) {
                open.remove(i);
            }
        }
    }

    private boolean takeFromUnopened(String name) {
        for (Frame frame = current; frame != null; frame = frame.parent) {
            // Inside an object, another kind of object's token is simply unknown.
            if (frame.parent == null && frame.depth < current.depth) {
                return false;
            }
            for (Scope scope : frame.scope.reachable()) {
                TokenSpec found = scope.token(name, version);
                if (found != null) {
                    return take(open(scope, frame.opener, frame), found);
                }
            }
        }
        return false;
    }

    private static @Nullable TokenSpec pattern(Scope scope, Fields token) {
        for (TokenSpec pattern : scope.patterns()) {
            if (pattern.matchesName(token)) {
                return pattern;
            }
        }
        return null;
    }

    /** The sprite of a position whose slip comes after its cell, unless the name looks like a token misspelt. */
    private @Nullable TokenSpec patternWithASlip(Scope scope, Fields token) {
        for (TokenSpec pattern : scope.patterns()) {
            if (pattern.nameType() instanceof ValueType.Id) {
                List<Argument> arguments = Match.of(pattern, token).arguments();
                if (arguments.size() > FIELDS_OF_A_CELL
                        && arguments.subList(0, FIELDS_OF_A_CELL).stream().allMatch(argument -> argument.type() != null)
                        && UnknownTokenCheck.guess(token.name(), scope, root.scope, version) == null) {
                    return pattern;
                }
            }
        }
        return null;
    }

    /** What the last token is; null if it is unknown. */
    public @Nullable TokenSpec spec() {
        return spec;
    }

    /** The index of the token that opened the last token's scope, or -1. */
    public int owner() {
        return home.opener;
    }

    /** How many scopes deep the last token stands: 0 for an opening token, 1 for a plain member. */
    public int depth() {
        return home.depth;
    }

    /** The scopes that the next token could belong to: the one in use, those around it, then the rest that are open. */
    public List<Scope> scopes() {
        Set<Scope> scopes = new LinkedHashSet<>();
        for (Frame frame = current; frame != null; frame = frame.parent) {
            scopes.add(frame.scope);
        }
        for (int i = open.size() - 1; i >= 0; i--) {
            scopes.add(open.get(i).scope);
        }
        return List.copyOf(scopes);
    }
}
