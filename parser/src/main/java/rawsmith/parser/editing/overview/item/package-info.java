/** The overview of an item. */
@NullMarked
package rawsmith.parser.editing.overview.item;

import org.jspecify.annotations.NullMarked;
