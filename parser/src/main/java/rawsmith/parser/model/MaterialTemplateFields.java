package rawsmith.parser.model;

import rawsmith.parser.model.annotation.Derive;
import rawsmith.parser.model.annotation.FromSchema;

/** A set of properties from which materials are made. */
@Derive("MaterialTemplate")
@FromSchema(scope = "material_template", id = "MATERIAL_TEMPLATE")
abstract class MaterialTemplateFields extends MaterialTemplateTokens {}
