package rawsmith.derive;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;

/** Compiles declarations together with the parser's real annotations and run-time types. */
final class Samples {
    private static final Path ROOT = Path.of(System.getProperty("rawsmith.root"));
    private static final Path RUNTIME = ROOT.resolve("parser/src/main/java/rawsmith/parser/model");
    static final Path RESOURCES = ROOT.resolve("parser/derive/src/test/resources");

    private Samples() {}

    static JavaFileObject sample(String name) throws IOException {
        return source(RESOURCES.resolve("samples/" + name + ".java"));
    }

    static Compilation compile(JavaFileObject... declarations) throws IOException {
        return compileWithSchema("", declarations);
    }

    static Compilation compileWithSchema(String schema, JavaFileObject... declarations) throws IOException {
        List<JavaFileObject> sources = new ArrayList<>(List.of(declarations));
        for (String type : List.of("Arguments", "Model", "Field", "Result", "Value"))
            sources.add(source(RUNTIME.resolve(type + ".java")));
        try (Stream<Path> annotations = Files.list(RUNTIME.resolve("annotation"))) {
            for (Path annotation : annotations.toList()) sources.add(source(annotation));
        }
        return Compiler.javac()
                .withOptions("-Xlint:all,-processing,-path,-auxiliaryclass", "-Werror")
                .withProcessors(new DeriveProcessor(schema))
                .compile(sources);
    }

    private static JavaFileObject source(Path path) throws IOException {
        return JavaFileObjects.forResource(path.toUri().toURL());
    }
}
