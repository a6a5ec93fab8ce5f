/** What an overview consists of: facts, tables, and the data of charts and diagrams, each with its source. */
@NullMarked
package rawsmith.parser.editing.overview.content;

import org.jspecify.annotations.NullMarked;
