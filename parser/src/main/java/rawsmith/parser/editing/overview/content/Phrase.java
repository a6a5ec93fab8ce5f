package rawsmith.parser.editing.overview.content;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.world.Fact;
import rawsmith.parser.syntax.Token;

/** A few words, and the token that makes them so; no token if they rest on a default or on an absence. */
public record Phrase(String text, @Nullable Token source) {
    public static Phrase plain(String text) {
        return new Phrase(text, null);
    }

    /** A token that a variation or a plan filled in leads to the call, since that is where its numbers stand. */
    public static Phrase of(String text, @Nullable AssembledToken token) {
        if (token == null) {
            return plain(text);
        }
        return new Phrase(text, token.isRewritten() && token.call() != null ? token.call() : token.source());
    }

    public static Phrase of(Fact fact) {
        return of(fact.text(), fact.token());
    }

    public Phrase reworded(String words) {
        return new Phrase(words, source);
    }

    /** What to put between these: a space between sentences, and else a mark that none of them holds. */
    public static String separatorOf(List<Phrase> phrases) {
        if (phrases.stream().allMatch(phrase -> phrase.text.endsWith("."))) {
            return " ";
        }
        return phrases.stream().anyMatch(phrase -> phrase.text.contains(", ")) ? "; " : ", ";
    }

    public static String joined(List<Phrase> phrases) {
        return phrases.stream().map(Phrase::text).collect(Collectors.joining(separatorOf(phrases)));
    }
}
