package rawsmith.parser.model;

import rawsmith.parser.model.annotation.Derive;
import rawsmith.parser.model.annotation.FromSchema;

/** What a mod's info.txt says. */
@Derive("ModInfo")
@FromSchema(scope = "info")
abstract class ModInfoFields extends ModInfoTokens {}
