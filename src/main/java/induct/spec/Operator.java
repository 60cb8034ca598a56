package induct.spec;

import java.util.regex.Pattern;

/** An operator with its precedence range. Two whose ranges overlap need parentheses. */
record Operator(String symbol, Fixity fixity, int low, int high) {
  enum Fixity {
    PREFIX,
    INFIX,
    /** Infix, and {@code a - b - c} is {@code (a - b) - c}. */
    LEFT,
    POSTFIX,
    /** {@code Len(s)}, or just {@code Nat}. */
    NAMED,
    /** It has a syntax of its own. */
    SPECIAL
  }

  static final Operator APPLICATION = new Operator("", Fixity.SPECIAL, 16, 16);

  private static final Pattern RELATION =
      Pattern.compile(
          "[<>]=?|=<|\\|[-=]|[-=]\\||::?=|\\\\(?:[lg]eq|ll|gg|(?:prec|succ|sim|(?:sq)?su[bp]set)(?:eq)?"
              + "|approx|asymp|cong|doteq|propto)");

  static Operator of(Op op) {
    return switch (op) {
      case IMPLIES -> new Operator("=>", Fixity.INFIX, 1, 1);
      case EQUIVALENT -> new Operator("<=>", Fixity.INFIX, 2, 2);
      case AND -> new Operator("/\\", Fixity.LEFT, 3, 3);
      case OR -> new Operator("\\/", Fixity.LEFT, 3, 3);
      case NOT -> new Operator("~", Fixity.PREFIX, 4, 4);
      case UNCHANGED -> new Operator("UNCHANGED ", Fixity.PREFIX, 4, 15);
      case ENABLED -> new Operator("ENABLED ", Fixity.PREFIX, 4, 15);
      case EQUAL -> relation("=");
      case IN -> relation("\\in");
      case SUBSET_OR_EQUAL -> relation("\\subseteq");
      case LESS -> relation("<");
      case LESS_OR_EQUAL -> relation("<=");
      case MERGE_FUNCTIONS -> new Operator("@@", Fixity.LEFT, 6, 6);
      case SINGLETON_FUNCTION -> new Operator(":>", Fixity.INFIX, 7, 7);
      case CUP -> new Operator("\\cup", Fixity.LEFT, 8, 8);
      case CAP -> new Operator("\\cap", Fixity.LEFT, 8, 8);
      case SET_MINUS -> new Operator("\\", Fixity.INFIX, 8, 8);
      // The language gives these three 8, 8 and 9, and SANY 10 to 13. These ranges suit both.
      case POWERSET -> new Operator("SUBSET ", Fixity.PREFIX, 8, 13);
      case UNION -> new Operator("UNION ", Fixity.PREFIX, 8, 13);
      case DOMAIN -> new Operator("DOMAIN ", Fixity.PREFIX, 9, 13);
      case INTERVAL -> new Operator("..", Fixity.INFIX, 9, 9);
      case PLUS -> new Operator("+", Fixity.LEFT, 10, 10);
      case MOD -> new Operator("%", Fixity.INFIX, 10, 11);
      case PRODUCT -> new Operator("\\X", Fixity.INFIX, 10, 13);
      case MINUS -> new Operator("-", Fixity.LEFT, 11, 11);
      case NEGATE -> new Operator("-", Fixity.PREFIX, 12, 12);
      case TIMES -> new Operator("*", Fixity.LEFT, 13, 13);
      case DIV -> new Operator("\\div", Fixity.INFIX, 13, 13);
      case CONCAT -> new Operator("\\o", Fixity.LEFT, 13, 13);
      case POWER -> new Operator("^", Fixity.INFIX, 14, 14);
      case PRIME -> new Operator("'", Fixity.POSTFIX, 15, 15);
      case BOOLEAN -> named("BOOLEAN");
      case STRING -> named("STRING");
      case NAT -> named("Nat");
      case INT -> named("Int");
      case CARDINALITY -> named("Cardinality");
      case IS_FINITE_SET -> named("IsFiniteSet");
      case SEQ -> named("Seq");
      case LEN -> named("Len");
      case APPEND -> named("Append");
      case HEAD -> named("Head");
      case TAIL -> named("Tail");
      case SUB_SEQ -> named("SubSeq");
      case SELECT_SEQ -> named("SelectSeq");
      case IF, SET, TUPLE, APPLY, FUNCTION_SET -> APPLICATION;
      case IS_MODEL_VALUE -> throw ExprPrinter.unprintable("that something is a model value");
    };
  }

  /** A user's operator. The range 9 to 14 covers all the infix symbols not listed. */
  static Operator of(String name) {
    return switch (name) {
      case "-." -> of(Op.NEGATE);
      case "^+", "^*", "^#" -> new Operator(name, Fixity.POSTFIX, 15, 15);
      case "@@" -> of(Op.MERGE_FUNCTIONS);
      case ":>", "<:" -> new Operator(name, Fixity.INFIX, 7, 7);
      default -> {
        if (name.charAt(0) == '_' || Character.isLetterOrDigit(name.charAt(0))) {
          yield named(name);
        }
        yield RELATION.matcher(name).matches()
            ? relation(name)
            : new Operator(name, Fixity.INFIX, 9, 14);
      }
    };
  }

  static Operator relation(String symbol) {
    return new Operator(symbol, Fixity.INFIX, 5, 5);
  }

  static Operator named(String name) {
    return new Operator(name, Fixity.NAMED, 16, 16);
  }
}
