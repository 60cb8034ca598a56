package induct.command;

import static com.google.common.collect.ImmutableMap.toImmutableMap;

import induct.verify.Verdict;
import java.util.Map;
import java.util.stream.Stream;

/** The exit codes. */
public enum Exit {
  PROVED(0, "Proved: every obligation holds, for all constants that satisfy the assumptions."),
  REFUTED(1, "Refuted: some obligation has a validated counterexample."),
  BAD_INPUT(2, "Bad usage or input."),
  UNDECIDED(3, "Unknown or vacuous: neither proved nor refuted, or Init is unsatisfiable."),
  INTERNAL_ERROR(4, "An internal error.");

  private final int code;
  private final String meaning;

  Exit(int code, String meaning) {
    this.code = code;
    this.meaning = meaning;
  }

  public static Exit of(Verdict verdict) {
    return switch (verdict) {
      case PROVED -> PROVED;
      case REFUTED -> REFUTED;
      case UNKNOWN, VACUOUS -> UNDECIDED;
    };
  }

  public int code() {
    return code;
  }

  /** What each code means, for the help and man pages. */
  public static Map<String, String> meanings() {
    return Stream.of(values())
        .collect(toImmutableMap(exit -> String.valueOf(exit.code), exit -> exit.meaning));
  }
}
