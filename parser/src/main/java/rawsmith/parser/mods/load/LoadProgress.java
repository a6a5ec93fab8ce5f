package rawsmith.parser.mods.load;

/** Follows a load and can stop it. Called from several threads. */
public interface LoadProgress {
    LoadProgress NONE = new LoadProgress() {
        @Override
        public void update(int done, int total) {}
    };

    /** Counts files. The total grows when the game's are added to the mods'. */
    void update(int done, int total);

    default boolean isCancelled() {
        return false;
    }
}
