package rawsmith.parser.objects.meaning;

import java.util.List;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.language.schema.Match;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Fix;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.syntax.Span;

/** Says which arguments the game ignores, and offers to remove them or to give each a token of its own. */
final class SurplusArgumentCheck {
    private SurplusArgumentCheck() {}

    static Finding finding(Place first, TokenUse use, int field) {
        Fields token = use.token();
        TokenSpec spec = use.spec();
        String ignored = "The game ignores " + Quote.of(String.join(":", token.fieldsFrom(field))) + ". ";
        boolean oneAtATime = field == 2
                && spec.repeats()
                && token.fieldsFrom(field).stream()
                        .allMatch(value -> !GameNumbers.isInteger(value)
                                && Match.of(spec, Fields.of(List.of(token.name(), value)))
                                        .fits());
        String message = ignored
                + (spec.isFlag()
                        ? token.name() + " takes no arguments."
                        : token.field(field).startsWith(" ")
                                ? "A colon ends the text, so use other punctuation."
                                : "Write " + use.usage() + (oneAtATime ? ", once for each." : "."));
        if (!(first instanceof Place.Fields fields)
                || !fields.token().field(fields.first()).equals(token.field(field))
                || fields.token().fieldCount() - fields.first() != token.fieldCount() - field) {
            return Finding.warning(first, Codes.SURPLUS_ARGUMENT, message).causedBy(token.name());
        }
        Place all =
                new Place.Fields(fields.token(), fields.first(), fields.token().fieldCount() - 1);
        Finding finding = Finding.warning(all, Codes.SURPLUS_ARGUMENT, message).causedBy(token.name());
        if (oneAtATime && fields.first() == field) {
            String each = "][" + token.name() + ":";
            String split = each + String.join(each, token.fieldsFrom(field));
            finding = finding.withFix(workspace -> {
                Span span = all.span(workspace.treeOf(fields.token()));
                return new Fix.Edit(
                        "Write one token for each",
                        all.file(),
                        new TextEdit(new Span(span.start() - 1, span.end()), split));
            });
        }
        return finding.withFix(workspace -> {
            Span span = all.span(workspace.treeOf(fields.token()));
            return new Fix.Edit(
                    "Remove the ignored arguments",
                    all.file(),
                    TextEdit.delete(new Span(span.start() - 1, span.end())));
        });
    }
}
