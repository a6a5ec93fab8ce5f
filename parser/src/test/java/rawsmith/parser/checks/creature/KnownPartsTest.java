package rawsmith.parser.checks.creature;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import org.junit.jupiter.api.Test;
import rawsmith.parser.checks.CheckContext;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.objects.meaning.Meanings;

class KnownPartsTest {
    private static KnownParts partsOf(String tokens) {
        Meanings meanings = Bestiary.beast(tokens).analysis().meanings();
        return KnownParts.of(meanings.find("CREATURE", "BEAST"), new CheckContext(meanings, new HashMap<>()));
    }

    private static Fields category(String name) {
        return Fields.of(List.of("CONDITION_BP", "BY_CATEGORY", name));
    }

    @Test
    void holdsThePartsOfEveryCaste() {
        KnownParts parts = partsOf("[BODY:TRUNK][CASTE:DOE][CASTE:BUCK][BODY:HORN]");

        assertThat(parts.has(category("HORN"), 1)).isTrue();
        assertThat(parts.has(category("WING"), 1)).isFalse();
        assertThat(parts.alternatives(category("WING"), 1)).containsExactlyInAnyOrder("BODY", "HEAD", "HORN");
    }

    @Test
    void isUnknownWhenABodyIsNotLoaded() {
        assertThat(partsOf("[BODY:TRUNK][BODY:WINGS]")).isNull();
    }
}
