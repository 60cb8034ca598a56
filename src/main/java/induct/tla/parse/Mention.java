package induct.tla.parse;

import induct.spec.Span;
import java.util.Optional;

/**
 * A name or an expression that a flag or a configuration gives.
 *
 * @param role the flag or keyword that gave it, for messages
 */
public record Mention(String text, String role, Optional<Span> place) {
  public static Mention flag(String flag, String text) {
    return new Mention(text.strip(), flag, Optional.empty());
  }
}
