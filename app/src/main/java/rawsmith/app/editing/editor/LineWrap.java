package rawsmith.app.editing.editor;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.commands.Command;
import rawsmith.app.workbench.commands.MenuGroup;
import rawsmith.app.workbench.controls.Remembered;
import rawsmith.app.workbench.text.Editor;
import rawsmith.app.workbench.text.FoldingArea;

/** View > Wrap Long Lines, which is remembered. */
public final class LineWrap {
    private LineWrap() {}

    public static void install(Workbench workbench) {
        BooleanProperty wrap = Remembered.flag(workbench.settings(), "editor.wrap", false);
        workbench.editors().addPlugin(editor -> {
            editor.area().setWrapText(wrap.get());
            editor.own(wrap.subscribe((before, now) -> change(editor, now)));
        });
        workbench
                .commands()
                .add(Command.of("view.wrap", MenuGroup.VIEW_EDITOR, "Wrap Long Lines", () -> wrap.set(!wrap.get()))
                        .checkedWhen(wrap));
    }

    private static void change(Editor editor, boolean wrap) {
        FoldingArea area = editor.area();
        int top = area.getVisibleParagraphs().isEmpty() ? 0 : Math.max(0, area.firstVisibleParToAllParIndex());
        area.setWrapText(wrap);
        if (wrap) {
            // The area remembers the width of every line that it has shown, and would wrap at the widest.
            // It forgets a line whose style changes, so all get one that nothing else gives.
            area.setStyle(0, area.getLength(), List.of("unmeasured"));
            editor.restyle();
        }
        area.showParagraphAtTop(top);
    }
}
