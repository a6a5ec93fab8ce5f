package rawsmith.derive;

import com.palantir.javapoet.ClassName;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Works out the shape of a declared type, or says why a model cannot hold it. */
final class ShapeReader {
    private ShapeReader() {}

    /** The element type, if this is a {@code List} of something. */
    static Optional<TypeMirror> listElement(TypeMirror type) {
        if (nameOf(type).equals("java.util.List")
                && ((DeclaredType) type).getTypeArguments().size() == 1) {
            return Optional.of(((DeclaredType) type).getTypeArguments().get(0));
        }
        return Optional.empty();
    }

    static Shape read(VariableElement field, TypeMirror type) throws Misuse {
        if (type.getKind() == TypeKind.BOOLEAN) {
            refuseRest(field);
            return Shape.Simple.FLAG;
        }
        Shape.Simple argument = argument(field, type);
        if (argument != null) return argument;
        if (type instanceof DeclaredType declared && declared.asElement().getKind() == ElementKind.RECORD) {
            refuseRest(field);
            return tuple(field, (TypeElement) declared.asElement());
        }
        throw new Misuse(
                field,
                "a model cannot hold " + type
                        + ": use boolean, or int, String, Value.Scalar or a record of those, which may be @Nullable or in a List; or mark the field @Skip");
    }

    private static Shape.Tuple tuple(VariableElement user, TypeElement record) throws Misuse {
        // The record's fields, not its components: only they carry its annotations on every JDK.
        List<VariableElement> components = ElementFilter.fieldsIn(record.getEnclosedElements()).stream()
                .filter(field -> !field.getModifiers().contains(Modifier.STATIC))
                .toList();
        if (components.size() < 2) {
            throw new Misuse(
                    user, record.getSimpleName() + " needs two components or more; hold a single argument directly");
        }
        List<Shape.Part> parts = new ArrayList<>();
        for (VariableElement component : components) {
            String where = record.getSimpleName() + "." + component.getSimpleName();
            Shape.Simple shape = argument(component, component.asType());
            if (shape == null) throw new Misuse(user, where + " must be an int, a String or a Value.Scalar");
            boolean optional = Annotations.isNullable(component.asType());
            if (!parts.isEmpty()) {
                Shape.Part before = parts.get(parts.size() - 1);
                if (before.shape() == Shape.Simple.REST)
                    throw new Misuse(user, where + " cannot follow a @Rest component");
                if (before.optional() && !optional)
                    throw new Misuse(user, where + " must be @Nullable, as the component before it is");
            }
            parts.add(new Shape.Part(component.getSimpleName().toString(), shape, optional));
        }
        return new Shape.Tuple(ClassName.get(record), parts);
    }

    private static Shape.@Nullable Simple argument(VariableElement field, TypeMirror type) throws Misuse {
        String name = nameOf(type);
        if (name.equals("java.lang.String"))
            return Annotations.has(field, "Rest") ? Shape.Simple.REST : Shape.Simple.TEXT;
        refuseRest(field);
        if (type.getKind() == TypeKind.INT || name.equals("java.lang.Integer")) return Shape.Simple.INT;
        return name.equals(Names.SCALAR.canonicalName()) ? Shape.Simple.SCALAR : null;
    }

    private static void refuseRest(VariableElement field) throws Misuse {
        if (Annotations.has(field, "Rest")) throw new Misuse(field, "@Rest needs a String");
    }

    private static String nameOf(TypeMirror type) {
        return type instanceof DeclaredType declared
                ? ((TypeElement) declared.asElement()).getQualifiedName().toString()
                : "";
    }
}
