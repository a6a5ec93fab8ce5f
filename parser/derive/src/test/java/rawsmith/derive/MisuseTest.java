package rawsmith.derive;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each sample has one line that ends in a comment: the only error is on that line and holds those words. */
class MisuseTest {
    private static final String HEAD =
            "package sample; import java.util.*; import org.jspecify.annotations.*; import rawsmith.parser.model.annotation.*;\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "double weight; // cannot hold double",
                "List<Object> things = List.of(); // cannot hold java.lang.Object",
                "private int secret; // cannot be private or final",
                "final int fixed = 1; // cannot be private or final",
                "@Nullable List<String> tags; // an empty list means none",
                "@Named(\"A:B\") int count; // cannot be empty or hold",
                "@Named({}) int count; // cannot be empty or hold",
                "@Named({\"X\", \"SOUND\"}) int count; // sound already has the token SOUND",
                "boolean isSound; // already has the setter setSound",
                "@Rest int count; // @Rest needs a String",
                "@Rest boolean loud; // @Rest needs a String",
                "@Skip @Pick(\"Summary\") int count; // @Pick has no effect beside @Skip",
                "@Pick(\"no good\") int count; // is not a class name",
                "@Named(\"X\") static int count; // belongs on an instance field",
                "record R(int a) {}\n@Nullable R r; // needs two components",
                "record R(int a, boolean b) {}\n@Nullable R r; // R.b must be an int",
                "record R(@Rest String a, int b) {}\n@Nullable R r; // R.b cannot follow a @Rest",
                "record R(@Nullable String a, int b) {}\n@Nullable R r; // R.b must be @Nullable"
            })
    void aBadFieldIsAnErrorOnThatField(String field) throws IOException {
        assertOneErrorWhereMarked("@Derive(\"A\") abstract class AFields {\nboolean sound;\n" + field + "\n}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "@Derive(\"A\") final class AFields { int x; } // needs an abstract class",
                "@Derive(\"A\") interface AFields {} // needs an abstract class",
                "@Derive(\"A\") abstract class AFields<T> { int x; } // nested or generic",
                "@Derive(\"A\") abstract class AFields { int x; AFields(int x) {} } // needs a constructor",
                "@Derive(\"A\") abstract class AFields {} // at least one field",
                "@Derive(\"AFields\") abstract class AFields { int x; } // a name other than",
                "@Derive(\"\") abstract class AFields { int x; } // is not a class name",
                "class Plain {\n@Skip int x; // belongs on an instance field of a @Derive class\n}",
                "@Derive(\"F\") sealed interface FFields permits B {}\nfinal class B implements FFields {} // must be a non-sealed @Derive class",
                """
        @Derive("F") sealed interface FFields permits AFields, BFields {}
        @Derive("A") abstract non-sealed class AFields implements FFields { int x; }
        @Derive("B") abstract non-sealed class BFields implements FFields {
            boolean x; // another member of F has x as int
        }
        """
            })
    void aBadDeclarationIsAnErrorOnTheOffendingElement(String source) throws IOException {
        assertOneErrorWhereMarked(source);
    }

    private static void assertOneErrorWhereMarked(String body) throws IOException {
        String source = HEAD + body;
        int mark = source.indexOf("// ");
        String words = source.substring(mark + 3).lines().findFirst().orElseThrow();
        assertThat(Samples.compile(JavaFileObjects.forSourceString("sample.Sample", source))
                        .errors())
                .singleElement()
                .satisfies(error -> {
                    assertThat(error.getMessage(Locale.ROOT)).contains(words);
                    assertThat(error.getLineNumber())
                            .isEqualTo(source.substring(0, mark).lines().count());
                });
    }
}
