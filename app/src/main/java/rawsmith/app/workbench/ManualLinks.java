package rawsmith.app.workbench;

import java.util.function.Consumer;

/** Lets any feature send the user to the manual. */
public final class ManualLinks {
    private Consumer<String> viewer = address -> {};

    /** Opens an address such as {@code problems.md#unknown-token}, which starts from docs/manual. */
    public void open(String address) {
        viewer.accept(address);
    }

    public void openProblem(String code) {
        open("problems.md#" + code);
    }

    public void setViewer(Consumer<String> newViewer) {
        viewer = newViewer;
    }
}
