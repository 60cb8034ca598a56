package induct.logic;

/** The sorts of terms. STRING and VALUE are uninterpreted. */
public enum Sort {
  BOOL("Bool"),
  INT("Int"),
  STRING("Str"),
  /** Every TLA+ value. */
  VALUE("Value");

  private final String smtName;

  Sort(String smtName) {
    this.smtName = smtName;
  }

  public String smtName() {
    return smtName;
  }
}
