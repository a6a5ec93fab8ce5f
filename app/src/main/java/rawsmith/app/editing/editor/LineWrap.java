package rawsmith.app.editing.editor;

import javafx.beans.property.BooleanProperty;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.commands.Command;
import rawsmith.app.workbench.commands.MenuGroup;
import rawsmith.app.workbench.controls.Remembered;

/** View > Wrap Long Lines, which is remembered. */
public final class LineWrap {
    private LineWrap() {}

    public static void install(Workbench workbench) {
        BooleanProperty wrap = Remembered.flag(workbench.settings(), "editor.wrap", false);
        workbench.editors().addPlugin(editor -> editor.own(wrap.subscribe(editor.area()::setWrapText)));
        workbench
                .commands()
                .add(Command.of("view.wrap", MenuGroup.VIEW_EDITOR, "Wrap Long Lines", () -> wrap.set(!wrap.get()))
                        .checkedWhen(wrap));
    }
}
