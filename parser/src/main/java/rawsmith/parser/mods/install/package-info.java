/** Copies a mod into the game, to the Workshop's staging folder or into a zip, without losing what was there. */
@NullMarked
package rawsmith.parser.mods.install;

import org.jspecify.annotations.NullMarked;
