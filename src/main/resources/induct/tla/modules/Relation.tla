---- MODULE Relation ----
\* Stands in for the community module of this name: its operators, with the same meaning.
EXTENDS Naturals, FiniteSets

IsReflexive(R, S) == \A x \in S : R[x, x]
IsIrreflexive(R, S) == \A x \in S : ~R[x, x]
IsSymmetric(R, S) == \A x, y \in S : R[x, y] <=> R[y, x]
IsAntiSymmetric(R, S) == \A x, y \in S : R[x, y] /\ R[y, x] => x = y
IsAsymmetric(R, S) == \A x, y \in S : ~(R[x, y] /\ R[y, x])
IsTransitive(R, S) == \A x, y, z \in S : R[x, y] /\ R[y, z] => R[x, z]
IsPartiallyOrdered(R, S) == IsReflexive(R, S) /\ IsAntiSymmetric(R, S) /\ IsTransitive(R, S)
IsStrictlyPartiallyOrdered(R, S) == IsIrreflexive(R, S) /\ IsTransitive(R, S)
IsTotallyOrdered(R, S) == IsPartiallyOrdered(R, S) /\ \A x, y \in S : R[x, y] \/ R[y, x]
IsStrictlyTotallyOrdered(R, S) ==
  IsStrictlyPartiallyOrdered(R, S) /\ \A x, y \in S : x = y \/ R[x, y] \/ R[y, x]

LOCAL Table(Op(_, _), S) == [x, y \in S |-> Op(x, y)]
IsReflexiveUnder(Op(_, _), S) == IsReflexive(Table(Op, S), S)
IsIrreflexiveUnder(Op(_, _), S) == IsIrreflexive(Table(Op, S), S)
IsSymmetricUnder(Op(_, _), S) == IsSymmetric(Table(Op, S), S)
IsAntiSymmetricUnder(Op(_, _), S) == IsAntiSymmetric(Table(Op, S), S)
IsAsymmetricUnder(Op(_, _), S) == IsAsymmetric(Table(Op, S), S)
IsTransitiveUnder(Op(_, _), S) == IsTransitive(Table(Op, S), S)
IsPartiallyOrderedUnder(Op(_, _), S) == IsPartiallyOrdered(Table(Op, S), S)
IsStrictlyPartiallyOrderedUnder(Op(_, _), S) == IsStrictlyPartiallyOrdered(Table(Op, S), S)
IsTotallyOrderedUnder(Op(_, _), S) == IsTotallyOrdered(Table(Op, S), S)
IsStrictlyTotallyOrderedUnder(Op(_, _), S) == IsStrictlyTotallyOrdered(Table(Op, S), S)

\* A path leads from x to y when y is in every set that holds the successors of x and of its members.
TransitiveClosure(R, S) ==
  IF IsFiniteSet(S)
  THEN [x, y \in S |-> \A T \in SUBSET S :
          (\A u \in T \cup {x}, v \in S : R[u, v] => v \in T) => y \in T]
  ELSE <<>>[<<"TransitiveClosure", R, S>>]  \* unspecified
ReflexiveTransitiveClosure(R, S) == [x, y \in S |-> x = y \/ TransitiveClosure(R, S)[x, y]]
IsConnected(R, S) == \A x, y \in S : ReflexiveTransitiveClosure(R, S)[x, y]
====
