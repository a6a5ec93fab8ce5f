package rawsmith.parser.mods.settings;

import rawsmith.parser.syntax.Span;

/** A problem code as a modder wrote it, in rawsmith.toml or in a remark. It may be misspelt. */
public record CodeMention(String code, Span span) {}
