package rawsmith.parser.objects.assembly;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.catalog.Catalog;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.syntax.Token;

/** Explains a COPY_TAGS_FROM whose source has not been loaded yet. */
final class CopyOrderCheck {
    /** A longer cycle is still reported, as a copy that loads too late. Following each to its end would be quadratic. */
    private static final int LONGEST_CYCLE = 100;

    private CopyOrderCheck() {}

    static Finding finding(RawObject creature, Token copy, RawObject source, Workspace workspace, Catalog catalog) {
        Place place = Place.of(copy, 1);
        if (creature.equals(source)) {
            return Finding.error(
                    place,
                    Codes.COPY_ORDER,
                    Quote.of(source.id()) + " cannot copy itself. Name a creature that is defined earlier.");
        }
        // That files of one mod load by header line, and that a patch loads with its target, is likely but not known.
        boolean certain = copy.file().equals(creature.head().file())
                && (copy.file().equals(source.head().file())
                        || !workspace
                                .modOf(copy)
                                .root()
                                .equals(workspace.modOf(source.head()).root()));
        return Finding.of(
                        place,
                        certain || leadsBackTo(creature, source, catalog) ? Severity.ERROR : Severity.WARNING,
                        Codes.COPY_ORDER,
                        Quote.of(source.id()) + " loads after " + Quote.of(creature.id())
                                + ", too late to be copied. Define it earlier: mods load in"
                                + " order, and a mod's files by their first line.")
                // A file that loads too early is one mistake, however many of its creatures are copies.
                .causedBy(certain ? source.id() : workspace.fileOf(copy).relativePath())
                .seeAlso(source.head());
    }

    private static boolean leadsBackTo(RawObject creature, RawObject source, Catalog catalog) {
        Set<RawObject> seen = new HashSet<>();
        Deque<RawObject> pending = new ArrayDeque<>(List.of(source));
        while (!pending.isEmpty() && seen.size() < LONGEST_CYCLE) {
            for (Token token : pending.pop().tokens()) {
                RawObject next = token.name().equals(CreatureEditor.COPY)
                        ? catalog.find(Assembler.CREATURE, token.field(1))
                        : null;
                if (next != null && seen.add(next)) {
                    pending.push(next);
                }
            }
        }
        return seen.contains(creature);
    }
}
