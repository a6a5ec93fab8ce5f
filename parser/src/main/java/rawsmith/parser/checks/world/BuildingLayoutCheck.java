package rawsmith.parser.checks.world;

import java.util.List;
import java.util.function.Consumer;
import rawsmith.parser.checks.CheckContext;
import rawsmith.parser.checks.ObjectCheck;
import rawsmith.parser.language.schema.Argument;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.language.schema.Match;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.objects.catalog.NamedTokens;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.meaning.ScopedTokens;
import rawsmith.parser.syntax.Token;

/** Holds a building's rows and work location against its DIM. */
final class BuildingLayoutCheck implements ObjectCheck {
    private static final int DEFAULT_SIDE = 3;

    @Override
    public boolean appliesTo(RawObject object) {
        return object.fileType().object().equals("BUILDING") && object.role() == TokenSpec.Role.DEFINES;
    }

    @Override
    public void check(ObjectMeaning object, CheckContext context, Consumer<Finding> report) {
        List<Token> tokens = object.object().tokens();
        Token dim = NamedTokens.last(tokens, "DIM");
        int width = dim == null ? DEFAULT_SIDE : GameNumbers.readInt(dim.field(1));
        int height = dim == null ? DEFAULT_SIDE : GameNumbers.readInt(dim.field(2));
        ScopedTokens reading = object.written();
        if (width < 1 || height < 1 || (dim == null && !TokenLookup.areAllKnown(reading))) {
            return;
        }
        String size = dim == null ? " With no DIM, it is 3 by 3." : "";
        for (int i = 0; i < reading.size(); i++) {
            Token token = reading.token(i).source();
            Match match = reading.match(i);
            Argument row = match.named("row");
            if (row == null || !match.fits()) {
                continue;
            }
            int cells = cells(match);
            if (GameNumbers.read(row.value()) > height) {
                report.accept(finding(
                        Place.of(token, row.field()),
                        "There is no row " + row.value() + ": the building's height is " + height + "." + size));
            } else if (token.name().equals("WORK_LOCATION")) {
                checkWorkLocation(token, tokens, width, size, report);
            } else if (cells != width) {
                report.accept(finding(
                        Place.of(token),
                        "This row describes " + cells + (cells == 1 ? " tile" : " tiles")
                                + ", but the building's width is " + width + "." + size));
            }
        }
    }

    private static int cells(Match match) {
        int cells = 0;
        for (Argument argument : match.arguments()) {
            cells += switch (argument.name()) {
                case "blocked", "tile", "foreground", "color" -> 1;
                default -> 0;
            };
        }
        return cells;
    }

    private static void checkWorkLocation(
            Token location, List<Token> tokens, int width, String size, Consumer<Finding> report) {
        int column = GameNumbers.readInt(location.field(1));
        if (column > width) {
            report.accept(finding(
                    Place.of(location, 1),
                    "There is no column " + column + ": the building's width is " + width + "." + size));
            return;
        }
        Token block = null;
        for (Token token : tokens) {
            if (token.name().equals("BLOCK")
                    && GameNumbers.read(token.field(1)) == GameNumbers.read(location.field(2))) {
                block = token;
            }
        }
        if (block != null
                && column > 0
                && column < block.fieldCount()
                && GameNumbers.read(block.field(column + 1)) != 0) {
            report.accept(finding(
                            Place.of(location),
                            "The worker cannot stand here, because BLOCK closes this tile. Open it, or choose another.")
                    .seeAlso(block));
        }
    }

    private static Finding finding(Place place, String message) {
        return Finding.warning(place, WorldChecks.BUILDING_LAYOUT, message);
    }
}
