package rawsmith.parser.language;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.RandomAccess;

/**
 * An unchangeable list, for the loops that run for every token. Under the quick compiler a loop is slow once it has met two
 * classes of list, and {@link List#copyOf} picks its class by the size.
 */
public final class FixedList<E> extends AbstractList<E> implements RandomAccess {
    private final Object[] elements;

    private FixedList(Object[] elements) {
        this.elements = elements;
    }

    public static <E> FixedList<E> copyOf(Collection<E> elements) {
        return elements instanceof FixedList<E> fixed ? fixed : new FixedList<>(elements.toArray());
    }

    @Override
    @SuppressWarnings("unchecked")
    public E get(int index) {
        return (E) elements[index];
    }

    @Override
    public int size() {
        return elements.length;
    }

    @Override
    public Object[] toArray() {
        return Arrays.copyOf(elements, elements.length);
    }

    @Override
    public Iterator<E> iterator() {
        return new Iterator<>() {
            private int next;

            @Override
            public boolean hasNext() {
                return next < elements.length;
            }

            @Override
            public E next() {
                if (next == elements.length) {
                    throw new NoSuchElementException();
                }
                return get(next++);
            }
        };
    }
}
