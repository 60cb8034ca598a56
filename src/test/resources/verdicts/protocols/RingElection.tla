---------------------------- MODULE RingElection ----------------------------
\* expect: proved
(* Chang and Roberts's election. The ring is given by axioms on a betweenness
   relation: Btw(x, y, z) says that going round from x one meets y before z. *)
EXTENDS Naturals

CONSTANTS Node, Id, Btw(_, _, _)

AXIOM Id \in [Node -> Nat]
AXIOM \A m, n \in Node : Id[m] = Id[n] => m = n
AXIOM Transitive == \A w, x, y, z \in Node : Btw(w, x, y) /\ Btw(w, y, z) => Btw(w, x, z)
AXIOM Acyclic == \A w, x, y \in Node : Btw(w, x, y) => ~Btw(w, y, x)
AXIOM Total == \A w, x, y \in Node : Btw(w, x, y) \/ Btw(w, y, x) \/ w = x \/ w = y \/ x = y
AXIOM Cyclic == \A x, y, z \in Node : Btw(x, y, z) => Btw(y, z, x)

VARIABLES leader, pending

Follows(n, m) == n # m /\ \A z \in Node \ {m, n} : Btw(m, n, z)

Init == leader = {} /\ pending = {}

Send(n, next) ==
  /\ pending' = pending \union {<<Id[n], next>>}
  /\ leader' = leader

Receive(id, n, next) ==
  /\ <<id, n>> \in pending
  /\ \E rest \in {pending, pending \ {<<id, n>>}} :
       pending' = IF id > Id[n] THEN rest \union {<<id, next>>} ELSE rest
  /\ leader' = IF id = Id[n] THEN leader \union {n} ELSE leader

Next == \E n, next \in Node :
          /\ Follows(next, n)
          /\ Send(n, next) \/ \E m \in Node : Receive(Id[m], n, next)

Spec == Init /\ [][Next]_<<leader, pending>>

TypeOK == leader \subseteq Node /\ pending \subseteq {Id[n] : n \in Node} \X Node
LeaderIsHighest == \A l \in leader, n \in Node : Id[n] =< Id[l]
HomeIsHighest == \A l, n \in Node : <<Id[l], l>> \in pending => Id[n] =< Id[l]
NoBypass == \A s, n, d \in Node : <<Id[s], d>> \in pending /\ Btw(s, n, d) => Id[n] =< Id[s]

Inv == TypeOK /\ LeaderIsHighest /\ HomeIsHighest /\ NoBypass
OneLeader == \A a, b \in leader : a = b

THEOREM Spec => []Inv
THEOREM Spec => []OneLeader
=============================================================================
