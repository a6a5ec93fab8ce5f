package rawsmith.parser.checks.errorlog;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.problem.ProblemCode;

/**
 * The game's errorlog.txt, traced to the lines of a workspace. The game gives no line numbers, and keeps the messages
 * of earlier runs.
 *
 * @param problems by file and position; some may be in the game's own files
 * @param unplaced messages about raws that fit nothing here: mended since, or about a mod that is not loaded
 * @param noise how many lines had nothing to do with raws
 */
public record GameLog(List<Problem> problems, List<Unplaced> unplaced, int noise) {
    public static final ProblemCode CODE = new ProblemCode("game-log", "The game reported this in errorlog.txt.");
    private static final String PREFACE = "The game logged: ";

    /** A message, with its line in the log counted from 1. */
    public record Unplaced(int line, String message) {}

    /** Every message about raws, placed or not, as the game wrote it. */
    public Set<String> messages() {
        Set<String> messages = new HashSet<>();
        problems.forEach(problem -> messages.add(problem.message().substring(PREFACE.length())));
        unplaced.forEach(each -> messages.add(each.message()));
        return messages;
    }

    /** Reads the text of a log. It does no I/O but may be slow, and is safe on any thread. */
    public static GameLog read(String log, Analysis analysis) {
        LogReader reader = new LogReader(log);
        LogEntryLocator locator = new LogEntryLocator(analysis);
        List<Problem> problems = new ArrayList<>();
        List<Unplaced> unplaced = new ArrayList<>();
        Set<List<Object>> placed = new HashSet<>();
        Set<String> lost = new HashSet<>();
        for (LogEntry entry : reader.entries()) {
            List<Place> places = locator.placesOf(entry);
            if (places.isEmpty() && lost.add(entry.text())) {
                unplaced.add(new Unplaced(entry.line(), entry.text()));
            }
            for (Place place : places) {
                if (placed.add(List.of(place, entry.text()))) {
                    String message = PREFACE + entry.text();
                    problems.add(Finding.of(place, entry.wording().severity(), CODE, message)
                            .locate(analysis.workspace()));
                }
            }
        }
        problems.sort(Comparator.comparing(Problem::file)
                .thenComparingInt(problem -> problem.span().start()));
        return new GameLog(List.copyOf(problems), List.copyOf(unplaced), reader.noise());
    }
}
