package rawsmith.parser.objects.graphics;

import rawsmith.parser.objects.graphics.layer.Individual;
import rawsmith.parser.objects.graphics.layer.Item;
import rawsmith.parser.objects.graphics.layer.ItemMaterials;
import rawsmith.parser.objects.graphics.layer.Trait;

/**
 * Something that an item can be made of.
 *
 * @param id as a modder would look for it, such as IRON or OAK WOOD
 * @param color its solid STATE_COLOR, which names a row of the standard palette
 * @param conditionValue what layer conditions call it, such as METAL:IRON or ANY_WOOD_MATERIAL
 */
public record ItemMaterial(String id, String color, String conditionValue) {
    public boolean isMetal() {
        return conditionValue.startsWith(ItemMaterials.METAL);
    }

    public boolean isWood() {
        return conditionValue.equals("ANY_WOOD_MATERIAL");
    }

    /** The individual with one item made of this. */
    public Individual appliedTo(Individual individual, Item item) {
        return individual
                .with(Trait.of(Trait.Kind.ITEM_SUBSTANCE).about(item), id)
                .with(Trait.of(Trait.Kind.ITEM_MATERIAL).about(item), conditionValue)
                .with(Trait.of(Trait.Kind.ITEM_COLOR).about(item), color);
    }
}
