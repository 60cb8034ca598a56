---- MODULE QueueSums ----
\* A sum over a queue, which grows at both ends and is served at its head.
\* expect: proved
\* near miss: load' = load - Head(jobs) ~> load' = load - jobs[Len(jobs)]
\* near miss: load' = load + Load(batch) ~> load' = load + Len(batch)
EXTENDS Integers, Sequences
VARIABLES jobs, load
RECURSIVE Load(_)
Load(q) == IF Len(q) > 0 THEN Load(Tail(q)) + q[1] ELSE 0
Urgent(j) == jobs' = <<j>> \o jobs /\ load' = load + j
Batch(batch) == jobs' = jobs \o batch /\ load' = load + Load(batch)
Serve == jobs # <<>> /\ jobs' = Tail(jobs) /\ load' = load - Head(jobs)
Rotate == jobs # <<>> /\ jobs' = Append(Tail(jobs), Head(jobs)) /\ UNCHANGED load
Next == Serve \/ Rotate \/ (\E j \in Nat : Urgent(j)) \/ (\E batch \in Seq(Nat) : Batch(batch))
Spec == jobs = <<>> /\ load = 0 /\ [][Next]_<<jobs, load>>
THEOREM Spec => [](jobs \in Seq(Nat) /\ load \in Int /\ load = Load(jobs))
====
