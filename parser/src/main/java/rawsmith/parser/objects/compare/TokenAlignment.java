package rawsmith.parser.objects.compare;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import rawsmith.parser.objects.meaning.ScopedTokens;

/** Which tokens of one flat list are gone from another, and which are new in it. Indexes are those of the readings. */
final class TokenAlignment {
    /** The new tokens from {@code start} up to {@code end} belong before the old one at {@code before}. */
    record Run(int start, int end, int before) {}

    final List<Integer> removed = new ArrayList<>();
    final List<Run> runs = new ArrayList<>();

    TokenAlignment(ScopedTokens old, ScopedTokens current) {
        List<String> now = textsOf(current);
        List<AbstractDelta<String>> deltas = DiffUtils.diff(textsOf(old), now).getDeltas();
        for (int d = 0; d < deltas.size(); d++) {
            int from = deltas.get(d).getSource().getPosition();
            int gone = deltas.get(d).getSource().size();
            int start = deltas.get(d).getTarget().getPosition();
            Run run = new Run(start, start + deltas.get(d).getTarget().size(), from + gone);
            IntStream.range(from, from + gone).forEach(removed::add);
            if (run.end() > run.start()) {
                int floor = d == 0 ? 1 : deltas.get(d - 1).getTarget().last() + 1;
                int ceiling = d + 1 == deltas.size()
                        ? now.size()
                        : deltas.get(d + 1).getTarget().getPosition();
                runs.add(gone > 0 ? run : slid(run, floor, ceiling, now, current));
            }
        }
    }

    /** A new attack ends as its neighbour does, so the run could start at several tokens. The outermost is meant. */
    private static Run slid(Run run, int floor, int ceiling, List<String> texts, ScopedTokens reading) {
        int shift = 0;
        while (run.start() + shift > floor
                && texts.get(run.start() + shift - 1).equals(texts.get(run.end() + shift - 1))) {
            shift--;
        }
        int best = shift;
        while (run.end() + shift < ceiling && texts.get(run.start() + shift).equals(texts.get(run.end() + shift))) {
            shift++;
            best = reading.depth(run.start() + shift) < reading.depth(run.start() + best) ? shift : best;
        }
        return new Run(run.start() + best, run.end() + best, run.before() + best);
    }

    private static List<String> textsOf(ScopedTokens reading) {
        return IntStream.range(0, reading.size())
                .mapToObj(i -> reading.token(i).text())
                .toList();
    }
}
