package rawsmith.parser.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import rawsmith.parser.GeneratedRaws;
import rawsmith.parser.language.schema.FileType;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.language.schema.TokenSpec;

class TokenReferenceTest {
    private static final String INDEX =
            """
            # Token reference

            Every token that Rawsmith knows, by type of file. The pages are generated from the [schema](../../contributing/schema.md):

                ./mvnw -pl parser -am test -Dtest='TokenReferenceTest,VocabularyTest' \\
                    -Dsurefire.failIfNoSpecifiedTests=false -Drawsmith.regenerate=true

            Each section is a scope: a place in a file, and the tokens that may stand there. A token that opens a scope makes
            that scope's tokens legal after it. Arguments are listed in order as *name*: type, and are written with colons
            between them. Sets of words, and keywords that bring further arguments, are in [values](values.md).

            The descriptions were written by a model from the Dwarf Fortress wiki (June 2026), the vanilla raws and the strings of
            the game's executable. None was tried in a running game; where the sources are in doubt, the description says so.

            The schema has %d entries, with %d different names, in %d scopes. [Coverage](coverage.md) compares it with public
            lists of tokens.

            | files | OBJECT | entries |
            |---|---|---|
            """;

    private final Schema schema = Schema.get();
    private final List<TokenSpec> entries = schema.scopes().stream()
            .flatMap(scope -> scope.ownTokens().stream())
            .toList();

    @Test
    void everyEntryHasASentenceOfDescription() {
        assertThat(entries)
                .filteredOn(entry -> !entry.description().matches("\\S.*\\.[\")]?"))
                .isEmpty();
    }

    @Test
    void everyScopeCanBeReachedFromSomeFile() {
        assertThat(new TokenReference().describedScopes()).containsExactlyInAnyOrderElementsOf(schema.scopes());
    }

    @Test
    void thePagesAreThoseThatTheSchemaGives() throws IOException {
        Map<String, String> pages = new TokenReference().pages();
        pages.put("README.md", index(pages));
        for (Map.Entry<String, String> page : pages.entrySet()) {
            GeneratedRaws.keepCurrent("docs/manual/tokens/" + page.getKey(), page.getValue());
        }
        Set<String> names = new TreeSet<>(pages.keySet());
        names.add("coverage.md");
        try (Stream<Path> files = Files.list(GeneratedRaws.path("docs/manual/tokens"))) {
            assertThat(files.map(file -> file.getFileName().toString())).isSubsetOf(names);
        }
    }

    private String index(Map<String, String> pages) {
        long names = entries.stream().map(TokenSpec::name).distinct().count();
        StringBuilder index = new StringBuilder(
                INDEX.formatted(entries.size(), names, schema.scopes().size()));
        for (FileType type : schema.fileTypes()) {
            String page = TokenReference.pageOf(type);
            long rows = pages.get(page)
                    .lines()
                    .filter(line -> line.startsWith("| `"))
                    .count();
            index.append(
                    "| [`%s`](%s) | %s | %d |\n".formatted(TokenReference.nameOf(type), page, type.object(), rows));
        }
        return index.toString();
    }
}
