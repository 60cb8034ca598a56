---- MODULE Apalache ----
\* Stands in for Apalache's module of this name. Gen and Guess have no meaning here.
LOCAL INSTANCE Naturals
LOCAL INSTANCE Sequences
LOCAL INSTANCE Folds

x := e == x = e
Gen(size) == {}
Guess(S) == CHOOSE x \in S : TRUE
Skolem(e) == e
Expand(S) == S
ConstCardinality(e) == e

SetAsFun(S) == [x \in {k : <<k, v>> \in S} |-> CHOOSE y \in {v : <<k, v>> \in S} : <<x, y>> \in S]
MkSeq(n, F(_)) == [i \in 1..n |-> F(i)]
FunAsSeq(f, n, capacity) ==
  IF n \in 0..capacity THEN [i \in 1..n |-> f[i]] ELSE SubSeq([i \in 1..capacity |-> f[i]], 1, n)

LOCAL AnyOf(U) == CHOOSE u \in U : TRUE
LOCAL Greatest(S) == CHOOSE x \in S : \A y \in S : x >= y

\* The member of U that goes last when CHOOSE takes S apart. The test shows that it is a member.
LOCAL LastOf(U, S) ==
  LET last[T \in SUBSET S] == IF U \cap T \subseteq {AnyOf(T)} THEN AnyOf(T) ELSE last[T \ {AnyOf(T)}]
  IN IF last[S] \in U THEN last[S] ELSE AnyOf(U)

\* Members are joined in the order in which CHOOSE takes them; MapThenFoldSet joins in reverse.
ApaFoldSet(Op(_, _), base, S) ==
  MapThenFoldSet(LAMBDA x, y : Op(y, x), base, LAMBDA x : x, LAMBDA U : LastOf(U, S), S)
\* Takes the place of ApaFoldSet in a sum or a union, which then has a closed form.
LOCAL FoldInAnyOrder(Op(_, _), base, S) ==
  MapThenFoldSet(LAMBDA x, y : Op(y, x), base, LAMBDA x : x, AnyOf, S)
ApaFoldSeqLeft(Op(_, _), base, s) ==
  MapThenFoldSet(LAMBDA x, y : Op(y, x), base, LAMBDA i : s[i], Greatest, 1..Len(s))
Repeat(F(_, _), n, x) == MapThenFoldSet(LAMBDA i, y : F(y, i), x, LAMBDA i : i, Greatest, 1..n)
====
