package rawsmith.app.ide;

import rawsmith.app.ide.assist.Assistance;
import rawsmith.app.ide.assist.PictureViews;
import rawsmith.app.ide.assist.TypingAids;
import rawsmith.app.ide.create.ChangeWriter;
import rawsmith.app.ide.create.NewThings;
import rawsmith.app.ide.navigate.ErrorLogCommand;
import rawsmith.app.ide.navigate.GoToAnything;
import rawsmith.app.ide.navigate.Navigation;
import rawsmith.app.ide.navigate.RenameDialog;
import rawsmith.app.ide.navigate.SearchPane;
import rawsmith.app.ide.structure.Folding;
import rawsmith.app.ide.structure.OutlinePane;
import rawsmith.app.ide.structure.Outlines;
import rawsmith.app.ide.structure.ResolvedPane;
import rawsmith.app.workbench.Feature;
import rawsmith.app.workbench.Workbench;

/** Completion, navigation, rename, quick fixes and templates. The logic is in the parser's queries; this shows it. */
public final class IdeFeature implements Feature {
    @Override
    public void install(Workbench workbench) {
        workbench.appearance().addStylesheet(IdeFeature.class, "ide.css");
        Ide ide = new Ide(workbench);
        PictureViews pictures = new PictureViews(workbench);
        ChangeWriter writer = new ChangeWriter(ide);
        NewThings.install(ide, writer);
        Assistance.install(ide, pictures, writer);
        // After the assistance, whose lists take Enter first.
        TypingAids.install(ide);
        Navigation.install(ide);
        GoToAnything.install(ide);
        SearchPane.install(ide);
        RenameDialog.install(ide);
        Outlines outlines = new Outlines(workbench);
        OutlinePane.install(workbench, outlines);
        Folding.install(ide, outlines);
        ResolvedPane.install(ide);
        ErrorLogCommand.install(ide);
        Indexer.install(workbench);
    }
}
