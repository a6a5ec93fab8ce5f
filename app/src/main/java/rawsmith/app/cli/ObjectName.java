package rawsmith.app.cli;

import java.util.Set;
import java.util.TreeSet;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.mods.problem.Spelling;
import rawsmith.parser.objects.catalog.Catalog;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.syntax.Token;

/** An object as the command line names it: KIND:ID. */
record ObjectName(String kind, String id) {
    static ObjectName parse(String text) throws CommandException {
        int colon = text.indexOf(':');
        if (colon < 1 || colon == text.length() - 1) {
            throw new CommandException("an object is named as KIND:ID, such as CREATURE:DWARF, not \"" + text + '"');
        }
        return new ObjectName(text.substring(0, colon), text.substring(colon + 1));
    }

    /** The definition in force; else a block that is no definition, such as graphics or a patch of an absent game. */
    RawObject findIn(Analysis analysis) throws CommandException {
        Catalog catalog = analysis.catalog();
        RawObject defined = catalog.find(kind, id);
        if (defined != null) {
            return defined;
        }
        for (RawObject object : catalog.objects()) {
            boolean remains = object.role() != TokenSpec.Role.DEFINES && object.role() != TokenSpec.Role.CUTS;
            if (remains && object.kind().equals(kind) && object.id().equals(id)) {
                return object;
            }
        }
        throw new CommandException(whyAbsent(analysis));
    }

    private String whyAbsent(Analysis analysis) {
        Catalog catalog = analysis.catalog();
        for (Catalog.Cut cut : catalog.cutsOf(id)) {
            if (cut.kind().startsWith(kind)) {
                Token token = cut.token();
                return this + " is removed by " + token + " at " + ReportPaths.shown(token.file()) + ":"
                        + analysis.workspace().treeOf(token).line(token);
            }
        }
        if (catalog.knows(kind, id)) {
            return this + " is part of the game, which is not loaded; name its folder with --game";
        }
        Set<String> names = new TreeSet<>();
        for (String other : catalog.kinds()) {
            if (catalog.find(other, id) != null) {
                names.add(other + ":" + id);
            }
        }
        String nearestId = Spelling.nearest(id, catalog.ids(kind));
        if (nearestId != null) {
            names.add(kind + ":" + nearestId);
        }
        return "there is no " + this + (names.isEmpty() ? "" : "; did you mean " + String.join(" or ", names) + "?");
    }

    @Override
    public String toString() {
        return kind + ":" + id;
    }
}
