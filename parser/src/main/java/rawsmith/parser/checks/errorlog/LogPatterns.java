package rawsmith.parser.checks.errorlog;

import static rawsmith.parser.checks.errorlog.LogPattern.argument;
import static rawsmith.parser.checks.errorlog.LogPattern.definition;
import static rawsmith.parser.checks.errorlog.LogPattern.name;
import static rawsmith.parser.checks.errorlog.LogPattern.object;
import static rawsmith.parser.checks.errorlog.LogPattern.token;

import java.util.List;
import java.util.regex.Pattern;

/** The game's messages about raws, from the strings of 0.47.05 and 53.12. Any other line of a log is play-time noise. */
final class LogPatterns {
    /** Messages that look like errors in raws, but concern settings, saves and sound. */
    static final Pattern NOT_ABOUT_RAWS = Pattern.compile(
            "Unrecognized (?:Init Option|World Gen|Embark Profile|arena|Unit Status|Announcement Alert|Side Indicator)"
                    + "|Failed to find (?:vanilla|machine|ambiance)");

    /** The first that fits is taken, so the general forms come last. */
    static final List<LogPattern> ALL = List.of(
            name("Unrecognized (?:Creature(?: Variation| Body| Bodypart)?|Body Detail Plan|Tissue Template"
                    + "|Material Template|Inorganic Material Definition|Plant|Entity|Reaction|Interaction"
                    + "|Building Definition \\(\\w+\\)|Word|Symbol|Translation|Shape|Colored Pattern|Music|Sound"
                    + "|Graphics) Token: (.+)"),
            name("Unrecognized mod info token: (.+?)(?:\\. This is .*)?$"),
            definition("Duplicate Object: \\S+ ([^;]+?)(?:[;.]? Offending mods .*)?$"),
            argument("Unrecognized Creature Copy \\(Order is important!\\): (.+)", "COPY_TAGS_FROM"),
            argument("Unrecognized Creature Variation: (.+)", "APPLY_CREATURE_VARIATION"),
            argument("Caste Selection Fails: (.+)", "SELECT_CASTE", "SELECT_ADDITIONAL_CASTE"),
            argument("GO_TO_TAG could not find target, setting to end: (.+)", "GO_TO_TAG")
                    .repaired(),
            argument("(?:Duplicate Body Token|Caste Body Token|Recognized But Could Not Connect): (.+)", "BODY"),
            argument("Unrecognized Creature Caste Body Gloss Token: (.+)", "BODYGLOSS"),
            argument("Body detail plan not found: ?(.+)", "BODY_DETAIL_PLAN"),
            argument("Attack (.+) seems to have correct format", "ATTACK"),
            token("Gastroliths seem to have correct format", "EXTRA_BUTCHER_OBJECT"),
            argument(
                    "Tissue layer not added because no BP found: (.+)",
                    "TISSUE_LAYER",
                    "TISSUE_LAYER_OVER",
                    "TISSUE_LAYER_UNDER"),
            argument(": Tissue (.+) was not found, using first tissue").repaired(),
            token(": No tissue thickness| ?: Numbered body parts cannot have children", "BODY")
                    .repaired(),
            token(": number capped at 32", "NUMBER").repaired(),
            argument(" Color Mod Ending With \\((.+),(.+)\\) Was Not Used", "TL_COLOR_MODIFIER")
                    .withSearchText("$1:$2"),
            argument(" BP Add Type (.+) Was Not Used", "BP_ADD_TYPE"),
            argument(" BP Remove Type (.+) Was Not Used", "BP_REMOVE_TYPE"),
            argument(" BP Mod (.+) Was Not Used", "BP_APPEARANCE_MODIFIER"),
            argument(" Shearable Tissue (.+) Was Not Used", "SHEARABLE_TISSUE_LAYER"),
            object(" Was Not Used| has no body parts and | has no castes with POP_RATIO"),
            token(" ?: Special attack material missing state", "SPECIALATTACK_INJECT_EXTRACT")
                    .repaired(),
            token(
                            "Attribute range (?:not in increasing order|less than|greater than)",
                            "PHYS_ATT_RANGE",
                            "MENT_ATT_RANGE")
                    .repaired(),
            token("Attribute cap perc less than 100", "PHYS_ATT_CAP_PERC", "MENT_ATT_CAP_PERC")
                    .repaired(),
            token(
                            "has (?:invalid brightness value|equal foreground/background colors)",
                            "COLOR",
                            "CASTE_COLOR",
                            "GLOWCOLOR",
                            "CASTE_GLOWCOLOR",
                            "DISPLAY_COLOR",
                            "BUILD_COLOR",
                            "TILE_COLOR")
                    .repaired(),
            token("CDI token precedes any CAN_DO_INTERACTION tag", "CDI"),
            argument("Unrecognized CDI (?:Target )?Token: (.+)", "CDI", "IS_CDI"),
            argument("Unknown GAIT flag (.+)", "GAIT"),
            argument("Unsupported CE add tag: (.+)", "CE_ADD_TAG"),
            argument("Unsupported CE remove tag: (.+)", "CE_REMOVE_TAG"),
            token("Tissue Definition (.+) missing plural string", "TISSUE_NAME"),
            object(":(?:BP|INTERACTION) missing (?:[a-z ]+ )?token|Creature Tissue Material Failure: "),
            name("\\b([A-Z_]+) needs \\d tokens"),
            name(": Did not find (?:plural )?token following (\\w+)"),
            name("\\b(SOUND_PRODUCTION|PITCH_CHOICE)\\b.* missing [a-z ]+ token"),
            token("Missing (?:Frequency for )?Stone Environment Spec", "ENVIRONMENT_SPEC"),
            token("Missing (?:Frequency for )?Stone Environment", "ENVIRONMENT"),
            argument("undefined local creature material set to default: (.+) (\\S+)")
                    .ownedBy("$1")
                    .withSearchText("LOCAL_CREATURE_MAT:$2")
                    .repaired(),
            argument("undefined local plant material set to default: (.+) (\\S+)")
                    .ownedBy("$1")
                    .withSearchText("LOCAL_PLANT_MAT:$2")
                    .repaired(),
            argument("undefined (?:creature|plant) material set to default: (.+) (\\S+)")
                    .withSearchText("$1:$2")
                    .repaired(),
            argument("plant growth not found: (.+) in .+").withSearchText("PLANT_GROWTH:$1"),
            argument("Cannot find SPECIFIC_FOOD:\\w+ token (.+)", "SPECIFIC_FOOD"),
            argument("Could not locate material template (.+)", "USE_MATERIAL_TEMPLATE"),
            argument(": [A-Za-z ]+ Not Found, Token - (.+)"),
            argument("Failed to find \\w+_GRAPHICS (?:creature caste|creature|plant|interaction) (.+)"),
            argument("Error Initializing Text: (?:.*/)?(.+)"),
            name("Cannot use (LG_CONDITION_BP) outside"),
            name("\\b(LAYER_SET) had no token"),
            name("\\b((?:EARLIEST_COMPATIBLE_)?NUMERIC_VERSION) (?:must be|is an integer)"),
            object("Cannot generate random creatures -- missing |Mod identifier |Failed to find compatible mod:"
                    + "|Two (?:un)?installed mods have the same id"
                    + "|^Missing [A-Z][A-Za-z ]+ (?:Definition|Template|Gloss|Plan|Variation)"),
            argument("(?:Unrecognized|Unknown) [^:]{1,60}: (.+)"),
            argument("(?:[A-Z][\\w ]{1,60} (?:not recognized|unrecognized|failed)|\\w{1,20} shape not found) ?: (.+)"),
            argument("(?:Body part not found in caste\\(s\\):|^Not found:) (.+)"),
            argument("(?:[Tt]oken not (?:found|valid)|used unrecognized identifier|unrecognized INSTRUMENT PIECE tag"
                    + "|CDI_LIST_ICON [a-z ]+ not found) (.+)"));

    private LogPatterns() {}
}
