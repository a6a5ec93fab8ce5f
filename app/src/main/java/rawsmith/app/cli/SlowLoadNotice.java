package rawsmith.app.cli;

import rawsmith.parser.mods.load.LoadProgress;

/** Tells a person at a terminal, every two seconds, how far a long load has come. */
final class SlowLoadNotice implements LoadProgress {
    private static final long PAUSE_NANOS = 2_000_000_000L;

    private final Terminal terminal;
    private long last = System.nanoTime();

    SlowLoadNotice(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public synchronized void update(int done, int total) {
        if (terminal.isScreen() && System.nanoTime() - last > PAUSE_NANOS) {
            last = System.nanoTime();
            terminal.complain("read " + done + " of " + total + " files");
        }
    }
}
