package rawsmith.parser.objects.meaning;

import java.util.ArrayList;
import java.util.List;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.language.schema.Argument;
import rawsmith.parser.language.schema.Choice;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.Match;
import rawsmith.parser.language.schema.Parameter;
import rawsmith.parser.language.schema.Placeholders;
import rawsmith.parser.language.schema.SignatureText;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Spelling;

/** A token with all that its arguments are checked against, and the phrases that their messages share. */
record TokenUse(Fields token, TokenSpec spec, Placeholders placeholders, GameVersion version, NewForms ofTheGame) {
    Finding guessWord(Finding finding, Argument argument) {
        int field = argument.field();
        return finding.guessing(() -> {
            List<String> words = new ArrayList<>(Match.wordsAt(spec, token, field, placeholders, version));
            words.addAll(ofTheGame.words(argument.slot()));
            return Spelling.nearest(token.field(field), words);
        });
    }

    String expected(Parameter.Slot slot) {
        return "For its " + slot.name() + ", " + token.name() + " takes " + SignatureText.describe(slot) + ".";
    }

    // A keyword hides the fields that follow it, so where one was used the fields are named one by one.
    String usage() {
        Match match = Match.of(spec, token, placeholders, version);
        if (match.arguments().stream().noneMatch(argument -> argument.type() instanceof Choice)) {
            return "[" + token.name() + SignatureText.of(spec.parameters()) + "]";
        }
        StringBuilder text = new StringBuilder("[" + token.name());
        match.arguments().forEach(argument -> text.append(':')
                .append(argument.type() instanceof Choice ? argument.value() : argument.name()));
        return text + (match.missing() == null ? "]" : ":" + match.missing().name() + "...]");
    }
}
