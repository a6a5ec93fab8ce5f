package rawsmith.parser.objects.export;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import rawsmith.parser.language.schema.Argument;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.model.Entry;
import rawsmith.parser.model.Material;
import rawsmith.parser.model.Model;
import rawsmith.parser.model.Source;
import rawsmith.parser.model.Tissue;
import rawsmith.parser.model.Value;
import rawsmith.parser.model.binding.Models;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.creature.Creature;
import rawsmith.parser.objects.creature.ObjectSections;
import rawsmith.parser.objects.creature.TokenNesting;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.meaning.ScopedTokens;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;

/** Turns analysed objects into the plain values that the export and the public API hold. For one thread. */
public final class Definitions {
    private final Meanings meanings;

    /** Most materials are a template and nothing more, so equal ones are worked out once. */
    private final Map<List<Object>, Map<String, Value>> knownParts = new HashMap<>();

    public Definitions(Meanings meanings) {
        this.meanings = meanings;
    }

    /** In load order, what the reported files define or patch, without what is cut or defined a second time. */
    public List<AssembledObject> reported() {
        Workspace workspace = meanings.workspace();
        return meanings.catalog().objects().stream()
                .filter(object -> object.role() == TokenSpec.Role.DEFINES
                        ? meanings.catalog().isInForce(object)
                        : object.role() != TokenSpec.Role.CUTS)
                .filter(object -> object.blocks().stream()
                        .anyMatch(block -> workspace.fileOf(block.head()).reported()))
                .map(this::of)
                .toList();
    }

    public AssembledObject of(RawObject object) {
        ObjectMeaning meaning = meanings.of(object);
        Source source = source(object.head());
        List<Entry> entries = entries(meaning);
        if (object.fileType().isModInfo()) {
            String id = meanings.workspace().modOf(object.head()).id();
            return new AssembledObject(DefinitionModels.MOD, id, source, entries, List.of(), List.of(), true);
        }
        if (object.kind().isEmpty()) {
            return new AssembledObject(object.fileType().object(), "", source, entries, List.of(), List.of(), true);
        }
        ObjectSections parts = Creature.isOne(object)
                ? Creature.of(meaning, meanings).sections()
                : new ObjectSections(meaning, meanings.catalog());
        Map<String, List<AssembledToken>> materials = object.kind().equals("INORGANIC")
                ? Map.of(object.id(), parts.common())
                : parts.ofKind(ObjectSections.MATERIAL);
        return new AssembledObject(
                object.kind(),
                object.id(),
                source,
                entries,
                values(materials, ObjectSections.MATERIAL, Material::new),
                values(parts.ofKind(ObjectSections.TISSUE), ObjectSections.TISSUE, Tissue::new),
                parts.isComplete());
    }

    private List<Map<String, Value>> values(
            Map<String, List<AssembledToken>> parts, String kind, Supplier<Model> blank) {
        List<Map<String, Value>> all = new ArrayList<>();
        parts.forEach((id, tokens) -> {
            List<Object> key = new ArrayList<>(List.of(kind, id));
            tokens.forEach(token -> key.add(token.isRewritten() ? token.text() : token.source()));
            all.add(knownParts.computeIfAbsent(
                    key,
                    unused -> Map.copyOf(Models.bindFields(Models.identified(blank.get(), kind, id), tokens)
                            .values())));
        });
        return all;
    }

    /** Built from the last token back, since an entry is made after those under it. */
    private List<Entry> entries(ObjectMeaning meaning) {
        ScopedTokens reading = meaning.assembled();
        TokenNesting nesting = new TokenNesting(meaning.object(), reading);
        Map<Integer, Deque<Entry>> under = new HashMap<>();
        for (int i = reading.size() - 1; i > nesting.root(); i--) {
            Deque<Entry> members = under.remove(i);
            Entry entry = entry(reading, i, members == null ? List.of() : List.copyOf(members));
            under.computeIfAbsent(nesting.owner(i), owner -> new ArrayDeque<>()).addFirst(entry);
        }
        Deque<Entry> top = under.getOrDefault(nesting.root(), new ArrayDeque<>());
        // An opening token may say more than an ID, as BODYGLOSS and TOOL_GRAPHICS do.
        if (nesting.root() == 0 && reading.token(0).fieldCount() > 2) top.addFirst(entry(reading, 0, List.of()));
        return List.copyOf(top);
    }

    private Entry entry(ScopedTokens reading, int index, List<Entry> members) {
        AssembledToken token = reading.token(index);
        List<Value.Scalar> arguments = new ArrayList<>();
        for (String field : token.fieldsFrom(1)) arguments.add(new Value.Text(field));
        for (Argument argument : reading.match(index).arguments()) {
            String text = argument.value();
            boolean numeric =
                    argument.type() instanceof ValueType.WholeNumber || argument.type() == ValueType.Plain.TILE;
            if (numeric && GameNumbers.isInteger(text) && GameNumbers.read(text) == GameNumbers.readInt(text)) {
                arguments.set(argument.field() - 1, new Value.Int(GameNumbers.readInt(text)));
            }
        }
        return new Entry(token.name(), arguments, source(token.source()), members);
    }

    private Source source(Token token) {
        SyntaxTree tree = meanings.workspace().treeOf(token);
        int start = tree.span(token).start();
        return new Source(token.file(), tree.lines().lineAt(start), tree.lines().columnAt(start));
    }
}
