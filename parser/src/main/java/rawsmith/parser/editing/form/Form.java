package rawsmith.parser.editing.form;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.editing.tokens.ObjectText;
import rawsmith.parser.editing.tokens.Refusal;
import rawsmith.parser.editing.tokens.Section;
import rawsmith.parser.editing.tokens.TokenEdits;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.catalog.Block;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.creature.Creature;
import rawsmith.parser.objects.creature.ObjectSections;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.syntax.Token;

/** Every token that one section has or could have, in the schema's order. Immutable. */
public final class Form {
    private final Analysis analysis;
    private final Section section;
    private final List<FormRow> rows = new ArrayList<>();

    public Form(Analysis analysis, Section section) {
        this.analysis = analysis;
        this.section = section;
        GameVersion version = analysis.workspace().version();
        Map<String, List<Token>> own = section.members().stream()
                .collect(Collectors.groupingBy(Token::name, LinkedHashMap::new, Collectors.toList()));
        Map<String, List<AssembledToken>> effective =
                effectiveTokens().stream().collect(Collectors.groupingBy(AssembledToken::name));
        addOpeningRow();
        for (TokenSpec listed : section.scope().tokens()) {
            TokenSpec spec = Objects.requireNonNullElse(section.scope().token(listed.name(), version), listed);
            List<Token> written = Objects.requireNonNullElse(own.remove(spec.name()), List.of());
            if (spec.role() == TokenSpec.Role.MEMBER && (spec.versions().contains(version) || !written.isEmpty())) {
                addRows(spec, written, effective.getOrDefault(spec.name(), List.of()));
            }
        }
        // The remaining tokens are unknown, or have free names as sprite lines do.
        own.forEach((name, written) -> {
            TokenSpec spec = section.text().spec(written.get(0));
            if (spec != null) addOwnRows(spec, written);
        });
    }

    /** The section around a caret; null outside any object. */
    public static @Nullable Section sectionAt(Analysis analysis, Path file, int offset) {
        RawObject object = analysis.catalog().objectAt(file, offset);
        if (object == null
                || object.role() == TokenSpec.Role.CUTS
                || (object.role() == TokenSpec.Role.SELECTS && object.scope() == null)) return null;
        return new ObjectText(
                        analysis.meaning(object),
                        analysis.catalog().outline(file).tree())
                .sectionAt(offset);
    }

    /** This form's section in a later analysis; null if it is gone. */
    public @Nullable Form in(Analysis later) {
        if (later.equals(analysis)) return this;
        RawFile file = later.workspace().file(section.text().tree().file());
        if (file == null) return null;
        Token anchor = section.anchor();
        int index = file.tree().indexOf(anchor);
        if (index < 0) {
            // An edit on its line makes it a new token, in the same place.
            index = section.text().tree().indexOf(anchor);
            List<Token> tokens = file.tree().tokens();
            if (index >= tokens.size()
                    || !tokens.get(index).name().equals(anchor.name())
                    || !tokens.get(index).field(1).equals(anchor.field(1))) return null;
        }
        Section found = sectionAt(later, file.path(), file.tree().span(index).start());
        return found == null
                ? null
                : new Form(later, section.opener() == null ? found.text().whole() : found);
    }

    /** The edits that give a row those arguments; with null, that remove its token. Slow: see {@link TokenEdits}. */
    public List<TextEdit> edits(String key, @Nullable List<String> arguments) throws Refusal {
        FormRow row =
                rows.stream().filter(each -> each.key().equals(key)).findFirst().orElse(null);
        if (row == null || Objects.equals(row.arguments(), arguments)) return List.of();
        TokenEdits edits = new TokenEdits(analysis);
        if (arguments == null) return !row.isRemovable() ? List.of() : edits.remove(section.text(), standingFor(row));
        if (row.own() != null) return edits.change(section.text(), row.own(), arguments);
        // The blank row of a keyed token may be given a key that is written already.
        for (FormRow other : rows) {
            if (other.own() != null && row.spec().keyLength() > 0 && other.key().equals(keyOf(row.spec(), arguments)))
                return edits(other.key(), arguments);
        }
        return edits.add(section, row.name(), arguments);
    }

    public Analysis analysis() {
        return analysis;
    }

    public Section section() {
        return section;
    }

    public List<FormRow> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** Whether each occurrence counts, rather than the last one of each key. */
    static boolean accumulates(TokenSpec spec) {
        return spec.isPattern() || (spec.repeats() && spec.keyLength() == 0);
    }

    /** A row's token, and the earlier ones that it overrides, which would otherwise come back when it goes. */
    private List<Token> standingFor(FormRow row) {
        return section.members().stream()
                .filter(token -> token.equals(row.own())
                        || (token.name().equals(row.name())
                                && !accumulates(row.spec())
                                && keyOf(row.spec(), token.arguments()).equals(row.key())))
                .toList();
    }

    private List<AssembledToken> effectiveTokens() {
        ObjectMeaning meaning = section.text().meaning();
        Creature creature = Creature.isOne(meaning.object()) ? Creature.of(meaning, analysis.meanings()) : null;
        ObjectSections sections =
                creature == null ? new ObjectSections(meaning, analysis.catalog()) : creature.sections();
        if (section.opener() == null) return sections.common();
        int opener = meaning.assembled().indexOf(section.opener());
        return Objects.requireNonNullElse(
                creature == null ? sections.openedBy(opener) : creature.openedBy(opener), List.of());
    }

    /** A token such as REAGENT or LAYER says more than which part it opens. */
    private void addOpeningRow() {
        Token anchor = section.anchor();
        Block block = analysis.catalog()
                .outline(anchor.file())
                .blockAt(section.text().tree().span(anchor).start());
        TokenSpec spec =
                section.opener() != null || block == null ? section.text().spec(anchor) : block.opener();
        if (spec != null && anchor.fieldCount() > 2)
            rows.add(new FormRow(FormRow.OPENING, spec, anchor.name(), anchor.arguments(), anchor, null));
    }

    private void addRows(TokenSpec spec, List<Token> written, List<AssembledToken> effective) {
        String name = spec.name();
        if (accumulates(spec)) {
            addOwnRows(spec, written);
            Set<Token> own = new HashSet<>(written);
            for (int i = 0; i < effective.size(); i++) {
                AssembledToken token = effective.get(i);
                if (!own.contains(token.source()))
                    rows.add(new FormRow(name + "^" + i, spec, name, token.fieldsFrom(1), null, origin(token)));
            }
        } else {
            Map<String, FormRow> byKey = new LinkedHashMap<>();
            for (Token token : written) {
                String key = keyOf(spec, token.arguments());
                byKey.put(key, new FormRow(key, spec, name, token.arguments(), token, null));
            }
            Map<String, AssembledToken> winners = new LinkedHashMap<>();
            effective.forEach(token -> winners.put(keyOf(spec, token.fieldsFrom(1)), token));
            winners.forEach((key, winner) -> {
                FormRow mine = byKey.get(key);
                if (mine == null) {
                    byKey.put(key, new FormRow(key, spec, name, winner.fieldsFrom(1), null, origin(winner)));
                } else if (!winner.fieldsFrom(1).equals(mine.arguments())) {
                    byKey.put(key, new FormRow(key, spec, name, mine.arguments(), mine.own(), origin(winner)));
                }
            });
            // By key, so that a row keeps its place when an inherited value becomes an own one.
            rows.addAll(new TreeMap<>(byKey).values());
            if (spec.keyLength() == 0 && !byKey.isEmpty()) return;
        }
        rows.add(new FormRow(
                accumulates(spec) || spec.keyLength() > 0 ? name + FormRow.ADDING : name,
                spec,
                name,
                null,
                null,
                null));
    }

    private void addOwnRows(TokenSpec spec, List<Token> written) {
        for (int i = 0; i < written.size(); i++) {
            Token token = written.get(i);
            rows.add(new FormRow(token.name() + "#" + i, spec, token.name(), token.arguments(), token, null));
        }
    }

    private static String keyOf(TokenSpec spec, List<String> arguments) {
        return spec.keyLength() == 0
                ? spec.name()
                : spec.name() + ":"
                        + String.join(":", arguments.subList(0, Math.min(spec.keyLength(), arguments.size())));
    }

    private FormRow.Origin origin(AssembledToken token) {
        Token source = token.source();
        RawObject object = analysis.catalog().objectOf(source);
        return new FormRow.Origin(
                object == null ? "" : object.id(),
                source.file(),
                analysis.workspace().treeOf(source).span(source));
    }
}
