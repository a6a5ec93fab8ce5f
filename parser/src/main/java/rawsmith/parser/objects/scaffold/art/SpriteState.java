package rawsmith.parser.objects.scaffold.art;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.language.schema.Parameter;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.graphics.SpriteOwner;
import rawsmith.parser.objects.graphics.SpriteUse;
import rawsmith.parser.objects.graphics.sprite.Cells;
import rawsmith.parser.objects.graphics.sprite.SpriteRef;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.objects.meaning.ObjectMeaning;

/**
 * One sprite that a creature, a plant or an item can be given, and the line that gives it.
 *
 * @param use how such a line is known once it is written
 * @param block the token that starts the block it stands in; empty if it stands alone
 * @param growth the plant's growth that it belongs to, or empty
 * @param before the fields before the sprite
 * @param after the fields after the sprite, each with its colon
 */
public record SpriteState(
        String label,
        String description,
        SpriteUse use,
        String block,
        String growth,
        String before,
        SpriteRef.Form form,
        String after) {

    private static final String CREATURE_BLOCK = "CREATURE_GRAPHICS";
    private static final List<String> COMMONEST = List.of("DEFAULT", "CHILD", "ANIMATED", "CORPSE", "GHOST");
    private static final Set<String> VERMIN_FLAGS = Set.of(
            "VERMIN_GROUNDER", "VERMIN_EATER", "VERMIN_SOIL", "VERMIN_SOIL_COLONY", "VERMIN_FISH", "VERMIN_ROTTER");
    private static final int TOOL_LOOKS = 7;

    /** Those that the schema has for the owner's kind, the likeliest first; none if the game cannot draw it. */
    public static List<SpriteState> of(SpriteOwner owner, Meanings meanings) {
        GameVersion version = meanings.workspace().version();
        ObjectMeaning meaning = meanings.find(owner.kind(), owner.id());
        List<AssembledToken> tokens =
                meaning == null ? List.of() : meaning.assembly().tokens();
        if (owner.isCreature()) {
            return ofCreature(tokens.stream().anyMatch(token -> VERMIN_FLAGS.contains(token.name())), version);
        }
        if (version.isBefore(GameVersion.V50)) {
            return List.of();
        }
        return owner.kind().equals("PLANT") ? ofPlant(tokens, version) : ofItem(owner, version);
    }

    private static List<SpriteState> ofCreature(boolean vermin, GameVersion version) {
        List<SpriteState> states = new ArrayList<>();
        for (TokenSpec spec : spriteTokens("creature_graphics", version)) {
            String name = spec.name();
            boolean isTexture = spec.group().equals("States");
            if (vermin || !spec.group().equals("Vermin")) {
                SpriteUse use = isTexture ? new SpriteUse("", "", name) : role(name);
                states.add(creatureState(name, spec.description(), use, isTexture ? ":AS_IS" : "", version));
            }
        }
        for (List<String> unit : List.of(
                List.of("CHILD", "The creature while it is young."),
                List.of("BABY", "The creature while it is carried by its mother."),
                List.of("TRAINED_WAR", "The creature once it is trained for war."),
                List.of("TRAINED_HUNTER", "The creature once it is trained to hunt."))) {
            states.add(creatureState(unit.get(0), unit.get(1), role(unit.get(0)), ":AS_IS:DEFAULT", version));
        }
        if (!version.isBefore(GameVersion.V50)) {
            states.add(new SpriteState(
                    "STATUE",
                    "A statue of the creature. Drag over two cells, one above the other.",
                    new SpriteUse("", "", "STATUE"),
                    "STATUE_CREATURE_GRAPHICS",
                    "",
                    "DEFAULT",
                    SpriteRef.Form.CORNERS,
                    ""));
        }
        List<String> first = vermin ? List.of("VERMIN", "VERMIN_ALT", "REMAINS") : COMMONEST;
        states.sort(Comparator.comparingInt(
                state -> first.contains(state.label) ? first.indexOf(state.label) : first.size()));
        return states;
    }

    private static SpriteState creatureState(
            String name, String description, SpriteUse use, String after, GameVersion version) {
        SpriteRef.Form form = version.isBefore(GameVersion.V50) ? SpriteRef.Form.CELL : SpriteRef.Form.CELL_OR_LARGE;
        return new SpriteState(name, description, use, CREATURE_BLOCK, "", name, form, after);
    }

    private static List<SpriteState> ofPlant(List<AssembledToken> tokens, GameVersion version) {
        List<SpriteState> states = new ArrayList<>();
        String likeliest = "Shrubs and crops";
        for (AssembledToken token : tokens) {
            likeliest = token.name().equals("TREE") ? "Trees" : token.name().equals("GRASS") ? "Grass" : likeliest;
        }
        for (TokenSpec spec : spriteTokens("plant_graphics", version)) {
            if (spec.group().equals(likeliest)
                    || (likeliest.equals("Trees") && spec.name().equals("SEED"))) {
                states.add(member(spec, "PLANT_GRAPHICS", ""));
            }
        }
        for (AssembledToken token : tokens) {
            if (token.name().equals("GROWTH")) {
                spriteTokens("growth_graphics", version)
                        .forEach(spec -> states.add(member(spec, "PLANT_GRAPHICS", token.field(1))));
            }
        }
        return states.stream().distinct().toList();
    }

    private static List<SpriteState> ofItem(SpriteOwner item, GameVersion version) {
        String main = item.kind().replaceFirst("^ITEM_", "") + "_GRAPHICS";
        List<SpriteState> states = new ArrayList<>();
        for (TokenSpec spec : Schema.get().scope("graphics_file").ownTokens()) {
            if (!spec.name().startsWith(main) || !spec.versions().contains(version)) {
                continue;
            }
            if (main.equals("TOY_GRAPHICS")) {
                for (String material : List.of("WOOD", "STONE", "METAL", "GLASS")) {
                    states.add(plain(
                            main + " " + material, spec.description(), "", main, ":" + item.id() + ":" + material));
                }
            } else if (startsWithSprite(spec)) {
                states.add(plain(spec.name(), spec.description(), "", spec.name(), ":" + item.id()));
            }
            String block = main.equals("TOOL_GRAPHICS") ? "ADD_TOOL_GRAPHICS" : main;
            if (spec.opens() != null) {
                spriteTokens(spec.opens().name(), version).forEach(member -> states.add(member(member, block, "")));
            }
        }
        for (String material :
                main.equals("TOOL_GRAPHICS") ? List.of("WOOD", "STONE", "METAL", "GLASS") : List.<String>of()) {
            for (int look = 1; look <= TOOL_LOOKS; look++) {
                String name = main + "_" + material;
                states.add(plain(
                        name + " " + look,
                        "One look of the tool in that material.",
                        "ADD_TOOL_GRAPHICS",
                        name + ":" + look,
                        ""));
            }
        }
        return states;
    }

    private static SpriteState member(TokenSpec spec, String block, String growth) {
        String label = (growth + " " + spec.name()).strip();
        return new SpriteState(
                label, spec.description(), role(label), block, growth, spec.name(), SpriteRef.Form.CELL, "");
    }

    private static SpriteState plain(String label, String description, String block, String before, String after) {
        return new SpriteState(label, description, role(label), block, "", before, SpriteRef.Form.CELL, after);
    }

    private static SpriteUse role(String name) {
        return new SpriteUse("", name, SpriteUse.DEFAULT);
    }

    /** The tokens of a scope that take a sprite and nothing else. */
    private static List<TokenSpec> spriteTokens(String scope, GameVersion version) {
        return Schema.get().scope(scope).ownTokens().stream()
                .filter(spec ->
                        !spec.isPattern() && !spec.isUnsure() && spec.versions().contains(version))
                .filter(spec -> spec.parameters().size() == 1 && startsWithSprite(spec))
                .toList();
    }

    private static boolean startsWithSprite(TokenSpec spec) {
        return !spec.parameters().isEmpty()
                && spec.parameters().get(0) instanceof Parameter.Compound compound
                && compound.typeName().endsWith("sprite");
    }

    /** Why it cannot have that block of cells, or null if it can. */
    public @Nullable String refusal(Cells cells) {
        return SpriteRef.refusal(label, form, cells);
    }

    String line(String page, Cells cells) {
        return "[" + before + ":" + page + ":" + SpriteRef.coordinates(form, cells) + after + "]";
    }
}
