package rawsmith.app.features.studio.glyph;

import java.util.List;
import java.util.Set;

/**
 * Tile tokens and the colour tokens that the game draws them in, the usual one of each first.
 *
 * @param boundaries the tokens that start another caste or material, beyond which a partner is not looked for
 * @param inherited the tokens that stand in where a caste has no tile or colour of its own
 */
record TileColorPairs(List<String> tiles, List<String> colors, Set<String> boundaries, List<String> inherited) {
    private static final Set<String> CASTES = Set.of("CASTE", "USE_CASTE", "SELECT_CASTE");
    private static final Set<String> MATERIALS =
            Set.of("MATERIAL", "USE_MATERIAL", "USE_MATERIAL_TEMPLATE", "SELECT_MATERIAL");

    private static final List<TileColorPairs> ALL = List.of(
            plain(List.of("CREATURE_TILE", "ALTTILE", "CREATURE_SOLDIER_TILE", "SOLDIER_ALTTILE"), "COLOR"),
            plain(List.of("GLOWTILE"), "GLOWCOLOR"),
            plain(List.of("GRASS_TILES", "ALT_GRASS_TILES"), "GRASS_COLORS"),
            new TileColorPairs(
                    List.of("CASTE_TILE", "CASTE_ALTTILE", "CASTE_SOLDIER_TILE", "CASTE_SOLDIER_ALTTILE"),
                    List.of("CASTE_COLOR"),
                    CASTES,
                    List.of("CREATURE_TILE", "COLOR")),
            new TileColorPairs(
                    List.of("CASTE_GLOWTILE"), List.of("CASTE_GLOWCOLOR"), CASTES, List.of("GLOWTILE", "GLOWCOLOR")),
            new TileColorPairs(
                    List.of("TILE", "ITEM_SYMBOL"),
                    List.of("DISPLAY_COLOR", "TILE_COLOR", "BUILD_COLOR", "BASIC_COLOR"),
                    MATERIALS,
                    List.of()));

    /** The pairing of a token. Those of plants go by name: SHRUB_TILE with SHRUB_COLOR. */
    static TileColorPairs of(String token) {
        for (TileColorPairs pairs : ALL) {
            if (pairs.tiles.contains(token) || pairs.colors.contains(token)) {
                return pairs;
            }
        }
        String stem = token.replaceFirst("_(TILE|COLOR)$", "");
        return plain(List.of(stem + "_TILE"), stem + "_COLOR");
    }

    private static TileColorPairs plain(List<String> tiles, String color) {
        return new TileColorPairs(tiles, List.of(color), Set.of(), List.of());
    }
}
