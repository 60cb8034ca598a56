--------------------------- MODULE RelayedTokens ---------------------------
\* expect: proved
\* near miss: Head(line[from]) = "ping" ~> TRUE
\* near miss: Append(@, "pong") ~> Append(@, "noise")
EXTENDS Integers, Sequences
CONSTANT Node
VARIABLE line
Has(queue, word) == \E i \in 1..Len(queue) : queue[i] = word
Init == line = [n \in Node |-> <<"ping">>]
Drop(n) ==
  /\ line[n] # <<>> /\ Head(line[n]) = "noise"
  /\ line' = [line EXCEPT ![n] = Tail(@)]
Answer(from) ==
  /\ line[from] # <<>> /\ Head(line[from]) = "ping"
  /\ line' = [line EXCEPT ![from] = Tail(@), ![from] = Append(@, "pong")]
Disturb(n) == line' = [line EXCEPT ![n] = Append(@, "noise")]
Spec == Init /\ [][\E n \in Node : Drop(n) \/ Answer(n) \/ Disturb(n)]_line
Inv ==
  /\ line \in [Node -> Seq({"ping", "pong", "noise"})]
  /\ \A n \in Node : Has(line[n], "ping") <=> ~Has(line[n], "pong")
  /\ \A n \in Node : \A i, j \in 1..Len(line[n]) : line[n][i] = "ping" /\ line[n][j] = "ping" => i = j
THEOREM Spec => []Inv
=============================================================================
