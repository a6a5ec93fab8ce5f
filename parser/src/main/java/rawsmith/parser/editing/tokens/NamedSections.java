package rawsmith.parser.editing.tokens;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.problem.Spelling;
import rawsmith.parser.objects.catalog.Block;
import rawsmith.parser.objects.catalog.FileOutline;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.creature.ObjectSections;
import rawsmith.parser.objects.export.DefinitionModels;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.syntax.Token;

/** The sections of a file that a script means by KIND:ID and, if it gives one, the name of a part. Never empty. */
final class NamedSections {
    private static final int MOST_LISTED = 12;

    private final List<Section> sections;

    private NamedSections(List<Section> sections) {
        this.sections = sections;
    }

    static NamedSections of(Meanings meanings, Path file, String object, @Nullable String part) throws Refusal {
        List<ObjectText> texts = find(meanings, file, object);
        if (part == null)
            return new NamedSections(texts.stream().map(ObjectText::whole).toList());
        List<Section> parts =
                texts.stream().flatMap(text -> text.sections().stream().skip(1)).toList();
        List<Section> named =
                parts.stream().filter(section -> isNamed(section, part)).toList();
        if (named.isEmpty()) {
            throw new Refusal(object + " opens no " + Quote.of(part) + " in this file. "
                    + (parts.isEmpty() ? "It opens no part at all." : "It opens " + list(parts) + "."));
        }
        return new NamedSections(named);
    }

    List<Section> sections() {
        return sections;
    }

    String title() {
        return sections.get(0).title();
    }

    /** Each section's title and line, for a message. */
    static String list(List<Section> sections) {
        return listed(sections.stream()
                .map(section -> section.opener() == null
                        ? section.title()
                        : section.title() + " (line " + section.text().tree().line(section.opener()) + ")")
                .toList());
    }

    static String listed(List<String> items) {
        String more = items.size() > MOST_LISTED ? " and " + (items.size() - MOST_LISTED) + " more" : "";
        return String.join(", ", items.subList(0, Math.min(MOST_LISTED, items.size()))) + more;
    }

    /** By its ID, by the leading fields of its opening token, or by that token's line. */
    private static boolean isNamed(Section section, String part) {
        Token opener = Objects.requireNonNull(section.opener());
        ValueType.Id id =
                ObjectSections.localId(Objects.requireNonNull(section.text().spec(opener)));
        return opener.field(1).equals(part)
                || (String.join(":", opener.fields()) + ":").startsWith(part + ":")
                || (id != null && part.equals(id.kind() + ":" + opener.field(1)))
                || part.equals("line:" + section.text().tree().line(opener));
    }

    private static List<ObjectText> find(Meanings meanings, Path file, String object) throws Refusal {
        if (object.indexOf(':') < 0)
            throw new Refusal("Name the object as KIND:ID, such as CREATURE:DOG, not " + Quote.of(object) + ".");
        FileOutline outline = meanings.catalog().outline(file);
        Map<String, Set<RawObject>> byName = new LinkedHashMap<>();
        for (Block block : outline.blocks()) {
            for (String name : names(block, meanings)) {
                byName.computeIfAbsent(name, unused -> new LinkedHashSet<>())
                        .add(meanings.catalog().objectOf(block));
            }
        }
        Set<RawObject> found = byName.get(object);
        if (found == null) {
            String guess = Spelling.nearest(object, byName.keySet());
            throw new Refusal(file.getFileName() + " neither defines nor selects " + object + "."
                    + (guess == null ? "" : " Did you mean " + guess + "?"));
        }
        List<String> definitions = found.stream()
                .filter(each -> each.role() == TokenSpec.Role.DEFINES
                        && each.head().file().equals(file))
                .map(each -> String.valueOf(outline.tree().line(each.head())))
                .toList();
        if (definitions.size() > 1) {
            throw new Refusal(
                    object + " is defined more than once, on lines " + listed(definitions) + ". Rename or remove one.");
        }
        return found.stream()
                .map(each -> new ObjectText(meanings.of(each), outline.tree()))
                .toList();
    }

    /** A block goes by its opening token, by its object's kind, and by the kinds that a SELECT_ITEM may stand for. */
    private static List<String> names(Block block, Meanings meanings) {
        if (block.fileType().isModInfo())
            return List.of(DefinitionModels.MOD + ":"
                    + meanings.workspace().modOf(block.head()).id());
        if (block.opener() == null) return List.of(block.fileType().object() + ":");
        if (block.role() == TokenSpec.Role.CUTS) return List.of();
        Set<String> kinds = new LinkedHashSet<>(
                List.of(meanings.catalog().objectOf(block).kind(), block.head().name()));
        for (String group : List.of("ITEM", "BUILDING")) {
            if (block.kind().equals(group) && kinds.contains(group))
                kinds.addAll(Schema.get().kindsIn(group));
            if (block.kind().equals(group) || Schema.get().kindsIn(group).contains(block.kind())) kinds.add(group);
        }
        return kinds.stream().map(kind -> kind + ":" + block.id()).toList();
    }
}
