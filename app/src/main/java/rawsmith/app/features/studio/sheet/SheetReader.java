package rawsmith.app.features.studio.sheet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rawsmith.app.features.studio.glyph.GlyphFinder;
import rawsmith.app.features.studio.glyph.GlyphSpot;
import rawsmith.app.features.studio.image.ImageSet;
import rawsmith.app.features.studio.sheet.SheetState.Subject;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.objects.graphics.Graphics;
import rawsmith.parser.objects.graphics.SpriteIndex;
import rawsmith.parser.objects.graphics.sprite.Cells;
import rawsmith.parser.objects.graphics.sprite.Page;
import rawsmith.parser.objects.graphics.sprite.SpriteRef;

/** Decides what the Sheet tab shows, and reads it. It runs in the background, one call at a time. */
final class SheetReader {
    private static final String HINT =
            "Put the caret on a tile page, a sprite line or a tile to see it here, or open any PNG or BMP sheet.";

    private final ImageSet images;
    private @Nullable SpriteIndex sprites;
    private @Nullable Page pageOfUses;
    private List<SpriteRef> uses = List.of();

    /**
     * What to read.
     *
     * @param fallback what to show unless the caret is on something
     * @param pinned whether to show the fallback whatever the caret is on
     */
    record Request(@Nullable Analysis analysis, @Nullable Path file, int offset, Subject fallback, boolean pinned) {}

    SheetReader(ImageSet images) {
        this.images = images;
    }

    SheetState read(Request request) {
        Analysis analysis = request.analysis();
        if (analysis == null) {
            return state(List.of(), request.fallback(), loose(request.fallback()), null, null, null);
        }
        SpriteIndex art = indexOf(analysis);
        Graphics graphics = art.graphics();
        List<Page> pages = graphics.pages().stream()
                .sorted(Comparator.comparing(
                        page -> analysis.workspace().modOf(page.opener()).game()))
                .toList();
        List<String> ids = pages.stream().map(Page::id).distinct().toList();
        AtCaret at = request.file() == null ? AtCaret.NOTHING : atCaret(art, request.file(), request.offset());

        if (!request.pinned() && at.page() == null && at.sprite() != null) {
            String id = at.sprite().page();
            Outcome unknown = Outcome.failed("The tile page " + Quote.of(id)
                    + " is not loaded. Choose the game's folder if it is one of the game's.");
            return state(ids, new Subject(id, null), unknown, null, at.sprite(), null);
        }
        Page page = request.pinned() || at.page() == null ? named(request.fallback(), pages, graphics) : at.page();
        // A page that is gone, as when another mod was opened, takes its name with it.
        Subject opened = new Subject("", request.fallback().loose());
        Subject subject = page == null ? opened : new Subject(page.id(), null);
        SpriteRef marked = page != null && page.equals(at.page()) ? at.sprite() : null;
        Outcome outcome = page == null ? loose(subject) : page(graphics, page);
        Cells cells = page == null || marked == null
                ? null
                : Optional.ofNullable(page.resolve(marked.cells())).orElse(marked.cells());
        return state(
                ids,
                subject,
                outcome,
                cells,
                at.onSprite() ? at.sprite() : null,
                request.pinned() ? null : at.glyphs());
    }

    /** Lets go of the analysis and stops following the image, while the tab is hidden. */
    void rest() {
        sprites = null;
        pageOfUses = null;
        uses = List.of();
        images.use(List.of());
    }

    private record AtCaret(
            @Nullable Page page, @Nullable SpriteRef sprite, boolean onSprite, @Nullable GlyphSpot glyphs) {
        static final AtCaret NOTHING = new AtCaret(null, null, false, null);
    }

    private record Outcome(@Nullable ShownSheet shown, String message) {
        static Outcome failed(String message) {
            return new Outcome(null, message);
        }
    }

    /** What is on the caret's own line comes first, then what stands for the object around it. */
    private static AtCaret atCaret(SpriteIndex art, Path file, int offset) {
        Graphics graphics = art.graphics();
        SpriteRef sprite = graphics.spriteAt(file, offset);
        if (sprite != null) {
            return new AtCaret(graphics.pageOf(sprite), sprite, true, null);
        }
        Page page = graphics.pageAt(file, offset);
        if (page != null) {
            return new AtCaret(page, null, false, null);
        }
        Optional<GlyphFinder> finder = GlyphFinder.at(graphics.meanings(), file, offset);
        Optional<GlyphSpot> onLine = finder.flatMap(GlyphFinder::onCaretLine);
        SpriteRef main = onLine.isPresent() ? null : art.mainSprite(file, offset);
        Page mainPage = main == null ? null : graphics.pageOf(main);
        return mainPage != null
                ? new AtCaret(mainPage, main, false, null)
                : new AtCaret(
                        null,
                        null,
                        false,
                        onLine.or(() -> finder.flatMap(GlyphFinder::ofObject)).orElse(null));
    }

    /** The page that an opened image belongs to, if any; or the page with the subject's ID, or else the user's first. */
    private static @Nullable Page named(Subject subject, List<Page> pages, Graphics graphics) {
        SheetSource.Loose loose = subject.loose();
        if (loose != null) {
            return pages.stream()
                    .filter(page -> loose.image().equals(graphics.imageOf(page)))
                    .findFirst()
                    .orElse(null);
        }
        return pages.stream()
                .filter(page -> page.id().equals(subject.page()))
                .findFirst()
                .or(() -> pages.stream()
                        .filter(page ->
                                !graphics.workspace().modOf(page.opener()).game())
                        .findFirst())
                .orElse(null);
    }

    private static SheetState state(
            List<String> pages,
            Subject subject,
            Outcome outcome,
            @Nullable Cells marked,
            @Nullable SpriteRef target,
            @Nullable GlyphSpot glyphs) {
        ShownSheet shown = outcome.shown();
        boolean off = shown != null && marked != null && !shown.holds(marked);
        String message = off ? "This sheet has no cell " + marked + "." : outcome.message();
        return new SheetState(pages, subject, shown, message, off ? null : marked, target, glyphs);
    }

    private SpriteIndex indexOf(Analysis analysis) {
        if (sprites == null || !sprites.graphics().meanings().equals(analysis.meanings())) {
            sprites = SpriteIndex.of(analysis.meanings(), sprites);
            pageOfUses = null;
        }
        return sprites;
    }

    private Outcome page(Graphics graphics, Page page) {
        Path image = graphics.imageOf(page);
        if (image == null || Files.isDirectory(image)) {
            return Outcome.failed(
                    "The tile page " + Quote.of(page.id()) + " needs a FILE that lies in its mod's graphics folder.");
        }
        if (!page.equals(pageOfUses)) {
            pageOfUses = page;
            uses = graphics.uses(page);
        }
        if (!page.hasGrid()) {
            Outcome uncut = load(new SheetSource.OfPage(page.id(), image, 1, 1), uses);
            return uncut.shown() == null
                    ? uncut
                    : new Outcome(uncut.shown(), "The page lacks its TILE_DIM or its size.");
        }
        return load(new SheetSource.OfPage(page.id(), image, page.columns(), page.rows()), uses);
    }

    private Outcome loose(Subject subject) {
        SheetSource.Loose loose = subject.loose();
        return loose == null ? Outcome.failed(HINT) : load(loose, List.of());
    }

    private Outcome load(SheetSource source, List<SpriteRef> sprites) {
        images.use(List.of(source.image()));
        try {
            return new Outcome(new ShownSheet(source, source.cut(images.read(source.image())), sprites), "");
        } catch (IOException e) {
            return Outcome.failed(e.getMessage() + " It will appear here as soon as it can be read.");
        }
    }
}
