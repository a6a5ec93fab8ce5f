package rawsmith.app.workbench;

import java.nio.file.Path;
import rawsmith.parser.checks.analysis.Analysis;

/** A caret, and an analysis of the very text that it stands in. The file may be one that the analysis lacks. */
public record AnalysedCaret(Analysis analysis, Path path, int offset) {}
