package rawsmith.app.features.help;

import java.net.URL;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.kordamp.ikonli.feather.Feather;
import rawsmith.app.editing.editor.EditorFont;
import rawsmith.app.workbench.controls.Icons;

/** Draws passages. */
final class PassageViews {
    private static final String CODE_FONT = "-fx-font-family: '" + EditorFont.family() + "';";

    private final Consumer<String> follow;

    PassageViews(Consumer<String> follow) {
        this.follow = follow;
    }

    Region of(Passage passage) {
        Region content =
                switch (passage.kind()) {
                    case IMAGE -> image(passage.cells().get(0).get(0));
                    case EXAMPLE, CHANGE -> example(passage);
                    default -> cells(passage);
                };
        content.getStyleClass().add("body");
        StackPane view = new StackPane(content);
        view.setAlignment(Pos.TOP_LEFT);
        view.setMinWidth(0);
        view.getStyleClass()
                .addAll(
                        "passage",
                        "passage-"
                                + passage.kind().name().toLowerCase(Locale.ROOT).replace('_', '-'));
        return view;
    }

    private Region cells(Passage passage) {
        GridPane grid = new GridPane();
        for (int i = 0; i < passage.cells().size(); i++) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(100 * passage.shares().get(i));
            grid.getColumnConstraints().add(column);
            grid.add(new TextFlow(passage.cells().get(i).stream().map(this::run).toArray(Node[]::new)), i, 0);
        }
        return grid;
    }

    private Node run(Passage.Run run) {
        Node node;
        if (run.target().isEmpty()) {
            node = words(run.text());
        } else {
            Hyperlink link = new Hyperlink(run.text());
            link.setMnemonicParsing(false);
            link.setOnAction(event -> follow.accept(run.target()));
            link.setOnKeyPressed(event -> {
                if (event.getCode() == KeyCode.ENTER) {
                    follow.accept(run.target());
                }
            });
            node = link;
        }
        run.styles().forEach(style -> node.getStyleClass().add(style.name().toLowerCase(Locale.ROOT)));
        if (run.styles().contains(Passage.Style.CODE)) {
            node.setStyle(CODE_FONT);
        }
        return node;
    }

    private static Text words(String text) {
        Text words = new Text(text);
        words.getStyleClass().add("words");
        return words;
    }

    private static Region example(Passage passage) {
        boolean isChange = passage.kind() == Passage.Kind.CHANGE;
        List<String> lines = passage.text().lines().toList();
        TextFlow flow = new TextFlow();
        flow.setTabSize(4);
        for (String line : lines) {
            Text words = words((flow.getChildren().isEmpty() ? "" : "\n") + line);
            words.setStyle(CODE_FONT);
            if (isChange && (line.startsWith("-") || line.startsWith("+"))) {
                words.getStyleClass().add(line.startsWith("-") ? "wrong" : "cured");
            }
            flow.getChildren().add(words);
        }
        String copied = isChange ? cured(lines) : passage.text();
        Button copy = Icons.button(
                Feather.COPY, isChange ? "Copy the cured text" : "Copy", () -> Clipboard.getSystemClipboard()
                        .setContent(Map.of(DataFormat.PLAIN_TEXT, copied)));
        StackPane.setAlignment(copy, Pos.TOP_RIGHT);
        return new StackPane(flow, copy);
    }

    private static String cured(List<String> change) {
        return change.stream()
                .filter(line -> !line.startsWith("-") && !line.startsWith("@@"))
                .map(line -> line.replaceFirst("^[+ ]", ""))
                .collect(Collectors.joining("\n"));
    }

    /** It shrinks with the page, and never grows. */
    private static Region image(Passage.Run run) {
        URL bundled = Manual.class.getResource(Manual.BUNDLED + run.target());
        if (bundled == null) {
            return new TextFlow(words(run.text()));
        }
        Image image = new Image(bundled.toExternalForm());
        ImageView view = new ImageView(image);
        view.setPreserveRatio(true);
        view.setManaged(false);
        view.setAccessibleText(run.text());
        return new Pane(view) {
            @Override
            public Orientation getContentBias() {
                return Orientation.HORIZONTAL;
            }

            @Override
            protected double computePrefHeight(double width) {
                return image.getHeight() * (width < 0 ? 1 : Math.min(1, width / image.getWidth()));
            }

            @Override
            protected void layoutChildren() {
                view.setFitWidth(Math.min(getWidth(), image.getWidth()));
            }
        };
    }
}
