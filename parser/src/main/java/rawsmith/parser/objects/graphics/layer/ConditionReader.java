package rawsmith.parser.objects.graphics.layer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.objects.graphics.layer.Trait.Kind;
import rawsmith.parser.objects.graphics.sprite.ExpandedToken;
import rawsmith.parser.objects.graphics.sprite.SpriteRef;

/** Gathers the conditions of one layer or one group. */
final class ConditionReader {
    private static final List<String> YOUNG = List.of(Trait.CHILD, Trait.BABY);

    private final List<Condition> conditions = new ArrayList<>();
    private final List<Layer.Swap> swaps = new ArrayList<>();
    /** The tests of the last worn item; before there is one, those that wait for it. */
    private List<TraitRequirement> itemTests = new ArrayList<>();

    private boolean hasWornItem;
    private boolean hasUnknownToken;
    private @Nullable Map<Trait, List<String>> alternatives;
    private String tissue = "";
    private String part = "";

    List<Condition> conditions() {
        return conditions;
    }

    List<Layer.Swap> swaps() {
        return swaps;
    }

    /** False if a token was no condition, or tests an item that nothing names. */
    boolean isUnderstood() {
        return !hasUnknownToken && (hasWornItem || itemTests.isEmpty());
    }

    void read(ExpandedToken line) {
        if (line.name().startsWith("TISSUE_")) {
            readTissueTest(line);
        } else if (line.name().startsWith("BP_")) {
            readPartTest(line);
        } else {
            readCondition(line);
        }
    }

    private void readCondition(ExpandedToken line) {
        switch (line.name()) {
            case "CONDITION_CASTE" -> anyOf(line, Trait.CASTE, List.of(line.field(1)));
            case "CONDITION_PROFESSION_CATEGORY" -> anyOf(line, Trait.PROFESSION, line.fieldsFrom(1));
            case "CONDITION_CHILD" -> conditions.add(TraitRequirement.oneOf(line.token(), Trait.AGE, YOUNG));
            case "CONDITION_NOT_CHILD" -> is(line, Trait.AGE, Trait.ADULT);
            case "CONDITION_GHOST" -> is(line, Trait.GHOST, Trait.YES);
            case "CONDITION_SYN_CLASS" -> is(line, Trait.syndrome(line.field(1)), Trait.YES);
            case "CONDITION_RANDOM_PART_INDEX" ->
                conditions.add(range(line, new Trait(Kind.RANDOM_PART, "", line.field(1)), 2, 2));
            case "CONDITION_HAUL_COUNT_MIN" -> atLeast(line, Trait.of(Kind.HAUL_COUNT));
            case "CONDITION_HAUL_COUNT_MAX" -> atMost(line, Trait.of(Kind.HAUL_COUNT));
            case "CONDITION_BODY_SIZE_MIN" -> atLeast(line, Trait.of(Kind.BODY_SIZE));
            case "CONDITION_BP", "LG_CONDITION_BP" -> part = line.field(2);
            case "CONDITION_TISSUE_LAYER" -> {
                tissue = line.field(2).equals("ALL") ? line.field(3) : line.field(2) + " " + line.field(3);
                is(line, ofTissue(Kind.TISSUE_PRESENT), Trait.YES);
            }
            case "CONDITION_ITEM_WORN" -> {
                itemTests = hasWornItem ? new ArrayList<>() : itemTests;
                hasWornItem = true;
                conditions.add(item(line, false, itemTests));
            }
            case "SHUT_OFF_IF_ITEM_PRESENT" -> conditions.add(item(line, true, List.of()));
            default -> readItemTest(line);
        }
    }

    private static ItemCondition item(ExpandedToken line, boolean forbidden, List<TraitRequirement> tests) {
        int place = line.field(1).startsWith("BY_") ? 2 : 1;
        List<String> ids = line.fieldsFrom(place + 2);
        boolean any = ids.isEmpty() || ids.contains("NONE") || ids.contains("NO_SUBTYPE");
        return new ItemCondition(
                line.token(),
                forbidden,
                line.field(place),
                line.field(place + 1),
                any ? List.of(Item.ANY) : ids,
                tests);
    }

    private void readItemTest(ExpandedToken line) {
        switch (line.name()) {
            case "ITEM_QUALITY" -> itemTests.add(range(line, Trait.of(Kind.ITEM_QUALITY), 1, 1));
            case "ITEM_QUALITY_RANGE" -> itemTests.add(range(line, Trait.of(Kind.ITEM_QUALITY), 1, 2));
            case "ITEM_DAMAGE" -> itemTests.add(range(line, Trait.of(Kind.ITEM_DAMAGE), 1, 2));
            case "CONDITION_DYE" -> itemIs(line, Kind.ITEM_DYE, line.field(1));
            case "CONDITION_NOT_DYED" -> itemIs(line, Kind.ITEM_DYE, Trait.NONE);
            case "CONDITION_MATERIAL_TYPE" ->
                itemIs(
                        line,
                        Kind.ITEM_MATERIAL,
                        line.field(1).equals("METAL") ? ItemMaterials.METAL + line.field(2) : line.field(1));
            case "CONDITION_MATERIAL_FLAG" -> {
                for (String flag : line.fieldsFrom(1)) {
                    readMaterialFlag(line, flag);
                }
            }
            default -> hasUnknownToken = true;
        }
    }

    private void readMaterialFlag(ExpandedToken line, String flag) {
        if (flag.equals("NOT_ARTIFACT")) {
            itemIs(line, Kind.ITEM_ARTIFACT, Trait.NO);
        } else if (flag.equals("IS_CRAFTED_ARTIFACT")) {
            itemIs(line, Kind.ITEM_ARTIFACT, Trait.YES);
        } else if (ItemMaterials.isMaterial(flag)) {
            itemIs(line, Kind.ITEM_MATERIAL, flag);
        } else {
            itemTests.add(TraitRequirement.is(line.token(), new Trait(Kind.ITEM_FLAG, "", flag), Trait.YES));
        }
    }

    private void readTissueTest(ExpandedToken line) {
        switch (line.name()) {
            case "TISSUE_MIN_LENGTH" -> atLeast(line, ofTissue(Kind.TISSUE_LENGTH));
            case "TISSUE_MAX_LENGTH" -> atMost(line, ofTissue(Kind.TISSUE_LENGTH));
            case "TISSUE_MIN_DENSITY" -> atLeast(line, ofTissue(Kind.TISSUE_DENSITY));
            case "TISSUE_MAX_DENSITY" -> atMost(line, ofTissue(Kind.TISSUE_DENSITY));
            case "TISSUE_MAY_HAVE_COLOR" -> anyOf(line, ofTissue(Kind.TISSUE_COLOR), line.fieldsFrom(1));
            case "TISSUE_MAY_HAVE_SHAPING" -> anyOf(line, ofTissue(Kind.TISSUE_SHAPING), List.of(line.field(1)));
            case "TISSUE_NOT_SHAPED" -> is(line, ofTissue(Kind.TISSUE_SHAPING), Trait.NONE);
            case "TISSUE_SWAP" -> {
                SpriteRef sprite = SpriteRef.read(line, 3, SpriteRef.Form.CELL_OR_LARGE);
                if (sprite != null) {
                    TraitRequirement curly = TraitRequirement.between(
                            line.token(), ofTissue(Kind.TISSUE_CURLINESS), line.numberOr(2, 0), Integer.MAX_VALUE);
                    swaps.add(new Layer.Swap(curly, sprite));
                }
            }
            default -> hasUnknownToken = true;
        }
    }

    private void readPartTest(ExpandedToken line) {
        switch (line.name()) {
            case "BP_PRESENT" -> is(line, new Trait(Kind.PART_MISSING, part, ""), Trait.NO);
            case "BP_MISSING" -> is(line, new Trait(Kind.PART_MISSING, part, ""), Trait.YES);
            case "BP_SCARRED" -> is(line, new Trait(Kind.PART_SCARRED, part, ""), Trait.YES);
            case "BP_APPEARANCE_MODIFIER_RANGE" ->
                conditions.add(range(line, new Trait(Kind.PART_MODIFIER, part, line.field(1)), 2, 3));
            default -> hasUnknownToken = true;
        }
    }

    private Trait ofTissue(Kind kind) {
        return new Trait(kind, tissue, "");
    }

    private void is(ExpandedToken line, Trait trait, String value) {
        conditions.add(TraitRequirement.is(line.token(), trait, value));
    }

    private void itemIs(ExpandedToken line, Kind kind, String value) {
        itemTests.add(TraitRequirement.is(line.token(), Trait.of(kind), value));
    }

    /** Repeats of such a line widen the first instead of adding a condition. */
    private void anyOf(ExpandedToken line, Trait trait, List<String> values) {
        if (values.isEmpty()) {
            return;
        }
        if (alternatives == null) {
            alternatives = new HashMap<>();
        }
        List<String> known = alternatives.get(trait);
        if (known == null) {
            known = new ArrayList<>(values);
            alternatives.put(trait, known);
            conditions.add(TraitRequirement.oneOf(line.token(), trait, known));
        } else {
            known.addAll(values);
        }
    }

    private void atLeast(ExpandedToken line, Trait trait) {
        conditions.add(TraitRequirement.between(line.token(), trait, line.numberOr(1, 0), Integer.MAX_VALUE));
    }

    private void atMost(ExpandedToken line, Trait trait) {
        conditions.add(TraitRequirement.between(line.token(), trait, Integer.MIN_VALUE, line.numberOr(1, 0)));
    }

    private static TraitRequirement range(ExpandedToken line, Trait trait, int minField, int maxField) {
        int min = line.numberOr(minField, 0);
        return TraitRequirement.between(line.token(), trait, min, line.numberOr(maxField, min));
    }
}
