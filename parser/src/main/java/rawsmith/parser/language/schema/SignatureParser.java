package rawsmith.parser.language.schema;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import rawsmith.parser.language.FixedList;
import rawsmith.parser.language.schema.ValueType.Plain;
import rawsmith.parser.language.schema.ValueType.Reach;

/** Reads the arguments of a schema line. The notation is in docs/contributing/schema.md. */
final class SignatureParser {
    private final Schema schema;
    private final Iterator<String> words;
    private String closer = "";

    private SignatureParser(Schema schema, String signature) {
        this.schema = schema;
        this.words = SchemaLine.split(signature, ' ').iterator();
    }

    static List<Parameter> parse(Schema schema, String signature) {
        SignatureParser parser = new SignatureParser(schema, signature);
        List<Parameter> parameters = parser.sequence();
        if (!parser.closer.isEmpty()) {
            throw new IllegalStateException("Unmatched " + parser.closer + " in the schema: " + signature);
        }
        return parameters;
    }

    private List<Parameter> sequence() {
        List<Parameter> parameters = new ArrayList<>();
        while (words.hasNext()) {
            String word = words.next();
            if (word.equals("]") || word.equals(")*") || word.equals(")+")) {
                closer = word;
                break;
            }
            parameters.add(word.equals("[") || word.equals("(") ? group(word.equals("(")) : named(word));
        }
        return FixedList.copyOf(parameters);
    }

    private Parameter group(boolean repeats) {
        List<Parameter> inner = sequence();
        if (inner.isEmpty() || closer.isEmpty() || repeats == closer.equals("]")) {
            throw new IllegalStateException("A group in the schema is empty or not closed");
        }
        boolean optional = !closer.equals(")+");
        closer = "";
        return new Parameter.Group(inner, optional, repeats);
    }

    private Parameter named(String word) {
        int colon = word.indexOf(':');
        if (colon < 0) {
            throw new IllegalStateException("An argument in the schema has no name: " + word);
        }
        String name = word.substring(0, colon).replace('_', ' ');
        String type = word.substring(colon + 1);
        String alias = schema.alias(type);
        if (alias != null && alias.indexOf(':') >= 0) {
            return new Parameter.Compound(name, type, parse(schema, alias));
        }
        List<ValueType> types = new ArrayList<>();
        List<ValueType> catchAll = new ArrayList<>();
        addTypes(type, types, catchAll);
        types.addAll(catchAll);
        return new Parameter.Slot(name, FixedList.copyOf(types));
    }

    // IDs and text accept any word, so they must be tried after everything that is fixed.
    private void addTypes(String union, List<ValueType> fixed, List<ValueType> catchAll) {
        for (String text : SchemaLine.split(union, '|')) {
            String alias = schema.alias(text);
            if (alias != null) {
                addTypes(alias, fixed, catchAll);
            } else {
                ValueType type = type(text);
                (type instanceof ValueType.Id || (type instanceof Plain && type != Plain.TILE) ? catchAll : fixed)
                        .add(type);
            }
        }
    }

    private ValueType type(String text) {
        char first = text.charAt(0);
        if (first == '@' || first == '=') {
            return id(text);
        }
        if (first == '?') {
            return new ValueType.OneOf(schema.set(text.substring(1)), true);
        }
        if (!Character.isLowerCase(first)) {
            return new ValueType.Literal(text);
        }
        if (text.equals("int") || text.startsWith("int(")) {
            return wholeNumber(text.equals("int") ? ".." : text.substring(4, text.length() - 1));
        }
        for (Plain plain : Plain.values()) {
            if (plain.name().equalsIgnoreCase(text)) {
                return plain;
            }
        }
        Choice choice = schema.choice(text);
        return choice != null ? choice : new ValueType.OneOf(schema.set(text), false);
    }

    private static ValueType wholeNumber(String settings) {
        int dots = settings.indexOf("..");
        int comma = settings.indexOf(',');
        String min = settings.substring(0, dots);
        String max = settings.substring(dots + 2, comma < 0 ? settings.length() : comma);
        return new ValueType.WholeNumber(
                min.isEmpty() ? Integer.MIN_VALUE : GameNumbers.read(min),
                max.isEmpty() ? Integer.MAX_VALUE : GameNumbers.read(max),
                comma < 0 ? "" : settings.substring(comma + 1));
    }

    private static ValueType id(String text) {
        boolean defines = text.charAt(0) == '=';
        boolean soft = text.indexOf('?') >= 0;
        boolean above = text.indexOf('!') >= 0;
        String target = text.substring(1 + (soft ? 1 : 0) + (above ? 1 : 0));
        if (target.startsWith("~")) {
            return new ValueType.Id(defines, Reach.LABEL, target.substring(1), "", true, false);
        }
        int dot = target.indexOf('.');
        Reach reach =
                dot < 0 ? Reach.GLOBAL : dot == 0 ? Reach.LOCAL : target.startsWith("*") ? Reach.ANYWHERE : Reach.OWNED;
        return new ValueType.Id(
                defines,
                reach,
                target.substring(dot + 1).intern(),
                reach == Reach.OWNED ? target.substring(0, dot) : "",
                soft,
                above);
    }
}
