package induct.solver;

import static com.google.common.base.Preconditions.checkState;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.IntNum;
import com.microsoft.z3.Model;
import com.microsoft.z3.Params;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Z3Exception;
import induct.logic.SmtLib;
import induct.logic.Sort;
import induct.logic.Term;
import induct.logic.Terms;
import induct.logic.Traversal;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One incremental Z3 solver, for one thread at a time. After an error of the solver every check is
 * undecided, since some of the formulas may be missing or left over.
 */
public final class Session implements AutoCloseable {
  /** Assumed in every check of a session with scopes, and unknown to the solver between checks. */
  private static final Term CHECKING = Terms.constant("session.checking", Sort.BOOL);

  private final boolean hasScopes;
  private final Context context;
  private final Solver solver;
  private final Cancellation cancellation;
  private final Runnable interrupt;
  private final SmtLib writer = new SmtLib();
  private final Deque<Integer> distinctByScope = new ArrayDeque<>();
  private final Map<Term, Term> values = new HashMap<>();
  private int distinctStrings;
  private boolean hasDormant;
  private Optional<String> failure = Optional.empty();
  private @Nullable Budget budget;
  private @Nullable Model model;

  /**
   * A solver that only ever gets more formulas.
   *
   * @param options Z3's, with Booleans or numbers as their values
   */
  public static Session plain(Map<String, String> options, Cancellation cancellation) {
    return new Session(options, cancellation, false);
  }

  /**
   * A solver that can also {@link #push} and {@link #pop}.
   *
   * <p>Z3 instantiates the asserted quantifiers in a push, where it heeds no limit and no
   * interrupt, so a matching loop there would never end. Here each quantified formula is asserted
   * behind an assumption literal that is true only during a check.
   */
  public static Session withScopes(Map<String, String> options, Cancellation cancellation) {
    return new Session(options, cancellation, true);
  }

  private Session(Map<String, String> options, Cancellation cancellation, boolean hasScopes) {
    this.hasScopes = hasScopes;
    Z3Library.load();
    this.context = new Context();
    this.solver = context.mkSimpleSolver();
    this.cancellation = cancellation;
    this.interrupt = this::interrupt;
    cancellation.register(interrupt);
    attempt(
        () -> {
          configure(options);
          solver.fromString(SmtLib.SORTS);
        });
  }

  private void interrupt() {
    try {
      context.interrupt();
    } catch (Z3Exception e) {
      // Z3 reports here the last error of the thread that it has just interrupted.
    }
  }

  /** Changes options for the checks to come. */
  public void configure(Map<String, String> options) {
    attempt(
        () -> {
          Params params = context.mkParams();
          params.add("ctrl_c", false);
          options.forEach(
              (name, value) -> {
                if (Character.isDigit(value.charAt(0)) && value.contains(".")) {
                  params.add(name, Double.parseDouble(value));
                } else if (Character.isDigit(value.charAt(0))) {
                  params.add(name, Integer.parseInt(value));
                } else {
                  params.add(name, Boolean.parseBoolean(value));
                }
              });
          solver.setParameters(params);
        });
  }

  public void add(Term formula) {
    add(List.of(formula));
  }

  public void add(Collection<Term> formulas) {
    if (!formulas.isEmpty()) {
      List<Term> asserted = formulas.stream().map(this::dormantIfQuantified).toList();
      attempt(() -> solver.fromString(writer.assertions(asserted)));
    }
  }

  private Term dormantIfQuantified(Term formula) {
    if (!hasScopes || formula.quantifierDepth() == 0) {
      return formula;
    }
    hasDormant = true;
    return Terms.and(
        Terms.conjuncts(formula).stream()
            .map(part -> part.quantifierDepth() == 0 ? part : Terms.implies(CHECKING, part))
            .toList());
  }

  /** Opens a scope, whose formulas the next {@link #pop} takes back. It does no search. */
  public void push() {
    checkState(hasScopes, "a plain session has no scopes");
    separateStrings();
    distinctByScope.push(distinctStrings);
    attempt(solver::push);
  }

  public void pop() {
    distinctStrings = distinctByScope.pop();
    attempt(solver::pop);
  }

  private void separateStrings() {
    if (distinctStrings < writer.stringCount()) {
      distinctStrings = writer.stringCount();
      attempt(() -> solver.fromString(writer.distinctStrings()));
    }
  }

  public Answer check(Budget budget) {
    return check(budget, List.of());
  }

  /** Checks the formulas together with the switches, which are Boolean constants taken as true. */
  public Answer check(Budget limit, List<Term> switches) {
    separateStrings();
    model = null;
    values.clear();
    if (!limit.equals(budget)) {
      budget = limit;
      configure(
          Map.of(
              "rlimit",
              positiveInt(limit.effort()),
              "timeout",
              positiveInt(limit.time().toMillis())));
    }
    if (cancellation.isCancelled() || failure.isPresent()) {
      return new Answer.Undecided(cancellation.isCancelled() ? "interrupted" : failure.get());
    }
    try {
      return switch (solver.check(
          Stream.concat(hasDormant ? Stream.of(CHECKING) : Stream.empty(), switches.stream())
              .map(this::booleanConstant)
              .toArray(BoolExpr[]::new))) {
        case UNSATISFIABLE -> new Answer.Unsatisfiable();
        case SATISFIABLE -> new Answer.Satisfiable();
        case UNKNOWN -> new Answer.Undecided(solver.getReasonUnknown());
      };
    } catch (Z3Exception e) {
      return new Answer.Undecided(fail(e));
    }
  }

  /** The error that has put this session out of order, if there was one. */
  public Optional<String> failure() {
    return failure;
  }

  /** Those of the switches that the last check, which was unsatisfiable, needed. */
  public List<Term> core(List<Term> switches) {
    Set<BoolExpr> core = new HashSet<>(Arrays.asList(solver.getUnsatCore()));
    return switches.stream().filter(term -> core.contains(booleanConstant(term))).toList();
  }

  /**
   * The literal that the model of the last check, which was satisfiable, gives to a term without
   * quantifiers whose symbols are integer and Boolean constants.
   */
  public Term value(Term term) {
    Term value = values.get(term);
    if (value == null) {
      if (term instanceof Term.Application constant) {
        value = constantValue(constant);
      } else if (term.is(Term.Operator.ITE)) {
        value = value(term.operand(value(term.operand(0)).isTrue() ? 1 : 2));
      } else {
        value = Traversal.withOperands(term, term.operands().stream().map(this::value).toList());
      }
      values.put(term, value);
    }
    return value;
  }

  private Term constantValue(Term.Application constant) {
    if (model == null) {
      model = solver.getModel();
    }
    if (constant.sort() == Sort.BOOL) {
      return Terms.bool(model.eval(booleanConstant(constant), true).isTrue());
    }
    IntNum number = (IntNum) model.eval(context.mkIntConst(writer.name(constant.symbol())), true);
    return Terms.number(number.getBigInteger());
  }

  private BoolExpr booleanConstant(Term constant) {
    return context.mkBoolConst(writer.name(((Term.Application) constant).symbol()));
  }

  private void attempt(Runnable call) {
    try {
      if (failure.isEmpty()) {
        call.run();
      }
    } catch (Z3Exception | SmtLib.TooLarge e) {
      fail(e);
    }
  }

  @CanIgnoreReturnValue
  private String fail(RuntimeException cause) {
    String reason = "solver error: " + String.valueOf(cause.getMessage()).strip();
    failure = Optional.of(reason);
    return reason;
  }

  private static String positiveInt(long value) {
    return Long.toString(Math.max(1, Math.min(value, Integer.MAX_VALUE)));
  }

  @Override
  public void close() {
    cancellation.unregister(interrupt);
    context.close();
  }
}
