package rawsmith.app.workbench.text;

/** What a mark beside the scroll bar stands for. A later kind is drawn over an earlier one. */
public enum ScrollMark {
    USE("use-mark"),
    MATCH("match-mark"),
    SELECTION("selection-mark"),
    INFO("severity-info"),
    WARNING("severity-warning"),
    ERROR("severity-error");

    private final String styleClass;

    ScrollMark(String styleClass) {
        this.styleClass = styleClass;
    }

    public String styleClass() {
        return styleClass;
    }

    public boolean isProblem() {
        return compareTo(INFO) >= 0;
    }
}
