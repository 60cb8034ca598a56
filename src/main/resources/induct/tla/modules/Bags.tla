---- MODULE Bags ----
\* The standard module of this name, with its sums written as folds and no other recursion.
EXTENDS TLC
LOCAL INSTANCE Naturals
LOCAL INSTANCE FiniteSets
LOCAL INSTANCE Folds

LOCAL SumOver(F(_), S) == MapThenFoldSet(+, 0, F, LAMBDA U : CHOOSE u \in U : TRUE, S)

IsABag(B) == B \in [DOMAIN B -> {n \in Nat : n > 0}]
BagToSet(B) == DOMAIN B
SetToBag(S) == [x \in S |-> 1]
EmptyBag == SetToBag({})
BagIn(x, B) == x \in DOMAIN B
CopiesIn(x, B) == IF x \in DOMAIN B THEN B[x] ELSE 0

A (+) B == [x \in DOMAIN A \cup DOMAIN B |-> CopiesIn(x, A) + CopiesIn(x, B)]
A (-) B == [x \in {y \in DOMAIN A : A[y] > CopiesIn(y, B)} |-> A[x] - CopiesIn(x, B)]
A \sqsubseteq B == DOMAIN A \subseteq DOMAIN B /\ \A x \in DOMAIN A : A[x] <= B[x]

SubBag(B) ==
  LET counts == UNION {1..B[x] : x \in DOMAIN B}
  IN IF IsABag(B) /\ IsFiniteSet(DOMAIN B)
     THEN {A \in UNION {[S -> counts] : S \in SUBSET DOMAIN B} : A \sqsubseteq B}
     ELSE <<>>[<<"SubBag", B>>]  \* unspecified
BagUnion(S) == [x \in UNION {DOMAIN B : B \in S} |-> SumOver(LAMBDA B : CopiesIn(x, B), S)]
BagOfAll(F(_), B) ==
  [y \in {F(x) : x \in DOMAIN B} |-> SumOver(LAMBDA x : IF F(x) = y THEN B[x] ELSE 0, DOMAIN B)]
BagCardinality(B) == SumOver(LAMBDA x : B[x], DOMAIN B)
====
