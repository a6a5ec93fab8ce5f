package rawsmith.parser.objects.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.language.schema.Placeholders;
import rawsmith.parser.syntax.Token;

/** The edits of one creature variation, with its arguments filled in. */
final class Variation {

    private static final class Conversion {
        List<String> master = List.of();
        String target = "";
        String replacement = "";
    }

    private final List<String> arguments;
    private final Map<String, List<List<String>>> removals = new HashMap<>();
    private final List<Conversion> conversions = new ArrayList<>();
    private final List<AssembledToken> additions = new ArrayList<>();

    /** The names that the masters start with; null if a conversion has no master, and so applies to any token. */
    private @Nullable Set<String> convertedNames = new HashSet<>();

    Variation(List<Token> tokens, List<String> arguments) throws ExpansionLimit {
        this.arguments = arguments;
        Conversion conversion = new Conversion();
        for (Token token : tokens) {
            // The CTAG forms start with n:value, and act only when argument n is that value.
            int shift = token.name().endsWith("_CTAG") ? 3 : 1;
            boolean acts = shift == 1 || token.field(2).equals(argument(GameNumbers.readInt(token.field(1))));
            switch (token.name()) {
                case "CV_NEW_TAG", "CV_ADD_TAG", "CV_NEW_CTAG", "CV_ADD_CTAG" -> {
                    if (acts && !token.field(shift).isEmpty()) {
                        additions.add(new AssembledToken(
                                token,
                                shift,
                                hasPlaceholder(token) ? fill(token, shift).split(":", -1) : null,
                                AssembledToken.Origin.NONE));
                    }
                }
                case "CV_REMOVE_TAG", "CV_REMOVE_CTAG" -> {
                    List<String> leading = leadingFields(token, shift);
                    if (acts && !leading.isEmpty()) {
                        removals.computeIfAbsent(leading.get(0), name -> new ArrayList<>())
                                .add(leading);
                    }
                }
                case "CV_CONVERT_TAG", "CV_CONVERT_CTAG" -> {
                    conversion = new Conversion();
                    if (acts) {
                        conversions.add(conversion);
                    }
                }
                case "CVCT_MASTER" -> conversion.master = leadingFields(token, 1);
                case "CVCT_TARGET" -> conversion.target = fill(token, 1);
                case "CVCT_REPLACEMENT" -> conversion.replacement = fill(token, 1);
                default -> {}
            }
        }
        for (Conversion each : conversions) {
            if (each.master.isEmpty()) {
                convertedNames = null;
            } else if (convertedNames != null) {
                convertedNames.add(each.master.get(0));
            }
        }
    }

    private @Nullable String argument(int number) {
        return number >= 1 && number <= arguments.size() ? arguments.get(number - 1) : null;
    }

    private static boolean hasPlaceholder(Token token) {
        for (int i = 1; i < token.fieldCount(); i++) {
            if (token.field(i).contains(Placeholders.VARIATION_PREFIX)) {
                return true;
            }
        }
        return false;
    }

    private List<String> leadingFields(Token token, int first) throws ExpansionLimit {
        String text = fill(token, first);
        List<String> fields = new ArrayList<>(Arrays.asList(text.split(":", -1)));
        while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
            fields.remove(fields.size() - 1);
        }
        return fields;
    }

    // !ARG10 is the tenth argument if there is one, and otherwise the first followed by 0. A "|" in one becomes ":".
    private String fill(Token token, int first) throws ExpansionLimit {
        StringBuilder text = new StringBuilder();
        for (int i = first; i < token.fieldCount(); i++) {
            String field = token.field(i);
            text.append(i > first ? ":" : "");
            int copied = 0;
            for (int at = field.indexOf(Placeholders.VARIATION_PREFIX);
                    at >= 0;
                    at = field.indexOf(Placeholders.VARIATION_PREFIX, at + 1)) {
                String value = null;
                int end = at + Placeholders.VARIATION_PREFIX.length();
                for (int number = 0;
                        end < field.length() && field.charAt(end) >= '0' && field.charAt(end) <= '9';
                        end++) {
                    number = number * 10 + field.charAt(end) - '0';
                    if (argument(number) == null) {
                        break;
                    }
                    value = argument(number);
                }
                if (value != null) {
                    text.append(field, copied, at).append(value.replace('|', ':'));
                    ExpansionLimit.checkLength(text.length());
                    copied = end;
                }
            }
            text.append(field, copied, field.length());
        }
        return text.toString();
    }

    List<AssembledToken> additions() {
        return additions;
    }

    /** How many passes over a creature's tokens it takes to apply this. */
    int passes() {
        return conversions.size() + (removals.isEmpty() ? 0 : 1);
    }

    boolean removes(AssembledToken token) {
        List<List<String>> candidates = removals.get(token.name());
        for (int i = 0; candidates != null && i < candidates.size(); i++) {
            if (token.startsWith(candidates.get(i))) {
                return true;
            }
        }
        return false;
    }

    /**
     * The token after the conversions, which run bottom-up. With a master, the token's name is spared unless the target
     * starts with it.
     */
    AssembledToken convert(AssembledToken token, AssembledToken.Origin origin) throws ExpansionLimit {
        if (convertedNames != null && !convertedNames.contains(token.name())) {
            return token;
        }
        AssembledToken result = token;
        for (int i = conversions.size() - 1; i >= 0; i--) {
            Conversion conversion = conversions.get(i);
            if (conversion.target.isEmpty() || !result.startsWith(conversion.master)) {
                continue;
            }
            String text = String.join(":", result.fieldsFrom(0));
            int kept = conversion.master.isEmpty() || conversion.target.startsWith(result.name() + ":")
                    ? 0
                    : result.name().length();
            String converted = replace(text, kept, conversion);
            if (!converted.equals(text)) {
                result = new AssembledToken(token.source(), token.sourceField(0), converted.split(":", -1), origin);
            }
        }
        return result;
    }

    private static String replace(String text, int from, Conversion conversion) throws ExpansionLimit {
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (int at = text.indexOf(conversion.target, from); at >= 0; at = text.indexOf(conversion.target, copied)) {
            ExpansionLimit.checkLength(result.append(text, copied, at)
                    .append(conversion.replacement)
                    .length());
            copied = at + conversion.target.length();
        }
        return result.append(text, copied, text.length()).toString();
    }
}
