/** Tries the schema's rules on each assembled object: what loads, and then crashes the game or does nothing. */
@NullMarked
package rawsmith.parser.checks.rules;

import org.jspecify.annotations.NullMarked;
