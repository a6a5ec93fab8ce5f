package rawsmith.parser.fuzz;

import static org.assertj.core.api.Assertions.assertThatNoException;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Keeps the targets working between runs of the fuzzer. */
class FuzzTargetsTest {
    @ParameterizedTest
    @FieldSource("rawsmith.parser.fuzz.Seeds#TARGETS")
    void everySeedCutShortAnywhereKeepsTheInvariants(String target) {
        for (String seed : Seeds.of(target)) {
            for (int length = seed.length(); length >= 0; length -= 13) {
                byte[] input = seed.substring(0, length).getBytes(StandardCharsets.ISO_8859_1);
                assertThatNoException().as(seed.substring(0, length)).isThrownBy(() -> run(target, input));
            }
        }
    }

    private static void run(String target, byte[] input) throws Exception {
        switch (target) {
            case "Lexer" -> LexerFuzzer.fuzzerTestOneInput(input);
            case "Assembler" -> AssemblerFuzzer.fuzzerTestOneInput(input);
            default -> ErrorLogFuzzer.fuzzerTestOneInput(input);
        }
    }
}
