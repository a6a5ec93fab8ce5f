/** Asks what takes all the loaded objects to answer: whether a thing can appear, be supplied or be played. */
@NullMarked
package rawsmith.parser.checks.play;

import org.jspecify.annotations.NullMarked;
