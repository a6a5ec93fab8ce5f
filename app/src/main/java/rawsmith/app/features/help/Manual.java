package rawsmith.app.features.help;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rawsmith.parser.language.schema.TokenSpec;

/** The bundled pages. They are found by following links from the front page, so no list of them can go stale. */
final class Manual {
    static final String FRONT_PAGE = "README.md";
    static final String BUNDLED = "/rawsmith/app/manual/";

    private final Map<String, ManualPage> pages = new LinkedHashMap<>();

    private Manual() {}

    /** The extra page is one that is made at run time. */
    static Manual read(ManualPage extra) throws IOException {
        Manual manual = new Manual();
        manual.pages.put(extra.address(), extra);
        Deque<String> waiting = new ArrayDeque<>(List.of(FRONT_PAGE));
        Set<String> seen = new HashSet<>(waiting);
        while (!waiting.isEmpty()) {
            String address = waiting.removeFirst();
            try (InputStream bytes = Manual.class.getResourceAsStream(BUNDLED + address)) {
                if (bytes != null) {
                    ManualPage page =
                            MarkdownReader.read(address, new String(bytes.readAllBytes(), StandardCharsets.UTF_8));
                    manual.pages.put(address, page);
                    page.passages().stream()
                            .flatMap(Passage::targets)
                            .map(Manual::pageOf)
                            .filter(linked -> !isOnTheWeb(linked) && linked.endsWith(".md") && seen.add(linked))
                            .forEach(waiting::addLast);
                }
            }
        }
        if (!manual.pages.containsKey(FRONT_PAGE)) {
            throw new IOException("This copy of Rawsmith lacks its manual. Install it again.");
        }
        manual.pages.remove(extra.address());
        manual.pages.put(extra.address(), extra);
        return manual;
    }

    static boolean isOnTheWeb(String address) {
        return address.startsWith("https://") || address.startsWith("http://");
    }

    /** The front page first, then the others in the order in which it leads to them. */
    List<ManualPage> pages() {
        return List.copyOf(pages.values());
    }

    Optional<ManualPlace> find(String address) {
        String anchor =
                address.substring(Math.min(address.length(), pageOf(address).length() + 1));
        return Stream.ofNullable(pages.get(pageOf(address)))
                .flatMap(Manual::places)
                .filter(place -> anchor.isEmpty() || place.passage().anchor().equals(anchor))
                .findFirst();
    }

    /** The token's row under the heading of its scope, since one name may mean different things in different scopes. */
    Optional<ManualPlace> findToken(TokenSpec token) {
        return pages.values().stream()
                .filter(ManualPage::isOfTheTokenReference)
                .flatMap(page -> places(page)
                        .dropWhile(place -> place.passage().kind() != Passage.Kind.HEADING
                                || !place.passage().text().equals(token.scope().name()))
                        .skip(1)
                        .takeWhile(place -> place.passage().kind() != Passage.Kind.HEADING))
                .filter(place -> place.passage().kind() == Passage.Kind.TABLE_ROW
                        && place.passage().firstCell().equals(token.name()))
                .findFirst();
    }

    static Stream<ManualPlace> places(ManualPage page) {
        return IntStream.range(0, page.passages().size()).mapToObj(index -> new ManualPlace(page, index));
    }

    private static String pageOf(String address) {
        return address.contains("#") ? address.substring(0, address.indexOf('#')) : address;
    }
}
