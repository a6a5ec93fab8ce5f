/** The Overview tab and the hints at the ends of lines, which both say raws in a player's terms. */
@NullMarked
package rawsmith.app.features.overview;

import org.jspecify.annotations.NullMarked;
