package induct.infer;

import induct.host.Cancellation;
import induct.prove.Reason;
import induct.spec.Claim;
import induct.spec.Conjunct;
import induct.spec.ConjunctSplitter;
import induct.spec.Matrix;
import induct.tla.RootModule;
import induct.verify.Options;
import induct.verify.Outcome;
import induct.verify.Result;
import induct.verify.Verification;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A user's claim, with inferred types before the conjuncts of its own invariant. */
public final class TypedClaim {
  private final RootModule root;
  private final Matrix original;
  private final Typing typing;
  private Draft.Printed printed;
  private Matrix matrix;

  public TypedClaim(RootModule root, Matrix original, Options options, Cancellation cancellation) {
    this.root = root;
    this.original = original;
    this.typing = new Typing(original, root.printer()::isTaken);
    typing.refine(original.claim(), options, cancellation.within(options.timeout().dividedBy(10)));
    this.printed = typing.draft().print(root);
    this.matrix = withTypes();
  }

  private Matrix withTypes() {
    Claim claim = original.claim();
    return Matrix.of(
        claim.withGoal(
            Stream.concat(printed.typing().stream(), claim.invariants().stream()).toList(),
            claim.implied()));
  }

  public Matrix matrix() {
    return matrix;
  }

  /** The conjuncts of the {@link #matrix} that are inferred types. They come first in it. */
  public Set<Conjunct> inferred() {
    return Set.copyOf(new ConjunctSplitter().split(printed.typing()));
  }

  /** For a run that ends before it can {@link #revise}: a wrong guess refutes nothing. */
  public static Verification unrevised(
      Verification verification, Set<Conjunct> inferred, Reason stop) {
    return new Verification(
        verification.matrix(),
        verification.results().stream()
            .map(
                result ->
                    result.outcome() instanceof Outcome.Refuted
                            && inferred.contains(result.obligation().conjunct())
                        ? new Result(
                            result.obligation(),
                            new Outcome.Unknown(stop, List.of()),
                            result.time())
                        : result)
            .toList(),
        verification.vacuity(),
        verification.warnings(),
        verification.encoding(),
        verification.solving());
  }

  public InferredTypes types() {
    return new InferredTypes(printed.definitions(), typing.untyped());
  }

  /**
   * Widens or drops the types that failed, unless a conjunct of the user's own is refuted anyway.
   * So a wrong guess never decides the verdict.
   *
   * @return whether there is a new {@link #matrix} to verify
   */
  public boolean revise(Verification verification) {
    Set<Conjunct> inferred = inferred();
    Map<Boolean, List<Result>> failures =
        verification.results().stream()
            .filter(result -> !(result.outcome() instanceof Outcome.Proved))
            .collect(
                Collectors.partitioningBy(
                    result -> inferred.contains(result.obligation().conjunct())));
    List<Result> ours = failures.getOrDefault(true, List.of());
    if (ours.isEmpty()
        || failures.getOrDefault(false, List.of()).stream()
            .anyMatch(result -> result.outcome() instanceof Outcome.Refuted)) {
      return false;
    } else if (!typing.widen(ours)) {
      typing.drop(ours);
    }
    printed = typing.draft().print(root);
    matrix = withTypes();
    return true;
  }
}
