package rawsmith.app.features.help;

import java.util.List;

/** One page. Its address is its path below docs/manual. */
record ManualPage(String address, List<Passage> passages) {
    String title() {
        return passages.isEmpty() ? address : passages.get(0).text();
    }

    boolean isOfTheTokenReference() {
        return address.startsWith("tokens/") && !address.endsWith("/" + Manual.FRONT_PAGE);
    }
}
