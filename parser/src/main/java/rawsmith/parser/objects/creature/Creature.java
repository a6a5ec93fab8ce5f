package rawsmith.parser.objects.creature;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.objects.meaning.ObjectMeaning;

/**
 * A creature as the game builds it: its castes with their bodies, and its materials and tissues. Checks, previews, the
 * inspector, the overview and export all read this. Each side of it is worked out on first use. A check gets one from
 * its context, which then knows what the creature was built from.
 */
public final class Creature {
    /** Castes multiply the work of every token, so reading stops building bodies after this many steps. */
    public static final int MOST_STEPS = 20_000_000;

    private final ObjectMeaning meaning;
    private final ObjectLookup lookup;
    private @Nullable CreatureReader reader;
    private @Nullable ObjectSections sections;

    public Creature(ObjectMeaning meaning, ObjectLookup lookup) {
        this.meaning = meaning;
        this.lookup = lookup;
    }

    public static Creature of(ObjectMeaning meaning, Meanings meanings) {
        return new Creature(meaning, ObjectLookup.in(meanings));
    }

    /** Without the bodies, plans and templates that it names: quick, and enough for its castes' tokens and sizes. */
    public static Creature alone(ObjectMeaning meaning) {
        return new Creature(meaning, ObjectLookup.NOTHING);
    }

    /** Whether the object is a creature, or a patch to one that is not loaded. */
    public static boolean isOne(RawObject object) {
        return object.kind().equals("CREATURE") && object.scope() != null;
    }

    public ObjectMeaning meaning() {
        return meaning;
    }

    ObjectLookup lookup() {
        return lookup;
    }

    private synchronized CreatureReader reader() {
        if (reader == null) {
            reader = new CreatureReader(this);
        }
        return reader;
    }

    /** In the order declared. A creature that declares none has one all the same, with an empty ID. */
    public List<Caste> castes() {
        return reader().castes.all();
    }

    /** For an ID that was not declared, what every caste starts from. */
    public Caste caste(String id) {
        return reader().castes.named(id);
    }

    List<CasteSelections.Range> rangesOf(Caste caste) {
        return reader().castes.rangesOf(caste, meaning.assembly().tokens().size());
    }

    /** The tokens of the one caste, material or tissue that an assembled token opens; null for none or several. */
    public @Nullable List<AssembledToken> openedBy(int index) {
        Caste caste = reader().castes.selectedAloneBy(index);
        return caste == null ? sections().openedBy(index) : caste.tokens();
    }

    /** Its materials and tissues, and what is said of it as a whole. */
    public synchronized ObjectSections sections() {
        if (sections == null) {
            sections = new ObjectSections(meaning, (kind, id) -> {
                ObjectMeaning found = lookup.find(kind, id);
                return found == null ? null : found.object();
            });
        }
        return sections;
    }

    /** The tokens of each material by its ID, its template's first. */
    public Map<String, List<AssembledToken>> materials() {
        return sections().ofKind(ObjectSections.MATERIAL);
    }

    /** The tokens of each tissue by its ID, its template's first. */
    public Map<String, List<AssembledToken>> tissues() {
        return sections().ofKind(ObjectSections.TISSUE);
    }

    /** False if it has DOES_NOT_EXIST. */
    public boolean exists() {
        return reader().exists;
    }

    /** False if a creature, body or caste that it names is missing, so that no part can be said to be absent. */
    public boolean arePartsKnown() {
        return reader().partsKnown;
    }

    /** False if the parts are not known or a plan is missing, so that no layer can be said to be absent. */
    public boolean areLayersKnown() {
        return reader().partsKnown && reader().plansKnown;
    }

    /** Whether the parts are known, and some caste has any. */
    public boolean hasKnownBody() {
        if (arePartsKnown()) {
            for (Caste caste : castes()) {
                if (caste.hasBody()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether the selector picks a part of any caste. */
    public boolean hasPart(PartSelector selector) {
        return castes().stream().anyMatch(caste -> caste.hasPart(selector));
    }

    /** Every category, type or ID that a part of some caste has. */
    public Set<String> partNames(PartSelector.Criterion criterion) {
        Set<String> names = new HashSet<>();
        for (Caste caste : castes()) {
            names.addAll(caste.body().parts().values(criterion));
        }
        return names;
    }

    /** What went well and badly while the bodies were built. */
    public BuildLog buildLog() {
        return reader().log;
    }
}
