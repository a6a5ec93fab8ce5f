package rawsmith.parser.objects.scaffold.art;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.mods.workspace.ImageInfo;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.objects.catalog.NamedTokens;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.graphics.Graphics;
import rawsmith.parser.objects.graphics.sprite.ExpandedToken;
import rawsmith.parser.objects.graphics.sprite.ImagePath;
import rawsmith.parser.objects.graphics.sprite.SharedDefinitions;
import rawsmith.parser.objects.meaning.IdMention;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.meaning.ScopedTokens;
import rawsmith.parser.objects.scaffold.CopiedText;
import rawsmith.parser.objects.scaffold.NewNames;
import rawsmith.parser.objects.scaffold.ObjectCopy;
import rawsmith.parser.objects.scaffold.ScaffoldException;
import rawsmith.parser.source.change.WorkspaceEdit;
import rawsmith.parser.syntax.Token;

/** Copies an object together with the graphics that draw it, and the images that those need in the new mod. */
public final class CopyWithArt {
    private static final String PAGE = SharedDefinitions.PAGE;

    /** What the copy looks like. */
    public enum Sprites {
        SHARED("The same pictures as the original"),
        COPIED("Copies of its sheets, to paint over"),
        NONE("None");

        private final String label;

        Sprites(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** A graphics block about the original, or a lone line that gives it a sprite, and the object whose text holds it. */
    private record Drawing(ObjectMeaning holder, List<Token> tokens) {}

    private final Graphics graphics;
    private final Mod mod;
    private final ArtAdditions additions;
    private final CopiedText text;
    private final SharedDefinitions definitions;
    private final Map<RawObject, String> copiedPages = new HashMap<>();

    private CopyWithArt(Graphics graphics, Mod mod, ImageBytes images) throws ScaffoldException {
        this.graphics = graphics;
        this.mod = mod;
        additions = new ArtAdditions(graphics, mod, images);
        text = new CopiedText(graphics.workspace());
        definitions =
                new SharedDefinitions(graphics.workspace(), graphics.meanings().catalog());
    }

    public static boolean hasSprites(RawObject original, Meanings meanings) {
        return !drawingsOf(original, meanings).isEmpty();
    }

    public static WorkspaceEdit in(
            Graphics graphics, Mod mod, ObjectCopy.Request request, Sprites sprites, ImageBytes images)
            throws ScaffoldException, IOException {
        CopyWithArt copy = new CopyWithArt(graphics, mod, images);
        if (isArt(request.original())) {
            copy.bringImages(request.original().tokens());
        }
        WorkspaceEdit object = ObjectCopy.in(graphics.workspace(), graphics.meanings(), mod, request, copy.text);
        if (sprites != Sprites.NONE) {
            for (Drawing drawing : drawingsOf(request.original(), graphics.meanings())) {
                copy.add(drawing, request.original(), request.id().strip(), sprites);
            }
        }
        return object.and(copy.additions.finish());
    }

    private static boolean isArt(RawObject object) {
        return object.fileType().folder().equals("graphics");
    }

    private static List<Drawing> drawingsOf(RawObject original, Meanings meanings) {
        List<Drawing> drawings = new ArrayList<>();
        for (RawObject holder :
                isArt(original) ? List.<RawObject>of() : meanings.catalog().objects()) {
            if (!isArt(holder)
                    || holder.tokens().stream()
                            .noneMatch(token -> token.arguments().contains(original.id()))) {
                continue;
            }
            ObjectMeaning meaning = meanings.of(holder);
            Set<Token> naming = CopiedText.mentions(meaning, original).stream()
                    .map(mention -> mention.token().source())
                    .collect(Collectors.toSet());
            ScopedTokens written = meaning.written();
            List<Token> block = new ArrayList<>();
            List<Drawing> lines = new ArrayList<>();
            for (int i = 0; i < written.size(); i++) {
                Token token = written.token(i).source();
                TokenSpec spec = written.spec(i);
                // A line that needs no block, such as ARMOR_GRAPHICS, is no part of the block that it happens to
                // follow.
                if (spec == null
                        || spec.role() != TokenSpec.Role.MEMBER
                        || !spec.scope().equals(holder.fileType().scope())) {
                    block.add(token);
                } else if (naming.contains(token)) {
                    lines.add(new Drawing(meaning, List.of(token)));
                }
            }
            if (holder.role() == TokenSpec.Role.STARTS && naming.contains(holder.head())) {
                drawings.add(new Drawing(meaning, block));
            }
            drawings.addAll(lines);
        }
        return drawings;
    }

    private void add(Drawing drawing, RawObject original, String id, Sprites sprites) throws IOException {
        CopiedText.mentions(drawing.holder, original).forEach(mention -> text.change(mention, id));
        bringImages(drawing.tokens);
        Set<Token> copied = Set.copyOf(drawing.tokens);
        for (IdMention mention : sprites == Sprites.COPIED ? drawing.holder.mentions() : List.<IdMention>of()) {
            Token token = mention.token().source();
            RawObject page = copied.contains(token) && mention.type().kind().equals(PAGE)
                    ? definitions.find(PAGE, mention.id(), token)
                    : null;
            if (page != null) {
                text.change(mention, copyOf(page, id));
            }
        }
        additions.addGraphics(
                NewNames.stem(id).isEmpty() ? additions.modStem() : NewNames.stem(id), text.of(drawing.tokens));
    }

    /** The ID of the page's copy, which is made once; its own ID if it has no image to copy. */
    private String copyOf(RawObject page, String owner) throws IOException {
        String id = copiedPages.get(page);
        if (id == null) {
            Token file = NamedTokens.last(page.tokens(), "FILE");
            Path image = file == null ? null : imageOf(file);
            id = image == null ? page.id() : additions.claimId(PAGE, owner + "_" + page.id());
            copiedPages.put(page, id);
            if (image != null) {
                additions.addPage(
                        id,
                        additions.copyImage(image, id, false),
                        page.tokens().stream()
                                .filter(token -> token.name().contains("_DIM"))
                                .map(token -> "[" + String.join(":", token.fields()) + "]")
                                .toArray(String[]::new));
            }
        }
        return id;
    }

    /** Pages are shared by all mods, but the path of an image is followed in the mod that writes it. */
    private void bringImages(List<Token> tokens) throws IOException {
        for (Token token : tokens) {
            boolean namesImage = token.name().endsWith("FILE") || token.name().startsWith(ExpandedToken.PLACEHOLDER);
            Path image =
                    namesImage && !graphics.workspace().modOf(token).root().equals(mod.root()) ? imageOf(token) : null;
            if (image != null) {
                text.change(token, 1, additions.copyImage(image, String.valueOf(image.getFileName()), true));
            }
        }
    }

    private @Nullable Path imageOf(Token token) {
        ImageInfo image = ImagePath.of(
                        ExpandedToken.of(token), graphics.workspace().modOf(token))
                .image();
        return image == null || image.status() == ImageInfo.Status.OUTSIDE_THE_MOD ? null : image.path();
    }
}
