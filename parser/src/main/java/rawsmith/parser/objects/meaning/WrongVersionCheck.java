package rawsmith.parser.objects.meaning;

import rawsmith.parser.language.GameVersion;
import rawsmith.parser.language.schema.Choice;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.language.schema.Versions;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;

/** Says that a token or a word belongs to other versions of the game. */
final class WrongVersionCheck {
    private WrongVersionCheck() {}

    static Finding finding(Place place, String word, Versions versions, GameVersion version) {
        String when = version.isBefore(versions.since())
                ? " is new in version " + versions.since()
                : " was dropped after version " + versions.until();
        return Finding.warning(
                        place,
                        Codes.WRONG_VERSION,
                        word + when + ", and this is checked as " + version
                                + ". Remove it, or choose another game version.")
                .causedBy(word);
    }

    static Versions versionsOf(ValueType type, String word, GameVersion version) {
        if (type instanceof ValueType.OneOf oneOf) {
            return oneOf.set().versionsOf(word);
        }
        Choice.Arm arm = type instanceof Choice choice ? choice.arm(word, version) : null;
        return arm == null ? Versions.ALL : arm.versions();
    }
}
