package rawsmith.derive;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Writes the sealed interface of a family: plain accessors for what all members have, finders for the rest. */
final class FamilyWriter {
    private FamilyWriter() {}

    static TypeSpec.Builder write(Family family) {
        TypeSpec.Builder type = TypeSpec.interfaceBuilder(family.name())
                .addJavadoc("$L\n", family.javadoc())
                .addModifiers(Modifier.PUBLIC, Modifier.SEALED)
                .addSuperinterface(Names.MODEL);
        family.members().forEach(member -> type.addPermittedSubclass(member.name()));
        return type.addMethods(methods(family));
    }

    /** The names of the methods that members override. */
    static Set<String> inheritedMethods(Family family) {
        return methods(family).stream().map(MethodSpec::name).collect(Collectors.toSet());
    }

    /** The finder of a member that does have the property. */
    static MethodSpec finderOfMember(Property property) {
        return ModelWriter.overriding("find" + property.stem(), Names.optionalOf(property.presentType()))
                .addStatement(
                        "return $T.$L($L)",
                        Optional.class,
                        property.presence() == Property.Presence.OPTIONAL ? "ofNullable" : "of",
                        property.name())
                .build();
    }

    private static List<MethodSpec> methods(Family family) {
        List<MethodSpec> methods = new ArrayList<>();
        for (Property property : family.shared()) {
            methods.add(TypedAccessors.getterHead(property)
                    .addModifiers(Modifier.ABSTRACT)
                    .build());
            if (family.isSettable(property)) {
                methods.add(TypedAccessors.setterHead(family.name(), property)
                        .addModifiers(Modifier.ABSTRACT)
                        .build());
            }
        }
        for (Property property : family.partial()) {
            methods.add(MethodSpec.methodBuilder("find" + property.stem())
                    .addJavadoc("$L\n", (property.javadoc() + " Empty for a member without this field.").strip())
                    .addModifiers(Modifier.PUBLIC, Modifier.DEFAULT)
                    .returns(Names.optionalOf(property.presentType()))
                    .addStatement("return $T.empty()", Optional.class)
                    .build());
        }
        return methods;
    }
}
