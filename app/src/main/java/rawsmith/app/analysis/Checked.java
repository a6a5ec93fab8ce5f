package rawsmith.app.analysis;

import rawsmith.parser.analysis.Analysis;

/** One round of checking: the analysis, and its problems without those whose code is switched off. */
public record Checked(Analysis analysis, ProblemIndex problems) {}
