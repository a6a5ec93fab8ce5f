package rawsmith.derive;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import java.util.List;

/** The type of one value of a field: how Java holds it, and how it turns into a {@code Value} and back. */
sealed interface Shape {
    TypeName type();

    /** A word for this type in the names of generated helpers. */
    String label();

    /** Code for the {@code Value} of a Java expression that is not null. */
    CodeBlock encode(CodeBlock java);

    /** Code for the Java form of a {@code Value} that is known to fit. */
    CodeBlock decode(CodeBlock value);

    default CodeBlock encodeOptional(CodeBlock java) {
        return CodeBlock.of("$L == null ? new $T() : $L", java, Names.ABSENT, encode(java));
    }

    default CodeBlock decodeOptional(CodeBlock value) {
        return CodeBlock.of("$L instanceof $T ? null : $L", value, Names.ABSENT, decode(value));
    }

    /** A flag, or a single argument. The arguments are named as the run-time {@code Field.Type}. */
    enum Simple implements Shape {
        FLAG("Flag"),
        INT("Int"),
        TEXT("Text"),
        REST("Text"),
        SCALAR("Scalar");

        private final String label;

        Simple(String label) {
            this.label = label;
        }

        @Override
        public TypeName type() {
            return switch (this) {
                case FLAG -> TypeName.BOOLEAN;
                case INT -> TypeName.INT;
                case TEXT, REST -> ClassName.get(String.class);
                case SCALAR -> Names.SCALAR;
            };
        }

        @Override
        public String label() {
            return label;
        }

        @Override
        public CodeBlock encode(CodeBlock java) {
            return this == SCALAR ? java : CodeBlock.of("new $T($L)", Names.VALUE.nestedClass(label), java);
        }

        @Override
        public CodeBlock decode(CodeBlock value) {
            return CodeBlock.of(
                    this == SCALAR ? "($T) $L" : "(($T) $L).value()", Names.VALUE.nestedClass(label), value);
        }
    }

    /** A record, whose components are the token's arguments. */
    record Tuple(ClassName type, List<Part> parts) implements Shape {
        @Override
        public String label() {
            return String.join("", type.simpleNames());
        }

        @Override
        public CodeBlock encode(CodeBlock java) {
            return CodeBlock.of("from$L($L)", label(), java);
        }

        @Override
        public CodeBlock decode(CodeBlock value) {
            return CodeBlock.of("to$L($L)", label(), value);
        }
    }

    /** One component of a record. */
    record Part(String name, Simple shape, boolean optional) {}
}
