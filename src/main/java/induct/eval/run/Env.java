package induct.eval.run;

import induct.eval.CannotEvaluate;
import induct.eval.Value;
import induct.eval.Values;
import induct.spec.Local;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the locals in scope stand for. */
final class Env {
  static final Env EMPTY = new Env(null, null, null, 0);

  private final @Nullable Env outer;
  private final @Nullable Local local;
  private final @Nullable Meaning meaning;
  private final int generation;

  /** A value for a bound name, or an expression for a parameter. */
  sealed interface Meaning permits Known, Argument {}

  record Known(Value value) implements Meaning {}

  private Env(
      @Nullable Env outer, @Nullable Local local, @Nullable Meaning meaning, int generation) {
    this.outer = outer;
    this.local = local;
    this.meaning = meaning;
    this.generation = generation;
  }

  Env bind(Local name, Value value) {
    return new Env(this, name, new Known(value), Math.max(generation, Values.generation(value)));
  }

  Env bind(List<Local> parameters, List<Argument> arguments) {
    Env env = this;
    for (int i = 0; i < parameters.size(); i++) {
      Argument argument = arguments.get(i);
      env =
          new Env(
              env, parameters.get(i), argument, Math.max(env.generation, argument.env.generation));
    }
    return env;
  }

  Meaning get(Local name) {
    for (Env env = this; env != null; env = env.outer) {
      if (name.equals(env.local)) {
        return Objects.requireNonNull(env.meaning);
      }
    }
    throw new CannotEvaluate(name + ", which has no value");
  }

  int generation() {
    return generation;
  }
}
