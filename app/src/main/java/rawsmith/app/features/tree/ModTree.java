package rawsmith.app.features.tree;

import atlantafx.base.theme.Tweaks;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import rawsmith.app.editing.analysis.CheckRound;
import rawsmith.app.editing.analysis.ProblemIndex;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.text.Document;
import rawsmith.parser.mods.workspace.Workspace;

/** The files of the open mods and of the game. A click or Enter opens one, and the choice follows the active tab. */
public final class ModTree extends StackPane {
    /** With more mods than this, each starts folded. */
    private static final int FEW_MODS = 3;

    private final TreeView<TreeEntry> tree = new TreeView<>();
    private final Map<Path, TreeItem<TreeEntry>> items = new HashMap<>();
    private final Workbench workbench;
    private List<TreeEntry> shown = List.of();

    public ModTree(
            Workbench workbench,
            ObservableValue<@Nullable Workspace> workspace,
            ObservableValue<@Nullable CheckRound> checked) {
        this.workbench = workbench;
        ObservableValue<ProblemIndex> problems =
                checked.map(CheckRound::problems).orElse(ProblemIndex.EMPTY);
        tree.setId("mod-tree");
        tree.setAccessibleText("Files of the mod");
        tree.getStyleClass().addAll("compact", Tweaks.EDGE_TO_EDGE);
        tree.setShowRoot(false);
        tree.setRoot(new TreeItem<>());
        tree.setCellFactory(view -> new TreeRow(problems, this::open));
        tree.setOnKeyPressed(event -> {
            TreeItem<TreeEntry> chosen = tree.getSelectionModel().getSelectedItem();
            if (event.getCode() == KeyCode.ENTER && chosen != null) {
                open(chosen.getValue());
                event.consume();
            }
        });
        Label hint = new Label("The files of the open mod are listed here.");
        hint.getStyleClass().add("hint");
        hint.visibleProperty().bind(Bindings.isEmpty(tree.getRoot().getChildren()));
        getChildren().addAll(tree, hint);
        workspace.subscribe(loaded -> show(loaded == null ? List.of() : TreeEntry.of(loaded)));
        workbench.documents().active().subscribe((before, now) -> selectActive());
    }

    private void open(TreeEntry entry) {
        if (entry.isFile() && entry.path() != null) {
            Futures.detach(workbench.project().open(List.of(entry.path())));
        }
    }

    private void show(List<TreeEntry> entries) {
        if (entries.equals(shown)) {
            return;
        }
        shown = entries;
        Map<Path, TreeItem<TreeEntry>> before = Map.copyOf(items);
        items.clear();
        tree.getSelectionModel().clearSelection();
        tree.getRoot()
                .getChildren()
                .setAll(entries.stream()
                        .map(entry -> item(
                                entry, entry.kind() == TreeEntry.Kind.MOD && entries.size() <= FEW_MODS + 1, before))
                        .toList());
        selectActive();
    }

    private TreeItem<TreeEntry> item(TreeEntry entry, boolean unfolded, Map<Path, TreeItem<TreeEntry>> before) {
        TreeItem<TreeEntry> item = new TreeItem<>(entry);
        TreeItem<TreeEntry> former = entry.path() == null ? null : before.get(entry.path());
        item.setExpanded(former == null ? unfolded : former.isExpanded());
        boolean unfoldChildren = unfolded && entry.kind() == TreeEntry.Kind.MOD;
        entry.children().forEach(child -> item.getChildren().add(item(child, unfoldChildren, before)));
        if (entry.path() != null) {
            items.put(entry.path(), item);
        }
        return item;
    }

    private void selectActive() {
        Document active = workbench.documents().active().getValue();
        TreeItem<TreeEntry> item = active == null ? null : items.get(active.path());
        if (item == null) {
            tree.getSelectionModel().clearSelection();
        } else if (!item.equals(tree.getSelectionModel().getSelectedItem())) {
            tree.getSelectionModel().select(item);
            if (tree.lookup(".virtual-flow") instanceof javafx.scene.control.skin.VirtualFlow<?> flow) {
                flow.scrollTo(tree.getRow(item));
            }
        }
    }
}
