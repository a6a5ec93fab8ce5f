package rawsmith.parser.model;

import rawsmith.parser.model.annotation.Derive;
import rawsmith.parser.model.annotation.FromSchema;

/** An inorganic, or one material of a creature or a plant. */
@Derive("Material")
@FromSchema(scope = "material", id = "MATERIAL")
abstract class MaterialFields extends MaterialTokens {}
