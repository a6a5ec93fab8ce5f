package rawsmith.parser.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import rawsmith.parser.Corpus;
import rawsmith.parser.GeneratedRaws;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.language.schema.Scope;
import rawsmith.parser.language.schema.TokenSpec;

/** Holds the schema against lists of names taken from the wiki and the game, which lie beside the corpus. */
class VocabularyTest {
    /** Each list, then the scopes from which all its names must be reachable. */
    private static final String SCOPES =
            """
            attack: attack caste
            audio_file: music_file_file sound_file_file
            body: body_file
            body_detail_plan: body_detail_plan
            building: building
            caste: creature
            creature: creature_file
            creature_special: creature
            creature_variation: creature_variation
            descriptor_color: descriptor_color
            descriptor_pattern: descriptor_pattern
            descriptor_shape: descriptor_shape
            entity: entity
            entity_position: position
            graphics_creature: graphics_file
            graphics_layer: graphics_file
            graphics_layer_template: graphics_file
            graphics_plant: plant_graphics
            graphics_toplevel: graphics_file
            info: info
            inorganic: inorganic
            interaction: interaction
            item_ammo: item_ammo
            item_armor: item_armor item_shoes item_shield
            item_food: item_food
            item_instrument: item_instrument
            item_siegeammo: item_siegeammo
            item_tool: item_tool
            item_toy: item_toy
            item_trapcomp: item_trapcomp
            item_weapon: item_weapon
            language: word symbol translation
            material: inorganic
            music: music
            object_openers: FILES
            only_0_47: creature entity
            palette: palette_file
            patching: FILES
            plant: plant
            plant_growth: plant
            reaction: reaction_file
            sound: sound
            syndrome: material
            tile_page: tile_page_file
            tissue: tissue_template_file
            """;

    /** Names that are known, but not as entries: OBJECT is built in, and the others are arguments of DESCRIPTION. */
    private static final List<String> NOT_TOKENS = List.of("OBJECT", "USE_TOOL", "USE_INSTRUMENT");

    private static final String PAGE =
            """
            # Coverage of the schema

            The lists hold token names gathered from the wiki's tables (June 2026), the vanilla raws of 0.47.05, 50.09, 52.03 and
            53.15, and the strings of the game's executable. A name is covered if the schema has an entry for it in the list's
            scope or one opened from there. `VocabularyTest` writes this page, and fails if any name is not covered. The lists are
            not part of the project: the test looks for `vocabulary/` beside the corpus.

            OBJECT, which is built in, and USE_TOOL and USE_INSTRUMENT, which are arguments, are not counted.

            | list | names | covered |
            |---|---|---|
            """;

    private final Schema schema = Schema.get();

    @Test
    void everyNameOfEveryListHasAnEntryInItsScope() throws IOException {
        StringBuilder page = new StringBuilder(PAGE);
        List<String> missing = new ArrayList<>();
        int total = 0;
        for (Map.Entry<String, List<Scope>> list : lists().entrySet()) {
            List<String> names = names(list.getKey());
            names.removeAll(NOT_TOKENS);
            List<String> absent = names.stream()
                    .filter(name -> list.getValue().stream().noneMatch(scope -> has(scope, name)))
                    .toList();
            absent.forEach(name -> missing.add(list.getKey() + ": " + name));
            page.append("| %s | %d | %d |\n".formatted(list.getKey(), names.size(), names.size() - absent.size()));
            total += names.size();
        }
        assertThat(missing).isEmpty();
        GeneratedRaws.keepCurrent("docs/manual/tokens/coverage.md", page + "| all | " + total + " | " + total + " |\n");
    }

    @Test
    void noListOfTokensIsOverlooked() throws IOException {
        assertThat(listNames().filter(name -> !name.startsWith("values_") && !name.startsWith("game_strings")))
                .containsExactlyInAnyOrderElementsOf(lists().keySet());
    }

    @Test
    void aSetNamedAfterAListOfValuesHasThemAll() throws IOException {
        List<String> lists = listNames().toList();
        for (var set : schema.sets()) {
            if (lists.contains("values_" + set.name())) {
                assertThat(set.words()).as(set.name()).containsAll(names("values_" + set.name()));
            }
        }
    }

    private Map<String, List<Scope>> lists() {
        Map<String, List<Scope>> lists = new TreeMap<>();
        for (String line : SCOPES.lines().toList()) {
            String[] parts = line.split(": ", -1);
            Stream<Scope> scopes = parts[1].equals("FILES")
                    ? schema.fileTypes().stream().map(type -> type.scope())
                    : Stream.of(parts[1].split(" ", -1)).flatMap(name -> schema.scope(name).reachable().stream());
            lists.put(parts[0], scopes.toList());
        }
        return lists;
    }

    private static boolean has(Scope scope, String name) {
        return scope.token(name) != null || scope.patterns().stream().anyMatch(pattern -> covers(pattern, name));
    }

    private static boolean covers(TokenSpec pattern, String name) {
        String family = pattern.name();
        if (family.endsWith("*")) {
            return name.startsWith(family.substring(0, family.length() - 1));
        }
        // Only a closed set vouches for a name; a family that takes any ID does not.
        String type = family.substring(family.indexOf(':') + 1, family.length() - 1);
        return Schema.get().sets().stream().anyMatch(set -> set.name().equals(type) && set.contains(name));
    }

    private static Stream<String> listNames() throws IOException {
        try (Stream<Path> files = Files.list(folder())) {
            return files.map(file -> file.getFileName().toString().replace(".txt", "")).toList().stream();
        }
    }

    private static List<String> names(String list) throws IOException {
        List<String> lines = Files.readAllLines(folder().resolve(list + ".txt"));
        return new ArrayList<>(lines.subList(1, lines.size()));
    }

    private static Path folder() {
        Path folder = Corpus.root().resolveSibling("vocabulary");
        assumeTrue(Files.isDirectory(folder) || Boolean.getBoolean("rawsmith.requireCorpus"), "no lists at " + folder);
        return folder;
    }
}
