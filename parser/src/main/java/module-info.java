import org.jspecify.annotations.NullMarked;

/** Reads, checks and edits Dwarf Fortress raws. */
@NullMarked
module rawsmith.parser {
    requires static transitive org.jspecify;
    requires static directory.watcher;
    requires com.fasterxml.jackson.core;
    requires io.github.javadiffutils;

    exports rawsmith.parser;
    exports rawsmith.parser.model;
    exports rawsmith.parser.syntax;
    exports rawsmith.parser.checks.analysis to
            rawsmith.app;
    exports rawsmith.parser.checks.errorlog to
            rawsmith.app;
    exports rawsmith.parser.checks.holes to
            rawsmith.app;
    exports rawsmith.parser.checks.release to
            rawsmith.app;
    exports rawsmith.parser.editing to
            rawsmith.app;
    exports rawsmith.parser.editing.assist to
            rawsmith.app;
    exports rawsmith.parser.editing.form to
            rawsmith.app;
    exports rawsmith.parser.editing.highlight to
            rawsmith.app;
    exports rawsmith.parser.editing.hints to
            rawsmith.app;
    exports rawsmith.parser.editing.navigation to
            rawsmith.app;
    exports rawsmith.parser.editing.overview to
            rawsmith.app;
    exports rawsmith.parser.editing.overview.content to
            rawsmith.app;
    exports rawsmith.parser.editing.rename to
            rawsmith.app;
    exports rawsmith.parser.editing.search to
            rawsmith.app;
    exports rawsmith.parser.editing.tokens to
            rawsmith.app;
    exports rawsmith.parser.editing.typing to
            rawsmith.app;
    exports rawsmith.parser.language to
            rawsmith.app;
    exports rawsmith.parser.language.units to
            rawsmith.app;
    exports rawsmith.parser.language.schema to
            rawsmith.app;
    exports rawsmith.parser.live to
            rawsmith.app;
    exports rawsmith.parser.mods.install to
            rawsmith.app;
    exports rawsmith.parser.mods.load to
            rawsmith.app;
    exports rawsmith.parser.mods.problem to
            rawsmith.app;
    exports rawsmith.parser.mods.settings to
            rawsmith.app;
    exports rawsmith.parser.mods.workspace to
            rawsmith.app;
    exports rawsmith.parser.objects.assembly to
            rawsmith.app;
    exports rawsmith.parser.objects.catalog to
            rawsmith.app;
    exports rawsmith.parser.objects.compare to
            rawsmith.app;
    exports rawsmith.parser.objects.conflict to
            rawsmith.app;
    exports rawsmith.parser.objects.export to
            rawsmith.app;
    exports rawsmith.parser.objects.graphics to
            rawsmith.app;
    exports rawsmith.parser.objects.graphics.layer to
            rawsmith.app;
    exports rawsmith.parser.objects.graphics.solver to
            rawsmith.app;
    exports rawsmith.parser.objects.graphics.sprite to
            rawsmith.app;
    exports rawsmith.parser.objects.meaning to
            rawsmith.app;
    exports rawsmith.parser.objects.scaffold to
            rawsmith.app;
    exports rawsmith.parser.objects.scaffold.art to
            rawsmith.app;
    exports rawsmith.parser.source.change to
            rawsmith.app;
    exports rawsmith.parser.source.io to
            rawsmith.app;
    exports rawsmith.parser.source.text to
            rawsmith.app;
}
