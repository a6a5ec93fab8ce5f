/** Works out the edits that build a mod's art: tile pages, sprite lines and copies of layer sets. */
@NullMarked
package rawsmith.parser.objects.scaffold.art;

import org.jspecify.annotations.NullMarked;
