package rawsmith.app.workbench.commands;

import org.jspecify.annotations.Nullable;

/**
 * Where a command stands in the menu bar. Groups appear in this order, with a line between them unless the second is a
 * submenu that follows another. Neighbours that name the same submenu share it.
 */
public enum MenuGroup {
    FILE_NEW("_File"),
    FILE_OPEN("_File"),
    FILE_SAVE("_File"),
    FILE_TOOLS("_File"),
    FILE_FORMAT("_File", "Text Format"),
    FILE_ERROR_LOG("_File", "Error Log"),
    FILE_CLOSE("_File"),
    FILE_TABS("_File", "Tabs"),
    FILE_EXIT("_File"),
    EDIT_UNDO("_Edit"),
    EDIT_CLIPBOARD("_Edit"),
    EDIT_FIND("_Edit"),
    EDIT_LINES("_Edit", "Lines"),
    EDIT_CODE("_Edit"),
    EDIT_REFACTOR("_Edit"),
    NAVIGATE_GO_TO("_Navigate"),
    NAVIGATE_CODE("_Navigate"),
    NAVIGATE_PROBLEMS("_Navigate"),
    NAVIGATE_HISTORY("_Navigate"),
    MOD_COMPARE("_Mod"),
    MOD_ART("_Mod"),
    MOD_RELEASE("_Mod"),
    VIEW_TOOLS("_View"),
    VIEW_PANES("_View", "Panes"),
    VIEW_PREVIEW_TABS("_View", "Previews"),
    VIEW_PREVIEW("_View", "Previews"),
    VIEW_AREAS("_View", "Layout"),
    VIEW_SIDES("_View", "Side by Side"),
    VIEW_EDITOR("_View"),
    VIEW_FOLDING("_View", "Folding"),
    VIEW_TEXT_SIZE("_View", "Text Size"),
    VIEW_APPEARANCE("_View"),
    VIEW_RENDERER("_View", "Renderer"),
    HELP_MANUAL("_Help"),
    HELP("_Help");

    private final String menu;
    private final @Nullable String submenu;

    MenuGroup(String menu) {
        this(menu, null);
    }

    MenuGroup(String menu, @Nullable String submenu) {
        this.menu = menu;
        this.submenu = submenu;
    }

    /** The title of the submenu that holds the group, if it has one. */
    public @Nullable String submenu() {
        return submenu;
    }

    /** The title of the menu, with an underscore before its mnemonic. */
    public String menu() {
        return menu;
    }
}
