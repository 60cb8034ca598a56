package induct.infer.lemmas;

import induct.eval.Value;
import org.jspecify.annotations.Nullable;

/** An expression, ready to run. Null stands for a value that is unspecified or cannot be found. */
interface Code {
  @Nullable Value run(Frame frame);
}
