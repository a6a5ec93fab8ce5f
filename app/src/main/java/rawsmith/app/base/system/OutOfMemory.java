package rawsmith.app.base.system;

/** Recognises a full heap, and says what to do about it. */
public final class OutOfMemory {
    private static final long MEGABYTE = 1024 * 1024;
    private static final int DEEPEST_CAUSE = 20;

    private OutOfMemory() {}

    /** Thread pools, class initialisers and try-with-resources each wrap the error in another. */
    public static boolean caused(Throwable failure) {
        Throwable cause = failure;
        for (int depth = 0; cause != null && depth < DEEPEST_CAUSE; depth++, cause = cause.getCause()) {
            // A class whose initialiser failed on another thread keeps only the name of that error.
            if (cause instanceof OutOfMemoryError
                    || (cause instanceof ExceptionInInitializerError
                            && String.valueOf(cause.getMessage()).contains("java.lang.OutOfMemoryError"))) {
                return true;
            }
        }
        return false;
    }

    public static String advice() {
        long limit = Runtime.getRuntime().maxMemory() / MEGABYTE;
        return "out of memory: Java may use about " + limit + " MB; to allow more, set the environment variable "
                + "_JAVA_OPTIONS to -Xmx" + Math.max(2, limit / 512 + 1) + "g";
    }
}
