---- MODULE BagsExt ----
\* Stands in for the community module of this name: its operators, with the same meaning.
LOCAL INSTANCE Integers
LOCAL INSTANCE Folds

BagAdd(B, x) ==
  [y \in DOMAIN B \cup {x} |-> IF y # x THEN B[y] ELSE IF x \in DOMAIN B THEN B[x] + 1 ELSE 1]
BagRemove(B, x) ==
  IF x \notin DOMAIN B THEN B
  ELSE [y \in {z \in DOMAIN B : z # x \/ B[z] # 1} |-> IF y = x THEN B[y] - 1 ELSE B[y]]
BagRemoveAll(B, x) == [y \in DOMAIN B \ {x} |-> B[y]]

LOCAL AnyOf(U) == CHOOSE u \in U : TRUE
\* The value for an element that occurs, and else an unspecified one.
LOCAL IfPresent(B, x, name, value) == IF B[x] \in Nat \ {0} THEN value ELSE <<>>[<<name, B, x>>]
SumBag(B) == MapThenFoldSet(+, 0, LAMBDA x : IfPresent(B, x, "SumBag", B[x] * x), AnyOf, DOMAIN B)
ProductBag(B) ==
  MapThenFoldSet(LAMBDA x, y : x * y, 1, LAMBDA x : IfPresent(B, x, "ProductBag", x ^ B[x]), AnyOf, DOMAIN B)

MapThenFoldBag(op(_, _), base, F(_), choose(_), B) ==
  LET copies(x) == MapThenFoldSet(LAMBDA y, sum : op(sum, y), base, LAMBDA i : F(x), AnyOf,
                                  IfPresent(B, x, "FoldBag", 1..B[x]))
  IN MapThenFoldSet(op, base, copies, AnyOf, DOMAIN B)
FoldBag(op(_, _), base, B) == MapThenFoldBag(op, base, LAMBDA x : x, AnyOf, B)
====
