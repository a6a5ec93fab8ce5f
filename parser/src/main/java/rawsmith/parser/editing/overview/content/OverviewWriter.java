package rawsmith.parser.editing.overview.content;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.editing.overview.content.OverviewPart.Statement;
import rawsmith.parser.editing.overview.content.OverviewPart.Tone;
import rawsmith.parser.objects.assembly.AssembledToken;

/** Collects the sections of an overview. A list or a section with nothing in it is left out. */
public final class OverviewWriter {
    private final List<Overview.Section> sections = new ArrayList<>();
    private final List<OverviewPart> parts = new ArrayList<>();
    private String sectionTitle = "";

    public void section(String title) {
        if (!parts.isEmpty()) {
            sections.add(new Overview.Section(sectionTitle, List.copyOf(parts)));
        }
        parts.clear();
        sectionTitle = title;
    }

    public void add(OverviewPart part) {
        parts.add(part);
    }

    public void fact(String label, String text, @Nullable AssembledToken source) {
        facts(label, List.of(Phrase.of(text, source)));
    }

    /** Of phrases with the same words, the first is kept. */
    public void facts(String label, List<Phrase> phrases) {
        statement(label, phrases, Tone.PLAIN);
    }

    public void estimate(String label, List<Phrase> phrases) {
        statement(label, phrases, Tone.ESTIMATE);
    }

    public void trouble(Phrase phrase) {
        statement("", List.of(phrase), Tone.TROUBLE);
    }

    public void note(String text) {
        note(Phrase.plain(text));
    }

    public void note(Phrase phrase) {
        statement("", List.of(phrase), Tone.NOTE);
    }

    private void statement(String label, List<Phrase> phrases, Tone tone) {
        Set<String> said = new HashSet<>();
        List<Phrase> distinct = phrases.stream()
                .filter(phrase -> !phrase.text().isEmpty() && said.add(phrase.text()))
                .toList();
        if (!distinct.isEmpty()) {
            add(new Statement(label, distinct, tone));
        }
    }

    public Overview finish(Phrase title) {
        section("");
        return new Overview(title, List.copyOf(sections));
    }
}
