/** The manual in the Help menu, drawn from the same Markdown that the repository shows. */
@NullMarked
package rawsmith.app.features.help;

import org.jspecify.annotations.NullMarked;
