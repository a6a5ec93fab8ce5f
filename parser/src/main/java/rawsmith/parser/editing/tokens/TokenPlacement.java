package rawsmith.parser.editing.tokens;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.language.schema.Scope;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.catalog.Catalog;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.creature.TokenNesting;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.objects.meaning.ScopedTokens;
import rawsmith.parser.source.change.FileEdit;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;

/**
 * Finds the line for a new token. Scopes, copies and GO_TO tokens make that hard to reason out, so it tries the likely
 * places in turn and takes the first where the assembled object really has the token in the section meant.
 */
final class TokenPlacement {
    /** An edit, and where the new token starts once it is applied. */
    record Insertion(TextEdit edit, int tokenStart) {}

    /** A new token goes after these, since they would override what stands before them. */
    private static final Set<String> COME_FIRST = Set.of("COPY_TAGS_FROM", "USE_MATERIAL_TEMPLATE", "TILE_DIM");

    /** What it may take to get back to the whole of a creature, at the end of its text. */
    private static final List<List<String>> WAYS_BACK = List.of(
            List.of("[GO_TO_END]"), List.of("[SELECT_CASTE:ALL]"), List.of("[GO_TO_END]", "[SELECT_CASTE:ALL]"));

    private static final int MOST_TRIES = 12;

    private final Meanings meanings;
    private final Section section;
    private final ObjectText text;
    private final SyntaxTree tree;
    private final Fields token;
    private final TokenSpec spec;
    private final List<Token> members;

    TokenPlacement(Meanings meanings, Section section, Fields token) throws Refusal {
        TokenSpec found = section.specOf(token);
        if (found == null)
            throw new Refusal(Quote.of(token.name()) + " is not a token of "
                    + section.scope().label() + " with those arguments.");
        this.meanings = meanings;
        this.section = section;
        this.text = section.text();
        this.tree = text.tree();
        this.token = token;
        this.spec = found;
        this.members = section.members();
    }

    Insertion find() throws Refusal {
        for (Token anchor : anchors().stream().distinct().limit(MOST_TRIES).toList()) {
            Insertion insertion = after(anchor, List.of());
            if (works(insertion)) return insertion;
        }
        if (section.opener() == null && text.meaning().assembly().isEdited()) {
            for (List<String> wayBack : WAYS_BACK) {
                Insertion insertion = after(lastInside(), wayBack);
                if (works(insertion)) return insertion;
            }
        }
        throw new Refusal("There is no line on which " + token.name() + " would take effect in " + section.title()
                + ": something later removes or overrides it. Change that instead.");
    }

    /** The tokens that the new one might follow, the best first. */
    private List<Token> anchors() {
        List<Token> anchors = new ArrayList<>();
        Token head = head();
        if (spec.opens() != null) {
            anchors.add(lastInside());
        } else if (COME_FIRST.contains(token.name()) && head != null) {
            anchors.add(head);
        }
        List<Token> plain =
                members.stream().filter(member -> !opensAnything(member)).toList();
        int start = 0;
        for (int i = 0; i < plain.size(); i++) {
            if (COME_FIRST.contains(plain.get(i).name())) start = i;
        }
        List<Token> usable = new ArrayList<>(plain.subList(start, plain.size()));
        Collections.reverse(usable);
        if (usable.stream().anyMatch(member -> member.name().equals(token.name()))) {
            // Beside its namesakes, and after the kin that could override it, as STATE_NAME_ADJ does STATE_NAME.
            String kin = token.name().substring(0, Math.max(0, token.name().indexOf('_') + 1));
            usable.stream()
                    .filter(member -> kin.isEmpty()
                            ? member.name().equals(token.name())
                            : member.name().startsWith(kin))
                    .limit(1)
                    .forEach(anchors::add);
        }
        List<Token> ends = usable.stream().filter(this::endsARun).toList();
        int firstCaste = text.tokens().stream()
                .filter(this::opensCastes)
                .mapToInt(tree::indexOf)
                .min()
                .orElse(Integer.MAX_VALUE);
        ends.stream().filter(end -> tree.indexOf(end) < firstCaste).forEach(anchors::add);
        anchors.addAll(ends);
        if (head != null
                && (usable.isEmpty() || !COME_FIRST.contains(plain.get(start).name()))) anchors.add(head);
        anchors.add(lastInside());
        return anchors;
    }

    private boolean endsARun(Token member) {
        int next = tree.indexOf(member) + 1;
        if (next == tree.tokens().size()) return true;
        Token following = tree.tokens().get(next);
        return text.spec(following) == null
                || opensAnything(following)
                || !text.sectionOf(following).equals(section);
    }

    private boolean opensAnything(Token member) {
        TokenSpec memberSpec = text.spec(member);
        return memberSpec != null && memberSpec.opens() != null;
    }

    private boolean opensCastes(Token member) {
        TokenSpec memberSpec = text.spec(member);
        Scope opened = memberSpec == null ? null : memberSpec.opens();
        return opened != null && opened.name().equals("caste");
    }

    /** Null in info.txt and among loose tokens, which have members instead. */
    private @Nullable Token head() {
        if (section.opener() != null) return section.opener();
        return text.heads().isEmpty() ? null : text.heads().get(text.heads().size() - 1);
    }

    private Token lastInside() {
        return Stream.concat(Stream.ofNullable(head()), text.tokens().stream().filter(section::holds))
                .max(Comparator.comparingInt(tree::indexOf))
                .orElseThrow();
    }

    private Insertion after(Token anchor, List<String> wayBack) {
        List<String> lines = new ArrayList<>(wayBack);
        lines.add(token.text());
        TextEdit edit = TokenLayout.insertAfter(tree, anchor, indent(anchor), lines);
        return new Insertion(edit, edit.span().start() + edit.replacement().lastIndexOf('['));
    }

    /** That of the nearest fellow that starts a line; with none, one step in from the opening token, as the file steps. */
    private String indent(Token anchor) {
        int at = tree.indexOf(anchor);
        Optional<Token> fellow = members.stream()
                .filter(member -> TokenLayout.isFirstOnItsLine(tree, member))
                .min(Comparator.comparingInt(member -> Math.abs(2 * (tree.indexOf(member) - at) + 1)));
        Token head = head();
        if (fellow.isPresent() || head == null) return TokenLayout.indentOfLine(tree, fellow.orElse(anchor));
        return TokenLayout.indentOfLine(tree, head) + Indents.unit(tree);
    }

    private boolean works(Insertion insertion) {
        Workspace workspace = meanings.workspace().withEdits(List.of(FileEdit.of(tree.file(), insertion.edit)));
        Catalog catalog = Catalog.of(workspace, meanings.catalog());
        SyntaxTree newTree = Objects.requireNonNull(workspace.file(tree.file())).tree();
        Token added = newTree.tokenAt(insertion.tokenStart + 1);
        RawObject object = added == null ? null : catalog.objectOf(added);
        if (added == null || object == null || object.head().equals(added)) return false;
        ObjectText after = new ObjectText(new Meanings(workspace, catalog, meanings).of(object), newTree);
        int firstNew = tree.firstStartingFrom(insertion.edit.span().start());
        int count = newTree.tokens().size() - tree.tokens().size();
        Function<@Nullable Token, @Nullable Token> now = old -> old == null
                ? null
                : newTree.tokens().get(tree.indexOf(old) + (tree.indexOf(old) < firstNew ? 0 : count));
        for (Token old : text.tokens()) {
            // No other token may change its section.
            if (!Objects.equals(now.apply(text.openerOf(old)), after.openerOf(Objects.requireNonNull(now.apply(old)))))
                return false;
        }
        return spec.equals(after.spec(added))
                && Objects.equals(now.apply(section.opener()), after.openerOf(added))
                && takesEffect(after, added);
    }

    private boolean takesEffect(ObjectText after, Token added) {
        Scope editing = Schema.get().scope("creature_editing");
        if (!after.meaning().assembly().isEdited()
                || editing.reachable().stream().anyMatch(scope -> spec.equals(scope.token(spec.name())))) return true;
        ScopedTokens reading = after.meaning().assembled();
        TokenNesting nesting = new TokenNesting(after.meaning().object(), reading);
        int index = reading.indexOf(added);
        if (index < 0 || (section.opener() == null && nesting.home(index) != nesting.root())) return false;
        for (int i = index + 1; i < reading.size() && !spec.repeats() && !spec.isFlag(); i++) {
            if (nesting.home(i) == nesting.home(index) && hasTheSameKey(reading.token(i))) return false;
        }
        return true;
    }

    private boolean hasTheSameKey(Fields other) {
        for (int field = 0; field <= spec.keyLength(); field++) {
            if (!other.field(field).equals(token.field(field))) return false;
        }
        return true;
    }
}
