package rawsmith.parser.editing.assist;

import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.language.schema.Parameter;
import rawsmith.parser.mods.workspace.ImageInfo;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.catalog.NamedTokens;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.graphics.sprite.ExpandedToken;
import rawsmith.parser.objects.graphics.sprite.ImagePath;
import rawsmith.parser.syntax.Token;

/** Picks the small picture that goes with an object or an argument. */
final class PreviewIcons {

    private PreviewIcons() {}

    static boolean isSchemeColor(Parameter.Slot slot) {
        return slot.name().endsWith("foreground") || slot.name().endsWith("background");
    }

    static Completion.@Nullable Picture of(RawObject object, Workspace workspace) {
        if (object.kind().equals("COLOR")) {
            Token rgb = NamedTokens.last(object.tokens(), "RGB");
            return rgb == null
                    ? null
                    : new Completion.Swatch(channel(rgb, 1) << 16 | channel(rgb, 2) << 8 | channel(rgb, 3));
        }
        Token file = object.fileType().folder().equals("graphics") ? NamedTokens.last(object.tokens(), "FILE") : null;
        return file == null ? null : ofImage(file, workspace.modOf(file));
    }

    static Completion.@Nullable Picture ofImage(Token file, Mod mod) {
        ImageInfo image = ImagePath.of(ExpandedToken.of(file), mod).image();
        return image != null && image.status() == ImageInfo.Status.READABLE
                ? new Completion.Thumbnail(image.path())
                : null;
    }

    private static int channel(Token rgb, int field) {
        return GameNumbers.readInt(rgb.field(field)) & 0xff;
    }
}
