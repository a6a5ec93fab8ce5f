package rawsmith.parser.objects.scaffold.art;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.graphics.Graphics;
import rawsmith.parser.objects.graphics.SpriteIndex;
import rawsmith.parser.objects.graphics.SpriteOwner;
import rawsmith.parser.objects.graphics.SpriteVariant;
import rawsmith.parser.objects.graphics.layer.LayerSet;
import rawsmith.parser.objects.graphics.sprite.ExpandedToken;
import rawsmith.parser.objects.graphics.sprite.ImagePath;
import rawsmith.parser.objects.graphics.sprite.SharedDefinitions;
import rawsmith.parser.objects.graphics.sprite.SpriteLines;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;

/**
 * Copies layer sets into a mod with their comments and layout, changing some tokens on the way. Tile pages are shared by
 * all mods, but a palette's image is sought in the mod that names it, so it is copied too. So is a template that has to change.
 */
final class SetCopier {
    /** Gives the fields that a token should have in the copy, or null to leave it. */
    interface Rewrite extends Function<Token, @Nullable List<String>> {}

    private final Graphics graphics;
    private final SharedDefinitions definitions;
    private final Mod mod;
    private final ArtAdditions additions;
    private final Rewrite rewrite;
    private final Map<RawObject, String> copiedTemplates = new HashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();

    SetCopier(Graphics graphics, Mod mod, ArtAdditions additions, Rewrite rewrite) {
        this.graphics = graphics;
        this.definitions =
                new SharedDefinitions(graphics.workspace(), graphics.meanings().catalog());
        this.mod = mod;
        this.additions = additions;
        this.rewrite = rewrite;
    }

    /** The layer sets that the game would use, leaving out those that later ones replace. */
    static List<SpriteVariant.Layered> setsInForce(SpriteIndex sprites, SpriteOwner creature) {
        List<SpriteVariant.Layered> sets = new ArrayList<>();
        for (SpriteVariant variant : sprites.variantsOf(creature)) {
            if (variant instanceof SpriteVariant.Layered set
                    && variant.equals(sprites.chooser(creature).best(variant.use()))) {
                sets.add(set);
            }
        }
        return sets;
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    /** Adds the sets to the graphics file of that name, as those of a creature. */
    void copy(List<SpriteVariant.Layered> sets, String creature, String stem) {
        StringBuilder text = new StringBuilder();
        String open = "";
        for (SpriteVariant.Layered set : sets) {
            String caste = set.use().caste();
            String head = caste.isEmpty()
                    ? "[CREATURE_GRAPHICS:" + creature + "]\n"
                    : "[CREATURE_CASTE_GRAPHICS:" + creature + ":" + caste + "]\n";
            text.append(text.isEmpty() ? "" : "\n").append(head.equals(open) ? "" : head);
            text.append('\t').append(textOf(set.tokens(), stem, "")).append('\n');
            open = head;
        }
        additions.addGraphics(stem, text.toString());
    }

    /** The template that a USE_LAYER_SET_TEMPLATE means; null for any other token, or if it is not loaded. */
    @Nullable
    RawObject templateOf(Token use) {
        return use.name().equals(LayerSet.TEMPLATE_USE)
                ? definitions.find(SharedDefinitions.TEMPLATE, use.field(1), use)
                : null;
    }

    /** The ID of the changed copy of a template, which is made once; null if it needs no change. */
    @Nullable
    String changedTemplate(RawObject template, String stem) {
        if (!copiedTemplates.containsKey(template)) {
            boolean changes = template.tokens().stream().anyMatch(token -> rewrite.apply(token) != null);
            String id = changes
                    ? additions.claimId(SharedDefinitions.TEMPLATE, stem.toUpperCase(Locale.ROOT) + "_" + template.id())
                    : "";
            copiedTemplates.put(template, id);
            if (changes) {
                additions.addGraphics(stem, textOf(template.tokens(), stem, id) + "\n");
                notes.add("The template " + template.id() + " has to change too, so it is copied as " + id + ".");
            }
        }
        String id = copiedTemplates.getOrDefault(template, "");
        return id.isEmpty() ? null : id;
    }

    private String textOf(List<Token> tokens, String stem, String newTemplateId) {
        SyntaxTree tree = graphics.workspace().treeOf(tokens.get(0));
        RawObject holder = Objects.requireNonNull(graphics.meanings().catalog().objectOf(tokens.get(0)));
        SpriteLines lines = new SpriteLines(holder.blocks().get(0));
        StringBuilder text = new StringBuilder();
        int copied = tree.span(tokens.get(0)).start();
        for (Token token : tokens) {
            Span span = tree.span(token);
            // A set runs to the end of its block, which may go on with the old creature's other sprites.
            if (isOfLayers(token) || lines.spriteOf(token) == null) {
                List<String> fields = token.name().equals(SharedDefinitions.TEMPLATE)
                        ? List.of(token.name(), newTemplateId)
                        : fieldsOf(token, stem, newTemplateId.isEmpty());
                text.append(tree.text(), copied, span.start());
                text.append(fields == null ? span.of(tree.text()) : "[" + String.join(":", fields) + "]");
            }
            copied = span.end();
        }
        return text.toString();
    }

    static boolean isOfLayers(Token token) {
        return token.name().equals("LAYER")
                || token.name().equals("TISSUE_SWAP")
                || token.name().startsWith(ExpandedToken.PLACEHOLDER);
    }

    private @Nullable List<String> fieldsOf(Token token, String stem, boolean followsTemplates) {
        RawObject template = followsTemplates ? templateOf(token) : null;
        String changed = template == null ? null : changedTemplate(template, stem);
        if (changed != null) {
            return List.of(token.name(), changed);
        }
        boolean namesImage = token.name().equals("LS_PALETTE_FILE")
                || (token.name().startsWith(ExpandedToken.PLACEHOLDER)
                        && token.field(1).matches("(?i).*\\.(png|bmp)"));
        return namesImage ? paletteLine(token) : rewrite.apply(token);
    }

    private @Nullable List<String> paletteLine(Token token) {
        Mod home = graphics.workspace().modOf(token);
        if (home.root().equals(mod.root()) || token.field(1).startsWith(ExpandedToken.PLACEHOLDER)) {
            return null;
        }
        Path image = ImagePath.fileOf(ExpandedToken.of(token), home);
        String failure = "The palette " + token.field(1) + " could not be read from " + home.id()
                + ", so your mod will lack it.";
        if (image == null) {
            notes.add(failure);
            return null;
        }
        try {
            return List.of(token.name(), additions.copyImage(image, String.valueOf(image.getFileName()), true));
        } catch (IOException unreadable) {
            notes.add(failure);
            return null;
        }
    }
}
