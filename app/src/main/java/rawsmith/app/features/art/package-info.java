/** The holes in a mod's layers, and the commands that build its art. */
@NullMarked
package rawsmith.app.features.art;

import org.jspecify.annotations.NullMarked;
