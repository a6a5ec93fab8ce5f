package rawsmith.parser.objects.graphics.layer;

/** The material flags that say what an item is made of, of which an item has one, and how they contain each other. */
public final class ItemMaterials {
    public static final String METAL = "METAL:";

    private ItemMaterials() {}

    static boolean isMaterial(String flag) {
        return flag.startsWith("ANY_")
                || switch (flag) {
                    case "WOVEN_ITEM", "GLASS_MATERIAL", "METAL_ITEM_MATERIAL", "IS_DIVINE_MATERIAL" -> true;
                    default -> false;
                };
    }

    public static boolean isA(String material, String wanted) {
        return material.equals(wanted)
                || switch (wanted) {
                    case "METAL_ITEM_MATERIAL" -> material.startsWith(METAL);
                    case "INORGANIC" ->
                        isA(material, "METAL_ITEM_MATERIAL")
                                || material.equals("ANY_STONE_MATERIAL")
                                || material.equals("ANY_GEM_MATERIAL")
                                || material.equals("IS_DIVINE_MATERIAL");
                    case "WOVEN_ITEM" ->
                        material.equals("ANY_PLANT_MATERIAL")
                                || material.equals("ANY_SILK_MATERIAL")
                                || material.equals("ANY_YARN_MATERIAL");
                    default -> false;
                };
    }
}
