---- MODULE Graphs ----
\* Stands in for the community module of this name: its operators, with the same meaning.
EXTENDS SequencesExt, Relation

IsDirectedGraph(G) == G = [node |-> G.node, edge |-> G.edge] /\ G.edge \subseteq G.node \X G.node
IsUndirectedGraph(G) == IsDirectedGraph(G) /\ \A e \in G.edge : <<e[2], e[1]>> \in G.edge
EmptyGraph == [node |-> {}, edge |-> {}]
Graphs(S) == [node : {S}, edge : SUBSET (S \X S)]
DirectedSubgraph(G) == {H \in [node : SUBSET G.node, edge : SUBSET G.edge] : IsDirectedGraph(H)}
UndirectedSubgraph(G) == {H \in DirectedSubgraph(G) : IsUndirectedGraph(H)}
Transpose(G) == [node |-> G.node, edge |-> {<<e[2], e[1]>> : e \in G.edge}]
GraphUnion(G, H) == [node |-> G.node \cup H.node, edge |-> G.edge \cup H.edge]
IsBipartiteWithPartitions(G, U, V) ==
  /\ U \cap V = {} /\ G.node \subseteq U \cup V
  /\ \A e \in G.edge : (e[1] \in U /\ e[2] \in V) \/ (e[1] \in V /\ e[2] \in U)

Successors(G, n) == {m \in G.node : <<n, m>> \in G.edge}
Predecessors(G, n) == {m \in G.node : <<m, n>> \in G.edge}
AllSuccessors(G, S) == UNION {Successors(G, n) : n \in S}
AllPredecessors(G, S) == UNION {Predecessors(G, n) : n \in S}
InDegree(G, n) == Cardinality(Predecessors(G, n))
OutDegree(G, n) == Cardinality(Successors(G, n))
Roots(G) == {n \in G.node : Predecessors(G, n) = {}}
Leaves(G) == {n \in G.node : Successors(G, n) = {}}

Path(G) == {p \in Seq(G.node) : p # <<>> /\ \A i \in 1..(Len(p) - 1) : <<p[i], p[i + 1]>> \in G.edge}
SimplePath(G) == {p \in Path(G) : \A i, j \in 1..Len(p) : p[i] = p[j] => i = j}

LOCAL Leads(G, m, n) == TransitiveClosure([x, y \in G.node |-> <<x, y>> \in G.edge], G.node)[m, n]
AreConnectedIn(m, n, G) ==
  /\ m \in G.node
  /\ \A T \in SUBSET G.node :
       m \in T /\ (\A u \in T, v \in G.node : <<u, v>> \in G.edge => v \in T) => n \in T
ConnectionsIn(G) ==
  IF IsFiniteSet(G.node) THEN [m, n \in G.node |-> AreConnectedIn(m, n, G)]
  ELSE <<>>[<<"ConnectionsIn", G>>]  \* unspecified
IsStronglyConnected(G) == \A m, n \in G.node : AreConnectedIn(m, n, G)
Ancestors(G, n) == {m \in G.node : Leads(G, m, n)}
Descendants(G, n) == {m \in G.node : Leads(G, n, m)}
HasCycle(G) == \E n \in G.node : <<n, n>> \in G.edge \/ Leads(G, n, n)
IsDag(G) == IsDirectedGraph(G) /\ ~HasCycle(G)
IsTreeWithRoot(G, r) ==
  /\ IsDirectedGraph(G) /\ r \in G.node
  /\ \A e \in G.edge : e[1] # r /\ \A d \in G.edge : d[1] = e[1] => d = e
  /\ \A n \in G.node : AreConnectedIn(n, r, G)
====
