import org.jspecify.annotations.NullMarked;

/** Reads, checks and edits Dwarf Fortress raws. */
@NullMarked
module rawsmith.parser {
    requires static transitive org.jspecify;
    requires com.fasterxml.jackson.core;
    requires io.github.javadiffutils;

    exports rawsmith.parser.model;
    exports rawsmith.parser.syntax;
    exports rawsmith.parser.export to
            rawsmith.app;
    exports rawsmith.parser.io to
            rawsmith.app;
    exports rawsmith.parser.load to
            rawsmith.app;
    exports rawsmith.parser.model to
            rawsmith.app;
    exports rawsmith.parser.model.annotation to
            rawsmith.app;
    exports rawsmith.parser.problem to
            rawsmith.app;
    exports rawsmith.parser.syntax to
            rawsmith.app;
    exports rawsmith.parser.text to
            rawsmith.app;
    exports rawsmith.parser.workspace to
            rawsmith.app;
}
