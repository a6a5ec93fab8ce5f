/** Finds what a creature's layers leave undrawn: items, tissue colours and stylings, and bodies. */
@NullMarked
package rawsmith.parser.checks.holes;

import org.jspecify.annotations.NullMarked;
