import org.jspecify.annotations.NullMarked;

/** Reads, checks and edits Dwarf Fortress raws. */
@NullMarked
module rawsmith.parser {
    requires static transitive org.jspecify;
    requires com.fasterxml.jackson.core;
    requires io.github.javadiffutils;
}
