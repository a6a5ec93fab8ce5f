package rawsmith.derive;

import com.palantir.javapoet.ClassName;
import java.util.List;
import javax.lang.model.element.TypeElement;

/**
 * A declared model.
 *
 * @param name the class to write
 * @param skipped the names of the fields that only copies know of
 */
record Declaration(
        TypeElement element, ClassName name, String javadoc, List<Property> properties, List<String> skipped) {}
