package rawsmith.parser.model;

import rawsmith.parser.model.annotation.Derive;
import rawsmith.parser.model.annotation.FromSchema;

/** A tissue template, or one tissue of a creature. */
@Derive("Tissue")
@FromSchema(scope = "tissue", id = "TISSUE")
abstract class TissueFields extends TissueTokens {}
