package rawsmith.parser.source.text;

import com.github.difflib.algorithm.Change;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A line that two versions of a text share, and its number in each, from 0. */
public record LineMatch(int before, int after) {
    /** The matches, in order. Lines that only one side has are left out first, which keeps the diff fast. */
    public static List<LineMatch> between(List<String> old, List<String> fresh) {
        List<Integer> left = shared(old, new HashSet<>(fresh));
        List<Integer> right = shared(fresh, new HashSet<>(old));
        List<Change> changes = new ArrayList<>(new MyersDiffWithLinearSpace<String>()
                .computeDiff(
                        left.stream().map(old::get).toList(),
                        right.stream().map(fresh::get).toList(),
                        null));
        List<LineMatch> pairs = new ArrayList<>();
        int from = 0;
        int to = 0;
        for (Change change : changes) {
            while (from < change.startOriginal) {
                pairs.add(new LineMatch(left.get(from++), right.get(to++)));
            }
            from = change.endOriginal;
            to = change.endRevised;
        }
        while (from < left.size()) {
            pairs.add(new LineMatch(left.get(from++), right.get(to++)));
        }
        return pairs;
    }

    private static List<Integer> shared(List<String> lines, Set<String> others) {
        List<Integer> numbers = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            if (others.contains(lines.get(i))) {
                numbers.add(i);
            }
        }
        return numbers;
    }
}
