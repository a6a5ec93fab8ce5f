package rawsmith.app.features.ide.assist;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import rawsmith.app.features.ide.shared.Rows;
import rawsmith.app.workbench.Analyses;
import rawsmith.app.workbench.text.Document;
import rawsmith.app.workbench.text.HoverSource;
import rawsmith.parser.editing.assist.Hover;
import rawsmith.parser.editing.assist.Hovers;

/** The part of the hover that explains a token or an argument. */
record HoverHelp(Analyses analyses, Document document, PictureViews pictures) implements HoverSource {
    private static final int PICTURE_SIDE = 64;

    @Override
    public Optional<Node> at(int offset) {
        return analyses.fresh()
                .flatMap(analysis -> Hovers.at(analysis, document.path(), offset))
                .map(this::view);
    }

    private Node view(Hover hover) {
        VBox lines = new VBox(3, Rows.wrapped(hover.title(), "ide-title"), Rows.wrapped(hover.description()));
        hover.notes().forEach(note -> lines.getChildren().add(Rows.wrapped(note, Styles.TEXT_MUTED)));
        HBox view = new HBox(12, lines);
        view.setId("token-help");
        if (hover.picture() != null) {
            view.getChildren().add(pictures.of(hover.picture(), PICTURE_SIDE));
        }
        return view;
    }
}
