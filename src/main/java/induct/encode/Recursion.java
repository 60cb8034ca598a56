package induct.encode;

import induct.spec.Expr;
import java.util.IdentityHashMap;

/** Definitions that are not expanded: each is a function of the values that it can depend on. */
final class Recursion {
  private final Context context;
  private final IdentityHashMap<Expr, String> names = new IdentityHashMap<>();

  Recursion(Context context) {
    this.context = context;
  }

  Sym call(Expr.Call call, Env env) {
    throw new Unencodable("the recursive definition " + call.definition().name(), call.span());
  }

  Sym function(Expr.RecursiveFunction function, Env env) {
    throw new Unencodable("a recursive function", function.span());
  }
}
