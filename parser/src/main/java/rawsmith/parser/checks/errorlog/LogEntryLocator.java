package rawsmith.parser.checks.errorlog;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.syntax.Token;

/** Decides which tokens a message is about. It would rather place none than a wrong one. */
final class LogEntryLocator {
    private final Analysis analysis;
    private final LoggedNames suspects;

    /** The tokens that Rawsmith itself finds fault with, which settle what the log leaves open. */
    private final Set<Token> faulty = new LinkedHashSet<>();

    LogEntryLocator(Analysis analysis) {
        this.analysis = analysis;
        this.suspects = new LoggedNames(analysis.workspace(), analysis.catalog());
        for (Problem problem : analysis.problems()) {
            Token token = Objects.requireNonNull(analysis.workspace().file(problem.file()))
                    .tree()
                    .tokenAt(problem.span().start());
            if (token != null && problem.severity() != Severity.INFO) {
                faulty.add(token);
            }
        }
    }

    List<Place> placesOf(LogEntry entry) {
        return switch (entry.wording().position()) {
            case DEFINITION ->
                suspects.duplicates(String.join(":", entry.fields())).stream()
                        .map(head -> Place.of(head, 1))
                        .toList();
            case OBJECT ->
                owners(entry).stream().map(object -> Place.of(object.head())).toList();
            case NAME, ARGUMENT -> tokensOf(entry);
        };
    }

    private List<Place> tokensOf(LogEntry entry) {
        TokenSearch search = new TokenSearch(analysis, entry);
        if (!entry.owner().isEmpty() && (entry.namesOwner() || !owners(entry).isEmpty())) {
            return within(owners(entry), search);
        }
        // A heading may be left over from an earlier message, so it counts only if the token is there.
        List<Place> found = entry.finalized().isEmpty()
                ? likeliest(search.written(suspects.inFile(entry.file())))
                : within(suspects.finalized(entry.finalized()), search);
        return !found.isEmpty() || entry.fields().isEmpty() ? found : amongFaulty(search);
    }

    /** IDs are per type, so the headings decide between objects that share one. */
    private List<RawObject> owners(LogEntry entry) {
        List<RawObject> owners = suspects.owners(entry.owner());
        if (owners.size() < 2) {
            return owners;
        }
        List<RawObject> headed = new ArrayList<>(
                entry.finalized().isEmpty() ? suspects.inFile(entry.file()) : suspects.finalized(entry.finalized()));
        headed.retainAll(owners);
        return headed.isEmpty() ? owners : headed;
    }

    private List<Place> within(List<RawObject> objects, TokenSearch search) {
        List<Place> written = search.written(objects);
        return likeliest(written.isEmpty() ? search.inAssembledTokens(objects) : written);
    }

    private List<Place> likeliest(List<Place> places) {
        List<Place> confirmed =
                places.stream().filter(place -> faulty.contains(place.token())).toList();
        return confirmed.isEmpty() ? places : confirmed;
    }

    private List<Place> amongFaulty(TokenSearch search) {
        List<Place> places = new ArrayList<>();
        for (Token token : faulty) {
            int field = search.match(Fields.of(token));
            if (field >= 0) {
                places.add(search.place(token, field));
            }
        }
        return places;
    }
}
