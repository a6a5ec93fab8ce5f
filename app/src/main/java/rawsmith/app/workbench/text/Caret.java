package rawsmith.app.workbench.text;

import java.nio.file.Path;

/** The caret of the active editor. Line and column count from 1. */
public record Caret(Path path, int offset, int line, int column) {}
