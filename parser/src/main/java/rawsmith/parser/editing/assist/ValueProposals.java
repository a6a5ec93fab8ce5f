package rawsmith.parser.editing.assist;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.editing.CaretContext;
import rawsmith.parser.editing.TokenMeaning;
import rawsmith.parser.editing.assist.Completion.Kind;
import rawsmith.parser.language.schema.Choice;
import rawsmith.parser.language.schema.DisplayColors;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.FileType;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.language.schema.Match;
import rawsmith.parser.language.schema.Parameter;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.language.schema.Scope;
import rawsmith.parser.language.schema.SignatureText;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.mods.workspace.ImageInfo;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.catalog.FileOutline;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.CarriedToken;
import rawsmith.parser.objects.meaning.GameUsage;
import rawsmith.parser.objects.meaning.IdMention;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.syntax.Token;

/** The arguments that are legal at a caret: the object's and the mod's own IDs first, then the game's, then fixed words. */
final class ValueProposals {
    private final CaretContext cursor;
    private final Map<String, Completion> items = new LinkedHashMap<>();

    private ValueProposals(CaretContext cursor) {
        this.cursor = cursor;
    }

    static List<Completion> at(CaretContext cursor, Token token) {
        ValueProposals proposals = new ValueProposals(cursor);
        TokenMeaning meaning = Objects.requireNonNull(cursor.meaning());
        FileType type = cursor.analysis.catalog().outline(token.file()).type();
        TokenSpec spec = meaning.spec();
        if (FileOutline.isObjectToken(token, type)) {
            proposals.addObjectTypes(type);
        } else if (meaning.nameField() == cursor.field) {
            // A carried token's arguments follow in the same brackets, so its name is completed like any other.
            List<Completion> names =
                    new ArrayList<>(TokenProposals.of(CarriedToken.scopes(), "CREATURE", cursor.version));
            names.addAll(TokenProposals.newInTheGame(cursor, GameUsage.creaturePlace()));
            return names;
        } else if (spec != null) {
            Fields before = Fields.of(List.of(token.fields()).subList(meaning.nameField(), cursor.field));
            for (Parameter.Slot slot : Match.slotsAfter(spec, before, meaning.placeholders(), cursor.version)) {
                for (int i = slot.types().size() - 1; i >= 0; i--) {
                    proposals.add(slot, slot.types().get(i));
                }
                if (cursor.object != null) {
                    Scope place = meaning.nameField() > 0
                            ? GameUsage.creaturePlace()
                            : GameUsage.placeOf(cursor.object.object());
                    for (String word : cursor.object
                            .gameUsage()
                            .newForms(place, spec, before.name())
                            .words(slot)) {
                        proposals.add(
                                word, Kind.KEYWORD, slot.name(), "The game's own files use this word here.", null);
                    }
                }
            }
        }
        return List.copyOf(proposals.items.values());
    }

    private void addObjectTypes(@Nullable FileType own) {
        for (FileType type : own != null ? List.of(own) : Schema.get().fileTypes()) {
            if (!type.isModInfo()) {
                add(type.object(), Kind.KEYWORD, type.prefix() + "*.txt", "", null);
            }
        }
    }

    private void add(Parameter.Slot slot, ValueType type) {
        if (type instanceof ValueType.Literal literal) {
            add(literal.word(), Kind.KEYWORD, slot.name(), "", null);
        } else if (type instanceof ValueType.OneOf oneOf) {
            for (String word : oneOf.set().words()) {
                if (oneOf.set().versionsOf(word).contains(cursor.version)) {
                    add(word, Kind.KEYWORD, slot.name(), "", null);
                }
            }
        } else if (type instanceof Choice choice) {
            addKeys(choice);
        } else if (type instanceof ValueType.Id id && !id.defines()) {
            addIds(id);
        } else if (type == ValueType.Plain.IMAGE) {
            addImages();
        } else if (type == ValueType.Plain.TILE) {
            addTiles();
        } else if (type instanceof ValueType.WholeNumber && PreviewIcons.isSchemeColor(slot)) {
            for (int index = 0; index < DisplayColors.DARK; index++) {
                add(
                        Integer.toString(index),
                        Kind.VALUE,
                        DisplayColors.NAMES.get(index),
                        "",
                        new Completion.SchemeColor(index));
            }
        }
    }

    private void addKeys(Choice choice) {
        for (String key : choice.keys()) {
            Choice.Arm arm = choice.arm(key, cursor.version);
            if (arm != null && arm.versions().contains(cursor.version)) {
                boolean needsMore = !arm.parameters().isEmpty()
                        && !(arm.parameters().get(0) instanceof Parameter.Group group && group.optional());
                add(
                        key,
                        needsMore ? Kind.TOKEN : Kind.KEYWORD,
                        SignatureText.of(arm.parameters()),
                        arm.description(),
                        null);
            }
        }
    }

    private void addIds(ValueType.Id type) {
        Meanings meanings = cursor.analysis.meanings();
        String kind = SignatureText.words(type.kind());
        if (type.reach() == ValueType.Reach.GLOBAL) {
            addObjects(type.kind());
        } else if (type.reach() == ValueType.Reach.LABEL) {
            Set<String> labels = new TreeSet<>();
            for (ObjectMeaning object : meanings.all()) {
                for (IdMention mention : object.mentions()) {
                    if (mention.type().kind().equals(type.kind())
                            && !mention.token().source().equals(cursor.token)) {
                        labels.add(mention.id());
                    }
                }
            }
            labels.forEach(label -> add(label, Kind.ID, kind, "", null));
        } else if (cursor.object != null) {
            String owner = type.reach() == ValueType.Reach.OWNED ? cursor.lastNamed(type.owner()) : "";
            meanings.ids(type, cursor.object, owner).forEach(id -> add(id, Kind.ID, kind, "", null));
        }
    }

    private void addObjects(String kind) {
        Workspace workspace = cursor.analysis.workspace();
        List<RawObject> objects = cursor.analysis.catalog().defined(kind);
        objects.sort(Comparator.comparing(
                        (RawObject object) -> workspace.modOf(object.head()).game())
                .thenComparing(RawObject::id));
        for (RawObject object : objects) {
            add(
                    object.id(),
                    Kind.ID,
                    workspace.modOf(object.head()).id(),
                    ObjectSummary.of(object),
                    PreviewIcons.of(object, workspace));
        }
        new TreeSet<>(cursor.analysis.catalog().ids(kind)).forEach(id -> add(id, Kind.ID, "vanilla", "", null));
    }

    private void addImages() {
        Mod mod = Objects.requireNonNull(cursor.analysis.workspace().modOf(cursor.tree.file()));
        new TreeMap<>(mod.images()).forEach((path, image) -> {
            if (image.status() == ImageInfo.Status.READABLE) {
                add(
                        path,
                        Kind.PATH,
                        image.width() + " x " + image.height(),
                        "",
                        new Completion.Thumbnail(image.path()));
            }
        });
    }

    private void addTiles() {
        for (int code = 0; code < 256; code++) {
            add(GameNumbers.tileField(code), Kind.VALUE, "tile " + code, "", new Completion.Glyph(code));
        }
    }

    private void add(String label, Kind kind, String detail, String description, Completion.@Nullable Picture picture) {
        items.putIfAbsent(label, new Completion(label, kind, detail, description, picture));
    }
}
