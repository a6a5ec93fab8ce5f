package rawsmith.app.features.problems;

import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rawsmith.parser.mods.problem.Severity;

/** The icon and style class of each severity. */
final class SeverityStyle {
    private SeverityStyle() {}

    static FontIcon icon(Severity severity) {
        FontIcon icon = new FontIcon(
                switch (severity) {
                    case ERROR -> Feather.X_CIRCLE;
                    case WARNING -> Feather.ALERT_TRIANGLE;
                    case INFO -> Feather.INFO;
                });
        icon.getStyleClass().add("severity-" + severity.label());
        return icon;
    }
}
