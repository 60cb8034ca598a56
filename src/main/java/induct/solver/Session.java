package induct.solver;

import static com.google.common.base.Preconditions.checkState;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.IntNum;
import com.microsoft.z3.Model;
import com.microsoft.z3.Params;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Statistics;
import com.microsoft.z3.Z3Exception;
import induct.host.Cancellation;
import induct.logic.Interpretation;
import induct.logic.SmtLib;
import induct.logic.Sort;
import induct.logic.Term;
import induct.logic.Terms;
import induct.logic.Traversal;
import induct.solver.Answer.Cause;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One incremental Z3 solver, for one thread at a time. After an error of the solver every check is
 * undecided, since some of the formulas may be missing or left over.
 *
 * <p>It is closed by {@link #close} or by a request to its cancellation, from any thread. That
 * interrupts a running call, and frees the solver as soon as the call returns. Later checks are
 * undecided.
 */
public final class Session implements AutoCloseable {
  /** Assumed in every check of a session with scopes, and unknown to the solver between checks. */
  private static final Term CHECKING = Terms.constant("session.checking", Sort.BOOL);

  private static final long TICK_MILLIS = 50;

  private final boolean hasScopes;
  private final Context context;
  private final Solver solver;
  private final AssertionStack stack;
  private final Cancellation cancellation;
  private final Runnable closer = this::close;
  private final SmtLib writer = new SmtLib();
  private final AssumptionLiterals literals = new AssumptionLiterals();
  private final Map<Term, BoolExpr> booleans = new HashMap<>();
  private final Set<Object> kept = new HashSet<>();
  private boolean hasDormant;
  private Optional<Answer> failure = Optional.empty();
  private @Nullable Budget budget;
  private boolean busy;
  private boolean closed;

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
    this.stack = new AssertionStack(solver, writer);
    this.cancellation = cancellation;
    cancellation.onCancel(closer);
    configure(options);
    attempt(stack::begin);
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

  public void add(Collection<Term> formulas) {
    if (!formulas.isEmpty()) {
      List<Term> asserted = formulas.stream().map(this::dormantIfQuantified).toList();
      attempt(() -> stack.add(asserted));
    }
  }

  /**
   * Prepares formulas that checks will assume. A check does that too, but only for its own scope.
   */
  public void track(List<Term> formulas) {
    add(literals.define(formulas));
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

  /**
   * Opens a scope, whose formulas the next {@link #pop} takes back. It does no search, so it needs
   * no budget. Requires a session {@link #withScopes}.
   */
  public void push() {
    checkState(hasScopes, "a plain session has no scopes");
    literals.push();
    attempt(stack::push);
  }

  public void pop() {
    literals.pop();
    attempt(stack::pop);
  }

  /** Checks the formulas that were added together with the assumed ones, which are not kept. */
  public Answer check(Budget limit, List<Term> assumed) {
    track(assumed);
    attempt(stack::prepareCheck);
    // Rounded up, so that the solver need not be configured again for each check.
    long millis = (cancellation.cap(limit.time()).toMillis() / TICK_MILLIS + 1) * TICK_MILLIS;
    Budget rounded = new Budget(limit.effort(), Duration.ofMillis(millis));
    if (!rounded.equals(budget)) {
      budget = rounded;
      configure(Map.of("rlimit", positiveInt(limit.effort()), "timeout", positiveInt(millis)));
    }
    return cancellation.isCancelled()
        ? Answer.STOPPED
        : call(() -> solve(assumed, rounded)).or(() -> failure).orElse(Answer.STOPPED);
  }

  private Answer solve(List<Term> assumed, Budget limit) {
    long effortBefore = effortCount();
    long start = System.nanoTime();
    Stream<Term> on =
        Stream.concat(
            hasDormant ? Stream.of(CHECKING) : Stream.empty(), assumed.stream().map(literals::of));
    return switch (solver.check(on.map(this::booleanConstant).toArray(BoolExpr[]::new))) {
      case UNSATISFIABLE -> {
        Set<BoolExpr> core =
            assumed.isEmpty() ? Set.of() : Set.copyOf(Arrays.asList(solver.getUnsatCore()));
        yield new Answer.Unsatisfiable(
            assumed.stream()
                .filter(each -> core.contains(booleanConstant(literals.of(each))))
                .distinct()
                .toList());
      }
      case SATISFIABLE -> new Answer.Satisfiable();
      case UNKNOWN -> {
        String reason = solver.getReasonUnknown();
        // Z3 also calls itself incomplete when the limit comes as it checks a model.
        if (reason.contains("incomplete")
            && effortCount() - effortBefore < limit.effort()
            && System.nanoTime() - start < limit.time().toNanos()) {
          yield new Answer.Undecided(Cause.INCOMPLETE, reason);
        }
        stack.empty();
        yield new Answer.Undecided(Cause.LIMIT, reason);
      }
    };
  }

  /**
   * The model of the last check, which must have been satisfiable. It maps a term without
   * quantifiers, whose symbols are integer and Boolean constants, to a literal. Later checks do not
   * change it, and once the session is closed it throws a {@link CancellationException}.
   */
  public UnaryOperator<Term> model() {
    Model model = call(solver::getModel).orElseThrow(CancellationException::new);
    Map<Term, Term> values = new HashMap<>();
    return term -> value(term, model, values);
  }

  /** The same model, with its functions. */
  Interpretation interpretation() {
    Interpretation model =
        call(() -> new Z3Interpretation(context, solver.getModel(), writer, kept))
            .orElseThrow(CancellationException::new);
    return (symbol, elements) ->
        call(() -> model.apply(symbol, elements)).orElseThrow(CancellationException::new);
  }

  /** The effort of all checks so far, in the units of {@link Budget}. */
  long effortSpent() {
    return call(this::effortCount).orElse(0L);
  }

  private long effortCount() {
    Statistics.Entry count = solver.getStatistics().get("rlimit count");
    return count == null ? 0 : (long) Double.parseDouble(count.getValueString());
  }

  private Term value(Term term, Model model, Map<Term, Term> known) {
    Term value = known.get(term);
    if (value == null) {
      UnaryOperator<Term> inner = operand -> value(operand, model, known);
      if (term instanceof Term.Application constant) {
        value = call(() -> constantValue(constant, model)).orElseThrow(CancellationException::new);
      } else if (term.is(Term.Operator.ITE)) {
        value = inner.apply(term.operand(inner.apply(term.operand(0)).isTrue() ? 1 : 2));
      } else {
        value = Traversal.withOperands(term, term.operands().stream().map(inner).toList());
      }
      known.put(term, value);
    }
    return value;
  }

  private Term constantValue(Term.Application constant, Model model) {
    if (constant.sort() == Sort.BOOL) {
      return Terms.bool(model.eval(booleanConstant(constant), true).isTrue());
    }
    IntNum number = (IntNum) model.eval(context.mkIntConst(writer.name(constant.symbol())), true);
    return Terms.number(number.getBigInteger());
  }

  private BoolExpr booleanConstant(Term constant) {
    return booleans.computeIfAbsent(
        constant, key -> context.mkBoolConst(writer.name(((Term.Application) key).symbol())));
  }

  private static String positiveInt(long value) {
    return Long.toString(Math.max(1, Math.min(value, Integer.MAX_VALUE)));
  }

  private void attempt(Runnable command) {
    call(
        () -> {
          command.run();
          return true;
        });
  }

  /** Every use of the native solver goes through here. Empty if it has failed or is closed. */
  @CanIgnoreReturnValue
  private <T> Optional<T> call(Supplier<T> work) {
    synchronized (this) {
      if (closed || failure.isPresent()) {
        return Optional.empty();
      }
      busy = true;
    }
    try {
      return Optional.of(work.get());
    } catch (Z3Exception | SmtLib.TooLarge e) {
      failure =
          Optional.of(new Answer.Undecided(Cause.ERROR, String.valueOf(e.getMessage()).strip()));
      return Optional.empty();
    } catch (RuntimeException | Error e) {
      // A scope may be left open, so no later answer could be trusted.
      failure = Optional.of(new Answer.Undecided(Cause.ERROR, e.toString()));
      throw e;
    } finally {
      synchronized (this) {
        busy = false;
        if (closed) {
          context.close();
        }
      }
    }
  }

  @Override
  public synchronized void close() {
    cancellation.remove(closer);
    try {
      if (busy) {
        context.interrupt();
      } else if (!closed) {
        context.close();
      }
    } catch (Z3Exception e) {
      // Z3 reports here the last error of the thread that it has just interrupted.
    }
    closed = true;
  }
}
