package rawsmith.app.editing.analysis;

import rawsmith.parser.checks.analysis.Analysis;

/** One round of checking: the analysis, and its problems without those whose code is switched off. */
public record CheckRound(Analysis analysis, ProblemIndex problems) {}
