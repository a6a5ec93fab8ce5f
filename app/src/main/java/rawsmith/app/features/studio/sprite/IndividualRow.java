package rawsmith.app.features.studio.sprite;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.objects.graphics.ItemMaterial;
import rawsmith.parser.objects.graphics.layer.Item;
import rawsmith.parser.objects.graphics.layer.Trait;
import rawsmith.parser.objects.graphics.layer.TraitChoice;

/** One row of the form that describes an individual. */
sealed interface IndividualRow {
    /** The same for rows that differ only in their answer, so that a control can be kept. */
    Object key();

    record Heading(String text) implements IndividualRow {
        @Override
        public Object key() {
            return this;
        }
    }

    record Flag(String label, Trait trait, boolean on) implements IndividualRow {
        @Override
        public Object key() {
            return trait;
        }
    }

    record Pick(String label, TraitChoice choice, TraitChoice.Option chosen) implements IndividualRow {
        @Override
        public Object key() {
            return choice;
        }
    }

    /** What a worn item is made of, among the loaded materials; null if none was chosen. */
    record MadeOf(Item item, List<ItemMaterial> materials, @Nullable ItemMaterial chosen) implements IndividualRow {
        @Override
        public Object key() {
            return List.of(item, materials);
        }
    }

    /** Any number of the items that can be in one place. */
    record Slot(String label, List<Item> items, List<Item> worn) implements IndividualRow {
        @Override
        public Object key() {
            return items;
        }
    }
}
