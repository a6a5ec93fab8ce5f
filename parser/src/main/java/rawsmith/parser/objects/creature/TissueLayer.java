package rawsmith.parser.objects.creature;

import rawsmith.parser.objects.assembly.AssembledToken;

/** A layer on one part. The source is the token that laid it, or last changed it. */
public record TissueLayer(String tissue, int relativeThickness, AssembledToken source) {}
