package rawsmith.derive;

import com.palantir.javapoet.ClassName;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A sealed declaration and the models that it permits. */
record Family(ClassName name, String javadoc, List<Declaration> members) {
    /** The publicly readable properties that every member has. */
    List<Property> shared() {
        return properties(true);
    }

    /** The publicly readable properties that only some members have. */
    List<Property> partial() {
        return properties(false);
    }

    /** Whether every member lets anyone set that shared property. */
    boolean isSettable(Property shared) {
        return readable().getOrDefault(shared.name(), List.of()).stream()
                .allMatch(property -> property.setter() == Property.Reach.PUBLIC);
    }

    /** Each member's publicly readable properties, by their Java name. */
    Map<String, List<Property>> readable() {
        return members.stream()
                .flatMap(member -> member.properties().stream())
                .filter(property -> property.getter() == Property.Reach.PUBLIC)
                .collect(Collectors.groupingBy(Property::name, LinkedHashMap::new, Collectors.toList()));
    }

    private List<Property> properties(boolean inAll) {
        return readable().values().stream()
                .filter(namesakes -> (namesakes.size() == members.size()) == inAll)
                .map(namesakes -> namesakes.get(0))
                .toList();
    }
}
