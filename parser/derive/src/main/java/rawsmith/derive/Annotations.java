package rawsmith.derive;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Reads the parser's annotations by name. */
final class Annotations {
    private Annotations() {}

    static boolean has(Element element, String simpleName) {
        return find(element, simpleName).isPresent();
    }

    /** An attribute that was written out, as text: one string, or each of an array's. */
    static List<String> attribute(Element element, String simpleName, String attribute) {
        return find(element, simpleName).stream()
                .flatMap(mirror -> mirror.getElementValues().entrySet().stream())
                .filter(entry -> entry.getKey().getSimpleName().contentEquals(attribute))
                .flatMap(entry -> texts(entry.getValue()))
                .toList();
    }

    static boolean isNullable(TypeMirror type) {
        return type.getAnnotationMirrors().stream().anyMatch(mirror -> is(mirror, Names.NULLABLE.canonicalName()));
    }

    private static Optional<? extends AnnotationMirror> find(Element element, String simpleName) {
        return element.getAnnotationMirrors().stream()
                .filter(mirror -> is(mirror, Names.ANNOTATIONS + "." + simpleName))
                .findFirst();
    }

    private static boolean is(AnnotationMirror mirror, String qualifiedName) {
        return ((TypeElement) mirror.getAnnotationType().asElement())
                .getQualifiedName()
                .contentEquals(qualifiedName);
    }

    private static Stream<String> texts(AnnotationValue value) {
        if (value.getValue() instanceof List<?> items) {
            return items.stream().flatMap(item -> texts((AnnotationValue) item));
        }
        return Stream.of(value.getValue().toString());
    }
}
