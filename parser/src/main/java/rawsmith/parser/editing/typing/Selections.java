package rawsmith.parser.editing.typing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.syntax.Span;

/**
 * Several selections in one text, which are moved and typed into together.
 *
 * @param all in order; none overlaps another
 * @param newest the index of the one that was added last, which the view follows
 */
public record Selections(List<One> all, int newest) {
    /** One selection; a bare caret if both ends are the same. */
    public record One(int anchor, int caret) {
        public Span span() {
            return new Span(Math.min(anchor, caret), Math.max(anchor, caret));
        }
    }

    /** Edits, and the carets in the text that they make. */
    public record Typed(List<TextEdit> edits, Selections after) {}

    public static Selections of(Span span) {
        return new Selections(List.of(new One(span.start(), span.end())), 0);
    }

    /** The word that an offset is in or against; empty if there is none. */
    public static Span wordAt(String text, int offset) {
        int start = offset;
        int end = offset;
        while (isWordCharacter(text, start - 1)) {
            start--;
        }
        while (isWordCharacter(text, end)) {
            end++;
        }
        return new Span(start, end);
    }

    public One newestOne() {
        return all.get(newest);
    }

    /** Adds the next occurrence of the newest selection's text, going round the end. Equal to this if none is left. */
    public Selections withNext(String text, boolean wholeWords) {
        List<One> free = unselectedOccurrences(text, wholeWords);
        if (free.isEmpty()) {
            return this;
        }
        One next = free.stream()
                .filter(each -> each.anchor >= newestOne().span().end())
                .findFirst()
                .orElse(free.get(0));
        return with(List.of(next), next);
    }

    public Selections withAll(String text, boolean wholeWords) {
        return with(unselectedOccurrences(text, wholeWords), newestOne());
    }

    /** Moves each caret. Those that meet become one. */
    public Selections moved(IntUnaryOperator where, boolean selecting) {
        return merged(
                all.stream()
                        .map(each -> {
                            int caret = where.applyAsInt(each.caret);
                            return new One(selecting ? each.anchor : caret, caret);
                        })
                        .toList(),
                newest);
    }

    /** As the left and right arrow keys do, where a selection first shrinks to its end on that side. */
    public Selections stepped(String text, boolean right, boolean selecting) {
        if (selecting || newestOne().span().length() == 0) {
            return moved(caret -> step(text, caret, right), selecting);
        }
        return merged(
                all.stream()
                        .map(each -> right ? each.span().end() : each.span().start())
                        .map(caret -> new One(caret, caret))
                        .toList(),
                newest);
    }

    /** Replaces each selection. */
    public Typed type(Function<Span, String> inserted) {
        return edit(span -> new TextEdit(span, inserted.apply(span)));
    }

    /** Deletes each selection, or the character beside a bare caret. */
    public Typed delete(String text, boolean right) {
        return edit(span -> TextEdit.delete(
                span.length() > 0 ? span : new One(span.start(), step(text, span.start(), right)).span()));
    }

    private Typed edit(Function<Span, TextEdit> editOf) {
        List<TextEdit> edits = new ArrayList<>();
        List<One> carets = new ArrayList<>();
        int reached = 0;
        int growth = 0;
        for (One each : all) {
            TextEdit wanted = editOf.apply(each.span());
            int start = Math.max(reached, wanted.span().start());
            reached = Math.max(start, wanted.span().end());
            edits.add(new TextEdit(new Span(start, reached), wanted.replacement()));
            growth += wanted.replacement().length() - (reached - start);
            carets.add(new One(reached + growth, reached + growth));
        }
        return new Typed(edits, merged(carets, newest));
    }

    private List<One> unselectedOccurrences(String text, boolean wholeWords) {
        String wanted = newestOne().span().of(text);
        List<One> found = new ArrayList<>();
        int taken = 0;
        for (int start = wanted.isEmpty() ? -1 : text.indexOf(wanted); start >= 0; ) {
            int end = start + wanted.length();
            while (taken < all.size() && all.get(taken).span().end() <= start) {
                taken++;
            }
            boolean fits = (taken == all.size() || all.get(taken).span().start() >= end)
                    && !(wholeWords && (isWordCharacter(text, start - 1) || isWordCharacter(text, end)));
            if (fits) {
                found.add(new One(start, end));
            }
            start = text.indexOf(wanted, fits ? end : start + 1);
        }
        return found;
    }

    private Selections with(List<One> added, One newestNow) {
        List<One> joined = new ArrayList<>(all);
        joined.addAll(added);
        joined.sort(Comparator.comparingInt(each -> each.span().start()));
        return new Selections(List.copyOf(joined), joined.indexOf(newestNow));
    }

    private static Selections merged(List<One> ordered, int newest) {
        List<One> kept = new ArrayList<>();
        int newestKept = 0;
        for (int i = 0; i < ordered.size(); i++) {
            One next = ordered.get(i);
            Span last = kept.isEmpty() ? null : kept.get(kept.size() - 1).span();
            if (last == null
                    || (next.span().start() >= last.end() && !next.span().equals(last))) {
                kept.add(next);
            } else {
                int start = Math.min(last.start(), next.span().start());
                int end = Math.max(last.end(), next.span().end());
                kept.set(kept.size() - 1, next.caret < next.anchor ? new One(end, start) : new One(start, end));
            }
            newestKept = i == newest ? kept.size() - 1 : newestKept;
        }
        return new Selections(List.copyOf(kept), newestKept);
    }

    private static int step(String text, int offset, boolean right) {
        return offset == (right ? text.length() : 0) ? offset : text.offsetByCodePoints(offset, right ? 1 : -1);
    }

    private static boolean isWordCharacter(String text, int offset) {
        return offset >= 0
                && offset < text.length()
                && (Character.isLetterOrDigit(text.charAt(offset)) || text.charAt(offset) == '_');
    }
}
