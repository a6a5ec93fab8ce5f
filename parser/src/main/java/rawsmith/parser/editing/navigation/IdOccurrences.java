package rawsmith.parser.editing.navigation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.Argument;
import rawsmith.parser.language.schema.FileType;
import rawsmith.parser.language.schema.Match;
import rawsmith.parser.language.schema.Scope;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.assembly.Expansions;
import rawsmith.parser.objects.meaning.CarriedToken;
import rawsmith.parser.objects.meaning.IdMention;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.meaning.ScopedTokens;

/** Every way in which one word is used as an ID in one object, through its variations, plans and templates too. */
final class IdOccurrences {
    private final String word;
    private final ObjectMeaning object;
    private final Meanings meanings;
    private final List<IdMention> found = new ArrayList<>();

    private IdOccurrences(String word, ObjectMeaning object, Meanings meanings) {
        this.word = word;
        this.object = object;
        this.meanings = meanings;
    }

    /** Those in the object's own text come first. */
    static List<IdMention> in(ObjectMeaning object, String word, Meanings meanings) {
        IdOccurrences search = new IdOccurrences(word, object, meanings);
        for (IdMention mention : object.mentions()) {
            if (mention.id().equals(word)) {
                search.found.add(mention);
            }
        }
        if (object.assembly().isEdited() || object.object().kind().equals("CREATURE_VARIATION")) {
            search.inPrefixes(object.written());
        }
        Scope scope = object.object().scope();
        if (scope != null && scope.hasLocalIds() && object.locals().hasAny(word)) {
            search.inWhatIsBroughtIn(object.assembled());
        }
        return search.found;
    }

    // GO_TO_TAG and CV_REMOVE_TAG repeat the start of a token, IDs and all.
    private void inPrefixes(ScopedTokens written) {
        for (int i = 0; i < written.size(); i++) {
            if (holdsWord(written.token(i))) {
                for (Argument argument : written.match(i).arguments()) {
                    if (argument.type() == ValueType.Plain.PREFIX) {
                        CarriedToken carried = CarriedToken.of(written.token(i), argument, written.version());
                        add(carried.token(), carried.spec(), false);
                    }
                }
            }
        }
    }

    private void inWhatIsBroughtIn(ScopedTokens assembled) {
        for (int i = 0; i < assembled.size(); i++) {
            if (!object.assembly().isWritten(assembled.token(i))) {
                add(assembled.token(i), assembled.spec(i), true);
            }
            inExpansion(assembled.token(i));
        }
    }

    private void inExpansion(AssembledToken call) {
        for (AssembledToken token : Expansions.of(call, meanings.catalog())) {
            FileType type = holdsWord(token)
                    ? meanings.catalog().outline(token.source().file()).type()
                    : null;
            if (type != null) {
                add(
                        token,
                        type.scope().reachable().stream()
                                .map(scope -> scope.token(token.name()))
                                .filter(Objects::nonNull)
                                .findFirst()
                                .orElse(null),
                        true);
            }
            if (token.name().startsWith("ADD_")) {
                inExpansion(token);
            }
        }
    }

    private boolean holdsWord(AssembledToken token) {
        for (int i = 1; i < token.fieldCount(); i++) {
            if (token.field(i).equals(word)) {
                return true;
            }
        }
        return false;
    }

    private void add(AssembledToken token, @Nullable TokenSpec spec, boolean localOnly) {
        if (spec == null || !holdsWord(token)) {
            return;
        }
        for (Argument argument : Match.of(spec, token).arguments()) {
            if (argument.value().equals(word)
                    && argument.type() instanceof ValueType.Id id
                    && (!localOnly || id.reach() == ValueType.Reach.LOCAL || id.reach() == ValueType.Reach.LABEL)) {
                found.add(new IdMention(token, argument, id, ""));
            }
        }
    }
}
