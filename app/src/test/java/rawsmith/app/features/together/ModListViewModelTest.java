package rawsmith.app.features.together;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import rawsmith.parser.mods.load.AvailableMod;

class ModListViewModelTest {
    private static final AvailableMod CREATURES = mod("vanilla_creatures", 5203);
    private static final AvailableMod MOSS = mod("moss", 1);
    private static final AvailableMod NEW_MOSS = mod("moss", 2);
    private static final AvailableMod FERNS = mod("ferns", 1);
    private static final AvailableMod REMAKE = mod("remake", 1, "vanilla_creatures");
    private static final List<AvailableMod> ALL = List.of(CREATURES, MOSS, NEW_MOSS, FERNS, REMAKE);

    private final ModListViewModel model = new ModListViewModel();

    private static AvailableMod mod(String id, int version, String... conflicts) {
        return new AvailableMod(id, version, id, "", Set.of(conflicts), Path.of(id + version));
    }

    @Test
    void oneVersionOfAModIsTickedAtATime() {
        model.show(ALL, List.of(CREATURES, MOSS));
        model.setTicked(List.of(NEW_MOSS), true);
        assertThat(model.loadList()).containsExactly(CREATURES, NEW_MOSS);
    }

    @Test
    void aReplacedModuleComesBackWhenItsReplacementGoes() {
        model.show(ALL, List.of(REMAKE, FERNS));
        assertThat(model.loadList()).containsExactly(REMAKE, FERNS);
        model.setTicked(List.of(REMAKE), false);
        assertThat(model.loadList()).containsExactly(CREATURES, FERNS);
    }

    @Test
    void sortingLeavesTheUntickedWhereTheyAre() {
        model.show(ALL, List.of(CREATURES, MOSS, FERNS));
        model.move(REMAKE, FERNS);
        model.reorder(List.of(CREATURES.root(), FERNS.root(), MOSS.root()));
        assertThat(model.mods()).containsExactly(CREATURES, FERNS, REMAKE, MOSS, NEW_MOSS);
    }

    @Test
    void theStoredListOpensAndFollowsAModToItsNextVersion() {
        List<String> stored = List.of("5001 vanilla_creatures", "1 moss", "7 gone for good", "1 ferns");
        assertThat(ModListViewModel.recall(stored, ALL)).containsExactly(CREATURES, MOSS, FERNS);
        assertThat(ModListViewModel.recall(stored, List.of(CREATURES, NEW_MOSS)))
                .containsExactly(CREATURES, NEW_MOSS);
    }
}
