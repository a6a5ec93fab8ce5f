package rawsmith.parser.objects.world;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.creature.ObjectSections;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.objects.meaning.ObjectMeaning;

/** Every material that the loaded objects define, with what a reagent can ask of it. */
public final class Materials {
    /** One material. {@code token} starts it, and {@code traits} are as {@link MaterialTraits} spells them. */
    public record Found(MaterialName name, AssembledToken token, Set<String> traits) {}

    /** An object's materials, which hold for as long as the templates and plans stay the same. */
    private static final class Kept {
        List<RawObject> templates = List.of();

        @Nullable
        List<Found> materials;
    }

    private final Meanings meanings;
    private final List<RawObject> templates = new ArrayList<>();
    private final Map<String, Boolean> answers = new HashMap<>();

    Materials(Meanings meanings) {
        this.meanings = meanings;
        templates.addAll(meanings.catalog().defined("MATERIAL_TEMPLATE"));
        templates.addAll(meanings.catalog().defined("BODY_DETAIL_PLAN"));
    }

    /** Those that the name allows: inorganics, then plants', then creatures'. They are read as the stream asks. */
    public Stream<Found> named(MaterialName name) {
        if (name.isOfAnObject()) {
            ObjectMeaning owner = meanings.find(name.kind(), name.owner());
            return owner == null
                    ? Stream.of()
                    : of(owner).stream().filter(found -> found.name.id().equals(name.id()));
        }
        return Stream.of("INORGANIC", "PLANT", "CREATURE")
                .filter(kind -> name.kind().isEmpty() || name.kind().equals(kind))
                .flatMap(kind -> meanings.catalog().defined(kind).stream())
                .flatMap(owner -> of(meanings.of(owner)).stream());
    }

    /** Whether some material that the name allows has all the traits. Many reagents ask the same, so answers are kept. */
    boolean anyHas(MaterialName name, List<String> traits) {
        return answers.computeIfAbsent(name.kind() + traits + name.label(), unused -> named(name)
                .anyMatch(found -> found.traits().containsAll(traits)));
    }

    /** Those of one inorganic, plant or creature. */
    public List<Found> of(ObjectMeaning owner) {
        Kept kept = owner.derive(Kept.class, unused -> new Kept());
        synchronized (kept) {
            if (kept.materials == null || !kept.templates.equals(templates)) {
                kept.materials = read(owner);
            }
            kept.templates = templates;
            return kept.materials;
        }
    }

    private List<Found> read(ObjectMeaning owner) {
        RawObject object = owner.object();
        AssembledToken head = owner.assembly().tokens().get(0);
        ObjectSections sections = new ObjectSections(owner, meanings.catalog());
        if (object.kind().equals("INORGANIC")) {
            return List.of(new Found(
                    new MaterialName(object.kind(), object.id(), ""),
                    head,
                    MaterialTraits.of(sections.common(), false)));
        }
        List<Found> found = new ArrayList<>();
        sections.ofKind(ObjectSections.MATERIAL).forEach((id, tokens) -> {
            AssembledToken start = owner.locals().definition(ObjectSections.MATERIAL, id);
            found.add(new Found(
                    new MaterialName(object.kind(), object.id(), id),
                    start != null ? start : head,
                    MaterialTraits.of(tokens, object.kind().equals("PLANT"))));
        });
        return List.copyOf(found);
    }
}
