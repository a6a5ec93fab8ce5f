package rawsmith.parser.checks.tokens;

import java.util.function.Consumer;
import rawsmith.parser.checks.CheckedFile;
import rawsmith.parser.checks.FileCheck;
import rawsmith.parser.language.schema.FileType;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.syntax.Token;

/** The OBJECT token must name the type of object that the file holds. */
public final class WrongObjectCheck implements FileCheck {
    @Override
    public void check(CheckedFile file, Consumer<Finding> report) {
        FileType type = file.outline().type();
        if (type == null || type.isModInfo()) {
            return;
        }
        for (Token token : file.outline().objectTokens()) {
            if (!token.field(1).equals(type.object())) {
                report.accept(Finding.error(
                                Place.of(token, 1),
                                Codes.WRONG_OBJECT,
                                (Schema.get().typeOfObject(token.field(1)) == null
                                                ? Quote.of(token.field(1)) + " is not a type of object."
                                                : "This file does not hold objects of the type " + token.field(1) + ".")
                                        + " Write [OBJECT:" + type.object() + "].")
                        .suggesting(token.fieldCount() > 1 ? type.object() : ":" + type.object()));
            }
        }
    }
}
