package rawsmith.app.cli;

/** What the process tells the script that ran it. */
enum ExitStatus {
    OK(0),
    /** The input has errors, or lacks the token that was asked for. */
    INPUT_ERRORS(1),
    NOT_CARRIED_OUT(2);

    private final int code;

    ExitStatus(int code) {
        this.code = code;
    }

    int code() {
        return code;
    }
}
