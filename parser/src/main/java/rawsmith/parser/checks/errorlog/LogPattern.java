package rawsmith.parser.checks.errorlog;

import java.util.List;
import java.util.regex.Pattern;
import rawsmith.parser.mods.problem.Severity;

/**
 * One way in which the game words a complaint about raws, and where in a token the thing complained of stands.
 *
 * @param pattern found anywhere in a line; whatever precedes it names the object at fault
 * @param owner a replacement template that gives the object's ID, for messages that do not begin with it; or empty
 * @param fields a replacement template that gives the fields to look for, joined by colons; empty for any
 * @param tokens the names of the tokens that can hold those fields; empty for any
 */
record LogPattern(
        Pattern pattern, Severity severity, Position position, String owner, String fields, List<String> tokens) {
    /** Where the fields stand. */
    enum Position {
        /** They begin with the token's name. */
        NAME,
        /** They are among the arguments. */
        ARGUMENT,
        /** They are the ID of an object that is defined twice. */
        DEFINITION,
        /** The message is about the object as a whole. */
        OBJECT
    }

    static LogPattern name(String pattern) {
        return new LogPattern(Pattern.compile(pattern), Severity.ERROR, Position.NAME, "", "$1", List.of());
    }

    /** The pattern's first group is an argument of one of these tokens. */
    static LogPattern argument(String pattern, String... tokens) {
        return new LogPattern(Pattern.compile(pattern), Severity.ERROR, Position.ARGUMENT, "", "$1", List.of(tokens));
    }

    /** The message names no argument, but can only come from one of these tokens. */
    static LogPattern token(String pattern, String... tokens) {
        return argument(pattern, tokens).withSearchText("");
    }

    static LogPattern definition(String pattern) {
        return new LogPattern(Pattern.compile(pattern), Severity.ERROR, Position.DEFINITION, "", "$1", List.of());
    }

    static LogPattern object(String pattern) {
        return new LogPattern(Pattern.compile(pattern), Severity.ERROR, Position.OBJECT, "", "", List.of());
    }

    LogPattern withSearchText(String template) {
        return new LogPattern(pattern, severity, position, owner, template, tokens);
    }

    LogPattern ownedBy(String template) {
        return new LogPattern(pattern, severity, position, template, fields, tokens);
    }

    /** The game carries on with a value of its own. */
    LogPattern repaired() {
        return new LogPattern(pattern, Severity.WARNING, position, owner, fields, tokens);
    }
}
