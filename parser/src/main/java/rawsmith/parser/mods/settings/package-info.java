/** What a mod's author tells Rawsmith: rawsmith.toml, and rawsmith-ignore remarks. */
@NullMarked
package rawsmith.parser.mods.settings;

import org.jspecify.annotations.NullMarked;
