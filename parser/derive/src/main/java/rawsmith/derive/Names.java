package rawsmith.derive;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/** The parser's types that generated code uses, and how Java names become other names. */
final class Names {
    private static final String RUNTIME = "rawsmith.parser.model";
    static final String ANNOTATIONS = RUNTIME + ".annotation";

    static final ClassName GENERATED = ClassName.get(ANNOTATIONS, "Generated");
    static final ClassName NULLABLE = ClassName.get("org.jspecify.annotations", "Nullable");
    static final ClassName ARGUMENTS = ClassName.get(RUNTIME, "Arguments");
    static final ClassName MODEL = ClassName.get(RUNTIME, "Model");
    static final ClassName FIELD = ClassName.get(RUNTIME, "Field");
    static final ClassName RESULT = ClassName.get(RUNTIME, "Result");
    static final ClassName VALUE = ClassName.get(RUNTIME, "Value");
    static final ClassName SCALAR = VALUE.nestedClass("Scalar");
    static final ClassName ABSENT = VALUE.nestedClass("Absent");

    private Names() {}

    /** {@code tileDim} becomes TILE_DIM. */
    static String token(String fieldName) {
        return fieldName.replaceAll("(?<=[a-z0-9])(?=[A-Z])", "_").toUpperCase(Locale.ROOT);
    }

    /** TILE_DIM becomes {@code tileDim}. */
    static String field(String token) {
        String camel = Pattern.compile("_+(.)")
                .matcher(token.toLowerCase(Locale.ROOT))
                .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT));
        return SourceVersion.isKeyword(camel) ? camel + "Value" : camel;
    }

    static String capitalised(String name) {
        return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    static TypeName listOf(TypeName element) {
        return ParameterizedTypeName.get(ClassName.get(List.class), element.box());
    }

    static TypeName optionalOf(TypeName element) {
        return ParameterizedTypeName.get(ClassName.get(Optional.class), element.box());
    }

    static TypeName nullable(TypeName type) {
        return type.box().annotated(AnnotationSpec.builder(NULLABLE).build());
    }
}
