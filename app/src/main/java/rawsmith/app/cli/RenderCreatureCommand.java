package rawsmith.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rawsmith.app.drawing.scene.Drawing;
import rawsmith.app.drawing.scene.ImageSource;
import rawsmith.app.drawing.scene.SceneBuilder;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.problem.Spelling;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.catalog.Catalog;
import rawsmith.parser.objects.graphics.Picture;
import rawsmith.parser.objects.graphics.PreparedSprite;
import rawsmith.parser.objects.graphics.SpriteIndex;
import rawsmith.parser.objects.graphics.SpriteOwner;
import rawsmith.parser.objects.graphics.SpriteUse;
import rawsmith.parser.objects.graphics.SpriteVariant;
import rawsmith.parser.objects.graphics.layer.Individual;
import rawsmith.parser.objects.graphics.layer.Trait;
import rawsmith.render.scene.ColorScheme;
import rawsmith.render.scene.Scene;

/** {@code render creature}: the sprite that the game would show for one individual. */
final class RenderCreatureCommand implements CliCommand {
    @Override
    public void declare(CommandSyntax syntax) {
        WorkspaceOptions.declare(syntax);
        syntax.requiredOption("--id", "ID", "The creature.")
                .option(
                        "--state",
                        "S",
                        "A state such as CORPSE or ANIMATED, PORTRAIT, STATUE, or the name of any sprite line, such as"
                                + " MINER. Default: DEFAULT.")
                .option("--caste", "C", "Its caste. Default: the first that has a sprite.")
                .flag("--child", "It is a child.")
                .flag("--ghost", "It is a ghost.")
                .repeatableOption("--syn-class", "S", "It has a syndrome of this class.")
                .option(
                        "--layer",
                        "NAME",
                        "Draw an individual who shows the first layer of this name, keeping to the other options.");
        RenderOptions.declare(syntax);
    }

    @Override
    public ExitStatus run(GivenArguments arguments, Terminal terminal) throws CommandException, IOException {
        RenderOptions output = new RenderOptions(arguments);
        Workspace workspace = WorkspaceOptions.load(arguments);
        output.protect(workspace);
        Picture picture =
                picture(SpriteIndex.of(Analysis.of(workspace, List.of()).meanings(), null), arguments);
        for (Path image : picture.images()) {
            output.protect(image);
        }
        ColorScheme colors = SceneBuilder.usualColors(workspace.version());
        Drawing drawing = new SceneBuilder(ImageSource.readingOnce(), colors).draw(picture);
        Scene scene = drawing.scene();
        if (scene == null) {
            throw new CommandException(
                    drawing.troubles().isEmpty()
                            ? "no layer of " + arguments.text("--id") + " is drawn for such an individual"
                            : drawing.troubles().get(0));
        }
        output.write(scene);
        drawing.troubles().forEach(trouble -> terminal.complain("the picture is incomplete: " + trouble));
        return drawing.troubles().isEmpty() ? ExitStatus.OK : ExitStatus.INPUT_ERRORS;
    }

    private static Picture picture(SpriteIndex sprites, GivenArguments arguments) throws CommandException {
        SpriteOwner creature = creature(sprites, arguments.text("--id"));
        String state = Objects.requireNonNullElse(arguments.optional("--state"), SpriteUse.DEFAULT);
        List<String> castes = castes(sprites, creature, arguments.optional("--caste"));
        String layer = arguments.optional("--layer");
        if (layer != null) {
            return new NamedLayerRequest(sprites, creature, layer)
                    .picture(arguments.optional("--state"), castes, described(arguments, ""));
        }
        for (String caste : castes) {
            Individual individual = described(arguments, caste);
            SpriteVariant variant = sprites.chooser(creature).choose(state, individual);
            if (variant != null) {
                PreparedSprite prepared = sprites.graphics().prepare(variant);
                return prepared.picture(prepared.complete(individual));
            }
        }
        String variants = sprites.variantsOf(creature).stream()
                .map(variant -> variant.use().label())
                .distinct()
                .collect(Collectors.joining(", "));
        throw new CommandException(
                creature.id() + " has no " + state + " sprite for such an individual; it has " + variants);
    }

    private static SpriteOwner creature(SpriteIndex sprites, String id) throws CommandException {
        if (!sprites.variantsOf(SpriteOwner.creature(id)).isEmpty()) {
            return SpriteOwner.creature(id);
        }
        Catalog catalog = sprites.graphics().meanings().catalog();
        if (catalog.knows(SpriteOwner.CREATURE, id)) {
            throw new CommandException(id + " has no graphics in the files that were loaded");
        }
        String guess = Spelling.nearest(id, catalog.ids(SpriteOwner.CREATURE));
        throw new CommandException(
                "there is no creature " + id + (guess == null ? "" : "; did you mean " + guess + "?"));
    }

    /** The castes to try in turn. */
    private static List<String> castes(SpriteIndex sprites, SpriteOwner creature, @Nullable String asked)
            throws CommandException {
        List<String> declared = sprites.graphics().anatomyOf(creature).castes();
        if (asked == null) {
            Stream<String> drawn = sprites.variantsOf(creature).stream()
                    .map(variant -> variant.use().caste());
            return Stream.concat(declared.stream(), drawn).distinct().toList();
        }
        if (!declared.isEmpty() && !declared.contains(asked)) {
            throw new CommandException(
                    creature.id() + " has no caste " + asked + "; it has " + String.join(", ", declared));
        }
        return List.of(asked);
    }

    private static Individual described(GivenArguments arguments, String caste) {
        Individual individual = caste.isEmpty() ? Individual.PLAIN : Individual.PLAIN.with(Trait.CASTE, caste);
        if (arguments.has("--child")) {
            individual = individual.with(Trait.AGE, Trait.CHILD);
        }
        if (arguments.has("--ghost")) {
            individual = individual.with(Trait.GHOST, Trait.YES);
        }
        for (String syndromeClass : arguments.all("--syn-class")) {
            individual = individual.with(Trait.syndrome(syndromeClass), Trait.YES);
        }
        return individual;
    }
}
