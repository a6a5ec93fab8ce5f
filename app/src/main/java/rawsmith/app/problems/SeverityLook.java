package rawsmith.app.problems;

import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rawsmith.parser.problem.Severity;

/** The icon and style class of each severity. */
final class SeverityLook {
    private SeverityLook() {}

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
