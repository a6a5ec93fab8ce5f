package rawsmith.parser.checks.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import rawsmith.parser.GeneratedRaws;
import rawsmith.parser.checks.errorlog.GameLog;
import rawsmith.parser.mods.problem.ProblemCode;

class CheckNamesTest {
    @Test
    void everyCodeLeadsToAClassOfItsName() throws IOException {
        List<String> classes;
        try (Stream<Path> files = Files.walk(GeneratedRaws.path("parser/src/main/java"))) {
            classes = files.map(file -> file.getFileName().toString()).toList();
        }
        assertThat(Stream.concat(AllChecks.codes().stream(), Stream.of(GameLog.CODE)))
                .hasSizeGreaterThan(50)
                .filteredOn(code -> classes.stream().noneMatch(name -> name.startsWith(asClassName(code))))
                .isEmpty();
    }

    private static String asClassName(ProblemCode code) {
        return Stream.of(code.id().split("-"))
                .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
                .collect(Collectors.joining());
    }
}
