package rawsmith.parser.model;

import rawsmith.parser.model.annotation.Derive;
import rawsmith.parser.model.annotation.FromSchema;

/** An image whose pixel rows recolour sprites. */
@Derive("Palette")
@FromSchema(scope = "palette", id = "PALETTE")
abstract class PaletteFields extends PaletteTokens {}
