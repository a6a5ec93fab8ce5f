/** The Mod menu's way out of the editor: testing in the game, its error log, and publishing. */
@NullMarked
package rawsmith.app.features.release;

import org.jspecify.annotations.NullMarked;
