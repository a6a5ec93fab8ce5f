package rawsmith.derive;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class FromSchemaTest {
    private static final String SCHEMA =
            """
            type heat = int(0..,temperature)|NONE
            choice fuel
              OIL -- Oil.
            scope light "a light"
              LIT,BURNING -- It is <lit>; and so */ bright.
            scope lamp "a lamp" include=light
              group Flame
              HEAT heat:heat -- How hot.
              WICK length:int(1..) ; repeats -- A wick.
              NAME singular:text plural:text ; record=Noun field=label -- Its name.
              BURNS class:word [ fuel:fuel ] -- What it burns.
              SMOKE ; opens=smoke -- Starts its smoke.
            """;

    @Test
    void aLineOfTheSchemaIsAllThatATokenNeeds() throws IOException {
        Compilation compiled = compile("lamp", "extends LampTokens { @Named(\"MAKER\") String madeBy = \"\"; }");
        assertThat(compiled.errors()).isEmpty();
        assertThat(generated(compiled, "Lamp"))
                .contains(
                        "public String getId()",
                        "public boolean isLit()",
                        "\"BURNING\"",
                        "public Optional<Value.Scalar> getHeat()",
                        "public List<Integer> getWicks()",
                        "public Optional<Arguments.Noun> getLabel()",
                        "public Optional<BurnsArguments> getBurns()",
                        "public String getMadeBy()",
                        "How hot.")
                .doesNotContain("SMOKE", "public Lamp setHeat");
        assertThat(generated(compiled, "BurnsArguments")).contains("String classValue", "@Rest @Nullable String fuel");
    }

    @Test
    void anUnknownScopeIsAnError() throws IOException {
        assertThat(compile("lump", "{}").errors().toString()).contains("no tokens in a scope named lump");
    }

    @Test
    void theDeclarationMustExtendWhatIsWritten() throws IOException {
        assertThat(compile("lamp", "{}").errors().toString()).contains("must extend LampTokens");
    }

    private static Compilation compile(String scope, String rest) throws IOException {
        return Samples.compileWithSchema(
                SCHEMA,
                JavaFileObjects.forSourceLines(
                        "sample.LampFields",
                        "package sample;",
                        "import rawsmith.parser.model.annotation.*;",
                        "@Derive(\"Lamp\") @FromSchema(scope = \"" + scope + "\", id = \"LAMP\")",
                        "abstract class LampFields " + rest));
    }

    private static String generated(Compilation compiled, String name) throws IOException {
        return compiled.generatedSourceFile("sample." + name)
                .orElseThrow()
                .getCharContent(true)
                .toString();
    }
}
