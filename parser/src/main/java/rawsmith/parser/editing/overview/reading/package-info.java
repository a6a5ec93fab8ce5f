/** What the overviews of all kinds share: names, material properties, and the game's objects to compare with. */
@NullMarked
package rawsmith.parser.editing.overview.reading;

import org.jspecify.annotations.NullMarked;
