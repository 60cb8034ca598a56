---- MODULE Json ----
\* Stands in for TLC's module of this name. Nothing is written to a file.
JsonSerialize(file, x) == TRUE
ndJsonSerialize(file, x) == TRUE

\* Only TLC knows the values of these. Their definitions are never read.
JsonDeserialize(file) == {}
ndJsonDeserialize(file) == {}
ToJson(x) == {}
ToJsonArray(x) == {}
ToJsonObject(x) == {}
====
