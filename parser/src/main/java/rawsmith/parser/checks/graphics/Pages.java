package rawsmith.parser.checks.graphics;

import java.util.function.Function;
import rawsmith.parser.objects.graphics.sprite.Page;
import rawsmith.parser.objects.meaning.ObjectMeaning;

/** Reads a tile page once, however many sprites use it. */
final class Pages implements Function<ObjectMeaning, Page> {
    private static final Pages READER = new Pages();

    private Pages() {}

    static Page of(ObjectMeaning page) {
        return page.derive(Page.class, READER);
    }

    @Override
    public Page apply(ObjectMeaning page) {
        return Page.read(page.object().tokens());
    }
}
