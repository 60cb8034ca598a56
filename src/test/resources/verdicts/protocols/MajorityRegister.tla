-------------------------- MODULE MajorityRegister --------------------------
\* expect: proved
(* A replicated register with one writer. A write is complete once a majority
   stores it, so a read of any majority returns it or a later one. *)
EXTENDS Integers, FiniteSets

CONSTANT Replicas
ASSUME IsFiniteSet(Replicas) /\ Replicas # {}

Majorities == {Q \in SUBSET Replicas : Cardinality(Q) > Cardinality(Replicas) \div 2}

Max(S) == CHOOSE x \in S : \A y \in S : y <= x

VARIABLES stored, issued, completed, lastRead
vars == <<stored, issued, completed, lastRead>>

Init ==
    /\ stored = [r \in Replicas |-> 0]
    /\ issued = 0
    /\ completed = 0
    /\ lastRead = [got |-> 0, due |-> 0]

BeginWrite ==
    /\ issued = completed
    /\ issued' = issued + 1
    /\ UNCHANGED <<stored, completed, lastRead>>

Store(r) ==
    /\ \E ts \in (stored[r] + 1)..issued : stored' = [stored EXCEPT ![r] = ts]
    /\ UNCHANGED <<issued, completed, lastRead>>

EndWrite ==
    /\ {r \in Replicas : stored[r] = issued} \in Majorities
    /\ completed' = issued
    /\ UNCHANGED <<stored, issued, lastRead>>

Read(Q) ==
    /\ lastRead' = [got |-> Max({stored[r] : r \in Q}), due |-> completed]
    /\ UNCHANGED <<stored, issued, completed>>

Next == BeginWrite \/ EndWrite \/ (\E r \in Replicas : Store(r)) \/ (\E Q \in Majorities : Read(Q))

Spec == Init /\ [][Next]_vars

TypeOK ==
    /\ issued \in Nat
    /\ completed \in 0..issued
    /\ stored \in [Replicas -> 0..issued]
    /\ lastRead \in [got : Nat, due : Nat]

Durable == \E Q \in Majorities : \A r \in Q : stored[r] >= completed
Fresh == lastRead.got >= lastRead.due

Inv == TypeOK /\ Durable /\ Fresh

THEOREM Spec => []Inv
=============================================================================
