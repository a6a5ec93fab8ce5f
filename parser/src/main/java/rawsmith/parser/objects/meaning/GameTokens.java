package rawsmith.parser.objects.meaning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.FileType;
import rawsmith.parser.language.schema.FileTypeDetector;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.language.schema.Scope;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.catalog.Block;
import rawsmith.parser.objects.catalog.FileOutline;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;

/**
 * The tokens of the game's files by place and name. A place is the scope of a kind of object, or that of a type of file
 * for the tokens that need no object. Each type of file is read when first asked for.
 */
final class GameTokens {
    /** Where the name of the carried token stands in each token that adds one to a creature. */
    private static final Map<String, Integer> CARRIERS =
            Map.of("CV_NEW_TAG", 1, "CV_ADD_TAG", 1, "CV_NEW_CTAG", 3, "CV_ADD_CTAG", 3);

    /** These bring tokens into a creature, so that its text alone does not show what stands under what. */
    private static final Set<String> IMPORTS = Set.of("COPY_TAGS_FROM", "APPLY_CREATURE_VARIATION", "BODY_DETAIL_PLAN");

    private final List<SyntaxTree> trees;
    private final Map<Integer, List<Block>> blocksByType = new HashMap<>();
    private final Map<Scope, Map<String, List<Fields>>> byPlace = new HashMap<>();
    private final Map<String, Map<String, List<Token>>> definitionsByKind = new HashMap<>();
    private @Nullable Set<String> definedIds;

    GameTokens(List<SyntaxTree> trees) {
        this.trees = trees;
    }

    boolean areOf(List<SyntaxTree> others) {
        return trees.equals(others);
    }

    /** A type's own scope, and those of its kinds of object. */
    static Set<Scope> placesIn(FileType type) {
        Set<Scope> places = new LinkedHashSet<>(List.of(type.scope()));
        for (TokenSpec spec : type.scope().tokens()) {
            if (spec.role() != TokenSpec.Role.MEMBER && spec.opens() != null) {
                places.add(spec.opens());
            }
        }
        return places;
    }

    static @Nullable FileType fileTypeOf(Scope place) {
        return Schema.get().fileTypes().stream()
                .filter(type -> placesIn(type).contains(place))
                .findFirst()
                .orElse(null);
    }

    /** The uses of each name in a place. */
    synchronized Map<String, List<Fields>> in(Scope place) {
        FileType type = fileTypeOf(place);
        if (type != null) {
            blocksOf(type);
        }
        if (place.equals(GameUsage.creaturePlace())) {
            blocksOf(Schema.get().typeOfObject("CREATURE_VARIATION"));
        }
        return byPlace.getOrDefault(place, Map.of());
    }

    private List<Block> blocksOf(@Nullable FileType type) {
        List<Block> blocks = type == null ? List.of() : blocksByType.get(type.order());
        if (type != null && blocks == null) {
            blocks = new ArrayList<>();
            for (SyntaxTree tree : trees) {
                if (type.equals(FileTypeDetector.typeOf(tree))) {
                    blocks.addAll(FileOutline.of(tree, null).blocks());
                }
            }
            blocksByType.put(type.order(), blocks);
            blocks.forEach(this::index);
        }
        return blocks == null ? List.of() : blocks;
    }

    private void index(Block block) {
        Scope file = block.fileType().scope();
        Scope place = placeOf(block);
        for (Token token : block.tokens()) {
            AssembledToken use = AssembledToken.of(token);
            add(file.token(token.name()) != null ? file : place, use);
            Integer carried = CARRIERS.get(token.name());
            if (carried != null && carried < token.fieldCount()) {
                add(GameUsage.creaturePlace(), use.carried(carried));
            }
        }
    }

    private static Scope placeOf(Block block) {
        TokenSpec opener = block.opener();
        Scope opened = opener == null ? null : opener.opens();
        return opened != null ? opened : block.fileType().scope();
    }

    private void add(Scope place, Fields use) {
        byPlace.computeIfAbsent(place, unused -> new HashMap<>())
                .computeIfAbsent(use.name(), unused -> new ArrayList<>())
                .add(use);
    }

    /** The tokens of the first object of a kind under each ID. */
    synchronized Map<String, List<Token>> definitions(String kind) {
        Map<String, List<Token>> byId = definitionsByKind.get(kind);
        if (byId == null) {
            byId = new HashMap<>();
            for (FileType type : Schema.get().fileTypes()) {
                for (Block block : type.scope().token(kind) == null ? List.<Block>of() : blocksOf(type)) {
                    if (block.kind().equals(kind)) {
                        byId.putIfAbsent(block.id(), block.tokens());
                    }
                }
            }
            definitionsByKind.put(kind, byId);
        }
        return byId;
    }

    /** Whether an object of any kind has that ID. */
    synchronized boolean defines(String id) {
        if (definedIds == null) {
            Set<String> ids = new HashSet<>();
            for (SyntaxTree tree : trees) {
                FileType type = FileTypeDetector.typeOf(tree);
                for (Token token : tree.tokens()) {
                    TokenSpec opener = type == null ? null : FileTypeDetector.openerOf(token, type);
                    if (opener != null && opener.role() == TokenSpec.Role.DEFINES) {
                        ids.add(token.field(1));
                    }
                }
            }
            definedIds = ids;
        }
        return definedIds.contains(id);
    }

    /** The names that come, in some object of a place, before anything has opened their scope. */
    synchronized Set<String> misplacedIn(Scope place, GameVersion version) {
        Set<String> names = new HashSet<>();
        for (Block block : blocksOf(fileTypeOf(place))) {
            if (placeOf(block).equals(place)
                    && block.tokens().stream().noneMatch(token -> IMPORTS.contains(token.name()))) {
                ScopeWalker walker = new ScopeWalker(block.fileType().scope(), null, version);
                for (Token token : block.tokens()) {
                    if (walker.next(AssembledToken.of(token)) == ScopeWalker.Fit.MISPLACED) {
                        names.add(token.name());
                    }
                }
            }
        }
        return names;
    }
}
