package induct.spec;

import java.util.Optional;

/** Something that the user should know and that does not change the verdict. */
public record Warning(Optional<Span> place, String message) {}
