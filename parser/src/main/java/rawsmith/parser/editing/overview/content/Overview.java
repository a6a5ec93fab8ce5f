package rawsmith.parser.editing.overview.content;

import java.util.List;

/** One object in plain words and everyday units. Two are equal if they say the same of the same tokens. */
public record Overview(Phrase title, List<Section> sections) {
    /** The first may have an empty title. */
    public record Section(String title, List<OverviewPart> parts) {}
}
