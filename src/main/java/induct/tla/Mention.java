package induct.tla;

import induct.spec.Span;
import java.util.Optional;

/**
 * A name or an expression that a flag or a configuration gives.
 *
 * @param role the flag or keyword that gave it, for messages
 */
record Mention(String text, String role, Optional<Span> place) {
  static Mention flag(String flag, String text) {
    return new Mention(text.strip(), flag, Optional.empty());
  }
}
