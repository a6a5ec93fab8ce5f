import org.jspecify.annotations.NullMarked;

/** The window and the command line. It exports nothing. */
@NullMarked
module rawsmith.app {
    requires static org.jspecify;
    requires atlantafx.base;
    requires com.fasterxml.jackson.databind;
    requires com.sun.jna;
    requires com.google.gson;
    requires directory.watcher;
    requires info.picocli;
    requires java.desktop;
    requires javafx.controls;
    requires org.abego.treelayout.core;
    requires org.commonmark;
    requires org.commonmark.ext.gfm.tables;
    requires org.controlsfx.controls;
    requires org.eclipse.lsp4j;
    requires org.eclipse.lsp4j.jsonrpc;
    requires org.fxmisc.flowless;
    requires org.fxmisc.richtext;
    requires org.fxmisc.undo;
    requires org.kordamp.ikonli.core;
    requires org.kordamp.ikonli.feather;
    requires org.kordamp.ikonli.javafx;
    requires rawsmith.parser;
    requires rawsmith.render;
    requires reactfx;
    requires wellbehavedfx;

    uses rawsmith.app.drawing.present.PresenterProvider;
}
