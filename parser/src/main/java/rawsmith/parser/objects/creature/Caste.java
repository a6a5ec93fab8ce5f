package rawsmith.parser.objects.creature;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.FixedList;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.meaning.ScopedTokens;

/** One caste of a {@link Creature}. Only {@link CreatureReader} changes one, before anybody else sees it. */
public final class Caste {
    private final Creature creature;
    private final @Nullable AssembledToken declaration;
    private final @Nullable Caste copied;
    private final int declaredAt;
    private @Nullable List<AssembledToken> ownTokens;
    private @Nullable List<TokenGroup> groups;
    private @Nullable List<BodyPart> parts;

    BodyState body = BodyState.EMPTY;

    @Nullable
    BodyChange lastChange;

    @Nullable
    AssembledToken lastBody;

    /** The parts chosen by SET_BP_GROUP; null before the first. */
    @Nullable
    BitSet selectedParts;

    /** What SET_TL_GROUP or SELECT_TISSUE_LAYER chose; null before the first. */
    @Nullable
    SelectedLayers selectedLayers;

    @Nullable
    AssembledToken name;

    @Nullable
    AssembledToken popRatio;

    Caste(Creature creature) {
        this.creature = creature;
        declaration = null;
        copied = null;
        declaredAt = 0;
    }

    Caste(Caste copied, AssembledToken declaration, int declaredAt) {
        this.creature = copied.creature;
        this.declaration = declaration;
        this.copied = copied;
        this.declaredAt = declaredAt;
        body = copied.body;
        lastChange = copied.lastChange;
        lastBody = copied.lastBody;
        selectedParts = copied.selectedParts;
        selectedLayers = copied.selectedLayers;
        name = copied.name;
        popRatio = copied.popRatio;
    }

    /** This caste, or for a token above its declaration the one that it is a copy of. */
    Caste asItWasAt(int index) {
        Caste caste = this;
        while (caste.declaredAt > index && caste.copied != null) {
            caste = caste.copied;
        }
        return caste;
    }

    /** Empty for the one caste of a creature that declares none. */
    public String id() {
        return declaration == null ? "" : declaration.field(1);
    }

    /** The CASTE or USE_CASTE; null for the one caste of a creature that declares none. */
    public @Nullable AssembledToken declaration() {
        return declaration;
    }

    /** Its CASTE_NAME, if it has one. */
    public @Nullable AssembledToken name() {
        return name;
    }

    /** False if its POP_RATIO keeps it from being born. */
    public boolean isPopulated() {
        return popRatio == null || !GameNumbers.isInteger(popRatio.field(1)) || GameNumbers.read(popRatio.field(1)) > 0;
    }

    /** The caste tokens that reach it, in order, each with the tokens under it. */
    public synchronized List<TokenGroup> groups() {
        if (groups == null) {
            ScopedTokens tokens = creature.meaning().assembled();
            Map<Integer, TokenGroup> byIndex = new LinkedHashMap<>();
            for (CasteSelections.Range range : creature.rangesOf(this)) {
                for (int i = range.start() + 1; i < range.end(); i++) {
                    TokenSpec spec = tokens.spec(i);
                    TokenGroup owner = byIndex.get(tokens.owner(i));
                    if (isOfCastes(spec)) {
                        byIndex.put(i, new TokenGroup(tokens.token(i), new ArrayList<>(0)));
                    } else if (spec != null && owner != null) {
                        owner.members().add(tokens.token(i));
                    }
                }
            }
            groups = List.copyOf(byIndex.values());
        }
        return groups;
    }

    /** Those with one name, such as CAN_DO_INTERACTION. */
    public List<TokenGroup> groups(String name) {
        return groups().stream()
                .filter(group -> group.head().name().equals(name))
                .toList();
    }

    /** The caste tokens that reach it, in order. Later ones win. */
    public synchronized List<AssembledToken> tokens() {
        if (ownTokens == null) {
            ScopedTokens tokens = creature.meaning().assembled();
            List<AssembledToken> found = new ArrayList<>(tokens.size());
            for (CasteSelections.Range range : creature.rangesOf(this)) {
                for (int i = range.start() + 1; i < range.end(); i++) {
                    if (isOfCastes(tokens.spec(i))) {
                        found.add(tokens.token(i));
                    }
                }
            }
            ownTokens = FixedList.copyOf(found);
        }
        return ownTokens;
    }

    private static boolean isOfCastes(@Nullable TokenSpec spec) {
        return spec != null && spec.scope().name().equals("caste");
    }

    /** The token of that name that counts; null if none reaches it. */
    public @Nullable AssembledToken last(String name) {
        List<AssembledToken> all = tokens();
        for (int i = all.size() - 1; i >= 0; i--) {
            if (all.get(i).name().equals(name)) {
                return all.get(i);
            }
        }
        return null;
    }

    public boolean has(String name) {
        return last(name) != null;
    }

    /** Its parts and the tissues on them, in the form that selectors ask. */
    public BodyState body() {
        return body;
    }

    public boolean hasBody() {
        return body.parts().size() > 0;
    }

    public boolean hasPart(PartSelector selector) {
        return !body.select(selector).isEmpty();
    }

    /** The last BODY token that gave it parts. */
    public @Nullable AssembledToken lastBody() {
        return lastBody;
    }

    /** Each part with its size and layers. A parent comes before its children. */
    public synchronized List<BodyPart> parts() {
        if (parts == null) {
            parts = new BodyDetails(this, creature).parts();
        }
        return parts;
    }

    /** Whether any token lays the tissue, on whatever part. This much can be told without the body. */
    public boolean laysTissue(String tissue) {
        return BodyChange.upTo(lastChange).stream().anyMatch(change -> change.addsLayerOf(tissue));
    }

    /** The TL_COLOR_MODIFIERs of a tissue on those parts, in order; on any parts if the layers are not known. */
    public List<AssembledToken> colorsOf(PartSelector parts, String tissue) {
        return modifiersOf("TL_COLOR_MODIFIER", parts, tissue);
    }

    /** As {@link #colorsOf}, for the TISSUE_STYLE_UNITs. */
    public List<AssembledToken> styleUnitsOf(PartSelector parts, String tissue) {
        return modifiersOf("TISSUE_STYLE_UNIT", parts, tissue);
    }

    private List<AssembledToken> modifiersOf(String name, PartSelector parts, String tissue) {
        BitSet among = creature.hasKnownBody() && creature.areLayersKnown() ? body.select(parts) : null;
        List<AssembledToken> found = new ArrayList<>();
        for (BodyChange change : BodyChange.upTo(lastChange)) {
            SelectedLayers layers = change.layers();
            if (change.token().name().equals(name) && layers != null && layers.reach(among, tissue)) {
                found.add(change.token());
            }
        }
        return found;
    }

    public List<Attack> attacks() {
        return groups("ATTACK").stream().map(group -> Attack.read(group, body)).toList();
    }

    public List<Gait> gaits() {
        return groups("GAIT").stream().map(group -> Gait.read(group.head())).toList();
    }

    /** Its size at each age that the raws name, youngest first. */
    public List<BodySize> sizes() {
        return BodySize.allIn(tokens());
    }

    /** The volume in cm³ at the greatest age; 0 if it has no BODY_SIZE. */
    public long adultSize() {
        List<BodySize> sizes = sizes();
        return sizes.isEmpty() ? 0 : sizes.get(sizes.size() - 1).volume();
    }
}
