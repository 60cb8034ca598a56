---- MODULE BagsExt ----
\* Stands in for the community module of this name: its operators, with the same meaning.
LOCAL INSTANCE Integers
LOCAL INSTANCE Folds

BagAdd(B, x) ==
  [y \in DOMAIN B \cup {x} |-> IF y # x THEN B[y] ELSE IF x \in DOMAIN B THEN B[x] + 1 ELSE 1]
BagRemove(B, x) ==
  [y \in {z \in DOMAIN B : z # x \/ B[z] # 1} |-> IF y = x THEN B[y] - 1 ELSE B[y]]
BagRemoveAll(B, x) == [y \in DOMAIN B \ {x} |-> B[y]]
SumBag(B) == MapThenFoldSet(+, 0, LAMBDA x : B[x] * x, LAMBDA U : CHOOSE u \in U : TRUE, DOMAIN B)
ProductBag(B) ==
  MapThenFoldSet(LAMBDA x, y : x * y, 1, LAMBDA x : x ^ B[x], LAMBDA U : CHOOSE u \in U : TRUE, DOMAIN B)

MapThenFoldBag(op(_, _), base, F(_), choose(_), B) ==
  LET copies(x) == MapThenFoldSet(LAMBDA y, sum : op(sum, y), base, LAMBDA i : F(x),
                                  LAMBDA U : CHOOSE u \in U : TRUE, 1..B[x])
  IN MapThenFoldSet(op, base, copies, LAMBDA U : CHOOSE u \in U : TRUE, DOMAIN B)
FoldBag(op(_, _), base, B) ==
  MapThenFoldBag(op, base, LAMBDA x : x, LAMBDA U : CHOOSE u \in U : TRUE, B)
====
