package rawsmith.parser.edit;

/** An edit or a look-up that is not carried out. The message tells the user why, and what to do instead. */
public final class Refusal extends Exception {
    private static final long serialVersionUID = 1;

    Refusal(String message) {
        super(message);
    }
}
