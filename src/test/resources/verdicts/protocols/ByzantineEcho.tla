---------------------------- MODULE ByzantineEcho ---------------------------
\* expect: proved
(*
 * Consistent broadcast. A correct process echoes at most one value, a faulty
 * one echoes anything, and N - F echoes deliver a value. Two such sets share a
 * correct process because N > 3F.
 *)
EXTENDS Integers, FiniteSets

CONSTANTS
  Corr,
  Faulty,
  Values,
  N,
  F

Procs == Corr \union Faulty

ASSUME /\ N \in Nat /\ F \in Nat /\ N > 3 * F
       /\ IsFiniteSet(Corr) /\ IsFiniteSet(Faulty)
       /\ Corr \intersect Faulty = {}
       /\ Cardinality(Procs) = N
       /\ Cardinality(Faulty) <= F

VARIABLES
  echoes,
  delivered

vars == <<echoes, delivered>>

Echo == [src: Procs, value: Values]

Senders(v) == { p \in Procs: [src |-> p, value |-> v] \in echoes }

Init ==
  /\ echoes \in SUBSET [src: Faulty, value: Values]
  /\ delivered = [ p \in Corr |-> {} ]

SendEcho(p, v) ==
  /\ \A m \in echoes: m.src /= p
  /\ echoes' = echoes \union { [src |-> p, value |-> v] }
  /\ UNCHANGED delivered

Deliver(p, v) ==
  /\ Cardinality(Senders(v)) >= N - F
  /\ delivered' = [ delivered EXCEPT ![p] = @ \union {v} ]
  /\ UNCHANGED echoes

FaultyStep ==
  /\ \E forged \in SUBSET [src: Faulty, value: Values]: echoes' = echoes \union forged
  /\ UNCHANGED delivered

Next ==
  \/ \E p \in Corr, v \in Values: SendEcho(p, v) \/ Deliver(p, v)
  \/ FaultyStep

Spec == Init /\ [][Next]_vars

TypeOK == echoes \in SUBSET Echo /\ delivered \in [Corr -> SUBSET Values]

NoEquivocation ==
  \A m1, m2 \in echoes: m1.src \in Corr /\ m1.src = m2.src => m1.value = m2.value

DeliveryIsBacked ==
  \A p \in Corr: \A v \in delivered[p]: Cardinality(Senders(v)) >= N - F

IndInv == TypeOK /\ NoEquivocation /\ DeliveryIsBacked

Consistency == \A p, q \in Corr: \A v \in delivered[p], w \in delivered[q]: v = w

Unforgeability == \A p \in Corr: \A v \in delivered[p]: Senders(v) \intersect Corr /= {}

THEOREM Spec => []IndInv
THEOREM IndInv => Consistency
THEOREM IndInv => Unforgeability
=============================================================================
