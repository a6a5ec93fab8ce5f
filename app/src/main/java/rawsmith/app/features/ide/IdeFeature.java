package rawsmith.app.features.ide;

import rawsmith.app.features.ide.assist.Assistance;
import rawsmith.app.features.ide.assist.LineCommands;
import rawsmith.app.features.ide.assist.ManyCarets;
import rawsmith.app.features.ide.assist.PictureViews;
import rawsmith.app.features.ide.assist.TypingAids;
import rawsmith.app.features.ide.create.NewThings;
import rawsmith.app.features.ide.navigate.GoToAnything;
import rawsmith.app.features.ide.navigate.Navigation;
import rawsmith.app.features.ide.navigate.RenameDialog;
import rawsmith.app.features.ide.navigate.SearchPane;
import rawsmith.app.features.ide.navigate.UseMarks;
import rawsmith.app.features.ide.shared.Ide;
import rawsmith.app.features.ide.structure.Folding;
import rawsmith.app.features.ide.structure.OutlinePane;
import rawsmith.app.features.ide.structure.Outlines;
import rawsmith.app.features.ide.structure.ResolvedPane;
import rawsmith.app.features.studio.shared.SharedStudio;
import rawsmith.app.workbench.Feature;
import rawsmith.app.workbench.Workbench;

/** Completion, navigation, rename, quick fixes and templates. The logic is in the parser's queries; this shows it. */
public final class IdeFeature implements Feature {
    private final SharedStudio shared;

    public IdeFeature(SharedStudio shared) {
        this.shared = shared;
    }

    @Override
    public void install(Workbench workbench) {
        Ide ide = new Ide(workbench);
        PictureViews pictures = new PictureViews(shared.of(workbench));
        NewThings.install(ide);
        Assistance.install(ide, pictures);
        // Installed after completion, so that an open list gets Enter first.
        TypingAids.install(ide);
        LineCommands.install(ide);
        ManyCarets.install(ide);
        Navigation.install(ide);
        UseMarks.install(workbench);
        GoToAnything.install(ide);
        SearchPane.install(ide);
        RenameDialog.install(ide);
        Outlines outlines = new Outlines(workbench);
        OutlinePane.install(workbench, outlines);
        Folding.install(ide, outlines);
        ResolvedPane.install(ide);
        Indexer.install(workbench);
    }
}
