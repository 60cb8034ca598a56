---- MODULE SequencesExt ----
\* Stands in for the community module of this name: its operators, with the same meaning.
EXTENDS Sequences, FiniteSetsExt, Bags

ToSet(s) == {s[i] : i \in DOMAIN s}
ToBag(s) == [x \in ToSet(s) |-> Cardinality({i \in DOMAIN s : s[i] = x})]
SetToSeqs(S) == {s \in [1..Cardinality(S) -> S] : \A i, j \in DOMAIN s : s[i] = s[j] => i = j}
SetToSeq(S) == CHOOSE s \in [1..Cardinality(S) -> S] : \A i, j \in DOMAIN s : s[i] = s[j] => i = j
SetToSortSeq(S, Less(_, _)) == SortSeq(SetToSeq(S), Less)
SetToAllKPermutations(S) == UNION {SetToSeqs(T) : T \in SUBSET S}
TupleOf(S, n) == [1..n -> S]
SeqOf(S, n) == {s \in Seq(S) : Len(s) <= n}
BoundedSeq(S, n) == SeqOf(S, n)

Contains(s, x) == \E i \in 1..Len(s) : s[i] = x
IsSorted(s, Less(_, _)) == \A i, j \in 1..Len(s) : i < j => Less(s[i], s[j])
SelectInSeq(s, P(_)) ==
  IF \E i \in 1..Len(s) : P(s[i]) THEN Min({i \in 1..Len(s) : P(s[i])}) ELSE 0
SelectLastInSeq(s, P(_)) ==
  IF \E i \in 1..Len(s) : P(s[i]) THEN Max({i \in 1..Len(s) : P(s[i])}) ELSE 0
SelectInSubSeq(s, m, n, P(_)) == SelectInSeq(SubSeq(s, m, n), P)
SelectLastInSubSeq(s, m, n, P(_)) == SelectLastInSeq(SubSeq(s, m, n), P)

Cons(x, s) == <<x>> \o s
Snoc(x, s) == Append(s, x)
Front(s) == SubSeq(s, 1, Len(s) - 1)
Last(s) == s[Len(s)]
Reverse(s) == [i \in 1..Len(s) |-> s[Len(s) + 1 - i]]
InsertAt(s, i, x) == SubSeq(s, 1, i - 1) \o <<x>> \o SubSeq(s, i, Len(s))
ReplaceAt(s, i, x) == [s EXCEPT ![i] = x]
ReplaceAll(s, x, y) == [i \in 1..Len(s) |-> IF s[i] = x THEN y ELSE s[i]]
RemoveAt(s, i) == SubSeq(s, 1, i - 1) \o SubSeq(s, i + 1, Len(s))
Remove(s, x) == SelectSeq(s, LAMBDA y : y # x)
RemoveFirstMatch(s, P(_)) ==
  IF \E i \in 1..Len(s) : P(s[i]) THEN RemoveAt(s, SelectInSeq(s, P)) ELSE s
RemoveFirst(s, x) == RemoveFirstMatch(s, LAMBDA y : y = x)
Zip(s, t) == [i \in 1..(IF Len(s) <= Len(t) THEN Len(s) ELSE Len(t)) |-> <<s[i], t[i]>>]
SeqMod(a, b) == IF a % b = 0 THEN b ELSE a % b

IsPrefix(s, t) == Len(s) <= Len(t) /\ \A i \in 1..Len(s) : s[i] = t[i]
IsSuffix(s, t) == Len(s) <= Len(t) /\ \A i \in 1..Len(s) : s[i] = t[i + (Len(t) - Len(s))]
IsStrictPrefix(s, t) == IsPrefix(s, t) /\ s # t
IsStrictSuffix(s, t) == IsSuffix(s, t) /\ s # t
Prefixes(s) == {SubSeq(s, 1, n) : n \in 0..Len(s)}
Suffixes(s) == {SubSeq(s, n + 1, Len(s)) : n \in 0..Len(s)}
SubSeqs(s) == {SubSeq(s, m + 1, n) : m, n \in 0..Len(s)}
CommonPrefixes(S) == {p \in UNION {Prefixes(s) : s \in S} : \A s \in S : IsPrefix(p, s)}
LongestCommonPrefix(S) ==
  CHOOSE p \in CommonPrefixes(S) : \A q \in CommonPrefixes(S) : Len(q) <= Len(p)

FoldSeq(op(_, _), base, s) ==
  MapThenFoldSet(op, base, LAMBDA i : s[i], LAMBDA U : CHOOSE u \in U : TRUE, DOMAIN s)
FoldLeft(op(_, _), base, s) ==
  MapThenFoldSet(LAMBDA x, y : op(y, x), base, LAMBDA i : s[i], Max, DOMAIN s)
FoldRight(op(_, _), s, base) == MapThenFoldSet(op, base, LAMBDA i : s[i], Min, DOMAIN s)
FoldLeftDomain(op(_, _), base, s) == FoldLeft(op, base, [i \in DOMAIN s |-> i])
FoldRightDomain(op(_, _), s, base) == FoldRight(op, [i \in DOMAIN s |-> i], base)
FlattenSeq(ss) ==
  LET upTo[n \in 1..Len(ss)] == IF n = 1 THEN ss[1] ELSE upTo[n - 1] \o ss[n]
  IN IF Len(ss) = 0 THEN ss ELSE upTo[Len(ss)]
====
