package rawsmith.parser.checks.creature;

import rawsmith.parser.Raws;

/** A small game with a few bodies, plans and one creature, for a mod under test to build on. */
public final class Bestiary {
    /** The tokens of a sound creature with a trunk, a head, teeth and skin. */
    public static final String SOUND =
            """
            [NAME:hound:hounds:hound][CASTE_NAME:hound:hounds:hound]
            [BODY:TRUNK:TEETH]
            [BODY_DETAIL_PLAN:FLESH][BODY_DETAIL_PLAN:LAYERS:SKIN]
            """;

    private Bestiary() {}

    public static Raws game() {
        return new Raws()
                .nextMod("game")
                .with("DESCRIPTOR_COLOR", "[COLOR:RED][NAME:red][RGB:255:0:0]")
                .with(
                        "MATERIAL_TEMPLATE",
                        """
                        [MATERIAL_TEMPLATE:PLAIN]
                        [MATERIAL_TEMPLATE:HIDE][MATERIAL_REACTION_PRODUCT:TAN_MAT:LOCAL_CREATURE_MAT:LEATHER]
                        """)
                .with(
                        "TISSUE_TEMPLATE",
                        """
                        [TISSUE_TEMPLATE:SKIN_TEMPLATE][TISSUE_MATERIAL:LOCAL_CREATURE_MAT:SKIN]
                        [TISSUE_TEMPLATE:HAIR_TEMPLATE][TISSUE_MATERIAL:LOCAL_CREATURE_MAT:HAIR]
                        """)
                .with(
                        "BODY",
                        """
                        [BODY:TRUNK]
                            [BP:UB:trunk:STP][UPPERBODY][CATEGORY:BODY]
                            [BP:HD:head:STP][CON:UB][HEAD][CATEGORY:HEAD]
                        [BODY:TEETH][BP:T:tooth:teeth][CONTYPE:HEAD][NUMBER:6][CATEGORY:TOOTH]
                        [BODY:HORN][BP:H:horn:STP][CON_CAT:HEAD][CATEGORY:HORN]
                        [BODY:JOINTS][BP:N:neck:STP][CON:HD][BP:K:knee:STP][CON:LEG]
                        [BODY:ROOTS][BP:R:root:STP][CON_CAT:TOOTH]
                        """)
                .with(
                        "BODY_DETAIL_PLAN",
                        """
                        [BODY_DETAIL_PLAN:FLESH][ADD_MATERIAL:SKIN:PLAIN][ADD_TISSUE:SKIN:SKIN_TEMPLATE]
                        [BODY_DETAIL_PLAN:LAYERS]
                            [BP_LAYERS:BY_CATEGORY:BODY:ARG1:1]
                            [BP_LAYERS:BY_CATEGORY:HEAD:ARG1:1:BELOW:BY_CATEGORY:NOSE:ARG1:1:TOP]
                            [BP_LAYERS:BY_CATEGORY:TOOTH:ARG1:1]
                            [BP_LAYERS:BY_CATEGORY:SHELL:SHELL:1]
                        """)
                .with("INTERACTION", "[INTERACTION:SPIT]")
                .with("CREATURE", "[CREATURE:HOUND]\n" + SOUND + "[ATTACK:BITE:BODYPART:BY_CATEGORY:TOOTH]");
    }

    /** A mod with one creature, BEAST, that has these tokens. */
    public static Raws beast(String tokens) {
        return game().nextMod("trial").with("CREATURE", "[CREATURE:BEAST]\n" + tokens);
    }
}
