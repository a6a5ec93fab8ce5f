package rawsmith.parser.objects.scaffold;

import java.util.Comparator;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.Argument;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.catalog.InGameName;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.meaning.ScopedTokens;
import rawsmith.parser.source.change.WorkspaceEdit;
import rawsmith.parser.syntax.Token;

/** Starts a new object as a copy of another, with its patches, under a new ID and name. */
public final class ObjectCopy {
    /** Without one of these in an entity, nobody makes the thing. Ammunition also needs the right weapon above it. */
    private static final Pattern PERMITTING = Pattern.compile(
            "PERMITTED_(REACTION|BUILDING)|WEAPON|DIGGER|ARMOR|HELM|GLOVES|PANTS|SHOES|SHIELD|TOOL|TOY|INSTRUMENT|TRAPCOMP|SIEGEAMMO");

    /**
     * What the user chose.
     *
     * @param name what players will read; if it is blank, the original's names stay
     * @param plural blank for the regular one
     */
    public record Request(RawObject original, String id, String name, String plural) {}

    private ObjectCopy() {}

    /** The object that this one is, patches or draws; null if its definition is not loaded. */
    public static @Nullable RawObject originalOf(RawObject object, Meanings meanings) {
        if (object.role() == TokenSpec.Role.DEFINES) {
            return object;
        }
        return meanings.of(object).mentions().stream()
                .filter(mention -> object.role() == TokenSpec.Role.STARTS
                        && mention.token().source().equals(object.head())
                        && !mention.type().kind().equals("TILE_PAGE"))
                .map(mention -> meanings.catalog().find(mention.type().kind(), mention.id()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** {@code text} may hold changes already, such as the paths of images that are copied along. */
    public static WorkspaceEdit in(Workspace workspace, Meanings meanings, Mod mod, Request request, CopiedText text)
            throws ScaffoldException {
        ModAdditions additions = ModAdditions.ofWritable(mod);
        RawObject original = request.original;
        String id = NewNames.argument("ID", request.id);
        NewObject.requireFree(meanings.catalog(), original.fileType(), original.kind(), id);
        ObjectMeaning meaning = meanings.of(original);
        InGameName oldName = InGameName.of(original);
        String name = NewNames.optionalArgument("name", request.name);
        if (oldName != null && !name.isEmpty()) {
            String plural = NewNames.optionalArgument("plural", request.plural);
            rename(meaning.written(), oldName, name, plural.isEmpty() ? NewNames.plural(name) : plural, text);
        }
        CopiedText.mentions(meaning, original).forEach(mention -> text.change(mention, id));
        text.change(original.head(), 1, id);
        // In its own file, the copy comes after whatever the original copies from.
        if (workspace.modOf(original.head()).root().equals(mod.root())) {
            additions.append(
                    workspace.fileOf(original.head()), original.fileType(), text.forTheSameFile(original.tokens()), 0);
        } else {
            additions.append(original.fileType(), ModAdditions.stemOf(mod), text.of(original.tokens()), 0);
        }
        Token permission = permissionFor(original, meanings);
        PermissionPlace place = permission == null ? null : PermissionPlace.in(workspace, meanings.catalog(), mod);
        if (permission != null && place != null) {
            place.addTo(additions, workspace, permission.name(), id);
        }
        return additions.change();
    }

    /** The old name gives way wherever it is a whole word of text, as in "molten iron" and "dog breeder". */
    private static void rename(ScopedTokens tokens, InGameName old, String name, String plural, CopiedText text) {
        Pattern oldForms = Pattern.compile(old.forms().stream()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .map(Pattern::quote)
                .collect(Collectors.joining("|", "(?<![\\p{L}_])(", ")(?![\\p{L}_])")));
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.token(i).source();
            for (Argument argument : tokens.match(i).arguments()) {
                if (argument.type() == ValueType.Plain.TEXT) {
                    // One sheep and two sheep are told apart only by the argument that they fill.
                    boolean wantsPlural =
                            argument.name().contains("plural") || token.name().endsWith("_PLURAL");
                    String renamed = oldForms.matcher(argument.value())
                            .replaceAll(found -> Matcher.quoteReplacement(
                                    found.group().equals(old.plural())
                                                    && (wantsPlural
                                                            || !old.plural().equals(old.singular()))
                                            ? plural
                                            : name));
                    if (!renamed.equals(argument.value())) {
                        text.change(token, argument.field(), renamed);
                    }
                }
            }
        }
    }

    /** A token by which some civilization has the original. */
    private static @Nullable Token permissionFor(RawObject original, Meanings meanings) {
        return meanings.catalog().defined("ENTITY").stream()
                .flatMap(entity -> CopiedText.mentions(meanings.of(entity), original).stream())
                .map(mention -> mention.token().source())
                .filter(token -> PERMITTING.matcher(token.name()).matches())
                .findFirst()
                .orElse(null);
    }
}
