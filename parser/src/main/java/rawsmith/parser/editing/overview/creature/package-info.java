/** The overview of a creature. */
@NullMarked
package rawsmith.parser.editing.overview.creature;

import org.jspecify.annotations.NullMarked;
