package rawsmith.parser.model;

import rawsmith.parser.model.annotation.Derive;
import rawsmith.parser.model.annotation.Named;

/** A set of properties from which materials are made. */
@Derive("MaterialTemplate")
abstract non-sealed class MaterialTemplateFields extends SubstanceFields {
    /** The ID by which materials name the template. */
    @Named("MATERIAL_TEMPLATE")
    String id = "";
}
