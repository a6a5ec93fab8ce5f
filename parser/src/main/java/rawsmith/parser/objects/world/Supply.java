package rawsmith.parser.objects.world;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.ObjectMeaning;

/** What satisfies one reagent, and where that comes from. */
public final class Supply {
    /** Materials that the game has built in or invents have these traits, though no raw does. */
    private static final Set<String> ALSO_UNWRITTEN = Set.of("IS_GLASS", "DIVINE");

    private final World world;
    private final Reagent reagent;
    private final ItemName item;
    private final List<String> traits;

    Supply(World world, Reagent reagent) {
        this.world = world;
        this.reagent = reagent;
        item = reagent.item();
        traits = reagent.wantedTraits();
    }

    /** Whether it names no material and asks nothing of one. */
    public boolean takesAnyMaterial() {
        return item.material().equals(MaterialName.ANY) && traits.isEmpty();
    }

    /** The materials of the raws that it names and whose traits it asks for, whatever items are made of them. */
    public Stream<Materials.Found> materials() {
        return world.materials().named(item.material()).filter(found -> found.traits()
                .containsAll(traits));
    }

    /** The PRODUCTs that are sure to make such an item. One that takes its material from a reagent is not. */
    public List<World.Use> reactions() {
        List<World.Use> making = new ArrayList<>();
        for (World.Use use : item.type().isEmpty() ? world.uses("PRODUCT") : world.uses("PRODUCT", item.type())) {
            ItemName made = ItemName.at(use.token(), 3, use.object().object());
            if ((item.type().isEmpty() || item.type().equals(made.type()))
                    && (item.subtype().isEmpty() || item.subtype().equals(made.subtype()))
                    && accepts(made.material())) {
                making.add(use);
            }
        }
        return making;
    }

    private boolean accepts(MaterialName made) {
        MaterialName wanted = item.material();
        if (!wanted.kind().isEmpty()
                && !(wanted.owner().isEmpty() ? wanted.kind().equals(made.kind()) : wanted.equals(made))) {
            return false;
        }
        return traits.isEmpty()
                || (made.isOfAnObject()
                        && world.materials().named(made).anyMatch(found -> found.traits()
                                .containsAll(traits)));
    }

    /** Why nothing loaded can ever be this reagent; null if something can, or if that cannot be told. */
    public @Nullable Fact deadEnd() {
        Fact misfit = misfit();
        return misfit != null ? misfit : lackOfSource();
    }

    /** That no material has all that it asks for; null if one has, or may have. */
    public @Nullable Fact misfit() {
        MaterialName material = item.material();
        if (traits.isEmpty() || !world.isWhole()) return null;
        if (material.isOfAnObject()) {
            Materials.Found named =
                    world.materials().named(material).findFirst().orElse(null);
            List<String> lacking = new ArrayList<>(traits);
            if (named == null || named.traits().containsAll(traits)) return null;
            lacking.removeAll(named.traits());
            return fact("It must be " + material.label() + ", which lacks " + String.join(" and ", lacking) + ".");
        }
        boolean written = material.kind().isEmpty() || material.kind().equals("INORGANIC");
        if (!written
                || traits.stream().anyMatch(ALSO_UNWRITTEN::contains)
                || world.materials().anyHas(material, traits)) {
            return null;
        }
        return fact("No " + (material.kind().isEmpty() ? "" : "inorganic ") + "material has "
                + String.join(" together with ", traits) + ".");
    }

    /** That nothing makes the one item or material that it names; null if something does, or may do. */
    public @Nullable Fact lackOfSource() {
        if (!world.isWhole()) return null;
        ObjectMeaning subtype = world.meanings().find("ITEM_" + item.type(), item.subtype());
        if (subtype != null && isNowhere(subtype)) {
            return fact("No civilization and no reaction makes " + item.subtype() + ".");
        }
        MaterialName material = item.material();
        ObjectMeaning owner = material.isOfAnObject() ? world.meanings().find(material.kind(), material.owner()) : null;
        if (owner == null || !isNowhere(owner)) return null;
        List<Fact> makers = new ArrayList<>();
        Sources.addMakers(world, material.owner(), Set.of(material.kind() + "_MAT"), makers);
        return makers.isEmpty()
                ? fact(material.owner() + " is found nowhere, and nothing makes or yields " + material.label() + ".")
                : null;
    }

    private boolean isNowhere(ObjectMeaning meaning) {
        RawObject object = meaning.object();
        return meaning.assembly().isComplete()
                && world.occurrenceOf(meaning).isNowhere()
                && !world.isScripted(object.id());
    }

    private Fact fact(String text) {
        return new Fact(text, reagent.token());
    }
}
