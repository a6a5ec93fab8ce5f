package rawsmith.app.editing.editor;

import java.util.List;
import javafx.scene.control.MenuItem;
import rawsmith.app.workbench.text.Document;

/** Makes the entries of a tab's menu as it opens. */
interface TabMenu {
    /** {@code row} holds the documents of that side, in the order of their tabs. */
    List<MenuItem> of(Document document, List<Document> row);
}
