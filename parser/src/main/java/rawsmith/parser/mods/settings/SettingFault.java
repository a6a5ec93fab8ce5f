package rawsmith.parser.mods.settings;

import rawsmith.parser.syntax.Span;

/** Something in rawsmith.toml that has no effect, and why. */
public record SettingFault(Span span, String message) {}
