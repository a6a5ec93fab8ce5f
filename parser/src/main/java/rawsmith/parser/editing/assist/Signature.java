package rawsmith.parser.editing.assist;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.editing.CaretContext;
import rawsmith.parser.editing.TokenMeaning;
import rawsmith.parser.language.schema.Argument;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.Match;
import rawsmith.parser.language.schema.Parameter;
import rawsmith.parser.language.schema.SignatureText;
import rawsmith.parser.language.schema.TokenSpec;

/**
 * The form of the token at a caret, with the keywords that were typed taken into account.
 *
 * @param parts the token's name, then the name of each argument
 * @param active the part under the caret; -1 past the last one
 * @param expected what that part takes, in words
 */
public record Signature(List<String> parts, int active, String expected, String description) {
    private static final int MOST_PARTS = 40;

    /** Empty outside the brackets of a known token that takes arguments. */
    public static Optional<Signature> at(Analysis analysis, Path file, int offset) {
        CaretContext cursor = CaretContext.within(analysis, file, offset);
        TokenMeaning meaning = cursor == null ? null : cursor.meaning();
        TokenSpec spec = meaning == null ? null : meaning.spec();
        if (cursor == null || meaning == null || spec == null || spec.isFlag()) {
            return Optional.empty();
        }
        List<String> typed = List.of(meaning.token().fields())
                .subList(meaning.nameField(), meaning.token().fieldCount());
        int active = cursor.field - meaning.nameField();
        List<String> fields = new ArrayList<>(typed.subList(0, 1));
        List<String> parts = new ArrayList<>(fields);
        String expected = "";
        while (parts.size() < MOST_PARTS) {
            List<Parameter.Slot> slots =
                    Match.slotsAfter(spec, Fields.of(fields), meaning.placeholders(), cursor.version);
            int index = fields.size();
            if (slots.isEmpty()
                    || (index >= typed.size()
                            && parts.contains(slots.get(0).name())
                            && Match.of(spec, Fields.of(fields)).missing() == null)) {
                break;
            }
            Argument filled = meaning.match().at(index);
            Parameter.Slot slot = filled != null && filled.type() != null ? filled.slot() : slots.get(0);
            parts.add(slot.name());
            expected = index == active ? SignatureText.describe(slot) : expected;
            // A dummy value for the untyped field lets the matcher reach the next slot.
            fields.add(index < typed.size() && !typed.get(index).isEmpty() ? typed.get(index) : "0");
        }
        Argument under = meaning.argumentAt(cursor.field);
        return Optional.of(new Signature(
                parts,
                active < parts.size() ? active : under != null ? parts.size() - 1 : -1,
                expected,
                spec.description()));
    }
}
