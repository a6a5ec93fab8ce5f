/** The overviews of materials, entities, plants and interactions. */
@NullMarked
package rawsmith.parser.editing.overview.kinds;

import org.jspecify.annotations.NullMarked;
