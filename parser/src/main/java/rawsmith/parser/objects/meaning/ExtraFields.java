package rawsmith.parser.objects.meaning;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.language.schema.Argument;
import rawsmith.parser.language.schema.Choice;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.Match;
import rawsmith.parser.language.schema.Placeholders;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Fix;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.syntax.Span;

/** A run of fields that has slipped into a token, so that those after it stand in the wrong slots. Both ends count. */
record ExtraFields(int first, int last) {
    /** The x and y that are left behind when LARGE_IMAGE takes their place. */
    private static final int LONGEST = 2;

    /** An empty field, or a run just before a misplaced keyword, without which the token is sound; else null. */
    static @Nullable ExtraFields find(
            Fields token,
            TokenSpec spec,
            Match match,
            @Nullable Argument misfit,
            Placeholders placeholders,
            GameVersion version) {
        List<ExtraFields> candidates = new ArrayList<>();
        for (int field = 1; !match.fits() && field < token.fieldCount() - 1; field++) {
            if (token.field(field).isEmpty()) {
                candidates.add(new ExtraFields(field, field));
                break;
            }
        }
        for (int length = 1;
                misfit != null && match.surplusFrom() >= 0 && length <= LONGEST && length < misfit.field();
                length++) {
            candidates.add(new ExtraFields(misfit.field() - length, misfit.field() - 1));
        }
        for (ExtraFields run : candidates) {
            List<String> fields = token.fieldsFrom(0);
            fields.subList(run.first, run.last + 1).clear();
            Match without = Match.of(spec, Fields.of(fields), placeholders, version);
            Argument next = without.at(run.first);
            if (without.fits()
                    && (token.field(run.first).isEmpty() || (next != null && next.type() instanceof Choice))) {
                return run;
            }
        }
        return null;
    }

    Finding finding(Place place, Fields token) {
        String text = String.join(":", token.fieldsFrom(first).subList(0, last - first + 1));
        String fault = text.isEmpty()
                ? "A colon is doubled here"
                : Quote.of(text) + " does not belong before " + token.field(last + 1);
        String cure = text.isEmpty() ? "Remove one colon" : "Remove " + Quote.of(text);
        Finding finding = Finding.warning(
                        place, Codes.SURPLUS_ARGUMENT, fault + ", so the game misreads what follows. " + cure + ".")
                .causedBy(token.name(), text.isEmpty() ? "" : token.field(last + 1))
                .explainingItsToken();
        if (!(place instanceof Place.Fields at) || !at.token().arguments().equals(token.fieldsFrom(1))) {
            return finding;
        }
        return finding.withFix(workspace -> {
            Span span = new Place.Fields(at.token(), first, last).span(workspace.treeOf(at.token()));
            return new Fix.Edit(cure, at.file(), TextEdit.delete(new Span(span.start(), span.end() + 1)));
        });
    }
}
