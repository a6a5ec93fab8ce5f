package rawsmith.parser.objects.scaffold;

/** What the user asked for cannot be made. The message says why, in words fit for a dialog. */
public final class ScaffoldException extends Exception {
    private static final long serialVersionUID = 1;

    public ScaffoldException(String message) {
        super(message);
    }
}
