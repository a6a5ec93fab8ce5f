package rawsmith.parser.checks.play;

import rawsmith.parser.Raws;

/** A game with a few stones, a crop, a bow and one civilization. */
final class SmallWorld {
    private SmallWorld() {}

    static Raws withGame() {
        return new Raws()
                .nextMod("game")
                .with("MATERIAL_TEMPLATE", "[MATERIAL_TEMPLATE:ROCK]")
                .with(
                        "INORGANIC",
                        "[INORGANIC:CHALK][SEDIMENTARY][REACTION_CLASS:FLUX][MATERIAL_REACTION_PRODUCT:LIME:INORGANIC:CHALK][INORGANIC:SHALE][SEDIMENTARY]")
                .with("PLANT", "[PLANT:RYE][BIOME:ANY_GRASSLAND][SEED:a:b:0:0:0:NONE]")
                .with("ITEM", "[ITEM_WEAPON:BOW][RANGED:BOW:ARROW][ITEM_AMMO:ARROWS][CLASS:ARROW][ITEM_AMMO:BOLTS]")
                .with("ENTITY", "[ENTITY:MOUNTAIN][SITE_CONTROLLABLE]")
                .nextMod("trial");
    }
}
