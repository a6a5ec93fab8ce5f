package rawsmith.parser.objects.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.assembly.Assembly;
import rawsmith.parser.objects.catalog.Block;
import rawsmith.parser.objects.catalog.Catalog;
import rawsmith.parser.objects.catalog.ObjectHistory;
import rawsmith.parser.objects.catalog.ObjectKey;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.meaning.ScopedTokens;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;

/** Every object of one side of a comparison, as it stands when all has loaded. */
final class ObjectVersions {
    /**
     * One object on one side.
     *
     * @param head where it is defined, patched or cut
     * @param mentions the tokens that define, patch, cut or draw it
     * @param elsewhere whether it has a definition that is not loaded, which a side that says nothing of it has too
     * @param written its tokens, which settle most comparisons before any tree is built
     */
    record Version(
            Token head,
            List<Token> mentions,
            boolean exists,
            boolean elsewhere,
            List<String> written,
            Supplier<List<TokenTree>> members) {}

    private static final Set<String> FILES_OF_EVERY_RELEASE =
            Set.of("creature_standard.txt", "body_default.txt", "material_template_default.txt");

    private final Workspace workspace;
    private final Catalog catalog;
    private final Meanings meanings;
    private final Map<ObjectKey, Version> versions = new HashMap<>();

    private ObjectVersions(Workspace workspace) {
        this.workspace = workspace;
        catalog = Catalog.of(workspace, null);
        meanings = new Meanings(workspace, catalog, null);
    }

    static Map<ObjectKey, Version> in(Workspace loaded) {
        ObjectVersions side = new ObjectVersions(withoutASecondGame(loaded));
        ObjectHistory.of(side.workspace, side.catalog, id -> true).values().forEach(side::add);
        side.addGraphics();
        return side.versions;
    }

    /** A release of the game stands alone, or the installed one would fill in the modules that it lacks. */
    private static Workspace withoutASecondGame(Workspace workspace) {
        List<Mod> own = workspace.mods().stream().filter(mod -> !mod.game()).toList();
        Set<String> names = own.stream()
                .filter(mod -> mod.isVanilla() || mod.layout() != Mod.Layout.MODULE)
                .flatMap(mod -> mod.files().stream())
                .map(RawFile::name)
                .collect(Collectors.toSet());
        return names.containsAll(FILES_OF_EVERY_RELEASE) ? new Workspace(own, workspace.version(), false) : workspace;
    }

    private void add(ObjectHistory history) {
        List<ObjectHistory.Step> steps = history.steps();
        ObjectHistory.Step definition = history.definition();
        boolean defined = steps.stream().anyMatch(step -> step.is(TokenSpec.Role.DEFINES));
        boolean elsewhere = history.isBundled() || !defined;
        List<Block> blocks = new ArrayList<>();
        if (definition != null) {
            history.repeats().stream()
                    .filter(repeat -> repeat.first().equals(definition)
                            && !repeat.second().mod().game())
                    .forEach(repeat -> blocks.add(repeat.second().block()));
            // A duplicate of one of the game's objects is a mistake, but it is the one that the author works on.
            if (blocks.isEmpty() || !definition.mod().game()) {
                blocks.add(0, definition.block());
            }
        } else if (history.exists()) {
            history.standing().forEach(step -> blocks.add(step.block()));
        } else if (!defined && steps.stream().noneMatch(step -> step.is(TokenSpec.Role.CUTS))) {
            steps.forEach(step -> blocks.add(step.block()));
        }
        Token head = blocks.isEmpty()
                ? steps.get(steps.size() - 1).block().head()
                : blocks.get(0).head();
        List<String> written = new ArrayList<>();
        blocks.forEach(block -> addTexts(block, written));
        Supplier<List<TokenTree>> members = () -> TokenRules.sorted(
                history.key().kind(),
                blocks.stream().flatMap(block -> membersOf(block).stream()).toList());
        versions.put(
                history.key(),
                new Version(
                        head,
                        steps.stream().map(step -> step.block().head()).toList(),
                        !blocks.isEmpty(),
                        elsewhere,
                        written,
                        members));
    }

    private void addTexts(Block block, List<String> texts) {
        ObjectMeaning meaning = meanings.of(catalog.objectOf(block));
        if (block.kind().equals("TEXT_SET")) {
            phrasesOf(block).forEach(phrase -> texts.add(phrase.text()));
        } else {
            meaning.assembly().tokens().forEach(token -> texts.add(token.text()));
            unresolvedEdits(meaning).forEach(edit -> texts.add(edit.text()));
        }
    }

    private List<TokenTree> membersOf(Block block) {
        if (block.kind().equals("TEXT_SET")) {
            return phrasesOf(block);
        } else if (DrawnThings.isGraphics(block)) {
            return TokenTree.membersOf(DrawnThings.read(block, workspace.version()));
        }
        ObjectMeaning meaning = meanings.of(catalog.objectOf(block));
        List<TokenTree> members = new ArrayList<>(unresolvedEdits(meaning));
        members.addAll(TokenTree.membersOf(meaning.assembled()));
        return members;
    }

    /** Where something that a creature is built from is not loaded, the tokens that build it are all there is to compare. */
    private List<TokenTree> unresolvedEdits(ObjectMeaning meaning) {
        List<TokenTree> edits = new ArrayList<>();
        Assembly assembly = meaning.assembly();
        for (; assembly != null && assembly.isEdited() && !assembly.isComplete(); assembly = assembly.copied()) {
            ScopedTokens written = meanings.of(assembly.object()).written();
            for (int i = 1; i < written.size(); i++) {
                TokenSpec spec = written.spec(i);
                String name = written.token(i).name();
                if (spec != null && (TokenRules.isEditing(spec) || name.startsWith("CVCT_"))) {
                    edits.add(TokenTree.leaf(written.token(i).source()));
                }
            }
        }
        return edits;
    }

    /** The game reads a text set by lines, up to the next set. */
    private List<TokenTree> phrasesOf(Block block) {
        SyntaxTree tree = workspace.treeOf(block.head());
        List<Block> all = catalog.outline(tree.file()).blocks();
        int next = all.indexOf(block) + 1;
        int end = next < all.size()
                ? tree.span(all.get(next).head()).start()
                : tree.text().length();
        return tree.text()
                .substring(tree.span(block.head()).end(), end)
                .lines()
                .filter(line -> !line.isBlank())
                .map(line -> TokenTree.phrase(line.strip(), block.head()))
                .toList();
    }

    /** Any number of blocks may draw one object, so they count as one. */
    private void addGraphics() {
        Map<ObjectKey, List<Block>> blocks = new HashMap<>();
        Map<ObjectKey, List<Token>> loose = new HashMap<>();
        for (Mod mod : workspace.mods()) {
            for (Block block : catalog.blocksOf(mod)) {
                if (block.role() == TokenSpec.Role.STARTS) {
                    blocks.computeIfAbsent(new ObjectKey(block.kind(), block.id()), key -> new ArrayList<>())
                            .add(block);
                }
                if (DrawnThings.isGraphics(block)) {
                    DrawnThings.looseIn(block)
                            .forEach((key, tokens) -> loose.computeIfAbsent(key, unused -> new ArrayList<>(1))
                                    .addAll(tokens));
                }
            }
        }
        blocks.forEach((key, same) -> {
            List<Token> tokens =
                    same.stream().flatMap(block -> block.tokens().stream()).toList();
            putGraphics(key, same.get(same.size() - 1).head(), tokens, () -> picturesOf(same));
        });
        loose.forEach((key, tokens) -> putGraphics(key, tokens.get(tokens.size() - 1), tokens, () -> tokens.stream()
                .map(TokenTree::leaf)
                .toList()));
    }

    private void putGraphics(ObjectKey key, Token head, List<Token> tokens, Supplier<List<TokenTree>> members) {
        versions.put(
                key,
                new Version(
                        head,
                        tokens,
                        true,
                        false,
                        tokens.stream().map(Token::toString).toList(),
                        members));
    }

    /** Layers are painted in order, but the pictures of an object may come in any. */
    private List<TokenTree> picturesOf(List<Block> blocks) {
        List<TokenTree> pictures = new ArrayList<>();
        for (Block block : blocks) {
            if (DrawnThings.drawsInItsHead(block)) {
                pictures.add(TokenTree.leaf(block.head()));
            }
            pictures.addAll(membersOf(block));
        }
        IdentityHashMap<TokenTree, String> subjects = new IdentityHashMap<>();
        pictures.forEach(tree -> subjects.put(tree, DrawnThings.pictureOf(Fields.of(tree.source()), tree.spec())));
        pictures.sort(Comparator.comparing(tree -> subjects.getOrDefault(tree, "")));
        return pictures;
    }
}
