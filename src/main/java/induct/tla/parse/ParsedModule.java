package induct.tla.parse;

import induct.tla.parse.ModuleFinder.Provenance;
import tla2sany.semantic.ModuleNode;
import tla2sany.st.TreeNode;

/**
 * A module that SANY has parsed and analysed.
 *
 * @param tree its syntax, with the proofs
 * @param node its meaning, without them
 */
public record ParsedModule(String name, Provenance origin, TreeNode tree, ModuleNode node) {}
