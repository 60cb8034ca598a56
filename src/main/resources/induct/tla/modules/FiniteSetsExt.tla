---- MODULE FiniteSetsExt ----
\* Stands in for the community module of this name: its operators, with the same meaning.
EXTENDS Integers, FiniteSets, Folds, Functions

Max(S) == CHOOSE x \in S : \A y \in S : x >= y
Min(S) == CHOOSE x \in S : \A y \in S : x <= y
FlattenSet(S) == UNION S
SymDiff(S, T) == (S \ T) \cup (T \ S)
Quantify(S, P(_)) == Cardinality({x \in S : P(x)})
kSubset(k, S) == {T \in SUBSET S : Cardinality(T) = k}
Choices(Ss) == {{g[S] : S \in Ss} : g \in {f \in [Ss -> UNION Ss] : \A S \in Ss : f[S] \in S}}
ChooseUnique(S, P(_)) == CHOOSE x \in S : P(x) /\ \A y \in S : P(y) => y = x

FoldSet(op(_, _), base, S) ==
  MapThenFoldSet(op, base, LAMBDA x : x, LAMBDA U : CHOOSE u \in U : TRUE, S)
ReduceSet(op(_, _), S, base) == FoldSet(op, base, S)
SumSet(S) == FoldSet(+, 0, S)
ProductSet(S) == FoldSet(LAMBDA x, y : x * y, 1, S)
MapThenSumSet(F(_), S) == MapThenFoldSet(+, 0, F, LAMBDA U : CHOOSE u \in U : TRUE, S)
====
