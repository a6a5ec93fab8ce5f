package rawsmith.parser.objects.world;

import rawsmith.parser.objects.assembly.AssembledToken;

/** A sentence for a modder, with the token that makes it so. */
public record Fact(String text, AssembledToken token) {}
