/** Checks of a mod on its way to the game or to players. They look at the disk, so they are no part of an analysis. */
@NullMarked
package rawsmith.parser.checks.release;

import org.jspecify.annotations.NullMarked;
