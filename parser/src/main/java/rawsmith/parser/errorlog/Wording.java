package rawsmith.parser.errorlog;

import java.util.List;
import java.util.regex.Pattern;
import rawsmith.parser.problem.Severity;

/**
 * One way in which the game words a complaint about raws, and where in a token the thing complained of stands.
 *
 * @param pattern found anywhere in a line; whatever precedes it names the object at fault
 * @param owner a replacement template that gives the object's ID, for messages that do not begin with it; or empty
 * @param fields a replacement template that gives the fields to look for, joined by colons; empty for any
 * @param tokens the names of the tokens that can hold those fields; empty for any
 */
record Wording(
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

    static Wording name(String pattern) {
        return new Wording(Pattern.compile(pattern), Severity.ERROR, Position.NAME, "", "$1", List.of());
    }

    /** The pattern's first group is an argument of one of these tokens. */
    static Wording argument(String pattern, String... tokens) {
        return new Wording(Pattern.compile(pattern), Severity.ERROR, Position.ARGUMENT, "", "$1", List.of(tokens));
    }

    /** The message names no argument, but can only come from one of these tokens. */
    static Wording token(String pattern, String... tokens) {
        return argument(pattern, tokens).seeking("");
    }

    static Wording definition(String pattern) {
        return new Wording(Pattern.compile(pattern), Severity.ERROR, Position.DEFINITION, "", "$1", List.of());
    }

    static Wording object(String pattern) {
        return new Wording(Pattern.compile(pattern), Severity.ERROR, Position.OBJECT, "", "", List.of());
    }

    Wording seeking(String template) {
        return new Wording(pattern, severity, position, owner, template, tokens);
    }

    Wording ownedBy(String template) {
        return new Wording(pattern, severity, position, template, fields, tokens);
    }

    /** The game carries on with a value of its own. */
    Wording repaired() {
        return new Wording(pattern, Severity.WARNING, position, owner, fields, tokens);
    }
}
