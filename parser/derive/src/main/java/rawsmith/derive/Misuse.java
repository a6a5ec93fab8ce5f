package rawsmith.derive;

import javax.lang.model.element.Element;

/** A mistake in a declaration, which becomes a compile error on the offending element. */
final class Misuse extends Exception {
    private static final long serialVersionUID = 1;

    private final transient Element element;

    Misuse(Element element, String message) {
        super(message);
        this.element = element;
    }

    Element element() {
        return element;
    }
}
