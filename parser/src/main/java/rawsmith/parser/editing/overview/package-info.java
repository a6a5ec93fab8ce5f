/** Says an object back in a player's terms. The command line and the window both show what is made here. */
@NullMarked
package rawsmith.parser.editing.overview;

import org.jspecify.annotations.NullMarked;
