package rawsmith.app.features.art;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rawsmith.app.workbench.text.Caret;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.editing.navigation.Symbols;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.graphics.SpriteIndex;
import rawsmith.parser.objects.graphics.SpriteOwner;

/**
 * What a building command starts from.
 *
 * @param mod the mod that it writes to
 * @param atCaret what the caret names, and then what it stands in
 */
record ArtContext(Analysis analysis, Mod mod, SpriteIndex sprites, List<SpriteOwner> atCaret) {
    /** Slow, so not for the JavaFX thread. */
    static ArtContext of(Analysis whole, Mod mod, @Nullable Caret caret) {
        Analysis analysis = mod.files().isEmpty()
                ? whole
                : whole.seenFrom(mod.files().get(0).path());
        List<SpriteOwner> atCaret = List.of();
        if (caret != null && analysis.workspace().file(caret.path()) != null) {
            Optional<SpriteOwner> named = Symbols.at(analysis, caret.path(), caret.offset())
                    .map(symbol -> new SpriteOwner(symbol.kind(), symbol.id()));
            Optional<SpriteOwner> around = Optional.ofNullable(
                            analysis.catalog().objectAt(caret.path(), caret.offset()))
                    .map(object -> SpriteOwner.startsCreatureArt(object.kind())
                            ? SpriteOwner.creature(object.head().field(1))
                            : SpriteIndex.ownerOf(object));
            atCaret = Stream.concat(named.stream(), around.stream()).toList();
        }
        return new ArtContext(analysis, mod, SpriteIndex.of(analysis.meanings(), null), atCaret);
    }

    /** The loaded objects of some kinds: the one at the caret, then the mod's own with those that lack art first, then the rest. */
    List<SpriteOwner> owners(Predicate<String> kinds) {
        Comparator<RawObject> likeliest = Comparator.<RawObject, Boolean>comparing(
                        object -> !atCaret.contains(SpriteIndex.ownerOf(object)))
                .thenComparing(object ->
                        !analysis.workspace().modOf(object.head()).root().equals(mod.root()))
                .thenComparing(object ->
                        !sprites.variantsOf(SpriteIndex.ownerOf(object)).isEmpty());
        return analysis.catalog().objects().stream()
                .filter(object ->
                        kinds.test(object.kind()) && analysis.catalog().isInForce(object))
                .sorted(likeliest)
                .map(SpriteIndex::ownerOf)
                .distinct()
                .toList();
    }
}
