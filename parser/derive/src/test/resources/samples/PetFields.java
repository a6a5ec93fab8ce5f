package sample;

import org.jspecify.annotations.Nullable;
import rawsmith.parser.model.annotation.Derive;

/** An animal that is kept. */
@Derive("Pet")
sealed interface PetFields permits CatFields, DogFields {}

/** A cat. */
@Derive("Cat")
abstract non-sealed class CatFields implements PetFields {
    /** What it answers to. */
    @Nullable
    String name;

    /** How many it has left. */
    int lives = 9;
}

/** A dog. */
@Derive("Dog")
abstract non-sealed class DogFields implements PetFields {
    /** What it answers to. */
    @Nullable
    String name;
}
