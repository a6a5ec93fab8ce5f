package rawsmith.parser.language.schema;

import org.jspecify.annotations.Nullable;

/** A value made on first use, so that a run pays only for the parts of the schema that its files need. */
abstract class Lazy<T> {
    private volatile @Nullable T value;

    /** May run twice if two threads race; one result is kept. */
    abstract T compute();

    final T get() {
        T known = value;
        return known != null ? known : keep(compute());
    }

    private synchronized T keep(T computed) {
        T known = value;
        if (known != null) {
            return known;
        }
        value = computed;
        return computed;
    }
}
