package rawsmith.parser.objects.creature;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.objects.meaning.ObjectMeaning;

/** How the model of a creature reaches the bodies, plans and templates that it is built from. */
public interface ObjectLookup {
    /** Finds no object. */
    ObjectLookup NOTHING = new ObjectLookup() {
        @Override
        public @Nullable ObjectMeaning find(String kind, String id) {
            return null;
        }

        @Override
        public <T> T shared(Object key, Class<T> type, Supplier<T> make) {
            return make.get();
        }
    };

    /** The definition in force; null if none is loaded. */
    @Nullable
    ObjectMeaning find(String kind, String id);

    /** A value that is made once for all the creatures that ask with an equal key. */
    <T> T shared(Object key, Class<T> type, Supplier<T> make);

    /** For use outside a check. Keep it when reading many creatures, so that they share the work. */
    static ObjectLookup in(Meanings meanings) {
        Map<Object, Object> values = new ConcurrentHashMap<>();
        return new ObjectLookup() {
            @Override
            public @Nullable ObjectMeaning find(String kind, String id) {
                return meanings.find(kind, id);
            }

            @Override
            public <T> T shared(Object key, Class<T> type, Supplier<T> make) {
                return type.cast(values.computeIfAbsent(key, unused -> make.get()));
            }
        };
    }
}
