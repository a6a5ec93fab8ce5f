package rawsmith.parser.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import rawsmith.parser.Corpus;
import rawsmith.parser.SmallWorld;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.editing.assist.Completions;
import rawsmith.parser.editing.assist.Hover;
import rawsmith.parser.editing.assist.Hovers;
import rawsmith.parser.mods.load.GameChoice;
import rawsmith.parser.mods.load.WorkspaceLoader;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.syntax.Token;

/** A whole warm check of vanilla 50.09, against what one keystroke and one query cost with all of it being checked. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 5, time = 1)
@Fork(
        value = 1,
        jvmArgsAppend = {"-XX:+UseG1GC", "-Xmx1g"})
public class AnalysisBenchmark {
    private Analysis analysis;
    private RawFile graphics;
    private RawFile creatures;
    private Typist inGraphics;
    private Typist inCreatures;

    /** Types a digit at the end of a token in the middle of a file, then deletes it, and so on. */
    private static final class Typist {
        private final Path path;
        private final List<String> texts;
        private Analysis analysis;
        private int keys;

        Typist(Analysis analysis, RawFile file, String tokenName) {
            this.analysis = analysis;
            this.path = file.path();
            int at = file.tree().span(middle(file, tokenName)).end() - 1;
            texts = List.of(TextEdit.apply(file.text(), List.of(TextEdit.insert(at, "1"))), file.text());
        }

        List<Problem> press() {
            analysis = analysis.update(analysis.workspace().withText(path, texts.get(keys++ % 2)));
            return analysis.problems();
        }
    }

    @Setup
    public void load() throws IOException {
        analysis = fullCheck();
        graphics = largest("graphics_");
        creatures = largest("creature_");
        inGraphics = new Typist(analysis, graphics, "LAYER");
        inCreatures = new Typist(analysis, creatures, "BODY_SIZE");
    }

    private RawFile largest(String prefix) {
        return SmallWorld.reportedFiles(analysis.workspace()).stream()
                .filter(file -> file.name().startsWith(prefix))
                .max(Comparator.comparingInt(file -> file.text().length()))
                .orElseThrow();
    }

    private static Token middle(RawFile file, String name) {
        List<Token> named = file.tree().tokens().stream()
                .filter(token -> token.name().equals(name))
                .toList();
        return named.get(named.size() / 2);
    }

    private static int fieldStart(RawFile file, String name, int field) {
        return file.tree().fieldSpan(middle(file, name), field).start();
    }

    @Benchmark
    @Warmup(iterations = 8, time = 4)
    @Measurement(iterations = 8, time = 3)
    public Analysis fullCheck() throws IOException {
        return Analysis.of(
                new WorkspaceLoader().load(List.of(Corpus.path("vanilla-50.09/vanilla")), GameChoice.NONE, null));
    }

    @Benchmark
    @Warmup(iterations = 8, time = 2)
    @Measurement(iterations = 8, time = 1)
    public List<Problem> keyInLargestGraphicsFile() {
        return inGraphics.press();
    }

    @Benchmark
    @Warmup(iterations = 8, time = 2)
    @Measurement(iterations = 8, time = 1)
    public List<Problem> keyInLargestCreatureFile() {
        return inCreatures.press();
    }

    @Benchmark
    public Completions completeToken() {
        return Completions.at(analysis, creatures.path(), fieldStart(creatures, "BODY_SIZE", 0) + 2);
    }

    @Benchmark
    public Completions completeCreatureId() {
        return Completions.at(analysis, graphics.path(), fieldStart(graphics, "CREATURE_GRAPHICS", 1));
    }

    /** A label is the slowest kind to complete, since every object is searched for them. */
    @Benchmark
    public Completions completeLabel() {
        return Completions.at(analysis, graphics.path(), fieldStart(graphics, "CONDITION_SYN_CLASS", 1));
    }

    @Benchmark
    public Hover hoverOnReference() {
        return Hovers.at(analysis, graphics.path(), fieldStart(graphics, "LAYER", 2))
                .orElseThrow();
    }
}
