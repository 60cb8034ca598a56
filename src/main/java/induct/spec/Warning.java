package induct.spec;

import java.util.Optional;

/**
 * Something that the user should know and that does not change the verdict.
 *
 * @param subject the name with which the message begins, if the rest can be said of others too
 */
public record Warning(Optional<Span> place, String message, Optional<String> subject) {
  public Warning(Optional<Span> place, String message) {
    this(place, message, Optional.empty());
  }

  /** The cause must read well after one name and after several. */
  public static Warning about(String subject, Span place, String cause) {
    return new Warning(Optional.of(place), subject + " " + cause, Optional.of(subject));
  }

  /** The message without its subject. Warnings with one cause are reported together. */
  public String cause() {
    return subject.map(name -> message.substring(name.length() + 1)).orElse(message);
  }
}
