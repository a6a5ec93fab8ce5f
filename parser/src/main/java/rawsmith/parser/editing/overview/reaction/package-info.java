/** The overviews of a reaction and of a workshop. */
@NullMarked
package rawsmith.parser.editing.overview.reaction;

import org.jspecify.annotations.NullMarked;
