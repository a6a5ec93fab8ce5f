package rawsmith.app.features.help;

/** A passage of a page, by its index. */
record ManualPlace(ManualPage page, int index) {
    Passage passage() {
        return page.passages().get(index);
    }
}
