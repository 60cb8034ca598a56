package induct.eval;


/** Nat, Int or STRING. */
final class BasicSet extends Implicit {
  enum Kind {
    NAT,
    INT,
    STRING
  }

  private final Kind kind;

  BasicSet(Kind kind) {
    super(0);
    this.kind = kind;
  }

  @Override
  public String toString() {
    return switch (kind) {
      case NAT -> "Nat";
      case INT -> "Int";
      case STRING -> "STRING";
    };
  }
}
