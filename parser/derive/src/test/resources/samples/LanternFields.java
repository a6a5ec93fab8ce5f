package sample;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.model.Value;
import rawsmith.parser.model.annotation.Derive;
import rawsmith.parser.model.annotation.Named;
import rawsmith.parser.model.annotation.Pick;
import rawsmith.parser.model.annotation.Rest;
import rawsmith.parser.model.annotation.Skip;
import rawsmith.parser.model.annotation.Visibility;

/** A light that costs 100% of $5. */
@Derive("Lantern")
abstract class LanternFields {
    public record Glow(int radius, @Nullable Integer flicker, @Rest @Nullable String note) {}

    /** Its ID. */
    @Named("LANTERN")
    @Pick("Summary")
    String id = "";

    /** It burns. */
    @Pick("Summary")
    boolean isLit;

    @Named({"WICK_COUNT", "WICKS"})
    int wickCount = 1;

    /** How hot it gets. */
    @Visibility(get = Visibility.Level.PACKAGE, set = Visibility.Level.NONE)
    Value.@Nullable Scalar heat;

    /** The light that it throws. */
    @Named("GLOW")
    List<Glow> glows = List.of();

    @Skip
    long lastTrimmed;
}
